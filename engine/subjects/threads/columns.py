"""A thread's designation from a table's columns: the size, the pitch, the classes and the hand."""

import re

from engine.errors import Refusal
from engine.model.assembly import Assembly, Cells, Piece, clash, number_in
from engine.notation.letters import latin, quoted
from engine.notation.patterns import TIMES
from engine.notation.units import MM
from engine.text import Text

_NUMBER = r"\d+(?:[.,]\d+)?"
_HEAD = re.compile(rf"(?i)[MМ]? ?({_NUMBER})(?:{TIMES}({_NUMBER}))?(.*)")
_CLASSES = re.compile(r"[-–—] ?((?:\d[^\W\d]{1,2})+(?: ?/ ?(?:\d[^\W\d]{1,2})+)?)(?![\w(])")
# Group N is not written.
_LENGTHS = {r"n|норм.*|normal": "", r"s|коротк.*|short": "S", r"l|длинн.*|long": "L"}


def _join(cells: Cells) -> None:
    if re.match(r"(?i)крупн|основн|coarse", cells.get("pitch", "")):
        del cells["pitch"]
    is_left = _is_left(hand := cells.pop("+hand", ""))
    both, parts = cells.pop("+classes", ""), [cells.pop(name, "") for name in ("+nut", "+bolt")]
    classes = "/".join(filter(None, parts))
    if both and classes and both != classes:
        raise clash("+classes", both, classes)
    classes = classes or both
    if "thread" not in cells:
        if is_left and not classes:
            raise Refusal("thread-piece-left-alone").of("+hand")
        if not classes or "d" not in cells:
            return
        cells["thread"] = f"M{number_in('d', cells.pop('d').lstrip('MМ'), MM):f}"
    written = _with_pitch(cells["thread"], cells.pop("pitch", ""))
    if classes and (own := _CLASSES.search(written)):
        written, classes = written.replace(own[1], _merged(own[1], classes, written), 1), ""
    has_left = "LH" in written.upper()
    if has_left and hand and not is_left:
        raise clash("+hand", hand, written)
    pieces = (written, classes, _length(cells), "LH" * (is_left and not has_left))
    cells["thread"] = "-".join(filter(None, pieces))


def _merged(own: str, classes: str, written: str) -> str:
    """The designation's classes with the columns', which may repeat them or add the other part's."""
    by_part: dict[bool, str] = {}
    for one in latin(f"{own}/{classes}").replace(" ", "").split("/"):
        if by_part.setdefault(one.islower(), one) != one:
            raise clash("thread", classes, written)
    return "/".join(by_part[is_bolt] for is_bolt in sorted(by_part))


def _is_left(hand: str) -> bool:
    is_left = bool(re.fullmatch(r"(?i)л|лев.*|lh?|left.*", hand))
    if hand and not is_left and not re.fullmatch(r"(?i)пр?\.?|прав.*|rh?|right.*", hand):
        raise Refusal("thread-piece-bad-hand", text=quoted(hand)).of("+hand")
    return is_left


def _with_pitch(written: str, pitch: str) -> str:
    if not pitch:
        return written
    value, head = number_in("pitch", pitch, MM), _HEAD.fullmatch(written)
    if head and head[2] and number_in("thread", head[2]) != value:
        raise clash("pitch", pitch, written)
    return f"M{head[1]}×{value:f}{head[3]}" if head else written


def _length(cells: Cells) -> str:
    if not (text := cells.pop("engagement", "")):
        return ""
    groups = [group for words, group in _LENGTHS.items() if re.fullmatch(words, text, re.IGNORECASE)]
    return groups[0] if groups else f"{number_in('engagement', text, MM):f}"


THREAD_COLUMNS = Assembly(
    (
        Piece(
            "+nut",
            Text("thread-piece-nut"),
            pattern=r"^(?!.*(болт|bolt|резьба гайк|высот|материал|height))"
            r"(.*гайк|.*\bnut\b|.*внутренн\w+ резьб)",
        ),
        Piece(
            "+bolt",
            Text("thread-piece-bolt"),
            pattern=r"^(?!.*(гайк|\bnut|длин|материал|length|резьба|диаметр|шаг))"
            r"(.*(болт|винт|шпильк|bolt|screw)|.*наружн\w+ резьбы)|наружная резьба$",
        ),
        Piece(
            "+classes", Text("thread-piece-classes"), pattern=r"^(посадка|пол[ея] допуск\w+|fit)( резьбы)?$"
        ),
        Piece("+hand", Text("thread-piece-hand"), pattern=r"направлени|\bhand\b|direction"),
    ),
    _join,
)
