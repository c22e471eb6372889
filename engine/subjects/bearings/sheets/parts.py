"""The drawings of a bearing unit's shaft, housing and cover."""

from collections.abc import Callable
from decimal import Decimal
from enum import IntEnum
from typing import TypeAlias

from engine.drawing import drafting
from engine.drawing.canvas import Canvas
from engine.drawing.geometry import shifted
from engine.drawing.sheets import bolts, grooves, views
from engine.drawing.sheets.page import blank
from engine.drawing.sheets.views import FIRST, NEXT, Surface, Tolerance
from engine.drawing.signs import Characteristic
from engine.drawing.style import THIN
from engine.subjects.bearings.formulas import rings, seats
from engine.subjects.bearings.formulas.rings import RingFit
from engine.subjects.bearings.sheets import outlines
from engine.subjects.bearings.sheets.design import Unit
from engine.text import Say

EndView: TypeAlias = Callable[[Unit, Say, float], list[Canvas]]

# Of a split housing's joint faces: Ra in µm, and flatness in mm.
_JOINT_ROUGHNESS, _JOINT_FLATNESS = Decimal("1.6"), Decimal("0.02")


class Half(IntEnum):
    """The positions in a split housing."""

    BASE = 1
    CAP = 2
    PIN = 3


def _surfaces(unit: Unit, ring: RingFit, datum: str, say: Say) -> tuple[Surface, Surface]:
    """The seat and its shoulder."""
    size, accuracy = ring.part.size, unit.code.accuracy
    drawn = seats.drawn_tolerances(ring.seat, ring.part, accuracy)
    forms = [
        Tolerance(each, drawn["form"])
        for each in (Characteristic.PROFILE, Characteristic.ROUNDNESS)
        if "form" in drawn
    ]
    runout = [Tolerance(Characteristic.RUNOUT, drawn["runout"], datum)] if "runout" in drawn else []
    return (
        Surface(f"Ra {say(rings.seat_roughness(size, accuracy))}", forms),
        Surface(f"Ra {say(rings.shoulder_roughness(size, accuracy))}", runout),
    )


def shaft(unit: Unit, say: Say, scale: float) -> list[Canvas]:
    canvas, letter, datum = blank(), say.text("sheet-letter-a"), say.text("sheet-letter-b")
    start, shoulder, corner, end = outlines.shaft(canvas, unit, scale)
    drafting.centre_line(canvas, (start[0], 0), (end[0], 0))
    seat, face = _surfaces(unit, unit.inner, datum, say)
    views.face(canvas, shoulder, shoulder[1], face, say)
    grooves.ring(canvas, unit.d, corner[1], scale, shoulder[1] + 5, letter)
    size = views.with_class(unit.inner.part, say)
    views.seat(
        canvas, corner, max(end[0], 16), size, seat, say, is_hole=False, datum=datum * bool(face.tolerances)
    )
    views.lengths(
        canvas,
        -shoulder[1],
        [views.chamfer(corner, end, unit.chamfer, say)],
        [(shoulder, end, say(unit.journal))],
        [(start, end, say(unit.shaft_length))],
    )
    views.diameter(canvas, start, start[0] - FIRST, f"Ø{say(unit.collar)}")
    return [canvas, grooves.detail(unit.d, -1, letter, say, scale)]


def housing(unit: Unit, say: Say, scale: float) -> list[Canvas]:
    """A split one's second sheet has its end view and the enlarged groove."""
    first, second, third = (say.text(f"sheet-letter-{name}") for name in "abc")
    canvas, (letter, datum) = blank(), (f"{second} (2)", third) if unit.is_split else (first, second)
    start, opening, shoulder, corner, mouth, end = outlines.housing(canvas, unit, scale)
    bore, y = corner[1], float(unit.bolt_circle) * scale / 2
    views.edges(canvas, [shoulder, grooves.profile(unit.D, 1, scale)[-1], corner, mouth])
    drafting.centre_line(canvas, (start[0], 0), (end[0], 0))
    for axis in (y, -y):
        drafting.centre_line(canvas, (end[0] - float(unit.tapped.depth + 3) * scale, axis), (end[0], axis))
    seat, face = _surfaces(unit, unit.outer, datum, say)
    grooves.ring(canvas, unit.D, bore, scale, end[1] + 3, letter)
    views.face(canvas, shoulder, end[1], face, say)
    size = views.with_class(unit.outer.part, say)
    views.seat(
        canvas,
        corner,
        max(end[0] + 2, 14 + 10 * unit.is_split),
        size,
        seat,
        say,
        is_hole=True,
        datum=datum * bool(face.tolerances),
    )
    if unit.is_split:
        canvas.line((start[0], 0), (end[0], 0))
        views.looking(canvas, (canvas.extent.right + 1, 0), f"{first} (2)")
    else:
        note = unit.tapped.written(say), say.text("sheet-holes", count=unit.bolts)
        drafting.leader(canvas, (end[0], -y), (end[0] + 10, -end[1] - FIRST - 7), *note)
    views.lengths(
        canvas,
        -end[1],
        [(shoulder, end, say(unit.depth))],
        [(start, end, say(unit.back + unit.depth))],
    )
    views.lengths(canvas, bore - 2 * FIRST, [views.chamfer(corner, mouth, unit.chamfer, say)], way=1)
    diameters = [
        (opening, unit.opening),
        *[((0, y), unit.bolt_circle)] * (not unit.is_split),
        (start, unit.outside),
    ]
    for lane, (point, diameter) in enumerate(diameters):
        views.diameter(canvas, point, start[0] - FIRST - lane * NEXT, f"Ø{say(diameter)}")
    return [canvas] if unit.is_split else [canvas, grooves.detail(unit.D, 1, letter, say, scale)]


def housing_end(unit: Unit, say: Say, scale: float) -> list[Canvas]:
    canvas = blank()
    radius, x, major, hole, circle = views.scaled(
        scale,
        unit.outside / 2,
        unit.lug_bolts / 2,
        unit.bolt.size / 2,
        unit.bolt.clearance / 2,
        unit.bolt_circle / 2,
    )
    top, middle, bottom = outlines.split_housing_end(canvas, unit, scale, tapped=True)
    for size in (unit.opening, unit.D, unit.D + 2 * unit.chamfer):
        canvas.circle((0, 0), float(size) * scale / 2)
    places = outlines.bolt_places(canvas, unit, scale)
    for place in places:
        canvas.circle(place, bolts.MINOR * major)
        canvas.arc(place, major, 10, 280, pen=THIN)
    drafting.centre_cross(canvas, (0, 0), radius)
    for side in (1, -1):
        drafting.centre_line(canvas, (side * x, bottom[1]), (side * x, top[1]))
    two, all_six = (say.text("sheet-holes", count=count) for count in (2, unit.bolts))
    drafting.leader(
        canvas, shifted(places[0], 60, major), (9, radius + 26), unit.tapped.written(say), all_six
    )
    drafting.leader(canvas, (-x - hole, top[1]), (-x + 4, radius + 9), f"Ø{say(unit.bolt.clearance)}", two)
    drafting.leader(canvas, (major - x, bottom[1]), (-x + 6, -radius - 6), f"M{say(unit.bolt.size)}-7H", two)
    pins, pin = views.scaled(scale, unit.lug_pins / 2, unit.pin / 2)
    fit = f"Ø{say(unit.pin)} H7/m6"
    drafting.leader(canvas, (-pins - pin, top[1]), (-pins + 1, radius + 26), fit, two)
    joint = Surface(f"Ra {say(_JOINT_ROUGHNESS)}", [Tolerance(Characteristic.FLATNESS, _JOINT_FLATNESS)])
    on_joint = (float(unit.D) * scale / 2 + radius) / 2
    views.callout(canvas, (on_joint - 2, radius + 4), [(on_joint, 0)], joint, say)
    inside = (float(unit.D + unit.chamfer * 2) * scale / 2 + circle) / 2
    views.balloons(canvas, radius + 35, (Half.CAP, shifted((0, 0), 104, inside)))
    views.balloons(canvas, -radius - 8, (Half.BASE, shifted((0, 0), -72, inside)))
    views.balloons(canvas, top[1] + 14, (Half.PIN, (pins, top[1] / 2)))
    views.lengths(
        canvas,
        -radius - 12,
        [((-x, -bottom[1]), (x, -bottom[1]), say(unit.lug_bolts))],
        [((-pins, -bottom[1]), (pins, -bottom[1]), say(unit.lug_pins))],
        [((-bottom[0], -bottom[1]), (bottom[0], -bottom[1]), say(unit.lugs))],
    )
    for ends, size in (((middle, top), unit.flange), ((bottom, middle), unit.tapped.thread)):
        drafting.vertical_dimension(canvas, *ends, top[0] + FIRST, say(size))
    drafting.dimension_line(
        canvas, shifted((0, 0), -60, -circle), shifted((0, 0), -60, circle), f"Ø{say(unit.bolt_circle)}"
    )
    detail = grooves.detail(unit.D, 1, say.text("sheet-letter-b"), say, scale, " (1)")
    return [outlines.titled_end_view(canvas, scale, say), detail]


def cover(unit: Unit, say: Say, scale: float) -> list[Canvas]:
    """Its spigot's end holds the outer ring, and so is made like the housing's shoulder."""
    canvas, datum = blank(), say.text("sheet-letter-a")
    back, rim, _, corner, end, opening, floor = outlines.cover(canvas, unit, scale, 0, 1)
    y, hole = views.scaled(scale, unit.bolt_circle / 2, unit.bolt.clearance / 2)
    views.edges(canvas, [opening])
    drafting.centre_line(canvas, (back[0], 0), (end[0], 0))
    for axis in (y, -y):
        drafting.centre_line(canvas, (back[0], axis), (0, axis))
    _, face = _surfaces(unit, unit.outer, datum, say)
    views.face(canvas, end, rim[1], face, say)
    size = views.with_class(rings.cover_spigot(unit.D), say)
    seat = Surface(f"Ra {say(Decimal('3.2'))}")
    views.seat(
        canvas, corner, end[0] + 2, size, seat, say, is_hole=False, datum=datum * bool(face.tolerances)
    )
    note = f"Ø{say(unit.bolt.clearance)}", say.text("sheet-holes", count=unit.bolts)
    drafting.leader(canvas, (back[0], -y - hole), (back[0] - 14, -rim[1] - FIRST - 2), *note)
    views.lengths(
        canvas,
        -rim[1],
        [(rim, end, say(unit.spigot))],
        [(back, end, say(unit.flange + unit.spigot))],
    )
    views.lengths(canvas, -corner[1] + 3, [views.chamfer(corner, end, outlines.cover_chamfer(unit), say)])
    views.diameter(canvas, opening, end[0] + FIRST + 1, f"Ø{say(unit.opening)}")
    for lane, (point, diameter) in enumerate((((back[0], y), unit.bolt_circle), (back, unit.outside))):
        views.diameter(canvas, point, back[0] - FIRST - lane * NEXT, f"Ø{say(diameter)}")
    inside = -opening[1] / 2
    drafting.dimension_line(canvas, (floor[0], inside), (end[0], inside), say(unit.recess))
    return [canvas]
