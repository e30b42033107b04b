"""The corrosion charts, which rate the base resin or metal and not the grade."""

from typing import Literal

from pydantic import Field, field_validator

from bushwright.job.media import MEDIA, find_medium
from bushwright.job.model import Job
from bushwright.materials.grade import Grade, Rating
from bushwright.methods.stages import Chart
from bushwright.methods.tables import Row, load_table
from bushwright.methods.vendors.oiles.data import CORROSION, FOLDER
from bushwright.sheet.document import Status
from bushwright.sheet.log import Log

Letter = Literal["A", "B", "C", "D"] | None
_MEANINGS: dict[str, tuple[Status, str]] = {
    "A": ("pass", "excellent"),
    "B": ("pass", "good"),
    "C": ("caution", "only fair"),
    "D": ("fail", "not resistant"),
}


class ChartRow(Row):
    medium: str = Field(title="Medium")
    concentration: float | None = Field(None, title="Up to, %", gt=0, le=100)
    state: str = Field("", title="State")

    @field_validator("medium")
    @classmethod
    def _is_known(cls, name: str) -> str:
        if name not in (find_medium(name).variety, *MEDIA):
            raise ValueError(f"{name} is not in the list of media")
        return name


class ResinRow(ChartRow):
    acetal: Letter = Field(None, title="80, Lutech E, 480")
    ptfe: Letter = Field(None, title="Glitron F")
    phenolic: Letter = Field(None, title="250, 470-02")


class MetalRow(ChartRow):
    brass: Letter = Field(None, title="500SP")
    bronze: Letter = Field(None, title="500B")
    aluminium_bronze: Letter = Field(None, title="500AB")
    cast_iron: Letter = Field(None, title="500F")


_KEY = "A excellent, B good, C fair, D none"
RESINS = load_table(FOLDER / "corrosion_resins.csv", ResinRow, f"Resistance of base resins: {_KEY}", CORROSION)
METALS = load_table(FOLDER / "corrosion_metals.csv", MetalRow, f"Resistance of base metals: {_KEY}", CORROSION)


def _index() -> dict[tuple[object, str], list[Rating]]:
    ratings: dict[tuple[object, str], list[Rating]] = {}
    for row in (*RESINS.rows, *METALS.rows):
        for base, letter in row:
            if letter in _MEANINGS:
                status, words = _MEANINGS[letter]
                rating = Rating(status, f"{words} when {row.state}" if row.state else words, row.concentration)
                ratings.setdefault((base, row.medium), []).append(rating)
    return ratings


_RATINGS = _index()
# A dry gas does not stay dry in a wet job.
_WHEN_MOIST = {"chlorine": "wet chlorine", "anhydrous ammonia": "ammonia"}


def chart_for(job: Job, grade: Grade, log: Log) -> Chart:
    """A site's own rating for the grade comes before that of its base."""
    name, base = job.medium.name if job.medium else "", grade.traits.get("base")
    moist = _RATINGS.get((base, _WHEN_MOIST.get(name, ""))) if job.wet else None
    ratings = moist or _RATINGS.get((base, (job.medium and job.medium.variety) or name), [])
    if ratings and grade.kind == "plastic" and name not in grade.chemicals:
        log.note("The chemical rating is that of the base resin; fillers can change it.", CORROSION)
    advice = "If a chemical can reach the bearing, name it as the medium to have it checked."
    if base is None:
        advice = f"The corrosion charts leave out {grade.name}: ask Oiles about water or chemicals."
    elif job.wet:
        fresh, sea = (_RATINGS[base, medium][0].words for medium in ("water", "sea water"))
        advice = (
            f"Its base material is rated {fresh} in fresh water and {sea} in sea water. Name the medium to check it."
        )
    return Chart(grade.chemicals.get(name, ratings), CORROSION, advice)
