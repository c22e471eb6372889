"""Worker processes that make pictures and documents, so that the event loop never does.

concurrent.futures cannot end one hung worker, breaks whole when one dies, and leaves orphans after a kill.
"""

import asyncio
import json
import logging
import os
import sys
from collections.abc import AsyncIterator, Sized
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from subprocess import DEVNULL, PIPE
from typing import Any, TypeAlias

from bot.conversation.events import Attachment
from bot.delivery.tuning import Tuning
from bot.delivery.worker import HEADER

log = logging.getLogger(__name__)

# A worker is replaced after so many jobs, to give back what matplotlib's caches have gathered.
_PICTURES_PER_WORKER = 1000
_DOCUMENTS_PER_WORKER = 100
# The tasks of a coursework.
_USUAL_WORKS = 8
# One thread, and large blocks straight from the system: slower, but a fifth off typst's peak under glibc.
_LEAN = {"RAYON_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "1", "MALLOC_MMAP_THRESHOLD_": "65536"}


# A picture's parts or one document; None if it cannot be made.
Files: TypeAlias = list[bytes] | None


@dataclass(frozen=True)
class _Order:
    attachment: Attachment
    chat_id: int
    made: asyncio.Future[Files]

    @property
    def is_heavy(self) -> bool:
        """Its memory must not be added to what the worker has gathered over other documents."""
        works = self.attachment.args.get("works", ())
        is_long = isinstance(works, Sized) and len(works) > _USUAL_WORKS
        return is_long or self.attachment.maker in ("note-pdf", "sheets-dxf")

    @property
    def is_quick(self) -> bool:
        return self.attachment.filename.endswith((".xlsx", ".csv"))


class NotMade(Exception):
    """The maker raised, hung, or killed its worker twice."""


class _Worker:
    def __init__(self, makers: str, timeout: float, jobs: int, is_lean: bool = False) -> None:
        self._makers = makers
        self._is_lean = is_lean
        self._timeout = timeout
        self._jobs = jobs
        self._jobs_left = 0
        self._process: asyncio.subprocess.Process | None = None

    @property
    def is_running(self) -> bool:
        return self._process is not None

    async def _start(self) -> asyncio.subprocess.Process:
        environment = {name: value for name, value in os.environ.items() if not name.startswith("BOT_")}
        environment |= {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
        environment |= _LEAN if self._is_lean else {}
        self._jobs_left = self._jobs
        # Its stderr is dropped because matplotlib's warnings quote the text being drawn.
        # Its own session keeps Ctrl+C from ending it before the bot has finished.
        return await asyncio.create_subprocess_exec(
            *(sys.executable, "-P", "-m", "bot.delivery.worker", self._makers),
            stdin=PIPE,
            stdout=PIPE,
            stderr=DEVNULL,
            env=environment,
            start_new_session=True,
        )

    async def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(ProcessLookupError):
                process.kill()
            await process.communicate()

    async def make(self, attachment: Attachment) -> list[bytes]:
        job = json.dumps(vars(attachment) | {"args": dict(attachment.args)}).encode() + b"\n"
        # The second try is for a worker that died of something else, perhaps while idle.
        for _ in range(2):
            try:
                async with asyncio.timeout(self._timeout):
                    made, files = await self._ask(job)
            except TimeoutError:
                log.error("A worker hung over a %r and is replaced", attachment.maker)
                await self.stop()
                break
            except (OSError, asyncio.IncompleteReadError):
                log.error("A worker died and is replaced")
                await self.stop()
                continue
            self._jobs_left -= 1
            if not self._jobs_left:
                await self.stop()
            if made:
                return files
            log.error("Making a %r failed\n%s", attachment.maker, files[0].decode())
            break
        raise NotMade

    async def _ask(self, job: bytes) -> tuple[bool, list[bytes]]:
        process = self._process = self._process or await self._start()
        assert process.stdin
        assert process.stdout
        process.stdin.write(job)
        await process.stdin.drain()
        files = []
        while True:
            left, length = HEADER.unpack(await process.stdout.readexactly(HEADER.size))
            files.append(await process.stdout.readexactly(length))
            if left <= 1:
                return bool(left), files


class Workshop:
    """Two workers at most, since each takes about 100 MB.

    A document's worker takes the place of one that draws, and ends when no document waits. The other goes
    on drawing.
    """

    def __init__(self, tuning: Tuning) -> None:
        self._idle = [_Worker(tuning.makers, tuning.picture_timeout, _PICTURES_PER_WORKER) for _ in range(2)]
        self._places = asyncio.Semaphore(len(self._idle))
        self._scribe = _Worker(tuning.makers, tuning.document_timeout, _DOCUMENTS_PER_WORKER)
        self._for_heavy = _Worker(tuning.makers, tuning.document_timeout, 1, is_lean=True)
        self._documents: list[_Order] = []
        self._writing: asyncio.Task[None] | None = None
        self._workers = [*self._idle, self._scribe, self._for_heavy]
        self._jobs: dict[str, asyncio.Future[Files]] = {}

    def order(self, attachment: Attachment, key: str, chat_id: int = 0) -> asyncio.Future[Files]:
        """Those who ask for one `key` at once share the work, so none of them may cancel it."""
        if key not in self._jobs:
            job = (
                asyncio.create_task(self._draw(attachment))
                if attachment.is_drawn
                else self._queue(attachment, chat_id)
            )
            job.add_done_callback(lambda _: self._jobs.pop(key))
            self._jobs[key] = job
        return self._jobs[key]

    def place_of(self, job: asyncio.Future[Files]) -> int:
        """A document's place in the queue, counted in chats. 1 is being made, and 0 is not in the queue."""
        jobs = [order.made for order in self._documents]
        return len({order.chat_id for order in self._documents[: jobs.index(job) + 1]}) if job in jobs else 0

    def warm_up(self, sample: Attachment) -> None:
        """Have each picture worker draw once, since its first picture takes many times as long."""
        for number in range(len(self._idle)):
            self.order(sample, f"warm-up {number}")

    async def _draw(self, attachment: Attachment) -> Files:
        with suppress(NotMade):
            async with self._painter(running=True) as painter:
                return await painter.make(attachment)
        return None

    def _queue(self, attachment: Attachment, chat_id: int) -> asyncio.Future[Files]:
        self._documents.append(
            order := _Order(attachment, chat_id, asyncio.get_running_loop().create_future())
        )
        # A teacher's spreadsheet does not wait for a whole group's papers.
        self._documents[1:] = sorted(self._documents[1:], key=lambda one: not one.is_quick)
        if self._writing is None:
            self._writing = asyncio.create_task(self._write())
        return order.made

    async def _write(self) -> None:
        """One process serves the whole queue, since starting it takes longer than most documents do."""
        async with self._painter(running=False) as painter:
            await painter.stop()
            while self._documents:
                order, files = self._documents[0], None
                if order.is_heavy:
                    await self._scribe.stop()
                with suppress(NotMade):
                    files = await (self._for_heavy if order.is_heavy else self._scribe).make(order.attachment)
                del self._documents[0]
                order.made.set_result(files)
                if not self._documents:
                    await self._scribe.stop()
            self._writing = None

    @asynccontextmanager
    async def _painter(self, running: bool) -> AsyncIterator[_Worker]:
        """An idle one; if there is a choice, one whose process is `running` or not, as asked."""
        async with self._places:
            painter = max(self._idle, key=lambda one: one.is_running == running)
            self._idle.remove(painter)
            try:
                yield painter
            finally:
                self._idle.insert(0, painter)

    async def close(self) -> None:
        jobs: list[asyncio.Future[Any]] = [*filter(None, [self._writing]), *self._jobs.values()]
        for job in jobs:
            job.cancel()
        await asyncio.gather(*jobs, return_exceptions=True)
        for worker in self._workers:
            await worker.stop()
