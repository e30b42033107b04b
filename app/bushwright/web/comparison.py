"""The page that gives one job to every material."""

from collections.abc import Mapping
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse

from bushwright.job.entry import read_entry
from bushwright.job.errors import JobError
from bushwright.job.fields import COMMON
from bushwright.methods.registry import ALL_FIELDS
from bushwright.quantities.limits import REFERENCE_TEMP
from bushwright.render.content.comparison import comparison_chart, comparison_row
from bushwright.service.comparison import COMPARED, compare
from bushwright.sheet.verdict import VERDICTS
from bushwright.web.inputs import job_only, keeping_units, sent_fields, without_own_figures
from bushwright.web.job_form import JobForm, rewritten
from bushwright.web.links import is_temporary, query_of
from bushwright.web.rendering import page, wants_fragment

router = APIRouter(include_in_schema=False)

_VENDORS = {material.vendor.key: material.vendor.name for material in COMPARED}
_FILTERS = ("_vendor", "_verdict")
_ALWAYS_SHOWN = ("required_life",)


@router.api_route("/compare", methods=["GET", "POST"])
async def comparison(request: Request) -> Response:
    sent = await sent_fields(request)
    fields, left_behind = without_own_figures(keeping_units(sent))
    if (
        "_units" in sent
        and not (wants_fragment(request) or left_behind)
        and not is_temporary(query := query_of(fields))
    ):
        return RedirectResponse(f"/compare{query}", 303)
    context = await run_in_threadpool(_compared, fields)
    context["left_behind"] = left_behind
    template = "compare/live.html" if wants_fragment(request) else "compare/page.html"
    return page(request, template, context | {"rewritten": rewritten(sent, fields)}, context["form"].status_code)


def _compared(fields: Mapping[str, str]) -> dict[str, Any]:
    job = job_only(fields)
    shown = COMMON | {name: field for name, field in ALL_FIELDS.items() if name in job or name in _ALWAYS_SHOWN}
    form = JobForm("/compare", fields, shown, read_entry(job, shown, REFERENCE_TEMP))
    try:
        sheets = compare(job)
    except JobError as bad:
        sheets = []
        form.entry.errors[:] = bad.errors
    vendor, verdict = (fields.get(name) for name in _FILTERS)
    kept = [sheet for sheet in sheets if vendor in (None, sheet.vendor) and verdict in (None, sheet.verdict)]
    return {
        "form": form,
        "feedback": form.feedback(),
        "vendors": _VENDORS,
        "verdicts": {each: each.capitalize() for each in VERDICTS},
        "counts": {each: sum(sheet.verdict == each for sheet in sheets) for each in VERDICTS},
        "total": len(sheets),
        "inputs": [sheets[0].inputs[name] for name in sheets[0].inputs if name in job] if sheets else [],
        "rows": [comparison_row(sheet) for sheet in kept],
        "chart": comparison_chart(kept),
        "query": query_of({name: text for name, text in fields.items() if name not in _FILTERS}),
    }
