"""The odds of clearance and interference in a fit. Deviations are in µm, and probabilities in per cent.

Each size is taken as normal and centred in its zone, with its tolerance equal to 6σ.
"""

from dataclasses import dataclass
from decimal import Decimal
from statistics import NormalDist

from engine.fits import Fit
from engine.formula import N, function, sqrt
from engine.text import rounded

HALF = Decimal("0.5")


def middle(upper: N, lower: N) -> N:
    """Ec = (ES + EI)/2, and likewise ec."""
    return (upper + lower) / 2


def probable_tolerance(TD: N, Td: N) -> N:
    """T = √(TD² + Td²): the variances of independent sizes add up.

    >>> probable_tolerance(Decimal(40), Decimal(30))
    Decimal('50')
    """
    return sqrt(TD**2 + Td**2)


def standard_deviation(tolerance: N) -> N:
    """σ = T/6."""
    return tolerance / 6


def standard_score(Ec: N, ec: N, sigma: N) -> N:
    """z = (Ec − ec)/σ: the mean clearance in standard deviations."""
    return (Ec - ec) / sigma


def laplace(z: N) -> N:
    """Φ(z), the area under the normal curve from 0 to z, to six places. It is odd, and tends to ±0.5.

    >>> laplace(Decimal(-1))
    Decimal('-0.341345')
    """
    return function("Φ", lambda at: rounded(Decimal(NormalDist().cdf(float(at))) - HALF, 6), z)


def tabulated(z: Decimal) -> Decimal:
    """Φ(z) as tables print it. By way of six places, it would be rounded twice.

    >>> tabulated(Decimal(2)), tabulated(Decimal("0.87"))
    (Decimal('0.4772'), Decimal('0.3078'))
    """
    return rounded(Decimal(NormalDist().cdf(float(z))) - HALF, 4)


def clearance_odds(phi: N) -> N:
    """P = 0.5 + Φ(z), in per cent."""
    return (HALF + phi) * 100


def probable_clearance(sigma: N, Ec: N, ec: N) -> N:
    """Smax = 3σ + (Ec − ec). A negative one is the smallest probable interference."""
    return 3 * sigma + (Ec - ec)


def probable_interference(sigma: N, Ec: N, ec: N) -> N:
    """Nmax = 3σ − (Ec − ec). A negative one is the smallest probable clearance."""
    return 3 * sigma - (Ec - ec)


def allowed_clearance(runout: N, reserve: N) -> N:
    """[Smax] = Fr/Kт. A clearance lets the hub shift by half of it, and the run-out is twice the shift."""
    return runout / reserve


@dataclass(frozen=True)
class Scatter:
    """How a fit's clearance scatters over a batch. A negative clearance is an interference."""

    mean: Decimal
    sigma: Decimal
    clearance_odds: Decimal

    @classmethod
    def of(cls, fit: Fit) -> "Scatter":
        """
        >>> rounded(Scatter.of(Fit.of(300, "H7/k6")).clearance_odds, 1)
        Decimal('72.2')
        """
        hole, shaft = fit.hole.limits, fit.shaft.limits
        sigma = standard_deviation(probable_tolerance(hole.tolerance, shaft.tolerance))
        z = standard_score(hole.middle, shaft.middle, sigma)
        return cls(fit.mean_clearance, sigma, clearance_odds(laplace(z)))
