"""The Save button of a shaft on two bearings. Whatever stops a save, the form comes back with all that was typed."""

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse

from bushwright.job.errors import JobError
from bushwright.service.shafts.design import design_pair
from bushwright.service.shafts.naming import with_project
from bushwright.service.shafts.reading import EVERY_FIELD
from bushwright.web.designs.access import count_save, designs_of, remember_workspace
from bushwright.web.designs.errors import REFUSALS, status_of, with_advice
from bushwright.web.designs.not_saved import explain_refusal
from bushwright.web.designs.once import form_retry, own_or_first_key
from bushwright.web.inputs import job_only, keeping_units, sent_fields
from bushwright.web.links import query_of
from bushwright.web.shafts import shafts_page

router = APIRouter(include_in_schema=False)


@router.post("/shafts/save")
async def save_both(request: Request) -> Response:
    return await run_in_threadpool(_save_both, request, keeping_units(await sent_fields(request), EVERY_FIELD))


def _save_both(request: Request, fields: dict[str, str]) -> Response:
    try:
        pair, retry = design_pair(job_only(fields)), form_retry(request, fields)
        count_save(request)
        key = own_or_first_key(request, retry)
        pair = with_project(pair, designs_of(request), key)
        designs_of(request).save_together(pair.bearings, key, retry)
    except JobError:
        return shafts_page(request, fields, "Not saved yet, because the job needs correcting.", 422)
    except REFUSALS as refusal:
        _, message = explain_refusal(request, refusal, fields)
        return with_advice(shafts_page(request, fields, message, status_of(refusal)), refusal)
    listed = query_of({"q": pair.typed["project"], "done": "saved_both"})
    return remember_workspace(request, RedirectResponse(f"/designs{listed}", 303), key)
