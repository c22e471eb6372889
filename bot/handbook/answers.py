"""The answer to a sentence that a subject's job has read."""

from urllib.parse import parse_qsl, urlencode

from bot.conversation.events import MAX_BUTTON_DATA, Button
from bot.conversation.markup import bold, italic, lines, paragraphs
from bot.conversation.routes import Routes
from bot.conversation.turn import Stale, Turn, grid
from bot.handbook import tables
from bot.quiz import defence
from bot.storage.people import MENU
from bot.tutoring import calculator, guided, working
from bot.tutoring.interview import Interview, Question
from bot.tutoring.interview_screen import ask
from bot.tutoring.solutions import is_calculator_shut, task_in
from engine.intent.readings import Reading
from engine.tasks import get_task
from engine.text import Phrase, Text, listed

routes = Routes()
# A sentence waits here for a button to choose its meaning, for what it lacks, or for a follow-up.
STATE = "sentence"


async def give(turn: Turn, reading: Reading, sentence: str) -> None:
    for part in (reading, *reading.then):
        await _give_one(turn, part, sentence)


async def _give_one(turn: Turn, reading: Reading, sentence: str) -> None:
    lead = _how_it_was_read(turn, reading) if reading.task else warning(turn, reading)
    if reading.lines or reading.lacks:
        await _state(turn, reading, lead, sentence)
        return
    interview = Interview(reading.task, dict(reading.inputs), brief=True)
    coming, causes = interview.advance()
    if causes and not (interview.draft or interview.inputs):
        turn.reply(lines(*map(turn.say, causes)), [turn.menu_button()])
    elif isinstance(coming, Question):
        if not await is_calculator_shut(turn, interview.task):
            # What was read from the sentence stays in view.
            turn.is_on_record = True
            why = None if interview.draft else lines(*map(turn.say, causes))
            await ask(turn, interview, coming, lines(lead, _known(turn, interview) or None, why or None))
    elif reading.answer is None or causes:
        lead = lines(lead, *map(turn.say, (*causes, *reading.also)))
        await calculator.present(turn, interview.task, interview.inputs, coming, brief=True, lead=lead)
    elif calculation := await calculator.record(turn, interview.task, interview.inputs):
        answer = lines(
            *(
                bold(turn.say(line)) if not number else turn.say(line)
                for number, line in enumerate((*reading.answer(coming), *reading.also))
            )
        )
        buttons = [
            turn.link(Text("button-summary"), "summary", calculation.id),
            turn.link(Text("button-working"), "working", calculation.id),
            turn.link(Text("button-solve-myself"), "myself", calculation.id),
        ]
        turn.reply(
            paragraphs(lead, answer, working.cautions(coming, turn.say)), *grid(buttons), [turn.menu_button()]
        )
    if turn.person.state == MENU:
        turn.go(STATE, sentence=sentence)


def _how_it_was_read(turn: Turn, reading: Reading) -> str:
    return lines(italic(turn.text("handbook-read-as", about=reading.about)), warning(turn, reading))


def warning(turn: Turn, reading: Reading) -> str | None:
    return turn.text("handbook-left-out", words=left_out(reading)) if reading.left_out else None


def left_out(reading: Reading) -> Phrase:
    return listed([Text("handbook-quoted", text=words) for words in reading.left_out])


def title(turn: Turn, reading: Reading) -> str:
    about = turn.say(reading.about)
    return about[:1].upper() + about[1:]


def _known(turn: Turn, interview: Interview) -> str:
    """So that a number taken for the wrong input is seen before the rest is typed."""
    return working.statement(interview.task.given(interview.inputs), turn.say)


async def _state(turn: Turn, reading: Reading, lead: str | None, sentence: str) -> None:
    """Without inputs it is a look-up in a table, which is free to everyone."""
    if await defence.bars_theory(turn):
        return
    if reading.inputs and await calculator.is_refused(turn, get_task(reading.task), reading.inputs):
        return
    turn.go(STATE, sentence=sentence, lacks=reading.lacks and reading.lacks.key)
    first, *others = [turn.say(line) for line in reading.lines] or [""]
    is_result = reading.task and not reading.lacks
    turn.reply(
        paragraphs(
            lead,
            lines(bold(first) if is_result else first, *others),
            bold(turn.say(reading.lacks)) if reading.lacks else None,
        ),
        _in_full(turn, reading),
        [tables.button(turn, reading.table)] if reading.table else [],
        [turn.menu_button()],
    )


def _in_full(turn: Turn, reading: Reading) -> list[Button]:
    """The few inputs of a short answer travel in the button, so that it never goes out of date."""
    button = turn.link(Text("button-in-full"), "in-full", reading.task, urlencode(reading.inputs))
    return [button] if reading.inputs and len(button.data) <= MAX_BUTTON_DATA else []


@routes.link("in-full")
async def work_in_full(turn: Turn, data: str) -> None:
    task_id, _, query = data.partition(":")
    task, inputs = task_in(task_id), dict(parse_qsl(query))
    if inputs.keys() != task.given(inputs).given.keys():
        raise Stale
    if not await is_calculator_shut(turn, task):
        await guided.proceed(turn, Interview(task.id, inputs, brief=True))
