"""The handbook's tables and single figures, but for its parts."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from bushwright.materials.grade import Grade
from bushwright.methods.manual import Manual
from bushwright.methods.tables import Band, MediumName, TableRow

MANUAL = Manual(Path(__file__).parent)
FIGURES, figure, say = MANUAL.figures, MANUAL.figure, MANUAL.say
Mark = Literal["+", "-", "na"]


def handbook(place: str) -> str:
    return f"GGB handbook, {place}"


PROPERTIES, LIFE, DESIGN, SIZES = map(handbook, ("Table 3", "§6", "§7", "§8"))


def name_of(grade: Grade) -> str:
    """As the handbook has it: "EP", or "Torlon 4203"."""
    return str(grade.traits["grade"])


class ChemicalRow(TableRow):
    medium: MediumName = Field(title="Medium")
    also: MediumName | None = Field(None, title="We also use it for")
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


class ShaftRow(TableRow):
    key: str = Field(title="shaft_material")
    name: str = Field(title="Shaft")
    conductivity: float = Field(gt=0, title="Conductivity, W/m·K")
    mating_factor: float | None = Field(None, gt=0, title="Mating factor a_M")


class WallRow(Band):
    k1: float = Field(gt=0, title="k1")
    k2: float = Field(gt=0, title="k2")


class LubricantRow(TableRow):
    name: str = Field(title="Lubricated by")
    friction: float = Field(gt=0, title="Friction")


CHEMICALS = MANUAL.table("chemicals", ChemicalRow)
SHAFTS = MANUAL.table("shafts", ShaftRow)
WALLS = MANUAL.bands("walls", WallRow)
LUBRICANTS = MANUAL.table("lubricants", LubricantRow)

SHAFT_BY_KEY = {row.key: row for row in SHAFTS.rows}
