"""1,000 students in browsers, all connected and answering, against the same students in Telegram."""

import asyncio
import re
import secrets
import shutil
import time
from collections.abc import AsyncIterator, Awaitable
from contextlib import AsyncExitStack
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import aiohttp

from benchmarks import bots, faculty, memory, steps
from benchmarks.results import Result, checked, compared
from bot.storage import web_access
from tests.support.bot_process import query
from tests.support.web import Client, free_port

GROUPS = 40
FIRST_PAGE_KB = 100


async def _sign_in(folder: Path, students: list[int]) -> list[str]:
    """Their one-time links."""
    expires = datetime.now(UTC).replace(year=2100, day=1)
    async with faculty.world_in(folder) as world, world.database.transaction() as tx:
        return [await web_access.add_link(tx, expires, person_id=student) for student in students]


async def _first_page(url: str) -> float:
    """Kilobytes of the page, all that it names in turn, and its Russian words, before any compression."""
    sizes, wanted = {}, ["/", "/page/ru.json", "/api/chat"]
    async with aiohttp.ClientSession(url, raise_for_status=True) as http:
        for path in wanted:
            if path not in sizes:
                sizes[path] = len(content := await (await http.get(path)).read())
                names = re.findall(r'(?:"/page/|from "\./)([\w.]+)"', content.decode())
                wanted += [f"/page/{name}" for name in names]
    return sum(sizes.values()) / 1000


async def _answer(client: Client, texts: list[str]) -> None:
    """As the page does: each answer comes down the stream too, and its pictures are fetched."""
    for text in texts:
        key = secrets.token_hex(6)
        try:
            await client.send(text, key)
        except aiohttp.ClientConnectionError:
            # The server closed this idle connection just as it was used. The page sends again too.
            await client.send(text, key)
        for picture in (one["id"] for one in client.last if "picture" in one):
            await client.request("GET", f"/api/files/{picture}")
        while (await client.heard.get())["id"] != client.last[-1]["id"]:
            pass


async def _peak(bot: bots.Running, work: Awaitable[Any]) -> float:
    task, peak = asyncio.ensure_future(work), 0.0
    while not (await asyncio.wait([task], timeout=0.1))[0]:
        peak = max(peak, bot.megabytes())
    await task
    return peak


async def run(folder: Path) -> AsyncIterator[Result]:
    scripts = await steps.prepare(folder / "telegram", ["fit"], GROUPS)
    await memory.finish_every_task(folder / "telegram")
    shutil.copytree(folder / "telegram", folder / "web")
    links, count = await _sign_in(folder / "web", list(scripts)), sum(map(len, scripts.values()))
    async with bots.ours(folder / "telegram") as bot:
        telegram_rate, telegram_cpu = await steps.play(bot, scripts, faculty.ask)

    port = free_port()
    url = f"http://127.0.0.1:{port}"
    async with bots.ours(folder / "web", web_port=port) as bot, AsyncExitStack() as clients:
        size = await _first_page(url)
        yield checked(f"the first page: {size:.0f} kB, under {FIRST_PAGE_KB}", size < FIRST_PAGE_KB)
        yield Result(f"both ends at rest: {bot.megabytes():.0f} MB")
        students = [Client(url) for _ in links]
        for client, link in zip(students, links, strict=True):
            clients.push_async_callback(client.close)
            await client.enter(link)
            await client.listen(client.last[-1]["id"])
            await client.request("GET", "/api/clock")
        began, used = time.monotonic(), bot.cpu_seconds()
        peak = await _peak(bot, asyncio.gather(*map(_answer, students, scripts.values())))
        rate, cpu = count / (time.monotonic() - began), 1000 * (bot.cpu_seconds() - used) / count
        yield compared(f"{len(students)} connected, answers", "a second", rate, telegram_rate, at_least=2)
        yield compared("processor time an answer", "ms", cpu, telegram_cpu)
        yield checked(f"meanwhile at most {peak:.0f} MB, under {memory.LIMIT_MB}", peak < memory.LIMIT_MB)
        peak = await _peak(bot, memory.report(bot.api.chat(memory.GRADUATE)))
        line = f"still connected, with the largest report: at most {peak:.0f} MB, under {memory.LIMIT_MB}"
        yield checked(line, peak < memory.LIMIT_MB)
    marked = "SELECT attempt_id, step, outcome FROM moves ORDER BY attempt_id, id"
    if query(folder / "web" / "dopusk.db", marked) != query(folder / "telegram" / "dopusk.db", marked):
        raise RuntimeError("the two ends did not mark the answers alike")
