"""A few rows of any table, and of ISO 286 around a size, so that nobody needs a handbook."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import partial
from itertools import groupby
from typing import TypeVar

from engine.errors import NotDefined
from engine.fits import Part
from engine.model.entries import Table
from engine.model.lots import lot
from engine.standards import iso286
from engine.standards.iso286 import ToleranceClass
from engine.standards.tables import SizeStep
from engine.steps.table_slices import MM, UNDEFINED, Unverified
from engine.text import Figures, Phrase, Text, joined

T = TypeVar("T")
Column = Callable[[Decimal], Decimal]
_MOST_COLUMNS = 4


def nearby(items: Sequence[T], item: T, count: int = 3) -> Sequence[T]:
    """A row of a table with the rows on either side of it."""
    start = max(0, min(items.index(item) - count // 2, len(items) - count))
    return items[start : start + count]


def window(items: Sequence[T], item: T, count: int = 5, salt: object = "") -> Sequence[T]:
    """Neighbouring rows, columns or options, among which the right one may stand anywhere.

    Windows for the same item differ by their `salt`.
    """
    index = items.index(item)
    starts = range(max(0, index - count + 1), max(0, min(index, len(items) - count)) + 1)
    start = starts[lot(len(starts), index, len(items), salt)]
    return items[start : start + count]


def excerpt(
    caption: Phrase, header: Sequence[Phrase], rows: Sequence[Sequence[Phrase]], own: Phrase, salt: object
) -> Table:
    """A window on the row whose first cell is `own`. The caption explains the mark of unverified cells."""
    shown = window(rows, next(row for row in rows if row[0] == own), salt=salt)
    if any(isinstance(cell, Unverified) for row in shown for cell in row):
        caption = joined(caption, "\n", Text("excerpt-unverified"))
    return Table(caption, header, shown)


def tolerance_excerpt(size: Decimal, grade: int) -> Table:
    grades = window(iso286.GRADES, grade, 4, size)
    columns = {
        f"IT{iso286.grade_name(near)}": partial(iso286.standard_tolerance, grade=near) for near in grades
    }
    return _by_size(Text("excerpt-tolerances"), size, columns, signed=False)


def deviation_excerpt(size: Decimal, field: ToleranceClass) -> Table:
    """The fundamental deviations of a class and of the letters beside it in its own table."""
    upper = field.upper_is_fundamental
    letters = [letter.upper() if field.is_hole else letter for letter in iso286.LETTERS if letter != "js"]
    fields = [
        other
        for other in (ToleranceClass(letter, field.grade) for letter in letters)
        if other.upper_is_fundamental == upper and iso286.limits_if_defined(size, other)
    ]
    columns = {
        str(near): partial(iso286.fundamental_deviation, field=near)
        for near in window(fields, field, 3, size)
    }
    return _by_size(Text("excerpt-deviations", symbol=_fundamental(field)), size, columns)


def mirror_excerpt(size: Decimal, hole: ToleranceClass) -> Table:
    """What ES of a hole K…ZC is made from: ei of the shaft, and Δ where the rule adds it."""

    def delta(at: Decimal) -> Decimal:
        return iso286.delta(at, hole.grade) if iso286.takes_delta(at, hole) else Decimal(0)

    columns: dict[str, Column] = {f"ei({hole.letter.lower()})": partial(iso286.shaft_deviation, field=hole)}
    if iso286.takes_delta(size, hole):
        columns[f"Δ(IT{hole.grade})"] = delta
    return _by_size(Text("excerpt-mirror"), size, columns)


def tolerances_of(parts: Sequence[Part], grade: int) -> Table:
    """One table for all the parts of a question, or for as many grades as a phone has room for."""
    grades = sorted({part.field.grade for part in parts if part.field})
    if len(grades) == 1:
        grades = list(window(iso286.GRADES, grade, _MOST_COLUMNS, parts[0].size))
    columns = {
        f"IT{iso286.grade_name(one)}": partial(iso286.standard_tolerance, grade=one)
        for one in _share_with(grades, grade)
    }
    return _by_sizes(Text("excerpt-tolerances"), parts, columns, signed=False)


def deviations_of(parts: Sequence[Part], field: ToleranceClass) -> Table:
    """Likewise their fundamental deviations, where those are read off directly."""

    def head(one: ToleranceClass) -> str:
        return f"{_fundamental(one)}({one if one.letter.lower() in ('j', 'k') else one.letter})"

    fields = [part.field for part in parts if part.field and not part.field.is_symmetric]
    by_head = {head(one): one for one in fields if not (one.is_hole and one.upper_is_fundamental)}
    columns = {
        name: partial(iso286.fundamental_deviation, field=by_head[name])
        for name in _share_with(sorted(by_head), head(field))
    }
    return _by_sizes(Text("excerpt-fundamental"), parts, columns)


def _share_with(columns: Sequence[T], own: T) -> Sequence[T]:
    start = columns.index(own) // _MOST_COLUMNS * _MOST_COLUMNS
    return columns[start : start + _MOST_COLUMNS]


def _fundamental(field: ToleranceClass) -> str:
    symbol = "es" if field.upper_is_fundamental else "ei"
    return symbol.upper() if field.is_hole else symbol


def _by_size(caption: Text, size: Decimal, columns: Mapping[str, Column], signed: bool = True) -> Table:
    rows = _rows(columns, signed)
    own = next(step for step in rows if size in step)
    return excerpt(caption, [MM, *columns], [[step, *cells] for step, cells in rows.items()], own, size)


def _by_sizes(
    caption: Text, parts: Sequence[Part], columns: Mapping[str, Column], signed: bool = True
) -> Table:
    """From the row before the smallest size to the one after the largest: as one row if all are alike."""
    rows = list(_rows(columns, signed).items())
    own = [place for place, (step, _) in enumerate(rows) if any(part.size in step for part in parts)]
    shown = rows[max(0, own[0] - 1) : own[-1] + 2]
    if all(cells == shown[0][1] for _, cells in shown):
        shown = [(SizeStep(shown[0][0].over, shown[-1][0].up_to), shown[0][1])]
    return Table(caption, [MM, *columns], [[step, *cells] for step, cells in shown])


def _rows(columns: Mapping[str, Column], signed: bool) -> dict[SizeStep, list[Phrase]]:
    def cell(column: Column, step: SizeStep) -> Phrase:
        try:
            return Figures(column(step.up_to), signed)
        except NotDefined:
            return UNDEFINED

    def row_of(step: SizeStep) -> tuple[SizeStep, list[Phrase]]:
        return iso286.size_step(step.up_to), [cell(column, step) for column in columns.values()]

    # Sub-steps that hold the same figures are one row, as in the printed tables.
    rows = {}
    for (_, cells), group in groupby(iso286.sub_steps(), row_of):
        steps = list(group)
        rows[SizeStep(steps[0].over, steps[-1].up_to)] = cells
    return rows
