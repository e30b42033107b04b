"""Moving a bush's sizes until its worst corner has the interference and the clearance wanted."""

from dataclasses import replace

from bushwright.physics.bush import Bush, bore_within, wall_between
from bushwright.physics.corners import Assembly, Conditions

LEAST_INTERFERENCE = 0.02
# Aim this far past the target, so that rounding never leaves a size just short of it.
_BEYOND = 4e-6
_ROUNDS = 40


def wanted_interference(bush: Bush) -> float:
    return max(bush.interference / 4, LEAST_INTERFERENCE)


def wanted_clearance(bush: Bush) -> float:
    return bush.running_clearance / 2


def adjust(bush: Bush, conditions: Conditions, interference: float, clearance: float) -> Bush | None:
    """Enlarges the OD and opens the bore, each by the least that will do. None if no wall would be left."""
    is_opened = False
    for _ in range(_ROUNDS):
        if not is_makeable(bush):
            return None
        assembly = Assembly.of(bush, conditions)
        corners = assembly.vertices(assembly.temperatures, assembly.swells)
        loosest = min(corners, key=lambda each: each.interference)
        tightest = min(corners, key=lambda each: each.least_clearance)
        lacking = clearance - tightest.least_clearance
        if bush.pressed and loosest.interference < interference:
            bush = moved(bush, on_od=(interference - loosest.interference) * loosest.od / loosest.o + _BEYOND)
        # Opening the bore changes its closure too, so a step can overshoot.
        elif lacking > 0 or (is_opened and lacking < -2 * _BEYOND):
            bush, is_opened = moved(bush, on_bore=lacking * tightest.od / tightest.o + _BEYOND), True
        else:
            return bush
    return None


def moved(bush: Bush, on_od: float = 0.0, on_bore: float = 0.0) -> Bush:
    """Moving the OD leaves the other controlling size as it is."""
    od = bush.od.shifted(on_od)
    if bush.bored:
        bore = bush.id.shifted(on_bore)
        return replace(bush, od=od, id=bore, wall=wall_between(od, bore), bored=bush.bored.shifted(on_bore))
    if bush.control == "wall":
        wall = bush.wall.shifted(-on_bore / 2)
        return replace(bush, od=od, wall=wall, id=bore_within(od, wall))
    bore = bush.id.shifted(on_bore)
    return replace(bush, od=od, id=bore, wall=wall_between(od, bore))


def is_makeable(bush: Bush) -> bool:
    if bush.control == "wall":
        return bush.wall.min > 0 and bush.od.min > 2 * bush.wall.max and bush.length.min > 0
    return bush.od.min > bush.id.max and bush.id.min > 0 and bush.length.min > 0
