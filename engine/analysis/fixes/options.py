"""The changes that would end one subject's violations, and how they are written out."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...outputs.terminal import wrapped
from ..solver.writing import listed


@dataclass(frozen=True)
class Option:
    changes: Mapping[str, str]
    """Facts and their new values, as a user would type them."""
    sentence: str
    carried: tuple[str, ...] = ()
    """The changes that only follow from the others: stated facts that a formula ties to them."""
    still_open: tuple[str, ...] = ()
    """The clauses that needed information or review before, and still do."""
    opens: tuple[str, ...] = ()
    """The clauses that need it only afterwards. The sentence names them."""

    def to_json(self) -> dict[str, Any]:
        return {
            "changes": dict(self.changes),
            "sentence": self.sentence,
            "carried": list(self.carried),
            "still_open": list(self.still_open),
            "opens": list(self.opens),
        }


@dataclass(frozen=True)
class Fixes:
    violations: tuple[str, ...]
    options: tuple[Option, ...] = ()
    """Fewest changes first. Each one ends every violation."""
    complete: bool = True
    """False if the search stopped early, so that there may be other options."""
    unfixable: tuple[str, ...] = ()
    """If there is no option, the clauses that cannot be put right even one at a time."""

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

    def to_json(self) -> dict[str, Any]:
        return {
            "violations": list(self.violations),
            "summary": self.summary,
            "options": [option.to_json() for option in self.options],
            "complete": self.complete,
            "unfixable": list(self.unfixable),
        }

    def as_text(self) -> str:
        lines = [wrapped(self.summary)]
        for number, option in enumerate(self.options, start=1):
            lines += ["", wrapped(option.sentence, f"{number:>3}. ")]
            lines.append(wrapped("; ".join(f"{k} = {v}" for k, v in option.changes.items()), " " * 5))
        if self.unfixable and (
            rest := [clause for clause in self.violations if clause not in self.unfixable]
        ):
            lines += ["", wrapped(f"To fix the rest, add {' '.join(f'--only {clause}' for clause in rest)}.")]
        if self.options and not self.complete:
            lines += ["", "There may be other options, with as many changes or more."]
        if still_open := list(dict.fromkeys(c for option in self.options for c in option.still_open)):
            lines += ["", wrapped(f"Information or review is still needed for {listed(still_open)}.")]
        return "\n".join(lines) + "\n"
