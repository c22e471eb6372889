"""Replies as a browser gets them: stored as the history, in the commit of their effects."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from bot.conversation.events import Attachment, Reply
from bot.conversation.links import has_secret, without_secrets
from bot.storage import web_messages
from bot.storage.database import Transaction
from bot.storage.times import stored


@dataclass(frozen=True)
class Entry:
    """A message just stored. `shown` and `attachment` are JSON, with any secrets that the database lacks."""

    id: int
    person_id: int
    shown: str
    attachment: str | None
    # The digests of the sessions that were live at the commit.
    readers: Sequence[str]


async def keep(tx: Transaction, replies: Sequence[Reply], now: datetime) -> list[Entry]:
    """Those whose readers use no browser are left out."""
    if not replies:
        return []
    for reply in replies:
        if reply.replaces:
            await web_messages.drop_screen(tx, reply.chat_id, reply.replaces)
    whole = [(reply.chat_id, shown(reply, now), _dump(reply.attachment)) for reply in replies]
    bare = [(person, without_secrets(text), _unless_secret(file)) for person, text, file in whole]
    rows = await web_messages.add(tx, bare, now)
    kept = {person_id for _, person_id, _ in rows}
    return [
        Entry(message_id, *message, readers)
        for (message_id, _, readers), message in zip(
            rows, (one for one in whole if one[0] in kept), strict=True
        )
    ]


def shown(reply: Reply, now: datetime) -> str:
    """Released databases hold this form, so a key keeps its meaning. Those that are empty are left out."""
    file = reply.attachment
    message = {
        "at": stored(now),
        "html": reply.html,
        "buttons": [[[button.label, button.data] for button in row] for row in reply.keyboard],
        "picture": file and file.is_drawn and file.filename,
        "document": file and not file.is_drawn and file.filename,
        "screen": reply.screen,
        "replaces": reply.replaces,
        "stamp": reply.stamp,
        "news": reply.broadcast,
        "echo": reply.echo,
    }
    return _json({key: value for key, value in message.items() if value})


def load_attachment(text: str) -> Attachment:
    """A picture is made whole: neither a browser nor Telegram recompresses a file."""
    maker, args, filename = json.loads(text)
    return Attachment(maker, args, filename, as_file=True)


def _dump(file: Attachment | None) -> str | None:
    return _json([file.maker, dict(file.args), file.filename]) if file else None


def _unless_secret(text: str | None) -> str | None:
    return text if text and not has_secret(text) else None


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
