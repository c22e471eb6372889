"""The steps that find the least interference that holds the load, and the greatest that the parts bear."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from engine.formula import Symbol
from engine.model.entries import Mistake, Role, Step
from engine.model.readers import Margin, Number
from engine.model.sheet import Sheet
from engine.notation.units import UM
from engine.steps import lame
from engine.steps.pressing import PRESSURE, Walls, megapascals
from engine.steps.selection import brief, metres_mixed
from engine.subjects.press import formulas
from engine.subjects.press.steps.inputs import PressInputs
from engine.text import Text

_INTERFERENCE = Number(UM, Margin(2, Decimal("0.5")))
# Narrower, since the roughness that these add can be under 2 % of a large interference.
_WITH_ROUGHNESS = Number(UM, Margin(Decimal("1.5"), Decimal("0.5")))


def needed_pressure(sheet: Sheet, given: PressInputs) -> Symbol:
    formula = formulas.needed_pressure(given.axial, given.torque, given.d, given.l, given.friction)

    def mistakes() -> Iterator[Mistake[Decimal]]:
        axial, torque = given.axial.value, given.torque.value
        p = partial(formulas.needed_pressure, d=given.d.value, l=given.l.value, friction=given.friction.value)
        yield Mistake(Text("mistake-mm-in-metres"), p(axial, torque / 1000))
        yield Mistake(Text("mistake-torque-arm"), p(axial, torque / 2))
        yield Mistake(Text("mistake-loads-added"), p(axial, Decimal(0)) + p(Decimal(0), torque))
        yield Mistake(Text("mistake-friction-forgotten"), formula.value * given.friction.value)
        yield Mistake(Text("mistake-pascals"), formula.value.scaleb(6))
        yield from metres_mixed(formula.value, 3, -3, -6, -9)

    return sheet.number(Step("p", Text("press-p"), megapascals(formula), formula, mistakes=mistakes))


def _with_roughness(elastic: Decimal, given: PressInputs) -> Iterator[Mistake[Decimal]]:
    rz1, rz2 = given.rz1.value, given.rz2.value
    yield Mistake(Text("mistake-roughness-forgotten"), elastic)
    yield Mistake(Text("mistake-roughness-sign"), elastic - lame.crushed(rz1, rz2))
    for factor in (1, 2):
        yield Mistake(Text("mistake-roughness-factor"), elastic + factor * (rz1 + rz2))


def least_needed(sheet: Sheet, given: PressInputs, p: Symbol, walls: Walls) -> Decimal:
    formula = lame.interference(p, *walls.compliance)
    slips = partial(metres_mixed, formula.value, 3, 6)
    least = sheet.number(
        Step("N_min", Text("press-N-min"), _INTERFERENCE, formula, symbol="[Nmin]", mistakes=slips)
    )
    step = Step(
        "N_calc",
        Text("press-N-calc"),
        _WITH_ROUGHNESS,
        least + lame.crushed(given.rz1, given.rz2),
        symbol=Text("press-symbol-calc"),
        mistakes=partial(_with_roughness, least.value, given),
    )
    return sheet.step(step)


def most_allowed(sheet: Sheet, given: PressInputs, walls: Walls) -> Decimal:
    sheet.heading(Text("press-heading-allowed"))
    stresses = (
        formulas.shaft_limit(given.shaft.strength, walls.k1),
        formulas.hub_limit(given.hub.strength, walls.k2),
    )
    limits = [
        sheet.unasked(Role.TOLD).number(
            Step(
                f"p_allowed{part}",
                Text("press-p-allowed", part=part),
                PRESSURE,
                formula,
                symbol=f"[p{part}]",
            )
        )
        for part, formula in enumerate(stresses, start=1)
    ]
    weaker, stronger = (
        lame.interference(p, *walls.compliance) for p in sorted(limits, key=lambda p: p.value)
    )
    lost = lame.crushed(given.rz1, given.rz2)

    def mistakes() -> Iterator[Mistake[Decimal]]:
        yield Mistake(Text("mistake-stronger-part"), stronger.value + lost.value)
        # N_calc has tested the factor. Here it is often lost in honest rounding, and would leave no margin.
        for slip in _with_roughness(weaker.value, given):
            is_lost = _WITH_ROUGHNESS.matches(slip.value, weaker.value + lost.value)
            if not (is_lost and slip.cause.key == "mistake-roughness-factor"):
                yield slip

    title = Text("press-N-allowed")
    allowed = sheet.step(
        Step("N_allowed", title, _WITH_ROUGHNESS, weaker + lost, symbol="[Nmax]", mistakes=mistakes)
    )
    sheet.summarise(Text("press-summary-allowed", allowed=brief(allowed)))
    return allowed
