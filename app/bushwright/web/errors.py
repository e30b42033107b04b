"""What a program, or a person, is told when a request goes wrong."""

from http import HTTPStatus

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from bushwright.job.errors import FieldError, JobError
from bushwright.web.rendering import page

_PLAIN_WORDS = {
    404: "There is nothing at this address.",
    405: "This address does not take that kind of request.",
    500: "Something went wrong in Bushwright. Nothing was saved or changed.",
}


def handle_errors(app: FastAPI) -> None:
    @app.exception_handler(JobError)
    async def bad_job(request: Request, bad: JobError) -> Response:
        if is_a_program(request):
            return JSONResponse({"errors": [error.as_json() for error in bad.errors]}, 422)
        return problem(request, 422, str(bad))

    @app.exception_handler(RequestValidationError)
    async def bad_parameter(request: Request, bad: RequestValidationError) -> Response:
        return await bad_job(request, JobError(FieldError(str(each["loc"][-1]), each["msg"]) for each in bad.errors()))

    @app.exception_handler(HTTPException)
    async def refused(request: Request, refusal: HTTPException) -> Response:
        status = refusal.status_code
        is_stock_phrase = refusal.detail == HTTPStatus(status).phrase
        response = problem(
            request, status, _PLAIN_WORDS.get(status, refusal.detail) if is_stock_phrase else refusal.detail
        )
        response.headers.update(refusal.headers or {})
        return response

    @app.exception_handler(ClientDisconnect)
    async def abandoned(request: Request, _: ClientDisconnect) -> Response:
        # A live form drops its request whenever a newer one starts.
        return Response(status_code=400)

    @app.exception_handler(Exception)
    async def fault(request: Request, _: Exception) -> Response:
        return problem(request, 500, _PLAIN_WORDS[500])


def problem(request: Request, status: int, message: str) -> Response:
    if is_a_program(request):
        return JSONResponse({"errors": [{"field": "", "message": message}]}, status)
    return page(
        request, "error.html", {"status": status, "phrase": HTTPStatus(status).phrase, "message": message}, status
    )


def is_a_program(request: Request) -> bool:
    path: str = request.scope["path"]
    return path.startswith("/api/") or path.endswith(".json")
