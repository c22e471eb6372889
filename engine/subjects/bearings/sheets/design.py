"""The sizes of a bearing unit's parts, in mm. The course gives the seats, and the rest are ours."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from engine.drawing.sheets import conventions
from engine.drawing.sheets.bolts import M6, M8, M10, M12, Bolt, TappedHole
from engine.drawing.sheets.conventions import proportion, whole
from engine.subjects.bearings.formulas.rings import Designation, HousingKind, RingFit
from engine.subjects.bearings.tables import shoulders

# The axial gap between the cover and the outer ring, and the shims as they are drawn, at its larger limit.
GAP, SHIMS = (Decimal("0.2"), Decimal("0.5")), Decimal("1.5")

# By the largest outside diameter of the bearing.
_BOLTS = {62: M6, 95: M8, 145: M10, 999: M12}


@dataclass(frozen=True)
class Unit:
    """Both shoulders are at x = 0. The bearing is to their right, and then the cover."""

    code: Designation
    inner: RingFit
    outer: RingFit
    kind: HousingKind

    @property
    def d(self) -> Decimal:
        return self.code.bearing.d

    @property
    def D(self) -> Decimal:
        return self.code.bearing.D

    @property
    def is_split(self) -> bool:
        return self.kind is HousingKind.SPLIT

    @cached_property
    def collar(self) -> Decimal:
        """Each shoulder covers most of its ring's face, and stays clear of the other ring."""
        least = shoulders().get(self.code.bearing.r)
        return self.d + whole(
            max(proportion(self.D - self.d, 0.24), 2 * least.height if least else Decimal(0))
        )

    @property
    def opening(self) -> Decimal:
        return self.D - (self.collar - self.d)

    @cached_property
    def bolt(self) -> Bolt:
        return next(bolt for most, bolt in _BOLTS.items() if most >= self.D)

    @property
    def bolts(self) -> int:
        """In the cover. Of six, none falls on the joint of a split housing."""
        return 6 if self.is_split or self.D > 95 else 4

    @property
    def bolt_circle(self) -> Decimal:
        return self.D + self.bolt.size * 5 / 2

    @property
    def outside(self) -> Decimal:
        return self.bolt_circle + self.bolt.size * 2

    @property
    def flange(self) -> Decimal:
        """The thickness of the cover, and of a split housing's upper lugs."""
        return self.bolt.size

    @property
    def recess(self) -> Decimal:
        """The depth of the hollow in the cover's spigot."""
        return self.spigot + 1

    @property
    def tapped(self) -> TappedHole:
        return self.bolt.hole(self.flange)

    @property
    def lug_bolts(self) -> Decimal:
        """Between the two that join the halves. A spanner clears the ring."""
        return self.outside + self.bolt.size * 3

    @property
    def pin(self) -> Decimal:
        """The diameter of the two that set the halves in line. They are as long as the bolts."""
        return self.bolt.size - 2

    @property
    def lug_pins(self) -> Decimal:
        """Between the pins, which stand outside the bolts' heads."""
        return self.lug_bolts + self.bolt.size * 3

    @property
    def lugs(self) -> Decimal:
        return self.lug_pins + self.bolt.size * 2

    @cached_property
    def back(self) -> Decimal:
        """The thickness of the housing's shoulder."""
        return proportion(self.D, 0.08, 5)

    @cached_property
    def spigot(self) -> Decimal:
        return proportion(self.D, 0.1, 6) + SHIMS - GAP[1]

    @property
    def depth(self) -> Decimal:
        return self.code.bearing.width + GAP[1] + self.spigot - SHIMS

    @property
    def chamfer(self) -> Decimal:
        return conventions.chamfer_for(self.d)

    @property
    def journal(self) -> Decimal:
        return self.code.bearing.width + whole(self.chamfer)

    @cached_property
    def shaft_length(self) -> Decimal:
        """It stands out of the housing."""
        return self.journal + self.back + proportion(self.d, 0.2, 6)
