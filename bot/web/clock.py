"""The time that a student has left in a timed test, which the page counts down."""

from datetime import UTC, datetime

from aiohttp import web

from bot.classroom.book import book_of
from bot.storage import students
from bot.storage.database import Transaction
from bot.web.site import Site


async def time_left(site: Site, request: web.Request) -> web.Response:
    """The seconds until the first of their unfinished tests closes, or null."""
    visitor, now = await site.visitor(request), datetime.now(UTC)
    site.rates.spend("clocks", visitor.person_id)

    async def first_close(tx: Transaction) -> datetime | None:
        closes = [
            one.deadline
            for line in await students.memberships(tx, visitor.person_id)
            for one in (await book_of(tx, line, now)).standings(line)
            if one.is_timed and one.is_open and one.deadline
        ]
        return min(closes, default=None)

    close = await site.office.store.commit(first_close)
    return web.json_response({"seconds": close and (close - datetime.now(UTC)).total_seconds()})
