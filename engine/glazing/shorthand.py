"""Reads trade shorthand, such as `1/4" TEMP` or `6mm HS + 12mm air + 6mm LAM`, as several facts."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from ..base.messages import quoted
from ..base.units.reading import plain_typography
from ..inputs.cells.make_ups import Facts, MakeUp, MakeUpError
from ..inputs.cells.values import LEFT_OPEN, CellError, likely_meant, read_value, read_values, squeezed
from ..inputs.cells.vocabulary import any_of, vocabulary_of
from ..language.code import Code
from ..runtime.subjects import Entry

_LONGEST = 300
_SIZE = re.compile(
    r"((?:\d+[ -]+)?\d+/\d+|\d*[.,]?\d+)\s*(\"|(?:mm|mils?|inch|in)(?![a-z])\.?)?", re.IGNORECASE | re.ASCII
)
_JOINER = re.compile(r"(?i)w/|with\b|and\b|[\s-]+|\.")
_BREAK = re.compile(r"(?i)over\b|[+/,;:()&]")
_WORD = re.compile(r"[^\s,;]+")
_TYPE_CODE = re.compile(r"[A-Za-z]{1,4}[ -]?\d{1,3}[A-Za-z]?")
_BETWEEN_LAYERS = ("+", "/", "over")
_SIDES = ("outer", "middle", "inner")
_IDLE = ("neutral", "hint")
_CURE = "Give each fact a column of its own, or explain the wording in a --legend file."


class _Token(NamedTuple):
    kind: str
    text: str
    means: Mapping[str, str] = {}


@lru_cache(maxsize=8)
def shorthand_of(code: Code) -> "Shorthand":
    return Shorthand(code)


class Shorthand:
    def __init__(self, code: Code) -> None:
        self.code = code
        self.terms = terms = vocabulary_of(code)["make-up"]
        self.fact: str = terms["fact"] if terms["fact"] in code.facts else ""
        self.unit = terms["unit"]
        self.outer: dict[str, str] = self.unit["outer facts"]
        self._sides: dict[str, dict[str, str]] = {"outer": self.outer, "middle": self.unit["middle facts"]}
        choice = code.facts[self.fact].kind.choice if self.fact else None
        spellings = [*zip(choice.members, choice.members, strict=True), *choice.synonyms] if choice else []
        tokens = [_Token("word", written, {self.fact: member}) for written, member in spellings]
        tokens += [_Token("word", w, word["means"]) for word in terms["words"] for w in word["written"]]
        tokens += [
            _Token("interlayer", w, terms["interlayer"]["means"]) for w in terms["interlayer"]["words"]
        ]
        tokens += [_Token("neutral", written) for written in terms["neutral"]]
        kinds = {"gap": "gaps", "hint": "hints", **{side: f"{side} words" for side in _SIDES}}
        for kind, key in kinds.items():
            tokens += [_Token(kind, written) for written in self.unit[key]]
        self._tokens = {squeezed(token.text): token for token in tokens}
        self._phrases = [token.text for token in tokens]
        self._pattern: re.Pattern[str] | None = None

    def reads(self, name: str) -> bool:
        return bool(self.fact) and (name == self.fact or bool(self.renaming(name)))

    def renaming(self, name: str) -> Mapping[str, str]:
        return next((names for names in self._sides.values() if names.get(self.fact) == name), {})

    def entries(self, means: Mapping[str, str]) -> Facts:
        return read_values(self.code, means)

    def read(self, name: str, text: str) -> MakeUp:
        """`name` is the fact of the cell's column: that of the only or inner lite, or of another."""
        try:
            return MakeUp({name: read_value(self.code.facts[name], text)})
        except CellError as error:
            plain_fault = str(error)
        tokens = list(self._tokenise(plain_typography(text[:_LONGEST])))
        touched = {fact for token in tokens for fact in token.means}
        touched |= {self.unit["fact"]} if any(token.kind == "gap" for token in tokens) else set()
        rename = self.renaming(name)
        # `IG-1` is a type code, though `IG` is a word.
        is_code = bool(_TYPE_CODE.fullmatch(text.strip())) and tokens[-1].kind in ("size", "unknown")
        try:
            if len(text) > _LONGEST or is_code or all(token.kind == "break" for token in tokens):
                raise CellError("it is not a make-up.")
            facts, remark = self._whole(_telling(tokens))
            if name == self.fact and any(token.kind == "hint" for token in tokens):
                facts, remark = self._perhaps_a_unit(MakeUp(facts, remark))
            if name != self.fact and any(facts.keys() & names.values() for names in self._sides.values()):
                raise CellError("it describes two lites, but its column is for one.")
        except CellError as error:
            message = f"{quoted(text.strip())} cannot be read: {error}"
            has_no_word = not any(token.means for token in tokens)
            if is_code or (has_no_word and tokens[:1] and tokens[0].kind != "size"):
                is_code = any(character.isdigit() for character in text) or len(text.strip()) <= 3
                message = plain_fault + " If it is a type code, explain it with --legend FILE." * is_code
            raise MakeUpError(message, {rename.get(fact, fact) for fact in touched}) from None
        return MakeUp({rename.get(fact, fact): entry for fact, entry in facts.items()}, remark)

    def _perhaps_a_unit(self, make_up: MakeUp) -> MakeUp:
        """`1" LOW-E` does not say that it is a unit, but it may well be one. `1/4" LOW-E` is too thin."""
        facts, size = make_up.facts, self.terms["size"]
        if self.unit["fact"] in facts:
            return make_up
        given, least = (
            facts.get(size, LEFT_OPEN).value,
            self.entries({size: self.unit["thinnest"]})[size].value,
        )
        if isinstance(given, Fraction) and isinstance(least, Fraction) and given < least:
            return make_up
        remark = "may be a unit of two lites, so that is left unknown"
        rest = {name: entry for name, entry in facts.items() if name != size}
        return MakeUp(
            rest | {self.unit["fact"]: LEFT_OPEN}, remark + f", and so is its {size}" * (size in facts)
        )

    def _tokenise(self, text: str) -> Iterator[_Token]:
        self._pattern = self._pattern or any_of(self._phrases)
        while text:
            if (match := self._pattern.match(text)) and squeezed(match[0]) in self._tokens:
                yield self._tokens[squeezed(match[0])]
            elif match := _SIZE.match(text):
                yield _Token("size", match[0].strip())
            elif match := _JOINER.match(text):
                pass
            elif match := _BREAK.match(text):
                yield _Token("break", match[0].lower())
            elif match := _WORD.match(text):
                yield _Token("unknown", match[0])
            text = text[match.end() if match else 1 :]

    def _whole(self, tokens: list[_Token]) -> MakeUp:
        for token in tokens:
            if token.kind == "unknown":
                close = likely_meant(token.text, self._phrases, 0.75)
                hint = f"Did you mean `{close}`?" if close else _CURE
                raise CellError(f"{quoted(token.text)} is not a word of a make-up. {hint}")
        of_unit = [token for token in tokens if token.means and not token.means.keys() & self.outer.keys()]
        facts = self._meanings(of_unit)
        is_unit = self.unit["fact"] in facts and facts[self.unit["fact"]].value is True
        lites = self._lites(tokens, of_unit, is_unit)
        if len(lites) > (3 if self._sides["middle"].get(self.fact) in self.code.facts else 2):
            raise CellError(f"it has more lites than can be described. {_CURE}")
        if len(lites) > 2 or any(token.kind == "middle" for token in tokens):
            facts |= self.entries(self.unit["with a middle"])
        if len(lites) > 1:
            return self._several_lites(lites, facts)
        if not is_unit:
            if any(token.kind in ("gap", *_SIDES) for token in tokens):
                raise CellError(f"it describes only part of a unit. {_CURE}")
            return MakeUp(facts | self._lite(lites[0] if lites else []))
        lite = self._lite(lites[0] if lites else [], sized=False)
        sides = {token.kind for token in tokens} & {*_SIDES}
        if len(sides) == 1 and sides != {"inner"}:
            return MakeUp(facts | self._of_side(sides.pop(), lite))
        if len(sides) > 1 or (lite.keys() & set(self.unit["of either lite"]) and not sides):
            unsure = {name: LEFT_OPEN for inner in lite for name in (inner, self.outer[inner])}
            return MakeUp(facts | unsure, "does not say which lite is which, so that is left unknown")
        sized = any(token.kind == "size" for token in tokens)
        return MakeUp(
            facts | lite, "gives the thickness of the whole unit, so a lite's is left unknown" * sized
        )

    def _lites(self, tokens: list[_Token], of_unit: list[_Token], is_unit: bool) -> list[list[_Token]]:
        """The tokens of each lite. The size before a gap, or before `IGU`, is no lite's."""
        kinds = {token.kind for token in tokens}
        by_side = len(kinds & {*_SIDES}) > 1
        lites: list[list[_Token]] = [[]]
        for token in tokens:
            lite = lites[-1]
            if token.kind in _IDLE and lite:
                continue
            if (token.kind == "gap" or (is_unit and token in of_unit)) and lite and lite[-1].kind == "size":
                lite.pop()
            starts_a_lite = token.kind == "break" and (
                (by_side and token.text != ":")
                or token.text == "over"
                or (is_unit and token.text in _BETWEEN_LAYERS and not kinds & {"gap", "interlayer"})
            )
            if starts_a_lite or token.kind == "gap":
                lites.append([])
            elif token not in of_unit and (lite or token.kind != "break"):
                lite.append(token)
        return [lite for lite in lites if any(token.kind != "break" for token in lite)]

    def _several_lites(self, lites: list[list[_Token]], facts: Facts) -> MakeUp:
        named = [{token.kind for token in lite} & {*_SIDES} for lite in lites]
        usual = _SIDES if len(lites) == 3 else _SIDES[::2]
        orders = [usual, usual[::-1], *(permutations(_SIDES, len(lites)) if all(named) else ())]
        order = next((o for o in orders if all(n <= {side} for n, side in zip(named, o, strict=True))), None)
        if not order:
            raise CellError(f"it is not clear which lite is which. {_CURE}")
        each = [self._lite(lite) for lite in lites]
        facts = self.entries({self.unit["fact"]: "yes"}) | facts
        for side, lite in zip(order, each, strict=True):
            facts |= self._of_side(side, lite)
        by_custom = not (named[0] or named[-1]) and each[0] != each[-1]
        return MakeUp(facts, "was read from the outside in, as is the custom" * by_custom)

    def _of_side(self, side: str, lite: Facts) -> Facts:
        names = self._sides.get(side)
        return (
            lite if names is None else {names[name]: entry for name, entry in lite.items() if name in names}
        )

    def _lite(self, tokens: list[_Token], *, sized: bool = True) -> Facts:
        sizes: list[str] = []
        layers: list[list[_Token]] = [[]]
        interlayer: dict[str, str] = {}
        for before, token in zip([_Token("", ""), *tokens], tokens, strict=False):
            if token.kind == "size":
                sizes.append(token.text)
            elif token.kind == "interlayer" and before.kind == "size":
                interlayer = {self.terms["interlayer"]["size"]: sizes.pop()}
            elif token.kind == "word":
                layers[-1].append(token)
            elif token.text in _BETWEEN_LAYERS:
                layers.append([])
        has_plies = any(token.kind == "interlayer" for token in tokens)
        if not has_plies and sum(map(bool, layers)) > 1:
            raise CellError(f"it may be one lite or two. {_CURE}")
        facts = self._meanings(tokens) | self.entries(interlayer)
        if not sized or not sizes:
            return facts
        each = [self.entries({self.terms["size"]: size}) for size in sizes]
        kinds_named = sum(self.fact in token.means for token in tokens)
        if len(each) == 2 and has_plies and each[0] == each[1] and kinds_named != 1:
            return facts | {name: _doubled(entry) for name, entry in each[0].items()}
        if len(each) > 1:
            raise CellError(f"it is not clear what each size measures. {_CURE}")
        return facts | each[0]

    def _meanings(self, tokens: list[_Token]) -> Facts:
        means: dict[str, str] = {}
        for token in sorted(tokens, key=lambda token: token.text in self.terms["weak"]):
            for name, value in token.means.items():
                if means.setdefault(name, value) != value and token.text not in self.terms["weak"]:
                    raise CellError(f"it gives {name} as both {means[name]} and {value}. {_CURE}")
        return self.entries(means)


def _telling(tokens: list[_Token]) -> list[_Token]:
    """Without the words that add nothing. But `CLEAR` holds the place of a lite in `TEMP + AIR + CLEAR`."""
    gaps = [at for at, token in enumerate(tokens) if token.kind == "gap"] or [0]
    tokens = [token for at, token in enumerate(tokens) if token.kind != "hint" or gaps[0] < at < gaps[-1]]
    return [
        token
        for at, token in enumerate(tokens)
        if token.kind not in _IDLE
        or any(other.text in _BETWEEN_LAYERS for other in (tokens[at - 1 : at] if at else tokens[1:2]))
    ]


def _doubled(ply: Entry) -> Entry:
    return (
        ply._replace(value=2 * ply.value, text=f"2 x {ply.text}") if isinstance(ply.value, Fraction) else ply
    )
