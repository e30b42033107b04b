"""The fields that more than one vendor reads. A vendor's own fields are declared in its folder."""

from collections.abc import Mapping

from bushwright.job.field import Field, by_name

SMALLEST_DIAMETER, LARGEST_DIAMETER = 1.0, 3150.0
COLDEST, HOTTEST = -273.15, 1000.0

When = Mapping[str, tuple[str, ...]]
CYLINDRICAL: When = {"shape": ("bush", "flanged")}
_ON_A_SHAFT: When = {"shape": ("bush", "flanged", "spherical")}
_FLANGED: When = {"shape": ("flanged",)}
_WASHER: When = {"shape": ("washer",)}


def choice(name: str, label: str, choices: Mapping[str, str], help: str = "", when: When | None = None) -> Field:
    """The first choice is the default; make it "" where the default depends on the job."""
    return Field(name, label, "choice", help, default=next(iter(choices)) or None, choices=choices, when=when or {})


def _diameter(name: str, label: str, when: When, help: str = "") -> Field:
    return Field(name, label, "length", help, SMALLEST_DIAMETER, LARGEST_DIAMETER, when=when)


def _length(name: str, label: str, when: When, help: str = "") -> Field:
    return Field(name, label, "length", help, 0.1, 10_000, when=when)


def _temperature(name: str, label: str, help: str = "") -> Field:
    return Field(name, label, "temperature", help, COLDEST, HOTTEST)


NOTATION = by_name(
    choice("units", "Units", {"metric": "Metric", "imperial": "Imperial"}, "Of a bare number."),
    choice(
        "decimal_mark",
        "Decimal mark",
        {"": "Ask when in doubt", "point": "Point: 1,250.5", "comma": "Comma: 1.250,5"},
        "Settles numbers such as 1,250.",
    ),
)

SIZES = by_name(
    choice(
        "shape",
        "Shape",
        {
            "bush": "Plain bush",
            "flanged": "Flanged bush",
            "washer": "Thrust washer",
            "plate": "Sliding plate",
            "spherical": "Spherical bearing",
        },
    ),
    Field("shaft", "Shaft", "shaft", '150 h7, 40 +0/-0.025, 1-1/2", or readings split by ;', when=_ON_A_SHAFT),
    Field("housing", "Housing bore", "hole", "175 H7, two limits, or readings: 175.00; 175.25", when=_ON_A_SHAFT),
    _length("length", "Length", {"shape": ("bush", "flanged", "plate", "spherical")}, "Of the housing or plate."),
    _diameter("flange_diameter", "Flange diameter", _FLANGED),
    _length("flange_thickness", "Flange thickness", _FLANGED),
    _diameter("washer_id", "Washer inside diameter", _WASHER),
    _diameter("washer_od", "Washer outside diameter", _WASHER),
    _length("width", "Width", {"shape": ("plate", "spherical")}),
    _length("thickness", "Thickness", {"shape": ("washer", "plate")}),
    _diameter("sphere_diameter", "Sphere diameter", {"shape": ("spherical",)}),
)

DUTY = by_name(
    choice(
        "application",
        "Application",
        {"general": "General", "pump": "Pump", "gate": "Gate", "rudder": "Rudder", "stern_tube": "Stern tube"},
    ),
    Field("load", "Load", "force", "The total, as a force or a mass: 12 kN, 38.5 t.", high=1e10),
    Field("axial_load", "Axial load", "force", "The total thrust on flanges or washers.", high=1e10),
    Field("bearings", "Bearings sharing the load", "count", low=1, high=1000, default=1),
    choice(
        "motion",
        "Motion",
        {"": "Not known", "static": "Static", "rotation": "Rotation", "oscillation": "Oscillation", "linear": "Linear"},
    ),
    Field("rpm", "Shaft speed", "rpm", high=200_000, when={"motion": ("rotation",)}),
    Field("swing", "Swing", "angle", "End to end.", high=3600, when={"motion": ("oscillation",)}),
    Field("stroke", "Stroke", "length", "End to end.", high=100_000, when={"motion": ("linear",)}),
    Field(
        "cycles_per_minute",
        "Cycles a minute",
        "frequency",
        "A cycle is there and back.",
        high=100_000,
        when={"motion": ("oscillation", "linear")},
    ),
)

SURROUNDINGS = by_name(
    _temperature("temp_min", "Lowest temperature", "In service; 5 °C if blank."),
    _temperature("temp_max", "Highest temperature", "In service; 40 °C if blank."),
    Field("shop_temp", "Shop temperature", "temperature", "Where the bush is machined and measured.", -40, 60),
    choice(
        "lubrication",
        "Lubrication",
        {
            "": "As usual",
            "dry": "Dry",
            "initial_grease": "Greased at fitting",
            "regular_grease": "Greased regularly",
            "oil": "Oil",
            "water_bath": "Water bath",
            "water_flow": "Flowing water",
        },
        "Usual is dry for General, and water for the rest.",
    ),
    Field("medium", "Medium", "medium", "A chemical that touches the bearing: sea water, diesel, caustic soda."),
    Field("concentration", "Concentration", "percent", "Left blank, the worst rating counts.", high=100),
)

MOUNTING = by_name(
    choice(
        "retention",
        "Held by",
        {"press": "Press fit", "bonded": "Adhesive", "mechanical": "Keys, pins or screws"},
        when=CYLINDRICAL,
    ),
    choice("fitting", "Fitted by", {"press": "Pressing", "freeze": "Freezing"}, when=CYLINDRICAL),
    Field("bore_after_fitting", "Bore after fitting", "flag", default=False, when=CYLINDRICAL),
    choice(
        "sizing",
        "Sizes",
        {"vendor": "The vendor's", "adjusted": "Adjusted to pass the fit check"},
        when=CYLINDRICAL,
    ),
    choice(
        "housing_material",
        "Housing material",
        {
            "steel": "Steel",
            "stainless": "Stainless steel",
            "cast_iron": "Cast iron",
            "bronze": "Bronze",
            "aluminium": "Aluminium",
            "grp": "GRP",
        },
    ),
    Field("housing_od", "Housing outside diameter", "length", "Twice the bore if blank.", 1, 20_000, when=CYLINDRICAL),
    choice(
        "shaft_material",
        "Shaft material",
        {
            "steel": "Steel",
            "alloy_steel": "Alloy steel",
            "chrome_plated": "Hard-chromed steel",
            "stainless": "Stainless steel",
            "cast_iron": "Cast iron",
            "bronze": "Bronze",
            "phosphor_bronze": "Phosphor bronze",
            "aluminium_bronze": "Aluminium bronze",
            "brass": "Brass",
            "aluminium": "Aluminium",
        },
    ),
    Field("shaft_hardness", "Shaft hardness", "hardness", "45 HRC, 200 HB."),
    Field("shaft_roughness", "Shaft roughness, Ra", "roughness", low=0.005, high=100),
)

BOUGHT_BUSH = by_name(
    Field("bush_od", "Measured OD", "shaft", "Leave the housing blank, to be told its bore.", when=CYLINDRICAL),
    Field(
        "bush_id",
        "Measured free bore",
        "hole",
        "One size, or readings split by ; at the shop's temperature.",
        when=CYLINDRICAL,
    ),
)

TITLE_BLOCK = by_name(
    Field("tag", "Tag", "text"),
    Field("quantity", "Quantity", "count", low=1, high=1_000_000, default=1),
    Field("project", "Project", "text"),
    Field("customer", "Customer", "text"),
    Field("distributor", "Distributor", "text"),
    Field("drawing_number", "Drawing number", "text"),
    Field("reference_number", "Reference number", "text"),
    Field("calculated_by", "Calculated by", "text"),
    Field("checked_by", "Checked by", "text"),
    Field("comments", "Comments", "text"),
)

# Every material reads these. It asks by name for the ones in OPTIONAL.
COMMON = NOTATION | SIZES | DUTY | SURROUNDINGS | MOUNTING | TITLE_BLOCK

CONSTRUCTION = by_name(
    choice(
        "split",
        "Split",
        {"none": "Not split", "single": "One split", "double": "Two halves", "clip_in": "Clip-in"},
        when=CYLINDRICAL,
    ),
    Field("flanges", "Flanges", "count", low=1, high=2, default=1, when=_FLANGED),
    choice(
        "grooves",
        "Grooves",
        {
            "": "As the vendor advises",
            "none": "None",
            "straight": "Straight",
            "circular": "Circular",
            "spiral": "Spiral",
        },
        when=CYLINDRICAL,
    ),
    Field("groove_count", "Number of grooves", "count", low=1, high=60, when=CYLINDRICAL),
    _length("groove_width", "Groove width", CYLINDRICAL),
    _length("groove_depth", "Groove depth", CYLINDRICAL),
    Field("chamfer", "Lead-in chamfer", "length", "Its length along the bush.", high=100, when=CYLINDRICAL),
)

LIFE = by_name(
    Field("viscosity", "Lubricant viscosity", "viscosity", low=0.01, high=1e7),
    Field("allowed_wear", "Allowed wear", "length", low=0.001, high=100, default=0.2),
    Field("required_life", "Required life", "time", "Running hours.", low=0.001),
    Field("hours_per_day", "Running hours a day", "time", low=0.001, high=24, default=24.0),
)

DATA_SHEET = by_name(
    Field("p_limit", "Pressure limit", "pressure", low=0.001, high=5000),
    Field("v_limit", "Speed limit", "speed", low=0.0001, high=200),
    Field("pv_limit", "PV limit", "pv", low=0.0001, high=1000),
    _temperature("temp_limit_min", "Lowest service temperature"),
    _temperature("temp_limit_max", "Highest service temperature"),
    Field("modulus", "Modulus of elasticity", "pressure", "2.8 GPa.", low=1, high=1e6),
    Field("poisson", "Poisson's ratio", "number", high=0.5),
    Field("expansion", "Thermal expansion", "expansion", "Per degree: 60e-6.", high=5e-4),
    Field("swell", "Swell in water", "fraction", "Linear: 0.002, or 0.2%.", high=0.1),
    Field("yield_strength", "Compressive yield strength", "pressure", low=0.1, high=5000),
)

OPTIONAL = CONSTRUCTION | LIFE | DATA_SHEET | BOUGHT_BUSH
GROOVE_FIELDS = ("grooves", "groove_count", "groove_width", "groove_depth")


def optional(*names: str) -> tuple[Field, ...]:
    return tuple(OPTIONAL[name] for name in names)
