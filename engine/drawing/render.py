"""A canvas as PNG, SVG or PDF."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

from engine.drawing.canvas import SHEET_TEXT, Canvas

Format: TypeAlias = Literal["png", "svg", "pdf"]

PNG_WIDTH = 1280
_PNG_MAX_HEIGHT = 5120  # Telegram refuses a photo whose sides add up to more than 10000.


def render(canvas: Canvas, format: Format, pixels: float = PNG_WIDTH) -> bytes:
    """A PNG is `pixels` wide. SVG and PDF are vector, at the size that makes the text 3.5 mm."""
    mm_per_unit = SHEET_TEXT / canvas.text_size
    if format == "pdf":
        return render_pages([canvas], mm_per_unit)
    from engine.drawing import _painter

    if format == "png":
        return _painter.png(canvas, min(pixels / canvas.width, _PNG_MAX_HEIGHT / canvas.height))
    return _painter.svg(canvas, mm_per_unit)


def render_pages(sheets: Sequence[Canvas], mm_per_unit: float = 1) -> bytes:
    """One PDF with a page for each canvas."""
    from engine.drawing import _pdf

    if not sheets:
        raise ValueError("a PDF needs at least one page")
    return _pdf.pdf(sheets, mm_per_unit)


def drafting_font(name: str, text: str) -> bytes:
    """The sheets' letters as a TrueType font, for another typesetter. It lacks those that we cannot draw."""
    from engine.drawing import _truetype, fonts

    face = fonts.Face(fonts.osifont() or fonts.dejavu(), is_drafting=True)
    drawn = {character for character in text if fonts.has(character, fonts.dejavu())}
    return _truetype.truetype(name, face, drawn).getvalue()


def render_dxf(sheets: Sequence[Canvas]) -> bytes:
    """One DXF in mm, with the sheets side by side."""
    from engine.drawing import _dxf

    return _dxf.dxf(sheets)
