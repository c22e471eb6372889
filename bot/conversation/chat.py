"""The state machine: finds the handler of an event, and keeps the person's place."""

import copy
from datetime import datetime

from bot.conversation.events import Event, EventKind, Reply, Response
from bot.conversation.language import language_for
from bot.conversation.routes import OTHER_COMMAND, Routes, answered, suggestions, timed
from bot.conversation.turn import Setup, Stale, Turn, Unprepared
from bot.storage import people
from bot.storage.database import Transaction
from bot.storage.people import BOTH, BROWSER, CHAT, MENU, Person
from engine.notation.letters import clean


class Conversation:
    def __init__(self, setup: Setup, routes: Routes) -> None:
        self.setup, self.routes = setup, routes

    async def respond(self, tx: Transaction, event: Event) -> Response:
        """Handle one event. Its effects are all in `tx`, to be committed together with the replies."""
        if event.kind in (EventKind.EDIT, EventKind.MEDIA, EventKind.GROUP):
            return await self.notice(tx, event, f"notice-{event.kind}")
        ready: dict[str, object] = {}
        while True:
            try:
                return await self._take_turn(tx, event, ready)
            except Unprepared as slow:
                await tx.undo()
                ready[slow.key] = await tx.aside(slow.work)

    async def _take_turn(self, tx: Transaction, event: Event, ready: dict[str, object]) -> Response:
        person = await people.find(tx, event.user_id)
        if person is None:
            person = _newcomer(event)
            await people.add(tx, person, event.date)
        before = copy.deepcopy(person)
        turn = Turn(tx, event, person, self.setup, self.routes, ready=ready)
        here = BROWSER if event.in_browser else CHAT
        is_back = _is_back(turn, here)
        try:
            await (_catch_up(turn) if is_back else _dispatch(turn))
        except Stale:
            turn.response.toast = turn.text("notice-stale")
            if event.kind is not EventKind.BUTTON:
                # What they were typing into is gone.
                await self.routes.link[MENU](turn, "")
        if is_back and person.shown_in != here:
            person.shown_in = BOTH
        elif person.stamp != before.stamp:
            person.shown_in = here
        if person != before:
            await people.save(tx, person)
        turn.response.stamp, turn.response.is_asking = person.stamp, person.state in self.routes.again
        turn.response.language = person.language
        return turn.response

    async def suggest(self, tx: Transaction, event: Event) -> Response:
        """Messages that the person may post in another chat. A stranger stays a stranger."""
        person = await people.find(tx, event.user_id) or _newcomer(event)
        turn = Turn(tx, event, person, self.setup, self.routes)
        for suggest in self.routes.at(suggestions):
            await suggest(turn, event.text)
        return turn.response

    async def notice(self, tx: Transaction, event: Event, key: str, **args: int) -> Response:
        """One message in the person's language. It changes nothing."""
        person = await people.find(tx, event.user_id) or _newcomer(event)
        turn = Turn(tx, event, person, self.setup, self.routes)
        turn.reply(turn.text(key, bot=self.setup.bot_username, **args))
        return turn.response

    async def due(self, tx: Transaction, now: datetime) -> list[Reply]:
        return [reply for send in self.routes.at(timed) for reply in await send(tx, self.setup, now)]


def _newcomer(event: Event) -> Person:
    return Person(event.user_id, clean(event.name), language_for(event.language_code))


def _is_back(turn: Turn, here: str) -> bool:
    """Whether they come from the other end. An answer to what this one last asked must not be marked."""
    event, person = turn.event, turn.person
    if event.kind is EventKind.RETURN:
        return True
    if person.shown_in == here or person.state not in turn.routes.again:
        return False
    if event.kind is EventKind.BUTTON:
        return _is_spent(turn)
    return person.shown_in != BOTH and not clean(event.text).startswith("/")


def _is_spent(turn: Turn) -> bool:
    """Whether the button belongs to an earlier move."""
    _, is_move, stamp = turn.event.text.partition("@")
    return bool(is_move) and stamp != str(turn.person.stamp)


async def _catch_up(turn: Turn) -> None:
    if turn.event.kind is not EventKind.RETURN:
        turn.reply(turn.text("notice-elsewhere"))
    await turn.routes.again.get(turn.person.state, turn.routes.link[MENU])(turn, "")


async def _dispatch(turn: Turn) -> None:
    event, state, routes = turn.event, turn.person.state, turn.routes
    if event.kind is EventKind.BUTTON:
        await _press(turn)
    elif event.kind is EventKind.FILE:
        if state in routes.file:
            await routes.file[state](turn, event.text)
        else:
            turn.reply(turn.text("notice-file"))
    elif clean(event.text).startswith("/"):
        name, _, rest = clean(event.text)[1:].partition(" ")
        await routes.command.get(name.lower(), routes.command[OTHER_COMMAND])(turn, rest)
    else:
        await routes.typed.get(state, routes.typed[MENU])(turn, event.text)
    for look in routes.at(answered):
        look(turn)


async def _press(turn: Turn) -> None:
    data, is_move, _ = turn.event.text.partition("@")
    action, _, rest = data.partition(":")
    handlers = turn.routes.move if is_move else turn.routes.link
    turn.response.is_spent = _is_spent(turn)
    if action not in handlers or turn.response.is_spent:
        raise Stale
    await handlers[action](turn, rest)
