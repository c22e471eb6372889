"""The steps that find a cone's missing size, its taper and its angle."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial

from engine.errors import Unreadable
from engine.formula import PI, Formula, Symbol
from engine.model.entries import Also, Mistake, Role, Step
from engine.model.readers import Margin, Number
from engine.model.sheet import Sheet
from engine.notation.letters import clean, quoted
from engine.notation.units import ARCSEC, DEGREE, MM
from engine.subjects.cones import formulas
from engine.subjects.cones.formulas import SECONDS_PER_DEGREE, Cone, Sexagesimal
from engine.subjects.cones.notation import Taper, read_seconds, read_taper
from engine.text import Phrase, Text, joined, rounded, significant

_SLOPE = Text("mistake-cone-slope")
_INVERTED = Text("mistake-cone-inverted")
HALF_ANGLE = Text("mistake-cone-half-angle")
_DIAMETER = Number(MM, Margin(amount=Decimal("0.05")), digits=5)
LENGTH = Number(MM, Margin(percent=Decimal("0.5")), digits=5)


@dataclass(frozen=True)
class Angle(Number):
    """Typed as a number or in degrees, minutes and seconds, and shown in both ways."""

    second_places: int = 0

    def read(self, text: str) -> Decimal:
        # Our own way of writing it may be pasted back.
        text = re.sub(r"(?<=[°′]) \([0-9°′.,]+\)$", "", clean(text))
        if self.unit == DEGREE:
            text = re.sub(r"^([0-9]{1,3}) ([0-9]{1,2}) ([0-9]{1,2})$", "\\1°\\2′\\3″", text)
        seconds = read_seconds(text)
        if seconds is None:
            return super().read(text)
        return rounded(seconds / SECONDS_PER_DEGREE, 6) if self.unit == DEGREE else seconds

    def read_answer(self, text: str) -> Decimal:
        """The bracket of `129,9″ (2′10″)` repeats the value before it, and is not a second one."""
        if re.match(r"\([0-9]+[°′]", clean(text)):
            raise Unreadable("cone-angle-unreadable", text=quoted(text))
        return super().read_answer(text)

    def exactly(self, value: Decimal) -> Phrase:
        """It may have been typed in either way. Thousandths of a degree say nothing of the seconds."""
        is_coarse = self.unit == DEGREE and value == rounded(value, 3)
        return super().exactly(value) if is_coarse else self.phrase(value)

    def reads_alike(self, typed: Decimal, right: Decimal) -> bool:
        """In either way of writing it."""
        scale = SECONDS_PER_DEGREE if self.unit == DEGREE else 1
        seconds = {rounded(value * scale, self.second_places) for value in (typed, right)}
        return len(seconds) == 1 or self.figures(typed) == self.figures(right)

    def phrase(self, value: Decimal) -> Phrase:
        degrees = value if self.unit == DEGREE else value / SECONDS_PER_DEGREE
        if (self.unit == ARCSEC and value < 60) or abs(degrees) > 360:
            return super().phrase(value)
        # Rounded here, so that two values which read alike are equal phrases.
        shown = rounded(degrees * SECONDS_PER_DEGREE, self.second_places) / SECONDS_PER_DEGREE
        return joined(super().phrase(value), " (", Sexagesimal(shown, self.second_places), ")")


@dataclass(frozen=True)
class Ratio(Number):
    """A taper as a decimal fraction, which may be typed as 1:20 or 1/20 too."""

    def read(self, text: str) -> Decimal:
        return significant(read_taper(text).value, 6) if re.search("[:/]", text) else super().read(text)


_TAPER = Ratio(None, Margin(percent=Decimal("0.5")), 5)


def of_sizes(sheet: Sheet, cone: Cone) -> Symbol:
    """Find the taper from D, d and L, then the angle. Returns the angle."""
    formula = formulas.taper(*_sizes(cone))
    slips = [Mistake(_SLOPE, cone.C / 2), Mistake(_INVERTED, 1 / cone.C)]
    return _angle(sheet, sheet.number(Step("C", Text("cone-C"), _TAPER, formula, mistakes=lambda: slips)))


def of_taper(sheet: Sheet, cone: Cone, unknown: str | None, taper: Taper) -> Symbol:
    """Find the size `unknown`, if any, and whichever of the taper and the angle is not given."""
    angle = _given_angle(sheet, taper.angle, taper.is_slope) if taper.angle else None
    C = _taper_of_angle(sheet, angle) if angle else _given_taper(sheet, taper)
    if unknown:
        D, d, L = _sizes(cone)
        _missing_size(sheet, unknown, D, d, L, C)
    angle = angle or _angle(sheet, C)
    if not unknown:
        _slope(sheet.together(), taper, C, angle)
    return angle


def _sizes(cone: Cone) -> list[Formula]:
    return [Symbol(name, getattr(cone, name)) for name in ("D", "d", "L")]


def _given_taper(sheet: Sheet, taper: Taper) -> Symbol:
    rise = Symbol(taper.rise, taper.rise)
    if not taper.is_slope:
        reader = Number(None, _TAPER.margin, 5)
        return sheet.number(Step("C", Text("cone-C-given"), reader, rise / taper.run, role=Role.TOLD))
    slips = [Mistake(_SLOPE, taper.value / share) for share in (2, 4)]
    formula = 2 * rise / taper.slope_run
    return sheet.number(Step("C", Text("cone-C-of-slope"), _TAPER, formula, mistakes=lambda: slips))


def _given_angle(sheet: Sheet, angle: Decimal, is_slope: bool) -> Symbol:
    half, reader = Symbol("β", angle / 2, significant(angle / 2, 6)), _angle_reader(angle)
    if not is_slope:
        return sheet.number(Step("angle", Text("cone-angle"), reader, angle, symbol="α", role=Role.TOLD))
    slips = [Mistake(HALF_ANGLE, angle / share) for share in (2, 4)]
    title = Text("cone-angle-of-slope")
    return sheet.number(
        Step("angle", title, reader, 2 * half, symbol="α", mistakes=lambda: slips, kept_exact=True)
    )


def _taper_of_angle(sheet: Sheet, angle: Symbol) -> Symbol:
    formula = formulas.taper_of_angle(angle)

    def mistakes() -> Iterator[Mistake[Decimal]]:
        yield Mistake(_SLOPE, formula.value / 2)
        yield Mistake(_INVERTED, 1 / formula.value)
        if angle.value < 89:
            yield Mistake(HALF_ANGLE, 2 * formulas.tan(angle.value))
        # The tangent of a slender cone's whole angle is its taper, within any rounding.
        if 15 <= angle.value < 89:
            yield Mistake(HALF_ANGLE, formulas.tan(angle.value))

    return sheet.number(Step("C", Text("cone-C-of-angle"), _TAPER, formula, mistakes=mistakes))


def _slope(sheet: Sheet, taper: Taper, C: Symbol, angle: Symbol) -> None:
    """The slope and its angle. The one that is given is not asked."""
    given = None if not taper.is_slope else "slope_angle" if taper.angle else "slope"
    for key, symbol, reader, whole, cause in (
        ("slope", "i", _TAPER, C, _SLOPE),
        ("slope_angle", "β", _angle_reader(angle.value / 2), angle, HALF_ANGLE),
    ):
        if key == given:
            sheet.output(key, whole.value / 2)
            continue
        slips = [Mistake(cause, whole.value * times) for times in (1, 2)]
        title = Text(f"cone-{key.replace('_', '-')}")
        step = Step(key, title, reader, whole / 2, symbol=symbol, mistakes=partial(tuple, slips))
        sheet.step(replace(step, kept_exact=key == "slope_angle"))


def _angle_reader(angle: Decimal) -> Angle:
    return Angle(DEGREE, Margin(amount=Decimal("0.01")), digits_for(angle, 4))


def _angle(sheet: Sheet, C: Symbol) -> Symbol:
    formula = formulas.cone_angle(C)
    right = formula.value
    return sheet.number(
        Step(
            "angle",
            Text("cone-angle"),
            _angle_reader(right),
            formula,
            symbol="α",
            mistakes=lambda: [
                Mistake(HALF_ANGLE, right / 2),
                Mistake(_SLOPE, 2 * formulas.arctan(C.value)),
                Mistake(Text("mistake-cone-arctan"), formulas.arctan(C.value)),
                Mistake(Text("mistake-cone-radians"), right * PI / 180),
            ],
            also=lambda: _to_the_minute(right, formulas.arctan(C.value)),
            kept_exact=True,
        )
    )


def _to_the_minute(angle: Decimal, mistaken: Decimal) -> list[Also[Decimal]]:
    """A slender cone's angle, rounded to a minute, may fall nearer to a mistake than to itself."""
    whole = rounded(rounded(angle * 60, 0) / 60, 6)
    is_astray = abs(whole - mistaken) < abs(whole - angle)
    return [Also(whole, Text("cone-also-minute"))] if is_astray else []


def _missing_size(sheet: Sheet, name: str, D: Formula, d: Formula, L: Formula, C: Formula) -> Symbol:
    def size(taper: Formula) -> Formula:
        if name == "L":
            return formulas.cone_length(D, d, taper)
        return formulas.large_diameter(d, taper, L) if name == "D" else formulas.small_diameter(D, taper, L)

    def mistakes() -> list[Mistake[Decimal]]:
        slips = [Mistake(_SLOPE, size(C * 2).value), Mistake(_SLOPE, size(C / 2).value)]
        return slips if name == "L" else [*slips, Mistake(Text("mistake-cone-end"), size(-C).value)]

    reader = LENGTH if name == "L" else _DIAMETER
    return sheet.number(Step(name, Text("cone-size", name=name), reader, size(C), mistakes=mistakes))


def digits_for(value: Decimal, places: int) -> int:
    """The significant figures that show so many decimal places."""
    return max(3, value.adjusted() + 1 + places)
