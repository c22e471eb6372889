"""The inputs of a press fit, and what makes them impossible."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from engine.errors import Refusal, Unreadable
from engine.fits import Fit
from engine.formula import Symbol
from engine.model.entries import Input, Role, Step
from engine.model.readers import Choice, Number
from engine.model.sheet import Sheet
from engine.notation.letters import clean
from engine.notation.units import MPA, NEWTON, NM
from engine.steps import lame, selection
from engine.steps.pressing import BORE, FRICTION, MODULUS, OUTER, POISSON, Elastic, Pressed, diameters
from engine.steps.selection import FIT, LENGTH, RZ1, RZ2, D
from engine.subjects.press import formulas
from engine.subjects.press.formulas import MATERIALS, Cylinder, PressJoint
from engine.subjects.press.notation import read_material
from engine.text import Text


@dataclass(frozen=True)
class YieldStrength(Number):
    """A number, or the steel that has it. A bare 45 is megapascals."""

    def read(self, text: str) -> Decimal:
        try:
            return super().read(text)
        except Unreadable:
            # 360 МПаа is a slip in a number, not a grade.
            name = None if re.match(r"[0-9]{3}|[0-9]+[.,]", clean(text)) else read_material(text)
            if name and (strength := MATERIALS[name].strength):
                return strength
            raise


class _Materials(Choice):
    def read(self, text: str) -> str:
        return read_material(text) or super().read(text)


MATERIAL_NAMES = _Materials(
    {
        name: Text("press-steel", number=grade[:2], alloy=grade[2:] or "plain")
        if (grade := material.grade)
        else Text(f"press-{name}")
        for name, material in MATERIALS.items()
    }
)
TORQUE = Input("torque", Text("press-torque"), Number(NM, at_least=0), symbol="M", default="0")
AXIAL = Input("axial", Text("press-axial"), Number(NEWTON, at_least=0), symbol="P", default="0")
_MATERIAL = {n: Input(f"material{n}", Text("press-material", part=n), MATERIAL_NAMES) for n in (1, 2)}
_STRENGTH = {
    n: Input(
        f"yield{n}",
        Text("press-yield", part=n),
        YieldStrength(MPA, above=0),
        symbol=Text("press-symbol-yield", part=n),
    )
    for n in (1, 2)
}
INPUTS = (
    *(D, BORE, OUTER, LENGTH, TORQUE, AXIAL, FRICTION),
    *(inputs[n] for n in (1, 2) for inputs in (_MATERIAL, _STRENGTH, MODULUS, POISSON)),
    *(RZ1, RZ2, FIT),
)


@dataclass(frozen=True)
class Metal(Elastic):
    strength: Symbol


@dataclass(frozen=True)
class PressInputs(Pressed):
    shaft: Metal
    hub: Metal
    torque: Symbol
    axial: Symbol
    fit: Fit | None


def read_inputs(sheet: Sheet) -> PressInputs:
    d = selection.diameter(sheet)
    d1, d2 = diameters(sheet, d.value)
    l, torque, axial = sheet.symbol(LENGTH), sheet.symbol(TORQUE), sheet.symbol(AXIAL)
    if not torque.value and not axial.value:
        raise Refusal("press-no-load").of(AXIAL.name)
    friction, shaft, hub = sheet.symbol(FRICTION), _metal(sheet, 1), _metal(sheet, 2)
    rz1, rz2, fit = sheet.symbol(RZ1), sheet.symbol(RZ2), selection.given_fit(sheet, d.value)
    return PressInputs(d, d1, d2, l, friction, shaft, hub, rz1, rz2, torque, axial, fit)


def _metal(sheet: Sheet, part: int) -> Metal:
    """A number that is given overrules the material's."""
    named = sheet.has(_MATERIAL[part]) or not sheet.has(_STRENGTH[part])
    name = sheet.optional(_MATERIAL[part]) if named else None
    material = MATERIALS[name] if name else None

    def number(wanted: Input[Decimal], tabulated: Decimal | None) -> Symbol:
        if tabulated is None or sheet.has(wanted):
            return sheet.symbol(wanted)
        step = Step(wanted.name, wanted.title, wanted.reader, tabulated, symbol=wanted.symbol, role=Role.TOLD)
        return sheet.number(step)

    strength = number(_STRENGTH[part], material.strength if material else None)
    # The default modulus is steel's, and the course gives no other.
    modulus = replace(MODULUS[part], default=None) if material and not material.grade else MODULUS[part]
    return Metal(sheet.symbol(modulus), number(POISSON[part], material.mu if material else None), strength)


def exact_joint(given: PressInputs) -> PressJoint:
    """With no rounding: it alone says which fits work."""
    d, shaft, hub = given.d.value, given.shaft, given.hub
    p = formulas.needed_pressure(
        given.axial.value, given.torque.value, d, given.l.value, given.friction.value
    )
    k1 = lame.wall_ratio(given.d1.value, d)
    k2 = lame.wall_ratio(d, given.d2.value) if given.d2.value.is_finite() else Decimal(0)
    return PressJoint(
        d,
        p,
        Cylinder(k1, shaft.E.value, shaft.mu.value, shaft.strength.value, given.rz1.value),
        Cylinder(k2, hub.E.value, hub.mu.value, hub.strength.value, given.rz2.value),
    )
