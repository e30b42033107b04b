"""A standard part's housing, shaft, fitted bore and clearance."""

import math

from bushwright.job.model import Job
from bushwright.legacy.common.mating import prescribe
from bushwright.legacy.physics.bush import Properties, StockBush
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.ggb import formulas
from bushwright.methods.vendors.ggb.catalogue import PartRow, is_size
from bushwright.methods.vendors.ggb.data import CLEARANCE_HOLDS_FROM, CLEARANCE_HOLDS_TO, DESIGN, PROPERTIES, SIZES
from bushwright.methods.vendors.ggb.fields import QUOTED_BORE
from bushwright.methods.vendors.ggb.grades import Grade
from bushwright.physics.solids import POISSON_OF_PLASTICS
from bushwright.quantities.iso286 import limits_of
from bushwright.quantities.limits import Limits, above, below
from bushwright.quantities.sizes import Size
from bushwright.sheet.base import Provenance, users_figure
from bushwright.sheet.document import Status

# Limits are printed to the micrometre.
_ROUNDING = 0.0005


def fit_part(grade: Grade, job: Job, ws: Worksheet, part: PartRow, hottest: float) -> StockBush:
    housing = Limits.between(part.od, part.od + part.housing_upper)
    prescribe(ws, "housing", job.housing, housing, "H7", DESIGN)
    shaft = _shaft(job, ws, part, hottest)
    if bore := _fitted_bore(grade, job, ws, part):
        cited = ws.values["fitted_bore"]
        least = ws.step(formulas.LEAST_CLEARANCE, D_min=bore.min, d_max=shaft.max)
        most = ws.step(formulas.MOST_CLEARANCE, D_max=bore.max, d_min=shaft.min)
        provenance: Provenance = "vendor" if cited.provenance == "vendor" else "derived"
        clearance = Limits.between(least, most)
        ws.value("clearance", "Fitted diametral clearance", clearance, "mm", "method", cited.source, provenance)
    if below(job.temp_min, CLEARANCE_HOLDS_FROM.value):
        coldest = ws.show(CLEARANCE_HOLDS_FROM.value, "°C")
        ws.note(f"GGB's clearance is designed for {coldest} and above. Below that, go by the fit check.", DESIGN)
    if grade.row.likelier_expansion:
        text = f"{grade.name}'s printed expansion looks ten times too small, so the fit is checked with both figures."
        ws.note(text, PROPERTIES, provenance="derived")
    swell = users_figure("Swell in water", job.swell, "")
    return StockBush(
        shaft=shaft,
        housing=housing,
        fitted_bore=bore,
        od=part.od,
        id=part.id,
        length=part.length,
        properties=Properties(
            modulus=grade.modulus, poisson=POISSON_OF_PLASTICS, expansions=grade.expansions, swell=swell
        ),
        running_clearance=max(bore.min - part.id, 0.0) if bore else 0.0,
        source=SIZES,
    )


def _shaft(job: Job, ws: Worksheet, part: PartRow, hottest: float) -> Limits:
    """GGB only prefers h7, so a shaft with limits of its own keeps them, and the clearance is the real one."""
    typed, preferred = job.seat.shaft, limits_of(part.id, "h7")
    shaft = preferred if typed.form == "bare" else typed.limits
    if typed.form == "bare":
        prescribe(ws, "shaft", typed, preferred, "h7", DESIGN)
    extra = _check_hot_clearance(ws, shaft, preferred, hottest) if above(hottest, CLEARANCE_HOLDS_TO.value) else 0.0
    wanted = preferred.shifted(-extra)
    if shaft.max > preferred.max + _ROUNDING or shaft.min < wanted.min - _ROUNDING:
        target = f"{ws.show.span(wanted.min, wanted.max)} (h7{', less the allowance for heat' if extra else ''})"
        message = (
            f"Yours is {ws.show.span(shaft.min, shaft.max)}, and GGB prefers {target}. The clearances are for yours."
        )
        action = "Grind it" if shaft.min > wanted.min else "For less play, make a new one"
        ws.check("shaft_size", "Shaft size", "caution", message, DESIGN, remedy=f"{action} to {target}.")
    return shaft


def _check_hot_clearance(ws: Worksheet, shaft: Limits, preferred: Limits, hottest: float) -> float:
    """The bore is moulded, so the added clearance comes off the shaft. Returns it, up to a whole micrometre."""
    extra = ws.step(formulas.HOT_CLEARANCE, d=preferred.max, T=hottest, T_0=CLEARANCE_HOLDS_TO.value)
    taken_off = math.ceil(round(extra * 1000, 6)) / 1000
    wanted = preferred.shifted(-taken_off)
    if wanted.min <= 0.99 * preferred.min:
        # Only far past every grade's temperature limit, where no shaft would help.
        return 0.0
    span, has_it = ws.show.span(wanted.min, wanted.max), not above(shaft.max, preferred.max - extra)
    message = (
        f"At {ws.show(hottest, '°C')} GGB adds {ws.show(extra)} of diametral clearance, "
        f"which this shaft {'gives' if has_it else 'does not give'}."
    )
    status: Status = "pass" if has_it else "caution"
    ws.check("hot_clearance", "Clearance for heat", status, message, DESIGN, remedy=f"Grind the shaft to {span}.")
    if not has_it:
        ws.offer(f"Make the shaft {span}", shaft=f"{wanted.min:.3f} to {wanted.max:.3f} mm")
    return taken_off


def _fitted_bore(grade: Grade, job: Job, ws: Worksheet, part: PartRow) -> Limits | None:
    if not grade.has_known_bore:
        return _quoted_bore(grade, job, ws, part)
    ws.note("GGB's fitted bore is for a housing in the middle of H7. A smaller housing closes it further.", SIZES)
    if not grade.stocked:
        ws.reason("Fitted bore", "F10, as for all the MF grades", DESIGN)
        return _record_bore(ws, limits_of(part.id, "F10"), DESIGN, "vendor")
    if grade.name == "EP":
        ws.note("The table's fitted bore is D11, but the text allows D12, which has more play.", DESIGN)
    lower, upper = part.bore_lower, part.bore_upper
    provenance: Provenance = "vendor"
    if part.printed_lower and part.printed_upper:
        text = (
            f"The table gives this bore as {ws.show.span(part.id + part.printed_lower, part.id + part.printed_upper)}, "
            f"but its ISO class is {ws.show.span(part.id + lower, part.id + upper)}. The sheet spans both."
        )
        ws.note(text, SIZES, "attention", "derived")
        lower, upper = min(lower, part.printed_lower), max(upper, part.printed_upper)
        provenance = "derived"
    return _record_bore(ws, Limits.between(part.id + lower, part.id + upper), SIZES, provenance)


def _record_bore(ws: Worksheet, bore: Limits, source: str, provenance: Provenance) -> Limits:
    ws.value("fitted_bore", "Fitted bore", bore, "mm", "size", source, provenance)
    return bore


def _quoted_bore(grade: Grade, job: Job, ws: Worksheet, part: PartRow) -> Limits | None:
    quoted = job.others.get(QUOTED_BORE.name)
    if isinstance(quoted, Size) and quoted.form != "bare" and is_size(quoted, part.id):
        return _record_bore(ws, quoted.limits, "As GGB quoted it to you", "user")
    message = f"The handbook gives no fitted bore for {grade.name}. Ask GGB for its limits on a {part.id:g} mm shaft."
    ws.check("fitted_bore", "Fitted bore", "unknown", message, DESIGN, needs=(QUOTED_BORE.name,))
    return None
