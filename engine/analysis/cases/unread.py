"""Finds what a code takes from the shared vocabulary and never reads, which none of its cases could test."""

from ...language.code import Code
from ...network.program import compile_code


def unread_names(code: Code) -> set[str]:
    shared = {define.name for define in code.definitions if code.source.shares(define)}
    shared |= {name for name, fact in code.facts.items() if any(map(code.source.shares, fact.defaults))}
    if not shared:
        return shared
    return shared - {id for role, id, _ in compile_code(code).lowering.nodes if role == "name"}
