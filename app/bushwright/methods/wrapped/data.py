"""The catalogues' tables, and what tells the four grades apart."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from bushwright.materials.grade import Grade
from bushwright.methods.tables import Band, Row, load_bands, load_table

FOLDER = Path(__file__).parent
SKF = "SKF catalogue 11004 (2012)"
SCHAEFFLER = "Schaeffler HG 1 (2014)"
BOTH = f"{SKF}; {SCHAEFFLER}"
GLYCODUR = "Borrowed from Glycodur, of the same build (glycodur.de)"

Lining = Literal["PTFE", "POM"]


class Wall(Row):
    lining: Lining
    nominal: float
    from_bore: float = Field(title="From a bore of")
    least: float
    most: float


class InchFit(Row):
    lining: Lining
    bore: float
    wall_min: float
    wall_max: float
    shaft_min: float
    shaft_max: float
    housing_min: float
    housing_max: float


class FreeOd(Band):
    lower: float = Field(title="From +")
    upper: float = Field(title="To +")


class HousingChamfer(Band):
    length: float


WALLS = load_table(FOLDER / "walls.csv", Wall, "Walls of metric bushes, mm", BOTH)
INCH_FITS = load_table(FOLDER / "inch_fits.csv", InchFit, "Walls, shafts and housings of inch bushes, in", SKF)
FREE_ODS = load_bands(FOLDER / "free_od.csv", FreeOd, "Free OD over nominal, mm", f"{SCHAEFFLER}, after ISO 3547-1")
CHAMFERS = load_bands(FOLDER / "chamfers.csv", HousingChamfer, "Chamfer of the housing, mm", f"{SCHAEFFLER}, p. 95")


def is_skf(grade: Grade) -> bool:
    return grade.traits["maker"] == "SKF"


def is_ptfe(grade: Grade) -> bool:
    return grade.traits["lining"] == "PTFE"


def source_of(grade: Grade) -> str:
    return SKF if is_skf(grade) else SCHAEFFLER
