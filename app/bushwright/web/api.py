"""The JSON routes that calculate."""

from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool

from bushwright.methods.registry import MATERIALS
from bushwright.service.calculation import calculate
from bushwright.service.comparison import compare
from bushwright.service.remedies import are_enough, find_remedies
from bushwright.web.inputs import json_fields
from bushwright.web.openapi import list_of, schema_named, takes_fields

router = APIRouter(prefix="/api/v1")

_JSON = "application/json"


@router.post("/calculate", summary="Calculate one job", openapi_extra=takes_fields(schema_named("Sheet")))
async def calculate_job(request: Request) -> Response:
    """The sheet: unrounded, and in mm, N, MPa, m/s, MPa·m/s, °C and h whatever `units` says."""
    return Response(calculate(await json_fields(request)).to_json(), media_type=_JSON)


@router.post(
    "/compare", summary="Give one job to every material", openapi_extra=takes_fields(list_of("results", "Sheet"))
)
async def compare_materials(request: Request) -> Response:
    """`results` holds a sheet for each material but `custom`, best first. `material` is not needed."""
    sheets = await run_in_threadpool(compare, await json_fields(request))
    return Response(b'{"results":[%b]}' % b",".join(sheet.to_json() for sheet in sheets), media_type=_JSON)


@router.post(
    "/remedies", summary="Find what would fix a failing job", openapi_extra=takes_fields(schema_named("Remedies"))
)
async def remedies(request: Request) -> dict[str, Any]:
    """Each has `changes` to merge into the fields, the keys of the checks that it `clears`, and the new verdict.

    `enough` is false if the job fails, and still would after any of them.
    """
    fields = await json_fields(request)
    sheet = calculate(fields)
    found = await run_in_threadpool(find_remedies, fields, sheet)
    listed = [{key: getattr(each, key) for key in ("label", "changes", "clears", "verdict")} for each in found]
    return {"remedies": listed, "enough": are_enough(found, sheet)}


@router.get("/materials", summary="List the materials")
async def materials() -> dict[str, list[dict[str, Any]]]:
    """Each has its `key` (the value of `material`), its vendor, its shapes and the fields that it reads."""
    return {
        "materials": [
            {
                "key": material.key,
                "name": material.name,
                "vendor": material.vendor.key,
                "summary": material.summary,
                "shapes": material.shapes,
                "design_temp": material.design_temp,
                "fields": list(material.fields),
            }
            for material in MATERIALS.values()
        ]
    }
