"""A uniform solid shaft on two simple supports, under one force. Sizes are in mm, forces in N and slopes in radians.

A position is measured from A towards B, so it is negative on the overhang beyond A.
"""

import math
from typing import NamedTuple

SEA_WATER_DENSITY = 1025.0
RUDDER_COEFFICIENT = 1.2


class AtBearings(NamedTuple):
    a: float
    b: float


def rudder_force(area: float, speed: float) -> float:
    """An estimate for a spade rudder, from m² and m/s."""
    return SEA_WATER_DENSITY * RUDDER_COEFFICIENT * area * speed**2 / 2


def stiffness(diameter: float, modulus: float) -> float:
    """EI, in N·mm²."""
    return modulus * math.pi * diameter**4 / 64


def reactions(force: float, load_at: float, span: float) -> AtBearings:
    """Positive against the force. The bearing that is far from an overhanging force holds the shaft the other way."""
    return AtBearings(force * (span - load_at) / span, force * load_at / span)


def slopes(force: float, load_at: float, span: float, rigidity: float) -> AtBearings:
    """Of the deflection, which is positive the way that the force acts. `rigidity` is EI."""
    if load_at > span / 2:
        mirrored = slopes(force, span - load_at, span, rigidity)
        return AtBearings(-mirrored.b, -mirrored.a)
    if load_at < 0:
        at_a = force * load_at * span / (3 * rigidity)
        return AtBearings(at_a, -at_a / 2)
    rest = span - load_at
    shared = force * load_at * rest / (6 * span * rigidity)
    return AtBearings(shared * (span + rest), -shared * (span + load_at))


def deflection(at: float, force: float, load_at: float, span: float, rigidity: float) -> float:
    """By Macaulay's method: a cubic from each force, and the straight line that puts both supports at zero."""
    on_a, on_b = reactions(force, load_at, span)

    def bent(x: float) -> float:
        forces = ((force, load_at), (-on_a, 0.0), (-on_b, span))
        return sum(each * max(x - where, 0.0) ** 3 for each, where in forces) / (6 * rigidity)

    return bent(at) - bent(0.0) - (bent(span) - bent(0.0)) * at / span
