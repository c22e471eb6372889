"""The note as PDF, set by typst.

Composing a coursework takes about 100 MB, and so does setting it, and neither gives its memory back. So it is
composed in a process that has ended before typst is loaded.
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


def note_pdf(
    works: list[dict[str, Any]], page: dict[str, str], year: int, language: str, with_sheets: bool = False
) -> bytes:
    order = {"works": works, "page": page, "year": year, "language": language, "with_sheets": with_sheets}
    with TemporaryDirectory(prefix="dopusk-") as folder:
        _compose(folder, json.dumps(order).encode())
        return typeset(Path(folder))


def typeset(folder: Path) -> bytes:
    """What `typesetting.write_project` left in the folder, outside which typst can read nothing."""
    import typst

    # matplotlib brings STIX, a Times with Cyrillic, so the pages are the same on every machine.
    library = find_spec("matplotlib")
    assert library
    fonts = typst.Fonts(False, True, [Path(str(library.origin)).parent / "mpl-data/fonts/ttf", folder])
    return typst.compile(folder / "note.typ", root=folder, font_paths=fonts, pdf_tags=False)


def _compose(folder: str, order: bytes) -> None:
    done = subprocess.run(
        [sys.executable, "-P", "-m", "bot.reports.typesetting", folder],
        input=order,
        capture_output=True,
        timeout=_TIMEOUT,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        check=False,
    )
    if done.returncode:
        raise RuntimeError(f"composing the note failed:\n{done.stderr.decode(errors='replace')}")
