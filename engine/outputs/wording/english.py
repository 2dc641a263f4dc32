"""What the wording needs to know of English itself."""

import re
from collections.abc import Sequence

from ...base.messages import listed

_AUXILIARY = re.compile(
    r"\b(is|are|was|were|does|do|can|may|must|will)\b( not\b)?|\b(has|have)\b( no\b| an?\b)?"
)
_PLAIN_VERB = re.compile(r"(it|the \w+) (\w+?)(?:(?<=[sxz])es|(?<=[cs]h)es|s)\b")
_SHARED_START = re.compile(r"(it is not|it is|it has|there is|its(?: [\w-]+){1,3}? is|it) ")
_UNLIKE = re.compile(r",.*\||^(?!(it is )?an? ).*\|an? |^(it is )?an? .*\|(?!an? )")
"""Of `first|second`: the first has a comma, or only one of them is a noun."""
_UNITS = {
    "in": ("inch", "inches"),
    "ft": ("foot", "feet"),
    "ft²": ("square foot", "square feet"),
    "in²": ("square inch", "square inches"),
    "mm": ("millimeter", "millimeters"),
    "deg": ("degree", "degrees"),
    "psf": ("pound per square foot", "pounds per square foot"),
    "plf": ("pound per linear foot", "pounds per linear foot"),
    "lbf": ("pound", "pounds"),
}


def sentence(text: str) -> str:
    text = capital(text.strip())
    return text if not text or text.rstrip("”)")[-1:] in (".", "?", "!", ":") else text + "."


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def lower(text: str) -> str:
    """For the middle of a sentence. A word such as ANSI keeps its capitals."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


def with_signs(text: str) -> str:
    """`9 ft2` as it is printed."""
    return re.sub(r"(?<=\d)( ?(?:ft|in|mm|cm|m))2\b", r"\1²", text)


def spelt_out(text: str) -> str:
    """`18 in` as an ordinance has it: `18 inches`."""

    def spell(match: re.Match[str]) -> str:
        is_one = match[1] == "1" or (" " not in match[1] and "/" in match[1])
        return f"{match[1]} {_UNITS[match[2]][not is_one]}"

    units = "|".join(sorted(_UNITS, key=len, reverse=True))
    return re.sub(rf"(\d+ \d+/\d+|[\d./]*\d) ({units})(?![\w²])", spell, with_signs(text))


def negated(statement: str) -> str:
    if " nothing but " in statement:
        return statement.replace(" nothing but ", " more than ")
    if statement.startswith(("there is a ", "there is an ")):
        return "there is no " + statement.split(" ", 3)[3]
    if statement.startswith("there is no "):
        return "there is " + with_article(statement.split(" ", 3)[3])
    verb, plain = _AUXILIARY.search(statement), _PLAIN_VERB.match(statement)
    if plain and (not verb or verb.start() > plain.end() + 1):
        return f"{plain[1]} does not {plain[2]}{statement[plain.end() :]}"
    if not verb:
        return f"it is not so that {statement}"
    before, after = statement[: verb.start()], statement[verb.end() :]
    if verb[1]:
        return before + (verb[1] if verb[2] else "cannot" if verb[1] == "can" else f"{verb[1]} not") + after
    if verb[4] == " no":
        return f"{before}{verb[3]} {with_article(after.lstrip())}"
    return (
        before + (f"{verb[3]} no" if verb[4] else f"{'does' if verb[3] == 'has' else 'do'} not have") + after
    )


def with_article(noun: str) -> str:
    return f"{'an' if re.match(r'[aeio8]|u(?!ni)|1[18]( |$)', noun.lower()) else 'a'} {noun}"


def as_statement(question: str) -> str:
    """`Is it leaded?` as `it is leaded`. Empty where the grammar is not plain."""
    if not question.endswith("?") or re.search(r"[.?] ", question):
        return ""
    if match := re.fullmatch(r"(Is|Are|Was|Can) (it|there|they) (.+)\?", question):
        return f"{match[2]} {match[1].lower()} {match[3]}"
    if match := re.fullmatch(r"Does (it|the \w+) have (.+)\?", question):
        return f"{match[1]} has {match[2]}"
    if match := re.fullmatch(
        r"Does (it|the \w+) (carry|serve|meet|stand|hold|open|face|lead) (.+)\?", question
    ):
        return f"{match[1]} {re.sub('y$', 'ie', match[2])}s {match[3]}"
    if match := re.fullmatch(r"Is (the \w+) ((?:an?|in|on|at|inside|within|under|over) .+|\w+)\?", question):
        return f"{match[1]} is {match[2]}"
    return ""


def joined(statements: Sequence[str], word: str = "and") -> str:
    """Statements in one sentence. Those that start alike say their start once."""
    runs: list[tuple[str, list[str]]] = []
    for each in dict.fromkeys(statements):
        start = match[0] if (match := _SHARED_START.match(each)) else ""
        # `it is not A or B` would be read as denying both.
        rest, is_alike = each.removeprefix(start), bool(runs and start and start == runs[-1][0])
        if is_alike and not start.endswith("not ") and not _UNLIKE.search(f"{runs[-1][1][-1]}|{rest}"):
            runs[-1][1].append(rest)
        else:
            runs.append((start, [each]))
    return _series([_series(run, word) for _, run in runs], word)


def _series(parts: list[str], word: str) -> str:
    if len(parts) < 2 or not any(re.search(r",| and | or ", each) for each in parts):
        return listed(parts, word)
    comma = "; " if any("," in each or ";" in each for each in parts) else ", "
    return f"{comma.join(parts[:-1])}{comma}{word} {parts[-1]}"
