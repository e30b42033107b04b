"""The catalogue's figures and its small tables."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from bushwright.materials.grade import Grade
from bushwright.methods.tables import Band, Row, load_bands, load_table, require_unbroken
from bushwright.quantities.display import N_PER_KGF
from bushwright.sheet.base import Figure

FOLDER = Path(__file__).with_name("tables")

DUTY = "Oiles catalogue, P, V and PV"
MOTION = "Oiles catalogue, Operating motion"
HEAT = "Oiles catalogue, Environmental temperature"
MATING = "Oiles catalogue, Mating materials"
DIRT = "Oiles catalogue, Foreign particles"
FORM = "Oiles catalogue, Bearing configuration"
GREASING = "Oiles catalogue, Greasing"
GROOVING = "Oiles catalogue, Oil grooves"
COOLING = "Oiles catalogue, Cooling fit"
PRESSING = "Oiles catalogue, Press fitting"
LIFE = "Oiles catalogue, Service life"
CLEARANCE = "Oiles catalogue, Clearance design"
FITS = "Oiles catalogue, Fitting Standard Table"
CORROSION = "Oiles catalogue, Corrosion resistance"
STORAGE = "Oiles catalogue, Storage"
PRODUCT_PAGE = "Oiles 80 product page"
SHOP_PRACTICE = "Workshop practice"

LIGHT_PRESSURE = Figure("Highest pressure for the light-duty tables", 9.8, "MPa", FITS)
CREEPING_SPEED = Figure("Speed under which the light-duty 500 table takes any pressure", 0.008, "m/s", FITS)
ROOM_TEMP = Figure("Top of room temperature", 40, "°C", FITS, "derived")
HOT = Figure("Temperature above which a metal bearing's bore is opened", 100, "°C", CLEARANCE)
HOTTEST = Figure("Highest temperature for the heavy-duty tables", 200, "°C", FITS)
LARGE_BORE = Figure("Bore above which the large-diameter table applies", 500, "mm", FITS)
SPECIAL_GREASE = Figure("Highest temperature for lithium grease", 150, "°C", GREASING)
SHORTEST = Figure("Least length over bore", 0.5, "", FORM)
LONGEST = Figure("Greatest length over bore", 2.0, "", FORM)
THINNEST_WALL = Figure("Share of the usual wall under which it earns a caution", 0.5, "", FORM, "derived")
COLDEST_BATH = Figure("Coldest cooling temperature", -70, "°C", COOLING)
MILDEST_BATH = Figure("Mildest cooling temperature", -40, "°C", COOLING)
LARGEST_COOLED = Figure("Largest OD to cool without asking Oiles", 500, "mm", COOLING)
METAL_FRICTION = Figure("Friction of a metal bush in a metal housing", 0.20, "", PRESSING)
PLASTIC_FRICTION = Figure("Friction where the bush is plastic", 0.15, "", PRESSING)
STOCK_ON_DIAMETER = Figure("Stock allowance on a diameter", 3, "mm", SHOP_PRACTICE, "derived")
STOCK_ON_LENGTH = Figure("Stock allowance on the length", 20, "mm", SHOP_PRACTICE, "derived")

FIGURES = tuple(each for each in tuple(globals().values()) if isinstance(each, Figure))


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


class WallRow(Row):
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


class WearRow(Row):
    lubrication: str = Field(title="Lubrication")
    least: float = Field(title="Wear factor, from", gt=0)
    most: float = Field(title="To", gt=0)


class ElasticRow(Row):
    material: str = Field(title="Material")
    poisson: float = Field(title="Poisson's ratio", ge=0, le=0.5)
    least: float = Field(title="Modulus, from", gt=0)
    most: float = Field(title="To", gt=0)

    @property
    def modulus(self) -> float:
        """In MPa, and the middle of a range."""
        return (self.least + self.most) / 2 * N_PER_KGF


CHAMFERS = load_bands(FOLDER / "chamfers.csv", ChamferRow, "Chamfers, mm", FORM)
GROOVES = load_bands(FOLDER / "grooves.csv", GrooveRow, "Oil grooves, mm", GROOVING)
WALLS = load_table(FOLDER / "walls.csv", WallRow, "Usual walls, mm", FORM)
SHAFTS = load_table(FOLDER / "mating.csv", MatingRow, "Mating materials; pressure in MPa, Ra in µm", MATING)
WEAR = load_table(FOLDER / "wear.csv", WearRow, "Wear factors, mm/(MPa·m/s·h)", LIFE)
ELASTIC = load_table(FOLDER / "elastic.csv", ElasticRow, "Elastic constants of housings; modulus in kgf/mm²", PRESSING)
TABLES = (SHAFTS, WALLS, CHAMFERS, GROOVES, ELASTIC, WEAR)

SHAFTS_BY_FAMILY = {family: [row for row in SHAFTS.rows if row.family == family] for family in ("metal", "plastic")}
WEAR_BY_LUBRICATION = {row.lubrication: row for row in WEAR.rows}
ELASTIC_BY_NAME = {row.material: row for row in ELASTIC.rows}

for _bands in SHAFTS_BY_FAMILY.values():
    require_unbroken(_bands, "mating.csv")


def is_plugged(grade: Grade) -> bool:
    return grade.traits["series"] == "500"


def is_made_by_oiles(grade: Grade) -> bool:
    """Plugs of lubricant and sintered linings cannot be turned from stock: Oiles makes them to the drawing."""
    return is_plugged(grade) or grade.kind == "lined"
