"""The steps that find a fit's scatter, the odds of each outcome and the probable extremes."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from engine.fits import Fit, side_of
from engine.formula import Symbol
from engine.model.entries import Also, Mistake, Role, Step, Table
from engine.model.readers import DEVIATION, Margin, Number
from engine.model.sheet import Sheet
from engine.notation.units import PERCENT, UM
from engine.steps.excerpts import window
from engine.steps.margins import Estimate
from engine.steps.parts import Zone
from engine.subjects.transition import formulas
from engine.text import Figures, Text, rounded, significant


@dataclass(frozen=True)
class _Share(Number):
    """A share is never right outside its bounds, however near: there is no probability of 100.4 %."""

    least: Decimal | int = 0
    most: Decimal | int = 100

    def matches(self, typed: Decimal, right: Decimal) -> bool:
        possible = self.least <= typed <= self.most or not self.least <= right <= self.most
        return possible and super().matches(typed, right)


@dataclass(frozen=True)
class _Odds(_Share):
    def figures(self, value: Decimal) -> Figures:
        """A table of Φ to four places gives no more than hundredths of a per cent."""
        return Figures(rounded(significant(value, self.digits), 2))


@dataclass(frozen=True)
class _Area(_Share):
    def matches(self, typed: Decimal, right: Decimal) -> bool:
        """Φ may have two places, unless that would blur the rarer outcome."""
        return super().matches(typed, right) or (typed == rounded(right, 2) and abs(right) <= Decimal("0.45"))


_SPREAD = Estimate(UM, Margin(percent=2), digits=3)
_SCORE = Estimate(None, Margin(percent=2, amount=Decimal("0.011")), digits=3)
EXTREME = Estimate(UM, Margin(percent=1, amount=formulas.HALF), digits=3)


def _tail_margin(tail: Decimal, common: str, rare: str, rarest: str) -> Margin:
    """Narrower as the smaller share `tail` (per cent) shrinks, so that a rare outcome is not lost in it.

    The question states the margin, so one in proportion to the share would give the share away.
    """
    return Margin(amount=Decimal(common if tail >= 2.5 else rare if tail >= 0.25 else rarest))


def _odds_reader(odds: Decimal) -> Number:
    margin = _tail_margin(min(odds, 100 - odds), "0.5", "0.05", "0.005")
    return _Odds(PERCENT, margin, digits=4 if odds >= 99 else 3 if odds >= 1 else 2)


def middle(sheet: Sheet, key: str, zone: Zone) -> Symbol:
    upper, lower = zone.upper.value, zone.lower.value
    return sheet.number(
        Step(
            key,
            Text("transition-middle", side=side_of(zone.part)),
            DEVIATION,
            formulas.middle(zone.upper, zone.lower),
            mistakes=lambda: [
                Mistake(Text("mistake-transition-middle"), (upper - lower) / 2),
                Mistake(Text("mistake-mean-whole"), upper + lower),
            ],
        )
    )


def scatter(sheet: Sheet, hole: Zone, shaft: Zone) -> Symbol:
    TD, Td = hole.tolerance.value, shaft.tolerance.value

    def older() -> Iterator[Also[Decimal]]:
        widths = hole.part.limits.tolerance, shaft.part.limits.tolerance
        if widths != (TD, Td):
            yield Also(formulas.probable_tolerance(*widths), Text("also-standard-tolerances"), followed=False)

    spread = sheet.number(
        Step(
            "T_prob",
            Text("transition-T"),
            _SPREAD,
            formulas.probable_tolerance(hole.tolerance, shaft.tolerance),
            symbol=Text("transition-probable-T"),
            mistakes=lambda: [
                Mistake(Text("mistake-transition-sum"), TD + Td),
                Mistake(Text("mistake-transition-root"), TD**2 + Td**2),
            ],
            also=older,
        )
    )
    return sheet.number(
        Step(
            "sigma",
            Text("transition-sigma"),
            _SPREAD,
            formulas.standard_deviation(spread),
            symbol="σ",
            mistakes=lambda: [
                Mistake(Text("mistake-transition-three-sigma"), spread.value / 3),
                Mistake(Text("mistake-transition-sum"), (TD + Td) / 6),
            ],
        )
    )


def _unsigned(value: Decimal, why: str) -> list[Also[Decimal]]:
    return [Also(-value, Text(why), followed=False)] if value < 0 else []


def score(sheet: Sheet, Ec: Symbol, ec: Symbol, sigma: Symbol) -> Symbol:
    z = formulas.standard_score(Ec, ec, sigma)
    return sheet.number(
        Step(
            "z",
            Text("transition-z"),
            _SCORE,
            z,
            mistakes=lambda: [
                Mistake(Text("mistake-transition-z-sign"), -z.value),
                Mistake(
                    Text("mistake-minus-minus"), formulas.standard_score(Ec.value, -ec.value, sigma.value)
                ),
                Mistake(Text("mistake-transition-z-tolerance"), z.value / 6),
            ],
            also=lambda: _unsigned(z.value, "transition-also-z"),
        )
    )


def area(sheet: Sheet, z: Symbol) -> Symbol:
    phi = formulas.laplace(z)
    # The table is entered with z to two places, which moves Φ by up to 0.002.
    margin = _tail_margin(100 * (formulas.HALF - abs(phi.value)), "0.003", "0.0005", "0.0001")
    return sheet.number(
        Step(
            "Phi",
            Text("transition-phi"),
            _Area(None, margin, least=-formulas.HALF, most=formulas.HALF),
            phi,
            symbol="Φ(z)",
            table=partial(_laplace_excerpt, abs(z.value)),
            mistakes=lambda: [
                Mistake(Text("mistake-transition-other-table"), value)
                for value in (formulas.HALF + phi.value, formulas.HALF + abs(phi.value), 2 * phi.value)
            ],
            also=lambda: _unsigned(phi.value, "transition-also-phi"),
        )
    )


def _laplace_excerpt(z: Decimal) -> Table:
    if z > 4:
        points = [Decimal(halves) / 2 for halves in range(6, 11)]
    else:
        points = [Decimal(hundredths) / 100 for hundredths in window(range(410), int(rounded(z * 100, 0)), 9)]
    cells = [[Figures(at, places=2), Figures(formulas.tabulated(at), places=4)] for at in points]
    return Table(Text("transition-excerpt"), ["z", "Φ(z)"], cells)


def outcomes(sheet: Sheet, phi: Symbol) -> None:
    def mistakes(right: Decimal) -> Iterator[Mistake[Decimal]]:
        yield Mistake(Text("mistake-transition-other-area"), 100 - right)
        for area in (phi.value, -phi.value):
            yield Mistake(Text("mistake-transition-no-half"), area * 100)
        yield Mistake(Text("mistake-fraction"), right / 100)

    formula = formulas.clearance_odds(phi)
    slips = partial(mistakes, formula.value)
    clearance = sheet.step(
        Step(
            "P_clearance",
            Text("transition-P-clearance"),
            _odds_reader(formula.value),
            formula,
            symbol="P(S)",
            mistakes=slips,
        )
    )
    rest = 100 - Symbol("P(S)", clearance, sheet.shown("P_clearance"))
    sheet.number(
        Step(
            "P_interference",
            Text("transition-P-interference"),
            _odds_reader(rest.value),
            rest,
            symbol="P(N)",
            role=Role.TOLD,
        )
    )


def extreme(sheet: Sheet, side: str, sigma: Symbol, Ec: Symbol, ec: Symbol, z: Symbol, fit: Fit) -> Symbol:
    """The largest probable clearance (side S) or interference (N)."""
    compute = formulas.probable_clearance if side == "S" else formulas.probable_interference
    formula, key = compute(sigma, Ec, ec), f"{side}max_prob"
    sheet.misprint(key, compute(sigma.value, z.value, Decimal(0)), Text("transition-misprint"))

    def mistakes() -> Iterator[Mistake[Decimal]]:
        yield Mistake(Text("mistake-transition-shift"), compute(sigma.value, ec.value, Ec.value))
        limit = fit.max_clearance if side == "S" else fit.max_interference
        yield Mistake(Text("mistake-transition-limit"), limit)
        yield Mistake(Text("mistake-transition-three-sigma"), compute(2 * sigma.value, Ec.value, ec.value))

    def also() -> Iterator[Also[Decimal]]:
        if formula.value < 0:
            yield Also(-formula.value, Text("transition-also-smallest", side=side), followed=False)
            yield Also(Decimal(0), Text("transition-also-none", side=side), followed=False)
        elif side == "N":
            yield Also(-formula.value, Text("also-negative-interference"), followed=False)

    symbol = Text("transition-probable-max", side=side)
    title = Text(f"transition-{side}max")
    found = sheet.number(Step(key, title, EXTREME, formula, symbol=symbol, mistakes=mistakes, also=also))
    if found.value < 0:
        sheet.remark(Text("transition-negative", side=side, value=EXTREME.figures(-found.value)), Role.TOLD)
    return found
