"""The manual's figures and notes, its tables, and how each is looked up."""

from pathlib import Path

from pydantic import Field

from bushwright.materials.grade import Rating
from bushwright.methods.manual import Manual
from bushwright.methods.tables import Band, MediumName, Table, TableRow
from bushwright.quantities.limits import above, below
from bushwright.sheet.document import Status

MANUAL = Manual(Path(__file__).parent)
FIGURES, figure, say = MANUAL.figures, MANUAL.figure, MANUAL.say
_LETTERS: dict[str, tuple[Status, str]] = {
    "A": ("pass", "excellent"),
    "B": ("pass", "good"),
    "C": ("caution", "fair"),
    "D": ("fail", "unacceptable"),
}


def manual(section: str) -> str:
    return f"ThorPlas manual, §{section}"


class InterferenceBand(Band):
    share: float = Field(gt=0, lt=0.01, title="Times the housing bore")
    plus: float = Field(gt=0, title="Plus, mm")


class DiameterTolerance(TableRow):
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


class ChamferRow(TableRow):
    up_to: float = Field(gt=0, title="Bush length up to")
    inclusive: bool = Field(title="Including that length")
    length: float = Field(gt=0, title="Chamfer")
    angle: float = Field(gt=0, lt=90, title="Angle, degrees")


class SpindleSpeed(TableRow):
    diameter: float = Field(gt=0, title="Diameter, mm")
    rpm: float = Field(gt=0, title="rpm")


class ChemicalRow(TableRow):
    medium: MediumName = Field(title="Medium")
    concentration: float | None = Field(default=None, gt=0, le=100, title="Strength, %")
    rating: str = Field(pattern="^[A-D](-[A-D])?$", title="Rating")
    read_from: str | None = Field(default=None, title="Derived from")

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


INTERFERENCE = MANUAL.bands("interference", InterferenceBand)
DIAMETER_TOLERANCES = MANUAL.table("diameter_tolerances", DiameterTolerance)
LENGTH_TOLERANCES = MANUAL.bands("length_tolerances", LengthTolerance)
GROOVES = MANUAL.bands("grooves", GrooveBand)
CHAMFERS = MANUAL.table("chamfers", ChamferRow)
INCH_GROOVES = MANUAL.bands("grooves_inch", GrooveBand)
INCH_CHAMFERS = MANUAL.table("chamfers_inch", ChamferRow)
SPINDLE_SPEEDS = MANUAL.table("spindle_speeds", SpindleSpeed)
CHEMICALS = MANUAL.table("chemicals", ChemicalRow)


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
