"""From a job to the numbers that the physics takes."""

from bushwright.job.model import Job
from bushwright.materials.grade import Grade
from bushwright.physics import lame
from bushwright.physics.bush import Piece, Properties
from bushwright.physics.corners import Conditions
from bushwright.physics.solids import NO_SWELL, POISSON_OF_METALS, POISSON_OF_PLASTICS, SOLIDS
from bushwright.quantities.limits import Limits


def properties_of(grade: Grade, soaked: bool) -> Properties:
    plastic = grade.kind == "plastic"
    return Properties(
        behaviour="plastic" if plastic else "hard" if grade.kind == "hard" else "ductile",
        soaked=soaked,
        modulus=grade.get("modulus"),
        poisson=grade.get("poisson") or (POISSON_OF_PLASTICS if plastic else POISSON_OF_METALS),
        expansions=tuple(filter(None, (grade.get("expansion"), grade.get("expansion_max")))),
        swell=grade.get("swell") or (None if plastic else NO_SWELL),
        yield_strength=grade.get("yield_strength"),
    )


def conditions_of(job: Job, design_temp: float, bought: bool = False, hottest: float | None = None) -> Conditions:
    """A bought bush has its sizes at the design temperature, and a machined one at the shop's."""
    return Conditions(
        design_temp,
        design_temp if bought else job.shop_temp,
        job.temp_min,
        job.temp_max if hottest is None else max(hottest, job.temp_max),
        SOLIDS[job.housing_material],
        job.housing_od,
        SOLIDS[job.shaft_material],
        seated=job.split != "none" or job.retention == "bonded",
    )


def housing_of(job: Job, largest_bore: float) -> lame.Housing:
    return lame.Housing.round(largest_bore, SOLIDS[job.housing_material], job.housing_od)


def piece_as_typed(job: Job, expansion: float | None = None) -> Piece:
    """A washer or a plate, for a method that gives it no tolerances."""
    typed = {"od": job.washer_od, "id": job.washer_id, "length": job.length, "width": job.width}
    sizes = {key: Limits.between(size, size) for key, size in (typed | {"thickness": job.thickness}).items() if size}
    return Piece(sizes=sizes, source="As you typed", provenance="user", expansion=expansion)
