"""The closing link's equations solved for one link: a corrective link, an unknown one or a compensator."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal, DecimalException

from engine.errors import Refusal
from engine.formula import Formula, Symbol, total
from engine.model.entries import Mistake, Step
from engine.model.sheet import Sheet
from engine.standards.iso286 import Limits
from engine.subjects.chains.formulas import chains
from engine.subjects.chains.formulas.chains import Link, Method, Rule
from engine.subjects.chains.steps import check
from engine.subjects.chains.steps.check import Term, balance, terms_of
from engine.text import Text, rounded, significant


def check_room(links: Sequence[Link], closing: Limits, rule: Rule) -> None:
    """Raises Refusal if the links that have tolerances leave none for the rest."""
    taken = chains.shares(links)
    if taken and (whole := rule.whole(taken)) >= closing.tolerance:
        raise Refusal("chain-bought-too-wide", T=closing.tolerance, bought=significant(whole, 4))


def risk_slips(rule: Rule, T: Formula, taken: Sequence[Formula]) -> list[Mistake[Decimal]]:
    """The remainder at the usual risk, where there is one."""
    with suppress(DecimalException):
        usual = Mistake(Text("mistake-usual-risk"), Rule(rule.method).remainder(T, taken).value)
        return [usual] if rule.t != 3 else []
    return []


def solve(sheet: Sheet, links: Sequence[Link], index: int, closing: Limits, rule: Rule) -> tuple[Link, ...]:
    """The links, with the limits of the one that had none."""
    own, number, others = links[index], index + 1, terms_of(links)
    row, T0 = sheet.within(f"A{number}").together(), Term(0, 1, closing)["T"]

    def left(terms: Sequence[Term], by: Rule = rule, ratio: Decimal = own.ratio) -> Formula:
        return check.unprojected(by.remainder(T0, [term["T"] for term in terms]), number, ratio)

    def mistakes() -> Iterator[Mistake[Decimal]]:
        yield Mistake(Text("mistake-chain-method"), left(others, Rule(Method.MAX_MIN)).value)
        for slip in risk_slips(rule, T0, [term["T"] for term in others]):
            yield Mistake(slip.cause, slip.value / own.ratio)
        if others and rule.is_worst_case:
            yield Mistake(Text("mistake-solved-as-closing"), T0.value + sum(chains.shares(links)))
        yield from check.ratio_slips(others, left)
        if own.ratio != 1:
            yield Mistake(check.RATIO_FORGOTTEN, left(others, ratio=Decimal(1)).value)

    title, formula = Text("chain-corrective-T", number=number), left(others)
    reader = check.tolerance_reader(rule.is_worst_case and not chains.is_inclined(links), formula)
    T = row.number(Step("T", title, reader, formula, symbol=f"T{number}", mistakes=mistakes))
    if rule.is_worst_case:
        limits = Limits(
            *(row.step(figure(links, index, closing, key, T.value)) for key in ("upper", "lower"))
        )
    else:
        limits = check.about_middle(
            row, row.number(figure(links, index, closing, "middle", T.value)), T, number
        )
    solved = (*links[:index], replace(own, limits=limits), *links[number:])
    whole = summed(solved, index, T.value, rule)
    sheet.remark(Text("chain-check", numbers=whole.substituted, value=rounded(whole.value, 1), T=T0.value))
    return solved


def summed(links: Sequence[Link], index: int, own: Decimal, rule: Rule) -> Formula:
    """T0 again. The solved link's tolerance is its `own` step's, not the span of two rounded deviations."""
    tolerances = [own if at == index else link.zone.tolerance for at, link in enumerate(links)]
    return rule.whole(
        [
            check.projected(Symbol(f"T{number}", T, rounded(T, 1)), number, link.ratio)
            for number, (link, T) in enumerate(zip(links, tolerances, strict=True), 1)
        ]
    )


def figure(links: Sequence[Link], index: int, closing: Limits, key: str, T: Decimal) -> Step[Decimal]:
    """The step of that link's `upper` or `lower` deviation, or of its zone's `middle`."""
    name, opposite = {"upper": ("ES", "EI"), "lower": ("EI", "ES"), "middle": ("Ec", "Ec")}[key]
    own, number, others, whole = links[index], index + 1, terms_of(links), Term(0, 1, closing)

    def effect(terms: Sequence[Term], direction: int, name: str, opposite: str) -> Formula:
        if direction > 0 and all(term.direction < 0 for term in terms):
            return total(whole[name], *(term[opposite] for term in terms))
        if direction > 0:
            return whole[name] - balance(terms, name, opposite)
        return balance(terms, opposite, name) - whole[opposite] if terms else -whole[opposite]

    def solved(terms: Sequence[Term], direction: int = own.direction) -> Formula:
        return check.unprojected(effect(terms, direction, name, opposite), number, own.ratio)

    def mistakes() -> Iterator[Mistake[Decimal]]:
        if name != opposite:
            swapped = effect(others, own.direction, opposite, name)
            yield Mistake(Text("mistake-swapped"), swapped.value / own.ratio)
        yield Mistake(check.REVERSED, solved(others, -own.direction).value)
        for turned in check.each_reversed(others):
            yield Mistake(check.REVERSED, solved(turned).value)
        yield from check.about_nominal(key, T)
        yield from check.ratio_slips(others, solved)
        if own.ratio != 1:
            yield Mistake(check.RATIO_FORGOTTEN, solved(others).value * own.ratio)

    pair, formula = ("upper", "lower") if name != opposite else None, solved(others)
    title = Text("chain-corrective-deviation" if pair else "chain-middle", limit=key, number=number)
    reader = check.deviation_reader(chains.is_inclined(links), formula)
    return Step(key, title, reader, formula, symbol=f"{name}{number}", mistakes=mistakes, pair=pair)
