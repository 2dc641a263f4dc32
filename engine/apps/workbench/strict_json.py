"""Refuses the JSON that Python's reader would take in a sense that its sender cannot have meant."""

import json
from collections import Counter
from typing import NoReturn

from fastapi import Request
from fastapi.concurrency import run_in_threadpool

from .refusals import Refusal


async def require_strict_json(request: Request) -> None:
    if "json" not in request.headers.get("content-type", "").lower():
        raise Refusal("Send JSON, with the header `Content-Type: application/json`.")
    await run_in_threadpool(_check, await request.body())


def _check(body: bytes) -> None:
    try:
        document = json.loads(body, object_pairs_hook=_each_key_once, parse_constant=_no_constant)
    except (ValueError, RecursionError):
        raise Refusal("The request's body cannot be read as JSON.") from None
    # Half of a surrogate pair could not be written back. This raises UnicodeError.
    json.dumps(document, ensure_ascii=False).encode()


def _each_key_once(pairs: list[tuple[str, object]]) -> dict[str, object]:
    if len(mapping := dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise Refusal(f"The key `{key[:100]}` is given twice in one object. Give it once.")
    return mapping


def _no_constant(name: str) -> NoReturn:
    raise Refusal(f"`{name}` is not a number. For what is not known, send null.")
