"""The bounds of a mean's error: random, systematic, and the two together."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from engine.formula import Symbol, as_formula
from engine.model.entries import Mistake, Role, Step, Table
from engine.model.readers import Number
from engine.model.sheet import Sheet
from engine.notation.units import Unit
from engine.steps.excerpts import window
from engine.subjects.measurements.formulas import series
from engine.subjects.measurements.formulas.distributions import normal, student
from engine.subjects.measurements.steps.results import estimate
from engine.subjects.measurements.steps.screening import TABULATED, Screened
from engine.text import Figures, Phrase, Text

USUAL_LEVELS = tuple(map(Decimal, ("0.9", "0.95", "0.99")))


def random_error(sheet: Sheet, left: Screened, P: Decimal, unit: Unit | None) -> tuple[Symbol, Symbol]:
    """The mean's standard deviation, and ε."""
    n, S = left.exact.n, left.S.value
    S_mean = sheet.number(
        Step(
            "S_mean",
            Text("measurements-S-mean"),
            estimate(unit),
            series.deviation_of_mean(left.S, left.n),
            symbol="Sx",
            mistakes=lambda: [
                Mistake(Text("mistake-measurements-root-n"), S / n),
                Mistake(Text("mistake-measurements-which-S"), S),
                Mistake(Text("mistake-measurements-twice"), S / Decimal(n - 1).sqrt()),
            ],
        )
    )
    t = sheet.number(
        Step(
            "t",
            Text("measurements-t", P=P, freedom=n - 1),
            TABULATED,
            student(P, n - 1),
            table=partial(_student_excerpt, P, n - 1),
            mistakes=partial(_student_slips, P, n),
        )
    )
    epsilon = sheet.number(
        Step(
            "epsilon",
            Text("measurements-epsilon"),
            estimate(unit, plus_minus=True),
            series.random_bound(t, S_mean),
            symbol="ε",
            mistakes=lambda: [Mistake(Text("mistake-measurements-which-S"), t.value * S)],
        )
    )
    return S_mean, epsilon


def _student_slips(P: Decimal, n: int) -> Iterator[Mistake[Decimal]]:
    yield Mistake(Text("mistake-measurements-freedom"), student(P, n))
    yield from (
        Mistake(Text("mistake-measurements-column"), student(one, n - 1)) for one in USUAL_LEVELS if one != P
    )
    yield Mistake(Text("mistake-measurements-one-sided"), student(2 * P - 1, n - 1))
    yield Mistake(Text("mistake-measurements-normal"), normal(P))


def _student_excerpt(P: Decimal, freedom: int) -> Table:
    levels = USUAL_LEVELS if P in USUAL_LEVELS else sorted((*USUAL_LEVELS[1:], P))
    rows: list[list[Phrase]] = [
        [near, *(Figures(student(level, near), places=3) for level in levels)]
        for near in window(range(1, series.MOST + 1), freedom, 6)
    ]
    return Table(Text("measurements-student-excerpt"), ["f", *levels], rows)


def systematic_error(
    sheet: Sheet, bounds: tuple[Decimal, ...], P: Decimal, unit: Unit | None
) -> tuple[Symbol, Symbol]:
    """Θ and SΘ."""
    k = None
    if len(bounds) >= series.BY_ROOT_FROM:
        title = Text(
            "measurements-k" if series.tabulated_factor(len(bounds), P) else "measurements-k-computed"
        )
        reader = Number(at_least=Decimal("0.5"), at_most=3)
        k = sheet.number(
            Step("k", title, reader, series.systematic_factor(bounds, P), role=Role.TOLD, replaceable=True)
        )
    terms = [as_formula(Symbol(f"θ{index}", bound)) for index, bound in enumerate(bounds, start=1)]
    root, both = series.systematic_bound(bounds, Decimal(1)), sheet.together()

    def slips() -> Iterator[Mistake[Decimal]]:
        if k:
            yield Mistake(Text("mistake-measurements-adding"), series.systematic_bound(bounds, None))
            yield Mistake(Text("mistake-measurements-no-k"), root)
        elif len(bounds) > 1:
            for factor in (1, series.tabulated_factor(5, P) or 1):
                yield Mistake(Text("mistake-measurements-adding"), factor * root)

    # A lone bound is Θ itself, and is not asked for.
    Theta = (both if len(bounds) > 1 else sheet.unasked(Role.TOLD)).number(
        Step(
            "Theta",
            Text("measurements-Theta"),
            estimate(unit, plus_minus=True),
            series.systematic_bound(terms, k),
            symbol="Θ",
            mistakes=slips,
        )
    )
    S_theta = both.number(
        Step(
            "S_theta",
            Text("measurements-S-theta"),
            estimate(unit),
            series.systematic_deviation(as_formula(Theta), k, as_formula(3)),
            symbol="SΘ",
            mistakes=lambda: [
                Mistake(Text("mistake-measurements-uniform"), Theta.value / 3),
                *([Mistake(Text("mistake-measurements-no-k"), Theta.value / Decimal(3).sqrt())] if k else []),
            ],
        )
    )
    return Theta, S_theta


def total_error(
    sheet: Sheet, random: tuple[Symbol, Symbol], systematic: tuple[Symbol, Symbol], unit: Unit | None
) -> Symbol:
    (S_mean, epsilon), (Theta, S_theta) = random, systematic
    S_total = sheet.number(
        Step(
            "S_total",
            Text("measurements-S-total"),
            estimate(unit),
            series.total_deviation(S_theta, S_mean),
            symbol="SΣ",
            mistakes=lambda: [Mistake(Text("mistake-measurements-plain-sum"), S_theta.value + S_mean.value)],
        )
    )
    both = epsilon.value + Theta.value
    K = sheet.number(
        Step(
            "K",
            Text("measurements-K"),
            estimate(None),
            series.total_factor(epsilon, Theta, S_mean, S_theta),
            mistakes=lambda: [Mistake(Text("mistake-measurements-denominator"), both / S_total.value)],
        )
    )
    return sheet.number(
        Step(
            "delta",
            Text("measurements-delta"),
            estimate(unit, plus_minus=True),
            K * S_total,
            symbol="Δ",
            mistakes=lambda: [
                Mistake(Text("mistake-measurements-plain-sum"), both),
                *(Mistake(Text("mistake-measurements-one-part"), one.value) for one in (epsilon, Theta)),
            ],
        )
    )
