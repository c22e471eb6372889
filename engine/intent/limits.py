"""The limit clearances or interferences that a sentence asks of a fit."""

import re
from decimal import Decimal

from engine.intent.request import Request
from engine.notation.numbers import UNSIGNED, decimal
from engine.notation.units import MM, UM

_UNIT = r"мкм|микрон\w*|мм|[uμ]m|microns?|mm"


def find_limits(request: Request) -> dict[str, Decimal]:
    """Clearances and interferences in µm, by their symbols, as a range, or each after its own words."""
    found = {
        name: value
        for name in ("Smax", "Smin", "Nmax", "Nmin")
        if (value := request.named(name, UM)) is not None
    }
    letters = [letter for letter, cue in (("S", "clearance"), ("N", "interference")) if request.has(cue)]
    if not found and len(letters) == 1:
        between = rf" ?(?:{_UNIT})? ?(?:-|\.{{2,3}}|÷|до|to|и|and) ?"
        if span := request.take(rf"({UNSIGNED}){between}({UNSIGNED})(?: ?({_UNIT}))?"):
            ends = sorted(
                decimal(end) * (1000 if span[3] in ("мм", "mm") else 1) for end in span.groups()[:2]
            )
        else:
            ends = sorted(one for _ in range(2) if (one := request.beside("extreme", unit=UM)) is not None)
        ends = ends or _two_amounts(request)
        is_most = len(ends) == 1 and not request.heard & set(request.places("least"))
        found = dict(zip((f"{letters[0]}min", f"{letters[0]}max")[is_most:], ends, strict=False))
    elif not found and letters:
        most = {"Smax": request.beside("clearance", unit=UM), "Nmax": request.beside("interference", unit=UM)}
        found = {name: value for name, value in most.items() if value is not None}
    # No fit is chosen to a fraction of a micrometre.
    return (
        {name: value * 1000 for name, value in found.items()} if found and max(found.values()) < 1 else found
    )


def _two_amounts(request: Request) -> list[Decimal]:
    """A fit is chosen between the only two small lengths that follow the word for a gap, however put."""
    if not request.has("choose") or request.has("tolerance") or re.search(r"\bR[az]|[=±]", request.text):
        return []
    start = request.places("clearance", "interference")[0].end
    small = [one for one in request.figures() if one.unit in (MM, UM) and one.amount(MM) < 1]
    if len(small) != 2 or small[0].start < start or ". " in request.text[start : small[1].start]:
        return []
    return sorted(request.take_figure(one, UM) for one in small)
