"""The brief's tables: closure factors, stock allowances and cutting data."""

from pathlib import Path
from typing import Literal, Self

from pydantic import Field, model_validator

from bushwright.materials.grade import Grade
from bushwright.methods.manual import Manual
from bushwright.methods.tables import TableRow
from bushwright.quantities.limits import above

MANUAL = Manual(Path(__file__).parent)

# The parts of the brief that a sheet cites.
LOADS = "ToughMet brief, Continuous maximum load"
MATING = "ToughMet brief, Mating materials and surfaces"
FIT = "ToughMet brief, Planning interference fit"
SHRINKAGE = "ToughMet brief, Bushing bore shrinkage"
CLEARANCE = "ToughMet brief, Clearance"
MACHINING = "ToughMet brief, Machining recommendations"
LUBRICANTS = "ToughMet brief, Bushing operating lubricants"
STOCK = "ToughMet brief, Appendix A"
CUTTING = "ToughMet brief, Appendix B"
WORKSHEET = "ToughMet brief, Appendix C"
TABLE_1 = f"{WORKSHEET}, Table 1"
EXISTING = f"{WORKSHEET}, reworked for existing parts"


class ClosureFactor(TableRow):
    factor: float = Field(title="L10", ge=0, le=1)
    condition: str = Field(title="Condition")


class Allowance(TableRow):
    form: Literal["CX", "AT"] = Field(title="Form")
    up_to: float | None = Field(None, title="Finished OD, up to", gt=0)
    allowance: float = Field(title="Add to the OD", gt=0)


class Cut(TableRow):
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


CLOSURE_FACTORS = MANUAL.table("closure_factors", ClosureFactor)
ALLOWANCES = MANUAL.table("stock", Allowance)
CUTS = MANUAL.table("cutting", Cut)


def stock_allowance(grade: Grade, od: float) -> float:
    rows = (row for row in ALLOWANCES.rows if row.form == grade.traits["form"])
    return next(row.allowance for row in rows if row.up_to is None or not above(od, row.up_to))


def cuts_for(grade: Grade, operation: str) -> list[Cut]:
    """Carbide first, then tool steel."""
    return [cut for cut in CUTS.rows if grade.name.endswith(cut.grade) and cut.operation == operation]
