"""What stands outside the provisions, in English: questions, lists, definitions and tables of figures."""

from collections.abc import Iterator

from ...base.kinds import Kind
from ...base.messages import listed
from ...language.code import Fact
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from .english import capital, sentence
from .provisions import Line, line_in_words
from .words import Words


def declaration_named(words: Words, piece: e.Syntax) -> str:
    """`the list “panels”`. Empty for what a reader has no use for."""
    match piece:
        case t.Declaration("fact", name):
            return f"the question “{words.name(name)}”"
        case t.Group(name) | t.ChoiceList(name):
            return f"the list “{words.name(name)}”"
        case t.Define(name):
            return f"the definition of “{words.name(name)}”"
        case t.Lookup(name):
            return f"the table of figures “{words.name(name)}”"
        case t.Outside(reference):
            return f"the reference to {reference}"
        case t.Reading(number, title):
            return f"reading {number}, “{title}”"
        case t.Always():
            return f"what is true of every {words.code.subject}"
        case t.Part(title=title):
            return f"the {title}"
    return ""


def declaration_lines(words: Words, piece: e.Syntax) -> list[Line]:
    name = declaration_named(words, piece)
    texts = filter(None, _said(words, piece))
    return [Line(capital(name), is_heading=True), *(Line(sentence(text)) for text in texts)] if name else []


def members_of(words: Words, piece: e.Syntax) -> list[str]:
    """Of a group, of a choice, or of a fact that lists its own."""
    if isinstance(piece, t.Group | t.ChoiceList):
        names = list(words.code.groups[piece.name] if isinstance(piece, t.Group) else ())
        names = names or [member.name for member in piece.members]
    else:
        is_listing = isinstance(piece, t.Declaration) and piece.kind.form in ("one of", "any of")
        names = list(piece.kind.words) if isinstance(piece, t.Declaration) and is_listing else []
    kinds = (fact.kind for fact in words.code.facts.values())
    kind = next((kind for kind in kinds if set(names) <= set(kind.choice.members)), Kind("choice"))
    return [words.member(kind, name) for name in names]


def _said(words: Words, piece: e.Syntax) -> Iterator[str]:
    code = words.code
    match piece:
        case t.Declaration("fact", name):
            yield from _fact(words, code.facts[name], bool(piece.lines(t.Range)))
        case t.Define(name):
            line = next(each for each in code.definitions if each.name == name)
            yield line_in_words(words, line) or f"it means that {words.condition(line.value)}"
        case t.Outside(title=title):
            yield title
        case t.Reading():
            yield words.plain(" ".join(line.text for line in piece.lines(t.Says)))
        case t.Always(text):
            yield words.plain(text)
    if members := members_of(words, piece):
        yield f"it takes in {listed(members)}"


def _fact(words: Words, fact: Fact, has_range: bool) -> Iterator[str]:
    yield fact.question
    if has_range:
        ends = (words.value(fact.kind, end) for end in (fact.lowest, fact.highest))
        yield f"the answer lies between {' and '.join(ends)}"
    for default in fact.defaults:
        is_truth = fact.kind.family == "truth" and not isinstance(default.value, e.Word)
        value = f"yes if {words.condition(default.value)}" if is_truth else words.amount(default.value)
        where = f" and {words.condition(default.condition)}" if default.condition else ""
        unless = f", unless {words.condition(default.unless)}" if default.unless else ""
        verb = "presumed" if default.presumed else "taken"
        yield f"where no answer is given{where}, it is {verb} to be {value}{unless}"
    yield "the inspector answers it on site" * fact.seen_on_site
