"""A bush's proportions, and how it is held in its housing."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.methods.vendors.thorplas import data, formulas
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.quantities.iso286 import LARGEST_SIZE, standard_tolerance
from bushwright.quantities.limits import above, below
from bushwright.sheet.document import Status

# The manual's inch table of H7 and h7 is rounded to a thousandth, and its inch example uses it.
_INCH_ROUNDING = 0.0127


def check_length_ratio(job: Job, ws: Worksheet) -> None:
    shaft, _, length = job.seat
    ratio = ws.step(formulas.LENGTH_RATIO, L_h=length, d=shaft.max)
    least, most = data.SHORTEST.value, data.LONGEST.value
    margin, limit = min((ratio - least, least), (most - ratio, most))
    outside = below(ratio, least) or above(ratio, most)
    message = f"{ratio:.3g} is {'outside' if outside else 'within'} the advised range of {least:g} to {most:g}."
    remedy = f"Make it {ws.show(limit * shaft.max)} long, or ask Thordon."
    status: Status = "caution" if outside else "pass"
    check = ws.check("length_ratio", "Length over diameter", status, message, data.SHORTEST.source, remedy=remedy)
    measured(check, ratio, limit, "", margin)


def is_thin(bush: Bush) -> bool:
    return below(bush.wall.value, _least_wall(bush))


def _least_wall(bush: Bush) -> float:
    return bush.shaft.max * data.THINNEST_WALL.value / 100


def check_wall(ws: Worksheet, bush: Bush) -> None:
    wall, least, thin, rule = bush.wall.value, _least_wall(bush), is_thin(bush), data.THINNEST_WALL
    message = (
        f"{ws.show(wall)} {'is below' if thin else 'meets'} {ws.show(least)}, which is {rule.value:g}% of the shaft."
    )
    remedy = "Bore the housing larger, or ask Thordon whether so thin a wall needs more interference to grip."
    check = ws.check("wall", "Wall", "caution" if thin else "pass", message, rule.source, rule.provenance, remedy)
    measured(check, wall, least, "mm", wall - least)
    text = f"We could not recover the manual's graph of minimum wall; {rule.value:g}% of the shaft stands in for it."
    ws.note(text, rule.source, provenance="derived")


def check_holding(job: Job, ws: Worksheet, bush: Bush) -> None:
    """Every bush keeps its interference, whatever else holds it."""
    ws.note("Decide how the bush is to be kept from moving along the housing.", manual("4m"), "attention")
    hot = above(job.temp_max, data.PINS_ABOVE.value)
    if hot or job.retention == "mechanical":
        depth = ws.step(formulas.PIN_DEPTH, t=bush.wall.value)
        text = (
            f"As well as the interference, fit two opposed radial pins that reach at least {ws.show(depth)} into the "
            "wall and stop short of the bore. Drill right through the wall: a pin in a blind hole can distort the bore."
        )
        ws.note(text, manual("4l"), "attention")
    if hot:
        _check_pins(job, ws)
    if job.retention == "bonded":
        message = "Thordon advises against bonding ThorPlas, so these sizes are for an interference fit."
        ws.check(
            "bonding", "Bonding", "caution", message, manual("3h"), remedy="Press or freeze it in, with no adhesive."
        )
        ws.offer("Hold it by a press fit", retention="press")
    if job.bore_after_fitting:
        message = "Boring after fitting weakens the grip, so these sizes are finished ones, with nothing left to bore."
        ws.check("boring", "Boring after fitting", "caution", message, manual("3h"), remedy="Finish it before fitting.")
        ws.offer("Finish the bore before fitting", bore_after_fitting="")


def _check_pins(job: Job, ws: Worksheet) -> None:
    limit, pinned = data.PINS_ABOVE, job.retention == "mechanical"
    message = f"Above {ws.show(limit.value, '°C')} the bush may lose its grip, " + (
        "and pins hold it." if pinned else "so it needs pins as well."
    )
    status: Status = "pass" if pinned else "caution"
    check = ws.check(
        "anti_rotation", "Anti-rotation pins", status, message, limit.source, remedy="Fit two opposed pins."
    )
    if not pinned:
        measured(check, job.temp_max, limit.value, "°C", limit.value - job.temp_max)
        ws.offer("Hold it with pins as well", retention="mechanical")


def note_wide_tolerances(job: Job, ws: Worksheet) -> None:
    shaft, housing, _ = job.seat
    for name, size, advised in (("shaft", shaft, "h7"), ("housing bore", housing, "H7")):
        spread, allowed = size.max - size.min, standard_tolerance(min(size.nominal, LARGEST_SIZE), 7)
        if above(spread, allowed + _INCH_ROUNDING):
            text = f"The {name} may vary by {ws.show(spread)}; Thordon advises {advised}, which is {ws.show(allowed)}."
            ws.note(text, manual("4a and Appendix 1"))
