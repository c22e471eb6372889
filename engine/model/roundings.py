"""Going on with an accepted answer: which roundings are followed, and where a failed check sends the work."""

from dataclasses import replace
from typing import Any

from engine.errors import Refusal
from engine.model.entries import Setback, Step, Worked
from engine.model.marking import Acceptance
from engine.model.plan import Plan
from engine.model.readers import Number
from engine.model.sheet import Solution
from engine.text import Text


def take(plan: Plan, step: Step[Any], acceptance: Acceptance) -> tuple[Text | None, Setback | None]:
    """Go on with an answer. Returns the note on it, and the setback if a check has failed."""
    progress, value, why = plan.progress, acceptance.value, acceptance.why
    was_current = plan.step().key == step.key
    if step.kept_exact and step.reader.phrase(value) != (exact := step.reader.phrase(step.right)):
        progress.set_aside[step.key] = step.reader.write(value)
        if not step.reader.reads_alike(value, step.right):
            why = Text("answer-kept-exact", value=exact)
        value = step.right
    # Worked first: a value that later steps refuse must leave the progress as it was.
    answers, solution = _reworked(plan, step, value)
    if step.reader.is_approximate and not why and _verdicts(solution) != _verdicts(plan.solution):
        progress.set_aside[step.key] = step.reader.write(value)
        value = plan.solution.steps[step.key].value
        why = Text("answer-near-bound", value=step.reader.phrase(value))
        answers, solution = _reworked(plan, step, value)
    if _is_computed(step) and (progress.rounded or value != step.right):
        progress.rounded.append(step.key)
    plan.follow(solution)
    question = plan.question_of(step)
    setback = (
        next(filter(None, (one.step.setback for one in question.members)), None)
        if not question.open
        else None
    )
    if setback:
        if setback.to in answers:
            progress.rejected.setdefault(setback.to, []).append(answers[setback.to])
        keys = list(solution.steps)
        answers = {key: answers[key] for key in keys[: keys.index(setback.to)] if key in answers}
        plan.follow(plan.task.work(plan.inputs, answers))
    progress.rounded = [key for key in progress.rounded if key in answers]
    progress.answers, progress.rungs_shown = answers, 0 if was_current else progress.rungs_shown
    return why, setback


def _reworked(plan: Plan, step: Step[Any], value: Any) -> tuple[dict[str, str], Solution]:
    """The usual answer is the value that the plan already follows, and changes nothing after it."""
    answers = plan.progress.answers | {step.key: step.reader.write(value)}
    worked = plan.solution.steps[step.key]
    if step.answer is None or step.reader.read(answers[step.key]) != worked.value:
        return answers, plan.task.work(plan.inputs, answers)
    answered = Worked(worked.step, worked.value, answered=True)
    entries = [answered if entry is worked else entry for entry in plan.solution.entries]
    return answers, replace(plan.solution, steps=plan.solution.steps | {step.key: answered}, entries=entries)


def _is_computed(step: Step[Any]) -> bool:
    return isinstance(step.reader, Number) and not step.judge and not step.unverified


def _verdicts(solution: Solution) -> dict[str, Any]:
    """What a solution decides, as against what it measures."""
    steps = (one.step for one in solution.steps.values())
    decided = {
        step.key: (step.right, step.judge and [bool(step.judge(one)) for one in step.reader.options()])
        for step in steps
        if not step.reader.is_measure
    }
    return decided | {key: value for key, value in solution.outputs.items() if isinstance(value, bool)}


class Unrounded:
    """The plan as it would be had the student rounded nothing."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        # The last working with exact numbers, and the choices that it followed.
        self._exact: tuple[dict[str, str], Solution] | None = None

    def step(self, step: Step[Any]) -> Step[Any] | None:
        """The same step, worked from the student's choices but with exact numbers."""
        plan, progress = self._plan, self._plan.progress
        if not progress.rounded:
            return None
        choices = {key: text for key, text in progress.answers.items() if key not in progress.rounded}
        if self._exact is None or self._exact[0] != choices:
            try:
                self._exact = choices, plan.task.work(plan.inputs, choices)
            except Refusal:
                return None
        worked = self._exact[1].steps.get(step.key)
        return worked.step if worked and worked.step.answer is not None else None
