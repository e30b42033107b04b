"""The corrosion charts, which rate the base resin or metal and not the grade."""

from typing import Literal

from pydantic import Field, field_validator

from bushwright.job.media import MEDIA
from bushwright.job.model import Job
from bushwright.legacy.common.chemical import Rating, check_chemical
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import Row, load_table
from bushwright.methods.vendors.oiles.data import CORROSION, FOLDER
from bushwright.methods.vendors.oiles.grades import Grade
from bushwright.sheet.document import Status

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
        if name not in MEDIA:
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


def _index() -> dict[tuple[str | None, str], list[Rating]]:
    ratings: dict[tuple[str | None, str], list[Rating]] = {}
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


def check_corrosion(grade: Grade, job: Job, ws: Worksheet) -> None:
    name = job.medium.name if job.medium else ""
    moist = _RATINGS.get((grade.base, _WHEN_MOIST.get(name, ""))) if job.wet else None
    ratings = moist or _RATINGS.get((grade.base, name), [])
    check_chemical(job, ws, ratings, CORROSION, _advice(grade, job))
    if ratings and not grade.metallic:
        ws.note("The chemical rating is that of the base resin; fillers can change it.", CORROSION)


def _advice(grade: Grade, job: Job) -> str:
    if grade.base is None:
        return f"The corrosion charts leave out Oiles {grade.name}: ask Oiles about water or chemicals."
    if not job.wet:
        return "If a chemical can reach the bearing, name it as the medium to have it checked."
    fresh, sea = (_RATINGS[grade.base, medium][0].words for medium in ("water", "sea water"))
    return f"Its base material is rated {fresh} in fresh water and {sea} in sea water. Name the medium to check it."
