"""Lamé's thick-walled cylinders in plane stress: a bush of free diameters o and i, in a housing of bore h and OD D."""

from typing import NamedTuple

from bushwright.job.model import Job
from bushwright.physics.solids import SOLIDS, Solid
from bushwright.sheet.formula import Formula

SOURCE = "Lamé's equations, plane stress"

COMPLIANCE = Formula(
    "compliance",
    "Compliance of bush and housing",
    "k = ((o**2 + i**2) / (o**2 - i**2) - nu) / E + ((D**2 + h**2) / (D**2 - h**2) + nu_h) / E_h",
    "1/MPa",
    SOURCE,
    "derived",
)
PRESSURE = Formula("contact_pressure", "Contact pressure", "p = max(o - h, 0) / (h * k)", "MPa", SOURCE, "derived")
HOOP_STRESS = Formula("hoop_stress", "Hoop stress", "sigma = 2 * p * o**2 / (o**2 - i**2)", "MPa", SOURCE, "derived")
CLOSURE = Formula("closure", "Bore closure", "c = sigma * i / E", "mm", SOURCE, "derived")


class Contact(NamedTuple):
    pressure: float
    hoop_stress: float
    closure: float


LOOSE = Contact(0.0, 0.0, 0.0)


class Housing(NamedTuple):
    solid: Solid
    od: float

    @classmethod
    def of(cls, job: Job, bore: float) -> "Housing":
        """`bore` is the largest. A prescribed bore may lie outside the typed one, so the OD is kept beyond it."""
        return cls(SOLIDS[job.housing_material], max(job.housing_od or 2 * bore, bore * 1.001))


def press_fit(o: float, i: float, h: float, modulus: float, poisson: float, housing: Solid, outer: float) -> Contact:
    if o <= h:
        return LOOSE
    k = COMPLIANCE.evaluate(o=o, i=i, nu=poisson, E=modulus, D=outer, h=h, nu_h=housing.poisson, E_h=housing.modulus)
    pressure = PRESSURE.evaluate(o=o, h=h, k=k)
    stress = HOOP_STRESS.evaluate(p=pressure, o=o, i=i)
    return Contact(pressure, stress, CLOSURE.evaluate(sigma=stress, i=i, E=modulus))
