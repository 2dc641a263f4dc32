"""Writes a number as its format shows it in a spreadsheet."""

import operator
import re
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|general|am/pm|a/p|e[+-]|([ymdhs])\1*|.', re.I | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*)\]")
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_PLACES = ("0", "#", "?")
_FRACTION = re.compile(r"(?:[0#?,]+(?P<between>[^0#?/]+))?[0#?]+ */ *(?P<below>[#?0]+(?!\d)|\d+)")
_NOTICEABLE = Decimal("0.001")
"""The share of a value that rounding may hide without anyone being misled."""


class Shown(NamedTuple):
    text: str
    """A plain number is never rounded."""
    rounded: str = ""
    """What the spreadsheet shows instead, if it rounds noticeably."""
    is_date: bool = False
    day: str = ""
    """Year-month-day, if all three are shown."""


class _Part(NamedTuple):
    code: str
    """Empty for words that are shown as they are."""
    text: str


class _Section(NamedTuple):
    parts: tuple[_Part, ...]
    condition: tuple[str, Decimal] | None


@lru_cache(maxsize=512)
def _sections(shape: str) -> list[_Section]:
    sections: list[_Section] = []
    parts: list[_Part] = []
    condition = None
    for token in [*(match[0] for match in _TOKEN.finditer(shape[:255])), ";"]:
        lower = token.lower()
        if token == ";":
            sections.append(_Section(tuple(parts), condition))
            parts, condition = [], None
        elif match := _CONDITION.fullmatch(token):
            condition = match[1], Decimal(match[2])
        elif token[0] == "[":
            parts += [_Part(lower, "")] if re.fullmatch(r"\[(h+|m+|s+)\]", lower) else []
        elif token[0] in '"\\':
            parts.append(_Part("", token.strip('"') if token[0] == '"' else token[1:]))
        elif token[0] in "_*":
            parts.append(_Part("", " "))
        else:
            is_code = lower[0] in "0123456789#?.,%/@ymdhs" or len(token) > 1
            parts.append(_Part(lower if is_code else "", token))
    return sections


def show_text(text: str, shape: str) -> str:
    sections = _sections(shape)
    parts = sections[3].parts if len(sections) > 3 else sections[-1].parts
    if len(sections) < 4 and all(part.code != "@" for part in parts):
        return text
    return "".join(text if part.code == "@" else part.text for part in parts).strip()


def show_number(number: Decimal, shape: str, epoch: datetime) -> Shown:
    parts, signed = _section_for(number, _sections(shape))
    codes = [part.code for part in parts]
    at = [n for n, code in enumerate(codes) if code in (*_PLACES, "general", "@") or code.isdigit()]
    if any(code[:1] in tuple("ymdhs[") for code in codes):
        return _date(number, parts, epoch)
    if not at:
        return Shown("".join(part.text for part in parts).strip())
    first = at[0] - (codes[at[0] - 1 : at[0]] == ["."])
    last = at[-1] + 1
    scaling = len(list(takewhile(",".__eq__, codes[last:])))
    size = abs(number) * 100 ** codes.count("%") / 1000**scaling
    before, after = ("".join(p.text for p in side if p.code != ",") for side in (parts[:first], parts[last:]))
    text, rounded = _figures(size, parts[first:last])
    if number < 0 and (before.strip(), after.strip()[-1:]) == ("(", ")"):
        before, after = "-", after.strip()[:-1]
    before = "-" * (signed and number < 0) + before
    return Shown(f"{before}{text}{after}".strip(), rounded and f"{before}{rounded}{after}".strip())


def plain(number: Decimal) -> str:
    """Fifteen figures are all that a spreadsheet shows; the rest are binary noise."""
    return f"{float(number):.15g}"


def _section_for(number: Decimal, sections: list[_Section]) -> tuple[tuple[_Part, ...], bool]:
    """And whether a minus sign is to be added."""
    sections = sections[:3]
    if any(section.condition for section in sections):
        for parts, condition in sections:
            if not condition or _TESTS[condition[0]](number, condition[1]):
                return parts, not any(part.text == "-" for part in parts[:1])
        return (_Part("general", ""),), True
    if number < 0 and len(sections) > 1:
        return sections[1].parts, False
    return sections[2 if number == 0 and len(sections) > 2 else 0].parts, True


def _figures(size: Decimal, parts: tuple[_Part, ...]) -> tuple[str, str]:
    codes = "".join(part.code or "_" for part in parts)
    if codes in ("general", "@") or "e+" in codes or "e-" in codes:
        return plain(size), ""
    if "/" in codes:
        match = _FRACTION.fullmatch("".join(part.text for part in parts))
        if not match or (match["between"] or "").strip(" -"):
            return f"{plain(size)} in the format {''.join(part.text for part in parts)}", ""
        below, exact = match["below"], Fraction(size)
        fixed = below.isdigit() and int(below)
        near = (
            Fraction(round(exact * fixed), fixed) if fixed else exact.limit_denominator(10 ** len(below) - 1)
        )
        shown = " ".join(str(part) for part in divmod(near, 1) if part) or "0"
        return plain(size), shown * _differs(size, Decimal(near.numerator) / near.denominator)
    point = next((n for n, part in enumerate(parts) if part.code == "."), len(parts))
    places = sum(part.code in _PLACES for part in parts[point:])
    if size >= 10**15 or places > 12:
        return plain(size), ""
    rounded = size.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
    whole, _, decimals = f"{rounded:f}".partition(".")
    left = _spread(whole.lstrip("0")[::-1], parts[:point][::-1], backwards=True)
    right = _spread(decimals.rstrip("0"), parts[point + 1 :])
    shown = f"{left}.{right}".rstrip(".") or "0"
    if "_" in codes or plain(rounded) == plain(size):
        return shown, ""
    return plain(size), shown * _differs(size, rounded)


def _differs(size: Decimal, shown: Decimal) -> bool:
    return abs(size - shown) > size * _NOTICEABLE


def _spread(digits: str, parts: tuple[_Part, ...], backwards: bool = False) -> str:
    """Puts a digit in each place, from the point outwards. The last place takes all that are left."""
    last = max((n for n, part in enumerate(parts) if part.code in _PLACES), default=-1)
    pieces = [] if last >= 0 else [digits[::-1] if backwards else digits]
    for n, part in enumerate(parts):
        if part.code in _PLACES:
            taken, digits = (digits, "") if n == last else (digits[:1], digits[1:])
            pieces.append((taken[::-1] if backwards else taken) or "0" * (part.code == "0"))
        elif part.code != ",":
            pieces.append(part.text)
    return "".join(pieces[::-1] if backwards else pieces)


def _date(number: Decimal, parts: tuple[_Part, ...], epoch: datetime) -> Shown:
    try:
        seconds = round(number * 86400)
        moment = epoch + timedelta(seconds=seconds)
    except OverflowError:
        return Shown("########", is_date=True)
    units = [part.code.strip("[")[0] for part in parts if part.code[:1] in tuple("ymdhs[")]
    pieces, turn = [], 0
    for code, text in parts:
        if code[:1] in tuple("ymdhs["):
            is_minute = units[turn - 1 : turn] == ["h"] or units[turn + 1 : turn + 2] == ["s"]
            text, turn = _date_field(code, moment, seconds, is_minute), turn + 1
        pieces.append(text)
    day = moment.date().isoformat() if set("ymd") <= set(units) else ""
    return Shown("".join(pieces).strip(), is_date=True, day=day)


def _date_field(code: str, moment: datetime, seconds: int, is_minute: bool) -> str:
    if code[0] == "[":
        return str(seconds // {"h": 3600, "m": 60, "s": 1}[code[1]])
    if code[0] == "y":
        return str(moment.year)[-2 if len(code) < 3 else 0 :]
    if len(code) > 2 and code[0] in "md":
        return moment.strftime({"mmm": "%b", "ddd": "%a"}.get(code, "%B" if code[0] == "m" else "%A"))
    month = moment.minute if is_minute else moment.month
    return str({"m": month, "d": moment.day, "h": moment.hour, "s": moment.second}[code[0]]).zfill(len(code))
