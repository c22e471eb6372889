"""A spline's size as tables give it: z×d×D in one column, or with d in a column of its own."""

import re

from engine.errors import Refusal
from engine.model.assembly import Assembly, Cells, Piece, clash, number_in
from engine.notation.letters import quoted
from engine.notation.patterns import TIMES
from engine.notation.units import MM
from engine.subjects.splines import tables
from engine.text import Text


def _join(cells: Cells) -> None:
    name, text = "+sizes", cells.pop("+sizes", "")
    if not text and re.fullmatch(rf"\d+({TIMES}[\d.,]+){{2,3}}", cells.get("spline", "")):
        name, text = "spline", cells.pop("spline")
    if (inner := cells.pop("+inner", "")) and not text and {"z", "D"} <= cells.keys():
        name, text = "+inner", "×".join((cells.pop("z"), inner, cells.pop("D")))
    if not text:
        return
    numbers = [number_in(name, piece, MM) for piece in re.split(TIMES, text)]
    found = [
        one for one in tables.sizes() if numbers in ([one.z, one.d, one.D], [one.z, one.d, one.D, one.b])
    ]
    if not found:
        raise Refusal("spline-piece-no-size", text=quoted(text)).of(name)
    for key, value in {"z": found[0].z, "D": found[0].D, "series": found[0].series}.items():
        if cells.setdefault(key, str(value)) != str(value):
            raise clash(key, cells[key], text)


SPLINE_COLUMNS = Assembly(
    (
        Piece("+sizes", Text("spline-piece-sizes"), pattern=rf"\bz{TIMES}d{TIMES}D"),
        Piece(
            "+inner",
            Text("spline-piece-inner"),
            titles=("внутренний диаметр", "minor diameter"),
            symbols=("d",),
            unit=MM,
        ),
    ),
    _join,
)
