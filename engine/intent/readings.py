"""What a subject makes of a sentence. Its `jobs` declares JOBS, and each is tried on every sentence."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby

from engine.intent.request import Request
from engine.model.readers import Number
from engine.model.sheet import Solution
from engine.model.task import Inputs, Task
from engine.text import Phrase, Text, joined, listed

_STOP = re.compile("[.,;] ")


@dataclass(frozen=True)
class Reading:
    """`about` says how the sentence was read. With nothing more than inputs, the task's summary answers it,
    once any missing input has been asked for."""

    about: Phrase
    task: str
    inputs: Inputs = field(default_factory=dict)
    # The part of the solution that was asked for.
    answer: Callable[[Solution], Sequence[Phrase]] | None = None
    # An answer that needs no solution. Any inputs are then where the task's own calculation would begin.
    lines: Sequence[Phrase] = ()
    # A question, whose answer will be added to the sentence.
    lacks: Text | None = None
    # The id of the table that the answer comes from.
    table: str | None = None
    # Further parts of the same problem, each answered in its turn.
    then: Sequence["Reading"] = ()
    # The words and figures that it takes no account of. The reader fills it in.
    left_out: Sequence[str] = ()
    # Values that were asked for, and that the task's answer lacks. The reader adds those that are steps.
    also: Sequence[Phrase] = ()


# It may raise Refusal, once it is sure that the sentence is its own.
Job = Callable[[Request], Reading | None]


def written(values: Mapping[str, Decimal | str | None]) -> dict[str, str]:
    """As inputs, without those that were not found."""
    return {
        name: f"{value.normalize():f}" if isinstance(value, Decimal) else value
        for name, value in values.items()
        if value is not None
    }


def numbers_for(request: Request, task: Task, **cues: str) -> dict[str, str]:
    """A task's numbers: by their symbols, then by their cues, then by a unit that only one of them has."""
    readers = {one.name: one.reader for one in task.inputs if isinstance(one.reader, Number)}
    found: dict[str, Decimal | None] = {}
    for wanted in task.inputs:
        if reader := readers.get(wanted.name):
            symbol = wanted.symbol if isinstance(wanted.symbol, str) else wanted.name
            value = request.named(symbol, reader.unit)
            found[wanted.name] = request.named(wanted.name, reader.unit) if value is None else value
    for name, cue in cues.items():
        if found[name] is None:
            found[name] = request.beside(cue, unit=readers[name].unit)
    for figure in request.figures():
        alike = [
            name for name, one in readers.items() if one.unit and figure.unit and figure.may_be(one.unit)
        ]
        if len(alike) == 1 and found[alike[0]] is None:
            found[alike[0]] = request.take_figure(figure, readers[alike[0]].unit)
    return written(found)


def by_side(request: Request, pattern: str) -> dict[str, re.Match[str]]:
    """What is said of the shaft and of the hole, by the word for a part in each match's clause.

    One match with no such word, or with both, is said of both.
    """
    found = list(re.finditer(rf"(?<!\w)(?:{pattern})(?!\w|[.,][0-9])", request.free))
    sides: dict[str, re.Match[str]] = {}
    for place, match in enumerate(found):
        start = found[place - 1].end() if place else 0
        start = max((one.end() for one in _STOP.finditer(request.text, start, match.start())), default=start)
        words = [(side, one) for side in ("shaft", "hole") for one in request.places(side)]
        own = [side for side, one in words if start <= one.start < match.end()]
        own = own or [side for side, one in words if one.start == match.end() + 1]
        if len(found) == 1:
            own = own or ["shaft", "hole"]
        if not own or sides.keys() & own:
            return {}
        sides |= dict.fromkeys(own, match)
    for match in found:
        request.blank(*match.span())
    return sides


def roughnesses(request: Request) -> dict[str, str]:
    """Rz of the shaft and of the hole, as the calculated fits take them."""
    height = r"(?P<it>[0-9]+(?:[.,][0-9]+)?)(?: ?(?:мкм|[uμ]m))?"
    found = {}
    for name, marks in (("rz1", "d1"), ("rz2", "D2")):
        if match := request.take(f"R[zZ][{marks}] ?= ?{height}"):
            found[name] = match["it"]
    sides = by_side(request, rf"R[zZ](?: [^\W\d]{{3,}})? ?=? ?{height}")
    found |= {"rz1" if side == "shaft" else "rz2": match["it"] for side, match in sides.items()}
    if found:
        request.says("task-roughness")
    return found


def values_of(solution: Solution, keys: Iterable[str]) -> list[Phrase]:
    """Those of these steps that the solution has, as a line for each unit: `ES = +25; EI = 0 µm`."""
    found = [solution.steps[key] for key in dict.fromkeys(keys) if key in solution.steps]
    lines: list[Phrase] = []
    for unit, group in groupby(found, lambda one: getattr(one.step.reader, "unit", None)):
        pairs = [
            joined(one.step.name, "\u00a0=\u00a0", one.step.reader.figures(one.value))
            if isinstance(one.step.reader, Number) and one.step.name
            else joined(one.step.title, ": ", one.step.reader.phrase(one.value))
            for one in group
        ]
        lines.append(joined(listed(pairs, "; "), *(("\u00a0", unit) if unit else ())))
    return lines
