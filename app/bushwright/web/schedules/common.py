"""What the schedule's routes share."""

import asyncio
from collections.abc import Awaitable
from typing import TypeVar

from fastapi import HTTPException, Request, Response
from starlette.requests import ClientDisconnect

from bushwright.service.schedules.runner import ScheduleRunner
from bushwright.service.schedules.storage import Run
from bushwright.spreadsheets.writing import MEDIA_TYPES
from bushwright.web.designs.access import whole_number

T = TypeVar("T")


class UnfinishedError(Exception):
    """The rows are not all calculated yet. Holds the address of the page that finishes them."""


class GoneError(ClientDisconnect):
    """Nobody is waiting for the answer any more."""


def runner_of(request: Request) -> ScheduleRunner:
    runner: ScheduleRunner = request.app.state.schedules
    return runner


def address_of(run: Run) -> str:
    return f"/schedules/{run.id}"


async def finished_run(request: Request, run_id: str) -> Run:
    runner = runner_of(request)
    run = await runner.run(run_id)
    if await runner.advance(run) < run.row_count:
        raise UnfinishedError(f"{address_of(run)}/results")
    return run


async def unless_abandoned(request: Request, work: Awaitable[T]) -> T:
    """Cancels the work if the browser goes away. The request's body must have been read."""

    async def disconnected() -> None:
        while (await request.receive())["type"] != "http.disconnect":
            pass

    working, watching = asyncio.ensure_future(work), asyncio.ensure_future(disconnected())
    try:
        await asyncio.wait((working, watching), return_when=asyncio.FIRST_COMPLETED)
        if not working.done():
            raise GoneError
        return working.result()
    finally:
        working.cancel()
        watching.cancel()


def numbered(name: str, typed: object, among: range) -> int:
    number = whole_number(typed)
    if number is None or number not in among:
        raise HTTPException(404, f"This schedule has no such {name}. Its last is {name} {among[-1]}.")
    return number


def attachment(content: bytes, media_type: str, filename: str) -> Response:
    return Response(
        content, media_type=media_type, headers={"Content-Disposition": f'attachment; filename="{filename}"'}
    )


def table_type(extension: str) -> str:
    if extension not in MEDIA_TYPES:
        raise HTTPException(404, f"There is no such kind of file. Choose one of: {', '.join(MEDIA_TYPES)}.")
    return MEDIA_TYPES[extension]
