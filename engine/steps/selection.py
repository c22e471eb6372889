"""What the calculated fits share: choosing a fit or none, its limits, and the verdict of its check."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, TypeAlias

from engine.errors import blaming
from engine.fits import Fit, Standing
from engine.formula import Symbol
from engine.model.entries import Input, Mistake, Role, Setback, Step, Table, gost, rejected
from engine.model.readers import Number, Parsed, Reader, YesNo
from engine.model.sheet import Sheet
from engine.notation.fits import read_fit
from engine.notation.letters import clean
from engine.notation.numbers import check_nominal
from engine.notation.units import MM, UM
from engine.steps import fits, parts
from engine.text import Phrase, Text, significant

Selected: TypeAlias = Fit | Literal["none"]
NONE: Literal["none"] = "none"
_QUESTIONS_OF_A_CHECK = 2
_WORDS_FOR_NONE = {
    "среди рекомендуемых нет",
    "no recommended fit works",
    "none",
    "no",
    "no fit",
    "no fit works",
    "нет",
    "никакая",
    "ни одна",
    "подходящей нет",
}

D = Input("d", Text("selection-d"), Number(MM, at_least=1, at_most=3150), symbol="d")
LENGTH = Input("l", Text("selection-l"), Number(MM, above=0), symbol="l")
_ROUGHNESS = Number(UM, at_least=0, at_most=1600)
RZ1 = Input("rz1", Text("selection-rz1"), _ROUGHNESS, symbol="Rz1", default="3.2")
RZ2 = Input("rz2", Text("selection-rz2"), _ROUGHNESS, symbol="Rz2", default="6.3")


def _fit_text(text: str) -> str:
    """A fit is read once its size is known. Mere words are refused now, so that a chat can act on them."""
    if clean(text) and not any(map(str.isdecimal, text)):
        read_fit(text, Decimal(1))
    return clean(text)


FIT = Input("fit", Text("selection-given-fit"), Parsed(_fit_text))


@dataclass(frozen=True)
class FitOrNone(Reader[Selected]):
    size: Decimal
    offered: Sequence[Fit] = ()

    def read(self, text: str) -> Selected:
        if clean(text).casefold().rstrip(".!") in _WORDS_FOR_NONE:
            return NONE
        return read_fit(text, self.size)

    def phrase(self, value: Selected) -> Phrase:
        return str(value.name) if isinstance(value, Fit) else Text("selection-none")

    def write(self, value: Selected) -> str:
        return str(value.name) if isinstance(value, Fit) else NONE

    def options(self) -> Sequence[Selected]:
        return (*self.offered, NONE)


def diameter(sheet: Sheet) -> Symbol:
    d = sheet.symbol(D)
    with blaming(D.name):
        check_nominal(d.value)
    if d.value > 500:
        sheet.note(Text("fit-standing-unlisted"))
    return d


def given_fit(sheet: Sheet, d: Decimal) -> Fit | None:
    """A fit to be checked instead of chosen."""
    if not (text := sheet.optional(FIT)):
        return None
    with blaming(FIT.name):
        fit = read_fit(text, d)
    sheet.output("fit", fit.name)
    return fit


def ranges(offered: Sequence[Fit], letter: str) -> dict[str, tuple[Decimal, Decimal]]:
    """Each fit's least and greatest clearance (`letter` S) or interference (N), by its name."""
    if letter == "S":
        return {str(fit.name): (fit.min_clearance, fit.max_clearance) for fit in offered}
    return {str(fit.name): (fit.min_interference, fit.max_interference) for fit in offered}


def catalogue(d: Decimal, offered: Sequence[Fit], letter: str) -> Table:
    starred = {fit.name for fit in offered if fit.standing is Standing.PREFERRED}
    return Table(
        Text("selection-catalogue", d=d),
        [Text("selection-column"), f"{letter}min", f"{letter}max"],
        [[name + "*" * (name in starred), *bounds] for name, bounds in ranges(offered, letter).items()],
        Role.TOLD,
    )


def choose(
    sheet: Sheet,
    title: Text,
    reader: FitOrNone,
    best: Fit | None,
    judge: Callable[[Selected], Text | None],
    tempting: Callable[[], Iterable[Selected]],
    advice: Callable[[Fit], Text | None],
    setback: Setback | None = None,
) -> Selected:
    """The free choice of a fit. Those of `tempting` that `judge` rejects are its typical mistakes."""

    def sensible(fit: Selected) -> Text | None:
        return judge(fit) or (fits.absurdity(fit) if isinstance(fit, Fit) else None)

    step: Step[Selected] = Step(
        "fit",
        title,
        reader,
        best or NONE,
        symbol="",
        source=gost("25347-82"),
        judge=sensible,
        advice=lambda fit: advice(fit) if isinstance(fit, Fit) else None,
        mistakes=lambda: rejected(tempting(), judge),
        setback=setback,
        spare=0 if best else _QUESTIONS_OF_A_CHECK,
    )
    return sheet.step(step)


def verdict(sheet: Sheet, title: Text, passes: bool, setback: Setback | None) -> None:
    """Whether the fit works. It is not asked, since a well-chosen fit always does.

    Declare it in the question whose numbers decide it, so that a failure goes back once they are found.
    """
    sheet.step(
        Step("ok", title, YesNo(), passes, symbol="", role=Role.TOLD, setback=None if passes else setback)
    )


def limits(sheet: Sheet, fit: Fit, letter: str) -> tuple[Symbol, Symbol]:
    """The fit's deviations in the working, and its least and greatest clearance or interference, told."""
    shown = sheet.unasked()
    hole, shaft = (
        parts.deviations(shown, part, parts.tolerance(shown, part)) for part in (fit.hole, fit.shaft)
    )
    least, most = (
        fits.extreme(sheet.unasked(Role.TOLD), letter + end, hole, shaft) for end in ("min", "max")
    )
    return least, most


def metres_mixed(value: Decimal, *powers: int) -> Iterator[Mistake[Decimal]]:
    """What comes of leaving millimetres in a formula written for metres."""
    for power in powers:
        yield Mistake(Text("mistake-mm-in-metres"), value.scaleb(power))


def brief(value: Decimal) -> Decimal:
    """As a computed step shows it."""
    return significant(value, 4)
