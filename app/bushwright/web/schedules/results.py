"""A schedule's progress, its results, and what can be done with them."""

import re
from collections.abc import Mapping
from itertools import accumulate

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from bushwright.service.designs.keys import new_workspace_key
from bushwright.service.schedules.outcomes import STANDINGS, Standing
from bushwright.service.schedules.runner import HOURS_KEPT
from bushwright.service.schedules.tasks import PAGE_ROWS, PART_ROWS, Run
from bushwright.web.designs.access import count_save, remember_workspace, whole_number, workspace_key
from bushwright.web.rendering import page, wants_fragment
from bushwright.web.schedules.upload import attachment, runner_of, table_type

router = APIRouter(prefix="/schedules")


@router.get("/{run_id}/results")
async def results(request: Request, run_id: str) -> Response:
    """Each request calculates a little more, so the work goes on for as long as the page is open."""
    runner = runner_of(request)
    run = await runner.run(run_id)
    done = await runner.advance(run_id, run)
    context = {"run": run, "address": f"/schedules/{run_id}", "run_id": run_id, "done": done}
    if wants_fragment(request) and done == run.row_count:
        return Response(headers={"HX-Refresh": "true"})
    if done < run.row_count:
        return page(request, f"schedules/{'progress_bar' if wants_fragment(request) else 'progress'}.html", context)
    number = _numbered(request, "page", run.pages)
    tally = await runner.tally(run_id)
    context |= {
        "outcomes": await runner.page(run_id, number),
        "page": number,
        "page_rows": PAGE_ROWS,
        "part_rows": PART_ROWS,
        "tally": tally,
        "first_pages": _first_pages(tally),
        "standings": STANDINGS,
        "saved": whole_number(request.query_params.get("saved")),
        "chosen_part": whole_number(request.query_params.get("part")),
        "hours": HOURS_KEPT,
    }
    return page(request, "schedules/results.html", context)


@router.get("/{run_id}/results.{extension}")
async def results_file(request: Request, run_id: str, extension: str) -> Response:
    media_type, runner = table_type(extension), runner_of(request)
    run = await runner.run(run_id)
    if await runner.advance(run_id, run) < run.row_count:
        return RedirectResponse(f"/schedules/{run_id}/results", 303)
    return attachment(
        await runner.results_file(run_id, run, extension), media_type, f"{_stem(run)}-results.{extension}"
    )


@router.get("/{run_id}/sheets.pdf")
async def sheets(request: Request, run_id: str) -> Response:
    runner = runner_of(request)
    run = await runner.run(run_id)
    part = _numbered(request, "part", run.parts)
    name = f"{_stem(run)}-sheets{f'-{part}' if len(run.parts) > 1 else ''}.pdf"
    return attachment(await runner.pdf(run_id, run, part), "application/pdf", name)


@router.post("/{run_id}/save")
async def save(request: Request, run_id: str) -> Response:
    runner = runner_of(request)
    run = await runner.run(run_id)
    async with request.form() as form:
        part = _numbered(request, "part", run.parts, form.get("part"))
    count_save(request)
    key = workspace_key(request) or new_workspace_key()
    saved = await runner.save(run_id, part, key)
    return remember_workspace(
        request, RedirectResponse(f"/schedules/{run_id}/results?saved={saved}&part={part}", 303), key
    )


def _numbered(request: Request, name: str, among: range, posted: object = None) -> int:
    number = whole_number(posted or request.query_params.get(name, "1"))
    if number is None or number not in among:
        raise HTTPException(404, f"This schedule has no such {name}. Its last is {name} {among[-1]}.")
    return number


def _first_pages(tally: Mapping[Standing, int]) -> dict[Standing, int]:
    before = accumulate(tally.values(), initial=0)
    return {standing: rows // PAGE_ROWS + 1 for standing, rows in zip(tally, before, strict=False)}


def _stem(run: Run) -> str:
    name = run.plan.outline.name
    return "-".join(re.findall(r"[A-Za-z0-9]+", name.rpartition(".")[0] or name)).removesuffix("-results") or "schedule"
