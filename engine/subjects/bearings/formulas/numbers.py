"""What the digits of any bearing's number tell, by ГОСТ 3189 or in the ISO catalogues."""

import re
from dataclasses import dataclass
from decimal import Decimal

from engine.subjects.bearings import tables
from engine.subjects.bearings.tables import TAPERED_MARK, Bearing, Seat, Type

_SMALL_BORES = {"00": 10, "01": 12, "02": 15, "03": 17}
# By type, the designs that have both rings, and no sleeve to change the bore.
_PLAIN_DESIGNS = {
    Type.BALL: (0, 5, 6, 8, 15, 16, 18),
    Type.SELF_ALIGNING: (0,),
    Type.CYLINDRICAL: (0, 1, 3, 4, 6, 9),
    Type.SPHERICAL: (0, 5),
    Type.ANGULAR: (3, 4, 6),
    Type.TAPERED: (0, 2),
    Type.THRUST_BALL: (0,),
}
# Series 5 and 6 are the wide forms of 2 and 3.
_DIAMETERS = {"1": "1", "2": "2", "3": "3", "4": "4", "5": "2", "6": "3"}
# What stands before the bore's code in ISO. The last digit is the series.
_ISO_TYPES = {
    r"6[0234789]|61[89]|160|62[23]|630|4[23]": Type.BALL,
    r"[12][23]": Type.SELF_ALIGNING,
    r"N(?:U|J|UP|F)?(?:2?[23]|4|10)|NNU?(?:30|49)": Type.CYLINDRICAL,
    r"2[123][23]|2[34][01]|239": Type.SPHERICAL,
    r"NA(?:4[89]|69)": Type.NEEDLE,
    r"7[023]|71[89]|[35][23]|QJ[23]": Type.ANGULAR,
    r"3[012][23]|32[09]|33[012]": Type.TAPERED,
    r"51[1234]|53[234]": Type.THRUST_BALL,
    r"29[234]|81[12]|89[34]": Type.THRUST_ROLLER,
}
# The diameter series of radial bearings that ISO numbers otherwise than ГОСТ.
_ISO_SERIES = {"0": "1", "1": "7"}
_ISO_MINIATURE = r"6[02389][1-9]"
_OWN_BORE = r"/(?P<bore>[1-9][0-9]{0,3})"
# ГОСТ numbers of the same sizes, for the bearings that differ only in their ribs or their contact angle.
_KIN = {
    r"[1349]?2(?P<end>[23][0-9]{2})": ("2", "32"),
    r"[346]6(?P<end>[123][0-9]{2})": ("36", "46"),
}
_ISO_KIN = {r"N(?:U|J|UP|F)?(?P<end>[23][0-9]{2})": ("2", "32"), r"7(?P<end>[023][0-9]{2})": ("36", "46")}


@dataclass(frozen=True)
class Decoded:
    """Any bearing but a radial ball one of our table. `series` is the digit that ГОСТ 3189 gives it, and
    is empty for a bearing outside the series, whose code gives its bore only roughly.

    One that is not `is_plain` is of a design that we do not know, which may change its sizes. `mark` is
    the letters after the number that tell which row of a table it is.
    """

    number: str
    type: Type
    series: str
    is_iso: bool = False
    is_plain: bool = True
    is_miniature: bool = False
    mark: str = ""

    @property
    def system(self) -> str:
        return "iso" if self.is_iso else "gost"

    @property
    def bore_digits(self) -> str:
        """With the stroke, where the bore is written out after one."""
        if "/" in self.number:
            return self.number[self.number.index("/") :]
        return self.number[-1:] if self.is_miniature else self.number[-2:]

    @property
    def d(self) -> Decimal:
        code = self.bore_digits
        if self.is_miniature or "/" in code:
            return Decimal(code.lstrip("/"))
        return Decimal(_SMALL_BORES.get(code, 5 * int(code)))

    @property
    def D(self) -> Decimal | None:
        """Radial bearings of one diameter series and bore have one outside diameter, whatever their type.

        Thrust bearings have series of their own, and so have the lightest tapered ones.
        """
        if not self.is_plain or self.type.is_thrust or (self.type is Type.TAPERED and self.series in "14"):
            return None
        alike = tables.series(_DIAMETERS.get(self.series, ""))
        return next((found.D for found in alike if found.d == self.d), self.sizes.D if self.sizes else None)

    def diameter(self, seat: Seat) -> Decimal:
        size = self.d if seat is Seat.SHAFT else self.D
        assert size
        return size

    @property
    def listed(self) -> Bearing | None:
        """The very bearing in our table."""
        known = tables.other_bearings()
        if not self.is_plain:
            return None
        if not self.is_iso:
            return known.get(self.number + self.mark) or known.get(self.number)
        names = (self.number, self.number + self.mark)
        return next((found for found in known.values() if found.iso_number in names), None)

    @property
    def sizes(self) -> Bearing | None:
        """That, or else a bearing of the same sizes.

        >>> by_iso("NJ210").sizes.number, by_gost("7305").sizes
        ('2210', None)
        """
        if self.listed or not self.is_plain:
            return self.listed
        for pattern, starts in (_ISO_KIN if self.is_iso else _KIN).items():
            if match := re.fullmatch(pattern, self.number):
                numbers = (start + self.series + match["end"][1:] for start in starts)
                return next(filter(None, map(tables.other_bearings().get, numbers)), None)
        return None

    @property
    def successor(self) -> Bearing | None:
        """7305А for the older tapered 7305."""
        return None if self.is_iso or self.sizes else tables.other_bearings().get(self.number + TAPERED_MARK)

    @property
    def digits(self) -> dict[str, str]:
        """The parts of the number by their meaning, from the left."""
        bore = self.bore_digits
        start = self.number.removesuffix(bore)
        if self.is_iso:
            return {"family": start, "bore": bore}
        if self.is_miniature:
            return gost_digits(start[:-1], "miniature") | {"series": start[-1], "bore": bore}
        return gost_digits(start, "series") | {"bore": bore}


def gost_digits(start: str, last: str) -> dict[str, str]:
    """The digits before the bore. `last` names the rightmost of them."""
    return {"width": start[-5:-4], "design": start[-4:-2], "type": start[-2:-1], last: start[-1:]}


def by_gost(number: str) -> Decoded | None:
    """From the right: two digits of the bore, the series, the type, two of the design, the width series.

    Under 10 mm the last digit is the bore, the next the series, and the third a zero. A bore that is
    no multiple of 5, or is 500 mm or more, stands after a stroke.

    >>> found = by_gost("7305")
    >>> int(found.type), int(found.d), int(found.D)
    (7, 25, 62)
    >>> int(by_gost("1000095").d), int(by_gost("10079/500").d)
    (5, 500)
    """
    match = re.fullmatch(rf"(?P<start>[1-9][0-9]{{0,4}}){_OWN_BORE}|[1-9][0-9]{{1,6}}", number)
    if not match:
        return None
    digits = (match["start"] + "00" if match["bore"] else number).zfill(7)
    series, kind, design = digits[-3], Type(int(digits[-4])), int(digits[1:3])
    is_plain = design in _PLAIN_DESIGNS.get(kind, ())
    if series == "0":
        if match["bore"] or digits[-1] == "0" or digits[-2] not in "0123789":
            return None
        is_plain = is_plain and kind in (Type.BALL, Type.SELF_ALIGNING)
        return Decoded(number, kind, digits[-2], is_plain=is_plain, is_miniature=True)
    if len(number) == 3 and series not in "1234":
        return None
    if series in "789" and digits[0] == "0" and not match["bore"]:
        return Decoded(number, kind, "", is_plain=False)
    return Decoded(number, kind, series, is_plain=is_plain)


def by_iso(number: str) -> Decoded | None:
    """
    >>> int(by_iso("7208").type), int(by_iso("NU210").type), int(by_iso("608").d)
    (6, 2, 8)
    """
    is_miniature = bool(re.fullmatch(_ISO_MINIATURE, number))
    for start, kind in _ISO_TYPES.items():
        bore = "[0-9]" if is_miniature else f"[0-9]{{2}}|{_OWN_BORE}"
        if match := re.fullmatch(rf"(?P<start>{start})(?:{bore})", number):
            series = match["start"][-1]
            if not kind.is_thrust:
                series = _ISO_SERIES.get(series, series)
            return Decoded(number, kind, series, is_iso=True, is_miniature=is_miniature)
    return None
