"""Checks choices, groups and facts."""

from dataclasses import replace
from fractions import Fraction

from ...base.errors import Place, did_you_mean
from ...base.kinds import NONE, TRUTH, Choice, Kind, Value
from ...base.units import DATE, DIMENSIONS
from ...base.units.dates import FIRST_DAY, LAST_DAY
from ..code import Fact
from ..syntax import expressions as e
from ..syntax import tree as t
from .resolving import Resolver
from .scope import Scope

MOST_SET_MEMBERS = 60
MOST_MEMBERS = 1000
_RESERVED = ("yes", "no", NONE)


def declare_choice(scope: Scope, block: t.ChoiceList) -> None:
    members = tuple(member.name for member in block.members)
    synonyms = []
    for line in block.lines(t.Synonyms):
        if line.member not in members:
            help = did_you_mean(line.member, members)
            scope.report(f"`{line.member}` is not a member of `{block.name}`.", line.place, help)
        synonyms += [(text, line.member) for text in line.texts]
    if block.ordered and NONE in members[1:]:
        scope.report("`none` must be the first member of an ordered choice.", block.place)
    _check_members(scope, members, MOST_MEMBERS, block.place)
    if scope.claim("choice", block.name, block.place):
        scope.choices[block.name] = Choice(block.name, members, block.ordered, tuple(synonyms))


def declare_group(scope: Scope, group: t.Group) -> None:
    known = {member for choice in scope.choices.values() for member in choice.members}
    for member in group.members:
        if member.name not in known:
            help = did_you_mean(member.name, known)
            scope.report(f"`{member.name}` is not a member of any choice.", member.place, help)
    if scope.claim("group", group.name, group.place):
        scope.groups[group.name] = tuple(member.name for member in group.members if member.name in known)


def declare_name(scope: Scope, name: str, kind: Kind | None, place: Place) -> None:
    if name in _RESERVED:
        scope.report(f"`{name}` is a word of the language, and cannot be a name.", place)
    elif scope.claim("fact or value", name, place):
        scope.kinds[name] = kind


def kind_of(scope: Scope, declaration: t.Declaration) -> Kind | None:
    written = declaration.kind
    word = written.words[0]
    if written.form in ("one of", "any of"):
        is_set = written.form == "any of"
        members = tuple(member for member in written.words if member != NONE)
        _check_members(scope, members, MOST_SET_MEMBERS if is_set else MOST_MEMBERS, written.place)
        choice = Choice(f"{declaration.name}'s members", members)
        scope.choices[choice.name] = choice
        may_be_none = is_set or written.or_none or NONE in written.words
        return Kind("set" if is_set else "choice", choice=choice, may_be_none=may_be_none)
    if written.form == "like":
        if word not in scope.facts or word not in scope.kinds:
            help = did_you_mean(word, scope.facts - {word}, "Name a fact whose type is written out.")
            scope.report(f"There is no fact `{word}` to take a type from.", written.place, help)
        return scope.kinds.get(word)
    if word == "yes or no":
        return TRUTH
    # A choice that was named before these types were added keeps its name.
    if word in DIMENSIONS and not (word in scope.choices and word in ("date", "duration", "speed")):
        return Kind("number", DIMENSIONS[word], may_be_none=written.or_none)
    if word in scope.choices:
        return Kind("choice", choice=scope.choices[word], may_be_none=written.or_none)
    types = [*DIMENSIONS, "yes or no"]
    help = did_you_mean(word, [*types, *scope.choices], f"Use {', '.join(types)}, or `one of a, b, c`.")
    scope.report(f"`{word}` is not a type.", written.place, help)
    return None


def wording(block: t.Block, phrase: str) -> tuple[str, ...]:
    return tuple(text for line in block.lines(t.Wording) if line.phrase == phrase for text in line.texts)


def label_of(declaration: t.Declaration) -> str:
    names = wording(declaration, "labelled") + wording(declaration, "also called")
    return names[0] if names else declaration.name.replace("_", " ")


def check_fact(scope: Scope, declaration: t.Declaration, kind: Kind, model: t.Declaration) -> Fact:
    """`model` is the fact that this one is `like`, or else the fact itself."""
    resolver = Resolver(scope)
    flags = {line.phrase for line in declaration.lines(t.Flag)}
    reading_flags = flags | {line.phrase for line in model.lines(t.Flag)}
    ranges = declaration.lines(t.Range) or model.lines(t.Range)
    nominal = declaration.lines(t.Nominal) or model.lines(t.Nominal)
    for line in (*ranges, *nominal):
        for size in e.children(line):
            assert isinstance(size, e.Number)
            resolver.expect(size, kind)
    # With no stated range, a quantity is a size or a magnitude, and so not negative.
    lowest = ranges[0].lowest.value if ranges else Fraction(0) if kind.family == "number" else None
    highest = ranges[0].highest.value if ranges else None
    if kind.dimension == DATE and not ranges:
        lowest, highest = FIRST_DAY, LAST_DAY
    if ranges and (len(ranges) > 1 or ranges[0].lowest.value > ranges[0].highest.value):
        scope.report("A fact has one range, from its lowest value to its highest.", ranges[-1].place)
    after = [name for line in declaration.lines(t.AskedAfter) for name in line.names]
    for name in after:
        resolver.resolve(name)
    changeable = declaration.lines(t.Changeable)
    options = [_constant(resolver, option, kind) for line in changeable for option in line.options]
    typical = declaration.lines(t.Typically) or model.lines(t.Typically)
    label = label_of(declaration)
    return Fact(
        declaration.name,
        kind,
        declaration.place,
        label,
        question=" ".join(wording(declaration, "asks")) or f"What is the {label}?",
        synonyms=wording(declaration, "also called"),
        lowest=lowest,
        highest=highest,
        whole_number="whole number" in reading_flags or kind.dimension == DATE,
        zero_is_unknown="zero is unknown" in reading_flags,
        sign_is_dropped="sign is dropped" in reading_flags,
        nominal=tuple((line.stated.value, line.nominal.value) for line in nominal),
        defaults=tuple(_default(resolver, line, kind) for line in declaration.lines(t.Default)),
        seen_on_site="seen on site" in flags,
        asked_directly="asked directly" in flags,
        asked_after=tuple(name.name for name in after),
        changeable=bool(changeable),
        options=tuple(option for option in options if option is not None),
        typical=_constant(resolver, typical[0].value, kind) if typical else None,
        readings=tuple(number for line in declaration.lines(t.Follows) for number in line.readings),
    )


def word_value(word: e.Word) -> Value:
    if word.kind.family == "set":
        return frozenset() if word.word == NONE else frozenset([word.word])
    return word.word == "yes" if word.kind.family == "truth" else word.word


def _constant(resolver: Resolver, written: e.Expression, kind: Kind) -> Value | None:
    match resolver.expect(written, kind):
        case e.Number(value):
            return value
        case e.Word() as word:
            return word_value(word)
    resolver.scope.report("A plain value is needed here.", written.place)
    return None


def _default(resolver: Resolver, line: t.Default, kind: Kind) -> t.Default:
    value = resolver.expect(line.value, kind)
    admits_none = kind.may_be_none or NONE in kind.choice.members
    if not admits_none and isinstance(value, e.Word) and value.word == NONE:
        resolver.scope.report("This fact can never be none.", value.place, "Add `or none` to its type.")
    return replace(
        line,
        value=value,
        condition=line.condition and resolver.condition(line.condition),
        unless=line.unless and resolver.condition(line.unless),
    )


def _check_members(scope: Scope, members: tuple[str, ...], most: int, place: Place) -> None:
    if not 0 < len(members) <= most:
        scope.report(f"This list needs from 1 to {most} members.", place)
    elif repeated := [member for member in members if members.count(member) > 1]:
        scope.report(f"`{repeated[0]}` is listed twice.", place)
