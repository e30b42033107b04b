"""The materials under headings, for a list to choose from."""

from functools import cache

from bushwright.methods.material import Material
from bushwright.methods.registry import MATERIALS

_METALS, _PLASTICS = "Everyday metals", "Everyday plastics"


@cache
def material_groups(shape: str | None = None) -> dict[str, list[Material]]:
    """Everyday ones first, and then each maker's. With a shape, only those that have it."""
    groups: dict[str, list[Material]] = {_METALS: [], _PLASTICS: []}
    for material in MATERIALS.values():
        if shape is None or shape in material.shapes:
            groups.setdefault(_heading(material), []).append(material)
    return {heading: materials for heading, materials in groups.items() if materials}


def _heading(material: Material) -> str:
    if material.grade.method != "machined":
        return material.vendor.name
    return _PLASTICS if material.grade.kind == "plastic" else _METALS
