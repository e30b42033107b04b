"""Accept or reject, for the sizes measured on a part."""

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool

from bushwright.job.errors import JobError
from bushwright.render.content.sheet import title_of
from bushwright.render.stamp import Stamp
from bushwright.service.calculation import calculate
from bushwright.sheet.document import Sheet
from bushwright.sheet.inspection import FIELDS, inspect
from bushwright.web.calculator import calculator_page
from bushwright.web.downloads import unsaved_fields, unsaved_stamp
from bushwright.web.inputs import job_only, sent_fields
from bushwright.web.links import query_of
from bushwright.web.rendering import page, wants_fragment

router = APIRouter(include_in_schema=False)


@router.api_route("/calculators/{material}/inspect", methods=["GET", "POST"])
async def inspect_unsaved(request: Request) -> Response:
    """The address carries the job, and the form carries what was measured."""
    fields = await unsaved_fields(request, leaving_out=FIELDS)
    try:
        sheet = calculate(job_only(fields))
    except JobError:
        problem = "There is nothing to inspect yet, because the job needs correcting."
        return await run_in_threadpool(calculator_page, request, fields, problem, 422)
    return await inspection_response(request, sheet, unsaved_stamp(request, sheet))


async def inspection_response(request: Request, sheet: Sheet, stamp: Stamp) -> Response:
    """Judges against `sheet` as it stands, so a saved revision is never recalculated."""
    measured = await sent_fields(request)
    result = inspect(sheet, measured)
    status_code = 422 if result.overall and result.overall.outcome == "error" else 200
    context = {"sheet": sheet, "measured": measured, "result": result}
    if wants_fragment(request):
        return page(request, "sheet/inspection_live.html", context, status_code)
    job = {name: text for name, text in request.query_params.items() if name not in FIELDS}
    context |= {"title": title_of(sheet), "stamp": stamp, "inspect_url": request.url.path + query_of(job)}
    return page(request, "sheet/inspection_page.html", context, status_code)
