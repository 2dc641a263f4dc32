"""What every request passes through: only this computer's own pages and programs are served."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ...inputs import limits
from .refusals import error_response

_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?", re.IGNORECASE)
_UPLOAD = re.compile(r"/api/projects(/[^/]+/(inputs|legend))?")
"""These routes apply the limit of the kind of file that they are sent."""

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if reason := _why_foreign(Headers(scope=scope), scope["path"]):
            return await error_response(403, reason)(scope, receive, send_with_headers)
        if not _UPLOAD.fullmatch(scope["path"]):
            receive = _limited(receive, limits.JSON_BYTES)
        await self.app(scope, receive, send_with_headers)


def _why_foreign(headers: Headers, path: str) -> str:
    hosts = headers.getlist("host")
    if len(hosts) != 1 or not _OWN_HOST.fullmatch(hosts[0]):
        return "The workbench answers only at 127.0.0.1 or localhost. Use the address that it printed."
    # A link from elsewhere may open the first page. Browsers send no Origin with an image or a script.
    embedded = headers.get("sec-fetch-site") in ("cross-site", "same-site") and path != "/"
    if embedded or any(
        origin.lower() != f"http://{hosts[0].lower()}" for origin in headers.getlist("origin")
    ):
        return "The workbench takes no requests from pages of other sites."
    return ""


def _limited(receive: Receive, most_bytes: int) -> Receive:
    received = 0

    async def counting() -> Message:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        if received > most_bytes:
            limit = most_bytes // limits.MEGABYTE
            raise HTTPException(413, f"The request is larger than {limit:,} MB. Send it in parts.")
        return message

    return counting
