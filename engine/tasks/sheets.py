"""The A4 sheets that are handed in with the coursework, and the figures of its note.

A set is a sequence of works, each a task with its solution, and a `Stamp`, which holds the people, the
designations' prefix and the institution's short name. For one set:

- `sheets_for` draws the sheets. `drawing.render.render_pages` makes a PDF of them, and `render_dxf` a DXF.
- `drawings_for` names their documents without drawing them, for the note to refer to.
- `recalled_figures` says what on them was not checked against a standard. The message with the file must
  name the same, from `Account.recalled`.
- `note_designation` is the note's own designation.

`page_figure` draws any of a solution's pictures for a page of the note.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from engine.drawing.canvas import SHEET_TEXT, Canvas
from engine.drawing.medium import PAGE, SHEET, drawn_for
from engine.drawing.sheets.frame import Stamp as Stamp
from engine.drawing.sheets.frame import framed
from engine.drawing.sheets.page import Kind as Kind
from engine.drawing.sheets.page import Page
from engine.drawing.sheets.views import in_millimetres
from engine.model import diagrams
from engine.model.entries import Picture
from engine.model.sheet import Solution
from engine.model.task import Task
from engine.subjects import declared, subject_of
from engine.tasks import get_task
from engine.text import Say

Works: TypeAlias = Sequence[tuple[Task, Solution]]


@dataclass(frozen=True)
class Drawing:
    """One document as a text refers to it: `РГР.17.03.000 СБ`, `Соединение с натягом. Сборочный чертёж`."""

    designation: str
    title: str
    kind: Kind


def has_sheets(task_id: str) -> bool:
    return get_task(task_id).has_figures


def sheets_for(works: Works, stamp: Stamp, say: Say) -> list[Canvas]:
    """Sheets in mm. Each work that `has_sheets` gives at least one."""
    with drawn_for(SHEET):
        return [
            framed(page.finished(say), stamp, say, work=work, designation=designation)
            for work, designation, page in _designated(works, stamp, say)
        ]


def drawings_for(works: Works, stamp: Stamp, say: Say) -> list[list[Drawing]]:
    """A list for each work, in the order of `sheets_for`. A document of two sheets comes once."""
    found: list[list[Drawing]] = [[] for _ in works]
    with drawn_for(SHEET):
        for work, designation, page in _designated(works, stamp, say):
            if page.number == 1:
                found[work - 1].append(Drawing(designation, page.title(say), page.kind))
    return found


def recalled_figures(works: Works, say: Say) -> list[str]:
    """What the sheets take from a standard as recalled, each named once, as phrases to list after a colon.

    The unverified tables of the calculation itself are in `Solution.unverified`.
    """
    with drawn_for(SHEET):
        names = [name for *_, page in _designated(works, Stamp(), say) for name in page.recalled]
    return [say.text("sheet-recalled", what=name) for name in dict.fromkeys(names)]


def note_designation(stamp: Stamp, say: Say) -> str:
    """`РГР.17.00.000 ПЗ`."""
    return f"{stamp.stem(0, say)}.000 {say.text('sheet-code-note')}"


def page_figure(picture: Picture, say: Say) -> Canvas:
    """In black, without its title, and in mm with 3.5 mm text. Scale it down if the page is too small.

    `render(figure, format)` makes a PNG, an SVG or a PDF of it.
    """
    with drawn_for(PAGE):
        return in_millimetres(picture.draw(say), SHEET_TEXT).fitted().in_black()


def _designated(works: Works, stamp: Stamp, say: Say) -> Iterator[tuple[int, str, Page]]:
    """Each page with its work's number. A work's diagrams are its "other documents" Д1, Д2 of ГОСТ 2.102."""
    for work, (task, solution) in enumerate(works, start=1):
        counts: Counter[Kind] = Counter()
        diagrams_so_far: list[tuple[str, str]] = []
        for page in _pages(task, solution, say) if has_sheets(task.id) else ():
            counts[page.kind] += 1
            code = say.text("sheet-code", kind=page.kind, number=counts[page.kind])
            designation = f"{stamp.stem(work, say)}.{page.position:03} {code}".strip()
            if page.kind is Kind.DIAGRAM:
                diagrams_so_far.append((designation, page.name))
            is_main_list = page.kind is Kind.PARTS_LIST and not page.position
            yield work, designation, replace(page, diagrams=tuple(diagrams_so_far)) if is_main_list else page


def _pages(task: Task, solution: Solution, say: Say) -> list[Page]:
    is_stopped_early = solution.lacking and not solution.results
    # A task that its subject's `sheets.PAGES` does not name gets its figures, framed.
    own = {} if is_stopped_early else declared(subject_of(task.id), "sheets", "PAGES", {})
    pages = list(own.get(task.id, diagrams.figure_pages)(task, solution, say))
    if solution.lacking or not pages:
        pages.append(diagrams.notice_page(task, solution, say))
    return pages
