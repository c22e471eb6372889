"""The views of a single-ended plug and of its parts. The head begins at x = 0, where the handle ends."""

import math
from enum import IntEnum

from engine.drawing import drafting
from engine.drawing.canvas import Canvas
from engine.drawing.geometry import Box, Points, arc
from engine.drawing.sheets import views
from engine.drawing.sheets.bolts import MINOR
from engine.drawing.sheets.page import blank
from engine.drawing.sheets.views import FIRST, NEXT
from engine.drawing.style import PAPER
from engine.subjects.gauges.formulas import Gauge
from engine.subjects.gauges.sheets.plug import Heads
from engine.subjects.gauges.sheets.signs import KNURL, marking_sign, working_size, working_surface
from engine.text import Say


class Piece(IntEnum):
    HANDLE = 1
    HEAD = 2
    BOLT = 3


def _head(canvas: Canvas, plug: Heads, gauge: Gauge, scale: float) -> Points:
    """In section. Returns its corners from the hole's, over the rim, to the floor of the recess."""
    radius, chamfer, end, recess, web, hole = views.scaled(
        scale,
        plug.size / 2,
        plug.chamfer,
        plug.working(gauge),
        plug.recess / 2,
        plug.WEB,
        plug.BOLT.clearance / 2,
    )
    wall = (
        (0, hole),
        (0, radius),
        (end - chamfer, radius),
        (end, radius - chamfer),
        (end, recess),
        (web, recess),
    )
    views.cut(canvas, [*wall, (web, hole)], 45)
    views.edges(canvas, [wall[0], wall[4], (web, hole)])
    return wall


def _handle(canvas: Canvas, plug: Heads, scale: float) -> Points:
    """Cut open at its hole. Returns the corners of its free end, of the knurl and of its seat."""
    radius, length, knurl, opened = views.scaled(
        scale, plug.HANDLE / 2, plug.GRIP, plug.KNURL, plug.HOLE.depth + 7
    )
    corners = (-length, radius), (knurl - length, radius), (0, radius)
    canvas.polygon(Box(-length, -radius, knurl - length, radius).corners, hatch=KNURL)
    canvas.lines([(knurl - length, y), (-opened, y)] for y in (radius, -radius))
    broken = views.wave((-opened, radius), (-opened, -radius))
    outline = broken[-1], (0, -radius), *plug.HOLE.wall(scale, (0, 0)), (0, radius), broken[0]
    views.broken_section(canvas, outline, broken, -45)
    plug.HOLE.draw_thread(canvas, scale, (0, 0))
    return corners


def assembly(plug: Heads, gauge: Gauge, marking: int, say: Say, scale: float) -> list[Canvas]:
    canvas = blank()
    start, knurl, seat = _handle(canvas, plug, scale)
    _, rim, corner, end, _, floor = _head(canvas, plug, gauge, scale)
    plug.BOLT.draw(canvas, scale, (floor[0], 0), 0)
    drafting.centre_line(canvas, (start[0], 0), (end[0], 0))
    smooth = knurl[0] + float(plug.GRIP - plug.KNURL - plug.HOLE.depth - 7) * scale / 2
    marking_sign(canvas, (smooth, seat[1] / 2), (smooth + 2, seat[1] + 14), marking, say)
    views.balloons(
        canvas,
        rim[1] + 8,
        (Piece.HANDLE, ((start[0] + knurl[0]) / 2, seat[1] / 2)),
        (Piece.HEAD, (floor[0] / 2, (rim[1] + floor[1]) / 2)),
        (Piece.BOLT, (floor[0] + float(plug.BOLT.head) * scale / 2, float(plug.BOLT.flats) * scale / 6)),
    )
    views.lengths(canvas, -rim[1], [(start, end, f"{say(plug.GRIP + plug.working(gauge))}*")])
    views.diameter(canvas, corner, end[0] + FIRST + 3, working_size(gauge, say, "Ø", "*"))
    return [canvas]


def head(plug: Heads, gauge: Gauge, marking: int, say: Say, scale: float) -> list[Canvas]:
    canvas = blank()
    hole, rim, corner, end, recess, floor = _head(canvas, plug, gauge, scale)
    drafting.centre_line(canvas, (0, 0), (end[0], 0))
    face = 0, (rim[1] + recess[1]) / 2
    marking_sign(canvas, face, (-16, face[1] + 12), marking, say)
    working_surface(canvas, corner, end[0] + 2, gauge, say)
    views.lengths(
        canvas,
        -rim[1],
        [views.chamfer(corner, end, plug.chamfer, say)],
        [(rim, floor, say(plug.WEB))],
        [(rim, end, say(plug.working(gauge)))],
    )
    views.diameter(canvas, recess, end[0] + FIRST + 1, f"Ø{say(plug.recess)}")
    views.diameter(canvas, hole, -FIRST, f"Ø{say(plug.BOLT.clearance)}")
    return [canvas, _bar(plug, say, scale)] if plug.is_segmental else [canvas]


def _bar(plug: Heads, say: Say, scale: float) -> Canvas:
    """A segmental head from the left, where the handle sits."""
    canvas = blank()
    radius, half, hole = views.scaled(scale, plug.size / 2, plug.width / 2, plug.BOLT.clearance / 2)
    spread = math.degrees(math.asin(half / radius))
    upper = arc((0, 0), radius, 90 + spread, 90 - spread)
    canvas.polygon([*upper, *views.mirrored(upper)[::-1]], fill=PAPER)
    canvas.circle((0, 0), hole)
    drafting.centre_line(canvas, (0, -radius), (0, radius))
    drafting.centre_line(canvas, (-half, 0), (half, 0))
    views.lengths(canvas, -radius, [(upper[0], upper[-1], say(plug.width))])
    return canvas


def handle(plug: Heads, say: Say, scale: float) -> list[Canvas]:
    canvas = blank()
    start, knurl, seat = _handle(canvas, plug, scale)
    drafting.centre_line(canvas, (start[0], 0), (0, 0))
    on_knurl = start[0] + 8, seat[1] / 2
    drafting.leader(
        canvas, on_knurl, (on_knurl[0] + 4, seat[1] + NEXT), say.text("sheet-gauge-knurl"), dot=True
    )
    major, thread, depth = views.scaled(scale, plug.HOLE.size / 2, plug.HOLE.thread, plug.HOLE.depth)
    views.diameter(canvas, (0, major), FIRST, f"M{say(plug.HOLE.size)}-7H")
    views.lengths(
        canvas,
        -seat[1],
        [((-thread, major), seat, say(plug.HOLE.thread))],
        [(start, knurl, say(plug.KNURL)), ((-depth, MINOR * major), seat, say(plug.HOLE.depth))],
        [(start, seat, say(plug.GRIP))],
    )
    views.diameter(canvas, start, start[0] - FIRST, f"Ø{say(plug.HANDLE)}")
    return [canvas]
