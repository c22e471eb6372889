"""The adjustment method: the links keep easy tolerances, and shims take up what is too much."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from engine.errors import Refusal
from engine.fits import limit_size
from engine.formula import Formula, Symbol, total
from engine.model.entries import Mistake, Role, Step
from engine.model.readers import Margin, Number
from engine.model.sheet import Sheet
from engine.notation.units import UM
from engine.standards.iso286 import Limits
from engine.subjects.chains.formulas import chains
from engine.subjects.chains.formulas.chains import Link
from engine.subjects.chains.steps import check, one_link
from engine.text import Figures, Text, rounded, significant


def solve(
    sheet: Sheet, links: Sequence[Link], index: int | None, closing: Limits, T: Symbol
) -> tuple[Link, ...]:
    """The links, with the compensator's limits if `index` says which it is."""
    if (whole := sum(chains.shares(links), Decimal(0))) <= T.value:
        raise Refusal("chain-needs-no-compensator", whole=significant(whole, 4), T=T.value)
    sheet.heading(Text("chain-heading-compensator"))
    if index is not None:
        sheet.remark(Text("chain-is-compensator", number=index + 1), Role.TOLD)
    Tk = _shims(sheet.together(), links, T)
    if index is None:
        return tuple(links)
    own, number, row = links[index], index + 1, sheet.within(f"A{index + 1}").together()
    middle = row.number(one_link.figure(links, index, closing, "middle", Tk.value))
    limits = check.about_middle(row, middle, Tk, number, is_exact=not chains.is_inclined(links))
    least, most = (rounded(limit_size(own.size, one), 4) for one in (limits.lower, limits.upper))
    row.output("smallest", least)
    row.output("largest", most)
    line = Text("chain-compensator", number=number, least=Figures(least), most=Figures(most))
    lines = [line, Text("chain-compensator-negative", lacking=-least)] if least < 0 else [line]
    for text in lines:
        sheet.remark(text)
    sheet.summarise(*lines)
    return (*links[:index], replace(own, limits=limits), *links[number:])


def _shims(sheet: Sheet, links: Sequence[Link], T: Symbol) -> Symbol:
    """Returns the compensator's range."""
    terms = check.terms_of(links)

    def excess(terms: Sequence[check.Term]) -> Formula:
        return total(*(term["T"] for term in terms)) - T

    formula = excess(terms)
    slips = [Mistake(Text("mistake-closing-not-taken"), formula.value + times * T.value) for times in (1, 2)]
    slips += check.ratio_slips(terms, excess)
    reader = check.tolerance_reader(not chains.is_inclined(links), formula)
    Tk = sheet.number(Step("Tk", Text("chain-Tk"), reader, formula, mistakes=slips.copy))

    title, reader = Text("chain-shims-least"), Number(margin=Margin(1))
    least = sheet.step(Step("shims_least", title, reader, Tk / T + 1, symbol="N′", role=Role.WORKING))
    count = Decimal(math.ceil(least))
    causes = (
        ["mistake-shim-short"] if count == least else ["mistake-shim-short", "mistake-shims-rounded-down"]
    )
    short = [Mistake(Text(cause), count - 1) for cause in causes]
    title = Text("chain-shims", Tk=sheet.shown("Tk"), T=T.value)
    N = sheet.number(Step("shims", title, Number(whole=True), count, symbol="N", mistakes=short.copy))
    title, reader = Text("chain-shim"), Number(UM, Margin(1))
    sheet.step(Step("shim", title, reader, Tk / N, symbol="s", role=Role.WORKING))
    sheet.summarise(Text("chain-summary-shims", Tk=sheet.shown("Tk"), count=count, shim=sheet.shown("shim")))
    return Tk
