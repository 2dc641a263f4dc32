"""Puts the routes, the pages and the guards together."""

import mimetypes
from importlib import metadata
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, RedirectResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from ...base.errors import MuntinError
from .bench import Workbench
from .guards import Guard
from .refusals import Error, Refusal, error_response
from .routes import adopting, amending, answering, checking, documents, projects, reading, sheets, subjects

STATIC = Path(__file__).parent / "static"

_DESCRIPTION = """Checks subjects against a building code, and explains every verdict.
The routes tagged Stable keep working in every later release, and store nothing.
The others serve the workbench's own pages, and may change.
Values are text as a user would type it, with units. Every error is `{"error": "..."}`."""


def create_app(root: Path) -> FastAPI:
    # The documentation pages that come with FastAPI load their scripts from the internet.
    app = FastAPI(
        title="Muntin",
        version=metadata.version("muntin"),
        description=_DESCRIPTION,
        docs_url=None,
        redoc_url=None,
        responses={"4XX": {"model": Error, "description": "The request was refused."}},
        generate_unique_id_function=lambda route: route.name,
    )
    bench = app.state.bench = Workbench(root)
    for module in (checking, reading, projects, answering, documents, subjects, sheets, amending, adopting):
        app.include_router(module.router, prefix="/api")

    @app.get("/", include_in_schema=False)
    async def first_page() -> FileResponse:
        return FileResponse(STATIC / "index.html")

    @app.get("/docs", include_in_schema=False)
    async def api_page() -> RedirectResponse:
        return RedirectResponse("/#/api")

    async def explain(request: Request, error: Exception) -> Response:
        status, message = _status_and_message(error)
        return error_response(status, bench.folder.without_root(message))

    expected = (MuntinError, OSError, UnicodeError, HTTPException, RequestValidationError, ClientDisconnect)
    for kind in (*expected, Exception):
        app.add_exception_handler(kind, explain)
    # Windows takes media types from its registry, where this one is often wrong.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/static", StaticFiles(directory=STATIC))
    app.add_middleware(Guard)
    return app


def _status_and_message(error: Exception) -> tuple[int, str]:
    match error:
        case MuntinError():
            return error.status if isinstance(error, Refusal) else 400, str(error)
        case HTTPException():
            return error.status_code, error.detail
        case RequestValidationError():
            faults = (f"{'.'.join(map(str, e['loc']))}: {e['msg']}." for e in error.errors()[:5])
            return 422, " ".join(faults)
        case OSError():
            return 400, f"{error.filename or 'A file'} cannot be read or written: {error.strerror}."
        case UnicodeError():
            return 400, "The request holds something that is not text. Send UTF-8."
        case ClientDisconnect():
            return 400, "The request was cut off."
    return 500, "Muntin has a fault of its own. The terminal that runs the workbench shows it."
