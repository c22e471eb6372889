"""The parts list of an assembly (ГОСТ 2.106, form 1)."""

import re
from collections.abc import Iterator
from itertools import groupby

from engine.drawing.canvas import Canvas
from engine.drawing.geometry import Box
from engine.drawing.sheets.cells import columns, grid, rule, write
from engine.drawing.sheets.page import ROW, SMALL, Kind, Page
from engine.drawing.style import THIN
from engine.text import Say

_HEAD = 15
# The space before a standard's number, where no name is broken.
_STANDARD = re.compile(r"(?<=ГОСТ|GOST) ")
_COLUMNS = {"format": 6, "zone": 6, "position": 8, "designation": 70, "name": 63, "count": 10, "note": 22}


def parts_list(canvas: Canvas, box: Box, page: Page, stem: str, say: Say) -> None:
    """`stem` is what the designations of the assembly and its parts begin with."""
    widths = list(_COLUMNS.values())
    head, body = columns(box._replace(bottom=box.top - _HEAD), widths), box._replace(top=box.top - _HEAD)
    rule(canvas, *head)
    for cell, name in zip(head, _COLUMNS, strict=True):
        text = say.text("sheet-list-column", cell=name)
        if cell.width <= 10:
            canvas.text(cell.centre, text, align="centre", valign="middle", angle=90, scale=SMALL)
        else:
            write(canvas, cell, text)
    rows = iter(grid(canvas, body, widths, round(body.height / ROW)))

    def line(*texts: str) -> None:
        for cell, text in zip(next(rows), texts, strict=False):
            write(canvas, cell, text, align="left" if cell.width > 10 else "centre")

    def entry(paper: str, position: str, designation: str, name: str, count: str = "") -> None:
        """A long name goes on in the next row, and the count stands in its last."""
        *above, last = canvas.wrap(_STANDARD.sub("\u00a0", name), _COLUMNS["name"] - 2)
        start = paper, "", position, designation
        for text in above:
            line(*start, text)
            start = "", "", "", ""
        line(*start, last, count)

    _heading(canvas, rows, say.text("sheet-list-documents"))
    code = say.text("sheet-code", kind=Kind.ASSEMBLY, number=1)
    for designation, name in (
        (f"{stem}.{page.position:03} {code}", say.text("sheet-assembly")),
        *page.diagrams,
    ):
        entry("A4", "", designation, name)
    for section, items in groupby(page.items, lambda item: item.section):
        _heading(canvas, rows, say.text(f"sheet-list-{section}"))
        for item in items:
            paper = "" if item.standard else "A4" if item.drawn else say.text("sheet-list-undrawn")
            number = item.unit or (item.drawn_in or page.position) + item.position
            designation = "" if item.standard else f"{stem}.{number:03}"
            entry(paper, str(item.position), designation, item.name, str(item.count))


def _heading(canvas: Canvas, rows: Iterator[list[Box]], text: str) -> None:
    """Underlined, between two empty rows."""
    _, row, _ = next(rows), next(rows), next(rows)
    x, y = row[list(_COLUMNS).index("name")].centre
    box = canvas.text((x, y), text, align="centre", valign="middle").box
    canvas.line((box.left, y - 3), (box.right, y - 3), pen=THIN)
