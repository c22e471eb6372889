"""Answers that a person may post in any chat. They have no buttons, and leave the person's place alone."""

from contextlib import suppress

from bot.conversation.markup import bold, lines, paragraphs
from bot.conversation.routes import Routes, suggestions
from bot.conversation.turn import Turn
from bot.handbook import answers, terms
from bot.handbook.words import reader
from bot.quiz import defence
from bot.tutoring import hooks, working
from bot.tutoring.solutions import is_barred
from engine.errors import Refusal
from engine.handbook.meanings import Definition
from engine.intent.readings import Reading
from engine.tasks import get_task

routes = Routes()


@routes.on(suggestions)
async def suggest(turn: Turn, text: str) -> None:
    """The toast labels a button that opens the bot."""
    understanding = reader().understand(text)
    turn.response.toast = turn.text("inline-how")
    if await defence.under_way(turn):
        turn.response.toast = turn.text("inline-shut")
        return
    for meaning in understanding.meanings if understanding.is_sure else ():
        if isinstance(meaning, Definition):
            turn.reply(terms.entries(turn, meaning.terms))
        elif isinstance(meaning, Reading) and meaning.task and not meaning.lacks:
            for part in (meaning, *meaning.then):
                with suppress(Refusal):
                    await _answer(turn, part)
    if turn.response.replies:
        turn.response.toast = turn.text("inline-more")


async def _answer(turn: Turn, reading: Reading) -> None:
    task, say = get_task(reading.task), turn.say
    if reading.inputs and await is_barred(turn, task, reading.inputs):
        turn.response.toast = turn.text("inline-shut")
        return
    warning = answers.warning(turn, reading)
    title = lines(bold(answers.title(turn, reading)), warning)
    if reading.lines:
        turn.reply(lines(title, *map(say, reading.lines)))
        return
    solution = task.solve(reading.inputs)
    for notice in turn.routes.at(hooks.calculated):
        await notice(turn, task, reading.inputs)
    if reading.answer:
        answer = lines(title, *map(say, (*reading.answer(solution), *reading.also)))
        turn.reply(paragraphs(answer, working.cautions(solution, say)))
    else:
        turn.reply(lines(warning, *map(say, reading.also), working.summary(task, solution, say)))
