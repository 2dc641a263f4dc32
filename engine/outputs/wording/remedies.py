"""Fixes in the words of the trade."""

from fractions import Fraction

from ...analysis.fixes.remedies import Fixes, Option
from ...analysis.review.observations import Observation
from ...base.kinds import NONE, Value
from ...base.messages import listed, spoken
from ...language.operators import Comparison
from ...language.syntax import expressions as e
from .english import joined, sentence
from .terms import digits_apart
from .words import Words


def option_phrase(words: Words, option: Option) -> str:
    """`use tempered glass and have it labelled Category II`."""
    own = [name for name in option.changes if name not in option.carried]
    return listed([_instruction(words, name, *option.values[name]) for name in own])


def option_sentence(words: Words, option: Option) -> str:
    said = [option_phrase(words, option)]
    said += (f"then {words.fact(name, option.values[name][1])}" for name in option.carried)
    said += (f"{clause} then {spoken(status)}" for clause, status in option.opens.items())
    return " ".join(map(sentence, said))


def size_phrase(words: Words, fixes: Fixes) -> str:
    size = joined([words.fact(name, value) for name, value in fixes.resized.items()])
    return f"only a change of size would do. It complies if {size}" if size else ""


def remedies_phrase(words: Words, fixes: Fixes, most: int = 3) -> str:
    """To follow `To comply:`."""
    return "; or ".join(option_phrase(words, each) for each in fixes.options[:most]) or size_phrase(
        words, fixes
    )


def remedy_for(words: Words, unmet: Observation, piece: e.Expression | None = None) -> str:
    """How to meet a requirement: `fit a screen below it`. Empty if the rulebase has no words for it."""
    match piece := piece or unmet.condition:
        case e.Labelled(_, inner):
            return remedy_for(words, unmet, inner)
        case e.Junction(operator, pieces):
            said = [remedy_for(words, unmet, each) for each in pieces if unmet.seen[each].value is not True]
            return ("; or " if operator == "or" else " and ").join(said) if all(said) else ""
        case e.Name(name) if words.code.kind(name).family == "truth":
            return words.phrases(name).remedy.partition("|")[0].strip()
        case e.Compare(operator, e.Name(name), bound) if operator is not Comparison.IS_NOT:
            limit = unmet.seen[bound].value
            lower, _, higher = (half.strip() for half in words.phrases(name).remedy.partition("|"))
            remedy = (higher or lower) if operator in (Comparison.MORE, Comparison.AT_LEAST) else lower
            figure = words.limit(bound, unmet, digits_apart(limit, unmet.seen[e.Name(name)].value))
            if not isinstance(limit, Fraction):
                figure += " or better" * (operator is Comparison.AT_LEAST)
            elif operator.needs_order:
                figure = f"{operator.demand.removeprefix('be ')} {figure}"
            return remedy.replace("{}", figure) if "{}" in remedy and limit not in (None, NONE) else ""
        case e.OneOf(e.Name(name), options, False):
            return words.phrases(name).remedy.replace("{}", words.options(words.code.kind(name), options))
    return ""


def _instruction(words: Words, name: str, was: Value | None, now: Value | None) -> str:
    kind, remedy = words.code.kind(name), words.phrases(name).remedy
    first, _, second = (half.strip() for half in remedy.partition("|"))
    if isinstance(now, bool):
        return (first if now else second) or f"make sure that {words.flag(name, now)}"
    value = words.figure(name, kind, now, 15)
    if not remedy:
        start = f" from {words.value(kind, was)}" if was not in (None, NONE) else ""
        return (
            f"change the {words.name(name)}{start} to {value}"
            if start
            else f"make the {words.name(name)} {value}"
        )
    is_lowered = isinstance(was, Fraction) and isinstance(now, Fraction) and now < was
    return (first if is_lowered else second or first).replace("{}", value)
