"""Loading what is slow the first time (texts, tasks, their tables), so that no student waits for it."""

import asyncio
import gc
from collections.abc import Iterator

from bot.conversation.language import LANGUAGES, speak
from bot.delivery import heap
from bot.handbook.words import reader
from engine.handbook.contents import TABLES
from engine.notation.stems import stem
from engine.tasks import get_task, task_ids

# Seconds between pieces: enough to answer a message that has come meanwhile.
_PAUSE = 0.03


async def warm_up() -> None:
    for _ in _pieces():
        await asyncio.sleep(_PAUSE)
    # All this stays for good, so the collector need not stop everyone to look through it again.
    gc.collect()
    gc.freeze()


def _pieces() -> Iterator[None]:
    # A message is parsed in 0.2 ms when it is first used. All of them would take 20 MB.
    for language in LANGUAGES:
        speak(language)
        yield
    # NumPy would take 12 MB, and this process draws nothing.
    heap.import_without("pint", "numpy")
    for task in map(get_task, task_ids()):
        task.work(task.assignable[0].inputs)
        yield
    reader()
    # Most of the glossary's words will never be typed.
    stem.cache_clear()
    for table in TABLES.values():
        yield
        table.columns()
