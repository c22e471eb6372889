"""The task that a problem belongs to, when no job can read it."""

from collections import Counter

from engine.handbook.contents import COMMON_SUBJECT, SUBJECT_OF_TERM, TERMS
from engine.intent.questions import is_a_problem
from engine.intent.readings import Reading
from engine.intent.request import Request
from engine.subjects import subject_of
from engine.tasks import all_tasks

# With so many figures, even talk is a problem.
_FIGURES_IN_TALK = 4
# Every subject speaks of sizes and fits, so their words count for little.
_WEIGHTS = {"task": 8, "term": 4, "cue": 3}
# No suggestion is better than a wrong one, so the best must have so many times the next one's votes.
_LEAD = 1.25
_MOST_LEFT_OUT = 3


def task_of(request: Request) -> str | None:
    """The one that its words point to most. None if it is no problem, or points to none plainly."""
    if request.figures_left < (1 if is_a_problem(request) else _FIGURES_IN_TALK):
        return None
    tasks = {task.id for task in all_tasks()}
    votes: Counter[str] = Counter()
    for mention in request.mentions:
        for kind, _, name in sorted(one.partition("-") for one in mention.meanings):
            if kind == "term":
                is_common = SUBJECT_OF_TERM[name] == COMMON_SUBJECT
                name = TERMS[name].topic if TERMS[name].topic in tasks else "fit" if is_common else ""
            words = len(request.text[mention.start : mention.end].split())
            if kind == "cue":
                # A subject's cues bear its task's name, and one of a single word may be any subject's.
                name = name.partition("-")[0] if words > 1 and name.partition("-")[0] in tasks else ""
            if kind in ("task", "term", "cue") and name:
                votes[name] += words * (1 if subject_of(name) == COMMON_SUBJECT else _WEIGHTS[kind])
    (best, most), (_, second), *_ = [*votes.most_common(2), ("", 0), ("", 0)]
    # One word may be chance, as "select" is no selective assembly.
    return best if most > max(_LEAD * second, _WEIGHTS["task"]) else None


def is_near(reading: Reading, task: str) -> bool:
    is_alike = subject_of(reading.task) == subject_of(task)
    return len(reading.left_out) <= (_MOST_LEFT_OUT if is_alike else 1)
