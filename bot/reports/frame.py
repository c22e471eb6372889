"""The note's frame and title blocks to ГОСТ 2.104: form 2 on the first page of text, form 2а after it."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from bot.reports.document import Box, Layout
from bot.reports.papers import TitlePage
from engine.drawing.sheets.cells import signatures
from engine.drawing.sheets.frame import MARGIN_CELLS
from engine.text import Say

_FRAME = Box(20, 5, 185, 287)
_BOTTOM = _FRAME.y + _FRAME.height
_THIN = 0.18
_CHANGES = {"change": 7, "sheet": 10, "document": 23, "signature": 15, "date": 10}
# A letter's width and a line's height in mm for each point of the font's size, on the safe side.
_LETTER, _LINE = 0.185, 0.37
_SMALLEST = 5
_LONGEST_SIGNATURE = 20


def framed(page: TitlePage, designation: str, name: str, say: Say) -> Layout:
    """The text stands 5 mm from the frame's sides, and 10 mm from its top and from the title block."""
    common = [_FRAME, *_margin(say)]
    return Layout(
        left=25,
        right=10,
        top=15,
        bottom=30,
        first_foot=25,
        cover=[_FRAME],
        first=[*common, *_form_2(page, designation, name, say)],
        later=[*common, *_form_2a(designation, say)],
    )


def _form_2(page: TitlePage, designation: str, name: str, say: Say) -> Iterator[Box]:
    top = _BOTTOM - 40
    yield from _changes(top, say)
    yield from (Box(x, top + 15, width, 25) for x, width in _columns(20, (17, 23, 15, 10)))
    yield from (Box(20, top + y, 65, 5, line=_THIN) for y in (20, 30))
    people = {"drawn": page.student, "checked": page.teacher, "": "", "norms": "", "approved": ""}
    for row, (role, person) in enumerate(people.items()):
        cell = Box(20, top + 15 + 5 * row, 17, 5, line=0, is_left=True)
        if role:
            yield replace(cell, text=say.text("sheet-role", role=role))
        if person:
            yield _fitted(replace(cell, x=37, width=23), _as_signed(person), 9)
    yield _fitted(Box(85, top, 120, 15), designation, 18)
    yield _fitted(Box(85, top + 15, 70, 25), f"{name}\n{say.text('report-title')}", 12)
    for (x, width), key in zip(_columns(155, (15, 15, 20)), ("letter", "sheet", "sheets"), strict=True):
        yield Box(x, top + 15, width, 5, say.text("sheet-column", cell=key))
    yield Box(155, top + 20, 15, 5)
    yield Box(160, top + 20, 5, 5, say.text("sheet-letter"), line=_THIN)
    yield Box(170, top + 20, 15, 5, size=10, field="PAGE")
    yield Box(185, top + 20, 20, 5, size=10, field="NUMPAGES")
    group = page.group and say.text("sheet-group", name=page.group)
    yield _fitted(Box(155, top + 25, 50, 15), f"{page.short_name or page.institution}\n{group}", 11)


def _form_2a(designation: str, say: Say) -> Iterator[Box]:
    top = _BOTTOM - 15
    yield from _changes(top, say)
    yield _fitted(Box(85, top, 110, 15), designation, 18)
    yield Box(195, top, 10, 7, say.text("sheet-column", cell="sheet"))
    yield Box(195, top + 7, 10, 8, size=11, field="PAGE")


def _changes(top: float, say: Say) -> Iterator[Box]:
    yield Box(20, top, 65, 5, line=_THIN)
    for (x, width), key in zip(_columns(20, list(_CHANGES.values())), _CHANGES, strict=True):
        yield Box(x, top, width, 10)
        yield Box(x, top + 10, width, 5, say.text("sheet-column", cell=key), size=7 if width < 10 else 8)


def _margin(say: Say) -> Iterator[Box]:
    for (name, height), above in zip(MARGIN_CELLS.items(), accumulate(MARGIN_CELLS.values()), strict=True):
        yield Box(8, _BOTTOM - above, 5, height, say.text("sheet-margin", cell=name), is_upright=True)
        yield Box(13, _BOTTOM - above, 7, height)


def _columns(left: float, widths: Sequence[float]) -> Iterator[tuple[float, float]]:
    return zip(accumulate(widths, initial=left), widths, strict=False)


def _as_signed(person: str) -> str:
    """The fullest form of the name that the cell holds on one line."""
    forms = signatures(person)
    return next((form for form in forms if len(form) <= _LONGEST_SIGNATURE), forms[-1])


def _fitted(box: Box, text: str, size: float) -> Box:
    """In the largest letters that fit. Only what the smallest cannot hold is cut short."""
    while True:
        width, most = int((box.width - 1) / (_LETTER * size)), max(1, int(box.height / (_LINE * size)))
        lines = [line for part in text.split("\n") for line in textwrap.wrap(part, width)]
        if len(lines) <= most or size <= _SMALLEST:
            break
        size -= 0.5
    if len(lines) > most:
        lines[most - 1 :] = [lines[most - 1][: width - 1] + "…"]
    return replace(box, text="\n".join(lines), size=size)
