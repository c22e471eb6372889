"""A series' mean and scatter, and the search for its gross errors."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from engine.formula import Symbol
from engine.model.entries import Mistake, Role, Step, Table
from engine.model.readers import Margin, Number, YesNo
from engine.model.sheet import Sheet
from engine.notation.letters import clean
from engine.notation.units import Unit
from engine.steps.excerpts import window
from engine.steps.margins import Estimate
from engine.subjects.measurements.formulas import series
from engine.subjects.measurements.formulas.distributions import grubbs
from engine.subjects.measurements.formulas.series import Sample
from engine.subjects.measurements.notation.amounts import Amount, with_unit
from engine.subjects.measurements.notation.readings import SERIES
from engine.subjects.measurements.steps.results import estimate
from engine.text import Figures, Phrase, Text, significant

STANDARD = Text("measurements-standard")
MEAN = Text("measurements-symbol-mean")
CRITICAL = Text("measurements-symbol-critical")
TABULATED = Estimate(None, Margin(amount=Decimal("0.006")), digits=5)
_RATIO = Estimate(None, Margin(percent=3), digits=3)
_MOST_ROWS = 30
_GROSS = re.compile(
    r"(?i)(?:(?P<lead>да|нет|yes|no), )?(?P<no>(?:нет?|not?) )?(?:есть |является |an? )?"
    r"(?:промах\w*|выброс\w*|грубая (?:погрешность|ошибка)|исключ(?:аем|ить|ается)|outliers?|gross errors?)"
    r"(?: есть|(?P<none> нет))?"
)


class _IsGross(YesNo):
    """«Промах» is yes, and «не промах» no."""

    def read(self, text: str) -> bool:
        if not (said := _GROSS.fullmatch(clean(text).rstrip(".!"))):
            return super().read(text)
        is_gross = not (said["no"] or said["none"])
        return is_gross if not said["lead"] or super().read(said["lead"]) == is_gross else super().read(text)


@dataclass(frozen=True)
class Screened:
    """What is left after the gross errors, as the work follows it."""

    exact: Sample
    n: Symbol
    mean: Symbol
    S: Symbol
    excluded: list[Decimal]


def screen(sheet: Sheet, readings: tuple[Decimal, ...], unit: Unit | None) -> Screened:
    """The student works the first round, and after an exclusion the mean and S of what is left at last."""
    samples = series.screened(readings)
    first, last, excluded = samples[0], samples[-1], series.excluded(samples)
    place = series.last_place(readings)
    whole = sheet.within("initial") if excluded else sheet
    sheet.heading(Text("measurements-heading-scatter"))
    n, mean, S = _scatter(whole, readings, first, unit)
    if first.squares:
        sheet.heading(Text("measurements-heading-gross"))
        _grubbs(whole.together(), first, mean, S, Amount(unit, places=max(0, -place)))
    if excluded:
        sheet.heading(Text("measurements-heading-again"))
        if len(excluded) > 1:
            sheet.add(_rounds(samples[:-1]))
        sheet.remark(
            Text("measurements-excluded", values=_some(excluded, unit), count=len(excluded)), Role.TOLD
        )
        n, mean, S = _scatter(sheet, _without(readings, excluded), last, unit, first)
        if last.squares:
            G, critical = significant(last.G, 3), Figures(grubbs(last.n), places=3)
            sheet.remark(Text("measurements-no-more", G=G, critical=critical), Role.TOLD)
            sheet.keep(last)
        if last.n < series.FEWEST:
            sheet.note(Text("measurements-few-left", count=last.n))
    by_sigma = series.excluded(series.screened(readings, series.by_three_sigma))
    if by_sigma != excluded:
        sheet.remark(
            Text("measurements-three-sigma", values=_some(by_sigma, unit), count=len(by_sigma), n=first.n)
        )
    sheet.output("excluded", excluded)
    sheet.output("excluded_3sigma", by_sigma)
    return Screened(last, n, mean, S, excluded)


def _some(readings: Sequence[Decimal], unit: Unit | None) -> Phrase:
    return with_unit(SERIES.phrase(tuple(readings)), unit)


def _without(readings: Sequence[Decimal], excluded: Sequence[Decimal]) -> list[Decimal]:
    return [x for x, is_out in zip(readings, marked(readings, excluded), strict=True) if not is_out]


def marked(readings: Sequence[Decimal], excluded: Sequence[Decimal]) -> list[bool]:
    """Whether each reading is excluded. Of two equal ones, only one may be."""
    left, marks = Counter(excluded), []
    for reading in readings:
        marks.append(left[reading] > 0)
        left[reading] -= 1
    return marks


def _mean_reader(sample: Sample, place: int, unit: Unit | None) -> Number:
    """To one place more than the readings, or to the second figure of S if that is coarser."""
    place = max(place, sample.S.adjusted() if sample.squares else place) - 1
    digits = max(1, sample.mean.adjusted() - place + 2)
    return Amount(unit, Margin(amount=Decimal(5).scaleb(place - 1)), digits)


def _scatter(
    sheet: Sheet, readings: Sequence[Decimal], sample: Sample, unit: Unit | None, before: Sample | None = None
) -> tuple[Symbol, Symbol, Symbol]:
    """`before` is the whole series, once some of it has been excluded."""
    left = int(before is not None)
    n = sheet.number(
        Step("n", Text("measurements-n", left=left), Number(), Decimal(sample.n), role=Role.WORKING)
    )
    kept = "mistake-measurements-kept"
    reader = _mean_reader(sample, series.last_place(readings), unit)
    both = sheet.together()
    mean = both.number(
        Step(
            "mean",
            Text("measurements-mean", left=left),
            reader,
            series.mean(Symbol("Σxi", sample.total), n),
            symbol=MEAN,
            mistakes=lambda: [
                Mistake(
                    Text("mistake-measurements-count"), sample.total / (before.n if before else sample.n - 1)
                ),
                *([Mistake(Text(kept), before.mean)] if before else []),
            ],
        )
    )
    # Equal readings have no scatter, however their mean was rounded.
    centre = mean.value if sample.squares else sample.mean
    squares = sample.squares + sample.n * (centre - sample.mean) ** 2
    shown = squares
    if sample.n <= _MOST_ROWS:
        printed = reader.figures(centre).value
        sheet.add(_residuals(readings, printed, left))
        shown = sum(((x - printed) ** 2 for x in readings), Decimal(0))
    S = both.number(
        Step(
            "S",
            Text("measurements-S"),
            estimate(unit),
            series.deviation(Symbol("Σvi²", squares, significant(shown, 4)), n),
            mistakes=lambda: [
                Mistake(Text("mistake-measurements-divisor"), (sample.squares / sample.n).sqrt()),
                Mistake(Text("mistake-measurements-root"), sample.S**2),
                Mistake(Text("mistake-measurements-which-S"), series.deviation_of_mean(sample.S, n.value)),
                *([Mistake(Text(kept), before.S)] if before else []),
            ],
        )
    )
    return n, mean, S


def _residuals(readings: Sequence[Decimal], mean: Decimal, left: int) -> Table:
    places, finer = (max(0, -series.last_place(values)) for values in (readings, [*readings, mean]))
    # The squares keep their figures, so that the column adds up to the sum in the formula.
    rows: list[list[Phrase]] = [
        [Figures(x, places=places), Figures(x - mean, True, finer), significant((x - mean) ** 2, 6)]
        for x in readings
    ]
    return Table(Text("measurements-residuals", left=left), ["xi", "vi", "vi²"], rows)


def _grubbs(sheet: Sheet, sample: Sample, mean: Symbol, S: Symbol, reader: Number) -> None:
    name = Text("measurements-symbol-suspect")
    suspect = sheet.number(
        Step("suspect", Text("measurements-suspect"), reader, sample.farthest, symbol=name, role=Role.WORKING)
    )
    ratio = series.grubbs_ratio(suspect, mean, S)
    is_tie = abs(sample.opposite - sample.mean) > abs(sample.farthest - sample.mean) * Decimal("0.9")

    def slips() -> list[Mistake[Decimal]]:
        nearer = series.grubbs_ratio(sample.opposite, mean.value, S.value)
        return [
            Mistake(Text("mistake-measurements-which-S"), ratio.value * Decimal(sample.n).sqrt()),
            *([] if is_tie else [Mistake(Text("mistake-measurements-suspect"), nearer)]),
        ]

    G = sheet.number(Step("G", Text("measurements-G"), _RATIO, ratio, mistakes=slips))
    critical = sheet.number(
        Step(
            "G_critical",
            Text("measurements-critical"),
            TABULATED,
            grubbs(sample.n),
            symbol=CRITICAL,
            source=STANDARD,
            table=partial(_grubbs_excerpt, sample.n),
            mistakes=lambda: [
                Mistake(Text("mistake-measurements-level"), grubbs(sample.n, 1)),
                Mistake(Text("mistake-measurements-grubbs-row"), grubbs(sample.n - 1)),
            ],
        )
    )
    is_gross = G.value > critical.value
    sheet.step(
        Step(
            "is_gross",
            Text("measurements-is-gross"),
            _IsGross(),
            is_gross,
            symbol="",
            mistakes=lambda: [Mistake(Text("mistake-measurements-verdict"), not is_gross)],
            spare=int(not is_gross),
        )
    )


def _grubbs_excerpt(n: int) -> Table:
    rows: list[list[Phrase]] = [
        [near, *(Figures(grubbs(near, percent), places=3) for percent in (1, 5))]
        for near in window(range(3, series.MOST + 1), n, 6)
    ]
    return Table(Text("measurements-grubbs-excerpt"), ["n", "q = 1 %", "q = 5 %"], rows)


def _rounds(samples: Sequence[Sample]) -> Table:
    rows: list[list[Phrase]] = [
        [one.n, one.farthest, Figures(significant(one.G, 4), places=3), Figures(grubbs(one.n), places=3)]
        for one in samples[:_MOST_ROWS]
    ]
    return Table(Text("measurements-rounds"), ["n", "x", "G", CRITICAL], rows, Role.TOLD)
