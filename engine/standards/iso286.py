"""Limits of sizes: ГОСТ 25346-2013 (ISO 286-1:2010), and ГОСТ 25347-82 where it differs.

Sizes are in mm; tolerances and deviations in µm. data/README.md gives the sources and the rules.
"""

import re
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import Literal

from engine.errors import NotDefined, Unreadable
from engine.standards.tables import SizeStep, rows, step_of
from engine.text import Say

__all__ = ["Limits", "ToleranceClass", "limits", "size_step", "standard_tolerance"]

Edition = Literal["2013", "1982"]

# Grades are integers, so that they compare and count: IT01 stands just before IT0.
IT01 = -1
GRADES = range(IT01, 19)
_ES_LETTERS = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
_EI_LETTERS = ("j", "k", "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")
LETTERS = (*_ES_LETTERS, "js", *_EI_LETTERS)
_ZERO = Decimal(0)


def grade_name(grade: int) -> str:
    return "01" if grade == IT01 else str(grade)


def read_grade(name: str) -> int:
    """The grade written `7`, `IT7` or `01`."""
    digits = name.removeprefix("IT")
    for grade in GRADES:
        if digits == grade_name(grade):
            return grade
    raise NotDefined("iso-no-grade", grade=digits)


@dataclass(frozen=True)
class ToleranceClass:
    """A fundamental deviation with a grade: H7 is a hole, e8 a shaft."""

    letter: str
    grade: int

    def __post_init__(self) -> None:
        if self.letter.lower() not in LETTERS or self.letter not in (
            self.letter.lower(),
            self.letter.upper(),
        ):
            raise NotDefined("iso-no-letter", letter=self.letter)
        if self.grade not in GRADES:
            raise NotDefined("iso-no-grade", grade=str(self.grade))

    @staticmethod
    @lru_cache(maxsize=2048)
    def named(name: str) -> "ToleranceClass":
        """The class in its standard spelling. engine.notation reads what people type."""
        match = re.fullmatch(r"([A-Za-z]{1,2})([0-9]{1,2})", name)
        if not match:
            raise Unreadable("iso-not-a-class")
        return ToleranceClass(match[1], read_grade(match[2]))

    @cached_property
    def is_hole(self) -> bool:
        return self.letter.isupper()

    @cached_property
    def is_symmetric(self) -> bool:
        return self.letter.lower() == "js"

    @cached_property
    def upper_is_fundamental(self) -> bool:
        """True for shafts a…h and holes J…ZC; js and JS count here too."""
        return self.is_symmetric or (self.letter.lower() in _ES_LETTERS) != self.is_hole

    def __str__(self) -> str:
        return self.letter + grade_name(self.grade)

    def show(self, say: Say) -> str:
        return str(self)


@dataclass(frozen=True)
class Limits:
    """The two limit deviations, µm."""

    upper: Decimal
    lower: Decimal

    @property
    def tolerance(self) -> Decimal:
        return self.upper - self.lower

    @property
    def middle(self) -> Decimal:
        return (self.upper + self.lower) / 2


@cache
def main_steps() -> tuple[SizeStep, ...]:
    """The steps of the table of standard tolerances."""
    return tuple(sorted({step_of(row) for row in rows(__name__, "iso286_it")}))


@cache
def sub_steps() -> tuple[SizeStep, ...]:
    """The finer steps of the tables of fundamental deviations."""
    return tuple(sorted({step_of(row) for row in rows(__name__, "iso286_shaft_deviations")}))


def size_step(size: Decimal | int) -> SizeStep:
    """The main step that holds a nominal size.

    >>> size_step(30)
    SizeStep(over=Decimal('18'), up_to=Decimal('30'))
    """
    return main_steps()[_place(size, _bounds(main_steps))]


def sub_step(size: Decimal | int) -> SizeStep:
    return sub_steps()[_place(size, _bounds(sub_steps))]


@cache
def _bounds(steps: Callable[[], tuple[SizeStep, ...]]) -> tuple[Decimal, ...]:
    return tuple(step.up_to for step in steps())


def _place(size: Decimal | int, bounds: tuple[Decimal, ...]) -> int:
    """Which step holds the size. The tables go by this number, since a step itself is slow to hash."""
    if not _ZERO < size <= bounds[-1]:
        raise NotDefined("iso-size-range", size=Decimal(size))
    return bisect_left(bounds, size)


@cache
def _tolerances(edition: Edition) -> dict[tuple[int, int], Decimal]:
    return {
        (read_grade(row["grade"]), main_steps().index(step_of(row))): Decimal(row["tolerance_um"])
        for row in rows(__name__, "iso286_it")
        if row["edition"] in ("both", edition)
    }


@cache
def _deviations(letter: str, edition: Edition) -> dict[int, dict[int, Decimal]]:
    """By the grade, and then by the place of the sub-step."""
    places = {step: place for place, step in enumerate(sub_steps())}
    table: dict[int, dict[int, Decimal]] = {grade: {} for grade in GRADES}
    for row in rows(__name__, "iso286_shaft_deviations"):
        if row["letter"] == letter and row["edition"] in ("both", edition):
            place, value = places[step_of(row)], Decimal(row["value_um"])
            for grade in range(read_grade(row["grade_from"]), read_grade(row["grade_to"]) + 1):
                table[grade][place] = value
    return table


def standard_tolerance(size: Decimal | int, grade: int, edition: Edition = "2013") -> Decimal:
    """The standard tolerance IT, µm. Grade −1 is IT01.

    >>> standard_tolerance(20, 7)
    Decimal('21')
    """
    place = _place(size, _bounds(main_steps))
    if grade not in GRADES:
        raise NotDefined("iso-no-grade", grade=str(grade))
    if grade >= 14 and size <= 1:
        raise NotDefined("iso-coarse-grade-to-1", grade=grade)
    tolerance = _tolerances(edition).get((grade, place))
    if tolerance is None:
        raise NotDefined("iso-fine-grade-over-500", grade=grade_name(grade))
    return tolerance


def shaft_deviation(size: Decimal | int, field: ToleranceClass, edition: Edition = "2013") -> Decimal:
    """The tabulated deviation of the shaft letter that `field` rests on: es of a…h, ei of j…zc."""
    letter = field.letter.lower()
    if letter in ("a", "b") and size <= 1:
        raise NotDefined("iso-letter-to-1", letter=field.letter)
    # K mirrors the k of grades 4…7, whatever its own grade.
    grade = 6 if field.letter == "K" else field.grade
    table, place = _deviations(letter, edition)[grade], _place(size, _bounds(sub_steps))
    if (deviation := table.get(place)) is not None:
        return deviation
    covered = [sub_steps()[other] for other in table]
    if not covered:
        raise NotDefined("iso-j-grades")
    if size <= min(covered).over:
        raise NotDefined(
            "iso-letter-only-over", letter=field.letter, size=Decimal(size), over=min(covered).over
        )
    name = str(field) if letter == "j" else field.letter
    if place in _deviations(letter, "1982")[grade]:
        raise NotDefined("iso-letter-dropped", letter=name, size=Decimal(size))
    raise NotDefined("iso-letter-only-up-to", letter=name, size=Decimal(size), up_to=max(covered).up_to)


def takes_delta(size: Decimal | int, hole: ToleranceClass) -> bool:
    """Whether ES = −ei + Δ: K, M, N to grade 8 and P…ZC to grade 7, over 3 up to 500 mm."""
    if not hole.is_hole or hole.letter.lower() not in _EI_LETTERS[1:] or not 3 < size <= 500:
        return False
    return hole.grade <= (8 if hole.letter in ("K", "M", "N") else 7)


def delta(size: Decimal | int, grade: int) -> Decimal:
    """Δ = IT(n) − IT(n − 1), tabulated for grades 3…8."""
    return standard_tolerance(size, grade) - standard_tolerance(size, grade - 1)


def special_upper(size: Decimal | int, hole: ToleranceClass) -> Decimal | None:
    """ES of the holes that do not follow from a shaft: J, one step of M6, K and N above grade 8."""
    if hole.letter == "J":
        return _upper_of_j(size, hole)
    if hole.letter == "M" and hole.grade == 6 and 250 < size <= 315:
        return Decimal(-9)
    if hole.letter == "K" and hole.grade > 8:
        if size > 3:
            raise NotDefined("iso-k-coarse")
        return _ZERO
    if hole.letter == "N" and hole.grade > 8:
        if size <= 1:
            raise NotDefined("iso-n-coarse")
        return _ZERO if 3 < size <= 500 else None
    return None


def _upper_of_j(size: Decimal | int, hole: ToleranceClass) -> Decimal:
    if hole.grade not in (6, 7, 8):
        raise NotDefined("iso-j-grades")
    for row in rows(__name__, "iso286_hole_special"):
        if row["class"] == str(hole) and Decimal(size) in step_of(row):
            return Decimal(row["upper_um"])
    raise NotDefined("iso-letter-only-up-to", letter="J", size=Decimal(size), up_to=Decimal(500))


def fundamental_deviation(size: Decimal | int, field: ToleranceClass, edition: Edition = "2013") -> Decimal:
    """The limit deviation that the letter fixes, µm; for js and JS, the upper one."""
    if field.is_symmetric:
        tolerance = standard_tolerance(size, field.grade, edition)
        if edition == "1982" and 7 <= field.grade <= 11:
            tolerance -= tolerance % 2
        return tolerance / 2
    if not field.is_hole:
        return shaft_deviation(size, field, edition)
    if (special := special_upper(size, field)) is not None:
        return special
    mirrored = _ZERO - shaft_deviation(size, field, edition)
    if not takes_delta(size, field):
        return mirrored
    if field.grade < 3:
        raise NotDefined("iso-no-delta", field=field)
    return mirrored + delta(size, field.grade)


def limits(size: Decimal | int, field: ToleranceClass | str, edition: Edition = "2013") -> Limits:
    """Both limit deviations of a class at a nominal size, µm. Raises NotDefined outside the standard.

    >>> limits(20, "e8")
    Limits(upper=Decimal('-40'), lower=Decimal('-73'))
    """
    if isinstance(field, str):
        field = ToleranceClass.named(field)
    tolerance = standard_tolerance(size, field.grade, edition)
    if field.letter == "H":
        return Limits(tolerance, _ZERO)
    fundamental = fundamental_deviation(size, field, edition)
    if field.is_symmetric:
        return Limits(fundamental, -fundamental)
    if field.upper_is_fundamental:
        return Limits(fundamental, fundamental - tolerance)
    return Limits(fundamental + tolerance, fundamental)


def limits_if_defined(
    size: Decimal | int, field: ToleranceClass | str, edition: Edition = "2013"
) -> Limits | None:
    try:
        return limits(size, field, edition)
    except NotDefined:
        return None


def classes_of(size: Decimal | int, deviations: Limits, is_hole: bool) -> list[ToleranceClass]:
    """The classes of a hole or a shaft that have exactly these deviations. Empty outside the standard.

    >>> [str(field) for field in classes_of(50, Limits(Decimal(-25), Decimal(-50)), is_hole=False)]
    ['f7']
    """
    fields = (
        ToleranceClass(letter.upper() if is_hole else letter, grade)
        for grade in GRADES
        if (basic := limits_if_defined(size, ToleranceClass("h", grade)))
        and basic.tolerance == deviations.tolerance
        for letter in LETTERS
    )
    return [field for field in fields if limits_if_defined(size, field) == deviations]
