"""Our bot or a baseline, as a process of its own with a loopback Bot API server of its own."""

import asyncio
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tests.support.bot_api import BotApi, until
from tests.support.bot_process import BotProcess
from tests.support.chat import ADMIN

# PF_FORKNOEXEC, among the flags in /proc/PID/stat.
_FORKED_WITHOUT_EXEC = 0x40


@dataclass(frozen=True)
class Running:
    api: BotApi
    pid: int

    def processes(self) -> list[Path]:
        """The /proc folders of the bot, its workers and theirs."""
        found = [Path(f"/proc/{self.pid}")]
        for folder in found:
            with suppress(OSError):
                tasks = list(folder.glob("task/*"))
                found += [Path("/proc", pid) for task in tasks for pid in _read(task / "children").split()]
        return found

    def megabytes(self) -> float:
        """The sum of the resident sets, which counts a shared library once for each process."""
        own = [folder for folder in self.processes() if not _is_being_spawned(folder)]
        lines = [line for folder in own for line in _read(folder / "status").splitlines()]
        return sum(int(line.split()[1]) for line in lines if line.startswith("VmRSS")) * 1024 / 1e6

    def cpu_seconds(self) -> float:
        threads = [task for folder in self.processes() for task in folder.glob("task/*")]
        return sum(int(_read(task / "schedstat").partition(" ")[0] or 0) for task in threads) / 1e9

    async def settle(self) -> None:
        """Wait until it has finished starting, or whatever else it was doing."""
        before = -1.0
        while abs((now := self.cpu_seconds()) - before) > 0.01:
            before = now
            await asyncio.sleep(0.3)


def _is_being_spawned(process: Path) -> bool:
    """Between vfork and exec it runs in its parent's memory, and reports all of that as its own."""
    fields = _read(process / "stat").rpartition(")")[2].split()
    return bool(fields) and bool(int(fields[6]) & _FORKED_WITHOUT_EXEC)


def _read(path: Path) -> str:
    # A worker may end at any moment.
    with suppress(OSError):
        return path.read_text()
    return ""


@asynccontextmanager
async def _running(folder: Path, settings: dict[str, str], **how: Any) -> AsyncIterator[Running]:
    async with BotApi() as api:
        api.chat(ADMIN)
        async with BotProcess(api, folder, settings, **how) as process:
            running = Running(api, process.pid)
            try:
                await until(lambda: api.calls["getUpdates"])
                await running.settle()
                yield running
            except TimeoutError:
                print(process.log, file=sys.stderr)
                raise
            await process.terminate()
    if api.violations or "ERROR" in process.log:
        raise RuntimeError(f"the run does not count: {api.violations[:3]}\n{process.log}")


@asynccontextmanager
async def ours(folder: Path, paced: bool = False, web_port: int | None = None) -> AsyncIterator[Running]:
    """Its database is dopusk.db in the folder."""
    settings = {"BOT_ADMINS": str(ADMIN), "BOT_WEB": f"127.0.0.1:{web_port}" if web_port else ""}
    async with _running(folder, settings, paced=paced) as running:
        yield running


@asynccontextmanager
async def released(folder: Path, code: Path) -> AsyncIterator[Running]:
    """An earlier release, from a copy of its tree."""
    async with _running(folder, {"BOT_ADMINS": str(ADMIN), "PYTHONPATH": str(code)}, paced=True) as running:
        yield running


@asynccontextmanager
async def plain(folder: Path, kind: str, at_once: int = 1) -> AsyncIterator[Running]:
    program = (sys.executable, "-m", "benchmarks.plain_bot", kind, str(at_once))
    async with _running(folder, {"MPLBACKEND": "agg"}, program=program) as running:
        yield running
