"""The brief's tables: closure factors, stock allowances and cutting data."""

from pathlib import Path
from typing import Literal, Self

from pydantic import Field, model_validator

from bushwright.materials.grade import Grade
from bushwright.methods.tables import Row, load_table
from bushwright.methods.vendors.toughmet import sources
from bushwright.quantities.limits import above

_HERE = Path(__file__).parent


class ClosureFactor(Row):
    factor: float = Field(title="L10", ge=0, le=1)
    condition: str = Field(title="Condition")


class Allowance(Row):
    form: Literal["CX", "AT"] = Field(title="Form")
    up_to: float | None = Field(None, title="Finished OD, up to", gt=0)
    allowance: float = Field(title="Add to the OD", gt=0)


class Cut(Row):
    grade: Literal["2 CX", "3 CX", "3 AT"] = Field(title="Grade")
    operation: Literal["turning", "milling", "drilling"] = Field(title="Operation")
    tool: str = Field(title="Tool")
    slowest: float = Field(title="Speed from", gt=0)
    fastest: float = Field(title="Speed to")
    least_feed: float = Field(title="Feed from", gt=0)
    most_feed: float = Field(title="Feed to")
    depth: float | None = Field(None, title="Depth of cut")
    least_finishing_feed: float | None = Field(None, title="Finishing feed from")
    most_finishing_feed: float | None = Field(None, title="Finishing feed to")
    finishing_depth: float | None = Field(None, title="Finishing depth")

    @model_validator(mode="after")
    def _whole_and_in_order(self) -> Self:
        if self.slowest > self.fastest or self.least_feed > self.most_feed:
            raise ValueError("a range must not end below its start")
        cuts = (self.depth, self.least_finishing_feed, self.most_finishing_feed, self.finishing_depth)
        if self.operation != "drilling" and None in cuts:
            raise ValueError("turning and milling need their depths and finishing feeds")
        return self


CLOSURE_FACTORS = load_table(
    _HERE / "closure_factors.csv", ClosureFactor, "Share of the interference that reaches the bore", sources.TABLE_1
)
ALLOWANCES = load_table(
    _HERE / "stock.csv", Allowance, "Allowance on rod and tube, mm (a blank OD is any larger size)", sources.STOCK
)
CUTS = load_table(
    _HERE / "cutting.csv", Cut, "Cutting speeds, m/min; feeds, mm a turn or a tooth; depths, mm", sources.CUTTING
)


def stock_allowance(grade: Grade, od: float) -> float:
    rows = (row for row in ALLOWANCES.rows if row.form == grade.traits["form"])
    return next(row.allowance for row in rows if row.up_to is None or not above(od, row.up_to))


def cuts_for(grade: Grade, operation: str) -> list[Cut]:
    """Carbide first, then tool steel."""
    return [cut for cut in CUTS.rows if grade.name.endswith(cut.grade) and cut.operation == operation]
