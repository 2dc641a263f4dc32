"""What a user types into a search, with the words of the trade from the search.yaml beside the rules."""

import functools
import re

from ....inputs.text.settings_files import mapping, settings_files, texts
from ....language.code import Code
from ....language.syntax import tree as t
from ....language.syntax.layout import block_text


def plain(*parts: str) -> str:
    return " ".join(parts).casefold().replace("_", " ")


class Search:
    def __init__(self, code: Code, typed: str) -> None:
        meanings = _meanings(code)
        phrases = "".join(rf"{re.escape(each)}s?(?!\S)|" for each in sorted(meanings, key=len, reverse=True))
        self._terms = [
            (term, *meanings.get(term, meanings.get(term.removesuffix("s"), ())))
            for term in re.findall(rf"{phrases}\S+", plain(*typed.split()))
        ]

    def finds(self, text: str) -> bool:
        """Whether a `plain` text has every word, or one that means the same."""
        return all(any(each in text for each in term) for term in self._terms)


@functools.lru_cache(maxsize=16)
def _meanings(code: Code) -> dict[str, tuple[str, ...]]:
    found: dict[str, tuple[str, ...]] = {}
    for path, document in settings_files(code, "search.yaml", ["words"]):
        for entry in document["words"] or []:
            given = mapping(f"{path}, `words`", entry, ["for", "find"])
            typed, meant = (texts(f"{path}, `{key}`", given.get(key, "")) for key in ("for", "find"))
            found |= dict.fromkeys(map(plain, typed), tuple(map(plain, meant)))
    return found


def find_provisions(code: Code, typed: str) -> list[str]:
    """Those with the words in their heading come first, and then those with them in their summary."""
    search, ranks = Search(code, typed), {}
    for id, provision in code.provisions.items():
        lines = (line for line in provision.body if not isinstance(line, t.Provision | t.Topic))
        rule = " ".join(map(block_text, lines))
        labels = [code.label(w) for w in re.findall(r"\w+", rule) if w in code.facts or w in code.derived]
        heading = plain(code.cite(id), provision.title)
        places = [heading, plain(heading, provision.summary), plain(heading, rule, *labels)]
        if found := [at for at, text in enumerate(places) if search.finds(text)]:
            ranks[id] = -1 if plain(id) == plain(*typed.split()) else found[0]
    return sorted(ranks, key=ranks.__getitem__)
