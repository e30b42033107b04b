"""Every material, in the order that the site lists them. A new method needs one line here."""

import os
from importlib import import_module
from pathlib import Path

from bushwright.job.field import Field, by_name
from bushwright.materials.loading import BUILT_IN, MaterialFileError, load_grades
from bushwright.methods.material import Material
from bushwright.methods.method import Method
from bushwright.methods.vendor import Vendor

# A grade's `method`, and the module that holds it as METHOD.
_MODULES = {
    "thorplas": "vendors.thorplas",
    "vesconite": "vendors.vesconite",
    "toughmet": "vendors.toughmet",
    "oiles": "vendors.oiles",
    "ggb": "vendors.ggb",
    "machined": "machined",
    "custom": "machined.custom",
}


def _site_files() -> list[Path]:
    if not (setting := os.environ.get("BUSHWRIGHT_MATERIALS")):
        return []
    if not (folder := Path(setting)).is_dir():
        raise MaterialFileError(folder, "BUSHWRIGHT_MATERIALS", "There is no such folder")
    return sorted(path for path in folder.iterdir() if path.suffix.lower() == ".toml" and path.name[0] != ".")


def _load() -> dict[str, Material]:
    methods: dict[str, Method] = {
        name: import_module(f"bushwright.methods.{module}").METHOD for name, module in _MODULES.items()
    }
    grades = load_grades(sorted(BUILT_IN.glob("*.toml")), methods, {})
    # A vendor's method needs figures and tables that only its own grades have.
    grades = load_grades(_site_files(), ("machined",), grades)
    return {
        grade.key: Material(grade, method)
        for name, method in methods.items()
        for grade in grades.values()
        if grade.method == name and "preset" not in grade.traits
    }


MATERIALS = _load()
VENDORS: dict[str, Vendor] = {material.vendor.key: material.vendor for material in MATERIALS.values()}
ALL_FIELDS: dict[str, Field] = by_name(*(each for material in MATERIALS.values() for each in material.fields.values()))


def _squash(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


# A key outranks a name, and a name outranks an everyday one.
_BY_SPELLING = (
    {_squash(name): each for each in reversed(MATERIALS.values()) for name in each.grade.aliases}
    | {_squash(each.name): each for each in reversed(MATERIALS.values())}
    | {_squash(key): each for key, each in MATERIALS.items()}
)


def find_material(text: str) -> Material | None:
    """By key, display name or everyday name, whatever the letter case and spacing."""
    return MATERIALS.get(text) or _BY_SPELLING.get(_squash(text))


def by_vendor() -> dict[Vendor, list[Material]]:
    return {vendor: [each for each in MATERIALS.values() if each.vendor is vendor] for vendor in VENDORS.values()}
