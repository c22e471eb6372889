"""The open pages, and the messages on their way to them as server-sent events."""

import asyncio
import time
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from bot.conversation.links import has_secret
from bot.delivery.history import Entry
from bot.web import limits
from bot.web.refusals import busy

# The page takes twice this many seconds of silence for a dead connection.
BEAT_SECONDS = 20
BEAT = "event: beat\ndata:\n\n"
# Its session is over, or it has missed too much: the page begins again. A paused one waits to be looked at.
RESET, PAUSE = "event: reset\ndata:\n\n", "event: pause\ndata:\n\n"
_MOST_WAITING = 200
SECRETS_LAST = 3600
_MOST_SECRETS = 2000


def message(message_id: int, shown: str) -> str:
    return f'{{"id":{message_id},{shown[1:]}'


@dataclass(eq=False, slots=True)
class Stream:
    person_id: int
    session: str
    waiting: list[str] = field(default_factory=list)
    is_over: bool = False
    _news: asyncio.Future[None] | None = None

    def put(self, event: str) -> None:
        if self.is_over:
            return
        # A page that does not read finds the rest in the history.
        self.waiting.append(event if len(self.waiting) < _MOST_WAITING else RESET)
        self.is_over = self.waiting[-1] in (RESET, PAUSE)
        if self._news and not self._news.done():
            self._news.set_result(None)

    async def take(self) -> str:
        if not self.waiting:
            self._news = asyncio.get_running_loop().create_future()
            await self._news
        events, self.waiting = self.waiting, []
        return "".join(events)


class Streams:
    def __init__(self) -> None:
        self._of_person: dict[int, list[Stream]] = {}
        self._people: dict[str, int] = {}
        self._by_address: Counter[str] = Counter()
        self._count = 0
        # Messages with links in them, and when each came. The history has them without their secrets.
        self._secrets: dict[int, tuple[float, Entry]] = {}

    @contextmanager
    def opened(self, person_id: int, session: str, address: str) -> Iterator[Stream]:
        """The oldest of a session's, or of a person's, gives way: it may well be a dead connection."""
        own = [one for one in self._of_person.get(person_id, []) if not one.is_over]
        same = [one for one in own if one.session == session]
        if len(same) >= limits.STREAMS_PER_SESSION:
            same[0].put(PAUSE)
        elif len(own) >= limits.STREAMS_PER_PERSON:
            own[0].put(PAUSE)
        if self._count >= limits.STREAMS or self._by_address[address] >= limits.STREAMS_PER_ADDRESS:
            raise busy()
        self._of_person.setdefault(person_id, []).append(stream := Stream(person_id, session))
        self._people[session] = person_id
        self._by_address[address] += 1
        self._count += 1
        try:
            yield stream
        finally:
            self._count -= 1
            self._by_address[address] -= 1
            if not self._by_address[address]:
                del self._by_address[address]
            (left := self._of_person[person_id]).remove(stream)
            if not any(one.session == session for one in left):
                del self._people[session]
            if not left:
                del self._of_person[person_id]

    def person_of(self, session: str) -> int | None:
        """Whose it was when its page was opened. It may have ended since."""
        return self._people.get(session)

    @property
    def sessions(self) -> list[str]:
        return list(self._people)

    def deliver(self, entries: list[Entry]) -> None:
        for entry in entries:
            if any(text and has_secret(text) for text in (entry.shown, entry.attachment)):
                self._secrets[entry.id] = time.monotonic(), entry
            for stream in self._of_person.get(entry.person_id, []):
                is_live = stream.session in entry.readers
                stream.put(f"data: {message(entry.id, entry.shown)}\n\n" if is_live else RESET)
        while len(self._secrets) > _MOST_SECRETS:
            del self._secrets[next(iter(self._secrets))]

    def beat(self, ended: Collection[str]) -> None:
        for streams in self._of_person.values():
            for stream in streams:
                stream.put(RESET if stream.session in ended else BEAT)
        since = time.monotonic() - SECRETS_LAST
        self._secrets = {key: kept for key, kept in self._secrets.items() if kept[0] > since}

    def reset(self, person_id: int) -> None:
        for stream in self._of_person.get(person_id, []):
            stream.put(RESET)

    def with_secrets(self, message_id: int) -> Entry | None:
        return self._secrets[message_id][1] if message_id in self._secrets else None

    def restored(self, history: Mapping[int, str]) -> list[str]:
        """Stored messages as the page takes them, with the links that are still remembered."""
        return [
            message(key, entry.shown if (entry := self.with_secrets(key)) else shown)
            for key, shown in history.items()
        ]
