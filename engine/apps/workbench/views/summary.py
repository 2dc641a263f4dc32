"""What a project opens on: the four groups, facts that disagree, and the requests that follow."""

from pydantic import BaseModel, Field

from ....analysis.review.items import Conflict, Items, Lacking, Undecided
from ....analysis.review.standings import STANDINGS, Standing
from ....outputs.basis import notices
from .table import Named, Table

_MOST_NAMED = 80


class Lot(BaseModel):
    text: str = Field(description="What its subjects have in common.")
    count: int
    subjects: list[Named] = Field(description="The first of them.")


class Group(BaseModel):
    standing: Standing
    heading: str
    count: int
    lots: list[Lot]


class Summary(BaseModel):
    needs: str = Field(description="What the groups are about. Empty if nothing leads in this code.")
    notices: list[str] = Field(description="On the choice of code.")
    groups: list[Group]
    contradictions: list[Lot]
    requests: list[str] = Field(description="The letter's items that the groups do not tell of.")
    presumed: list[Lot]


def summary_of(table: Table) -> Summary:
    standings, findings = table.standings, table.findings

    def lot(text: str, rows: list[int]) -> Lot:
        return Lot(text=text, count=len(rows), subjects=[table.named(row) for row in rows[:_MOST_NAMED]])

    def group(standing: Standing) -> Group:
        lots = [
            lot(findings.reason(r), rows) for r, rows in standings.groups.items() if r.standing == standing
        ]
        count = sum(each.count for each in lots)
        return Group(standing=standing, heading=findings.heading(standing), count=count, lots=lots)

    items = Items(standings).find()
    return Summary(
        needs=findings.needs if standings.leads else "",
        notices=notices(table.results),
        groups=[group(standing) for standing in STANDINGS if standings.leads],
        contradictions=[lot(findings.item(item), item.rows) for item in items if isinstance(item, Conflict)],
        requests=[
            f"{findings.item(item)} ({findings.cited(item.clauses)})".removesuffix(" ()")
            for item in items
            if not isinstance(item, Lacking | Undecided | Conflict)
        ],
        presumed=[lot(*each) for each in findings.presumed().items()],
    )
