"""A metric thread: its designation and its basic sizes (ГОСТ 8724, 24705, 16093). Sizes in mm."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from engine.errors import NotDefined
from engine.fits import Kind, limit_size
from engine.formula import N, rounded_to
from engine.standards.iso286 import Limits
from engine.standards.tables import SizeStep
from engine.subjects.threads import tables
from engine.subjects.threads.tables import ThreadClass
from engine.text import Say, Text, listed

# 3H/4 and 5H/4 per unit of pitch, where H = P·√3/2. Four places would miss the standard's table at P = 1.
PITCH_DEPTH = Decimal("0.649519")
MINOR_DEPTH = Decimal("1.082532")


def pitch_diameter(d: N, pitch: N) -> N:
    """d2 = D2 = d − 0.649519·P, to 0.001 mm (ГОСТ 24705 = ISO 724).

    >>> pitch_diameter(Decimal(12), Decimal(1))
    Decimal('11.350')
    """
    return rounded_to(d - PITCH_DEPTH * pitch, 3)


def minor_diameter(d: N, pitch: N) -> N:
    """d1 = D1 = d − 1.082532·P, to 0.001 mm (ГОСТ 24705 = ISO 724).

    >>> minor_diameter(Decimal(12), Decimal(1))
    Decimal('10.917')
    """
    return rounded_to(d - MINOR_DEPTH * pitch, 3)


def engagement_group(length: Decimal, normal: SizeStep) -> str:
    """S, N or L, given the lengths of group N."""
    return "N" if length in normal else "S" if length <= normal.over else "L"


def part_name(is_nut: bool, of_stud: bool = False) -> str:
    """Transition and interference threads join a stud to a tapped hole, not a bolt to a nut."""
    if of_stud:
        return "tapped-hole" if is_nut else "stud"
    return "nut" if is_nut else "bolt"


@dataclass(frozen=True)
class Thread:
    """A designation. `pitch` is None when it is not written; `engagement` is a group or a length."""

    d: Decimal
    pitch: Decimal | None = None
    nut: ThreadClass | None = None
    bolt: ThreadClass | None = None
    engagement: str | Decimal = "N"
    left_hand: bool = False
    lead: Decimal | None = None
    # On whatever had to be decided in reading it.
    notes: tuple[Text, ...] = field(default=(), compare=False)

    @property
    def classes(self) -> tuple[ThreadClass, ...]:
        return tuple(filter(None, (self.nut, self.bolt)))

    @property
    def fit(self) -> str:
        return "/".join(map(str, self.classes))

    @property
    def kind(self) -> Kind:
        """By the standard that the classes belong to. A lone nut 4H6H or 5H6H is read by ГОСТ 16093."""
        if self.bolt is None and self.nut and self.nut.grade >= 4:
            return Kind.CLEARANCE
        for name, kind in tables.stud_fits().items():
            if self.fit in (name, *name.split("/")):
                return Kind(kind)
        return Kind.CLEARANCE

    def check(self) -> None:
        """Raises NotDefined for a size or a class outside the standards."""
        pitch = tables.standard_pitch(self.d, self.pitch)
        if self.lead is not None and (self.lead / pitch not in range(2, 21)):
            raise NotDefined("thread-lead", lead=self.lead, pitch=pitch)
        if self.kind is not Kind.CLEARANCE:
            return
        of_studs = {name.partition("/")[2].strip("0123456789()") for name in tables.stud_fits()}
        for each in self.classes:
            if each.letter in of_studs or each.groups > 1 or (each.is_nut and each.grade < 4):
                known = tables.stud_figures(self.d, pitch) or tables.stud_fits()
                raise NotDefined("thread-no-stud-fit", fit=self.fit, fits=listed(known))
            tables.check_class(self.d, pitch, each)

    def _written(self, number: Callable[[Decimal], str]) -> str:
        size = f"M{number(self.d)}"
        if self.pitch is not None:
            size += "×" + (f"Ph{number(self.lead)}P" if self.lead else "") + number(self.pitch)
        length = self.engagement if isinstance(self.engagement, str) else number(self.engagement)
        return "-".join(filter(None, (size, self.fit, length.replace("N", ""), "LH" * self.left_hand)))

    def part_name(self, field: ThreadClass) -> str:
        return part_name(field.is_nut, of_stud=self.kind is not Kind.CLEARANCE)

    def __str__(self) -> str:
        return self._written(lambda value: f"{value.normalize():f}")

    def show(self, say: Say) -> str:
        """As ГОСТ 16093-2004 orders it: size, classes, engagement, LH."""
        return self._written(say)


@dataclass(frozen=True)
class ThreadLimits:
    """A thread with its deviations in µm, keyed `d_max`, `D2_min` and so on. An unspecified one is absent."""

    thread: Thread
    pitch: Decimal
    d2: Decimal
    d1: Decimal
    deviations: Mapping[str, Decimal]
    # The pitch diameters' sorting groups, each as the nut's limits and the stud's.
    groups: tuple[tuple[Limits | None, Limits | None], ...] = ()

    def nominal(self, diameter: str) -> Decimal:
        """The bolt's and the nut's are the same: that of `d2` is that of `D2`."""
        return {"d": self.thread.d, "d2": self.d2, "d1": self.d1}[diameter.lower()]

    def size(self, key: str) -> Decimal:
        return limit_size(self.nominal(key.partition("_")[0]), self.deviations[key])

    def limits(self, diameter: str) -> Limits:
        return Limits(self.deviations[f"{diameter}_max"], self.deviations[f"{diameter}_min"])
