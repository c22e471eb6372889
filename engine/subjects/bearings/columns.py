"""A bearing's code with its class from another column, and its overload from the kind of load."""

import re

from engine.errors import Refusal
from engine.model.assembly import Assembly, Cells, Piece, clash
from engine.notation.letters import latin, quoted
from engine.subjects.bearings.notation import read_code
from engine.text import Text

_CLASS = re.compile(r"P? ?(0|6X|6|5|4|T|2)")
# The two kinds of load that K1 tells apart, by their overloads in per cent.
_STEADY = 150
_DUTIES = {
    str(_STEADY): r"спокойн|умеренн|л[её]гк|без (удар|толч)|calm|steady|moderate|light",
    "300": r"сильн|тяж[её]л|^(с )?удар|heavy|strong",
}
# What a load is not does not tell what it is: «без сильных ударов», «ударов нет».
_DENIED = r"[^,;]*\b(нет\b|отсутств)[^,;]*|\b(не|без(?! удар| толч)|no[tn]?\b|un|without)[^,;]*"


def _join_class(cells: Cells) -> None:
    text, code = cells.pop("+class", ""), cells.get("code")
    if not text or not code:
        return
    found = _CLASS.fullmatch("0" if re.match("(?i)норм|normal", text) else latin(text.upper()))
    if not found:
        raise Refusal("bearing-piece-bad-class", text=quoted(text)).of("+class")
    prefix = re.match(r"(\w+) ?- ?\d{3}", latin(code.upper()))
    if (prefix and not prefix[1].endswith(found[1])) or _class_in(code) not in ("0", found[1]):
        raise clash("+class", text, code)
    if not prefix and found[1] != _class_in(code):
        # A code that begins with letters is ISO's, whose class follows the number.
        cells["code"] = f"{code} P{found[1]}" if code[0].isalpha() else f"{found[1]}-{code}"


def _class_in(code: str) -> str:
    """It may also follow the number, as in `6308 P5`. An unreadable code is refused later."""
    try:
        return read_code(code).accuracy
    except Refusal:
        return "0"


def _join_duty(cells: Cells) -> None:
    if not (text := cells.pop("+duty", "")):
        return
    stated = re.findall(r"(\d+) ?%", text) or re.findall(r"^\d+$", text)
    affirmed = re.sub(_DENIED, "", text.lower())
    found = stated or [overload for overload, words in _DUTIES.items() if re.search(words, affirmed)]
    if given := re.match(r"\d+", cells.get("overload", "")):
        if len(found) == 1 and (int(given[0][:9]) > _STEADY) != (int(found[0][:9]) > _STEADY):
            raise clash("+duty", text, cells["overload"])
        return
    if len(found) != 1:
        raise Refusal("bearing-piece-bad-duty", text=quoted(text)).of("+duty")
    cells.setdefault("overload", found[0])


CODE_COLUMNS = Assembly(
    [Piece("+class", Text("bearing-piece-class"), pattern=r"^класс( точн.*| подш.*)?$|^(\w+ )?class$")],
    _join_class,
)
OVERLOAD_COLUMNS = Assembly(
    [Piece("+duty", Text("bearing-piece-duty"), pattern=r"^(характер нагрузки|kind of load|duty)$")],
    _join_duty,
)
