"""What the bearing touches: the medium and the mating surface."""

from bushwright.job.model import Job
from bushwright.legacy.common.chemical import Rating, check_chemical
from bushwright.legacy.common.mating import check_hardness, check_roughness
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.thorplas import data
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.methods.vendors.thorplas.tables import CHEMICALS, ChemicalRow
from bushwright.sheet.document import Status

_GRADES: dict[str, tuple[Status, str]] = {
    "A": ("pass", "excellent"),
    "B": ("pass", "good"),
    "C": ("caution", "fair"),
    "D": ("fail", "unacceptable"),
}
_RUSTS = ("steel", "alloy_steel", "cast_iron")


def _rating(row: ChemicalRow) -> Rating:
    """Of a range such as A-C, the worse end counts."""
    letters = row.rating.split("-")
    words = " to ".join(f"{letter} ({_GRADES[letter][1]})" for letter in letters)
    if row.read_from:
        words += f", going by {row.read_from}"
    return Rating(_GRADES[letters[-1]][0], words, row.concentration)


_RATINGS: dict[str, list[Rating]] = {}
for _row in CHEMICALS.rows:
    _RATINGS.setdefault(_row.medium, []).append(_rating(_row))
_DERIVED = frozenset(row.medium for row in CHEMICALS.rows if row.read_from)


def check_surroundings(job: Job, ws: Worksheet) -> None:
    _check_medium(job, ws)
    _check_mating_surface(job, ws)
    if job.wet:
        remedy = "give it a clean supply" if job.lubrication == "water_flow" else "seal its ends or flush it clean"
        ws.note(f"Grit shortens the bearing's life: in dirty water, {remedy}.", manual("3j"))
    ws.note("Under shock loads, support the whole bearing. For heavy shock, consider an elastomer.", manual("3k"))


def _check_medium(job: Job, ws: Worksheet) -> None:
    name = job.medium.name if job.medium else ""
    advice = "Strong acids, strong alkalis and chlorinated solvents attack ThorPlas. Name a medium to check it."
    check_chemical(job, ws, _RATINGS.get(name, ()), CHEMICALS.source, advice)
    if name in _DERIVED:
        ws.checks["chemical"].provenance = "derived"


def _check_mating_surface(job: Job, ws: Worksheet) -> None:
    surface = "shaft" if job.cylindrical else "thrust face"
    least, best = ws.show(data.SOFTEST_SHAFT.value, "HRC"), ws.show(data.BEST_SHAFT.value, "HRC")
    check_hardness(job, ws, data.SOFTEST_SHAFT, f"Use a metal {surface} harder than {least}; {best} is best.")

    advice = f"Finish the {surface} to Ra {ws.show(data.ROUGHEST_SLIDING_SHAFT.value, 'µm')}"
    if job.motion == "linear":
        limit, microinches = data.ROUGHEST_SLIDING_SHAFT, data.ROUGHEST_SLIDING_IN_MICROINCHES
        advice += " or better, since it moves axially."
    else:
        limit, microinches = data.ROUGHEST_SHAFT, data.ROUGHEST_IN_MICROINCHES
        advice += f"; up to {ws.show(limit.value, 'µm')} will do."
    check_roughness(job, ws, limit, advice, microinches=microinches)

    if job.wet and job.shaft_material in _RUSTS:
        text = f"A rusty {surface} wears ThorPlas fast. When wet, use stainless steel, gunmetal or 70/30 copper-nickel."
        ws.note(text, manual("3g"))
