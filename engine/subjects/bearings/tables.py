"""The tables of rolling bearings (ГОСТ 8338, 520, 24810, 3325). Their sources are in data/README.md."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum, StrEnum
from functools import cache
from typing import TypeVar

from engine.errors import NotDefined
from engine.standards import bearing_rings
from engine.standards.iso286 import Limits, ToleranceClass
from engine.standards.tables import Row, SizeStep, is_verified, rows, step_of
from engine.text import listed, trimmed

T = TypeVar("T")

# From the coarsest to the finest.
CLASSES = ("0", "6X", "6", "5", "4", "T", "2")
NORMAL_GROUP = "normal"
# The Cyrillic letter of the tapered bearings of ГОСТ 27365. The older ones without it have other widths.
TAPERED_MARK = "А"
# From the smallest clearance to the largest.
GROUPS = ("6", NORMAL_GROUP, "7", "8", "9")
# Each type's allowed tilt of one ring against the other, θΣ, in minutes of arc.
ALLOWED_TILT = {"radial_ball": 8, "angular_ball": 6, "cylindrical_roller": 6, "tapered_roller": 4}


class Seat(StrEnum):
    """What a ring sits on."""

    SHAFT = "shaft"
    HOUSING = "housing"

    @property
    def ring(self) -> str:
        return "inner" if self is Seat.SHAFT else "outer"

    @property
    def other(self) -> "Seat":
        return Seat.HOUSING if self is Seat.SHAFT else Seat.SHAFT


class Loading(StrEnum):
    LOCAL = "local"
    CIRCULATING = "circulating"
    OSCILLATING = "oscillating"


class Type(IntEnum):
    """The fourth digit from the right in ГОСТ 3189."""

    BALL = 0
    SELF_ALIGNING = 1
    CYLINDRICAL = 2
    SPHERICAL = 3
    NEEDLE = 4
    WOUND = 5
    ANGULAR = 6
    TAPERED = 7
    THRUST_BALL = 8
    THRUST_ROLLER = 9

    @property
    def is_thrust(self) -> bool:
        return self in (Type.THRUST_BALL, Type.THRUST_ROLLER)

    @property
    def is_adjusted(self) -> bool:
        """Whether its play is set at assembly."""
        return self in (Type.ANGULAR, Type.TAPERED)


# The ГОСТ of each type whose sizes we hold.
SIZES_STANDARDS = {
    Type.BALL: "8338-75",
    Type.SELF_ALIGNING: "28428-90",
    Type.CYLINDRICAL: "8328-75",
    Type.ANGULAR: "831-75",
    Type.TAPERED: "27365-87",
}


@dataclass(frozen=True)
class Bearing:
    """Its bore, outside diameter, width and nominal chamfer, mm.

    A tapered one's B is the inner ring's, C the outer ring's, and T the whole width. Its standard gives
    no nominal chamfer.
    """

    number: str
    iso_number: str
    d: Decimal
    D: Decimal
    B: Decimal
    r: Decimal | None
    T: Decimal | None = None
    C: Decimal | None = None

    @property
    def digits(self) -> str:
        return self.number.removesuffix(TAPERED_MARK)

    @property
    def type(self) -> Type:
        return Type(int(self.digits.zfill(4)[-4]))

    @property
    def series(self) -> str:
        return self.digits[-3]

    @property
    def family(self) -> str:
        """The number without its bore: 3 of 308, and 362 of 36209."""
        return self.digits[:-2]

    @property
    def width(self) -> Decimal:
        return self.T or self.B

    def diameter(self, seat: Seat) -> Decimal:
        return self.d if seat is Seat.SHAFT else self.D


@cache
def all_bearings() -> tuple[Bearing, ...]:
    """The radial ball ones."""
    sizes = ("bore_mm", "outside_mm", "width_mm", "r_mm")
    return tuple(
        Bearing(row["designation"], row["iso_designation"], *(Decimal(row[size]) for size in sizes))
        for row in rows(__name__, "bearing_sizes")
    )


@cache
def other_bearings() -> dict[str, Bearing]:
    """Self-aligning, cylindrical, angular contact and tapered ones, by their ГОСТ numbers."""

    def of(row: Row) -> Bearing:
        d, D, B = (Decimal(row[f"{size}_mm"]) for size in ("bore", "outside", "width"))
        r, T, C = (
            Decimal(cell) if (cell := row[f"{size}_mm"]) else None
            for size in ("r", "total_width", "outer_width")
        )
        return Bearing(row["designation"], row["iso_designation"], d, D, B, r, T, C)

    return {row["designation"]: of(row) for row in rows(__name__, "bearing_sizes_other")}


@cache
def series(family: str) -> tuple[Bearing, ...]:
    """The bearings that differ only in their bore, by bore: 2 is the light radial ball series."""
    return tuple(found for found in (*all_bearings(), *other_bearings().values()) if found.family == family)


@cache
def bearing(number: str) -> Bearing:
    """The bearing of a ГОСТ or an ISO number. Raises NotDefined, naming the nearest.

    >>> bearing("6308").number, bearing("308").D
    ('308', Decimal('90'))
    """
    for found in all_bearings():
        if number in (found.number, found.iso_number):
            return found
    raise NotDefined(
        "bearing-unknown", number=number, nearest=listed(near.number for near in nearest(number))
    )


def nearest(number: str) -> list[Bearing]:
    """The known bearings closest to a number by its last three digits: the series, then the bore's code."""
    digits = number[-3:].zfill(3)
    # ISO writes the extra-light series as 0.
    pool = series("1" if digits[0] == "0" else digits[0]) or all_bearings()

    def distance(found: Bearing) -> int:
        return abs(int(found.number[1:]) - int(digits[1:]))

    least = min(map(distance, pool))
    return [found for found in pool if distance(found) == least]


@dataclass(frozen=True)
class Shoulder:
    """The least height that holds a ring by its face, and the largest fillet that clears its chamfer, mm."""

    height: Decimal
    fillet: Decimal
    verified: bool

    def diameter(self, bearing: Bearing, seat: Seat) -> Decimal:
        """The shaft's d2min, or the housing's D2max."""
        return trimmed(bearing.d + 2 * self.height if seat is Seat.SHAFT else bearing.D - 2 * self.height)


@cache
def shoulders() -> dict[Decimal | None, Shoulder]:
    """By the nominal chamfer. A tapered bearing has none here: its shoulders must also clear its cage."""
    return {
        Decimal(row["r_mm"]): Shoulder(
            Decimal(row["height_min_mm"]), Decimal(row["fillet_max_mm"]), is_verified(row)
        )
        for row in rows(__name__, "bearing_shoulders")
    }


def at_size(column: Mapping[SizeStep, T], size: Decimal) -> T | None:
    return next((value for step, value in column.items() if size in step), None)


def _where(name: str, **cells: str) -> list[Row]:
    return [row for row in rows(__name__, name) if all(row[column] == cell for column, cell in cells.items())]


def ring_deviations(seat: Seat, accuracy: str) -> dict[SizeStep, Limits]:
    """Of the ring that sits on a seat, µm. Empty for classes 6X and T."""
    return bearing_rings.deviations(seat.ring, accuracy)


@cache
def clearances(group: str) -> dict[SizeStep, Limits]:
    """The radial clearance before mounting, by bore, µm. Empty for a group that ball bearings lack."""
    return {
        step_of(row): Limits(Decimal(row["max_um"]), Decimal(row["min_um"]))
        for row in _where("bearing_clearance", group=group)
    }


@cache
def shoulder_runouts(seat: Seat, accuracy: str) -> dict[SizeStep, Decimal]:
    """By the seat's diameter, µm."""
    found = _where("bearing_shoulder_runout", seat=seat, bearing_class=accuracy)
    return {step_of(row): Decimal(row["runout_um"]) for row in found}


@cache
def shoulder_tilts(seat: Seat, accuracy: str) -> dict[SizeStep, Decimal]:
    """θ2 of a shaft or θ5 of a housing by the seat's diameter, in minutes of arc."""
    found = _where("bearing_seat_tilt", seat=seat, bearing_class=accuracy)
    return {step_of(row): Decimal(row["tilt_arcmin"]) for row in found}


def _classes(cell: str) -> tuple[ToleranceClass, ...]:
    return tuple(map(ToleranceClass.named, cell.split()))


@dataclass(frozen=True)
class SeatClasses:
    """The course's list, the one of it that we show, and those that only other sources allow."""

    listed: tuple[ToleranceClass, ...]
    usual: ToleranceClass
    others: tuple[ToleranceClass, ...]
    verified: bool


@cache
def classes_by_loading(seat: Seat, loading: Loading, accuracy: str) -> SeatClasses:
    found = _where("bearing_fits_by_loading", seat=seat, loading=loading)
    row = next(row for row in found if accuracy in row["bearing_classes"].split())
    usual = ToleranceClass.named(row["usual"])
    return SeatClasses(_classes(row["tolerance_classes"]), usual, _classes(row["others"]), is_verified(row))


def seat_grade(seat: Seat, accuracy: str) -> int:
    """
    >>> seat_grade(Seat.SHAFT, "0"), seat_grade(Seat.HOUSING, "5")
    (6, 6)
    """
    return classes_by_loading(seat, Loading.CIRCULATING, accuracy).usual.grade


@cache
def intensity_limits(seat: Seat, diameter: Decimal) -> dict[str, Decimal]:
    """The largest P_R of each letter, kN/m, the loosest first. Unverified; empty for small diameters."""
    return {
        ToleranceClass.named(row["tolerance_class"]).letter: Decimal(row["pr_up_to_kn_per_m"])
        for row in _where("bearing_load_intensity", seat=seat)
        if diameter in step_of(row)
    }


@cache
def local_classes(seat: Seat, diameter: Decimal, shock: bool) -> dict[str, tuple[ToleranceClass, ...]]:
    """Under local load, by kind of seat: `shaft`, or `solid_housing` and `split_housing`. Unverified."""
    kinds = ["shaft"] if seat is Seat.SHAFT else ["solid_housing", "split_housing"]
    return {
        kind: _classes(row[f"{kind}_classes"])
        for row in _where("bearing_local_load_fits", load_kind="shock" if shock else "calm")
        if diameter in step_of(row)
        for kind in kinds
    }
