"""Facts, values, groups and lookups that no rule reads."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ...base.errors import Place, Problem, did_you_mean
from ...base.messages import listed
from ...codes.catalogue import shipped_amendments
from ...language.code import Code
from ...language.syntax import tree as t
from ...network.index import Index
from ..graph.mentions import Mention, behind, mentions, own_lines
from .faults import Fault

_MOST_APART = 3
"""Deleting a section idles many facts, and a warning for each would bury the rest."""


def unused_names(code: Code) -> Iterator[Fault]:
    """No code reads all of the shared vocabulary, so that is a fault only if a user's amendment idled it."""
    shared = {block.place.file for block in code.source.blocks if code.source.shares(block)}
    idled: dict[str, list[Fault]] = defaultdict(list)
    for fault in _unused_names(code):
        since = fault.problem.message.partition(" since ")[2]
        if since and fault.check == "unused-fact":
            idled[since.rpartition(" changed ")[0]].append(fault)
        elif since or fault.problem.place.file not in shared:
            yield fault
    for amendment, faults in idled.items():
        if len(faults) <= _MOST_APART:
            yield from faults
            continue
        names = listed([f"`{fault.problem.message.split('`')[1]}`" for fault in faults])
        help = "It is harmless, and schedules can still give them. Or write `delete fact NAME` for each."
        problem = Problem(
            f"Since {amendment}, no rule uses the facts {names}.", faults[0].problem.place, help
        )
        yield Fault("warning", "unused-fact", problem)


def _unused_names(code: Code) -> Iterator[Fault]:
    index, top = code.kept(Index), t.Block(body=code.source.blocks)
    used = _used(index, top)
    for name, fact in code.facts.items():
        if Mention("name", name) not in used:
            yield _unused(code, "fact", name, fact.place)
    for name, value in code.derived.items():
        # A footnote's name has spaces, and a footnote may be there only to be read.
        if Mention("name", name) not in used and " " not in name:
            read = [each.id for each in used if each.id in code.derived]
            yield _unused(
                code, "value", name, value.place, did_you_mean(name, read) if name in index.givers else ""
            )
    for group in top.lines(t.Group):
        if Mention("group", group.name) not in used:
            yield _unused(code, "group", group.name, group.place)
    for lookup in top.lines(t.Lookup):
        if Mention("lookup", lookup.name) not in used:
            yield _unused(code, "lookup", lookup.name, lookup.place)


def _used(index: Index, top: t.Block) -> set[Mention]:
    """All that a provision reads, directly or not. A value that is declared and given is a result."""
    code = index.code
    lines = [
        line for p in code.provisions.values() for line in own_lines(p) if not isinstance(line, t.Define)
    ]
    lines += [line for part in code.parts for line in part.lines(t.When)]
    results = [
        declared.name
        for declared in top.lines(t.Declaration)
        if declared.role == "value"
        and (index.givers.get(declared.name) or code.derived[declared.name].heading)
    ]
    pending = [*mentions(code, lines), *(Mention("name", name) for name in results)]
    # `always` decides nothing, so it keeps no fact in use, but a group that it names cannot be deleted.
    pending += [each for each in mentions(code, code.constraints) if each.sort != "name"]
    used = set()
    for mention in pending:
        if mention not in used and mention.sort == "name":
            name = mention.id
            after = code.facts[name].asked_after if name in code.facts else ()
            twins = [substitutes[name] for substitutes in index.substitutes if name in substitutes]
            pending += [*behind(index, name), *(Mention("name", other) for other in (*after, *twins))]
        used.add(mention)
    return used


def _unused(code: Code, what: str, name: str, place: Place, hint: str = "") -> Fault:
    message, help = f"No rule uses the {what} `{name}`.", f"{hint} Use it in a rule, or delete it.".strip()
    word = re.compile(rf"\b{re.escape(name)}\b")
    shipped = shipped_amendments()
    for key, change in code.source.history:
        if change.amendment.id in shipped:
            continue
        if word.search(re.sub(r'"[^"]*"', "", change.before)) and not key.endswith(f" {name}"):
            message = f"No rule uses the {what} `{name}` since {change.amendment.title} changed {key}."
            if what == "fact":
                help = f"It is harmless, and schedules can still give it. Or write `delete fact {name}`."
    return Fault("warning", f"unused-{what}", Problem(message, place, help))
