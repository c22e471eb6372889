"""A column of heights as a profile, with an account of how it was read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise, product

from engine.errors import Refusal, Unreadable
from engine.notation.files import Row
from engine.notation.tables.series import BrokenRow
from engine.notation.tables.sheets import Sheet, cell_at, some, spans
from engine.subjects.roughness.notation import headers, outliers
from engine.subjects.roughness.notation.columns import Candidate, bad_line, candidates_in
from engine.subjects.roughness.notation.headers import MM, NM, TELLING, UM, Length
from engine.subjects.roughness.notation.points import FEWEST_POINTS, MOST_POINTS, Profile, profile_of
from engine.text import Phrase, Text, joined, listed

# The heights of roughness, in µm (ГОСТ 2789-73), and a step along it that is too coarse to show any, in mm.
_LEAST_HEIGHT, _GREATEST_HEIGHT, _COARSE_STEP = 0.025, 1600, 0.5


@dataclass(frozen=True)
class Found:
    profile: Profile
    label: Phrase
    # What was taken, in which units, and what was left out.
    notes: list[Phrase]
    # What tells it from the other readings of the same column, if the file has no other column.
    question: Phrase | None
    is_literal: bool


@dataclass(frozen=True)
class _Heights:
    values: Sequence[float]
    labels: list[Phrase]
    notes: list[Phrase]


@dataclass(frozen=True)
class _Scale:
    """The units, and the magnifications if the points were measured on paper."""

    along: Length
    up: Length
    Vv: float | None = None
    Vh: float | None = None

    def notes(self, has_x: bool) -> Iterator[Phrase]:
        if self.Vv:
            yield Text("roughness-file-Vv", times=int(self.Vv))
        if self.Vh:
            yield Text("roughness-file-Vh", times=int(self.Vh))
        elif self.Vv and has_x and self.along is MM:
            yield Text("roughness-file-no-Vh")


def find_profiles(sheets: Sequence[Sheet], is_file: bool) -> list[Found]:
    """Several, if a file may be meant for any of them."""
    candidates = candidates_in(sheets, is_file)
    longest = max(len(one.series.rows) for one in candidates)
    found: list[Found] = []
    refusal = None
    for candidate in candidates:
        try:
            found += _readings(candidate, sheets, is_file)
        except Refusal as cause:
            # Taking a lesser run of numbers in the place of a broken profile would be a guess.
            if len(candidate.series.rows) == longest:
                raise
            refusal = cause
    if refusal and not found:
        raise refusal
    return found if len(candidates) == 1 else [replace(one, question=None, is_literal=False) for one in found]


def _readings(candidate: Candidate, sheets: Sequence[Sheet], is_file: bool) -> Iterator[Found]:
    """One, or one for each unit where none is stated and the usual one is implausible."""
    series = candidate.series
    if candidate.x is None and headers.role_of(" ".join(candidate.headings[candidate.y])) == "x":
        raise Refusal("roughness-no-heights")
    rows, xs, ys, length = _points(candidate, is_file)
    may_doubt = is_file and len(ys) >= TELLING
    lost: list[Phrase] = []
    if may_doubt and (gaps := outliers.dropouts(ys)):
        value, where = f"{ys[gaps[0]]:.10g}", _where(gaps, rows, series.is_across)
        lost.append(Text("roughness-file-dropouts", value=value, count=len(gaps), place=where))
        ys = outliers.bridged(ys, gaps)
    stated = headers.stated_units(series.top)
    y_unit = _unit(candidate, candidate.y) or stated.get("y")
    x_unit = None if candidate.x is None else _unit(candidate, candidate.x) or stated.get("x")
    if not y_unit:
        headers.refuse_scale(series.top)
    versions = _versions(ys, lost, rows, series.is_across) if may_doubt else [_Heights(ys, [], [])]
    y_units = [y_unit] if y_unit else _units_of_heights(versions[0].values) if may_doubt else [UM]
    is_coarse = may_doubt and xs and abs(xs[-1] - xs[0]) / (len(xs) - 1) >= _COARSE_STEP
    x_units = [x_unit] if x_unit else [UM, MM] if is_coarse else [MM]
    place: Phrase = Text(
        "roughness-file-rows", first=rows[0].line, last=rows[-1].line, across=int(series.is_across)
    )
    if series.sheet.kind != "text":
        place = joined(series.sheet.title, ", ", place)
    scales = [_Scale(along, up) for along, up in product(x_units, y_units)]
    Vv, Vh = headers.magnifications(series.top) if is_file else (None, None)
    # Beside heights in µm, a magnification is only that of the instrument's printout.
    if Vv and y_unit in (MM, None):
        paper = _Scale(x_unit or MM, MM, Vv, Vh if xs and x_unit in (MM, None) else None)
        is_plain = y_unit is MM and (max(ys) - min(ys)) * MM.microns > _GREATEST_HEIGHT
        scales = [paper] if is_plain else [paper, *scales]
    asked = "units" if len(scales) > 1 else "spikes"
    left_out = _left_out(candidate, rows, sheets)
    for scale, heights in product(scales, versions):
        along, up = scale.along, scale.up
        notes: list[Phrase] = [
            Text("roughness-file-taken", place=place),
            _axis("y", candidate.label(candidate.y), up, y_unit),
        ]
        if candidate.x is not None:
            notes.append(_axis("x", candidate.label(candidate.x), along, x_unit))
        elif length:
            notes.append(Text("roughness-file-length", length=Decimal(f"{length:.6g}")))
        notes += [*scale.notes(bool(xs)), *heights.notes, *left_out]
        to_mm, to_um = along.microns / 1000 / (scale.Vh or 1), up.microns / (scale.Vv or 1)
        places = [x * to_mm for x in xs] if xs else _evenly(length, len(ys))
        doubts: list[Phrase] = [joined("x ", _shown(along))] * (len(x_units) > 1 and not scale.Vv)
        if len({(one.up, one.Vv) for one in scales}) > 1:
            doubts.append(Text("roughness-file-on-paper") if scale.Vv else joined("y ", _shown(up)))
        try:
            profile = profile_of(places, [y * to_um for y in heights.values], rows)
        except Refusal:
            if scale is scales[0] and heights is versions[0]:
                raise
            continue
        label = listed([*doubts, *heights.labels, candidate.label(candidate.y), place])
        is_literal = not Vv and (along, up) == (x_unit or MM, y_unit or UM) and heights is versions[-1]
        yield Found(profile, label, notes, Text(f"roughness-file-which-{asked}"), is_literal)


def _versions(
    ys: Sequence[float], lost: list[Phrase], rows: Sequence[Row], is_across: bool
) -> list[_Heights]:
    """A spike may be a glitch or a true scratch, so the heights are offered both ways."""
    if not (far := outliers.spikes(ys)):
        return [_Heights(ys, [], lost)]
    count, place = len(far), _where(far, rows, is_across)
    return [
        _Heights(
            outliers.bridged(ys, far),
            [Text("roughness-file-no-spikes")],
            [*lost, Text("roughness-file-spikes-out", count=count, place=place)],
        ),
        _Heights(
            ys,
            [Text("roughness-file-with-spikes")],
            [*lost, Text("roughness-file-spikes-in", count=count, place=place)],
        ),
    ]


def _where(places: Sequence[int], rows: Sequence[Row], is_across: bool) -> Phrase:
    lines = spans(rows[place].line for place in places)
    return (
        Text("table-columns-skipped", columns=lines)
        if is_across
        else Text("roughness-file-lines", lines=lines)
    )


def _points(
    candidate: Candidate, is_file: bool
) -> tuple[Sequence[Row], Sequence[float], Sequence[float], float | None]:
    """The rows, x and the heights as written, and where there is no x, the length that the header gives."""
    try:
        rows, values = candidate.series.points(candidate.used)
    except BrokenRow as broken:
        raise bad_line(broken.row) from None
    is_bare = is_file and len(values) == 1
    skipped, length = headers.bare_header(rows, values[0], candidate.y) if is_bare else (0, None)
    rows, ys = rows[skipped:], values[-1][skipped:]
    if len(ys) > MOST_POINTS:
        raise Refusal("roughness-too-many", most=MOST_POINTS)
    if len(ys) < FEWEST_POINTS:
        raise Unreadable("roughness-too-few", count=len(ys), fewest=FEWEST_POINTS)
    if candidate.x is None:
        return rows, (), ys, length or headers.stated_length(candidate.series.top, len(ys))
    return rows, _unrounded(values[0]) if is_file else values[0], ys, None


def _evenly(length: float | None, count: int) -> list[float] | None:
    return [length * index / (count - 1) for index in range(count)] if length else None


def _unrounded(xs: Sequence[float]) -> Sequence[float]:
    """An x written with too few places repeats itself, though the points were evenly spaced."""
    steps = [after - before for before, after in pairwise(xs)]
    if len(xs) < TELLING or steps.count(0) * 10 < len(steps):
        return xs
    even, widest = [xs[0] + x for x in _evenly(xs[-1] - xs[0], len(xs)) or ()], max(steps)
    is_rounded = even and min(steps) == 0 and widest * 5 < xs[-1] - xs[0]
    return even if is_rounded and all(abs(x - own) <= widest for x, own in zip(even, xs, strict=True)) else xs


def _units_of_heights(ys: Sequence[float]) -> list[Length]:
    height = max(ys) - min(ys)
    return [MM, UM] if 0 < height < _LEAST_HEIGHT else [NM, UM] if height > _GREATEST_HEIGHT else [UM]


def _unit(candidate: Candidate, column: int) -> Length | None:
    series = candidate.series
    # Some instruments write the unit after every number, in its cell or in the next.
    if column in series.suffixes:
        return headers.unit_of([f"({series.suffixes[column]})"])
    beside = {cell_at(row, column + 1) for row in series.rows[series.start : series.start + FEWEST_POINTS]}
    if len(beside) == 1 and len(word := beside.pop()) < 5 and (units := headers.units_in(word)):
        return units[0]
    if any(candidate.headings.values()) or not series.top or headers.is_setting(series.top[-1]):
        return headers.unit_of(candidate.headings[column])
    # A header that could not be shared out among the columns.
    units = headers.units_in(" ".join(series.top[-1].cells))
    if len(units) == len(series.columns):
        return units[series.columns.index(column)]
    if set(units) - {UM} and not headers.stated_units(series.top[-1:]):
        raise Unreadable("roughness-header-units", line=series.top[-1].line)
    return None


def _shown(unit: Length) -> Text:
    return Text("roughness-in", unit=unit.name)


def _axis(name: str, column: Phrase, unit: Length, stated: Length | None) -> Text:
    return Text(f"roughness-file-{name}", column=column, unit=_shown(unit), stated=int(stated is not None))


def _left_out(candidate: Candidate, rows: Sequence[Row], sheets: Sequence[Sheet]) -> list[Phrase]:
    series = candidate.series
    parts = series.sheet.left_out()
    first = min(
        row.line for row in [rows[0], *series.top[::-1][: max(map(len, candidate.headings.values()))]]
    )
    outside = [row.line for row in series.sheet.rows if not first <= row.line <= rows[-1].line]
    if outside and not series.is_across:
        parts.append(Text("roughness-file-lines", lines=spans(outside)))
    filled = {column for row in rows[:TELLING] for column, cell in enumerate(row.cells[:100]) if cell}
    parts += (
        [some([candidate.label(one) for one in idle])] if (idle := sorted(filled - {*candidate.used})) else []
    )
    parts += [some(others)] if (others := [one.title for one in sheets if one is not series.sheet]) else []
    return [Text("roughness-file-left-out", parts=listed(parts, "; "))] if parts else []
