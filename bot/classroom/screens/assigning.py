"""Choosing what to assign. It ends in a draft, which `assignment.py` takes on from there."""

from collections.abc import Sequence
from dataclasses import replace

from bot.classroom import publishing
from bot.classroom.access import GROUP, Desk, one_of, to_group
from bot.classroom.screens import assignment, dates
from bot.classroom.wording import SETS, read_name, title
from bot.conversation.markup import paragraphs
from bot.conversation.turn import Stale, Turn, grid
from bot.storage import assignments
from bot.storage.assignments import Assignment, Item, Mode
from bot.storage.groups import Group
from bot.storage.items import OWN, QUIZ
from bot.storage.people import MENU
from bot.tutoring.sections import folded, is_section, section_of
from engine.errors import Refusal
from engine.quiz.topics import TOPICS
from engine.tasks import all_tasks, task_ids
from engine.text import Phrase, Text, listed

desk = Desk()
_TASKS, _TIMED = "tasks", "timed"


def tasks_of(subject: str) -> list[str]:
    if subject in SETS:
        return [task.id for task in all_tasks() if task.coursework == (subject == "coursework")]
    return [one_of(subject, task_ids())]


def _choices(kind: str) -> dict[str, Phrase]:
    if one_of(kind, (_TASKS, QUIZ)) == QUIZ:
        return {name: topic.title for name, topic in TOPICS.items()}
    return {task.id: task.title for task in all_tasks()}


def _bits(text: str) -> int:
    """What is ticked travels in the buttons, a bit for each choice, so any old screen still works."""
    if len(text) > 16 or text.strip("0123456789abcdef"):
        raise Stale
    return int(text or "0", 16)


def _ticked(subject: str) -> tuple[str, list[str]]:
    """`tasks.5` and `quiz.5` are the first and the third."""
    kind, is_ticked, bits = subject.partition(".")
    if not is_ticked:
        return subject, tasks_of(subject)
    if not (ticked := [name for place, name in enumerate(_choices(kind)) if _bits(bits) >> place & 1]):
        raise Stale
    return (ticked[0] if kind == _TASKS and not ticked[1:] else kind), ticked


@desk.link("t-assign", GROUP)
async def choose(turn: Turn, group: Group, data: str) -> None:
    wanted, _, mode = data.partition(":")
    if not wanted or is_section(wanted):
        others = [
            turn.link(Text(f"button-assign-{kind}"), "t-pick", group.id, kind) for kind in (_TASKS, QUIZ)
        ]
        others.append(turn.link(Text("button-assign-own"), "t-own", group.id))
        buttons = [
            (one, turn.link(title(one), "t-assign", group.id, one)) for one in (*SETS, *_choices(_TASKS))
        ]
        turn.reply(
            turn.text("assign-what"),
            *grid(others),
            *folded(turn, buttons, wanted, "t-assign", group.id),
            [to_group(turn, group)],
        )
        return
    subject, ticked = _ticked(wanted)
    modes = (Mode.QUIZ, _TIMED) if subject == QUIZ else (Mode.CHECKED, Mode.GUIDED, _TIMED)
    if mode:
        dates.ask_first(turn, await _draft(turn, group, subject, ticked, one_of(mode, modes)))
        return
    rows = [[turn.link(Text(f"mode-{one}"), "t-assign", group.id, wanted, one)] for one in modes]
    turn.reply(
        turn.text("assign-how-quiz" if subject == QUIZ else "assign-how"), *rows, [to_group(turn, group)]
    )


@desk.link("t-pick", GROUP)
async def tick(turn: Turn, group: Group, data: str) -> None:
    kind, text, section, *_ = *data.split(":"), "", ""
    choices = _choices(kind)
    bits = _bits(text) & (everything := 2 ** len(choices) - 1)
    buttons = []
    for place, (name, label) in enumerate(choices.items()):
        shown, changed = f"{'✅' if bits >> place & 1 else '▫️'} {turn.say(label)}", f"{bits ^ 1 << place:x}"
        buttons.append((name, turn.link(shown, "t-pick", group.id, kind, changed, section_of(name))))
    ticked = listed((label for place, label in enumerate(choices.values()) if bits >> place & 1), "; ")
    onward = turn.link(
        Text("button-picked", count=bits.bit_count()), "t-assign", group.id, f"{kind}.{bits:x}"
    )
    turn.reply(
        paragraphs(turn.text(f"assign-pick-{kind}"), turn.say(ticked)),
        *folded(turn, buttons, section, "t-pick", group.id, kind, f"{bits:x}"),
        [onward if bits else turn.link(Text("button-pick-all"), "t-pick", group.id, kind, f"{everything:x}")],
        [to_group(turn, group)],
    )


async def _existing(turn: Turn, group: Group) -> list[Assignment]:
    given = await assignments.of_group(turn.tx, group, with_drafts=True)
    if len(given) >= publishing.MAX_ASSIGNMENTS:
        raise Refusal("assign-too-many", most=publishing.MAX_ASSIGNMENTS)
    return given


async def _draft(turn: Turn, group: Group, subject: str, ticked: Sequence[str], mode: str) -> Assignment:
    """A second tap finds the draft that the first has made."""
    is_quiz, given = subject == QUIZ, await _existing(turn, group)
    new = Assignment(
        0,
        group,
        subject,
        tuple(map(Item, [QUIZ] if is_quiz else ticked)),
        Mode.QUIZ if is_quiz else Mode.CHECKED if mode == _TIMED else Mode(mode),
        turn.event.date,
        is_draft=True,
        is_timed=mode == _TIMED,
        topics=tuple(ticked) if is_quiz else (),
    )
    for one in given:
        if one.is_draft and assignment.kind_of(one) == assignment.kind_of(new):
            return one
    if subject in (QUIZ, _TASKS) or new.is_timed:
        kind, taken = QUIZ if is_quiz else _TIMED if new.is_timed else _TASKS, {one.name for one in given}
        names = (turn.text(f"name-{kind}", number=number) for number in range(1, len(given) + 2))
        new = replace(new, name=next(name for name in names if name not in taken))
    return await assignments.add(turn.tx, new)


@desk.link("t-own", GROUP)
async def ask_column(turn: Turn, group: Group, mode: str) -> None:
    modes = (Mode.MARKED, Mode.NOTED)
    if mode:
        turn.go("t-own", id=group.id, mode=one_of(mode, modes))
    rows = [] if mode else [[turn.link(Text(f"mode-{one}"), "t-own", group.id, one)] for one in modes]
    turn.reply(turn.text("own-ask-name" if mode else "own-ask-kind"), *rows, [to_group(turn, group)])


@desk.typed("t-own", GROUP)
async def add_column(turn: Turn, group: Group, text: str) -> None:
    await _existing(turn, group)
    mode, now = Mode(turn.person.data["mode"]), turn.event.date
    column = Assignment(0, group, OWN, (Item(OWN),), mode, now, name=read_name(text), is_draft=True)
    turn.go(MENU)
    await assignment.show(
        turn, await publishing.publish(turn.tx, await assignments.add(turn.tx, column), now), ""
    )
