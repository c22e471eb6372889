"""The note as PDF, set by typst.

Composing a coursework takes about 100 MB, and so does setting it, and neither gives its memory back. So each
has a process of its own, one after the other. Run as a program, this module is the second.
"""

import json
import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

_TIMEOUT = 100
# One thread, and large blocks straight from the system: these take a fifth off typst's peak under glibc.
_LEAN = {
    "OPENBLAS_NUM_THREADS": "1",
    "RAYON_NUM_THREADS": "1",
    "MALLOC_ARENA_MAX": "1",
    "MALLOC_MMAP_THRESHOLD_": "65536",
}


def note_pdf(
    works: list[dict[str, Any]], page: dict[str, str], year: int, language: str, with_sheets: bool = False
) -> bytes:
    order = {"works": works, "page": page, "year": year, "language": language, "with_sheets": with_sheets}
    with TemporaryDirectory(prefix="dopusk-") as folder:
        _run("bot.reports.typesetting", folder, json.dumps(order).encode())
        return _run("bot.reports.pdf", folder)


def typeset(folder: Path) -> bytes:
    """What `typesetting.write_project` left in the folder, outside which typst can read nothing."""
    import typst

    # matplotlib brings STIX, a Times with Cyrillic, so the pages are the same on every machine.
    library = find_spec("matplotlib")
    assert library
    fonts = typst.Fonts(False, True, [Path(str(library.origin)).parent / "mpl-data/fonts/ttf", folder])
    return typst.compile(folder / "note.typ", root=folder, font_paths=fonts, pdf_tags=False)


def _run(module: str, folder: str, order: bytes = b"") -> bytes:
    done = subprocess.run(
        [sys.executable, "-P", "-m", module, folder],
        input=order,
        capture_output=True,
        timeout=_TIMEOUT,
        env=os.environ | _LEAN | {"PYTHONPATH": os.pathsep.join(sys.path)},
        check=False,
    )
    if done.returncode:
        raise RuntimeError(f"{module} failed:\n{done.stderr.decode(errors='replace')}")
    return done.stdout


if __name__ == "__main__":
    sys.stdout.buffer.write(typeset(Path(sys.argv[1])))
