"""Keeping a process small."""

import ctypes
import os
import sys
from contextlib import suppress
from importlib import import_module

_MMAP_THRESHOLD, _ARENA_MAX = -3, -8


def keep_small() -> None:
    """glibc would keep the room of every large picture or upload that it has held."""
    if sys.platform == "linux" and "MALLOC_MMAP_THRESHOLD_" not in os.environ:
        # Other C libraries have no such call, and no such habit.
        with suppress(OSError, AttributeError):
            mallopt = ctypes.CDLL(None).mallopt
            mallopt(_MMAP_THRESHOLD, 2**19)
            mallopt(_ARENA_MAX, 1)


def import_without(module: str, extra: str) -> None:
    """Import a library so that it does not find an optional one, which we do not use through it."""
    if extra in sys.modules:
        return
    sys.modules[extra] = None  # type: ignore[assignment]
    try:
        import_module(module)
    finally:
        del sys.modules[extra]
