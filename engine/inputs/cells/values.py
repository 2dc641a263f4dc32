"""Reads one cell as the value of one fact."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache

from ...base.errors import MuntinError, nearest
from ...base.kinds import NONE, Choice
from ...base.messages import quoted
from ...base.units import NUMBER, QuantityError, Unit, describe_dimension, parse_quantity, reporting_unit
from ...base.units.dates import HOW_TO_WRITE, typed_day
from ...base.units.dimensions import ANGLE, DATE, UNITS
from ...base.units.reading import improper_fraction, plain_typography
from ...language.code import Code, Fact
from ...runtime.subjects import BLANK, Entry

UNSAVED_FORMULA = "(a formula with no saved result)"
UNSAVED_CAUSE = "its formula has no saved result. Open the workbook in a spreadsheet, and save it."

LEFT_OPEN = Entry(None, unreadable=True, source="the wording leaves it open")
"""It is no bad cell, and another column or `--set` may settle it. But nothing is presumed in its place."""
TO_BE_SETTLED = "(still open)"
"""How an answer workbook carries such a fact to the next round."""

_BARE_NUMBER = re.compile(r"[^A-Za-z'\"′″’”:°%]+")
_BLANKS = frozenset({"", "n/a", "n.a.", "n.a", "na", "?", "tbd", "t.b.d.", "unknown"})
_DASHES = "-‐‑‒–—― "
TRUTHS = {
    **dict.fromkeys(("yes", "y", "true", "t", "1", "x", "✓", "✔", "☑", "☒", "●", "•", "■"), True),
    **dict.fromkeys(("no", "n", "false", "f", "0", "☐"), False),
}
_BETWEEN_MEMBERS = re.compile(r"[,;/+&|\n]|\band\b", re.IGNORECASE)
_DENIAL = re.compile(r"\W*(?:no|un)", re.IGNORECASE)
_BETWEEN_WORDS = re.compile(r"[\W_]+")


class CellError(MuntinError):
    """The text is no value of the fact. The message gives cause and cure, and the caller adds the place."""


class NoUnitError(CellError):
    def __init__(self, fact: Fact, text: str, usual: list[str] | None = None) -> None:
        # With one example, whoever copied it might turn millimetres into inches.
        self.usual = usual or _usual_units(fact)
        self.fact, self.text = fact, text
        examples = " or ".join(f"`{text} {unit}`" for unit in self.usual)
        if fact.kind.dimension == ANGLE and "/" in text:
            examples = f"`2 {self.usual[0]}` (a pitch is written `{text.replace('/', ':')}`)"
        super().__init__(
            f"{quoted(text)} has no unit. Write one after the number, as in {examples}, "
            f"or in the header, as in `{fact.name} ({self.usual[0]})`."
        )


def squeezed(text: str) -> str:
    """Letters and digits alone, in lower case, so that `Sill Hei ght` matches `sill_height`."""
    return _BETWEEN_WORDS.sub("", unicodedata.normalize("NFKC", text)).casefold()


def is_blank(text: str) -> bool:
    return text.strip().strip(_DASHES).lower() in _BLANKS


def denial(entry: Entry) -> str:
    """The text of a blank entry that rules one value out, as a `no` under `Tempered` does."""
    return f"not {entry.value}"


def as_text(value: object) -> str:
    """A value from Python, JSON or a workbook, as a user would have typed it."""
    if isinstance(value, str):
        return value
    if value is None or (isinstance(value, float) and value != value):
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        # Fifteen figures are all that a spreadsheet shows; the rest are binary noise.
        return f"{value:.15g}"
    if isinstance(value, set | frozenset):
        value = sorted(value, key=str)
    if isinstance(value, list | tuple):
        return ", ".join(map(as_text, value)) if value else NONE
    return str(value)


def read_value(fact: Fact, text: str, unit: Unit | None = None, *, decimal_mark: str = "") -> Entry:
    """The entry for `text`. A bare number takes `unit`, which is that of its column's header."""
    text = text.strip()
    if is_blank(text):
        return BLANK
    if text == TO_BE_SETTLED:
        return LEFT_OPEN
    if text == UNSAVED_FORMULA:
        raise CellError(UNSAVED_CAUSE)
    kind = fact.kind
    if text.lower() == NONE and kind.may_be_none and kind.family != "set":
        return Entry(NONE, text)
    if kind.dimension == DATE:
        return _date(fact, text)
    if kind.family == "number":
        return _quantity(fact, text, unit, decimal_mark)
    if kind.family == "truth":
        return Entry(read_truth(text), text)
    if kind.family == "choice":
        return Entry(_member(fact, text), text)
    return Entry(_members(fact, text), text)


def read_values(code: Code, texts: Mapping[str, str]) -> dict[str, Entry]:
    """Facts with their values from a vocabulary. Those that the code lacks are left out."""
    return {name: read_value(code.facts[name], text) for name, text in texts.items() if name in code.facts}


def read_truth(text: str) -> bool | None:
    truth = TRUTHS.get(text.strip().lower())
    if truth is None and not is_blank(text):
        raise CellError(f"{quoted(text)} is not a yes or no. Write `yes` or `no`, or leave it blank.")
    return truth


@lru_cache(maxsize=256)
def _spellings(choice: Choice, synonyms: tuple[tuple[str, str], ...]) -> dict[str, str]:
    # The synonyms are an argument because two choices that differ only in them are equal.
    pairs = [*synonyms, *((member, member) for member in choice.members)]
    return {squeezed(written): member for written, member in pairs}


def find_member(choice: Choice, text: str) -> str | None:
    if text in choice.members:
        return text
    # A question mark is someone's doubt, and must not be squeezed away.
    return None if "?" in text else _spellings(choice, choice.synonyms).get(squeezed(text))


def likely_meant(text: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The word that `text` misspells. `non-tempered` is close to `tempered`, but no slip for it."""
    close = nearest(text, known, cutoff)
    return None if close and _DENIAL.match(text) and not _DENIAL.match(close) else close


def _member(fact: Fact, text: str) -> str:
    choice = fact.kind.choice
    if member := find_member(choice, text):
        return member
    meanings = {**dict(choice.synonyms), **{member: member for member in choice.members}}
    close = likely_meant(text, meanings)
    if kinds := [member for member in choice.members if text.lower() in member.split("_")]:
        raise CellError(f"{quoted(text)} is not a choice for {fact.name}. Say which: {', '.join(kinds)}.")
    cure = f"Did you mean `{meanings[close]}`?" if close else f"Write one of {', '.join(choice.members)}."
    raise CellError(f"{quoted(text)} is not a choice for {fact.name}. {cure}")


def _members(fact: Fact, text: str) -> frozenset[str]:
    choice = fact.kind.choice
    parts = [text] if find_member(choice, text) else [part.strip() for part in _BETWEEN_MEMBERS.split(text)]
    words: list[str] = []
    for part in filter(None, parts):
        spaced = not find_member(choice, part) and all(find_member(choice, word) for word in part.split())
        words += part.split() if spaced else [part]
    members = {NONE if word.lower() == NONE else _member(fact, word) for word in words or [text]}
    if NONE in members and len(members) > 1:
        raise CellError(f"{quoted(text)} says both `none` and something. Write one or the other.")
    return frozenset(members - {NONE})


def _date(fact: Fact, text: str) -> Entry:
    if (day := typed_day(plain_typography(text))) is None:
        raise CellError(f"{quoted(text)} cannot be read as a date. {HOW_TO_WRITE}")
    _require_in_range(fact, text, day)
    return Entry(day, text)


def _quantity(fact: Fact, text: str, unit: Unit | None, decimal_mark: str) -> Entry:
    wanted = fact.kind.dimension
    try:
        value, dimension, metric = parse_quantity(text, unit, decimal_mark)
    except QuantityError as error:
        cause = str(error) if str(error).endswith("?") else f"{error}."
        example = "" if "." in str(error) else f" Write it like {_example(fact)}."
        raise CellError(f"{quoted(text)} is not {describe_dimension(wanted)}: {cause}{example}") from None
    if hint := improper_fraction(text):
        raise CellError(f"{quoted(text)} has a fraction that is not less than one. {hint}")
    if value == 0 and fact.zero_is_unknown and dimension in (wanted, NUMBER):
        return BLANK
    if dimension == NUMBER != wanted and not text.endswith("%"):
        raise NoUnitError(fact, text)
    if unit and _BARE_NUMBER.fullmatch(text):
        text = f"{text} {unit.name}"
    if dimension != wanted:
        raise CellError(
            f"{quoted(text)} is {describe_dimension(dimension)}, but {fact.name} is "
            f"{describe_dimension(wanted)}. Write it like {_example(fact)}."
        )
    value = abs(value) if fact.sign_is_dropped else value
    _require_in_range(fact, text, value)
    return Entry(value, text, metric=metric)


def _require_in_range(fact: Fact, text: str, value: Fraction) -> None:
    if fact.lowest is not None and value < fact.lowest:
        fault = "negative" if value < 0 <= fact.lowest else "too small"
        raise CellError(
            f"{quoted(text)} is {fault}: {fact.name} is at least {fact.kind.format(fact.lowest)}. "
            "Check the number and its unit."
        )
    if fact.highest is not None and value > fact.highest:
        raise CellError(
            f"{quoted(text)} is too large: {fact.name} is at most {fact.kind.format(fact.highest)}. "
            "Check the number and its unit."
        )
    if fact.whole_number and value.denominator != 1:
        raise CellError(f"{quoted(text)} is not a whole number, which {fact.name} must be.")


def _usual_units(fact: Fact) -> list[str]:
    dimension = fact.kind.dimension
    names = [reporting_unit(dimension).name]
    names += [unit.name for unit in UNITS.values() if unit.dimension == dimension and unit.metric][:1]
    return names


def _example(fact: Fact) -> str:
    examples = [f"`{f'2 {name}'.strip()}`" for name in _usual_units(fact)]
    return " or ".join(examples + ["`none`"] * fact.kind.may_be_none)
