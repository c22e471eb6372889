"""The bearing unit's assembly drawing."""

from enum import IntEnum

from engine.drawing import drafting
from engine.drawing.canvas import Canvas
from engine.drawing.geometry import Box, shifted
from engine.drawing.sheets import bolts, views
from engine.drawing.sheets.page import blank
from engine.drawing.sheets.views import FIRST, NEXT
from engine.drawing.style import INK, THIN
from engine.subjects.bearings.figures.rings import draw_bearing
from engine.subjects.bearings.formulas import rings
from engine.subjects.bearings.sheets import outlines
from engine.subjects.bearings.sheets.design import SHIMS, Unit
from engine.text import Say


class Position(IntEnum):
    HOUSING = 1
    SHAFT = 2
    COVER = 3
    SHIMS = 4
    BOLT = 5
    BEARING = 6


def section(unit: Unit, say: Say, scale: float) -> list[Canvas]:
    canvas = blank()
    width, y, head = views.scaled(scale, unit.code.bearing.width, unit.bolt_circle / 2, unit.bolt.head)
    wall = outlines.housing(canvas, unit, scale)
    (back, outside), opening, bore, face = wall[0], wall[1][1], wall[3][1], wall[-1][0]
    flange = face + float(SHIMS) * scale
    end = outlines.cover(canvas, unit, scale, flange, -1)[0][0]
    # A section so thin is blackened (ГОСТ 2.306).
    for side in (1, -1):
        canvas.polygon(
            Box.around([(face, side * bore), (flange, side * outside)]).corners, fill=INK, pen=THIN
        )
    canvas.line((width, -opening), (width, opening))
    for axis in (y, -y):
        unit.bolt.draw(canvas, scale, (end, axis), 0)
    draw_bearing(canvas, unit.code.bearing, (width / 2, 0), scale)
    shaft = outlines.shaft(canvas, unit, scale)
    (left, collar), radius = shaft[0], shaft[2][1]
    drafting.centre_line(canvas, (left, 0), (end, 0))
    views.balloons(
        canvas,
        outside + 7,
        (Position.HOUSING, (back / 2, (bore + outside) / 2)),
        (Position.BEARING, (width / 2, (radius + bore) / 2)),
        (Position.SHIMS, ((face + flange) / 2, y + 0.8 * (outside - y))),
        (Position.COVER, ((flange + end) / 2, y + 0.8 * (outside - y))),
        (Position.BOLT, (end + head / 2, y + head / 4)),
    )
    views.balloons(canvas, outside + 7, (Position.SHAFT, ((left + back) / 2, 0.75 * collar)), lean=-1)
    overall = unit.shaft_length - unit.journal + unit.depth + SHIMS + unit.flange + unit.bolt.head
    views.lengths(canvas, -outside, [(shaft[0], (end + head, y), f"{say(overall)}*")])
    views.diameter(canvas, (0, bore), left - FIRST - NEXT, say(unit.outer))
    views.diameter(canvas, (0, radius), left - FIRST, say(unit.inner))
    right = end + head + FIRST
    views.diameter(canvas, (end, outside), right + NEXT, f"Ø{say(unit.outside)}*")
    fit = f"{unit.outer.part.field}/{rings.cover_spigot(unit.D).field}"
    views.diameter(canvas, (face, bore), right, f"Ø{say(unit.D)} {fit}")
    if unit.is_split:
        views.looking(canvas, (right + NEXT + 3, 0), f"{say.text('sheet-letter-a')} (2)")
    return [canvas]


def end_view(unit: Unit, say: Say, scale: float) -> list[Canvas]:
    canvas = blank()
    radius, x, corner, head = views.scaled(
        scale, unit.outside / 2, unit.lug_bolts / 2, unit.bolt.flats, unit.bolt.head
    )
    top, _, bottom = outlines.split_housing_end(canvas, unit, scale, tapped=False)
    for side in (1, -1):
        unit.bolt.draw(canvas, scale, (side * x, top[1]), 90)
    for place in outlines.bolt_places(canvas, unit, scale):
        canvas.polygon([shifted(place, 90 + 60 * number, bolts.CORNER * corner) for number in range(6)])
    drafting.centre_cross(canvas, (0, 0), radius)
    views.balloons(canvas, radius + 4, (Position.BOLT, (x + head / 4, top[1] + head / 2)), lean=-1)
    drafting.horizontal_dimension(
        canvas, (-bottom[0], bottom[1]), bottom, -radius - FIRST, f"{say(unit.lugs)}*"
    )
    return [outlines.titled_end_view(canvas, scale, say)]
