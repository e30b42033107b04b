"""The catalogue's figures and its small tables."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from bushwright.materials.grade import Grade
from bushwright.methods.manual import Manual
from bushwright.methods.tables import Band, TableRow, require_unbroken
from bushwright.quantities.display import N_PER_KGF

MANUAL = Manual(Path(__file__).parent)
FIGURES, figure, say = MANUAL.figures, MANUAL.figure, MANUAL.say

DUTY = "Oiles catalogue, P, V and PV"
MATING = "Oiles catalogue, Mating materials"
FORM = "Oiles catalogue, Bearing configuration"
GROOVING = "Oiles catalogue, Oil grooves"
COOLING = "Oiles catalogue, Cooling fit"
PRESSING = "Oiles catalogue, Press fitting"
LIFE = "Oiles catalogue, Service life"
CLEARANCE = "Oiles catalogue, Clearance design"
FITS = "Oiles catalogue, Fitting Standard Table"
CORROSION = "Oiles catalogue, Corrosion resistance"
PRODUCT_PAGE = "Oiles 80 product page"
SHOP_PRACTICE = "Workshop practice"


class BoreBand(Band):
    over: float = Field(title="Bore over")
    up_to: float = Field(title="Up to")


class ChamferRow(BoreBand):
    size: float = Field(title="Chamfer at 45°", gt=0)


class GrooveRow(BoreBand):
    radius: float = Field(title="Radius", gt=0)
    edge_radius: float = Field(title="Edge radius", gt=0)
    depth: float = Field(title="Depth", gt=0)
    count: int = Field(title="Grooves", gt=0)


class WallRow(TableRow):
    bore: float = Field(title="Bore")
    plain_min: float = Field(title="Machined plastic or sintered, from")
    plain_max: float = Field(title="To")
    plugged_min: float = Field(title="Plugged metal, from")
    plugged_max: float = Field(title="To")


class MatingRow(Band):
    over: float = Field(title="Pressure over")
    up_to: float = Field(title="Up to")
    family: Literal["metal", "plastic"] = Field(title="Bearing")
    hardness: float = Field(title="Least hardness")
    scale: Literal["HB", "HRC"] = Field(title="Scale")
    roughness: float = Field(title="Ra")
    stainless: bool = Field(title="Stainless allowed")
    shaft: str = Field(title="Shaft")


class WearRow(TableRow):
    lubrication: str = Field(title="Lubrication")
    least: float = Field(title="Wear factor, from", gt=0)
    most: float = Field(title="To", gt=0)


class ElasticRow(TableRow):
    material: str = Field(title="Material")
    poisson: float = Field(title="Poisson's ratio", ge=0, le=0.5)
    least: float = Field(title="Modulus, from", gt=0)
    most: float = Field(title="To", gt=0)

    @property
    def modulus(self) -> float:
        """In MPa, and the middle of a range."""
        return (self.least + self.most) / 2 * N_PER_KGF


CHAMFERS = MANUAL.bands("chamfers", ChamferRow)
GROOVES = MANUAL.bands("grooves", GrooveRow)
WALLS = MANUAL.table("walls", WallRow)
SHAFTS = MANUAL.table("mating", MatingRow)
WEAR = MANUAL.table("wear", WearRow)
ELASTIC = MANUAL.table("elastic", ElasticRow)

SHAFTS_BY_FAMILY = {family: [row for row in SHAFTS.rows if row.family == family] for family in ("metal", "plastic")}
WEAR_BY_LUBRICATION = {row.lubrication: row for row in WEAR.rows}
ELASTIC_BY_NAME = {row.material: row for row in ELASTIC.rows}

for _bands in SHAFTS_BY_FAMILY.values():
    require_unbroken(_bands, "mating.csv")


def is_plugged(grade: Grade) -> bool:
    return "plugged" in grade.traits


def is_made_by_oiles(grade: Grade) -> bool:
    """Plugs of lubricant and sintered linings cannot be turned from stock: Oiles makes them to the drawing."""
    return is_plugged(grade) or grade.kind == "lined"
