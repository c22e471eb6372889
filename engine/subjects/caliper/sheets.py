"""The part's sketch, and a sheet of the scales for each size, named by it."""

from collections.abc import Iterator

from engine.drawing.sheets.page import Kind, Page
from engine.model.diagrams import sketch_page
from engine.model.sheet import Solution
from engine.model.task import Task
from engine.text import Say, Text


def pages(task: Task, solution: Solution, say: Say) -> Iterator[Page]:
    for picture in solution.figures:
        caption = picture.caption
        if isinstance(caption, Text) and caption.key == "caliper-feature":
            feature = say.text("caliper-feature", name=caption.args["name"], size="").strip()
            page = Page(say.text("caliper-sheet-scales"), feature, kind=Kind.DIAGRAM)
        else:
            page = Page(say(caption), kind=Kind.DIAGRAM)
        yield sketch_page(page, [picture.draw(say)])


PAGES = {"caliper": pages}
