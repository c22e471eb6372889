"""The web end from its first connection to its last."""

import asyncio
import logging
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial
from typing import NoReturn

from aiohttp import web

from bot.delivery.office import Office
from bot.delivery.tasks import together
from bot.settings import Settings, is_loopback
from bot.storage import instance, mailboxes, web_access, web_messages
from bot.storage.database import Transaction
from bot.web import clock, gradebook, listener, pages, streams
from bot.web.chat import Chat
from bot.web.entrance import Entrance
from bot.web.files import Downloads
from bot.web.gate import Gate
from bot.web.letters import Letters
from bot.web.limits import Rates
from bot.web.site import Site

log = logging.getLogger(__name__)


async def serve(office: Office, settings: Settings) -> None:
    """Runs until it is cancelled, and then shuts down in order."""
    await _App(office, settings).serve()


class _App:
    def __init__(self, office: Office, settings: Settings) -> None:
        rates = Rates()
        self._office = office
        self._settings = settings
        gate = Gate(settings, rates)
        self._site = Site(
            office, gate, rates, streams.Streams(), settings.admits_guests, bool(settings.token)
        )
        self._letters = Letters(self._site)
        self._downloads = Downloads(self._site)

    def _application(self) -> web.Application:
        site, letters, downloads = self._site, self._letters, self._downloads
        chat, entrance = Chat(site), Entrance(site, letters)
        application = web.Application(middlewares=[site.gate.guard])
        application.on_response_prepare.append(site.gate.add_headers)
        application.add_routes(
            [
                web.get("/", pages.page),
                web.get("/page/{name}", pages.page),
                web.post("/api/look", entrance.look),
                web.post("/api/enter", entrance.enter),
                web.post("/api/leave", entrance.leave),
                web.get("/api/chat", chat.state),
                web.get("/api/earlier", chat.earlier),
                web.get("/api/stream", chat.stream, allow_head=False),
                web.post("/api/say", letters.say),
                web.post("/api/upload", letters.upload),
                web.get("/api/files/{id}", downloads.fetch, allow_head=False),
                web.post("/api/files/{id}", downloads.prepare),
                web.get("/api/clock", partial(clock.time_left, site)),
                web.get("/api/gradebook", partial(gradebook.page, site)),
            ]
        )
        return application

    async def serve(self) -> None:
        office, settings = self._office, self._settings
        office.to_browsers = self._site.streams.deliver
        async with listener.listening(self._application(), settings.web_address):
            log.info("Serving browsers at %s", settings.public_url)
            if not settings.web_url and not is_loopback(settings.web_address.host):
                log.warning("BOT_WEB_URL is not set: links may not open elsewhere, and nothing is encrypted")
            try:
                await together(self._beat(), office.regularly(self._tidy))
            finally:
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._letters.finish(), office.tuning.shutdown_grace)
                await self._letters.cancel()

    async def _beat(self) -> NoReturn:
        """Keeps idle streams open, and ends those whose sessions have been ended from elsewhere."""
        while True:
            sessions, now = self._site.streams.sessions, datetime.now(UTC)
            live = await self._office.store.commit(partial(web_access.owners, digests=sessions, now=now))
            self._site.streams.beat(set(sessions) - live.keys())
            self._downloads.shelf.dust()
            # With Telegram, that end has the word.
            if not self._settings.token and self._office.store.is_well:
                instance.report_well(self._settings.db)
            await asyncio.sleep(streams.BEAT_SECONDS)

    async def _tidy(self) -> None:
        async def work(tx: Transaction) -> None:
            now = datetime.now(UTC)
            await mailboxes.prune_web(tx, now)
            await web_messages.prune(tx, now)
            await web_access.prune(tx, now)

        await self._office.store.commit(work)
