"""The force that presses the tightest pair of a transition fit on and off."""

from decimal import Decimal

from engine.formula import PI, Symbol
from engine.model.entries import Role, Step
from engine.model.sheet import Sheet
from engine.model.task import Extension
from engine.steps import pressing
from engine.steps.pressing import BORE, FORCE, FRICTION, MODULUS, OUTER, POISSON, Elastic, Pressed
from engine.steps.selection import LENGTH, RZ1, RZ2, brief
from engine.text import Text

EXTENSION = Extension(
    Text("transition-add-force"),
    (LENGTH, BORE, OUTER, FRICTION, MODULUS[1], POISSON[1], MODULUS[2], POISSON[2], RZ1, RZ2),
)


def read_inputs(sheet: Sheet, d: Decimal) -> Pressed | None:
    if not EXTENSION.is_wanted(sheet.inputs):
        return None
    l, (d1, d2), friction = sheet.symbol(LENGTH), pressing.diameters(sheet, d), sheet.symbol(FRICTION)
    shaft, hub = (Elastic(sheet.symbol(MODULUS[part]), sheet.symbol(POISSON[part])) for part in (1, 2))
    return Pressed(Symbol("d", d), d1, d2, l, friction, shaft, hub, sheet.symbol(RZ1), sheet.symbol(RZ2))


def find(sheet: Sheet, given: Pressed, Nmax: Symbol | None, probable: Decimal) -> Text:
    """Returns the conclusion. A clearance fit has no Nmax; `probable` is the probable one."""
    sheet.heading(Text("transition-heading-force"))
    title = Text("transition-force")
    if Nmax is None or not pressing.has_pressure(given, Nmax.value):
        pressing.no_pressure(sheet, Text("press-no-pressure" if Nmax else "transition-no-interference"))
        sheet.step(Step("force", title, FORCE, Decimal(0), symbol="F", role=Role.TOLD))
        return Text("transition-no-force", crushed=int(Nmax is not None))
    walls = pressing.wall_factors(sheet.together(), given)
    sheet = sheet.together()
    p_max = pressing.greatest_pressure(sheet, given, walls, Nmax, {"mistake-transition-probable": probable})
    force = pressing.force(sheet, title, given, p_max, {"mistake-transition-area": p_max.value / PI})
    return Text("transition-summary-force", force=brief(force))
