"""Replies that a browser saves as files."""

from typing import Any
from urllib.parse import quote

from fastapi import Response

_OFFICE = "application/vnd.openxmlformats-officedocument"
_MEDIA = {
    "html": "text/html",
    "txt": "text/plain",
    "pdf": "application/pdf",
    "xlsx": f"{_OFFICE}.spreadsheetml.sheet",
    "docx": f"{_OFFICE}.wordprocessingml.document",
}
A_FILE: dict[int | str, dict[str, Any]] = {200: {"content": {media: {} for media in _MEDIA.values()}}}


def download(stem: str, format: str, content: str | bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(f'{stem}.{format}')}"}
    return Response(content, media_type=_MEDIA[format], headers=headers)
