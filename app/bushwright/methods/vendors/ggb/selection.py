"""Naming the part on the sheet, or offering the nearest."""

from bushwright.job.model import Job
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.ggb.catalogue import STOCK, PartRow, is_size
from bushwright.methods.vendors.ggb.data import FORMS, SIZES
from bushwright.methods.vendors.ggb.fields import QUOTED_BORE
from bushwright.methods.vendors.ggb.grades import Grade
from bushwright.quantities.limits import above
from bushwright.quantities.sizes import Size
from bushwright.sheet.document import Offer


def choose_part(grade: Grade, job: Job, ws: Worksheet) -> PartRow | None:
    if part := grade.catalogue.fitting(job):
        _record(grade, job, ws, part)
        return part
    _say_what_there_is(grade, job, ws)
    for near in grade.catalogue.nearest(job):
        ws.offer(_use(grade, near), **_changes(grade, job, near))
    return None


def standard_parts(grade: Grade, shaft: Size, shape: str) -> list[Offer]:
    parts = sorted(grade.catalogue.with_bore(shaft, shape), key=lambda part: part.length)
    return [Offer(_use(grade, part), _seat_of(part)) for part in parts]


def _use(grade: Grade, part: PartRow) -> str:
    return f"Use {_name(grade, part)}: {_sizes(part)}"


def _name(grade: Grade, part: PartRow) -> str:
    """The handbook numbers only its stock parts."""
    return part.number if grade.stocked else f"{grade.name} to order, size {part.number.rpartition(' ')[0]}"


def _sizes(part: PartRow) -> str:
    """In millimetres whatever the reader's units, as the parts are sold."""
    flange = f", flange {part.flange_diameter:g} × {part.flange_thickness:g} mm" if part.flange_diameter else ""
    return f"shaft {part.id:g}, housing {part.od:g}, length {part.length:g} mm{flange}"


def _record(grade: Grade, job: Job, ws: Worksheet, part: PartRow) -> None:
    ws.part.part_number = _name(grade, part)
    ws.reason("Part", f"{ws.part.part_number}: {_sizes(part)}", SIZES)
    if part.shape == "flanged":
        ws.part.flanges, ws.part.length_includes_flange = 1, True
        ws.part.flange_diameter = part.flange_diameter or job.flange_diameter
        ws.part.flange_thickness = part.flange_thickness
        inside = ws.show(part.length - part.flange_thickness)
        ws.note(f"The length includes the flange, so {inside} of the bush lies in the housing.", SIZES)
    if not grade.stocked:
        ws.note(
            f"{grade.name} is not stocked. GGB moulds it to order in the sizes of {part.number}.", FORMS, "attention"
        )
    elif part.weight:
        ws.value("weight", "Weight", part.weight, "g", "method", SIZES)
    if part.repair:
        text = f"Our copy of the table is damaged at {part.number}. {part.repair} Confirm its sizes when you order."
        ws.note(text, SIZES, provenance="derived")


def _say_what_there_is(grade: Grade, job: Job, ws: Worksheet) -> None:
    kind = "flanged" if job.shape == "flanged" else "plain"
    remedy = "Take one of the nearest parts, or ask GGB for a special."
    if parts := grade.catalogue.on_shaft(job):
        lengths = ", ".join(f"{length:g}" for length in sorted({part.length for part in parts}))
        listed = f"For a {parts[0].id:g} mm shaft they take a {parts[0].od:g} mm housing, and are {lengths} mm long."
    else:
        bores = ", ".join(f"{bore:g}" for bore in grade.catalogue.bores(job.shape))
        listed = f"They are for shafts of {bores} mm."
        if others := [name for name, catalogue in STOCK.items() if catalogue.on_shaft(job)]:
            remedy += f" This shaft has stock parts in {' and '.join(others)}."
    if doubtful := dict.fromkeys(part.number for part in grade.catalogue.doubtful(job)):
        listed += f" The handbook has more rows ({', '.join(doubtful)}), but their lengths and weights disagree."
    ws.uncovered(f"None of the standard {kind} bushes in {grade.name} has these sizes. {listed}", SIZES, remedy)


def _changes(grade: Grade, job: Job, part: PartRow) -> dict[str, str]:
    """Also clears whatever the new sizes would contradict."""
    changes = {}
    if not is_size(job.seat.shaft, part.id):
        changes["shaft"] = f"{part.id:g} mm h7"
        if QUOTED_BORE.name in job.others and not grade.has_known_bore:
            changes[QUOTED_BORE.name] = ""
    changes |= _seat_of(part)
    if job.housing_od and not above(job.housing_od, part.od + part.housing_upper):
        changes["housing_od"] = ""
    return changes


def _seat_of(part: PartRow) -> dict[str, str]:
    seat = {"housing": f"{part.od:g} mm H7", "length": f"{part.length:g} mm"}
    if part.shape == "flanged":
        seat["flange_diameter"] = f"{part.flange_diameter:g} mm" if part.flange_diameter else ""
        seat["flange_thickness"] = f"{part.flange_thickness:g} mm"
    return seat
