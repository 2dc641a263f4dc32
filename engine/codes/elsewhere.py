"""Help for a number that is no provision's here, but is one in another edition."""

import re
from collections.abc import Callable
from pathlib import Path

from ..base.messages import listed
from ..language.code import Code
from ..language.parsing.rule_files import read_rule_text, rule_files
from ..language.syntax.moves import follow
from .catalogue import whole_codes

_NUMBER = re.compile(
    r"(?:table )?([a-z]?\d{3,})(?:\.\d+)*(?:\(\d+\))?(?: (?:item|exception|rule)(?: \w+)?)*$"
)


def number_elsewhere(code: Code, written: str, load_code: Callable[[str], Code]) -> str:
    """Sentences that give this code's number for the same provision. Empty if no edition has that one."""
    if not (match := _NUMBER.search(" ".join(written.lower().replace(",", " ").split()))):
        return ""
    id = re.sub(r"^table|\b[a-z](?=\d)", lambda start: start[0].capitalize(), match[0])
    if (now := follow(id, code.source.moves)) != id and _has(code, now):
        return f"It is numbered {now} in {code.id}."
    if deleters := [change.amendment.title for key, change in code.source.history if key == id]:
        return f"{deleters[-1]} deleted it."
    own = {edition.id for edition in code.source.editions[-1:]}
    # One number may mean two things, so each edition that gives another answer has its say.
    answers: dict[str, str] = {}
    for other, folder in whole_codes().items():
        if other not in own and code.source.vocabulary and _mentions(folder, id, match[1].upper()):
            meaning, answer = _meaning(code, id, load_code(other))
            if meaning:
                answers.setdefault(answer, meaning)
    return " ".join(f"{meaning} {answer}" for answer, meaning in answers.items())


def _meaning(code: Code, id: str, other: Code) -> tuple[str, str]:
    """What the number is in the other code, and where this one has that."""
    provision, nothing = other.provisions.get(id), f"{code.id} has nothing on that."
    inside = [p for key, p in other.provisions.items() if not p.parent and key.startswith(f"{id}.")]
    if provision and ("." in id or not inside):
        here = list(dict.fromkeys(p.id for topic in provision.topics for p in code.on_topic(topic)))
        answer = f"In {code.id} that is {listed(here)}." if here else nothing
        return f"{id} is the number of “{provision.title}” in {other.id}.", answer
    found = (p.id.split(".")[0] for each in inside for topic in each.topics for p in code.on_topic(topic))
    sections = sorted(set(found))
    answer = f"In {code.id}, see {listed(sections)}." if sections else nothing
    return f"{id} is a section of {other.id}." * bool(inside), answer


def _has(code: Code, id: str) -> bool:
    return bool(id) and any(key == id or key.startswith(f"{id}.") for key in code.provisions)


def _mentions(folder: Path, id: str, section: str) -> bool:
    """Whether a code may have the number. Loading each in turn would take seconds the first time."""
    clause = re.escape(id.removeprefix("Table ").split()[0])
    pattern = re.compile(rf"(?m)^(add +)?(clause|table) +{clause}(?!\d)|^renumber .* as (Table )?{section}")
    return any(pattern.search(read_rule_text(path)) for path in rule_files(folder.glob("*")))
