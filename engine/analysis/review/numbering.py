"""Numbers a letter's items. On a resubmittal, each keeps the number that it had."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from ...inputs.letter_files import EarlierItem
from ...inputs.review_key import review_key
from ...runtime.findings.results import Results
from .items import Item

Progress = Literal["", "new", "still open", "resolved", "not checked"]


class Numbered(NamedTuple):
    number: int
    status: Progress
    item: Item | EarlierItem
    successors: tuple[int, ...] = ()
    """For a request that was answered, the new items on the same subjects and provisions."""
    dropped: tuple[str, ...] = ()
    """The ids that it was about, and that the input no longer has."""


def numbered(
    results: Results, items: Sequence[Item], earlier: Sequence[EarlierItem] | None
) -> list[Numbered]:
    if earlier is None:
        return [Numbered(number, "", item) for number, item in enumerate(items, 1)]
    ids = [{results.subjects.ids[row] for row in item.rows} for item in items]

    def is_akin(at: int, old: EarlierItem) -> bool:
        return not ids[at].isdisjoint(old.ids) and not set(items[at].findings).isdisjoint(old.clauses)

    def is_same_sort(at: int, old: EarlierItem) -> bool:
        sort = old.key.split()[:1]
        return sort != ["undecided"] and items[at].key.split()[:1] == sort and is_akin(at, old)

    matched: dict[int, EarlierItem] = {}
    tests: list[Callable[[int, EarlierItem], bool]] = [
        lambda at, old: items[at].key == old.key and not ids[at].isdisjoint(old.ids),
        lambda at, old: old.status != "resolved" and is_same_sort(at, old),
        lambda at, old: (
            items[at].key == old.key and old.key.startswith(("undecided", "missing", "unread", "unconfirmed"))
        ),
    ]
    for test in tests:
        for at in (at for at in range(len(items)) if at not in matched):
            if old := next((old for old in earlier if old not in matched.values() and test(at, old)), None):
                matched[at] = old
    last = max((old.number for old in earlier), default=0)
    fresh = {
        at: number
        for number, at in enumerate((at for at in range(len(items)) if at not in matched), last + 1)
    }
    numbers = fresh | {at: old.number for at, old in matched.items()}
    present = set(results.subjects.ids)

    def dropped(old: EarlierItem | None) -> tuple[str, ...]:
        if (
            not old
            or old.status == "resolved"
            or (old.status == "not checked" and present.isdisjoint(old.ids))
        ):
            return ()
        return tuple(id for id in old.ids if id not in present)

    found = [
        Numbered(numbers[at], "new" if at in fresh else "still open", item, dropped=dropped(matched.get(at)))
        for at, item in enumerate(items)
    ]
    for old in (old for old in earlier if old not in matched.values()):
        after = (at for at in numbers if is_akin(at, old) and set(items[at].clauses) & set(old.clauses))
        is_resolved = old.status == "resolved" or _was_checked(results, old)
        status: Progress = "resolved" if is_resolved else "not checked"
        if is_resolved and old.status != "resolved" and (dropped(old) or _is_in_doubt(results, old)):
            status = "still open"
        # Those that were dropped are asked about once, so that the item can close in the next round.
        left = old._replace(ids=tuple(id for id in old.ids if id in present) or old.ids)
        successors = tuple(sorted(numbers[at] for at in after))
        found.append(Numbered(old.number, status, left, successors, dropped(old)))
    return sorted(found, key=lambda each: each.number)


def _is_in_doubt(results: Results, old: EarlierItem) -> bool:
    """A correction or a request is not resolved by there being less known than before."""
    ids = set(old.ids).intersection(results.subjects.ids)
    findings = (results[id].findings.get(clause) for id in ids for clause in old.clauses)
    return not old.key.startswith("undecided") and any(f and f.status == "needs_info" for f in findings)


def _was_checked(results: Results, old: EarlierItem) -> bool:
    """Leaving a clause or a subject out of the check resolves nothing."""
    program = results.batch.program
    is_lost = bool(old.ids) and set(old.ids).isdisjoint(results.subjects.ids)
    if old.key.startswith("unread"):
        return not is_lost and (old.key != "unread drawings" or bool(results.subjects.placements))
    if old.key == "unconfirmed":
        return not is_lost and results.strict
    checked = {*program.applied, *program.exceptions}
    checked |= {each.id for id in program.findings for each in results.code.provisions[id].family()}
    checked.update(review_key(results.code).lead.listed_under)
    return checked.issuperset(old.clauses) and not is_lost
