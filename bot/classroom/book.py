"""The gradebook: where each student stands in each item. Screens, reminders and exports all read this."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from bot.classroom.standing import Standing, Total
from bot.classroom.wording import name_of, title
from bot.storage import assignments, quiz, students, works
from bot.storage.assignments import Assignment, Item, Mode
from bot.storage.database import Transaction
from bot.storage.groups import Group
from bot.storage.items import TOTAL, is_task, sitting_of, task_of
from bot.storage.quiz import Defence
from bot.storage.students import Student
from bot.storage.works import Work
from engine.tasks import all_tasks, task_ids
from engine.text import Phrase, Text, joined


@dataclass(frozen=True)
class Book:
    group: Group
    now: datetime
    students: list[Student]
    assignments: list[Assignment]
    extensions: dict[tuple[int, int], datetime]
    works: dict[tuple[int, str], Work]

    @classmethod
    async def of(cls, tx: Transaction, group: Group, now: datetime, only: Student | None = None) -> "Book":
        listed = [only] if only else await students.of_group(tx, group)
        given = await assignments.of_group(tx, group)
        return cls(
            group,
            now,
            listed,
            [one for one in given if only is None or one.is_for(only.id)],
            await assignments.extensions(tx, group),
            {(work.student_id, work.key): work for work in await works.of_students(tx, listed)},
        )

    @cached_property
    def _items(self) -> dict[str, tuple[Assignment, Item]]:
        return {item.key: (one, item) for one in self.assignments for item in one.items}

    @cached_property
    def assigned(self) -> list[str]:
        """The items' keys, without any task that this release no longer has."""
        return [key for key in self._items if not is_task(key) or task_of(key) in task_ids()]

    @cached_property
    def keys(self) -> list[str]:
        """Those assigned, and then those that somebody has worked unasked."""
        begun = {work.key for work in self.works.values() if work.started_at or work.override is not None}
        order = {task.id: place for place, task in enumerate(all_tasks())}
        begun = {key for key in begun if task_of(key) != TOTAL}
        known = [key for key in begun if not is_task(key) or task_of(key) in order]
        unasked = sorted(known, key=lambda key: (order.get(task_of(key), len(order)), key))
        return list(dict.fromkeys(self.assigned + unasked))

    def title(self, key: str) -> Phrase:
        """It tells a task that is set again from its first setting."""
        assignment = self._items[key][0] if key in self._items else None
        if whole := self.totalled(key):
            return Text("column-total", of=name_of(whole))
        if assignment and not is_task(key):
            return name_of(assignment)
        if assignment and assignment.name and sitting_of(key) > 1:
            return joined(assignment.name, ": ", title(task_of(key)))
        return title(key)

    async def defences(self, tx: Transaction) -> dict[tuple[int, str], Defence]:
        """By student and item. They change no grade."""
        cells = {work.attempt_id: cell for cell, work in self.works.items() if work.attempt_id}
        kept = {cell: work.kept_defence for cell, work in self.works.items() if work.kept_defence}
        return kept | {cells[key]: defence for key, defence in (await quiz.defences(tx, cells)).items()}

    def students_of(self, assignment: Assignment) -> list[Student]:
        return [student for student in self.students if assignment.is_for(student.id)]

    def deadline(self, assignment: Assignment, student: Student, item: Item | None = None) -> datetime | None:
        """The item's own or else the assignment's, unless the student's extension is later."""
        common = (item and item.deadline) or assignment.deadline
        return common and max(common, self.extensions.get((assignment.id, student.id), common))

    def standing(self, student: Student, key: str) -> Standing:
        work, assignment, deadline = self.works.get((student.id, key)), None, None
        if key in self._items and self._items[key][0].is_for(student.id):
            assignment, item = self._items[key]
            deadline = self.deadline(assignment, student, item)
            if deadline and work and work.deadline:
                # Finished work with a date of its own is out of an extension's reach.
                common = item.deadline or assignment.deadline or deadline
                deadline = max(work.deadline, common if work.finished_at or work.solved_at else deadline)
        return Standing(key, work, assignment, deadline, self.group.grading, self.now)

    def standings(self, student: Student) -> list[Standing]:
        """In all that is assigned to them."""
        found = (self.standing(student, key) for key in self.assigned)
        return [standing for standing in found if standing.assignment]

    def left_to_do(self, assignment: Assignment, student: Student) -> list[Standing]:
        found = (self.standing(student, key) for key in assignment.keys)
        return [standing for standing in found if standing.assignment and standing.grade is None]

    def total(self, assignment: Assignment, student: Student) -> Total:
        found = [(self.standing(student, item.key), item.weight) for item in assignment.items]
        return Total.of(found, self.standing(student, assignment.total_key))

    def totalled(self, key: str) -> Assignment | None:
        """The assignment whose total this key names."""
        return next((one for one in self.assignments if one.total_key == key and one.items[1:]), None)

    def status(self, student: Student, key: str) -> Phrase:
        whole = self.totalled(key)
        return self.total(whole, student).status() if whole else self.standing(student, key).status()

    def outcome(self, assignment: Assignment, student: Student) -> Phrase:
        """An assignment's total, or the standing in its one item."""
        if len(assignment.items) > 1:
            return self.total(assignment, student).status()
        return self.standing(student, assignment.keys[0]).status()

    def done(self, student: Student) -> tuple[int, int]:
        """How many items they have passed, of those that they can have."""
        due = [one for one in self.standings(student) if one.mode is not Mode.NOTED and not one.is_coming]
        return sum(one.is_passed for one in due), len(due)


async def book_of(tx: Transaction, student: Student, now: datetime) -> Book:
    return await Book.of(tx, student.group, now, student)


async def standing_of(tx: Transaction, student: Student, key: str, now: datetime) -> Standing:
    return (await book_of(tx, student, now)).standing(student, key)
