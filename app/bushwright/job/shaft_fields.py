"""The fields that a shaft on two bearings adds to a job, and the faults that show when they are read together."""

from collections.abc import Iterator
from dataclasses import replace

from bushwright.job.entry import Entry
from bushwright.job.errors import FieldError
from bushwright.job.field import Field, by_name
from bushwright.job.fields import COMMON, CYLINDRICAL
from bushwright.quantities.display import Display
from bushwright.quantities.limits import below

_LONGEST_SHAFT = 100_000.0
# Each sheet's tag and comments also say which bearing it is, and where its load came from.
_LONGEST_TITLE = 1400


def _at_b(name: str) -> Field:
    return replace(
        COMMON[name], name=f"b_{name}", label=f"{COMMON[name].label} at B", help="As at A if blank.", when={}
    )


# The job's own field -> the one that replaces it at B.
AT_B = {name: f"b_{name}" for name in ("shaft", "housing", "length")}
ADDED = by_name(
    Field("span", "Span", "length", "Between the middles of bearings A and B.", 1, _LONGEST_SHAFT),
    Field(
        "load_at",
        "Distance from A to the load",
        "length",
        "Plus towards B, minus away from it. On a spade rudder, A is the lower bearing: measure from its middle down "
        "to the centre of the blade's area, and put a minus sign in front.",
        -_LONGEST_SHAFT,
        _LONGEST_SHAFT,
    ),
    Field("rudder_area", "Rudder area", "blade_area", "Of one side of the blade.", 0.001, 200),
    Field("boat_speed", "Boat speed", "boat_speed", "The highest.", high=100),
    Field("offset", "Offset of bores", "length", "How far B's centre is off A's axis.", high=1000),
    *map(_at_b, AT_B),
)
SHAFT_FIELDS = ADDED | by_name(
    replace(COMMON["shape"], choices={key: COMMON["shape"].choices[key] for key in CYLINDRICAL["shape"]}),
    replace(
        COMMON["load"],
        label="Load on the shaft",
        help="Across it: 4 kN, 500 kg. Or give the rudder instead.",
        imperial_help="Across it: 900 lbf. Or give the rudder instead.",
    ),
    replace(COMMON["axial_load"], help="Bearing A takes all of it."),
    replace(
        COMMON["misalignment"],
        help="Added to the slope at both bearings: 0.1°, 2 mm/m.",
        imperial_help="Added to the slope at both bearings: 0.1°, 0.002 in/in.",
    ),
)


def check_shaft(entry: Entry) -> None:
    """Adds what is missing or contradictory to the entry's errors."""
    is_rudder = "rudder_area" in entry.typed or ("boat_speed" in entry.typed and "load" not in entry.typed)
    needs = () if "load" in entry.typed else ("rudder_area", "boat_speed") if is_rudder else ("load",)
    entry.require("span", "load_at", *needs)
    entry.errors.extend(_contradictions(entry))


def _contradictions(entry: Entry) -> Iterator[FieldError]:
    values, show = entry.values, Display(entry.values["units"])
    if "load" in entry.typed and "rudder_area" in entry.typed:
        yield from (
            FieldError(name, "Give the load or the rudder's area, not both.") for name in ("load", "rudder_area")
        )
    if values["bearings"] > 2:
        yield FieldError("bearings", "This works out a shaft on two bearings. Leave it blank.")
    if "span" in values and "length" in values:
        touching = (values["length"] + values.get("b_length", values["length"])) / 2
        if below(values["span"], touching):
            yield FieldError("span", f"The bushes would overlap: their middles are at least {show(touching)} apart.")
    for name in ("tag", "comments"):
        if len(values.get(name, "")) > _LONGEST_TITLE:
            yield FieldError(name, f"Use at most {_LONGEST_TITLE:,} characters here, to leave room for the loads.")
