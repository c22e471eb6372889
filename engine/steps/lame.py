"""Interference, pressure and pressing force by Lamé's thick-walled cylinders.

Sizes are in mm, interferences and roughness in µm, force in N and pressure in MPa. Index 1 is the shaft and
index 2 the hub.
"""

from decimal import Decimal

from engine.formula import MICRONS_PER_MM, PI, N


def wall_ratio(inner: N, outer: N) -> N:
    """k1 = (d1/d)² and k2 = (d/d2)²."""
    return (inner / outer) ** 2


def shaft_factor(k1: N, mu1: N) -> N:
    """C1 = (1 + k1)/(1 − k1) − µ1."""
    return (1 + k1) / (1 - k1) - mu1


def hub_factor(k2: N, mu2: N) -> N:
    """C2 = (1 + k2)/(1 − k2) + µ2."""
    return (1 + k2) / (1 - k2) + mu2


def interference(p: N, d: N, C1: N, E1: N, C2: N, E2: N) -> N:
    """N = p·d·(C1/E1 + C2/E2), µm."""
    return p * d * (C1 / E1 + C2 / E2) * MICRONS_PER_MM


def crushed(rz1: N, rz2: N) -> N:
    """1.2·(Rz1 + Rz2), µm: the interference lost as pressing flattens the peaks."""
    return Decimal("1.2") * (rz1 + rz2)


def pressure(effective: N, d: N, C1: N, E1: N, C2: N, E2: N) -> N:
    """The inverse of `interference`, MPa."""
    return effective / (MICRONS_PER_MM * d * (C1 / E1 + C2 / E2))


def pressing_force(p: N, d: N, l: N, friction: N) -> N:
    """F = π·d·l·f·p, N."""
    return PI * d * l * friction * p
