"""Students' numbers in the list, the variant that a number gets in each task, and which attempt counts."""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import count

from bot.classroom.allotment import Allotment
from bot.storage import assignments, attempts, groups, students, works
from bot.storage.attempts import Purpose
from bot.storage.database import Transaction
from bot.storage.groups import Group, Numbering
from bot.storage.items import is_task, sitting_of, task_of
from bot.storage.students import Student
from engine.errors import Refusal
from engine.model.task import Task, Variant
from engine.notation.letters import clean, quoted
from engine.tasks import get_task, task_ids

MAX_STUDENTS = 1000
MAX_NUMBER = 9999


def digits_of(record_book: str) -> str:
    """A year of entry after a slash, as in 1234/2023, is no part of the number."""
    return re.sub("[^0-9]", "", re.sub(r"(?<=[0-9]{2})/20[0-9]{2}$", "", record_book))


def last_digits(record_book: str) -> int | None:
    return int(digits[-2:]) if (digits := digits_of(record_book)) else None


def free_number(taken: Collection[int], wanted: int | None = None) -> int:
    return next(number for number in count(1 if wanted is None else wanted) if number not in taken)


def number_for(group: Group, others: Sequence[Student], record_book: str) -> int:
    wanted = last_digits(record_book) if group.numbering is Numbering.RECORD_BOOK else None
    return free_number({other.number for other in others}, wanted)


def numbers(listed: Sequence[Student], numbering: Numbering) -> dict[int, int]:
    """By student id. Of two with the same last digits, the later gets the next number that nobody claims."""
    if numbering is not Numbering.RECORD_BOOK:
        ordered = listed if numbering is Numbering.ROSTER else sorted(listed, key=lambda one: one.id)
        return {student.id: number for number, student in enumerate(ordered, start=1)}
    wanted = {student.id: last_digits(student.record_book) for student in listed}
    holders: dict[int, int] = {}
    for student_id, number in wanted.items():
        if number is not None:
            holders.setdefault(number, student_id)
    for student_id, number in wanted.items():
        if number is None or holders[number] != student_id:
            holders[free_number(holders, number)] = student_id
    return {student_id: number for number, student_id in holders.items()}


async def table_of(tx: Transaction, group: Group, task: Task) -> dict[int, Variant]:
    """The variants that the group is dealt from, by number."""
    table = await groups.variants(tx, group, task.id) or task.assignable
    return {variant.number: variant for variant in sorted(table, key=lambda variant: variant.number)}


async def variant_of(tx: Transaction, student: Student, key: str) -> Variant:
    """The one that they hold in this item, or would get now. It changes nothing."""
    for work in await works.of_students(tx, [student]):
        if work.key == key:
            return work.variant
    table, allotment, seen = await _choice_for(tx, student, key)
    return table[allotment.variant(student.id, sitting_of(key), seen)]


async def spare_variant(tx: Transaction, student: Student, key: str) -> Variant:
    """For doing an item again."""
    table, allotment, seen = await _choice_for(tx, student, key)
    return table[allotment.spare(student.id, sitting_of(key), seen)]


async def _choice_for(
    tx: Transaction, student: Student, key: str
) -> tuple[dict[int, Variant], Allotment, set[int]]:
    """With the variants that the student has had, or anyone who then erased their data."""
    task = get_task(task_of(key))
    table, seen = await table_of(tx, student.group, task), await works.inputs_seen(tx, student, task.id)
    allotment = await _allotment(tx, student.group, task, table, (student.id, key))
    return table, allotment, {number for number, variant in table.items() if variant.inputs in seen}


async def _allotment(
    tx: Transaction, group: Group, task: Task, table: Collection[int], *asked: tuple[int, str]
) -> Allotment:
    """`asked` are cells to deal, by student and key, whether or not they are assigned."""
    numbers = await works.numbers_in_list(tx, group)
    cells = [(student_id, task.id) for student_id in numbers]
    for one in await assignments.of_group(tx, group):
        keys = [key for key in one.keys if task_of(key) == task.id]
        cells += [(student_id, key) for key in keys for student_id in numbers if one.is_for(student_id)]
    held = await works.variants_held(tx, group, task.id)
    sittings: dict[int, dict[int, int | None]] = {}
    for student_id, key in sorted({*cells, *asked, *held}):
        sittings.setdefault(sitting_of(key), {})[student_id] = held.get((student_id, key))
    former = await works.variants_replaced(tx, group, task.id)
    return Allotment(list(table), f"{group.id} {task.id}", numbers, sittings, former)


async def give(tx: Transaction, student: Student, key: str) -> None:
    await works.give(tx, student, key, await variant_of(tx, student, key) if is_task(key) else None)


async def strays(tx: Transaction, group: Group, task: Task, among: Collection[int] | None) -> dict[int, int]:
    """The numbers in the list that the task's table lacks, each with the variant that it gets instead."""
    table = await table_of(tx, group, task)
    allotment = await _allotment(tx, group, task, table)
    dealt = allotment.first_sitting()
    return dict(
        sorted(
            (number, dealt[line])
            for line, number in allotment.numbers.items()
            if number not in table and (among is None or line in among)
        )
    )


async def renumber(tx: Transaction, group: Group) -> None:
    listed = await students.of_group(tx, group)
    await set_numbers(tx, listed, numbers(listed, group.numbering))


async def set_numbers(tx: Transaction, listed: Sequence[Student], new: Mapping[int, int]) -> None:
    """`new` is by student id. A variant not yet opened is dealt again to those whose number changes."""
    changed = [student for student in listed if new[student.id] != student.number]
    await students.renumber(tx, {student.id: new[student.id] for student in changed})
    await works.take_back_unopened(tx, changed)


async def take_over_work(tx: Transaction, student: Student) -> bool:
    """Work that the person did in no group counts, if it is on the very variant that this group gives them.
    Any other becomes practice, and then this returns True."""
    assert student.person_id is not None
    filled = {work.key for work in await works.of_students(tx, [student])}
    set_aside = False
    for attempt in (await attempts.own(tx, student.person_id)).values():
        if attempt.task not in task_ids() or await works.cell_of(tx, attempt.id):
            continue
        if (
            attempt.task not in filled
            and (await variant_of(tx, student, attempt.task)).inputs == attempt.inputs
        ):
            await give(tx, student, attempt.task)
            await works.count_attempt(tx, student, attempt.task, attempt.id)
        else:
            await works.set_purpose(tx, attempt.id, Purpose.PRACTICE)
            set_aside = True
    return set_aside


async def variant_numbered(tx: Transaction, group: Group, task: Task, typed: str) -> Variant:
    table = await table_of(tx, group, task)
    if re.fullmatch("[0-9]{1,4}", clean(typed)) and int(clean(typed)) in table:
        return table[int(clean(typed))]
    raise Refusal("variant-unknown", typed=quoted(typed), first=min(table), last=max(table))
