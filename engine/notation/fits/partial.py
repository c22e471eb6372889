"""A fit or a part that is given by a mix of values: `Ø75, система отверстия, TD 42, Td 20, Nmin 8`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from engine.errors import Refusal, Unreadable
from engine.fits import Part
from engine.formula import MICRONS_PER_MM, Formula, Symbol
from engine.notation.fits import relations
from engine.notation.numbers import UNSIGNED, decimal
from engine.notation.units import MM, UM, unit_spelled
from engine.standards.iso286 import Limits
from engine.text import Figures, Phrase, Say, Text, joined, listed, trimmed

# Each limit size, with the deviation that it gives.
LIMIT_SIZES = {"Dmax": "ES", "Dmin": "EI", "dmax": "es", "dmin": "ei"}
_SIGNED = (*relations.DEVIATIONS, "Em", "em")
_SPELLINGS = {
    **{name: name for name in (*relations.DEVIATIONS, *LIMIT_SIZES)},
    "[TТ][DД]": "TD",
    "[TТ][dд]": "Td",
    "E[mcс]": "Em",
    "e[mcс]": "em",
    **{
        f"(?i:{letter} ?(?:{endings}))": letter + name
        for letter in "SN"
        for name, endings in (("max", "max|макс|мах"), ("min", "min|мин"), ("m", "mean|ср|cp|m|c|с"))
    },
    # T7 is a class, so the fit tolerance needs a letter or a sign after it.
    r"[TТ](?:\(?(?:[SN]|SN|[Пп]|пос)\)?|(?= ?[=:]))": "T",
}
_VALUE = re.compile(
    rf"(?<![\w.])(?P<name>{'|'.join(_SPELLINGS)})(?: ?[=:] ?| |(?=[+-]))"
    rf"(?P<number>[+-]? ?{UNSIGNED})(?: ?(?P<unit>мкм|мм|[uμ]m|mm))?(?![\w]|[.,][0-9])"
)
_EQUAL = re.compile(r"(?<!\w)(?:[TТ]D ?= ?(?=[TТ]d)|[TТ]d ?= ?(?=[TТ]D))(?P<second>[TТ][Dd](?! ?=))?")
_SYSTEM = re.compile(
    r"(?i)(?:(?:в )?систем[аеы] (?:(?P<hole>отверстия)|вала)|(?:(?P<basis>hole)|shaft)[ -]basis(?: system)?)"
)


@dataclass(frozen=True)
class Mixed:
    """The named values of a text, in µm and limit sizes in mm, and the rest of the text."""

    values: Mapping[str, Decimal]
    system: str | None
    is_equal: bool
    rest: str
    spans: Sequence[tuple[int, int]]


@dataclass(frozen=True)
class Derivation:
    """What was given, and the formulas of the deviations that were not, in the order of their finding."""

    size: Decimal
    given: Mapping[str, Decimal]
    formulas: Mapping[str, Formula]
    system: str | None = None
    is_equal: bool = False
    # A part that was given whole, by its class or its deviations.
    whole: Part | None = None

    def show(self, say: Say) -> str:
        lead: list[Phrase] = [self.whole or joined("Ø", self.size)]
        lead += [Text("partial-system", system=self.system)] if self.system else []
        lead += ["TD\u00a0=\u00a0Td"] * self.is_equal
        values = (
            joined(name, "\u00a0=\u00a0", Figures(value, places=3), "\u00a0", MM)
            if name in LIMIT_SIZES
            else joined(name, "\u00a0=\u00a0", Figures(value, name in _SIGNED), "\u00a0", UM)
            for name, value in self.given.items()
        )
        return say(listed([*lead, *values], "; "))


def mixed_values(text: str) -> Mixed | None:
    """None unless something is named that the plain pairs of deviations or of limit sizes do not have."""
    found, equal, system = list(_VALUE.finditer(text)), _EQUAL.search(text), _SYSTEM.search(text)
    names = [
        next(
            name for pattern, name in _SPELLINGS.items() if re.fullmatch(pattern + "=?", match["name"] + "=")
        )
        for match in found
    ]
    kinds = {
        "size" if name in LIMIT_SIZES else "deviation" if name in relations.DEVIATIONS else ""
        for name in names
    }
    if "" not in kinds and len(kinds) < 2 and not (names and equal):
        return None
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise Unreadable("partial-twice", name=twice)
    spans = sorted(match.span() for match in (*found, equal, system) if match)
    rest = text
    for start, end in spans:
        rest = rest[:start] + " " * (end - start) + rest[end:]
    rest = re.sub(r"(?:[;:]|,(?![0-9])|\b(?:и|and)\b)", " ", _one_nominal(rest))
    return Mixed(
        _amounts(dict(zip(names, found, strict=True))),
        system and ("hole" if system["hole"] or system["basis"] else "shaft"),
        bool(equal),
        " ".join(rest.split()).strip(" ."),
        spans,
    )


def _one_nominal(text: str) -> str:
    """`D = d = 75` and `D(d) = 75` as `D = 75`."""
    return re.sub(r"(?<!\w)[Dd](?: ?= ?[Dd]|\([Dd]\)|н|n)(?= ?=)", "D", text)


def _amounts(found: Mapping[str, re.Match[str]]) -> dict[str, Decimal]:
    """Numbers with no unit are µm, unless all are below 1."""
    numbers = {name: decimal(match["number"]) for name, match in found.items()}
    bare = [
        abs(numbers[name]) for name, match in found.items() if not match["unit"] and name not in LIMIT_SIZES
    ]
    usual = MM if bare and max(bare) < 1 else UM
    if usual is UM and any(0 < number < 1 and number * 10 % 1 for number in bare):
        raise Unreadable("partial-units")
    values = {}
    for name, match in found.items():
        own = MM if name in LIMIT_SIZES else UM
        typed = unit_spelled(match["unit"]) if match["unit"] else None
        unit = typed or (own if name in LIMIT_SIZES else usual)
        values[name] = trimmed(numbers[name] * unit.factor / own.factor)
        if name[0] == "T" and values[name] <= 0:
            raise Refusal("partial-tolerance", name=name, value=values[name])
    return values


def from_limit_size(name: str, limit: Decimal, size: Decimal) -> Formula:
    """ES = (Dmax − D)·1000, and likewise the other three."""
    return (Symbol(name, limit, Figures(limit, places=3)) - Symbol(name[0], size)) * MICRONS_PER_MM


def of_limit_sizes(parts: Sequence[Part]) -> Derivation:
    """For parts that were all given by their limit sizes."""
    given = {
        ("D" if part.is_hole else "d") + end: limit
        for part in parts
        for end, limit in (("max", part.largest), ("min", part.smallest))
    }
    size = parts[0].size
    return Derivation(
        size, given, {LIMIT_SIZES[name]: from_limit_size(name, given[name], size) for name in given}
    )


def solve(mixed: Mixed, size: Decimal, whole: Part | None) -> tuple[list[Part], Derivation, list[Text]]:
    """The parts that the values speak of. Where only their place is open, the hole is the basic part."""
    formulas = {
        deviation: from_limit_size(name, mixed.values[name], size)
        for name, deviation in LIMIT_SIZES.items()
        if name in mixed.values
    }
    stated = [*((name, trimmed(formula.value)) for name, formula in formulas.items())]
    if whole:
        stated += zip(_names(whole.is_hole), (whole.limits.upper, whole.limits.lower), strict=True)
    if mixed.system:
        stated.append(("EI" if mixed.system == "hole" else "es", Decimal(0)))
    stated += [(name, value) for name, value in mixed.values.items() if name not in LIMIT_SIZES]
    stated += [("TD=Td", Decimal(0))] * mixed.is_equal
    facts: dict[str, Decimal] = {}
    for name, value in stated:
        if facts.setdefault(name, value) != value:
            raise Refusal("partial-two-values", name=name, first=facts[name], second=value)
    sides = [side for side in (True, False) if any(relations.concerns(name, side) for name in facts)]
    wanted = [name for side in sides for name in _names(side)]
    facts, system, notes = relations.independent(facts), mixed.system, []
    if len(sides) == 2 and relations.unknown(facts, wanted) == wanted:
        facts, system = {"EI": Decimal(0)} | facts, "hole"
        notes.append(Text("partial-hole-basis"))
    formulas |= relations.derive(facts, wanted)
    found = facts | {name: trimmed(formula.value) for name, formula in formulas.items()}
    parts = []
    for side in sides:
        limits = Limits(*(found[name] for name in _names(side)))
        if limits.tolerance <= 0:
            raise Refusal("partial-no-tolerance", name="TD" if side else "Td", value=limits.tolerance)
        parts.append(whole if whole and whole.is_hole == side else Part(size, side, limits))
    return parts, Derivation(size, mixed.values, formulas, system, mixed.is_equal, whole), notes


def _names(is_hole: bool) -> Sequence[str]:
    return relations.DEVIATIONS[:2] if is_hole else relations.DEVIATIONS[2:]
