"""The codes on offer, their text, and their citation graph."""

import hashlib
import os

from fastapi import APIRouter
from pydantic import BaseModel, Field

from ....analysis.graph import around, build_graph, with_deletions
from ....codes.loading import DEFAULT_CODE
from ..bench import Bench
from ..store.codes import Chosen, CodeChoice
from ..views.book import Book, book_of
from ..views.outline import Heading, Outline, outline_of
from ..views.searching import find_provisions

router = APIRouter(tags=["Internal: codes"])


class Workspace(BaseModel):
    key: str = Field(description="Tells one working folder from another, without naming it.")
    codes: list[CodeChoice]
    chosen: str | None = Field(description="Null until a code has been chosen in this folder.")


class Node(Heading):
    external: bool
    amended: bool
    change: str = Field(description="What an amendment did: added, replaced, amended, deleted, or nothing.")


class Edge(BaseModel):
    source: str
    target: str
    kind: str


class Neighbourhood(BaseModel):
    nodes: list[Node]
    edges: list[Edge]


@router.get("/workspace")
def get_workspace(bench: Bench) -> Workspace:
    """The codes that can be chosen."""
    key = hashlib.sha256(os.fsencode(bench.folder.root)).hexdigest()[:16]
    return Workspace(key=key, codes=bench.codes.choices(), chosen=bench.codes.chosen())


@router.put("/workspace/code", status_code=204)
def choose_code(chosen: Chosen, bench: Bench) -> None:
    """Remembers the code for this folder's new projects and pages."""
    bench.codes.choose(chosen.code)


@router.get("/outline")
def get_outline(bench: Bench, code: str = DEFAULT_CODE) -> Outline:
    """A code's provisions, and the facts and other names that it knows."""
    return outline_of(bench.codes.load(code))


@router.get("/book")
def get_book(bench: Bench, code: str = DEFAULT_CODE) -> Book:
    """The whole code as amended, with its local changes."""
    return book_of(bench.codes.load(code))


@router.get("/search")
def search_book(bench: Bench, words: str = "", code: str = DEFAULT_CODE) -> list[str]:
    """The provisions that hold every word, or a word of the trade for the same thing."""
    return find_provisions(bench.codes.load(code), words)


@router.get("/graph")
def get_graph(provision: str, bench: Bench, code: str = DEFAULT_CODE) -> Neighbourhood:
    """What a provision refers to, and what refers to it."""
    graph = with_deletions(around(build_graph(bench.codes.load(code)), provision))
    return Neighbourhood(
        nodes=[Node(id=id, **data) for id, data in graph.nodes(data=True)],
        edges=[
            Edge(source=source, target=target, kind=kind) for source, target, kind in graph.edges(keys=True)
        ],
    )
