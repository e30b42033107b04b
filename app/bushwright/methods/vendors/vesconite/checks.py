"""The wall, the shaft and the housing."""

from bushwright.job.model import Job
from bushwright.legacy.common.mating import check_hardness, check_roughness
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.methods.vendors.vesconite import data
from bushwright.methods.vendors.vesconite.sizing import MARINE_CLEARANCE
from bushwright.methods.vendors.vesconite.sources import SHAFTS, SIZES, TYPES
from bushwright.quantities.limits import above, below
from bushwright.sheet.document import Status

_RUSTING = ("steel", "alloy_steel", "cast_iron")
_NAMED_SHAFTS = ("steel", "alloy_steel", "stainless", "chrome_plated")
_HARDNESS_ADVICE = (
    "Mild or stainless steel suits a moderate duty. In sand or dirt, use a shaft that is hard-chromed or above 50 HRC, "
    "best with Hilube."
)


def check_wall(job: Job, ws: Worksheet, bush: Bush) -> None:
    """Of the space between shaft and housing, which is the wall that the manual's equations use."""
    shaft = bush.shaft.max
    share = 50 * (bush.housing.min - shaft) / shaft
    thinnest = data.SPLIT_WALL if job.split in ("single", "clip_in") else data.THINNEST_WALL
    thickest = data.THICKEST_WALL
    status: Status = "caution"
    remedy = f"Aim for a wall of a tenth of the shaft: a housing bore of about {ws.show(1.2 * shaft)}."
    if below(share, thinnest.value):
        limit, margin = thinnest, share - thinnest.value
        finding = "It may crack in machining or fitting, and may need bonding or screws to hold it."
    elif above(share, data.ABSURD_WALL.value):
        status, limit, margin = "fail", data.ABSURD_WALL, data.ABSURD_WALL.value - share
        finding = "The allowances grow with the wall, and would leave the shaft slack."
    elif above(share, thickest.value):
        limit, margin, finding = thickest, thickest.value - share, "A thicker wall needs more clearance."
    else:
        status, finding = "pass", ""
        limit = min(thinnest, thickest, key=lambda each: abs(share - each.value))
        margin = abs(share - limit.value)
    relation, usual = "within" if status == "pass" else "outside", ws.show.span(thinnest.value, thickest.value, "%")
    message = f"{ws.show(share, '%')} of the shaft is {relation} the practical range of {usual}. {finding}".strip()
    check = ws.check("wall", "Wall thickness", status, message, limit.source, limit.provenance, remedy)
    measured(check, share, limit.value, "%", margin)


def check_shaft(job: Job, ws: Worksheet) -> None:
    check_hardness(job, ws, data.IDEAL_HARDNESS, _HARDNESS_ADVICE)
    ideal, roughest = ws.show(data.IDEAL_ROUGHNESS.value, "µm"), ws.show(data.ROUGHEST.value, "µm")
    advice = (
        f"Grind the shaft round and free of scores, ideally to Ra {ideal} and never above {roughest}. "
        f"Drawn bar with lengthwise marks must be under {ideal}."
    )
    check_roughness(job, ws, data.ROUGHEST, advice, microinches=data.ROUGHEST_IN_MICROINCHES)
    roughness = job.shaft_roughness
    if roughness and above(roughness, data.IDEAL_ROUGHNESS.value) and ws.checks["shaft_roughness"].status == "pass":
        ws.note(advice, SHAFTS)
    if job.shaft_material not in _NAMED_SHAFTS:
        ws.note("The manual names only steel, stainless and hard-chromed shafts. Ask the vendor about yours.", SHAFTS)
    if job.wet and job.shaft_material in _RUSTING:
        ws.note("A rusty shaft wears the bearing quickly. In the wet, use stainless or hard chrome.", SHAFTS)


def advise_on_housing(job: Job, ws: Worksheet) -> None:
    shaft, housing, _ = job.seat
    if shaft.iso_class != "h7" or housing.iso_class != "H7":
        ws.note("The method expects an H7 housing and an h7 shaft, or closer for a thin wall.", SHAFTS)
    if job.wet and job.housing_material in _RUSTING:
        ws.note("Any metal will do for the housing, so long as it does not corrode badly.", SHAFTS)
    if job.bore_after_fitting or job.bush_od:
        return
    ws.note("Do not reuse the sizes of a bronze bush: too little clearance is the commonest cause of failure.", SIZES)
    if housing.form == "readings" and above(housing.max, housing.min):
        ws.note("If the housing is oval, fit the bush first and then bore it to size.", SHAFTS)
    elif job.application not in MARINE_CLEARANCE:
        ws.note("For less clearance, use a thinner wall, or bore the bush after fitting.", TYPES)
