"""Adding schedules to the site: their routes, their refusals, and their background processes."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.responses import RedirectResponse

from bushwright.service.schedules.runner import ScheduleRunner
from bushwright.service.schedules.storage import ExpiredError
from bushwright.spreadsheets.errors import ScheduleError
from bushwright.web.errors import problem
from bushwright.web.schedules import downloads, results, rows, upload
from bushwright.web.schedules.common import GoneError, UnfinishedError


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    yield
    app.state.schedules.close()


async def _refuse(request: Request, refusal: Exception) -> Response:
    if isinstance(refusal, ExpiredError):
        return upload.upload_page(request, {}, str(refusal), 404)
    if isinstance(refusal, UnfinishedError):
        return RedirectResponse(str(refusal), 303)
    if isinstance(refusal, GoneError):
        return Response(status_code=499)  # nginx's code for it. Only the log sees this.
    return problem(request, 422, str(refusal))


def add_schedules(app: FastAPI) -> None:
    """Call it after `add_designs`, whose database it shares."""
    app.state.schedules = ScheduleRunner(app.state.designs)
    router = APIRouter(lifespan=_lifespan, include_in_schema=False)
    for module in (upload, results, rows, downloads):
        router.include_router(module.router)
    app.include_router(router)
    for kind in (ExpiredError, GoneError, ScheduleError, UnfinishedError):
        app.add_exception_handler(kind, _refuse)
