"""A task's part of the explanatory note: its solution, retold as an engineer would write it down.

The account begins as the solution's own entries, and a subject's `note.py` edits it. See docs/reports.md.
"""

import operator
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fnmatch import fnmatchcase
from typing import Any, TypeAlias, TypeVar

from engine.formula import Formula, Symbol
from engine.model.entries import Entry, Picture, Remark, Role, Step, Table, Worked
from engine.model.readers import Number
from engine.model.sheet import Solution
from engine.text import Phrase, Say, Text

P = TypeVar("P")
Head: TypeAlias = Phrase | tuple[Phrase, Sequence[Phrase]]
_RELATIONS = {"≥": operator.ge, "≤": operator.le, ">": operator.gt, "<": operator.lt, "=": operator.eq}
_CONTRARY = {"≥": "<", "≤": ">", ">": "≤", "<": "≥", "=": "≠", "≈": "≠"}


@dataclass(frozen=True)
class Comparison:
    """`Nmin ≥ Nрасч`. It is written with the sign that its numbers bear out, whichever was required."""

    left: Formula
    sign: str
    right: Formula
    reader: Number

    @property
    def holds(self) -> bool:
        """`≈` holds within the reader's margin."""
        if self.sign == "≈":
            return self.reader.matches(self.left.value, self.right.value)
        return bool(_RELATIONS[self.sign](self.left.value, self.right.value))

    @property
    def found_sign(self) -> str:
        return self.sign if self.holds else _CONTRARY[self.sign]

    def amount(self, side: Formula) -> Phrase:
        """A step's value is rounded as the step showed it."""
        if isinstance(side, Symbol):
            return self.reader.with_unit(side.value if side.figures is None else side.figures)
        return self.reader.phrase(side.value)

    def show(self, say: Say) -> str:
        """For a line of text: `Nmin = 29 мкм ≥ Nрасч = 23,5 мкм`."""
        left, right = (
            say(self.amount(side)) if is_literal(side) else f"{say(side)} = {say(self.amount(side))}"
            for side in (self.left, self.right)
        )
        return f"{left} {self.found_sign} {right}"


def is_literal(formula: Formula) -> bool:
    return isinstance(formula, Symbol) and isinstance(formula.name, Decimal)


@dataclass(frozen=True)
class Condition:
    """What a choice must satisfy. `text` leads up to it, and its attribute `.met` or `.unmet` follows."""

    text: Text
    comparisons: Sequence[Comparison]

    @property
    def verdict(self) -> Text:
        return self.text.attribute("met" if all(one.holds for one in self.comparisons) else "unmet")


@dataclass(frozen=True)
class Grid:
    """A table for the page. A head may be `(title, heads below it)`, and a row of one cell is a subheading.

    A cell's lines stand one above the other.
    """

    caption: Phrase
    header: Sequence[Head]
    rows: Sequence[Sequence[Phrase]]


@dataclass(frozen=True)
class Name:
    """A table's cell that is a symbol, and is set as in a formula."""

    symbol: Phrase

    def show(self, say: Say) -> str:
        return say(self.symbol)


@dataclass(frozen=True)
class Quantity:
    """A line of the given data. `symbol` is empty if it has none."""

    title: Phrase
    symbol: Phrase
    value: Phrase


Passage: TypeAlias = Entry | Condition | Grid


class Account:
    """A passage is named by its step's or picture's key, or else by its message's id. `*` is a wildcard."""

    def __init__(self, solution: Solution) -> None:
        self.solution = solution
        self.given: dict[str, Quantity] = {}
        for name, given in solution.given.items():
            reader = given.input.reader
            typed = reader.exactly(given.value) if isinstance(reader, Number) else reader.phrase(given.value)
            self.given[name] = Quantity(given.input.title, given.input.symbol or "", typed)
        # Given data that need a table of their own.
        self.given_grids: list[Grid] = []
        # What is to be found, where that depends on the inputs.
        self.sought: Text | None = None
        self.passages: list[Passage] = [entry for entry in solution.entries if entry.role is not Role.PROMPT]
        # Sentences for the note's conclusion.
        self.result: list[Phrase] = []
        # What the tutor has to say to the student. It goes with the file, and not into it.
        self.asides: list[Phrase] = list(solution.notes)
        # The names of `Page.recalled` on its sheets: the bot's own process must not draw them to find out.
        self.recalled: list[str] = []
        # Symbols that only its sentences and tables have, so that these get their subscripts too.
        self.symbols: list[str] = []
        self.leads: dict[str, Text] = {}
        self._meanings: list[tuple[str, Text]] = []

    def has(self, *keys: str) -> bool:
        return all(key in self.solution.steps and self.solution.steps[key].value is not None for key in keys)

    def value(self, key: str) -> Any:
        """A step's value as the work follows it, or else an input's."""
        return (self.solution.steps.get(key) or self.solution.given[key]).value

    def shown(self, key: str) -> Phrase:
        """The same in words, with its unit."""
        if worked := self.solution.steps.get(key):
            return worked.step.reader.phrase(worked.value)
        return self.given[key].value

    def symbol(self, key: str) -> Symbol:
        """The same for a formula."""
        if key not in self.solution.steps:
            return Symbol(self.given[key].symbol, self.value(key))
        worked = next(iter(self.find(key, Worked)), self.solution.steps[key])
        assert isinstance(worked.step.reader, Number)
        return Symbol(worked.step.name, worked.value, worked.step.reader.figures(worked.value))

    def find(self, name: str, kind: type[P]) -> list[P]:
        return [one for one in self.passages if isinstance(one, kind) and fnmatchcase(name_of(one), name)]

    def take(self, *names: str) -> list[Passage]:
        """Those passages, which are left out unless they are put back."""
        taken = [self.passages[index] for index in self._places(*names)]
        self.passages = [one for one in self.passages if not any(one is other for other in taken)]
        return taken

    def before(self, name: str, *passages: Passage | Text) -> None:
        """Before the first of that name, if there is one. A bare text is a paragraph."""
        if places := self._places(name):
            self._insert(places[0], passages)

    def after(self, name: str, *passages: Passage | Text) -> None:
        """After the last of that name, if there is one."""
        if places := self._places(name):
            self._insert(places[-1] + 1, passages)

    def instead(self, name: str, *passages: Passage | Text) -> None:
        """In place of all of that name, where the first stood."""
        if places := self._places(name):
            self.take(name)
            self._insert(places[0], passages)

    def begin(self, *passages: Passage | Text) -> None:
        self._insert(0, passages)

    def end(self, *passages: Passage | Text) -> None:
        self._insert(len(self.passages), passages)

    def swap(self, passage: Passage, *passages: Passage | Text) -> None:
        index = next(index for index, one in enumerate(self.passages) if one is passage)
        del self.passages[index]
        self._insert(index, passages)

    def rename(self, name: str, symbol: Phrase) -> None:
        """Give steps another symbol. No later formula may use their own."""
        for worked in self.find(name, Worked):
            self.swap(worked, replace(worked, step=replace(worked.step, symbol=symbol)))

    def lead(self, name: str, words: Text) -> None:
        """These steps' formulas stand under one sentence, which begins with these words."""
        self.leads |= dict.fromkeys((worked.step.key for worked in self.find(name, Worked)), words)

    def set_aside(self, *names: str) -> None:
        """These remarks are the tutor's."""
        self.asides += [one.text for one in self.take(*names) if isinstance(one, Remark)]

    def explain(self, pattern: str, meaning: Text) -> None:
        """What the symbols that match a regular expression stand for, with their unit.

        An input or an earlier step explains itself. Later meanings overrule earlier ones.
        """
        self._meanings.insert(0, (pattern, meaning))

    def meaning(self, symbol: str) -> Text | None:
        return next((text for pattern, text in self._meanings if re.fullmatch(pattern, symbol)), None)

    def _places(self, *names: str) -> list[int]:
        own = map(name_of, self.passages)
        return [index for index, one in enumerate(own) if any(fnmatchcase(one, name) for name in names)]

    def _insert(self, index: int, passages: Sequence[Passage | Text]) -> None:
        self.passages[index:index] = [Remark(one) if isinstance(one, Text) else one for one in passages]


def name_of(passage: Passage) -> str:
    if isinstance(passage, Worked):
        return passage.step.key
    if isinstance(passage, Picture):
        return passage.key
    text = passage.caption if isinstance(passage, Table | Grid) else passage.text
    return text.key if isinstance(text, Text) else ""


def worked_out(title: Text, symbol: Phrase, formula: Formula, reader: Number) -> Worked[Decimal]:
    """A step that only the note has."""
    return Worked(Step(title.key, title, reader, formula, symbol=symbol), formula.value, answered=False)
