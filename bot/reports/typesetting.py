"""A document as typst's input: the template parts/note.typ, and data for it.

The template is all the markup there is. The document reaches it as JSON, so no text can become markup; and it
imports no package, so typst has nothing to fetch.
"""

import json
import sys
from dataclasses import is_dataclass
from importlib.resources import files
from pathlib import Path
from string import digits
from typing import Any

from bot.conversation.language import speak
from bot.reports.document import Document, Figure, Span
from bot.reports.drawings import sheets_of
from bot.reports.equations import Node
from bot.reports.note import compose
from bot.reports.papers import TitlePage, Work
from engine.drawing.canvas import Canvas
from engine.drawing.render import drafting_font, render_pages


def write_project(folder: Path, document: Document, sheets: list[Canvas]) -> None:
    """`sheets` follow the text, each on a page of its own."""
    canvases = [block.canvas for block in document.blocks if isinstance(block, Figure)] + sheets
    pages = {id(canvas): page for page, canvas in enumerate(canvases, start=1)}

    def as_data(part: object) -> Any:
        # There are thousands of these two, and typst keeps a dictionary in several times the room.
        if isinstance(part, Span):
            return [part.look, part.text] if part.look else part.text
        if isinstance(part, Node):
            return [part.kind, part.text, *filter(None, (part.inner, part.below))]
        if isinstance(part, Canvas):
            return pages[id(part)]
        assert is_dataclass(part)
        return {"type": type(part).__name__} | vars(part)

    content = {name: getattr(document, name) for name in ("title", "author", "layout", "cover", "blocks")}
    content |= {"language": document.say.language, "sheets": sheets}
    (folder / "note.typ").write_bytes(files("bot.reports").joinpath("parts", "note.typ").read_bytes())
    (folder / "document.json").write_text(json.dumps(content, default=as_data), "utf-8")
    if boxes := [*document.layout.first, *document.layout.later]:
        letters = digits + "".join(box.text for box in boxes)
        (folder / "drafting.ttf").write_bytes(drafting_font("Drafting", letters))
    if canvases:
        (folder / "drawings.pdf").write_bytes(render_pages(canvases))


def _main(
    works: list[dict[str, Any]], page: dict[str, str], year: int, language: str, with_sheets: bool
) -> None:
    own, title, say = [Work(**work) for work in works], TitlePage(**page), speak(language)
    sheets = sheets_of(own, title, say) if with_sheets else []
    write_project(Path(sys.argv[1]), compose(own, title, year, say), sheets)


if __name__ == "__main__":
    _main(**json.load(sys.stdin))
