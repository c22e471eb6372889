"""The spline's sections, and the zones of its sizes."""

from collections.abc import Iterator
from functools import partial

from engine.drawing.sheets.page import Kind, Page
from engine.model import diagrams
from engine.model.sheet import Solution
from engine.model.task import Task
from engine.subjects.splines.figures import named_section, spline_zones
from engine.subjects.splines.formulas import SplineLimits
from engine.text import Say


def pages(task: Task, solution: Solution, say: Say) -> Iterator[Page]:
    (found,) = solution.kept(SplineLimits)
    spline = found.spline
    joint, parts = (
        Page(say(task.title), say.text(f"sheet-spline-{name}"), kind=Kind.DIAGRAM)
        for name in ("section", "sections")
    )
    yield diagrams.zones_page(say(task.title), partial(spline_zones, found, title=say(spline)), say)
    if len(spline.sides) == 2:
        yield diagrams.sketch_page(joint, [named_section(found, say, spline.sides)])
    yield diagrams.sketch_page(parts, [named_section(found, say, (side,)) for side in spline.sides])


PAGES = {"spline": pages}
