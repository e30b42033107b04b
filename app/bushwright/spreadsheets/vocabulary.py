"""What a column can be read as, and the words that people head such a column with."""

import re
import unicodedata
from dataclasses import replace

from bushwright.job.field import Field
from bushwright.job.field_groups import GROUPS, group_of
from bushwright.methods.registry import ALL_FIELDS

SIZES = ("shaft", "housing")
UNIT_COLUMN = "unit_of_previous"
SURPLUS = "surplus"

# Besides the fields, a column can hold one piece of a field.
TARGETS: dict[str, Field] = {
    "material": Field("material", "Material", "choice"),
    **ALL_FIELDS,
    **{
        f"{size}_{piece}": replace(ALL_FIELDS[size], name=f"{size}_{piece}", label=f"{ALL_FIELDS[size].label}, {label}")
        for size in SIZES
        for piece, label in (("min", "lower limit"), ("max", "upper limit"), ("tolerance", "tolerance"))
    },
    UNIT_COLUMN: Field(UNIT_COLUMN, "Unit of the column before", "choice"),
    SURPLUS: Field(SURPLUS, "Cells past the last heading", "choice"),
}
MOVEMENTS = tuple(name for name, field in ALL_FIELDS.items() if "motion" in field.when)


def target_groups() -> dict[str, list[Field]]:
    """For a menu."""
    groups: dict[str, list[Field]] = {"Material": []} | {title: [] for title in GROUPS}
    for name, field in TARGETS.items():
        groups.setdefault(
            "Material" if name == "material" else group_of(name) if name in ALL_FIELDS else "Part of a field", []
        ).append(field)
    return groups


_SAME_WORD = {
    spelling: word
    for word, spellings in {
        "max": "maximum highest high upper",
        "min": "minimum lowest low lower",
        "temp": "temperature temperatures",
        "diameter": "dia diam ø ⌀ ∅ φ",
        "number": "no nr num #",
        "bush": "bushing bearing",
        "material": "matl mat",
        "tolerance": "tol",
        "drawing": "dwg drg",
        "length": "len lgth",
        "thickness": "thk",
        "housing": "hsg",
        "outside": "outer",
        "inside": "inner",
        "service": "operating working running design",
    }.items()
    for spelling in spellings.split()
}
_IDLE_WORDS = frozenset(("of", "the", "nominal", "nom", "deg", "degrees"))
_WORD = re.compile(r"[ø⌀∅φ#]|[^\W_øφ]+")
_ABBREVIATION = re.compile(r"\b([oi])[./]d\b")

_SHAFT = "shaft|shaft diameter|shaft od|shaft size|shaft outside diameter|journal|journal diameter|pin diameter"
_HOUSING = "housing|housing bore|housing diameter|housing id|housing size|housing bore diameter|housing inside diameter"
_NAMES = {
    "material": "bush material|material grade|material name",
    "shaft": _SHAFT,
    "housing": _HOUSING,
    **{
        f"{size}_{piece}": "|".join(f"{name} {word}" for name in names.split("|") for word in words.split("|"))
        for size, names in zip(SIZES, (_SHAFT, _HOUSING), strict=True)
        for piece, words in (
            ("min", "min|min limit"),
            ("max", "max|max limit"),
            ("tolerance", "tolerance|fit|class|tolerance class"),
        )
    },
    "length": "housing length|bush length",
    "load": "radial load|total load|max load|service load|radial force|force",
    "axial_load": "thrust|thrust load|axial force",
    "bearings": "number bearings",
    "motion": "motion type|movement",
    "rpm": "speed|rotational speed|rotation speed|service speed|max speed|pump speed",
    "swing": "swing angle|oscillation angle",
    "stroke": "stroke length",
    "cycles_per_minute": "frequency|cycles|cpm|cycle rate",
    "temp_min": "min service temp|t min|tmin",
    "temp_max": "max service temp|t max|tmax",
    "shop_temp": "workshop temp|machining temp",
    "lubrication": "lube|lubrication type",
    "medium": "fluid|liquid|chemical|pumped medium",
    "shaft_hardness": "hardness",
    "shaft_roughness": "roughness|shaft ra|roughness ra|shaft finish|ra",
    "tag": "tag number|bush tag|item tag",
    "customer": "client",
    "drawing_number": "drawing",
    "reference_number": "reference|ref|ref number",
    "comments": "comment",
}
# These count only if no other column has a better claim.
_LOOSE_NAMES = {
    "material": "grade",
    "length": "l",
    "temp_max": "temp|service temp|water temp|fluid temp",
    "tag": "item|item number|position|pos|mark|name|bush|bush number|number",
    "comments": "notes|note|remarks|remark",
}


def words_of(text: str) -> tuple[str, ...]:
    """The same for "Max. temperature" and "TEMP_MAX"."""
    plain = _ABBREVIATION.sub(r"\1d", unicodedata.normalize("NFKC", text).lower())
    return tuple(sorted({_SAME_WORD.get(word, word) for word in _WORD.findall(plain)} - _IDLE_WORDS))


def _by_words(names: dict[str, str]) -> dict[tuple[str, ...], str]:
    return {words_of(name): target for target, spellings in names.items() for name in spellings.split("|")}


# The later wins: "Max service temp" heads the job's temperature, though a form uses those words for a material's limit.
KNOWN = (
    _by_words({name: field.label for name, field in TARGETS.items()})
    | _by_words({name: name for name in TARGETS})
    | _by_words(_NAMES)
)
LOOSELY_KNOWN = _by_words(_LOOSE_NAMES)
RUN_TOGETHER = {name.replace("_", ""): name for name in TARGETS}
HEADING_WORDS = frozenset(RUN_TOGETHER).union(*KNOWN, *LOOSELY_KNOWN)
