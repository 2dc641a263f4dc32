"""The sheets of a project's drawing set: pictures of them, and where they show each subject."""

from collections import defaultdict
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Query
from fastapi.responses import Response
from pydantic import BaseModel, Field

from ....inputs.pdf.documents import page_sizes, render_page
from ....runtime.findings.results import Results
from ....runtime.findings.status import STATUSES, Status
from ....runtime.subjects import Spot
from ..bench import Bench, Workbench
from ..refusals import NotFound

router = APIRouter(prefix="/projects/{id}/sheets", tags=["Internal: projects"])

_Side = Annotated[float, Query(allow_inf_nan=False)]


class Sheet(BaseModel):
    name: str
    width: float
    height: float


class Place(BaseModel):
    page: int = Field(description="From 1.")
    box: tuple[float, float, float, float] = Field(description="Left, top, right and bottom, in points.")
    is_row: bool = Field(description="Of a schedule. Otherwise it is a tag.")
    mark: str
    rows: list[int] = Field(description="The positions of the subjects that it stands for, the worst first.")
    verdict: Status


class DrawingSet(BaseModel):
    sheets: list[Sheet]
    places: list[Place]


@router.get("")
def get_sheets(id: str, bench: Bench) -> DrawingSet:
    """Every page, with the schedule rows and tags that are on them."""
    results, file = _drawing_set(bench, id)
    found: dict[tuple[Spot, bool], list[int]] = defaultdict(list)
    for row, placement in results.subjects.placements.items():
        for spot in (placement.row, *placement.tags) if placement.file == file else ():
            found[spot, spot is placement.row].append(row)
    worst_first = ("violates", "needs_info", "needs_review", "complies")
    verdicts = [STATUSES[at] for at in results.batch.verdicts.tolist()]
    places = []
    for (spot, is_row), rows in found.items():
        rows.sort(key=lambda row: worst_first.index(verdicts[row]))
        mark, verdict = results.subjects.mark(rows[0]), verdicts[rows[0]]
        places.append(
            Place(page=spot.page, box=spot.box, is_row=is_row, mark=mark, rows=rows, verdict=verdict)
        )
    names = {spot.page: spot.sheet for spot, _ in found}
    sheets = [
        Sheet(name=names.get(page, f"page {page}"), width=width, height=height)
        for page, (width, height) in enumerate(page_sizes(Path(file)), 1)
    ]
    return DrawingSet(sheets=sheets, places=places)


@router.get("/{page}.png", response_class=Response, responses={200: {"content": {"image/png": {}}}})
def get_picture(
    id: str, page: int, left: _Side, top: _Side, right: _Side, bottom: _Side, scale: _Side, bench: Bench
) -> Response:
    """A box on a page, at so many pixels to the point."""
    picture = render_page(Path(_drawing_set(bench, id)[1]), page, scale, (left, top, right, bottom))
    return Response(picture, media_type="image/png", headers={"Cache-Control": "private, max-age=3600"})


def _drawing_set(bench: Workbench, id: str) -> tuple[Results, str]:
    results = bench.reviews.table(bench.projects.read(id)).results
    for placement in results.subjects.placements.values():
        return results, placement.file
    raise NotFound("The project has no drawing set.")
