"""Friction, and steps 4 to 6: the temperature of the sliding surface."""

from collections.abc import Iterable

from bushwright.job.field import Field
from bushwright.job.model import Job, given
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.ggb import formulas
from bushwright.methods.vendors.ggb.data import LIFE, LUBRICANTS, PROPERTIES, SHAFT_BY_KEY, SHAFTS, WALLS, handbook
from bushwright.methods.vendors.ggb.duty import Surface
from bushwright.methods.vendors.ggb.fields import FINISH, FRICTION, GRAPH, PAUSES, SIZE
from bushwright.methods.vendors.ggb.grades import Grade
from bushwright.quantities.limits import Limits, above, below
from bushwright.sheet.base import Provenance

_FRICTION_WITH = {row.name: row.friction for row in LUBRICANTS.rows}
_LUBRICANT = {"initial_grease": "grease at fitting", "regular_grease": "a grease reservoir", "oil": "oil"}


def lubricant(job: Job) -> str | None:
    """The row of Table 7 that suits the job, or None if it runs dry."""
    return _LUBRICANT.get(job.lubrication, "water" if job.wet else None)


def turns(job: Job, surface: Surface) -> bool:
    return job.motion in ("rotation", "oscillation") and surface.diameter is not None


def ask_for(fields: Iterable[Field]) -> str:
    return ", ".join(f"{field.label.split()[-1]} (Figure {GRAPH[field]})" for field in fields)


def reading(job: Job, ws: Worksheet, field: Field) -> float:
    value = given(job.number(field))
    ws.reason(field.label, f"{value:g}, as you read it", handbook(f"Figure {GRAPH[field]}"), "user")
    return value


def record_friction(grade: Grade, job: Job, ws: Worksheet, surface: Surface) -> None:
    if not surface.duty.velocity:
        return
    if (name := lubricant(job)) is None:
        dry = Limits.between(grade.row.friction_min, grade.row.friction_max)
        ws.value("friction", "Friction, dry on steel", dry, "", "duty", PROPERTIES)
        return
    provenance: Provenance = "derived" if job.lubrication in ("regular_grease", "dry") else "vendor"
    ws.value("friction", f"Friction with {name}", _FRICTION_WITH[name], "", "duty", LUBRICANTS.source, provenance)
    ws.note("GGB gives speed and PV limits only for dry running, so those are used.", PROPERTIES, provenance="derived")
    if job.viscosity and job.load and job.rpm and surface.is_bore:
        sizes = {"d": given(surface.diameter), "B": surface.width}
        if not below(job.rpm, ws.step(formulas.MIXED_UP_TO, W=job.load, n=job.bearings, eta=job.viscosity, **sizes)):
            text = "The shaft runs too fast for mixed lubrication, so the friction shown may not hold."
            ws.note(text, LUBRICANTS.source)


def surface_temperature(grade: Grade, job: Job, ws: Worksheet, surface: Surface) -> float | None:
    """None where nothing rubs, or where the method or a reading is lacking."""
    pv, thickness = surface.duty.pv, surface.thickness
    if not pv:
        return None
    ambient_only = "The temperature check leaves out frictional heat"
    if not turns(job, surface):
        ws.note(f"{ambient_only}: GGB works that out only for rotation and oscillation.", LIFE)
        return None
    name = lubricant(job)
    unread = [field for field in ((FINISH, SIZE) if name else (FRICTION, FINISH, SIZE)) if job.number(field) is None]
    if unread or thickness is None:
        wanted = f"these from the handbook's graphs: {ask_for(unread)}" if unread else "the thickness"
        ws.note(f"{ambient_only}. For the surface temperature, give {wanted}.", LIFE)
        return None
    friction = _FRICTION_WITH[name] if name and job.number(FRICTION) is None else reading(job, ws, FRICTION)
    factors = {"a_S": reading(job, ws, FINISH), "a_B": reading(job, ws, SIZE), "a_i": _pauses(job, ws)}
    paths = _heat_paths(grade, job, ws, thickness, surface.width)
    rise = ws.step(formulas.TEMP_RISE, PV=pv, tau=_exponent(job, ws), f=friction, **factors, **paths)
    mean = ws.step(formulas.MEAN_TEMP, Delta_T=rise, T_amb=job.temp_max)
    if job.housing_material == "grp":
        ws.note(
            "A GRP housing sheds heat poorly, so the surface will run hotter than shown.", LIFE, provenance="derived"
        )
    return ws.step(formulas.SURFACE_TEMP, T_amb=job.temp_max, T_M=mean, Delta_T=rise)


def _pauses(job: Job, ws: Worksheet) -> float:
    if job.number(PAUSES) is not None:
        return reading(job, ws, PAUSES)
    ws.reason(PAUSES.label, "1, for running without stops", LIFE)
    return 1.0


def _heat_paths(grade: Grade, job: Job, ws: Worksheet, thickness: float, width: float) -> dict[str, float]:
    wall = given(find_band(WALLS.rows, max(thickness, 0.001)))
    ws.reason("Heat factors", f"k1 is {wall.k1:g} and k2 {wall.k2:g} for a wall of {ws.show(thickness)}", WALLS.source)
    # Under a chrome plating, the heat flows through steel.
    shaft = SHAFT_BY_KEY.get(job.shaft_material, SHAFT_BY_KEY["steel"])
    provenance: Provenance = "vendor" if shaft.key == job.shaft_material else "derived"
    ws.reason("Shaft's conductivity", f"{shaft.conductivity:g} W/m·K, for {shaft.name}", SHAFTS.source, provenance)
    return {
        "A_B": ws.step(formulas.BEARING_PATH, lambda_B=grade.row.conductivity, k_1=wall.k1, s=thickness),
        "A_J": ws.step(formulas.SHAFT_PATH, lambda_J=shaft.conductivity, k_2=wall.k2, B=width),
    }


def _exponent(job: Job, ws: Worksheet) -> float:
    exponent, motion = 1.4, "rotation"
    if job.motion == "oscillation":
        amplitude = given(job.swing) / 2
        exponent = 1.3 if above(amplitude, 22.5) else 1.0 if below(amplitude, 12.5) else 1.2
        motion = f"a swing of {ws.show(amplitude, '°')} to each side"
    ws.reason("Exponent τ", f"{exponent:g}, for {motion}", formulas.TEMP_RISE.source)
    return exponent
