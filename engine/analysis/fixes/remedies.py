"""The changes that would end one subject's violations."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...base.kinds import Value
from ...base.messages import listed
from ...runtime.findings.status import Status


@dataclass(frozen=True)
class Option:
    changes: Mapping[str, str]
    """Facts and their new values, as a user would type them."""
    values: Mapping[str, tuple[Value | None, Value | None]]
    """Each of those facts, before and after."""
    carried: tuple[str, ...] = ()
    """The changes that only follow from the others: stated facts that a formula ties to them."""
    still_open: tuple[str, ...] = ()
    """The clauses that needed information or review before, and still do."""
    opens: Mapping[str, Status] = field(default_factory=dict)
    """The clauses that need it only afterwards."""


@dataclass(frozen=True)
class Fixes:
    violations: tuple[str, ...]
    options: tuple[Option, ...] = ()
    """Fewest changes first. Each one ends every violation."""
    complete: bool = True
    """False if the search stopped early, so that there may be other options."""
    unfixable: tuple[str, ...] = ()
    """If there is no option, the clauses that cannot be put right even one at a time."""
    resized: Mapping[str, Value] = field(default_factory=dict)
    """If there is no option, a size at which the violations end."""

    @property
    def summary(self) -> str:
        if not self.violations:
            return "There is no violation to fix."
        clauses = listed(self.violations)
        if self.options:
            which = "Any one of these" if len(self.options) > 1 else "This"
            return f"{which} ends the violation of {clauses}."
        if not self.complete:
            return f"The search stopped before it found a change that ends the violation of {clauses}."
        which = listed(self.unfixable) or f"{clauses} and break no other clause"
        return f"On the facts that are known, no change that the rules allow is sure to satisfy {which}."
