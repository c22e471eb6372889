"""The bearing unit with its parts list, its housing, its shaft and its cover."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial

from engine.drawing.sheets import conventions
from engine.drawing.sheets.page import Item, Kind, Page, assembly_pages
from engine.model import diagrams
from engine.model.entries import gost
from engine.model.sheet import Solution
from engine.model.task import Task
from engine.subjects.bearings.formulas.rings import Designation, HousingKind, RingFit
from engine.subjects.bearings.formulas.seats import PLAIN_CLASSES
from engine.subjects.bearings.sheets import assembly, parts
from engine.subjects.bearings.sheets.assembly import Position
from engine.subjects.bearings.sheets.design import GAP, Unit
from engine.subjects.bearings.tables import SIZES_STANDARDS
from engine.text import Say

# Of the holes' axes, in mm. Two such shifts are less than a bolt's clearance on one side.
_HOLE_SHIFT = Decimal("0.2")
_FILLET = Decimal("0.5")
# A split housing is an assembly of its own, with this number.
_SPLIT_HOUSING = 100


def pages(task: Task, solution: Solution, say: Say) -> Iterator[Page]:
    (code,), (inner, outer), (kind,) = (
        solution.kept(Designation),
        solution.kept(RingFit),
        solution.kept(HousingKind),
    )
    unit = Unit(code, inner, outer, kind)
    yield from diagrams.zone_pages(task, solution, say)
    is_iso = code.written and code.written.is_iso
    standard = "" if is_iso else say(gost(SIZES_STANDARDS[code.bearing.type]))
    shims = say.text(
        "sheet-shims",
        outside=unit.outside,
        inside=unit.D + 1,
        count=unit.bolts,
        hole=unit.bolt.clearance,
        circle=unit.bolt_circle,
    )
    housing, shaft, cover, *_ = items = [
        Item(Position.HOUSING, say.text("sheet-housing", kind=kind), unit=_SPLIT_HOUSING * unit.is_split),
        Item(Position.SHAFT, say.text("sheet-shaft")),
        Item(Position.COVER, say.text("sheet-cover")),
        Item(Position.SHIMS, shims, drawn=False),
        Item(Position.BOLT, unit.bolt.name(say), standard=True, count=unit.bolts + 2 * unit.is_split),
        Item(
            Position.BEARING, say.text("sheet-bearing", code=code, standard=standard).strip(), standard=True
        ),
    ]
    evenly = say.text("sheet-bearing-bolts", count=unit.bolts, position=int(Position.BOLT))
    gap = say.text("sheet-bearing-gap", least=GAP[0], most=GAP[1], position=int(Position.SHIMS))
    # These types need their outer ring held, and the shims set their own play.
    if code.bearing.type.is_adjusted:
        gap = say.text("sheet-bearing-play", position=int(Position.SHIMS))
    parts_list, page = assembly_pages(
        say.text("sheet-bearing-unit"), items, [gap] if unit.is_split else [gap, evenly], say
    )
    yield parts_list
    size = float(unit.depth), float(unit.outside)
    page = replace(page, recalled=["bolts"]).drawn(partial(assembly.section, unit, say), *size)
    yield from _with_end_view(page, unit, assembly.end_view, say)

    form = [] if code.accuracy in PLAIN_CLASSES else [say.text("sheet-bearing-form")]
    holes = say.text("sheet-bearing-holes", shift=_HOLE_SHIFT)
    halves = [say.text("sheet-bearing-halves")] if unit.is_split else []
    page = _part(housing, "sheet-iron", [*conventions.general_notes(say), holes, *form, *halves], say)
    if unit.is_split:
        yield _halves_list(housing, unit, say)
        subtitle = say.text("sheet-assembly")
        page = replace(page, kind=Kind.ASSEMBLY, position=housing.unit, subtitle=subtitle, material="")
    yield from _with_end_view(
        page.drawn(partial(parts.housing, unit, say), *size), unit, parts.housing_end, say
    )
    page = _part(shaft, "sheet-steel", [*conventions.general_notes(say), *form], say)
    yield page.drawn(partial(parts.shaft, unit, say), float(unit.shaft_length), float(unit.collar))
    page = _part(cover, "sheet-iron", [*conventions.general_notes(say, _FILLET), holes], say)
    yield page.drawn(partial(parts.cover, unit, say), *size)


def _halves_list(housing: Item, unit: Unit, say: Say) -> Page:
    """The halves are bored together, so their assembly drawing has all their sizes (ГОСТ 2.109)."""
    iron = say.text("sheet-iron")
    items = [
        Item(parts.Half.BASE, say.text("sheet-housing-base") + "\n" + iron, drawn=False),
        Item(parts.Half.CAP, say.text("sheet-housing-cap") + "\n" + iron, drawn=False),
        Item(
            parts.Half.PIN,
            say.text("sheet-pin", size=unit.pin, length=unit.bolt.length),
            standard=True,
            count=2,
        ),
    ]
    return Page(housing.name, position=housing.unit, kind=Kind.PARTS_LIST, items=items)


def _part(item: Item, material: str, notes: list[str], say: Say) -> Page:
    roughness = f"Ra {say(Decimal('6.3'))}"
    return Page(
        item.name,
        position=item.position,
        material=say.text(material),
        roughness=roughness,
        requirements=notes,
    )


def _with_end_view(page: Page, unit: Unit, draw: parts.EndView, say: Say) -> Iterator[Page]:
    """A split housing's joint and lugs are seen only from the end, and that view takes a second sheet."""
    if not unit.is_split:
        yield page
        return
    first = replace(page, count=2)
    yield first
    second = replace(first, number=2, requirements=(), roughness="")
    yield second.drawn(partial(draw, unit, say), float(unit.lugs), float(unit.outside))


PAGES = {"bearing": pages}
