"""Checked work as it is handed in: the student's choices and roundings, and no figure that was only near.

A margin accepts 21.8 for 21.7, but on paper that is a slip of arithmetic.
"""

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any

from engine.errors import Refusal
from engine.model.entries import Step, Worked
from engine.model.marking import accept
from engine.model.readers import Number
from engine.model.sheet import Solution
from engine.model.task import Inputs, Task
from engine.text import rounded, significant

_AS_NEAR = Decimal("0.01")


def fair_copy(task: Task, inputs: Inputs, answers: Mapping[str, str]) -> Solution:
    """Of the workings that bear out every choice and verdict, the one that stays nearest to the answers.

    Of those that are about as near, it is the one that alters the fewest.

    If there is none, the work stands as it was accepted.
    """
    own = task.work(inputs, answers)
    if not _first_stray(own, answers):
        return own
    workings = (answers, {key: text for key, text in answers.items() if not _is_computed(own, key)})
    copies = []
    with suppress(Refusal):
        for kept in workings:
            copies.append(_without_strays(task, inputs, dict(kept)))
        if all(_conclusions(copy) != _conclusions(own) for copy in copies):
            copies.append(task.work(inputs, workings[-1] | _other_ways(own, copies[-1])))
    faithful = [copy for copy in copies if _conclusions(copy) == _conclusions(own)]
    moved = [sum(_moved(*pair) for pair in altered(own, copy)) for copy in faithful]
    near = (copy for copy, far in zip(faithful, moved, strict=True) if far <= min(moved) + _AS_NEAR)
    return min(near, key=lambda copy: len(altered(own, copy)), default=own)


def altered(own: Solution, copy: Solution) -> list[tuple[Worked[Any], Worked[Any]]]:
    """The answers that read otherwise in the copy, each with what stands for it."""
    return [
        (worked, other)
        for key, worked in own.steps.items()
        if worked.answered
        and (other := copy.steps[key]).step.reader.phrase(other.value)
        != other.step.reader.phrase(worked.value)
    ]


def _moved(answer: Worked[Any], other: Worked[Any]) -> Decimal:
    """As a share of the larger figure. Any other change counts whole."""
    if not (isinstance(answer.value, Decimal) and isinstance(other.value, Decimal)):
        return Decimal(1)
    return abs(answer.value - other.value) / (max(abs(answer.value), abs(other.value)) or 1)


def _without_strays(task: Task, inputs: Inputs, answers: dict[str, str]) -> Solution:
    """One at a time, since each changes what the later ones should be."""
    while key := _first_stray(solution := task.work(inputs, answers), answers):
        del answers[key]
    return solution


def _first_stray(solution: Solution, answers: Mapping[str, str]) -> str | None:
    return next((key for key, worked in solution.steps.items() if key in answers and _is_stray(worked)), None)


def _other_ways(own: Solution, exact: Solution) -> dict[str, str]:
    """The exact values of the other manuals' formulas that the student went by."""
    ways = {
        key: found.why.key
        for key, worked in own.steps.items()
        if _is_computed(own, key) and (found := accept(worked.step, worked.value)) and found.why
    }
    return {
        key: worked.step.reader.write(significant(other.value, 9))
        for key, worked in exact.steps.items()
        for other in (worked.step.also() if key in ways else ())
        if other.why.key == ways[key]
    }


def _is_computed(solution: Solution, key: str) -> bool:
    return key in solution.steps and _has_margin(solution.steps[key].step)


def _has_margin(step: Step[Any]) -> bool:
    return isinstance(step.reader, Number) and step.reader.is_approximate and not step.takes_input


def _is_stray(worked: Worked[Any]) -> bool:
    """Whether a figure does not follow from the lines before it. One from the person's handbook need not."""
    step = worked.step
    if worked.is_ours or step.takes_input or not step.reader.is_measure:
        return False
    return not accept(step, worked.value) or (_has_margin(step) and not _is_rounding(step, worked.value))


def _is_rounding(step: Step[Decimal], value: Decimal) -> bool:
    """Of the value as it is printed, too: 21 is a rounding of 21.46, but does not read as one of 21.5."""
    assert isinstance(step.reader, Number)
    if step.reader.phrase(value) == step.reader.phrase(step.right):
        return True
    places = -int(value.normalize().as_tuple().exponent)
    return value == rounded(step.right, places) == rounded(step.reader.figures(step.right).value, places)


def _conclusions(solution: Solution) -> dict[str, object]:
    """Its steps, with each choice and verdict and whether the figures before it bear it out."""
    decided = {
        key: one.step.reader.is_measure or (one.value, accept(one.step, one.value) is not None)
        for key, one in solution.steps.items()
    }
    return decided | {key: value for key, value in solution.outputs.items() if isinstance(value, bool)}
