"""What a task's working adds to a reading: values that are asked for by name, and tabled ones quoted."""

import re
from contextlib import suppress
from decimal import Decimal, DecimalException
from typing import Any, NamedTuple

from engine.errors import Refusal
from engine.handbook.accounts import Account
from engine.intent.readings import Reading
from engine.intent.request import Figure, Request
from engine.model.entries import Worked
from engine.model.readers import Number
from engine.model.sheet import Sheet, Solution, Stop
from engine.notation.letters import latin
from engine.notation.stems import stem
from engine.tasks import get_task
from engine.text import Phrase, Say, joined

# Stems are cut to this, so that «изношенной» meets «изношена».
_ROOT = 6
# A name that fits more steps than this says too little.
_MOST_STEPS = 6
# The few words that may name a figure.
_LEAD = re.compile(r"\b(?:\w+[ =:-]+){1,4}$")


def is_complete(reading: Reading) -> bool:
    """Whether it can be answered with no question asked."""
    if not reading.task or reading.lacks:
        return False
    try:
        return bool(reading.lines) or not get_task(reading.task).work(reading.inputs).lacking
    except Refusal:
        return False


def take_quoted(request: Request, reading: Reading, say: Say) -> None:
    """A figure that agrees with our table changes nothing. One that is worked out is never tried, or a
    student could test guesses at a locked variant."""
    sheet = Sheet(reading.inputs, {})
    # What is looked up before the first missing input counts too.
    with suppress(Refusal, Stop, DecimalException):
        get_task(reading.task).method(sheet)
    tabled = [one for one in sheet.solution.steps.values() if one.step.table or one.step.source]
    for figure in request.figures():
        lead = _LEAD.search(request.free, 0, figure.start)
        words = list(re.compile(r"\w+").finditer(request.free, *lead.span())) if lead else []
        for step in (one.step for one in tabled if _agrees(figure, one)):
            naming = [word for word in words if _roots(word[0]) & _roots(say(step.title))]
            naming += [word for word in words[-1:] if latin(word[0]) == latin(say(step.name))]
            for word in naming:
                request.blank(*word.span())
            if naming:
                request.take_figure(figure)
                break


def _agrees(figure: Figure, worked: Worked[Any]) -> bool:
    reader = worked.step.reader
    if not (isinstance(reader, Number) and isinstance(worked.value, Decimal) and figure.may_be(reader.unit)):
        return False
    # A table's figure may be quoted to fewer places, though not to fewer than two.
    amount = figure.amount(reader.unit)
    places = max(2, -int(amount.as_tuple().exponent))
    return abs(amount - worked.value) * 2 <= Decimal(10) ** -places


def asked_values(account: Account, reading: Reading, say: Say) -> list[Phrase]:
    """Those that the answer would not show. The words that name them are thereby accounted for."""
    unheeded = [word.start() for word in account.unheeded]
    if not (account.wanted and reading.task and reading.inputs) or reading.lines or reading.lacks:
        return []
    try:
        solution = get_task(reading.task).work(reading.inputs)
    except Refusal:
        return []
    if solution.lacking:
        return []
    steps = [_Named.of(one, say) for one in solution.steps.values() if not one.step.aside]
    keys: list[str] = []
    for wanted in account.wanted:
        words = account.content(wanted.start, wanted.named)
        name = _roots(" ".join(one[0] for one in words))
        whole = _roots(account.request.text[wanted.start : wanted.end])
        is_heard = not any(word.start() in unheeded for word in words)
        scores = {one.key: one.score(name, whole, is_heard) for one in steps}
        best = [key for key in scores if scores[key] == max(scores.values()) > 0]
        if 0 < len(best) <= _MOST_STEPS:
            keys += best
            account.answered.update(one.start() for one in words)
    return _not_shown(solution, reading, keys, say)


class _Named(NamedTuple):
    """A step by the roots of its title, and of that title's first word."""

    key: str
    roots: set[str]
    head: set[str]
    is_number: bool

    @classmethod
    def of(cls, worked: Worked[Any], say: Say) -> "_Named":
        step, title = worked.step, say(worked.step.title)
        roots = _roots(f"{title} {say(step.name)}")
        return cls(step.key, roots, _roots(title.partition(" ")[0]), isinstance(step.reader, Number))

    def score(self, name: set[str], whole: set[str], is_heard: bool) -> int:
        """How much of the question its title holds, if it holds all of what is asked for."""
        held = len(self.roots & whole) if name and name <= self.roots else 0
        # A job has answered what it heard, and «группа зазора» is no clearance.
        if is_heard or not self.is_number:
            return held if self.head <= whole and held > is_heard else 0
        return held


def _not_shown(solution: Solution, reading: Reading, keys: list[str], say: Say) -> list[Phrase]:
    if not keys:
        return []
    shown = " ".join(map(say, reading.answer(solution) if reading.answer else solution.summary))
    lines: list[Phrase] = []
    for worked in (solution.steps[key] for key in dict.fromkeys(keys)):
        step = worked.step
        if not isinstance(step.reader, Number):
            continue
        if not re.search(rf"(?<![0-9.,]){re.escape(say(step.reader.figures(worked.value)))}(?![0-9])", shown):
            name = (step.name, "\u00a0=\u00a0") if step.name else ()
            lines.append(joined(step.title, ": ", *name, step.reader.phrase(worked.value)))
    return lines


def _roots(text: str) -> set[str]:
    return {stem(word)[:_ROOT] for word in re.findall(r"\b(?!(?:the|for|and|для|при)\b)[^\W\d]{3,}", text)}
