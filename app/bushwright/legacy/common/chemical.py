"""Reading a vendor's chemical chart."""

from collections.abc import Sequence
from typing import NamedTuple

from bushwright.job.model import Job
from bushwright.legacy.worksheet import Worksheet
from bushwright.quantities.limits import above, below
from bushwright.sheet.document import Status
from bushwright.sheet.verdict import SEVERITY


class Rating(NamedTuple):
    """`words` follow "is rated". `concentration` is the strength in % that was tested, where the chart gives one."""

    status: Status
    words: str
    concentration: float | None = None


def check_chemical(job: Job, ws: Worksheet, ratings: Sequence[Rating], source: str, advice: str) -> None:
    """`ratings` are the chart's entries for the job's medium. With no medium, `advice` becomes a note."""
    if job.medium is None:
        ws.note(advice, source)
        return
    name = job.medium.name[:1].upper() + job.medium.name[1:]
    status: Status = "unknown"
    message = f"{name} has no rating that we can read in the manual."
    if ratings:
        rating, too_strong = _governing(ratings, job.concentration)
        tested = "" if rating.concentration is None else f" at {rating.concentration:g}%"
        status, message = rating.status, f"{name}{tested} is rated {rating.words}."
        if too_strong and status != "fail":
            status, message = "unknown", f"{message} Yours is stronger, at {job.concentration:g}%."
    remedy = "Choose another material." if status == "fail" else "Ask the vendor, or soak a sample first."
    ws.check("chemical", "Chemical resistance", status, message, source, remedy=remedy)


def _governing(ratings: Sequence[Rating], strength: float | None) -> tuple[Rating, bool]:
    """The rating that counts, and whether the medium is stronger than any that was tested."""
    if strength is None:
        return _worst(ratings), False
    covering = [each for each in ratings if not below(_strength(each), strength)]
    if not covering:
        return _worst(ratings), True
    nearest = min(map(_strength, covering))
    return _worst([each for each in ratings if not above(_strength(each), nearest)]), False


def _strength(rating: Rating) -> float:
    return 100.0 if rating.concentration is None else rating.concentration


def _worst(ratings: Sequence[Rating]) -> Rating:
    return max(ratings, key=lambda each: SEVERITY[each.status])
