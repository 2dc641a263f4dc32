"""What the names in a code stand for, and the problems found so far."""

from dataclasses import dataclass, field

from ...base.errors import Place, Problem
from ...base.kinds import Choice, Kind
from ..lookups import LookupTable
from ..syntax.tree import Provision


@dataclass
class Scope:
    kinds: dict[str, Kind | None] = field(default_factory=dict)
    """Facts and derived values. None marks one whose fault is already reported."""
    facts: set[str] = field(default_factory=set)
    other_names: dict[str, str] = field(default_factory=dict)
    """For a fact's label or synonym, spelt as a name, the fact."""
    conclusions: set[str] = field(default_factory=set)
    choices: dict[str, Choice] = field(default_factory=dict)
    groups: dict[str, tuple[str, ...]] = field(default_factory=dict)
    provisions: dict[str, Provision] = field(default_factory=dict)
    lookups: dict[str, LookupTable | None] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    _claimed: dict[tuple[str, str], Place] = field(default_factory=dict)

    def report(self, message: str, place: Place, help: str = "") -> None:
        self.problems.append(Problem(message, place, help))

    def warn(self, message: str, place: Place, help: str = "") -> None:
        self.warnings.append(Problem(message, place, help))

    def claim(self, family: str, name: str, place: Place) -> bool:
        """Takes a name for one thing. False, with a report, if something else has it."""
        if earlier := self._claimed.get((family, name)):
            self.report(f"There is already a {family} `{name}`.", place, f"The other is at {earlier}.")
            return False
        self._claimed[family, name] = place
        return True
