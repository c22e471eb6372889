"""Where a student stands in one item, and in a whole assignment."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from bot.classroom import grades
from bot.classroom.grades import Entered, Mark
from bot.storage.assignments import Assignment, Mode
from bot.storage.groups import Grading, Scale
from bot.storage.items import OWN, QUIZ, task_of
from bot.storage.works import Work
from engine.model.progress import FULL_CREDIT
from engine.text import Phrase, Text, listed, rounded, trimmed

# Stored before a note, so that «5» in a column of attendance is never taken for a grade.
NOTE = "'"


@dataclass(frozen=True)
class Standing:
    key: str
    work: Work | None
    # None where it is not assigned to this student.
    assignment: Assignment | None
    # With the student's extension, if any.
    deadline: datetime | None
    grading: Grading
    now: datetime

    @property
    def mode(self) -> Mode | None:
        return self.assignment.mode if self.assignment else None

    @property
    def is_guided(self) -> bool:
        return self.mode is Mode.GUIDED

    @property
    def is_timed(self) -> bool:
        return self.assignment is not None and self.assignment.is_timed

    @property
    def is_coming(self) -> bool:
        return self.assignment is not None and not self.assignment.is_open(self.now)

    @property
    def is_closed(self) -> bool:
        return self.is_timed and self.deadline is not None and self.now > self.deadline

    @property
    def is_open(self) -> bool:
        """Whether it is assigned work that the student can do now, and that has no grade yet."""
        is_theirs = self.assignment is not None and not self.assignment.is_own_column
        return is_theirs and self.grade is None and not (self.is_coming or self.is_closed)

    @property
    def done_at(self) -> datetime | None:
        """The date of the message that finished it."""
        if self.work is None:
            return None
        ends = [self.work.finished_at, self.work.solved_at if self.is_guided else None]
        return min(filter(None, ends), default=None)

    @property
    def is_cut_short(self) -> bool:
        """Begun, and not to be finished: its time is over, or it is a quiz whose answers were erased."""
        if self.work is None or self.work.started_at is None or self.done_at:
            return False
        return self.is_closed or (self.work.is_erased and task_of(self.key) == QUIZ)

    @property
    def score(self) -> int | None:
        """The bot's, before any penalty. Guided work is done or not done, so it earns the full grade."""
        if self.work is None or not (self.done_at or self.is_cut_short):
            return None
        return FULL_CREDIT if self.is_guided else self.work.earned

    @property
    def note(self) -> str | None:
        """What stands in a column of notes, which a student may have brought from another group."""
        text = self.work.override if self.work else None
        return text[1:] if text and text.startswith(NOTE) else None

    @property
    def entered(self) -> Entered | None:
        """The teacher's own grade."""
        text = self.work.override if self.work else None
        return None if text is None or text.startswith(NOTE) else grades.from_stored(text)

    @property
    def is_overridden(self) -> bool:
        """Whether the teacher's grade stands in place of the bot's."""
        return self.entered is not None and self.score is not None

    @property
    def word(self) -> Mark | None:
        """A verdict that is no grade: the teacher's, or guided work among five-point marks."""
        if (entered := self.entered) is not None:
            return entered if isinstance(entered, Mark) and entered in grades.WORDS else None
        return (
            Mark.PASS
            if self.is_guided and self.done_at and not self.penalty and self.grading.scale is Scale.FIVE
            else None
        )

    @property
    def is_late(self) -> bool:
        return not self.is_timed and bool(self.deadline and self.done_at and self.done_at > self.deadline)

    @property
    def penalty(self) -> int:
        if not (self.is_late and self.deadline and self.done_at) or self.entered is not None:
            return 0
        return min(grades.penalty(self.done_at - self.deadline, self.grading), self.score or 0)

    @property
    def grade(self) -> Decimal | None:
        """In points of 100."""
        if (entered := self.entered) is not None:
            return grades.points_of(entered, self.grading)
        return None if (score := self.score) is None else Decimal(score - self.penalty)

    @property
    def is_passed(self) -> bool:
        return (grade := self.grade) is not None and grades.is_pass(grade, self.grading)

    @property
    def is_started(self) -> bool:
        return self.grade is not None or bool(self.work and self.work.started_at)

    @property
    def is_overdue(self) -> bool:
        return self.grade is None and self.deadline is not None and self.now > self.deadline

    @property
    def is_calculated(self) -> bool:
        """Whether the student had the solution of checked work before they finished it."""
        work = self.work
        return bool(
            work and work.solved_at and not self.is_guided and work.solved_at < (work.finished_at or self.now)
        )

    def status(self, with_grade: bool = True) -> Phrase:
        remarks = [Text("standing-late")] if self.is_late else []
        remarks += [Text("standing-penalty", points=self.penalty)] if self.penalty else []
        remarks += [Text("standing-cut-short")] if self.is_cut_short else []
        remarks += [Text("standing-overdue")] if self.is_overdue else []
        return listed([self._state(with_grade), *remarks])

    def _state(self, with_grade: bool) -> Phrase:
        if (grade := self.grade) is None:
            if self.work and self.work.is_erased:
                return Text("standing-erased")
            if self.work and self.is_started:
                return Text("standing-started", done=self.work.steps_done, total=self.work.steps_total)
            return (self.note or "—") if task_of(self.key) == OWN else Text("standing-not-started")
        if not with_grade:
            shown = Text("mark-pass" if self.is_passed else "mark-fail")
        elif word := self.word:
            shown = Text(
                "grade-passed" if self.is_passed else "grade-failed", grade=Text(f"mark-{word}"), scale="pass"
            )
        elif self.is_guided and self.entered is None and not self.penalty:
            shown = Text("grade-passed", grade=Text("mark-pass"))
        else:
            shown = grades.verdict(grade, self.grading, with_points=not isinstance(self.entered, Mark))
        return Text("standing-overridden", grade=shown) if self.is_overridden else shown


@dataclass(frozen=True)
class Total:
    """Over an assignment's items, by their weights. One without a grade counts as nothing."""

    points: Decimal
    passed: int
    count: int
    # Every item has a grade or is overdue. Only then is the total a mark.
    is_final: bool
    grading: Grading
    # It comes of the teacher's marks, so its points are only nominal.
    is_mark: bool = False
    is_overridden: bool = False
    word: Mark | None = None

    @classmethod
    def of(cls, items: Sequence[tuple[Standing, Decimal]], own: Standing) -> "Total":
        """`own` is the cell in which the teacher may set it."""
        grading, counted = own.grading, [(one, weight) for one, weight in items if weight]
        passed, count = sum(one.is_passed for one, _ in counted), len(counted)
        if own.grade is not None:
            return cls(own.grade, passed, count, True, grading, isinstance(own.entered, Mark), True, own.word)
        is_final = all(one.grade is not None or one.is_overdue for one, _ in counted)
        # A bare pass says nothing of how good the work is.
        graded = [pair for pair in counted if pair[0].word is not Mark.PASS or grading.scale is Scale.PASS]
        if not graded:
            return cls(Decimal(grading.pass_mark), passed, count, True, grading, word=Mark.PASS)
        digits: dict[object, int] = {mark: digit for digit, mark in grades.DIGITS.items()}
        whole = sum(weight for _, weight in graded)
        if all(one.entered in digits for one, _ in graded):
            mean = sum((digits[one.entered] * weight for one, weight in graded), Decimal()) / whole
            return cls(
                grades.points_of(grades.DIGITS[int(rounded(mean, 0))], grading),
                passed,
                count,
                True,
                grading,
                True,
            )
        earned = sum(((one.grade or 0) * weight for one, weight in graded), Decimal())
        return cls(trimmed(rounded(earned / whole, 1)), passed, count, is_final, grading)

    @property
    def is_passed(self) -> bool:
        return self.is_final and grades.is_pass(self.points, self.grading)

    def status(self) -> Text:
        so_far = Text("total-so-far", points=self.points)
        grade = grades.verdict(self.points, self.grading, not self.is_mark) if self.is_final else so_far
        grade = Text(f"mark-{self.word}") if self.word else grade
        grade = Text("standing-overridden", grade=grade) if self.is_overridden else grade
        return Text("total-status", grade=grade, done=self.passed, total=self.count)
