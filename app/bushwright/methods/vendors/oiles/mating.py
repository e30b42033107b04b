"""The shaft, or whatever else the bearing slides on: its material, hardness and finish."""

from bushwright.job.model import Job
from bushwright.legacy.common.mating import check_hardness, check_roughness
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.oiles.data import MATING, SHAFTS_BY_FAMILY
from bushwright.methods.vendors.oiles.grades import Grade
from bushwright.quantities.limits import above
from bushwright.sheet.base import Figure

_STEELS = ("steel", "alloy_steel", "chrome_plated")


def check_mating_part(grade: Grade, job: Job, ws: Worksheet, pressure: float | None) -> None:
    rows = SHAFTS_BY_FAMILY["metal" if grade.metallic else "plastic"]
    beyond = pressure is not None and above(pressure, rows[-1].up_to)
    row = rows[-1] if beyond else find_band(rows, pressure or 0.0) or rows[0]
    highest = ws.show(row.up_to, "MPa")
    least = grade.least_hardness or Figure(f"advised hardness (up to {highest})", row.hardness, row.scale, MATING)
    advice = f"Up to {highest}, run it on {row.shaft}, of {ws.show(least.value, least.unit)} or harder."
    if beyond:
        message = f"The guide to mating materials ends at {highest}."
        ws.check(
            "shaft_material", "Shaft material", "caution", message, MATING, remedy="Ask Oiles what it should run on."
        )
    elif job.shaft_material not in _STEELS and not (row.stainless and job.shaft_material == "stainless"):
        message = f"Oiles does not list {job.shaft_material.replace('_', ' ')} for this duty."
        ws.check("shaft_material", "Shaft material", "caution", message, MATING, remedy=advice)

    check_hardness(job, ws, least, advice)
    finish = f"Finish the mating surface to better than Ra {ws.show(row.roughness, 'µm')}."
    check_roughness(job, ws, Figure("advised roughness", row.roughness, "µm", MATING), finish)
