"""The roughness that a fit's classes call for.

The rule is recalled, and was not found in a source. docs/methods/press-fit.md compares it with what can be
read of the manual's table.
"""

from decimal import Decimal

from engine.drawing.sheets.conventions import standard_roughness
from engine.fits import Fit
from engine.model.sheet import Sheet
from engine.text import Text

_SHARE = Decimal("0.2")


def roughest(tolerance: Decimal) -> Decimal:
    """Rz ≤ 0.2·T, µm, rounded down to the series.

    >>> roughest(Decimal(19)), roughest(Decimal(46))
    (Decimal('3.2'), Decimal('8'))
    """
    return standard_roughness(_SHARE * tolerance)


def state_roughness(sheet: Sheet, fit: Fit, rz1: Decimal, rz2: Decimal) -> None:
    """It is advice: the calculation keeps the roughness that was given."""
    shaft, hole = (roughest(part.limits.tolerance) for part in (fit.shaft, fit.hole))
    sheet.output("rz1_max", shaft)
    sheet.output("rz2_max", hole)
    is_rougher = rz1 > shaft or rz2 > hole
    sheet.remark(Text("finish-by-class", fit=fit, shaft=shaft, hole=hole, rougher=int(is_rougher)))
