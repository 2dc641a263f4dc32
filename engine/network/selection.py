"""Works out which provisions `--only` chooses."""

from collections.abc import Sequence

from ..base.errors import UsageError
from ..language.syntax.ids import is_under
from ..language.syntax.tree import Provision
from .lowering import Lowering, Symbol


def select(lowering: Lowering, only: Sequence[str]) -> tuple[tuple[str, ...], list[Provision]]:
    """The choices as ids, and the provisions numbered under them."""
    code = lowering.code
    provisions = list(code.provisions.values())
    if not only:
        return (), provisions
    with_findings = lowering.index.with_findings
    prefixes = []
    for written in only:
        prefix = written.strip().removeprefix(code.cited_as).strip()
        if not any(is_under(id, prefix) for id in code.provisions):
            prefix = code.provision(written).id
        if not any(is_under(id, prefix) for id in with_findings):
            users = [id for id in with_findings if _uses(lowering, id, prefix)] or with_findings
            users.sort(key=lambda id: id.split(".")[0] != prefix.split(".")[0])
            suggestion = f" Try --only {users[0]}." if users else ""
            raise UsageError(f"{prefix} has no requirements of its own, so it gives no findings.{suggestion}")
        prefixes.append(prefix)
    return tuple(dict.fromkeys(prefixes)), [p for p in provisions if any(is_under(p.id, x) for x in prefixes)]


def _uses(lowering: Lowering, clause: str, prefix: str) -> bool:
    lowering.use("met", clause)
    seen = {Symbol("met", clause)}
    pending = list(seen)
    while pending:
        found = lowering.uses[pending.pop()].keys() - seen
        seen |= found
        pending += found
    owners = (lowering.index.definitions.get(s.id, ("",))[0] if s.role == "name" else s.id for s in seen)
    return any(is_under(owner, prefix) for owner in owners)
