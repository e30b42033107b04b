"""Downloading the custom form's data sheet as a material file."""

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool

from bushwright.job.errors import JobError
from bushwright.methods.registry import ALL_FIELDS
from bushwright.service.material_file import material_file
from bushwright.web.calculator import calculator_page
from bushwright.web.inputs import form_fields

router = APIRouter(include_in_schema=False)


@router.get("/calculators/custom/material-file")
async def download(request: Request) -> Response:
    fields = await form_fields(request) | {"material": "custom"}
    try:
        file = material_file(fields)
    except JobError as bad:
        first = bad.errors[0]
        label = ALL_FIELDS[first.field].label if first.field in ALL_FIELDS else "Name of the material"
        problem = f"There is no file yet. {label}: {first.message}"
        return await run_in_threadpool(calculator_page, request, fields, problem, 422)
    headers = {"Content-Disposition": f'attachment; filename="{file.filename}"'}
    return Response(file.text, headers=headers, media_type="application/toml; charset=utf-8")
