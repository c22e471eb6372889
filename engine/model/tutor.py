"""Checked work: takes a student's answers one question at a time."""

from decimal import Decimal
from typing import Any

from engine.model import rungs
from engine.model.entries import Entry, Picture, Step, Worked
from engine.model.lots import lot
from engine.model.marker import Marker
from engine.model.marking import Mark
from engine.model.plan import Plan
from engine.model.progress import Progress, Rung
from engine.model.questions import Question
from engine.model.readers import YesNo
from engine.model.roundings import Unrounded
from engine.model.sharing import mark_message
from engine.model.sheet import Solution
from engine.model.task import Inputs, Task
from engine.text import Say, rounded


class Tutor:
    """Changes `progress` in place. The plan is worked out afresh after each accepted answer."""

    def __init__(
        self, task: Task, inputs: Inputs, progress: Progress | None = None, finished: bool = False
    ) -> None:
        self.task = task
        self.inputs = inputs
        self.progress = progress or Progress()
        self.finished = finished
        self._plan = Plan(task, inputs, self.progress, finished)
        self._without_roundings = Unrounded(self._plan).step
        self._marker = Marker(self._plan, self._without_roundings)

    @property
    def solution(self) -> Solution:
        return self._plan.solution

    @property
    def questions(self) -> list[Question]:
        return self._plan.questions

    @property
    def asked(self) -> list[Worked[Any]]:
        return self._plan.asked

    @property
    def current(self) -> Step[Any] | None:
        return self._plan.current

    @property
    def question(self) -> Question:
        return self._plan.question

    @property
    def questions_done(self) -> int:
        return sum(self.finished or not question.open for question in self.questions)

    @property
    def questions_total(self) -> int:
        return len(self.questions) + sum(worked.step.spare for worked in self.asked if not worked.answered)

    @property
    def score(self) -> int:
        """The mean credit of the values, in per cent. Those not yet answered count as nothing."""
        marked = [worked for worked in self.asked if worked.step.answer is not None]
        earned = sum(self.progress.credit(worked.step.key) for worked in marked if worked.answered)
        return int(rounded(Decimal(earned) / len(marked), 0)) if marked else 100

    def open_step(self, key: str) -> Step[Any] | None:
        worked = self.solution.steps.get(key)
        return worked.step if worked and worked.is_open and not self.finished else None

    def passed(self) -> list[Entry]:
        return self._plan.passed()

    def picture_in_view(self) -> Picture | None:
        return self._plan.picture_in_view()

    def options(self) -> list[Any]:
        """The values to offer for the current step. Each variant begins the row at another of them.

        Numbered ones stand in order: there it is for the task to vary which number is right.
        """
        step = self._plan.step()
        options = list(step.reader.options())
        is_numbered = all(step.reader.write(option).isdecimal() for option in options)
        if not is_numbered and not isinstance(step.reader, YesNo):
            first = lot(len(options), sorted(self.inputs.items()), step.key)
            options = options[first:] + options[:first]
        return [option for option in options if not self._plan.is_rejected(step, option)]

    def answer(self, text: str, say: Say | None = None) -> list[Mark]:
        return mark_message(self._marker, text, say)

    def mark(self, text: str, key: str | None = None) -> Mark:
        return self._marker.mark(text, key)

    def next_rung(self, say: Say) -> Rung | None:
        return rungs.next_rung(self._plan, say)

    @property
    def may_see_answer(self) -> bool:
        return rungs.may_see_answer(self._plan)

    def help(self, rung: Rung, key: str | None = None) -> Mark:
        return rungs.pay_for(self._plan, rung, key)
