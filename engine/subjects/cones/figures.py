"""A cone with its dimensions, and the zone of its angle tolerance."""

from collections.abc import Sequence
from decimal import Decimal

from engine.drawing import drafting, signs
from engine.drawing.canvas import Canvas
from engine.drawing.lettering import Sub, Words
from engine.drawing.style import BLUE, DASHED, MEDIUM, MUTED, PALE_BLUE, THIN, Hatch
from engine.subjects.cones.formulas import Cone, Placement, Sexagesimal
from engine.subjects.cones.notation import Taper
from engine.text import Say, significant

_LENGTH = 220
_RADIUS = 62
# How far the limit generators are drawn from the nominal one, in widths of the zone.
_SIDES = {Placement.PLUS: (1.0, 0.0), Placement.MINUS: (0.0, -1.0), Placement.SYMMETRIC: (0.5, -0.5)}


def cone_sketch(cone: Cone, angle: Decimal, taper: Taper, found: str | None, say: Say) -> Canvas:
    """Not to scale: a taper of 1:50 would look like a cylinder.

    What follows from the given values is for reference. `found` is which of D, d, L and C does.
    """
    canvas = Canvas()
    share = float(cone.d / cone.D) if cone.d and cone.D else 1 - float(cone.C)
    small = min(_RADIUS - 14, max(16, _RADIUS * share)) if cone.d != 0 else 0
    outline = [(0, -_RADIUS), (_LENGTH, -small), (_LENGTH, small), (0, _RADIUS)]
    canvas.polygon(outline, fill=PALE_BLUE)
    drafting.centre_line(canvas, (0, 0), (_LENGTH, 0))
    ratio = taper.ratio(say) + "*" * bool(found == "C" or taper.angle or taper.is_slope)
    target = _LENGTH * 0.4, _RADIUS * 0.6 + small * 0.4
    signs.taper_sign(canvas, target, (target[0] + 16, _RADIUS + 16), ratio, way=1)
    canvas.text((14, 8), f"α = {say(Sexagesimal(angle))}" + "*" * (taper.is_slope or not taper.angle))
    if taper.is_slope:
        canvas.text((14, -20), say(taper))

    def size(name: str) -> str:
        return say(significant(getattr(cone, name), 5)) + "*" * (name == found)

    if cone.L:
        drafting.horizontal_dimension(canvas, outline[0], outline[1], -_RADIUS - 30, size("L"))
    if cone.D:
        drafting.vertical_dimension(canvas, outline[0], outline[3], -30, "Ø" + size("D"))
    if cone.d:
        drafting.vertical_dimension(canvas, outline[1], outline[2], _LENGTH + 40, "Ø" + size("d"))
    canvas.text((0, -_RADIUS - 54), say.text("sheet-reference"), colour=MUTED)
    return canvas.fitted()


def angle_zone(placement: Placement, limits: Sequence[str], on_diameter: str, say: Say) -> Canvas:
    """One side of the cone, with the tolerance much enlarged. `limits` are the largest and smallest angle."""
    canvas = Canvas()
    start, left, nominal, width = (330.0, 14.0), 60.0, 84.0, 44.0
    top, bottom = (nominal + side * width for side in _SIDES[placement])
    canvas.polygon([start, (left, top), (left, bottom)], fill=PALE_BLUE, hatch=Hatch(), pen=None, colour=BLUE)
    canvas.lines(([start, (left, y)] for y in (top, bottom) if y != nominal), pen=MEDIUM, colour=BLUE)
    canvas.line(start, (left, nominal), pen=DASHED)
    canvas.line((left, 0), (left, max(top, nominal)), pen=THIN)
    canvas.line((start[0], 0), start, pen=THIN)
    drafting.centre_line(canvas, (left, 0), (start[0], 0))
    half: Words = ("AT", Sub("D"), "/2")
    drafting.vertical_dimension(canvas, (left, bottom), (left, top), left - 16, half)
    rows: list[Words] = [
        ("α", Sub("max"), f" = {limits[0]}"),
        ("α", Sub("min"), f" = {limits[1]}"),
        ("AT", Sub("D"), f" = {on_diameter}"),
    ]
    for index, words in enumerate(rows):
        canvas.text((240, top + 24 - 19 * index), words, colour=BLUE)
    canvas.paragraph((200, -12), say.text("cone-figure-zone"), 360, align="centre", colour=MUTED)
    return canvas.fitted()
