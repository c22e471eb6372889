"""A toleranced size and a fit of two (ГОСТ 25346). Sizes in mm; deviations and clearances in µm."""

from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cache, lru_cache, partial

from engine.errors import Refusal
from engine.formula import MICRONS_PER_MM, N, Symbol
from engine.standards import iso286
from engine.standards.iso286 import Limits, ToleranceClass, limits
from engine.standards.tables import rows
from engine.text import Figures, Phrase, Say, signed

__all__ = ["Fit", "Kind", "Part", "System"]


class Kind(StrEnum):
    CLEARANCE = "clearance"
    TRANSITION = "transition"
    INTERFERENCE = "interference"


class System(StrEnum):
    HOLE = "hole"
    SHAFT = "shaft"
    BOTH = "both"
    NONE = "none"


class Standing(StrEnum):
    """A fit's place in ГОСТ 25347-82."""

    PREFERRED = "preferred"
    RECOMMENDED = "recommended"
    OTHER = "other"


class Verdict(StrEnum):
    GOOD = "good"
    REWORKABLE = "reworkable"
    SCRAP = "scrap"


def limit_size(nominal: N, deviation: N) -> N:
    """Dmax = D + ES, and likewise the other three limits. A formula shows the deviation in millimetres."""
    if isinstance(deviation, Symbol):
        in_mm = deviation.value / MICRONS_PER_MM
        return nominal + Symbol(deviation.name, in_mm, Figures(in_mm, places=3))
    return nominal + deviation / MICRONS_PER_MM


def max_clearance(ES: N, ei: N) -> N:
    return ES - ei


def min_clearance(EI: N, es: N) -> N:
    return EI - es


def max_interference(es: N, EI: N) -> N:
    return es - EI


def min_interference(ei: N, ES: N) -> N:
    return ei - ES


def fit_kind(hole: Limits, shaft: Limits) -> Kind:
    """A zero Smin is still a clearance fit, and a zero Nmin an interference fit."""
    if hole.lower >= shaft.upper:
        return Kind.CLEARANCE
    return Kind.INTERFERENCE if shaft.lower >= hole.upper else Kind.TRANSITION


def written_deviations(deviations: Limits, say: Say) -> str:
    """The deviations in mm as ГОСТ 2.307 writes them: a zero is left out, both have as many places."""
    upper, lower = (value / MICRONS_PER_MM for value in (deviations.upper, deviations.lower))
    if upper == -lower:
        return "±" + say(upper)
    places = max(len(f"{value.normalize():f}".partition(".")[2]) for value in (upper, lower))
    return "/".join(say(signed(value, places)) for value in (upper, lower) if value)


@dataclass(frozen=True)
class WrittenDeviations:
    """`written_deviations` as a phrase."""

    deviations: Limits

    def show(self, say: Say) -> str:
        return written_deviations(self.deviations, say)


@dataclass(frozen=True)
class Toleranced:
    """A size with its deviations in a line of text. They are bracketed, or they would read as a sum."""

    size: Phrase
    deviations: Limits
    # To be copied onto a drawing, where a pair has no brackets.
    as_drawn: bool = False

    def show(self, say: Say) -> str:
        written = written_deviations(self.deviations, say)
        is_pair = self.deviations.upper and self.deviations.lower
        is_bare = written.startswith("±") or (is_pair and self.as_drawn)
        return f"{say(self.size)}\u00a0" + (written if is_bare else f"({written})")


@dataclass(frozen=True)
class Part:
    """A hole or a shaft. `field` is None when only its deviations are known.

    `ring` names the zone of a rolling bearing's ring, such as L0. A ring is the basic part of its fit.
    """

    size: Decimal
    is_hole: bool
    limits: Limits
    field: ToleranceClass | None = None
    ring: str | None = None

    def __post_init__(self) -> None:
        if self.limits.tolerance <= 0:
            raise Refusal("part-no-tolerance")
        if self.smallest <= 0:
            raise Refusal("part-no-metal", size=self.size, lower=signed(self.limits.lower))

    @classmethod
    def of(cls, size: Decimal | int, field: ToleranceClass | str) -> "Part":
        """
        >>> Part.of(60, "e8").smallest
        Decimal('59.894')
        """
        field = ToleranceClass.named(field) if isinstance(field, str) else field
        return cls(Decimal(size), field.is_hole, limits(size, field), field)

    @property
    def largest(self) -> Decimal:
        return limit_size(self.size, self.limits.upper)

    @property
    def smallest(self) -> Decimal:
        return limit_size(self.size, self.limits.lower)

    def verdict(self, measured: Decimal) -> Verdict:
        """A part outside its limits can be reworked only while it has metal to spare."""
        if self.smallest <= measured <= self.largest:
            return Verdict.GOOD
        spare_metal = measured < self.smallest if self.is_hole else measured > self.largest
        return Verdict.REWORKABLE if spare_metal else Verdict.SCRAP

    def tolerance_name(self, say: Say) -> str:
        return str(self.field or self.ring or f"({written_deviations(self.limits, say)})")

    def show(self, say: Say) -> str:
        return f"Ø{say(self.size)} {self.tolerance_name(say)}"


def side_of(part: Part) -> str:
    """For messages that choose between hole and shaft."""
    return "hole" if part.is_hole else "shaft"


@dataclass(frozen=True)
class Fit:
    """A hole and a shaft of one nominal size. A clearance that is negative is an interference."""

    hole: Part
    shaft: Part

    @classmethod
    def of(cls, size: Decimal | int, name: str) -> "Fit":
        """
        >>> fit = Fit.of(45, "H7/e8")
        >>> fit.kind.value, fit.min_clearance, fit.max_clearance
        ('clearance', Decimal('50'), Decimal('114'))
        """
        hole_name, _, shaft_name = name.partition("/")
        hole, shaft = Part.of(size, hole_name), Part.of(size, shaft_name)
        if not hole.is_hole or shaft.is_hole:
            raise Refusal("fit-hole-first")
        return cls(hole, shaft)

    @property
    def size(self) -> Decimal:
        return self.hole.size

    @property
    def name(self) -> str | None:
        """`H7/e8`, or None when a part has no class."""
        return f"{self.hole.field}/{self.shaft.field}" if self.hole.field and self.shaft.field else None

    @property
    def max_clearance(self) -> Decimal:
        return max_clearance(self.hole.limits.upper, self.shaft.limits.lower)

    @property
    def min_clearance(self) -> Decimal:
        return min_clearance(self.hole.limits.lower, self.shaft.limits.upper)

    @property
    def mean_clearance(self) -> Decimal:
        return self.hole.limits.middle - self.shaft.limits.middle

    @property
    def max_interference(self) -> Decimal:
        return max_interference(self.shaft.limits.upper, self.hole.limits.lower)

    @property
    def min_interference(self) -> Decimal:
        return min_interference(self.shaft.limits.lower, self.hole.limits.upper)

    @property
    def tolerance(self) -> Decimal:
        return self.hole.limits.tolerance + self.shaft.limits.tolerance

    @property
    def kind(self) -> Kind:
        return fit_kind(self.hole.limits, self.shaft.limits)

    @property
    def system(self) -> System:
        if self.hole.ring or self.shaft.ring:
            return System.HOLE if self.hole.ring else System.SHAFT
        basic_hole, basic_shaft = self.hole.limits.lower == 0, self.shaft.limits.upper == 0
        if basic_hole:
            return System.BOTH if basic_shaft else System.HOLE
        return System.SHAFT if basic_shaft else System.NONE

    @property
    def standing(self) -> Standing:
        name = self.name
        found = [fit.standing for fit in recommended_fits() if fit.name == name]
        if not found or not 1 <= self.size <= 500:
            return Standing.OTHER
        return Standing.PREFERRED if Standing.PREFERRED in found else Standing.RECOMMENDED

    def show(self, say: Say) -> str:
        return f"{self.hole.show(say)}/{self.shaft.tolerance_name(say)}"


@dataclass(frozen=True)
class RecommendedFit:
    name: str
    system: System
    standing: Standing


@cache
def recommended_fits() -> tuple[RecommendedFit, ...]:
    """The fits of ГОСТ 25347-82 for 1…500 mm. An H/h fit stands in both systems."""
    return tuple(
        RecommendedFit(
            row["fit"],
            System.HOLE if row["system"] == "hole_basis" else System.SHAFT,
            Standing.PREFERRED if row["preferred"] == "true" else Standing.RECOMMENDED,
        )
        for row in rows(iso286.__name__, "iso286_fits")
    )


@lru_cache(maxsize=24)
def recommended_at(size: Decimal | int, system: System | None = None) -> tuple[Fit, ...]:
    """The recommended fits that exist at a size, each once: preferred ones first, then as the standard lists.

    The list is for 1…500 mm. Outside that range these are merely the same pairs of classes.

    >>> [fit.name for fit in recommended_at(20, System.SHAFT)[:3]]
    ['F8/h6', 'H7/h6', 'JS7/h6']
    >>> "H7/t6" in [fit.name for fit in recommended_at(20)]
    False
    """
    listed = [fit for fit in recommended_fits() if system in (None, fit.system)]
    listed.sort(key=lambda fit: fit.standing is not Standing.PREFERRED)
    # The fits share their parts, or those of each size would take twice the room.
    found, part = [], cache(partial(Part.of, size))
    for name in dict.fromkeys(fit.name for fit in listed):
        with suppress(Refusal):
            found.append(Fit(*map(part, name.split("/"))))
    return tuple(found)
