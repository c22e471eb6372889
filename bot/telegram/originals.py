"""Telegram recompresses a photo, so each has a button that sends it again as a file."""

import hashlib
import json
from dataclasses import replace
from datetime import UTC, datetime

from bot.conversation.events import Button, Event, EventKind, Reply, Response
from bot.conversation.language import language_for, speak
from bot.conversation.links import has_secret
from bot.delivery.history import load_attachment
from bot.storage import people, pictures
from bot.storage.database import Transaction

_ACTION = "original:"


def is_its_button(button: Button) -> bool:
    return button.data.startswith(_ACTION)


def is_asked_for(event: Event) -> bool:
    return event.kind is EventKind.BUTTON and event.text.startswith(_ACTION)


async def offered(tx: Transaction, reply: Reply) -> Reply:
    """The reply with the button, if it has a picture."""
    attachment = reply.attachment
    if not attachment or not attachment.is_picture or not (person := await people.find(tx, reply.chat_id)):
        return reply
    described = json.dumps([attachment.maker, dict(attachment.args), attachment.filename], ensure_ascii=False)
    if has_secret(described):
        # The QR code of a link, which the database must not hold.
        return reply
    key = hashlib.sha256(described.encode()).hexdigest()[:16]
    await pictures.keep(tx, person.id, key, described, datetime.now(UTC))
    button = Button(speak(person.language).text("button-as-file"), _ACTION + key)
    return replace(reply, keyboard=(*reply.keyboard, (button,)))


async def respond(tx: Transaction, event: Event) -> Response:
    if described := await pictures.find(tx, event.user_id, event.text.removeprefix(_ACTION)):
        return Response([Reply(event.chat_id, "", attachment=load_attachment(described))])
    person = await people.find(tx, event.user_id)
    return Response(
        toast=speak(person.language if person else language_for(event.language_code)).text("notice-stale")
    )
