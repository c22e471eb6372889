"""The check of a fit's largest clearance against the radial run-out that is allowed."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from engine.fits import Fit, Kind, System, recommended_at
from engine.formula import Symbol
from engine.model.entries import Input, Mistake, Role, Step
from engine.model.readers import Margin, Number, YesNo
from engine.model.sheet import Sheet
from engine.model.task import Extension
from engine.notation.units import UM
from engine.steps.margins import Estimate
from engine.subjects.transition import formulas
from engine.text import Text

# Under 1 it is millimetres typed without their unit.
RUNOUT = Input("runout", Text("transition-runout"), Number(UM, at_least=1), symbol="Fr")
RESERVE = Input(
    "reserve",
    Text("transition-reserve"),
    Number(at_least=1, at_most=100, offered=tuple(map(Decimal, (2, 3, 4, 5)))),
    symbol=Text("transition-symbol-reserve"),
)
EXTENSION = Extension(Text("transition-add-runout"), (RUNOUT, RESERVE))


class Runout(NamedTuple):
    tolerance: Symbol
    reserve: Symbol


def read_inputs(sheet: Sheet) -> Runout | None:
    if not EXTENSION.is_wanted(sheet.inputs):
        return None
    return Runout(sheet.symbol(RUNOUT), sheet.symbol(RESERVE))


def allowed_clearance(sheet: Sheet, given: Runout) -> Symbol:
    formula = formulas.allowed_clearance(*given)

    def mistakes() -> Iterator[Mistake[Decimal]]:
        yield Mistake(Text("mistake-runout-reserve"), given.tolerance.value)
        yield Mistake(Text("mistake-runout-reserve"), given.tolerance.value * given.reserve.value)
        yield Mistake(Text("mistake-runout-shift"), formula.value / 2)
        yield Mistake(Text("mistake-runout-shift"), formula.value * 2)

    title, reader = Text("transition-S-allowed"), Estimate(UM, Margin(percent=2))
    return sheet.number(Step("S_allowed", title, reader, formula, symbol="[Smax]", mistakes=mistakes))


def verdict(sheet: Sheet, fit: Fit, Smax: Symbol | None, allowed: Symbol) -> list[Text]:
    """Returns the conclusions. An interference fit has no Smax, and passes with no question asked."""
    passes = Smax is None or Smax.value <= allowed.value
    numbers = {"Smax": Smax.value if Smax else 0, "allowed": sheet.shown("S_allowed")}
    step = Step(
        "runout_ok",
        Text("transition-runout-ok", **numbers),
        YesNo(),
        passes,
        symbol="",
        role=Role.ASKED if Smax else Role.WORKING,
        mistakes=lambda: [Mistake(Text("mistake-runout-verdict"), not passes)],
    )
    sheet.step(step)
    outcome = "no-clearance" if Smax is None else "met" if passes else "unmet"
    conclusions = [Text(f"transition-runout-{outcome}", **numbers)]
    if not passes:
        other = _in_its_place(fit, allowed.value)
        conclusions.append(
            Text(
                "transition-runout-other",
                fit=str(other.name),
                Smax=other.max_clearance,
                finer=int(other.tolerance < fit.tolerance),
            )
            if other
            else Text("transition-runout-no-other")
        )
    for line in conclusions:
        sheet.remark(line)
    return conclusions


def _in_its_place(fit: Fit, allowed: Decimal) -> Fit | None:
    """A recommended transition fit that passes: in the same system, the cheapest and then the lightest."""
    system = System.SHAFT if fit.system is System.SHAFT else System.HOLE
    passing = (
        one
        for one in recommended_at(fit.size, system)
        if one.kind is Kind.TRANSITION and one.max_clearance <= allowed
    )
    return max(
        passing, key=lambda one: (one.max_clearance + one.max_interference, one.max_clearance), default=None
    )
