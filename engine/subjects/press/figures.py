"""The sketch of an interference joint, with the symbols of its formulas."""

from engine.drawing import drafting
from engine.drawing.canvas import SHEET_TEXT, Canvas
from engine.drawing.geometry import Box
from engine.text import Say

_LENGTH, _OVERHANG = 36, 9
_BORE, _SEAT, _OUTSIDE = 5, 12, 22


def joint_sketch(is_hollow: bool, has_outside: bool, say: Say) -> Canvas:
    """In mm and not to scale. A housing has no outside diameter."""
    canvas = Canvas(text_size=SHEET_TEXT)
    left, right = -_OVERHANG, _LENGTH + _OVERHANG
    canvas.polygon(Box(left, -_SEAT, right, _SEAT).corners)
    for side in (1, -1):
        drafting.section(canvas, Box(0, side * _SEAT, _LENGTH, side * _OUTSIDE).corners)
        if is_hollow:
            drafting.section(canvas, Box(left, side * _BORE, right, side * _SEAT).corners, angle=135)
    drafting.centre_line(canvas, (left, 0), (right, 0))
    drafting.horizontal_dimension(canvas, (0, -_OUTSIDE), (_LENGTH, -_OUTSIDE), -_OUTSIDE - 9, "l")
    drafting.vertical_dimension(canvas, (right, -_SEAT), (right, _SEAT), right + 9, "d")
    if has_outside:
        drafting.vertical_dimension(canvas, (_LENGTH, -_OUTSIDE), (_LENGTH, _OUTSIDE), right + 18, "d₂")
    if is_hollow:
        drafting.vertical_dimension(canvas, (left, -_BORE), (left, _BORE), left - 9, "d₁")
    drafting.leader(
        canvas, (left / 2, _SEAT - 3), (left - 4, _OUTSIDE), say.text("press-paper-shaft"), dot=True
    )
    knee = (_LENGTH - 4, _OUTSIDE + 6)
    drafting.leader(canvas, (_LENGTH - 10, _OUTSIDE - 5), knee, say.text("press-paper-hub"), dot=True)
    return canvas.fitted()
