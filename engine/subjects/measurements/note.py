"""The note's sections on a series of measurements and on an instrument's class."""

from dataclasses import replace

from engine.formula import Symbol
from engine.model.account import Account, Comparison, Condition, Grid, Name
from engine.model.entries import Role, Table, Worked
from engine.model.readers import Number
from engine.notation.units import PERCENT
from engine.steps.table_slices import grid
from engine.subjects.measurements.formulas.distributions import grubbs
from engine.subjects.measurements.formulas.series import Sample, grubbs_ratio, last_place
from engine.text import Figures, Text

MEANINGS = {
    "Σxi": Text("measurements-where-sum"),
    "Σvi²": Text("measurements-where-squares"),
    r"θ\d": Text("measurements-where-theta"),
    "Xmin": Text("accuracy-class-where-lower"),
    "Xmax": Text("accuracy-class-where-upper"),
    "XK": Text("accuracy-class-where-end"),
    "N": Text("accuracy-class-where-divisions"),
    "m": Text("accuracy-class-where-division"),
    "γ": Text("accuracy-class-where-reduced"),
    "[cd]": Text("accuracy-class-where-terms"),
    r"[δΔ]\w+": Text("accuracy-class-where-wanted"),
}
_ACROSS = 8


def _series(account: Account) -> None:
    readings = account.value("readings")
    if len(readings) > 2 * _ACROSS:
        del account.given["readings"]
        places = max(0, -last_place(readings))
        cells = [Figures(reading, places=places) for reading in readings]
        header = [str(place) for place in range(1, _ACROSS + 1)]
        account.given_grids.append(Grid(Text("measurements-paper-readings"), header, grid(cells, _ACROSS)))
    for prefix in ("", "initial."):
        if account.has(prefix + "is_gross"):
            G, critical = (account.symbol(prefix + key) for key in ("G", "G_critical"))
            account.instead(
                prefix + "is_gross",
                Condition(Text("measurements-paper-test"), [Comparison(G, "≤", critical, Number())]),
            )
    for table in account.find("measurements-residuals", Table):
        account.swap(table, Grid(table.caption, table.header, table.rows))
    for table in account.find("measurements-rounds", Table):
        account.swap(table, Grid(table.caption, list(map(Name, table.header)), table.rows))
    for left in account.solution.kept(Sample):
        _last_test(account, left)
    account.result = [
        Text(
            "measurements-paper-result",
            result=account.shown("result"),
            P=account.shown("P"),
            n=account.shown("n"),
        )
    ]


def _last_test(account: Account, left: Sample) -> None:
    """The chat only states it. Where a rounding of S would fail it, so does the note."""
    suspect = replace(account.symbol("initial.suspect"), value=left.farthest, figures=None)
    ratio, critical = grubbs_ratio(suspect, account.symbol("mean"), account.symbol("S")), grubbs(left.n)
    first = account.solution.steps["initial.G"].step
    if ratio.value <= critical:
        farthest = account.solution.steps["initial.suspect"].step.reader.phrase(left.farthest)
        account.instead(
            "measurements-no-more",
            Text("measurements-paper-farthest", value=farthest),
            Worked(replace(first, key="G", answer=ratio), ratio.value, answered=False),
            Text("measurements-paper-no-more", critical=Figures(critical, places=3), n=left.n),
        )


def _instrument(account: Account) -> None:
    parts = {"errors": "absolute", "better": "better", "needed": "class_needed"}
    found = {name: int(account.has(key)) for name, key in parts.items()}
    if account.has("interval"):
        # The reading is to be found: what is given is the dial.
        del account.given["reading"]
        account.before("interval", replace(account.solution.pictures["dial"], role=Role.WORKING))
        found["errors"] = 2
    if found != {"errors": 1, "better": 0, "needed": 0} or not account.has("result"):
        account.sought = Text("accuracy-class-paper-sought", **found)
    if account.has("relative") and not account.solution.steps["relative"].step.formula:
        # The sentence on a class in a circle says the same.
        account.take("accuracy-class-meaning")
    account.result = [
        Text(f"accuracy-class-paper-{key}", value=account.shown(key))
        for key in ("result" if account.has("result") else "absolute", "class_needed")
        if account.has(key)
    ]
    if account.has("better"):
        verdict = Text("accuracy-class-paper-better", better=account.value("better"))
        account.instead("better", verdict)
        account.result.insert(1, verdict)
    if account.has("class_needed"):
        within = Comparison(
            Symbol("γ", account.value("class_needed")), "≤", account.symbol("reduced"), Number(PERCENT)
        )
        account.after("class_needed", Condition(Text("accuracy-class-paper-within"), [within]))


NOTES = {"measurements": _series, "accuracy-class": _instrument}
