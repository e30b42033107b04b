"""Running a method on a job other than the user's, to see what would happen."""

from bushwright.job.model import Job
from bushwright.legacy.material import Material
from bushwright.legacy.physics.bush import Design
from bushwright.legacy.worksheet import Worksheet
from bushwright.physics.solids import SOLIDS
from bushwright.quantities.display import Display
from bushwright.quantities.iso286 import LARGEST_SIZE, deviations
from bushwright.quantities.sizes import Size
from bushwright.sheet.part import Part


def blank_worksheet(material: Material, job: Job) -> Worksheet:
    part = Part(job.shape, split=job.split, housing_expansion=SOLIDS[job.housing_material].expansion)
    if job.shape == "flanged":
        part.flanges, part.flange_diameter, part.flange_thickness = (
            job.flanges,
            job.flange_diameter,
            job.flange_thickness,
        )
    return Worksheet(Display(job.units, material.decimals), part)


def trial_design(material: Material, job: Job) -> Design | None:
    return material.design(job, blank_worksheet(material, job))


def iso_size(nominal: float, iso_class: str) -> Size:
    lower, upper = deviations(min(nominal, LARGEST_SIZE), iso_class)
    return Size(nominal + lower, nominal + upper, nominal, "class", iso_class)
