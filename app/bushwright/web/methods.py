"""The methods pages: one for each vendor, and one for what they share."""

from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response

from bushwright.job.fields import COMMON
from bushwright.methods.registry import VENDORS, by_vendor
from bushwright.methods.shared import SHARED
from bushwright.physics.solids import SOLIDS
from bushwright.quantities.display import Display
from bushwright.render.content.rows import MARKS
from bushwright.render.sources import WHOLE_MANUAL, source_anchor
from bushwright.service.method_pages import formulas_of, shared_sections
from bushwright.sheet.formula import symbol_of
from bushwright.web.rendering import page

router = APIRouter(include_in_schema=False)


class _Anchors:
    """Gives a source's id to the first place on a page that cites it."""

    def __init__(self) -> None:
        self._taken = {WHOLE_MANUAL}

    def __call__(self, source: str) -> dict[str, str]:
        if (anchor := source_anchor(source)) in self._taken:
            return {}
        self._taken.add(anchor)
        return {"id": anchor}


def _context(key: str) -> dict[str, Any]:
    tabs = {each.key: each.name for each in VENDORS.values()} | {SHARED: "Shared"}
    return {"key": key, "tabs": tabs, "anchor": _Anchors(), "marks": MARKS, "show": Display(), "symbol": symbol_of}


@router.get(f"/methods/{SHARED}")
def shared(request: Request) -> Response:
    names = {**COMMON["shaft_material"].choices, **COMMON["housing_material"].choices}
    solids = {name: SOLIDS[key] for key, name in names.items() if key in SOLIDS}
    return page(request, "methods/shared.html", _context(SHARED) | {"sections": shared_sections(), "solids": solids})


@router.get("/methods/{key}")
def method(request: Request, key: str) -> Response:
    """A method goes by its maker's name as well as its own."""
    vendors = by_vendor()
    vendor = next((each for each in vendors if key.lower() in (each.key, each.name.lower())), None)
    if vendor is None:
        raise HTTPException(404, "There is no such vendor.")
    context = {"vendor": vendor, "materials": vendors[vendor], "formulas": formulas_of(vendor)}
    return page(request, "methods/vendor.html", _context(vendor.key) | context)
