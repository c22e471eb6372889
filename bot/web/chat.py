"""What a page needs to show the chat: who is there, the history, and the stream of what is new."""

import hashlib
import json
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

from aiohttp import web

from bot.classroom.access import is_teacher
from bot.conversation.events import MAX_FILE_BYTES, MAX_TEXT
from bot.storage import people, students, web_access, web_messages
from bot.storage.database import Transaction
from bot.storage.people import CHAT
from bot.web.reading import number
from bot.web.site import Site, Visitor
from bot.web.streams import BEAT, RESET

PAGE = 40


class Chat:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._store = site.office.store

    async def state(self, request: web.Request) -> web.Response:
        site = self._site
        visitor = await site.visitor_if_any(request)
        about = await self._store.commit(lambda tx: self._about(tx, visitor)) if visitor else None
        if not visitor or not about:
            return web.json_response(
                {"account": None, "guests": site.admits_guests, "telegram": site.has_telegram}
            )
        response, now = await self._page(visitor, None, about), datetime.now(UTC)
        if await self._store.commit(lambda tx: web_access.renew(tx, visitor.session, now), brief=True):
            site.set_cookie(response, site.secret_of(request))
        return response

    async def _about(self, tx: Transaction, visitor: Visitor) -> dict[str, Any] | None:
        conversation = self._site.office.conversation
        if (person := await people.find(tx, visitor.person_id)) is None:
            return None
        teaches = await is_teacher(tx, conversation.setup, person.id)
        lines = [] if teaches else await students.of_person(tx, person.id)
        return {
            # It tells the page whose unsent messages it holds.
            "account": hashlib.sha256(f"account {person.id}".encode()).hexdigest()[:12],
            "name": lines[0].name if lines else person.name,
            "language": person.language,
            "teacher": teaches,
            "member": bool(lines),
            "stamp": person.stamp,
            "behind": person.shown_in == CHAT and person.state in conversation.routes.again,
            "commands": conversation.commands(person.language, teaches),
            "most": {"text": MAX_TEXT, "file": MAX_FILE_BYTES},
        }

    async def earlier(self, request: web.Request) -> web.Response:
        return await self._page(
            await self._site.visitor(request), number(request.query.get("before", "")), {}
        )

    async def _page(self, visitor: Visitor, before: int | None, about: dict[str, Any]) -> web.Response:
        found = await self._store.commit(
            lambda tx: web_messages.latest(tx, visitor.person_id, PAGE + 1, before=before), brief=True
        )
        messages = ",".join(self._site.streams.restored(found)[-PAGE:])
        rest = json.dumps(about | {"more": len(found) > PAGE}, ensure_ascii=False)
        return web.json_response(text=f'{{"messages":[{messages}],{rest[1:]}')

    async def stream(self, request: web.Request) -> web.StreamResponse:
        """Everything after the message `after`. One may come twice, and the page knows it by its id."""
        site, after = self._site, number(request.query.get("after", "0"))
        visitor = await site.visitor(request)
        # Opened before the history is read, so that nothing falls between the two.
        with site.streams.opened(visitor.person_id, visitor.session, site.gate.address_of(request)) as stream:
            missed = await self._store.commit(
                lambda tx: web_messages.latest(tx, visitor.person_id, PAGE + 1, after), brief=True
            )
            stream.waiting[:0] = [*(f"data: {one}\n\n" for one in site.streams.restored(missed)), BEAT]
            if len(missed) > PAGE:
                stream.waiting, stream.is_over = [RESET], True
            del missed
            # The second header keeps nginx from holding the events back.
            response = web.StreamResponse(
                headers={"Content-Type": "text/event-stream", "X-Accel-Buffering": "no"}
            )
            with suppress(ConnectionError):
                await response.prepare(request)
                # They have been sent, and the stream may stay open for hours.
                response.headers.clear()
                while stream.waiting or not stream.is_over:
                    await response.write((await stream.take()).encode())
        return response
