"""The A4 sheets that go with a note, as one PDF or one DXF."""

from bot.reports.papers import TitlePage, Work
from engine.drawing.canvas import Canvas
from engine.drawing.render import render_dxf, render_pages
from engine.tasks.sheets import Stamp, sheets_for
from engine.text import Say


def stamp_of(works: list[Work], page: TitlePage) -> Stamp:
    """The note names the drawings by the same stamp: see `engine.tasks.sheets.drawings_for`."""
    variants = tuple("" if work.variant is None else str(work.variant) for work in works)
    people = page.institution, page.group, page.student, page.teacher
    return Stamp(*people, variants=variants, prefix=page.prefix, short_name=page.short_name)


def draw_sheets(works: list[Work], page: TitlePage, say: Say) -> bytes:
    return render_pages(sheets_of(works, page, say))


def draw_dxf(works: list[Work], page: TitlePage, say: Say) -> bytes:
    return render_dxf(sheets_of(works, page, say))


def sheets_of(works: list[Work], page: TitlePage, say: Say) -> list[Canvas]:
    return sheets_for([work.solved() for work in works], stamp_of(works, page), say)
