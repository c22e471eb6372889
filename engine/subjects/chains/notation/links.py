"""A chain's links and its closing link, as typed on a phone or given as JSON objects."""

import json
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from typing import Any

from engine.errors import NotDefined, Refusal, Unreadable
from engine.fits import Part, Toleranced, WrittenDeviations
from engine.formula import MICRONS_PER_MM
from engine.notation.fits import read_class, read_deviations
from engine.notation.letters import clean, quoted
from engine.notation.numbers import check_nominal, decimal, read_number
from engine.notation.units import MM, UM
from engine.standards import iso286
from engine.standards.iso286 import Limits
from engine.subjects.chains.formulas.chains import LETTERS, Link
from engine.subjects.chains.notation.ratios import RATIO, json_ratio, take_ratio, write_ratio
from engine.text import Say, joined, listed, rounded, signed, trimmed

_UP, _DOWN = r"ув[а-я]*\.?|inc[a-z]*\.?|→|->", r"ум[а-я]*\.?|dec[a-z]*\.?|←|<-"
_WAY = re.compile(rf"(?<![^\W\d])(?:(?P<up>{_UP})|{_DOWN})", re.IGNORECASE)
_NAME = re.compile(r"(?:[AАaа][0-9]{1,2} ?[=:]? |[AАaа][0-9]{1,2} ?[=:]|[0-9]{1,2}\)) ?")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_SOUGHT = r"\?|[xXхХ](?!\w)"
_LINK = re.compile(rf"(?P<sign>[+-]?) ?(?:(?P<size>{_NUMBER})|{_SOUGHT})(?: ?(?:мм|mm)\b)?(?P<rest>.*)")
_KINDS = {
    "hole": r"hole|отв[а-я]*|охватывающ[а-я]*|H|Н",
    "shaft": r"shaft|вал|охватываем[а-я]*|h",
    "other": r"other|проч[а-я]*|ост[а-я]*|друг[а-я]*|уступ|js|",
}
_RANGE = re.compile(
    rf"(?:от |from )?({_NUMBER}) ?(?:\.{{2,3}}|÷|до|to) ?({_NUMBER})(?: ?(?:мм|mm))?", re.IGNORECASE
)
_LONE_DEVIATION = re.compile(rf"(?:[+-] ?|(?=0))({_NUMBER}) ?(?:мм|mm|(мкм|[uμ]m))?\.?")
_LINK_KEYS = ("size", "direction", "class", "upper", "lower", "kind", "ratio", "angle", "T", "name")
_LARGEST = 100_000
_LONGEST = 120


@dataclass(frozen=True)
class Closing:
    """The required deviations, and the nominal size if it was stated too.

    A range gives the limit sizes instead, so its `limits` are counted from zero.
    """

    limits: Limits
    size: Decimal | None = None
    is_range: bool = False

    @property
    def nominal(self) -> Decimal | None:
        """As far as the requirement alone says."""
        return _nominal_of(self.limits) if self.is_range else self.size

    def deviations(self, nominal: Decimal) -> Limits:
        return _counted_from(nominal, self.limits) if self.is_range else self.limits

    def show(self, say: Say) -> str:
        """With no size before them, a zero deviation is written too."""
        if self.size is not None:
            return say(joined(Toleranced(self.size, self.limits), "\u00a0", MM))
        if self.is_range:
            least, most = (value / MICRONS_PER_MM for value in (self.limits.lower, self.limits.upper))
            return say(joined(least, "…", most, "\u00a0", MM))
        upper, lower = (signed(value / MICRONS_PER_MM) for value in (self.limits.upper, self.limits.lower))
        return say(
            joined(
                WrittenDeviations(self.limits) if upper.value and lower.value else joined(upper, "/", lower),
                "\u00a0",
                MM,
            )
        )


def split_links(text: str) -> list[str]:
    """Links on lines of their own, between semicolons, or between commas that are not decimal ones.

    >>> split_links("А1=100,5Н11 ув, А2=60 +0,2, -0,1 ум")
    ['А1=100,5Н11 ув', 'А2=60 +0,2, -0,1 ум']
    """
    links = []
    for line in re.split(r"[\n;]", text):
        link, *pieces = [line] if "{" in line else re.split(r"(?<![0-9]),|,(?![0-9])", line)
        for piece in pieces:
            # No link is as long as this, so what is further back cannot matter.
            if _begins_a_link(clean(piece), clean(link[-_LONGEST:])):
                links.append(link)
                link = piece
            else:
                link += "," + piece
        links.append(link)
    return [link.strip() for link in links if clean(link)]


def _begins_a_link(piece: str, before: str) -> bool:
    """Or else the piece goes on with the link before it, as its class, deviation, ratio or direction."""
    piece, before = (RATIO.sub("", text).strip() for text in (piece, before))
    last = _LINK.fullmatch(_WAY.sub(" ", _unnamed(before)).strip(" ,"))
    if _unnamed(piece) != piece and (last or "=" in piece):
        # A11 may be a class.
        return bool(re.search(f"[0-9]|{_SOUGHT}", _unnamed(piece)))
    if not last:
        return False
    bare = _WAY.sub(" ", piece).strip()
    if not (own := _LINK.fullmatch(bare)):
        return bool(_WAY.match(piece) and _WAY.match(_unnamed(before)))
    so_far = last["rest"].strip(" ,")
    has_way = bool(last["sign"] or _WAY.search(before))
    if (_WAY.match(piece) and not own["sign"]) or (has_way and bare != piece):
        return True
    lone = _LONE_DEVIATION.fullmatch(bare)
    if not lone:
        is_deviation = own["rest"].lstrip().startswith("/") or re.fullmatch(
            r"0 ?[+-].*|[+-]0[.,][0-9]+ 0", bare
        )
        return not is_deviation
    first = _LONE_DEVIATION.fullmatch(so_far) if before.endswith(so_far) else None
    if lone[2] or (so_far and not first):
        return not lone[2]
    # A whole millimetre or more is a link, unless it pairs with a deviation like it: +120, -30.
    return decimal(lone[1]) >= 1 and not (first and not 0 < decimal(first[1]) < 1)


def _unnamed(text: str) -> str:
    return text[name.end() :] if (name := _NAME.match(text)) else text


@lru_cache(maxsize=2048)
def read_link(text: str) -> Link:
    """`+50 h11`, `-20 +0,1/0`, `-0,34…0,85`, `ув 50 вал`, `+80*cos30 h11`, `-?`, or a JSON object in µm.

    >>> link = read_link("ум 20 +0,1/0")
    >>> link.direction, link.zone.upper == 100
    (-1, True)
    """
    text = clean(text)
    if text.startswith("{"):
        fields = _object(text, _LINK_KEYS)
        link, (ratio, slope) = _link_from_json(fields), json_ratio(fields)
    else:
        body, ratio, slope = take_ratio(_unnamed(text[:_LONGEST]))
        link = _typed_link(body, text)
    return replace(link, ratio=ratio, slope=slope)


def read_size(text: str) -> Link:
    """A size of a unit's part: a link with no direction, since the sketch gives that."""
    text = clean(text)
    with suppress(Unreadable):
        if text[:1].isdigit() and (link := _typed_link(f"+{text}", text)).size:
            return link
    raise Unreadable("chain-size-unreadable", text=quoted(text))


def write_size(size: Link) -> str:
    return write_link(size).removeprefix("+").removesuffix(" other")


def _typed_link(body: str, text: str) -> Link:
    """`text` is all that was typed, for a refusal to quote."""
    ways = {1 if way["up"] else -1 for way in _WAY.finditer(body)}
    match = _LINK.fullmatch(re.sub(r"\b(?:от|from) (?=[0-9])", "", _WAY.sub(" ", body)).strip(" ,"))
    if not match or len(text) > _LONGEST:
        raise Unreadable("chain-link-unreadable", text=quoted(text))
    ways |= {int(match["sign"] + "1")} if match["sign"] else set()
    if len(ways) != 1:
        raise Unreadable("chain-link-direction", text=quoted(text))
    rest = re.sub(r"[()]", " ", match["rest"]).rstrip(" ,.")
    rest = rest if rest.lstrip().startswith("..") else rest.lstrip(" ,.")
    if not match["size"]:
        return _sought(ways.pop(), _kind(rest))
    size = _size(match["size"])
    if kind := _kind(rest.removesuffix("?").rstrip(" ±")):
        return _free(size, ways.pop(), kind)
    # 39,9-40,1 is a range too, since no link has a deviation larger than itself.
    dashed = re.fullmatch(r"(?:-| - )([0-9]+[.,][0-9]+) *", match["rest"])
    if dashed and 0 < size < decimal(dashed[1]):
        rest = "..." + dashed[1]
    if limits := _range(f"{match['size']} {rest.lstrip()}"):
        size = _nominal_of(limits)
        return Link(size, ways.pop(), _counted_from(size, limits))
    if not rest[0].isalpha():
        return Link(size, ways.pop(), _typed_limits(rest))
    if not re.search(r"[0-9]", rest):
        raise Unreadable("chain-link-unreadable", text=quoted(text))
    return _classed(size, ways.pop(), rest)


def write_link(link: Link) -> str:
    tolerance = link.field or (_write_limits(link.limits) if link.limits else link.kind)
    size = "?" if link.is_sought else f"{link.size:f}"
    return f"{'+' if link.direction > 0 else '-'}{size}{write_ratio(link)} {tolerance}"


def read_closing(text: str) -> Closing:
    """`+0,5/0`, `2 ±0,25`, `90h14`, `0,95…0,975`, or `upper` and `lower` in µm as a JSON object or pair."""
    text, size = clean(text), None
    if text.startswith("{"):
        fields = _object(text, ("upper", "lower", "nominal", "size"))
        limits, stated = _json_limits(fields), fields.get("nominal") or fields.get("size")
        size = read_number(stated, MM) if stated else None
    elif pair := re.fullmatch(r"\[([^,]+),([^,]+)\]", text):
        limits = _limits(read_number(pair[1], UM), read_number(pair[2], UM))
    elif (sizes := _range(text)) and sizes.tolerance:
        return Closing(sizes, is_range=True)
    elif classed := re.fullmatch(rf"({_NUMBER}) ?([^\W\d_]{{1,2}} ?[0-9]{{1,2}})", text):
        size = _size(classed[1])
        limits = Part.of(size, read_class(classed[2])).limits
    else:
        # A lone 0 before a signed number is the upper deviation, not a size.
        if match := re.fullmatch(rf"(?!0 ?-[^/ ]+(?: [^\W\d]+)?$)({_NUMBER})( ?[±+-].*| 0 ?/.*)", text):
            size, text = _size(match[1]), match[2].strip()
        limits = _typed_limits(text)
    if not limits.tolerance:
        raise Refusal("part-no-tolerance")
    return Closing(limits, size)


def write_closing(closing: Closing) -> str:
    if closing.is_range:
        return f"{closing.limits.lower / MICRONS_PER_MM:f}...{closing.limits.upper / MICRONS_PER_MM:f}"
    return ("" if closing.size is None else f"{closing.size:f} ") + _write_limits(closing.limits)


def _write_limits(limits: Limits) -> str:
    return f"{limits.upper:+f}/{limits.lower:+f} um"


def _size(text: str) -> Decimal:
    size = read_number(text, MM)
    if not 0 <= size <= _LARGEST:
        raise Refusal("chain-size-range", most=_LARGEST)
    check_nominal(size)
    return size


def _range(text: str) -> Limits | None:
    """Two limit sizes in either order, as µm from zero."""
    match = _RANGE.fullmatch(text)
    if not match:
        return None
    least, most = sorted(_size(end) * MICRONS_PER_MM for end in match.groups())
    return Limits(most, least)


def _nominal_of(sizes: Limits) -> Decimal:
    """A range under a millimetre is a gap or a play, whose nominal size is zero."""
    return rounded(sizes.middle / MICRONS_PER_MM, 0) if sizes.upper >= MICRONS_PER_MM else Decimal(0)


def _counted_from(size: Decimal, limits: Limits) -> Limits:
    return Limits(*(trimmed(limit - size * MICRONS_PER_MM) for limit in (limits.upper, limits.lower)))


def _kind(text: str) -> str | None:
    # Only the case of a lone letter tells a hole from a shaft.
    text = text if len(text) == 1 else text.lower()
    return next((kind for kind, words in _KINDS.items() if re.fullmatch(words, text)), None)


def _free(size: Decimal, direction: int, kind: str) -> Link:
    iso286.size_step(size)
    return Link(size, direction, kind=kind)


def _sought(direction: int, kind: str | None) -> Link:
    if not kind:
        raise Unreadable("chain-sought-toleranced")
    return Link(Decimal(0), direction, kind=kind, is_sought=True)


def _classed(size: Decimal, direction: int, text: str) -> Link:
    part = Part.of(size, read_class(text))
    return Link(size, direction, part.limits, part.field)


def _typed_limits(text: str) -> Limits:
    """Millimetres, as on a drawing, unless they are whole numbers that reach 10."""
    if re.fullmatch(r"[±+-]?0(?: ?/ ?[+-]?0)?(?: um)?", text):
        return _limits(Decimal(0), Decimal(0))
    numbers = re.findall(_NUMBER, text[:_LONGEST])
    are_microns = all(map(str.isdigit, numbers)) and any(int(number) >= 10 for number in numbers)
    pairs = read_deviations(text, Decimal(1), UM if are_microns else MM)
    if len(pairs) != 1:
        raise Unreadable("deviations-unreadable", text=quoted(text))
    return _limits(pairs[0].upper, pairs[0].lower)


def _limits(upper: Decimal, lower: Decimal) -> Limits:
    if upper < lower:
        raise Refusal("chain-deviations-order", upper=signed(upper), lower=signed(lower))
    if max(upper, -lower) > 1000 * _LARGEST:
        raise Refusal("chain-size-range", most=_LARGEST)
    return Limits(upper, lower)


def _object(text: str, known: tuple[str, ...]) -> dict[str, str]:
    try:
        fields: dict[str, Any] = json.loads(text, parse_float=str, parse_int=str)
    except (ValueError, RecursionError):
        raise Unreadable("chain-bad-json") from None
    for key in fields:
        if key not in known:
            raise Unreadable("chain-json-key", name=quoted(key), known=listed(known))
    return {key: str(value) for key, value in fields.items() if value is not None}


def _json_limits(fields: dict[str, str]) -> Limits:
    return _limits(*(read_number(_field(fields, key), UM) for key in ("upper", "lower")))


def _field(fields: dict[str, str], key: str) -> str:
    if key not in fields:
        raise Unreadable("chain-json-missing", name=key)
    return fields[key]


def _link_from_json(fields: dict[str, str]) -> Link:
    written, way = _field(fields, "size"), _field(fields, "direction")
    word = _WAY.fullmatch(way := clean(way))
    if not word and not re.fullmatch(r"[+-]?1(?:\.0)?|[+-]", way):
        raise Unreadable("chain-json-direction", text=quoted(way))
    direction = 1 if (word["up"] if word else way[0] != "-") else -1
    limits = _json_limits(fields) if "upper" in fields or "lower" in fields else None
    if re.fullmatch(_SOUGHT, written):
        return _sought(direction, None if limits or "class" in fields else _kind(fields.get("kind", "")))
    size = _size(written)
    if "class" in fields:
        link = _classed(size, direction, fields["class"])
        if limits not in (None, link.limits):
            part = Part(size, bool(link.field and link.field.is_hole), link.zone, link.field)
            upper, lower = signed(link.zone.upper), signed(link.zone.lower)
            raise NotDefined("designation-contradicts", part=part, upper=upper, lower=lower)
        return link
    if limits:
        return Link(size, direction, limits)
    if not (kind := _kind(fields.get("kind", ""))):
        raise Unreadable("choice-unknown", text=quoted(fields["kind"]), options=listed(LETTERS))
    return _free(size, direction, kind)
