"""The manual's variants, by the two digits of a cipher, fresh transition fits, and wider problems."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from random import Random

from engine.fits import Fit, Kind, recommended_at
from engine.model.task import Inputs, Variant, by_request
from engine.standards.tables import rows
from engine.steps import lame
from engine.steps.finish import roughest
from engine.steps.sizes import COMMON_SIZES
from engine.subjects.transition import formulas

_SIZES = [size for size in COMMON_SIZES if 20 <= size <= 125]
_RUNOUTS = (10, 12, 16, 20, 25, 30, 40, 50, 60, 80, 100, 120, 160, 200)
_RESERVES = ("2", "2.5", "3", "4", "5")
_ROUGHNESSES = (("1.6", "3.2"), ("2.5", "3.2"), ("3.2", "3.2"), ("3.2", "6.3"))


def table() -> Iterator[Variant]:
    ciphers = rows(__name__, "variants")
    for tens in ciphers:
        for units in ciphers:
            size, hole = tens["size_mm_by_tens_digit"], tens["hole_by_tens_digit"]
            fit = f"{size} {hole}/{units['shaft_by_units_digit']}"
            yield Variant(int(tens["digit"] + units["digit"]), {"fit": fit})
    yield from by_request(_with_checks)


@cache
def _fits_at(size: int) -> tuple[Fit, ...]:
    return tuple(fit for fit in recommended_at(size) if fit.kind is Kind.TRANSITION)


def generate(random: Random) -> Inputs:
    size = random.choice(COMMON_SIZES)
    return {"fit": f"{size} {random.choice(_fits_at(size)).name}"}


def _is_pressed_firmly(fit: Fit, rz1: Decimal, rz2: Decimal) -> bool:
    """The surfaces suit the classes, and their peaks leave an interference worth calculating."""
    suits = rz1 <= roughest(fit.shaft.limits.tolerance) and rz2 <= roughest(fit.hole.limits.tolerance)
    return suits and fit.max_interference >= lame.crushed(rz1, rz2) + 6


def _with_checks(random: Random) -> Inputs:
    """The verdict is drawn first, so that neither the fit nor the run-out tells it."""
    # Smax as a share of the allowed: near the bound, but further from it than any accepted rounding.
    least, most = random.choice(((0.7, 0.93), (1.07, 1.4)))
    while True:
        d = random.choice(_SIZES)
        fit, (rz1, rz2) = random.choice(_fits_at(d)), random.choice(_ROUGHNESSES)
        runout, reserve = random.choice(_RUNOUTS), random.choice(_RESERVES)
        share = fit.max_clearance / formulas.allowed_clearance(Decimal(runout), Decimal(reserve))
        if least <= float(share) <= most and _is_pressed_firmly(fit, Decimal(rz1), Decimal(rz2)):
            return {
                "fit": f"{d} {fit.name}",
                "runout": str(runout),
                "reserve": reserve,
                "l": str(5 * round(d * random.uniform(0.8, 1.5) / 5)),
                "d1": str(random.choice((0, round(d * 0.3), round(d * 0.5)))),
                "d2": str(round(d * random.choice((1.5, 1.6, 1.8, 2)))),
                "friction": random.choice(("0.08", "0.12", "0.15")),
                "rz1": rz1,
                "rz2": rz2,
            }
