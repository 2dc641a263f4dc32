"""Looks up a provision, fact or value, with its text and the amendments behind it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..base.errors import UsageError
from ..codes.amending.draft import excepted_by_name, key_of, own_lines, units_of
from ..codes.amending.users import needs
from ..language.code import Code
from ..language.syntax import tree as t
from ..language.syntax.ids import is_under
from ..language.syntax.layout import block_text, line_text

History = tuple[tuple[str, t.Change], ...]


@dataclass(frozen=True)
class Entry:
    id: str
    kind: str
    """`clause`, `item`, `rule`, `exception`, `table`, `fact`, `value`, `group`, `choice`, `lookup`,
    `reading`, `contents` or `deleted`."""
    citation: str
    title: str
    text: str
    """The rule text as it stands. Empty for what is deleted."""
    changes: History = ()
    given_by: tuple[str, ...] = ()
    used_by: tuple[str, ...] = ()
    excepted_by: tuple[str, ...] = ()
    """The exceptions to it that stand elsewhere."""
    readings: tuple[t.Reading, ...] = ()


def look_up(code: Code, written: str) -> Entry:
    """What a user means by `Section 2406.3, Item 7`, `sill height` or `2406`. With no words, the contents."""
    words = " ".join(written.lower().replace(",", " ").replace("§", " ").split())
    if not words:
        return _contents(code, "")
    names = _names(code)
    for name in (written, *(words.removeprefix(f"{form} ") for form in ("fact", "value", "define"))):
        if found := names.get(name) or names.get(name.replace(" ", "_")):
            return _named(code, found)
    if words.startswith("reading ") and (reading := code.readings.get(words.split()[1])):
        return Entry(words, "reading", words, reading.title, block_text(reading))
    ids = [*code.provisions, *(key for key, _ in code.source.history)]
    for id in sorted(ids, key=len, reverse=True):
        prefix = f" {words}".removesuffix(f" {id.lower()}")
        if prefix != f" {words}" and not prefix.endswith((" item", " exception", " table")):
            if any(word in code.provisions and "." in word for word in prefix.split()):
                raise UsageError(f"`{written}` names more than one provision. Give one at a time.")
            return _provision(code, code.provisions[id]) if id in code.provisions else _deleted(code, id)
    for outside in code.outside:
        if str(outside.reference).lower() == words.removeprefix("section "):
            raise UsageError(
                f"{outside.reference} ({outside.title}) is cited by {code.id}, but is not in it."
            )
    for key, _ in code.source.history:
        if key[0].islower() and key.partition(" ")[2] == words:
            return _deleted(code, key)
    section = words.split()[-1].removesuffix(".0")
    if words.split()[-2:-1] not in (["item"], ["exception"], ["table"]) and _clauses(code, section):
        return _contents(code, section)
    hint = code.hint(written, names, "`muntin show` lists the clauses.")
    raise UsageError(f"{code.id} has no provision, fact or value `{written}`. {hint}")


def _names(code: Code) -> dict[str, str]:
    names = {word.lower(): fact.name for fact in code.facts.values() for word in (*fact.synonyms, fact.label)}
    for block in code.source.blocks:
        if isinstance(block, t.Group | t.ChoiceList | t.Lookup):
            names[block.name] = names[key_of(block).lower()] = block.name
    names |= {name.lower(): name for name in (*code.derived, *code.facts) if " " not in name}
    return names | {name: name for name in (*code.derived, *code.facts) if " " not in name}


def _provision(code: Code, provision: t.Provision) -> Entry:
    id, family = provision.id, list(provision.family())
    inside = {member.id for member in family}
    around = {other for other in code.provisions if id.startswith(other + " ") and not provision.is_exception}
    excepted_by = [
        other.id
        for other in code.provisions.values()
        if other.id not in inside and other.is_exception and (inside | around).intersection(_excepted(other))
    ]
    return Entry(
        id,
        provision.kind,
        code.cite(id),
        provision.title,
        block_text(provision),
        _within(code, id),
        excepted_by=tuple(excepted_by),
        readings=_readings(code, family),
    )


def _excepted(exception: t.Provision) -> list[str]:
    return excepted_by_name(exception) or [exception.parent]


def _named(code: Code, name: str) -> Entry:
    units = list(units_of(code.source.blocks))
    blocks = [unit for unit in units if not isinstance(unit, t.Provision) and _is_about(key_of(unit), name)]
    givers = [(unit, line) for unit in code.provisions.values() for line in _lines_giving(unit, name)]
    texts = [*map(block_text, blocks), *(f"{line_text(line)}  # in {unit.id}" for unit, line in givers)]
    is_value = name in code.facts or name in code.derived
    kind = "fact" if name in code.facts else "value" if is_value else key_of(blocks[0]).split()[0]
    given_by = tuple(dict.fromkeys(unit.id for unit, _ in givers))
    history = code.source.history
    return Entry(
        name,
        kind,
        name,
        code.label(name) if is_value else "",
        "\n".join(texts),
        tuple((key, change) for key, change in history if _is_about(key, name) or key in given_by),
        given_by,
        tuple(key_of(unit) for unit in units if key_of(unit) and name in needs(unit)),
        readings=_readings(code, [block for block in blocks if isinstance(block, t.Block)]),
    )


def _is_about(key: str, name: str) -> bool:
    return key[:1].islower() and key.partition(" ")[2] == name


def _lines_giving(provision: t.Provision, name: str) -> Iterator[t.Then | t.Let | t.Define | t.Gives]:
    for line in own_lines(provision):
        if isinstance(line, t.Then | t.Let | t.Define | t.Gives) and line.name == name:
            yield line


def _deleted(code: Code, key: str) -> Entry:
    return Entry(key, "deleted", key, "deleted", "", tuple(c for c in code.source.history if c[0] == key))


def _contents(code: Code, section: str) -> Entry:
    rows = [f"{code.cite(clause.id)}  {clause.title}" for clause in _clauses(code, section)]
    changes = [
        c for c in code.source.history if not section or c[0].removeprefix("Table ").startswith(section)
    ]
    return Entry(
        section or code.id, "contents", section or code.id, code.title, "\n".join(rows), tuple(changes)
    )


def _clauses(code: Code, section: str) -> list[t.Provision]:
    clauses = (clause for clause in code.provisions.values() if not clause.parent)
    return [clause for clause in clauses if not section or is_under(clause.number, section)]


def _within(code: Code, id: str) -> History:
    return tuple(entry for entry in code.source.history if f"{entry[0]} ".startswith(f"{id} "))


def _readings(code: Code, blocks: Iterable[t.Block]) -> tuple[t.Reading, ...]:
    numbers = (number for block in blocks for line in block.lines(t.Follows) for number in line.readings)
    return tuple(code.readings[number] for number in dict.fromkeys(numbers))
