"""The inputs that only ToughMet reads."""

from bushwright.job.field import Field, Section, choice
from bushwright.job.fields import CYLINDRICAL

MATING_PARTS = choice(
    "mating_parts",
    "Pin and housing",
    {"existing": "Existing: fit the bush to them", "new": "New: the worksheet sets their sizes"},
    when=CYLINDRICAL,
    section=Section.FIRST,
    wide=True,
)
CLOSURE_FACTOR = Field(
    "closure_factor",
    "Bore closure factor",
    "number",
    "Line 10; Lamé's value if blank. Table 1 gives 0.85 for a thin bush in heavy steel, 0.7 in heavy aluminium, "
    "0.6 for steel with a like wall, and 0.5 for a thick bush in heavy steel.",
    high=1,
    when=CYLINDRICAL,
)
MACHINING_TOLERANCE = Field(
    "machining_tolerance",
    "Tolerance for machining",
    "length",
    "Line 14; the worksheet's if blank. The bore gets 60% of it, and a new pin 40%.",
    low=0.001,
    high=5,
    when=CYLINDRICAL,
)
