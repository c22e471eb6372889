"""Taking a roster or a variant table: a template, a preview, and the change once it is confirmed."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.classroom import dealing, roster
from bot.classroom.access import GROUP, Desk, for_all_groups, live_groups, one_of, to_group
from bot.classroom.reading import variant_table
from bot.classroom.reading.roster_table import read_roster
from bot.classroom.screens import line, preview
from bot.classroom.screens.assignment import strays_note
from bot.classroom.wording import short
from bot.conversation.markup import bold, code, lines, paragraphs, plain
from bot.conversation.turn import Stale, Turn, grid
from bot.storage import groups, students, works
from bot.storage.groups import Group, Numbering
from bot.storage.people import MENU
from bot.storage.students import Student
from bot.tutoring import working
from bot.tutoring.sections import folded
from bot.tutoring.solutions import task_in
from engine.model.task import Task, Variant
from engine.tasks import all_tasks
from engine.text import Text

desk = Desk()
_LONGEST_EXAMPLE = 600
_SUMMARISED = 5


@desk.link("t-roster", GROUP)
async def ask_roster(turn: Turn, group: Group, _: str) -> None:
    header = [turn.text(f"column-{name}") for name in ("name", "record-book", "email")]
    rows = [[one.name, one.record_book, one.email] for one in await students.of_group(turn.tx, group)]
    turn.go("t-roster", id=group.id)
    preview.ask_for_file(turn, turn.text("roster-ask"), "roster", [header, *rows], [to_group(turn, group)])


@desk.typed("t-roster", GROUP)
@desk.file("t-roster", GROUP)
async def preview_roster(turn: Turn, group: Group, answer: str) -> None:
    listed = await students.of_group(turn.tx, group)
    read = await preview.read(turn, group, answer, lambda sheets, how: read_roster(sheets, group.name, how))
    if read is None:
        return
    known = await turn.tx.aside(lambda: roster.matched(read.found, listed))
    named = {student.id for student in known.values()}
    absent = [student for student in listed if student.id not in named]
    dropped = [] if read.reading.faults else await _droppable(turn, absent)
    shown = [_shown(turn, one) for one in read.found]
    has_numbers = any(one.number is not None for one in read.found)
    changed = [
        f"{known[index].name} → {shown[index]}"
        for index, one in enumerate(read.found)
        if index in known
        and (_updated(known[index], one) != known[index] or one.number not in (None, known[index].number))
    ]
    rows = [
        [one.name, one.record_book, one.email, known[index].id if index in known else None]
        for index, one in enumerate(read.found)
    ]
    numbers = [one.number for one in read.found] if has_numbers else []
    read.keep(turn, lines=rows, numbers=numbers, dropped=[student.id for student in dropped])
    renumbered = None if group.numbering is Numbering.JOINING else turn.text("roster-renumbered")
    take = turn.move(Text("button-take-rows", count=len(read.found)), "t-roster")
    turn.reply(
        paragraphs(
            *read.opening(turn, len(read.found)),
            preview.listing(
                turn, "roster-added", [text for index, text in enumerate(shown) if index not in known]
            ),
            preview.listing(turn, "roster-changed", changed),
            preview.listing(turn, "roster-dropped", [student.name for student in dropped]),
            preview.listing(
                turn, "roster-kept", [student.name for student in absent if student not in dropped]
            ),
            *read.closing(turn),
            turn.text("roster-own-numbers") if has_numbers else renumbered,
        ),
        [take] if read.found else [],
        read.otherwise(turn),
        [to_group(turn, group)],
    )


def _shown(turn: Turn, one: roster.Line) -> str:
    number = None if one.number is None else turn.text("roster-number", number=one.number)
    return " · ".join(filter(None, (one.name, one.record_book, one.email, number)))


async def _droppable(turn: Turn, absent: list[Student]) -> list[Student]:
    """A roster never removes anyone who has joined or has a grade."""
    graded = {work.student_id for work in await works.of_students(turn.tx, absent)}
    return [student for student in absent if student.person_id is None and student.id not in graded]


def _updated(student: Student, new: roster.Line) -> Student:
    return replace(
        student,
        name=new.name,
        record_book=new.record_book or student.record_book,
        email=new.email or student.email,
    )


@desk.move("t-roster", GROUP)
async def take_roster(turn: Turn, group: Group, answer: str) -> None:
    if preview.is_answer(answer):
        await preview_roster(turn, group, answer)
        return
    data = turn.person.data
    if not data.get("lines"):
        raise Stale
    listed = {
        student.id: replace(student, position=None) for student in await students.of_group(turn.tx, group)
    }
    dropped = await _droppable(turn, [listed[key] for key in data["dropped"] if key in listed])
    await students.delete(turn.tx, dropped)
    listed = {key: student for key, student in listed.items() if student not in dropped}
    taken = {student.number for student in listed.values()}
    order = []
    for position, (*cells, student_id) in enumerate(data["lines"]):
        student = listed.get(student_id) or await students.add(turn.tx, group, "", dealing.free_number(taken))
        taken.add(student.number)
        listed[student.id] = replace(_updated(student, roster.Line(*cells)), position=position)
        order.append(student.id)
    await students.save(turn.tx, *listed.values())
    if data.get("numbers"):
        await _give_numbers(turn, list(listed.values()), dict(zip(order, data["numbers"], strict=True)))
        if note := await strays_note(turn, group, sorted(await groups.tasks_with_variants(turn.tx, group))):
            turn.reply(note)
    elif group.numbering is not Numbering.JOINING:
        await dealing.renumber(turn.tx, group)
    turn.go(MENU)
    await line.list_students(turn, group, "")


async def _give_numbers(turn: Turn, listed: Sequence[Student], wanted: dict[int, int | None]) -> None:
    """Whoever has none in the roster keeps their own, unless the roster gives that to another."""
    holders = {number: key for key, number in wanted.items() if number is not None}
    rest = [student for student in listed if wanted.get(student.id) is None]
    displaced = [student for student in rest if holders.setdefault(student.number, student.id) != student.id]
    for student in displaced:
        holders[dealing.free_number(holders)] = student.id
    await dealing.set_numbers(turn.tx, listed, {key: number for number, key in holders.items()})


@desk.link("t-tables", GROUP)
async def list_tables(turn: Turn, group: Group, section: str) -> None:
    own = await groups.tasks_with_variants(turn.tx, group)
    buttons = [
        (
            task.id,
            turn.link(("📄 " if task.id in own else "") + turn.say(task.title), "t-table", group.id, task.id),
        )
        for task in all_tasks()
    ]
    turn.reply(
        turn.text("variants-which"),
        *folded(turn, buttons, section, "t-tables", group.id),
        [to_group(turn, group)],
    )


@desk.link("t-table", GROUP)
async def ask_table(turn: Turn, group: Group, task_id: str) -> None:
    task = task_in(task_id)
    own = await groups.variants(turn.tx, group, task.id)
    table = own or task.assignable
    example = variant_table.example(task, table[0], turn.say)
    pasted = lines(turn.text("variants-paste"), code(example)) if len(example) <= _LONGEST_EXAMPLE else None
    turn.go("t-table", id=group.id, task=task.id)
    preview.ask_for_file(
        turn,
        lines(bold(turn.say(task.title)), turn.text("variants-ask", count=len(table)), pasted),
        task.id,
        variant_table.template(task, table, turn.say),
        [turn.move(Text("button-built-in-table"), "t-table", "built-in")] if own else [],
        [to_group(turn, group)],
    )


@desk.typed("t-table", GROUP)
@desk.file("t-table", GROUP)
async def preview_table(turn: Turn, group: Group, answer: str) -> None:
    task = task_in(turn.person.data["task"])
    read = await preview.read(turn, group, answer, partial(variant_table.read_variants, task))
    if read is None:
        return
    count, size = len(read.found), len(await students.of_group(turn.tx, group))
    # Only the first are shown, and the rest are counted.
    shown = [_summary(turn, task, one) if at < _SUMMARISED else "" for at, one in enumerate(read.found)]
    solved = "variants-solved-without" if read.reading.warnings else "variants-solved"
    read.keep(turn, variants=[[one.number, one.inputs] for one in read.found])
    buttons = [
        turn.move(Text("button-take-rows", count=count), "t-table", "group"),
        *await for_all_groups(turn),
    ]
    turn.reply(
        paragraphs(
            *read.opening(turn, count),
            preview.listing(turn, solved, shown, _SUMMARISED),
            _as_read(turn, task, read.found[0]) if count else None,
            *read.closing(turn),
            turn.text("variants-too-few", students=size) if 0 < count < size else None,
        ),
        *grid(buttons if count else []),
        read.otherwise(turn),
        [to_group(turn, group)],
    )


def _summary(turn: Turn, task: Task, variant: Variant) -> str:
    """Each value with its name, since rows differ in which cells are empty."""
    solution, shown = task.work(variant.inputs), []
    declared = [wanted.name for wanted in task.inputs if wanted.name in variant.inputs]
    for name in dict.fromkeys([*declared, *variant.inputs]):
        if given := solution.given.get(name):
            wanted, value = given.input, working.as_typed(given.input.reader, given.value, turn.say)
            if wanted.symbol:
                shown.append(f"{turn.say(wanted.symbol)} = {value}")
            else:
                shown.append(value if wanted is task.inputs[0] else f"{turn.say(wanted.title)}: {value}")
        elif worked := solution.steps.get(name):
            value = working.as_typed(worked.step.reader, worked.value, turn.say)
            shown.append(f"{turn.say(worked.step.name or worked.step.title)} = {value}")
    return short(f"{variant.number}: " + "; ".join(shown), 300)


def _as_read(turn: Turn, task: Task, variant: Variant) -> str:
    """With the inputs' names, so that a column taken for another shows."""
    statement = working.statement(task.work(variant.inputs), turn.say).split("\n")
    shown = [short(plain(given), 200) for given in statement]
    return lines(bold(turn.text("variants-as-read", number=variant.number)), *shown)


@desk.move("t-table", GROUP)
async def take_table(turn: Turn, group: Group, scope: str) -> None:
    if preview.is_answer(scope):
        await preview_table(turn, group, scope)
        return
    task = task_in(turn.person.data["task"])
    table = [Variant(*row) for row in turn.person.data.get("variants", [])]
    if (one_of(scope, ("group", "all", "built-in")) == "built-in") == bool(table):
        raise Stale
    for one in await live_groups(turn) if scope == "all" else [group]:
        await groups.set_variants(turn.tx, one, task.id, table)
        await works.take_back_unopened(turn.tx, await students.of_group(turn.tx, one), task.id)
    turn.go(MENU)
    text = turn.text("variants-taken", task=task.title, count=len(table or task.assignable))
    turn.reply(paragraphs(text, await strays_note(turn, group, [task.id])), [to_group(turn, group)])
