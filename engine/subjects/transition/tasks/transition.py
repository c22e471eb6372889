"""The odds of clearance and interference in a transition fit, and its run-out and pressing force."""

from decimal import Decimal
from functools import partial

from engine.errors import Incomplete
from engine.fits import Fit, Kind
from engine.formula import Symbol
from engine.model.entries import Input, Picture, Role
from engine.model.readers import Parsed
from engine.model.sheet import Sheet
from engine.model.task import Task
from engine.notation.fits import WholeFit, read_whole_fit
from engine.steps import fits
from engine.steps.fit_columns import FIT_COLUMNS
from engine.steps.summaries import gaps_line, microns
from engine.subjects.transition.figures import odds_diagram
from engine.subjects.transition.steps import force, odds, runout
from engine.subjects.transition.steps.odds import EXTREME
from engine.subjects.transition.variants import generate, table
from engine.text import Text


def _read_fit(text: str) -> WholeFit:
    try:
        return read_whole_fit(text, "transition-one-part")
    except Incomplete as incomplete:
        raise incomplete.ending_in("H7/js6", "H7/k6", "H7/m6", "H7/n6", "K7/h6", "N7/h6") from None


FIT = Input("fit", Text("transition-input"), Parsed(_read_fit), columns=FIT_COLUMNS)


def method(sheet: Sheet) -> None:
    designation = sheet.given(FIT)
    sheet.note(*designation.notes)
    centring, pressed = runout.read_inputs(sheet), force.read_inputs(sheet, designation.subject.size)

    sheet.heading(Text("fit-heading-deviations"))
    hole, shaft = fits.zones(sheet, designation.subject)
    fit = Fit(hole.followed, shaft.followed)
    # The task's own name would answer it.
    kind = fits.kind(sheet.unasked(), hole, shaft)
    if kind is not Kind.TRANSITION:
        other_kind = Text("transition-other-kind", kind=fits.KINDS.phrase(kind))
        sheet.remark(other_kind, Role.TOLD)
        sheet.note(other_kind)
    # The odds do not need the limits, but both checks do.
    gaps = sheet.together() if centring or pressed else sheet.unasked()
    limits = fits.extremes(gaps, hole, shaft, kind)
    checked: list[Text] = []
    if centring:
        sheet.heading(Text("transition-heading-runout"))
        checked += runout.verdict(sheet, fit, limits.get("Smax"), runout.allowed_clearance(gaps, centring))

    sheet.heading(Text("transition-heading-scatter"))
    sheet.remark(Text("transition-assumed"), Role.TOLD)
    fits.show_zones(sheet, hole, shaft)
    middles = sheet.together()
    Ec, ec = odds.middle(middles, "Ec", hole), odds.middle(middles, "ec", shaft)
    sigma = odds.scatter(sheet.together(), hole, shaft)
    sheet.heading(Text("transition-heading-odds"))
    z = odds.score(sheet, Ec, ec, sigma)
    shares = sheet.together()
    odds.outcomes(shares, odds.area(shares, z))
    sheet.heading(Text("transition-heading-extremes"))
    extremes = sheet.together()
    Smax, Nmax = (odds.extreme(extremes, side, sigma, Ec, ec, z, fit) for side in "SN")
    both = Smax + Nmax
    sheet.remark(
        Text("transition-check", formula=both, numbers=both.substituted, value=sheet.shown("T_prob"))
    )

    if pressed:
        checked.append(force.find(sheet, pressed, limits.get("Nmax"), Nmax.value))

    _conclude(sheet, fit, limits, Smax.value, Nmax.value)
    if checked:
        sheet.summarise("", *checked)


def _conclude(sheet: Sheet, fit: Fit, limits: dict[str, Symbol], Smax: Decimal, Nmax: Decimal) -> None:
    shown = {
        key: sheet.shown(key)
        for key in ("T_prob", "sigma", "P_clearance", "P_interference", "Smax_prob", "Nmax_prob")
    }
    # A negative largest clearance is the smallest interference, and the other way round.
    probable = {"Smax" if Smax >= 0 else "Nmin": Smax, "Nmax" if Nmax >= 0 else "Smin": Nmax}
    sheet.summarise(
        fit,
        Text("transition-share-clearance", odds=shown["P_clearance"]),
        Text("transition-share-interference", odds=shown["P_interference"]),
        "",
        microns({"σ": shown["sigma"]}),
        Text(
            "transition-summary-probable",
            values=microns({name: EXTREME.figures(abs(value)) for name, value in probable.items()}),
        ),
        Text("transition-summary-limits", values=gaps_line(limits)),
    )
    sheet.add(Picture("odds", Text("transition-figure", fit=fit), partial(odds_diagram, fit, shown)))


TASK = Task(
    "transition",
    order=60,
    inputs=(FIT, *runout.EXTENSION.inputs, *force.EXTENSION.inputs),
    method=method,
    table=table,
    generate=generate,
    extensions=(runout.EXTENSION, force.EXTENSION),
)
