"""The figures that any grade may have: what a sentence calls each, its unit, and the range that is plausible."""

from collections.abc import Mapping
from typing import NamedTuple

from bushwright.materials.grade import Kind


class Meaning(NamedTuple):
    """`plastic` and `metal` narrow the range for those classes, which catches a figure in the wrong unit."""

    label: str
    unit: str
    plausible: tuple[float, float]
    plastic: tuple[float, float] | None = None
    metal: tuple[float, float] | None = None

    def range_for(self, kind: Kind) -> tuple[float, float]:
        return {"plastic": self.plastic, "lined": None}.get(kind, self.metal) or self.plausible


def _pressure(label: str) -> Meaning:
    return Meaning(label, "MPa", (0.1, 1500), plastic=(0.1, 300))


def _expansion(label: str) -> Meaning:
    return Meaning(label, "1/K", (1e-6, 5e-4), metal=(5e-6, 35e-6))


MEANINGS: Mapping[str, Meaning] = {
    "p_limit": _pressure("pressure limit"),
    "p_static": _pressure("static pressure limit"),
    "v_limit": Meaning("speed limit", "m/s", (0.001, 50)),
    "pv_limit": Meaning("PV limit", "MPa·m/s", (0.001, 50)),
    "pv_limit_oiled": Meaning("PV limit in oil", "MPa·m/s", (0.001, 50)),
    "temp_limit_min": Meaning("lowest service temperature", "°C", (-273.15, 40)),
    "temp_limit_max": Meaning("highest service temperature", "°C", (30, 1000), plastic=(30, 400)),
    "modulus": Meaning("modulus of elasticity", "MPa", (5, 700_000), (5, 40_000), (20_000, 700_000)),
    "poisson": Meaning("Poisson's ratio", "", (0.02, 0.5), plastic=(0.1, 0.5)),
    "expansion": _expansion("thermal expansion"),
    "expansion_max": _expansion("greatest thermal expansion"),
    "swell": Meaning("swell in water", "", (0, 0.1)),
    "yield_strength": Meaning("yield strength", "MPa", (1, 3000), (1, 500), (20, 3000)),
    "creep_share": Meaning("share of its modulus left after 1,000 h", "", (0.05, 1)),
    "density": Meaning("density", "g/cm³", (0.5, 20), (0.5, 4.5), (2, 20)),
    "friction_min": Meaning("lowest friction coefficient", "", (0.001, 1.5)),
    "friction_max": Meaning("highest friction coefficient", "", (0.001, 1.5)),
    "wear_factor": Meaning("wear factor", "mm³/(N·m)", (1e-12, 1e-2)),
    "shaft_hardness_min": Meaning("advised shaft hardness", "HB", (80, 650)),
}
