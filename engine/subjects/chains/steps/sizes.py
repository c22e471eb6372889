"""What comes before any tolerance: the links' ratios, the risk factor and the nominal sizes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from engine.errors import Refusal
from engine.formula import PI, Formula, Symbol, rounded_to, total
from engine.model.entries import Mistake, Role, Step, Table
from engine.model.readers import Margin, Number
from engine.model.sheet import Sheet
from engine.notation.units import MM
from engine.subjects.chains.formulas import chains
from engine.subjects.chains.formulas.chains import Link, Slope
from engine.subjects.chains.steps.check import RATIO_FORGOTTEN, REVERSED, STANDARD, projected, unprojected
from engine.text import Figures, Phrase, Text, rounded

# A sum of projections may be rounded to a hundredth of a millimetre.
PROJECTED = Margin(amount=Decimal("0.005"))
_TABLED_RISKS = tuple(map(Decimal, ("32", "10", "5", "4.5", "2", "1", "0.5", "0.27", "0.1", "0.01")))


def with_ratios(sheet: Sheet, links: Sequence[Link]) -> tuple[Link, ...]:
    """The links, each inclined one with the ratio that the student took for its angle."""
    return tuple(
        replace(link, ratio=_ratio(sheet.within(f"A{number}"), link.slope, number)) if link.slope else link
        for number, link in enumerate(links, 1)
    )


def _ratio(sheet: Sheet, slope: Slope, number: int) -> Decimal:
    slips = [Mistake(Text("mistake-other-projection"), Slope(slope.function, 90 - slope.angle).ratio)]
    slips.append(Mistake(Text("mistake-radians"), Slope(slope.function, slope.angle * 180 / PI).ratio))
    title, reader = (
        Text("chain-ratio", number=number, slope=slope),
        Number(margin=Margin(amount=Decimal("0.0005"))),
    )
    return sheet.step(Step("ratio", title, reader, slope.ratio, symbol=f"ξ{number}", mistakes=slips.copy))


def risk_factor(sheet: Sheet, risk: Decimal) -> Decimal:
    def table() -> Table:
        risks = sorted({*_TABLED_RISKS, risk}, reverse=True)
        rows: list[list[Phrase]] = [
            [one, Figures(rounded(chains.risk_factor(one), 2), places=2)] for one in risks
        ]
        return Table(Text("chain-risk-table"), ["P, %", "t"], rows)

    slips = [Mistake(Text("mistake-usual-risk"), Decimal(3))]
    slips.append(Mistake(Text("mistake-risk-one-sided"), chains.risk_factor(min(2 * risk, Decimal(100)))))
    # Printed tables have both 2.57 and 2.58 for 1 %.
    title, reader = Text("chain-t", risk=risk), Number(margin=Margin(amount=Decimal("0.01")))
    return sheet.step(Step("t", title, reader, chains.risk_factor(risk), table=table, mistakes=slips.copy))


def nominal(sheet: Sheet, links: Sequence[Link]) -> Decimal:
    formula = chains.balance(*_sides(links))
    step = Step("nominal", Text("chain-nominal"), Number(MM), formula, symbol="A0", source=STANDARD)
    return _size(sheet, step, links, chains.nominal)


def sought(sheet: Sheet, links: Sequence[Link], index: int, closing: Decimal) -> tuple[Link, ...]:
    """The links, with the nominal size of the one that had none."""
    own, number, whole = links[index], index + 1, Symbol("A0", closing)
    sheet.step(Step("nominal", Text("chain-nominal-given"), Number(MM), closing, symbol="A0", role=Role.TOLD))

    def solved(links: Sequence[Link]) -> Formula:
        up, down = _sides(links)
        if links[index].direction > 0:
            effect = total(whole, *down) - total(*up) if up else total(whole, *down)
        else:
            effect = chains.balance(up, [*down, whole])
        return unprojected(effect, number, links[index].ratio)

    formula = solved(links)
    if rounded(formula.value, 3) < 0:
        raise Refusal("chain-sought-negative", number=number, size=rounded(formula.value, 3))
    title = Text("chain-sought")
    step = Step(f"A{number}.size", title, Number(MM), formula, symbol=f"A{number}", source=STANDARD)
    size = _size(sheet, step, links, lambda slipped: solved(slipped).value)
    return (*links[:index], replace(own, size=size, is_sought=False), *links[number:])


def _sides(links: Sequence[Link]) -> tuple[list[Formula], list[Formula]]:
    """The known sizes of the increasing links, and of the decreasing ones."""
    sizes: dict[int, list[Formula]] = {1: [], -1: []}
    for number, link in enumerate(links, start=1):
        if not link.is_sought:
            sizes[link.direction].append(projected(Symbol(f"A{number}", link.size), number, link.ratio))
    return sizes[1], sizes[-1]


def _size(
    sheet: Sheet, step: Step[Decimal], links: Sequence[Link], compute: Callable[[list[Link]], Decimal]
) -> Decimal:
    """`compute` gives the step's value for links that were taken amiss."""

    def mistakes() -> Iterator[Mistake[Decimal]]:
        yield Mistake(REVERSED, -step.right)
        for turned in links:
            slipped = [replace(one, direction=-one.direction) if one is turned else one for one in links]
            yield Mistake(REVERSED, compute(slipped))
        for lost in (link for link in links if not link.is_sought):
            slipped = [replace(one, size=Decimal(0)) if one is lost else one for one in links]
            yield Mistake(Text("mistake-link-missed"), compute(slipped))
        if chains.is_inclined(links):
            yield Mistake(RATIO_FORGOTTEN, compute([replace(one, ratio=Decimal(1)) for one in links]))

    if chains.is_inclined(links):
        assert step.formula
        reader = Number(MM, PROJECTED, digits=max(1, step.right.adjusted() + 4))
        step = replace(step, reader=reader, answer=rounded_to(step.formula, 3))
    return sheet.step(replace(step, mistakes=mistakes))
