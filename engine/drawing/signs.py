"""Tolerance frames and datums (ГОСТ 2.308) and roughness signs (ГОСТ 2.309), sized by the canvas's text."""

import math
from collections.abc import Sequence
from enum import StrEnum
from typing import Literal

from engine.drawing.canvas import Canvas
from engine.drawing.drafting import arrow, arrowhead
from engine.drawing.geometry import Box, Point, Points, arc, closed, direction, shifted
from engine.drawing.style import INK, PAPER, THIN, Pen

_CELL = 1.8  # The height of a frame, in text sizes.
_SIGN = Pen(0.08)


class Characteristic(StrEnum):
    STRAIGHTNESS = "straightness"
    FLATNESS = "flatness"
    ROUNDNESS = "roundness"
    CYLINDRICITY = "cylindricity"
    PROFILE = "profile"  # of the longitudinal section
    PARALLELISM = "parallelism"
    PERPENDICULARITY = "perpendicularity"
    COAXIALITY = "coaxiality"
    SYMMETRY = "symmetry"
    RUNOUT = "runout"
    TOTAL_RUNOUT = "total_runout"
    INCLINATION = "inclination"
    INTERSECTION = "intersection"  # of axes


def _bar(y: float, half: float) -> Points:
    return (-half, y), (half, y)


def _slant(across: float, half: float) -> Points:
    return tuple(shifted((0, 0), 65, along, across) for along in (-half, half))


# In text sizes, about the middle of the frame's first cell.
_SYMBOLS: dict[Characteristic, tuple[Points, ...]] = {
    Characteristic.STRAIGHTNESS: (_bar(0, 0.55),),
    Characteristic.FLATNESS: (closed(((-0.6, -0.3), (0.3, -0.3), (0.6, 0.3), (-0.3, 0.3))),),
    Characteristic.ROUNDNESS: (arc((0, 0), 0.48),),
    Characteristic.CYLINDRICITY: (arc((0, 0), 0.34), _slant(0.38, 0.52), _slant(-0.38, 0.52)),
    Characteristic.PROFILE: (_bar(0.2, 0.55), _bar(-0.2, 0.55)),
    Characteristic.PARALLELISM: (_slant(0.18, 0.52), _slant(-0.18, 0.52)),
    Characteristic.PERPENDICULARITY: (_bar(-0.48, 0.52), ((0, -0.48), (0, 0.52))),
    Characteristic.COAXIALITY: (arc((0, 0), 0.52), arc((0, 0), 0.28)),
    Characteristic.SYMMETRY: (_bar(0.3, 0.3), _bar(0, 0.58), _bar(-0.3, 0.3)),
    Characteristic.RUNOUT: (((-0.5, -0.5), (0.2, 0.2)),),
    Characteristic.TOTAL_RUNOUT: (((-0.3, 0), (-0.65, -0.5), (-0.05, -0.5), (0.3, 0)),),
    Characteristic.INCLINATION: (((0.55, -0.42), (-0.55, -0.42), (0.4, 0.45)),),
    Characteristic.INTERSECTION: (((-0.45, -0.45), (0.45, 0.45)), ((-0.45, 0.45), (0.45, -0.45))),
}
# The tips of a symbol's arrows, and their direction.
_ARROWS = {
    Characteristic.RUNOUT: (((0.55, 0.55),), 45),
    Characteristic.TOTAL_RUNOUT: (((0.07, 0.53), (0.67, 0.53)), 55),
}
# What the circled M of a dependent tolerance adds to the value's cell, in text sizes.
_MARK = 1.5


def _cells(canvas: Canvas, texts: Sequence[str]) -> list[float]:
    size = canvas.text_size
    return [max(_CELL * size, canvas.measure(text).width + 0.7 * size) for text in texts]


def frame_size(canvas: Canvas, value: str, datum: str = "", *, dependent: bool = False) -> Point:
    """The width and height that `tolerance_frame` will take."""
    width = sum(_cells(canvas, ["", value, datum] if datum else ["", value]))
    return width + dependent * _MARK * canvas.text_size, _CELL * canvas.text_size


def _framed(canvas: Canvas, at: Point, texts: Sequence[str], dependent: bool = False) -> Box:
    x, y = at
    top = y + _CELL * canvas.text_size
    for place, (text, width) in enumerate(zip(texts, _cells(canvas, texts), strict=True)):
        mark = _MARK * canvas.text_size if dependent and place == 1 else 0
        cell = Box(x, y, x + width + mark, top)
        canvas.polygon(cell.corners, fill=PAPER, pen=THIN)
        canvas.text((x + width / 2, cell.centre[1]), text, align="centre", valign="middle")
        if mark:
            centre = cell.right - 0.6 * mark, cell.centre[1]
            canvas.circle(centre, 0.48 * mark, pen=THIN)
            strokes = ((-0.2, -0.22), (-0.2, 0.22), (0, -0.1), (0.2, 0.22), (0.2, -0.22))
            canvas.line(*((centre[0] + u * mark, centre[1] + v * mark) for u, v in strokes), pen=_SIGN)
        x = cell.right
    return Box(*at, x, top)


def tolerance_frame(
    canvas: Canvas,
    at: Point,
    characteristic: Characteristic,
    value: str,
    datum: str = "",
    *,
    to: Sequence[Point] = (),
    dependent: bool = False,
) -> Box:
    """A frame with its bottom left corner at `at`. To stack another on it, start at its box's top left.

    `to` is the connecting line's bends and then its arrow's tip. The line leaves square to the frame:
    up or down if the first point is over or under it, otherwise from the nearer end, bending if it must.
    """
    size = canvas.text_size
    box = _framed(canvas, at, ["", value, datum] if datum else ["", value], dependent)
    x, y = at[0] + _CELL * size / 2, box.centre[1]
    strokes = ([(x + u * size, y + v * size) for u, v in path] for path in _SYMBOLS[characteristic])
    canvas.lines(strokes, pen=_SIGN)
    tips, angle = _ARROWS.get(characteristic, ((), 0))
    for u, v in tips:
        arrowhead(canvas, (x + u * size, y + v * size), angle)
    if to:
        path = [*_way_out(box, to[0]), *to]
        canvas.line(*path, pen=THIN)
        arrowhead(canvas, path[-1], direction(path[-2], path[-1]))
    return box


def _way_out(frame: Box, towards: Point) -> list[Point]:
    x, y = towards
    if frame.left < x < frame.right:
        return [(x, frame.top if y > frame.top else frame.bottom)]
    end = frame.left if x <= frame.left else frame.right
    return [(end, y)] if frame.bottom <= y <= frame.top else [(end, frame.centre[1]), (x, frame.centre[1])]


def datum_sign(canvas: Canvas, base: Point, letter: str, *, angle: float = 90, stem: float = 1.6) -> Box:
    """A black triangle standing on `base`, and its letter's frame `stem` text sizes away along `angle`."""
    size = canvas.text_size
    half = 0.42 * size
    apex = shifted(base, angle, half * math.sqrt(3))
    canvas.polygon((shifted(base, angle, 0, half), shifted(base, angle, 0, -half), apex), fill=INK, pen=THIN)
    width, height = _cells(canvas, [letter])[0], _CELL * size
    end = shifted(base, angle, stem * size)
    canvas.line(apex, end, pen=THIN)
    dx, dy = shifted((0, 0), angle, 1)
    to_middle = 0.5 / max(abs(dx) / width, abs(dy) / height)
    x, y = shifted(end, angle, to_middle)
    return _framed(canvas, (x - width / 2, y - height / 2), [letter])


def taper_sign(canvas: Canvas, target: Point, knee: Point, ratio: str, *, way: int) -> None:
    """On a leader's shelf, pointing `way` as the cone's apex does (ГОСТ 2.307)."""
    size = canvas.text_size
    width = canvas.measure(ratio).width + 2.3 * size
    x, y = knee[0] - width * (knee[0] < target[0]), knee[1]
    arrow(canvas, knee, target)
    canvas.line((x, y), (x + width, y), pen=THIN)
    base, apex = (x + (1 + side * way * 0.6) * size for side in (-1, 1))
    canvas.polygon([(base, y + 0.2 * size), (apex, y + 0.6 * size), (base, y + size)], pen=THIN)
    canvas.text((x + 2 * size, y + 0.28 * size), ratio)


def roughness_sign(
    canvas: Canvas,
    tip: Point,
    value: str = "",
    *,
    angle: float = 0,
    metal: Literal["any", "removed", "kept"] = "any",
) -> Box:
    """The sign standing on a surface of slope `angle`, with a value such as "Ra 1,25" under its shelf.

    ГОСТ 2.309 turns it only as far as its text reads from the bottom or the right (90 is a face that looks
    left). Stand it on an extension line or a leader's shelf for other surfaces.
    """
    size = canvas.text_size
    short, tall, lean = 0.8 * size, 2.1 * size, math.tan(math.radians(30))
    shelf = canvas.measure(value).width + 0.4 * size if value else 0
    paths: list[Points] = [((-short * lean, short), (0, 0), (tall * lean, tall), (tall * lean + shelf, tall))]
    if metal == "removed":
        paths.append(_bar(short, short * lean))
    elif metal == "kept":
        paths.append(arc((0, short * 0.8), short * 0.4))
    turned = [[shifted(tip, angle, *point) for point in path] for path in paths]
    canvas.lines(turned, pen=_SIGN)
    label = canvas.text(shifted(tip, angle, tall * lean + 0.2 * size, tall - 1.05 * size), value, angle=angle)
    return Box.around([*turned[0], *label.corners])


def general_roughness(
    canvas: Canvas, top_right: Point, value: str, *, rest: bool = True, scale: float = 1
) -> None:
    """The sign in a sheet's corner. With `rest`, it covers only the surfaces that have no sign.

    `scale` enlarges it, but not the sign in brackets.
    """
    size = canvas.text_size
    corner = Canvas(text_size=size * scale)
    x = roughness_sign(corner, (0, 0), value).right + 1.4 * size
    corner.text_size = size
    if rest:
        sign = roughness_sign(corner, (x, 0))
        radius, y = 2.2 * size, sign.centre[1]
        corner.arc((sign.left - 0.5 * size + radius, y), radius, 150, 210, pen=_SIGN)
        corner.arc((sign.right + 0.5 * size - radius, y), radius, -30, 30, pen=_SIGN)
    extent = corner.extent
    canvas.place(corner, (top_right[0] - extent.right, top_right[1] - extent.top))
