"""The parts of a live sheet that are fetched only when they are wanted: a folded section, and the QR code."""

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import HTMLResponse

from bushwright.job.errors import JobError
from bushwright.render.qr_code import qr_svg
from bushwright.service.calculation import calculate
from bushwright.sheet.document import Sheet
from bushwright.web.downloads import unsaved_fields, unsaved_stamp
from bushwright.web.inputs import job_only
from bushwright.web.sheet_view import FOLDS, fold_html

router = APIRouter(include_in_schema=False)

_NO_CODE = '<svg xmlns="http://www.w3.org/2000/svg"/>'


@router.get("/calculators/{material}/folds/{name}")
async def fold(request: Request, name: str) -> Response:
    if name not in FOLDS:
        raise HTTPException(404, "There is no such part of a sheet.")
    return HTMLResponse(fold_html(await _sheet(request), name).encode(errors="replace"))


@router.get("/calculators/{material}/code")
async def code(request: Request) -> Response:
    link = unsaved_stamp(request, await _sheet(request)).link
    return Response((link and qr_svg(link)) or _NO_CODE, media_type="image/svg+xml")


async def _sheet(request: Request) -> Sheet:
    try:
        return calculate(job_only(await unsaved_fields(request, leaving_out=())))
    except JobError:
        raise HTTPException(422, "There is no sheet yet, because the job needs correcting.") from None
