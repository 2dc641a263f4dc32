"""Requests that are turned down, and the one shape that every error has."""

from typing import ClassVar

from pydantic import BaseModel, Field
from starlette.responses import Response

from ...base.errors import MuntinError


class Refusal(MuntinError):
    status: ClassVar[int] = 400


class Forbidden(Refusal):
    status = 403


class NotFound(Refusal):
    status = 404


class Conflict(Refusal):
    status = 409


class TooLarge(Refusal):
    status = 413


class Unavailable(Refusal):
    status = 503


class Error(BaseModel):
    error: str = Field(description="The cause and the cure, fit to show to a user.")


def error_response(status: int, message: str) -> Response:
    body = Error(error=message.encode("utf-8", "replace").decode()).model_dump_json()
    return Response(body, status, media_type="application/json")
