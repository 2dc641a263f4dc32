"""The slips that people make when they write an amendment as they would an ordinance."""

import re

from .outline import TEXT_OR_COMMENT, Line

FIRST_LINE = '`amendment my-town "Ordinance 12" amends ibc-2003`'

_VERB = r"(amend|delete|replace|add to)"
_SLIPS = {
    r"^amendment\b": f"Write it like {FIRST_LINE}. An id has no spaces. A file's name goes in double quotes.",
    r"^(effective|until|cited as)\b": (
        "Indent this line under the `amendment` line, as in `effective 2026-03-01`."
    ),
    r"^(expires|ends|sunset)\b": "Indent `until` and the last day under the `amendment` line.",
    r"(^|: *)(Amend|Amendment|Add|Delete|Replace|Restate|Effective|[A-Z]{5,})\b": (
        "Write the words of the language, such as `amend` and `replace`, in small letters."
    ),
    r"(^|: *)(repeal|remove|strike|omit|withdraw)\b": "Write `delete`, as in `delete 2406.3 item 8`.",
    r"(^|: *)(change|substitute|revise|modify|set|increase|decrease)\b": (
        "Write it like `amend 2406.3 item 7: replace 18 in with 24 in`."
    ),
    r"(^|: *)(insert\b|add +(a +)?(new +)?(item|exception|rule)\b)": (
        "Write `add to` and the provision that it joins, as in `add to 2406.3`.\n"
        'Indent the new one under that, as in `item 12 "Title"`, and its own lines further still.'
    ),
    rf"^{_VERB} +(?i:item|exception)\b": "Start with the clause, as in `2406.3 item 7 exception 1`.",
    rf"^{_VERB} +([0-9]+ +)?[A-Z]{{2,}}\b(?![0-9])": "Leave out the code's name: write `2406.3 item 7`.",
    r"^amend +(?!fact|value|define|lookup|group|choice|outside|section|table)[a-z_]+ *(:|$)|"
    r"^(delete|add to) +(?!fact|value)[a-z]+_[a-z_]+ *:?$": (
        "Say what it is, by putting `fact`, `value`, `define`, `group`, `choice` or `lookup` before its name."
    ),
    r"^delete\b.*(\b(items|exceptions) +[0-9]|[0-9](,| and) +[0-9])": "Write a `delete` line for each one.",
    r"^add to [^:]*[0-9] *:? (and|or)\b": "Write `amend …: add condition …` or `… add alternative …`.",
    r"\breplace +[<>≤≥]": "Write the whole condition on each side, as in `replace x < 1 in with x <= 1 in`.",
    r"\bwith\b.* in +(condition +)?[0-9]+\.[0-9]+$": (
        "Name the condition first, as in `amend 2406.3 item 7 condition 7.3: replace 36 in with 42 in`."
    ),
    r"\breplace\b.*\breplace\b|\bwith\b.*\bwith\b|;": "Write each change on a line of its own.",
    r"\breplace +[0-9]+\.[0-9]+\.[0-9]": "For a citation, write `replace citation … with …`.",
    r"\breplace\b(?!.*\bwith\b).*\b(by|to|for)\b": "Write `replace … with …`.",
    r"(^|: *)delete +[0-9]+\.[0-9]$": "For a numbered condition, write it like `delete condition 7.4`.",
    r"\badd +(?!condition\b)cond[a-z]* ": "Write `add condition`.",
    r"\.$": "Leave out the full stop at the end.",
}
_EDIT_AT_MARGIN = (
    "Name the provision first, as in `amend 2406.3 item 7: replace 18 in with 24 in`.\n"
    "If the line above names it, indent this one."
)
_WHOLE_PROVISION = "To replace a whole provision, end this line at `with`, and indent the new text under it."
_NAMES_A_BLOCK = (
    r"replace +(?i:section|table|fact|define|lookup|group|choice|[0-9.]+,? +(item|exception|with))\b"
)


def amendment_help(line: Line, rule: str) -> str:
    """How to put right a faulty line of an amendment. Empty if it is not a slip that is known."""
    words = TEXT_OR_COMMENT.sub(lambda match: "" if match[1] else '"', "\n".join(line.rows))
    words = " ".join(words.split())
    if rule == "provision_line" and re.match(r"(clause|table)\b", words):
        return f"A {words.split()[0]} starts at the left margin. In an amendment, it needs no `add to`."
    is_edit = re.match(r"(?i)(amend|amendment|add|delete|replace|restate)\b", words)
    is_stray = rule == "top_line" and re.match(
        r"(?i)(effective|until|cited|expires|ends|sunset|repeal|remove|strike|omit|withdraw|change|substitute|revise|modify|insert)\b",
        words,
    )
    if rule != "edit_line" and not is_stray and not (is_edit and rule == "top_line"):
        return ""
    for pattern, help in _SLIPS.items():
        if re.search(pattern, words):
            return help
    if rule == "top_line" and re.match(_NAMES_A_BLOCK, words):
        return f"{_WHOLE_PROVISION}\nFor a part of it, write `amend …: replace … with …`."
    if rule == "top_line" and re.match(r"replace|restate|(add|delete) +(condition|citation|note)", words):
        return _EDIT_AT_MARGIN
    return ""
