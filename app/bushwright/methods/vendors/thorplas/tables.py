"""The manual's tables, and how each is looked up."""

from pathlib import Path

from pydantic import Field, field_validator

from bushwright.job.media import MEDIA
from bushwright.materials.grade import Rating
from bushwright.methods.tables import Band, Row, Table, load_bands, load_table
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.quantities.limits import above, below
from bushwright.sheet.document import Status

_HERE = Path(__file__).parent
_LETTERS: dict[str, tuple[Status, str]] = {
    "A": ("pass", "excellent"),
    "B": ("pass", "good"),
    "C": ("caution", "fair"),
    "D": ("fail", "unacceptable"),
}


class InterferenceBand(Band):
    share: float = Field(gt=0, lt=0.01, title="Times the housing bore")
    plus: float = Field(gt=0, title="Plus, mm")


class DiameterTolerance(Row):
    od_up_to: float | None = Field(default=None, gt=0, title="OD up to")
    length_up_to: float | None = Field(default=None, gt=0, title="Length up to")
    most_l_d: float | None = Field(default=None, gt=0, title="Length over OD, up to")
    tolerance: float = Field(gt=0, lt=0.1, title="± on the OD, minus on the wall")

    def holds(self, od: float, length: float) -> bool:
        bounds = ((od, self.od_up_to), (length, self.length_up_to), (length / od, self.most_l_d))
        return not any(bound is not None and above(size, bound) for size, bound in bounds)


class LengthTolerance(Band):
    minus: float = Field(gt=0, le=1, title="Minus")


class GrooveBand(Band):
    count: int = Field(gt=0, title="Grooves")
    radius: float = Field(gt=0, title="Radius")
    tool: str = Field(title="Thordon's tool bit")


class ChamferRow(Row):
    up_to: float = Field(gt=0, title="Bush length up to")
    inclusive: bool = Field(title="Including that length")
    length: float = Field(gt=0, title="Chamfer")
    angle: float = Field(gt=0, lt=90, title="Angle, degrees")


class SpindleSpeed(Row):
    diameter: float = Field(gt=0, title="Diameter, mm")
    rpm: float = Field(gt=0, title="rpm")


class ChemicalRow(Row):
    medium: str = Field(title="Medium")
    concentration: float | None = Field(default=None, gt=0, le=100, title="Strength, %")
    rating: str = Field(pattern="^[A-D](-[A-D])?$", title="Rating")
    read_from: str | None = Field(default=None, title="Derived from")

    @field_validator("medium")
    @classmethod
    def _is_a_known_medium(cls, name: str) -> str:
        if name not in MEDIA:
            raise ValueError("this is not a name in media.csv")
        return name

    def as_rating(self) -> Rating:
        """Of a range such as A-C, the worse end counts."""
        letters = self.rating.split("-")
        words = " to ".join(f"{letter} ({_LETTERS[letter][1]})" for letter in letters)
        rating = Rating(_LETTERS[letters[-1]][0], words, self.concentration)
        return (
            rating._replace(words=f"{words}, going by {self.read_from}", provenance="derived")
            if self.read_from
            else rating
        )


INTERFERENCE = load_bands(
    _HERE / "interference.csv", InterferenceBand, "Interference by bearing pressure, MPa", manual("4b, Figure 9")
)
DIAMETER_TOLERANCES = load_table(
    _HERE / "diameter_tolerances.csv",
    DiameterTolerance,
    "OD and wall tolerances, mm: the first row that holds",
    manual("4g, Figure 12"),
)
LENGTH_TOLERANCES = load_bands(
    _HERE / "length_tolerances.csv", LengthTolerance, "Length tolerance by bush length, mm", manual("4g, Figure 12")
)
GROOVES = load_bands(_HERE / "grooves.csv", GrooveBand, "Water grooves by shaft diameter, mm", manual("3e, Figure 7"))
CHAMFERS = load_table(_HERE / "chamfers.csv", ChamferRow, "Chamfers on the OD, mm", manual("5c, Figure 15"))
INCH_GROOVES = load_bands(_HERE / "grooves_inch.csv", GrooveBand, "Water grooves by shaft diameter, in", GROOVES.source)
INCH_CHAMFERS = load_table(_HERE / "chamfers_inch.csv", ChamferRow, "Chamfers on the OD, in", CHAMFERS.source)
SPINDLE_SPEEDS = load_table(_HERE / "spindle_speeds.csv", SpindleSpeed, "Typical lathe speeds", manual("5a, Figure 14"))
CHEMICALS = load_table(
    _HERE / "chemicals.csv",
    ChemicalRow,
    "Chemical resistance: A excellent, B good, C fair, D unacceptable",
    manual("2h, Figure 2"),
)
_FEATURES = (GROOVES, INCH_GROOVES, CHAMFERS, INCH_CHAMFERS)
TABLES = (INTERFERENCE, DIAMETER_TOLERANCES, LENGTH_TOLERANCES, *_FEATURES, SPINDLE_SPEEDS, CHEMICALS)


def chemical_ratings(medium: str) -> list[Rating]:
    return [row.as_rating() for row in CHEMICALS.rows if row.medium == medium]


def interference_band(pressure: float | None) -> InterferenceBand:
    """The top band also serves an unknown pressure, and one past the table's end."""
    *lower, top = INTERFERENCE.rows
    return next((band for band in lower if pressure is not None and not above(pressure, band.up_to)), top)


def diameter_tolerance(od: float, length: float) -> float | None:
    """None for a bush longer than the table goes."""
    return next((row.tolerance for row in DIAMETER_TOLERANCES.rows if row.holds(od, length)), None)


def chamfer_row(table: Table[ChamferRow], length: float) -> ChamferRow:
    *shorter, longest = table.rows
    holding = (row for row in shorter if (not above(length, row.up_to) if row.inclusive else below(length, row.up_to)))
    return next(holding, longest)
