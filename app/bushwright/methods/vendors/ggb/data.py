"""The handbook's tables and single figures, but for its parts."""

from pathlib import Path
from typing import Literal

from pydantic import Field, field_validator

from bushwright.job.media import MEDIA
from bushwright.materials.grade import Grade
from bushwright.methods.tables import Band, Row, load_bands, load_table
from bushwright.sheet.base import Figure

FOLDER = Path(__file__).parent
Mark = Literal["+", "-", "na"]


def handbook(place: str) -> str:
    return f"GGB handbook, {place}"


FORMS, PROPERTIES, LIFE, DESIGN, SIZES = map(handbook, ("§2.1", "Table 3", "§6", "§7", "§8"))


def name_of(grade: Grade) -> str:
    """As the handbook has it: "EP", or "Torlon 4203"."""
    return str(grade.traits["grade"])


class ChemicalRow(Row):
    medium: str = Field(title="Medium")
    also: str | None = Field(None, title="We also use it for")
    concentration: float | None = Field(None, gt=0, le=100, title="Strength, %")
    temperature: float = Field(title="Tested at, °C")
    ep: Mark = Field(title="EP")
    mf15: Mark = Field(title="MF15")
    mf41: Mark = Field(title="MF41")
    mf31: Mark = Field(title="MF31")
    mf38: Mark = Field(title="MF38")
    mf52: Mark = Field(title="MF52")
    mf62: Mark = Field(title="MF62")
    torlon_4203: Mark = Field(title="Torlon 4203")
    torlon_4301: Mark = Field(title="Torlon 4301")

    @field_validator("medium", "also")
    @classmethod
    def _is_a_medium(cls, name: str) -> str:
        if name not in MEDIA:
            raise ValueError(f"{name} is not in the list of media")
        return name


class ShaftRow(Row):
    key: str = Field(title="shaft_material")
    name: str = Field(title="Shaft")
    conductivity: float = Field(gt=0, title="Conductivity, W/m·K")
    mating_factor: float | None = Field(None, gt=0, title="Mating factor a_M")


class WallRow(Band):
    k1: float = Field(gt=0, title="k1")
    k2: float = Field(gt=0, title="k2")


class LubricantRow(Row):
    name: str = Field(title="Lubricated by")
    friction: float = Field(gt=0, title="Friction")


CHEMICALS = load_table(
    FOLDER / "chemicals.csv", ChemicalRow, "Chemicals: + satisfactory, - not, na not known", handbook("Table 2")
)
SHAFTS = load_table(FOLDER / "shafts.csv", ShaftRow, "Shaft materials", handbook("Tables 4 and 6"))
WALLS = load_bands(FOLDER / "walls.csv", WallRow, "Heat factors by wall thickness, mm", handbook("Table 5"))
LUBRICANTS = load_table(FOLDER / "lubricants.csv", LubricantRow, "Friction when lubricated", handbook("Table 7"))

SHAFT_BY_KEY = {row.key: row for row in SHAFTS.rows}

LEAST_HARDNESS = Figure("advised minimum", 50, "HRC", DESIGN)
ROUGHEST = Figure("advised maximum", 0.8, "µm", DESIGN)
SMOOTHEST = Figure("advised minimum", 0.4, "µm", DESIGN)
CLEARANCE_HOLDS_FROM = Figure("Lowest temperature that the clearance is designed for", -10, "°C", DESIGN)
CLEARANCE_HOLDS_TO = Figure("Highest temperature that the clearance is designed for", 80, "°C", DESIGN)
GRIP_HOLDS_FROM = Figure("Lowest temperature at which the press fit holds", -40, "°C", DESIGN)
GRIP_EASES_ABOVE = Figure("Temperature above which the press fit eases", 100, "°C", DESIGN)
LEAST_INTERFERENCE = Figure("Least interference, of the diameter", 0.5, "%", DESIGN)
MOST_INTERFERENCE = Figure("Most interference, of the diameter", 1.5, "%", DESIGN)
EXAMPLE_FINISH = Figure("Finish factor a_S, to estimate heat", 1, "", handbook("worked example"), "derived")
EXAMPLE_SIZE = Figure("Size factor a_B, to estimate heat", 0.5, "", handbook("worked example"), "derived")

FIGURES = (
    EXAMPLE_FINISH,
    EXAMPLE_SIZE,
    LEAST_HARDNESS._replace(label="Least shaft hardness"),
    SMOOTHEST._replace(label="Smoothest shaft, Ra"),
    ROUGHEST._replace(label="Roughest shaft, Ra"),
    CLEARANCE_HOLDS_FROM,
    CLEARANCE_HOLDS_TO,
    GRIP_HOLDS_FROM,
    GRIP_EASES_ABOVE,
    LEAST_INTERFERENCE,
    MOST_INTERFERENCE,
)
