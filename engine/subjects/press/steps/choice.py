"""The steps that choose a press fit, check its strength and find the force that presses it."""

from collections.abc import Iterator
from decimal import Decimal

from engine.fits import Fit, Kind, Standing, System
from engine.formula import Symbol
from engine.model.entries import Mistake, Setback, Step
from engine.model.sheet import Sheet
from engine.steps import pressing, selection
from engine.steps.excerpts import window
from engine.steps.pressing import Walls, megapascals
from engine.steps.selection import NONE, FitOrNone, Selected, brief
from engine.steps.summaries import microns
from engine.subjects.press import formulas
from engine.subjects.press.formulas import PressJoint
from engine.subjects.press.steps.inputs import PressInputs
from engine.text import Text


def offered_fits(joint: PressJoint) -> list[Fit]:
    """Every hole-basis fit, and a shaft-basis one when only it will do."""
    shown = [fit for fit in formulas.press_fits(joint.d) if fit.system is System.HOLE or fit is joint.best]
    return sorted(shown, key=lambda fit: (fit.min_interference, fit.max_interference))


def choose(
    sheet: Sheet, joint: PressJoint, needed: Decimal, allowed: Decimal, offered: list[Fit]
) -> Selected:
    best = joint.best
    nearest = best or min(offered, key=lambda fit: abs(fit.min_interference - joint.needed), default=None)
    shown = list(window(offered, nearest, 6, joint.p)) if nearest else []

    def judge(fit: Selected) -> Text | None:
        if not isinstance(fit, Fit):
            return Text("mistake-fit-exists") if best else None
        if fit.kind is not Kind.INTERFERENCE:
            return Text("mistake-not-press-fit")
        # The tutor keeps no rounding that would change the verdict on a fit that is shown.
        least, most = (needed, allowed) if fit in shown else (joint.needed, joint.allowed)
        if fit.min_interference < least:
            # The student's own bound is quoted wherever it gives the same verdict.
            least = needed if fit.min_interference < needed else least
            return Text("mistake-fit-slips", least=fit.min_interference, needed=brief(least))
        if fit.max_interference >= most:
            most = allowed if fit.max_interference >= allowed else most
            return Text("mistake-fit-yields", most=fit.max_interference, allowed=brief(most))
        return None

    def advice(fit: Fit) -> Text | None:
        if best is None or fit == best:
            return None
        return Text("press-better", fit=str(best.name), preferred=int(best.standing is Standing.PREFERRED))

    sheet.add(selection.catalogue(joint.d, shown, "N"))
    title = Text("press-fit", needed=brief(needed), allowed=brief(allowed))
    return selection.choose(
        sheet, title, FitOrNone(joint.d, shown), best, judge, lambda: (NONE, *shown), advice
    )


def check(
    sheet: Sheet, given: PressInputs, joint: PressJoint, fit: Fit, walls: Walls, needed: Decimal
) -> Symbol:
    Nmin, Nmax = selection.limits(sheet, fit, "N")
    sheet.heading(Text("press-heading-strength"))
    sheet = sheet.together()
    if pressing.has_pressure(given, Nmax.value):
        p_max = pressing.greatest_pressure(
            sheet, given, walls, Nmax, {"mistake-strength-at-least": Nmin.value}
        )
    else:
        p_max = pressing.no_pressure(sheet, Text("press-no-pressure"))
    stresses = []
    for part, own, other, k in (
        (1, formulas.shaft_stress, formulas.hub_stress, walls.k1),
        (2, formulas.hub_stress, formulas.shaft_stress, walls.k2),
    ):
        slips = [Mistake(Text("mistake-other-stress"), other(p_max.value, k.value))].copy
        title, formula = Text(f"press-sigma{part}"), own(p_max, k)
        step = Step(f"sigma{part}", title, megapascals(formula), formula, symbol=f"σ{part}", mistakes=slips)
        stresses.append(sheet.step(step))

    # A chosen fit was accepted as holding. A rounding never decides the strength.
    holds = given.fit is None or joint.holds(fit)
    passes = holds and joint.bears(fit)
    numbers = {
        "s1": brief(stresses[0]),
        "s2": brief(stresses[1]),
        "y1": joint.shaft.strength,
        "y2": joint.hub.strength,
    }
    shaft_yields, hub_yields = (Nmax.value >= limit for limit in joint.limits)
    weak = "both" if shaft_yields and hub_yields else "shaft" if shaft_yields else "hub"
    yields = Text("press-yields", weak=weak, **numbers)
    # Only work begun under an earlier release can have chosen a fit that yields.
    back = None if given.fit else Setback("fit", Text("press-setback", cause=yields))
    selection.verdict(sheet, Text("press-ok"), passes, back)
    conclusions = [Text("press-bears", **numbers) if joint.bears(fit) else yields]
    if not holds:
        bound = needed if Nmin.value < needed else joint.needed
        conclusions.append(Text("press-slips", least=Nmin.value, needed=brief(bound)))
    for line in conclusions:
        sheet.remark(line)
    limits = microns({"Nmin": Nmin.value, "Nmax": Nmax.value})
    sheet.summarise(Text("selection-summary", fit=fit), limits, *conclusions)
    return p_max


def what_to_change(
    given: PressInputs, joint: PressJoint, needed: Decimal, allowed: Decimal
) -> Iterator[Text]:
    cause = "crossed" if joint.needed >= joint.allowed else "narrow"
    yield Text("press-no-fit", cause=cause, needed=brief(needed), allowed=brief(allowed))
    lost = joint.interference_at(Decimal(0))
    borne = [fit for fit in formulas.press_fits(joint.d) if joint.bears(fit) and fit.min_interference > lost]
    if fit := max(borne, key=lambda fit: fit.min_interference, default=None):
        length = given.l.value * (joint.needed - lost) / (fit.min_interference - lost)
        yield Text("press-change-length", fit=str(fit.name), length=length.to_integral_value("ROUND_CEILING"))
    holding = [fit for fit in formulas.press_fits(joint.d) if joint.holds(fit)]
    if fit := min(holding, key=lambda fit: fit.max_interference, default=None):
        y1, y2 = (
            (part.strength * (fit.max_interference - lost) / (limit - lost)).to_integral_value(
                "ROUND_CEILING"
            )
            for part, limit in zip((joint.shaft, joint.hub), joint.limits, strict=True)
        )
        yield Text("press-change-metal", fit=str(fit.name), y1=y1, y2=y2)
    yield Text("press-change-design")
