"""One durable-rules ruleset, used through its C module in the one way that is known to be safe."""

import contextlib
import threading
import weakref
from collections.abc import Iterable

import durable_rules_engine as engine

MOST_RULES = 3000
"""The engine takes 4,096."""

MOST_GROUPS = 120
"""The engine takes 511 distinct tests at one level."""

_LOCK = threading.RLock()
_SESSION = "0"


class Ruleset:
    """Rules over numbered atoms, in groups that do not interact."""

    def __init__(self) -> None:
        self._rules = ['"start":{"all":[{"m":{"go":1}}]}']
        self._groups = 0
        self._handle = 0

    def has_room_for(self, rule_count: int) -> bool:
        return not self._handle and self._groups < MOST_GROUPS and len(self._rules) + rule_count <= MOST_RULES

    def add_group(self, rules: Iterable[tuple[int, list[int]]]) -> int:
        group = self._groups = self._groups + 1
        for conclusion, premises in rules:
            patterns = ",".join(
                f'{{"m{position}":{{"$and":[{{"g":{group}}},{{"a{premise}":1}}]}}}}'
                for position, premise in enumerate(dict.fromkeys(premises))
            )
            # A rule's name starts with the atom that it proves. `dist` lets one fact match several patterns.
            self._rules.append(f'"{conclusion}_{len(self._rules)}":{{"dist":0,"all":[{patterns}]}}')
        return group

    def derive(self, group: int, given: Iterable[int]) -> set[int]:
        """Asserts the atoms, chains forward until nothing more fires, and clears the session again."""
        with _LOCK:
            handle = self._handle or self._open()
            proved = set(given)
            # `go` makes one rule always fire: deleting a session in which nothing ran can crash.
            atoms = "".join(f',"a{atom}":1' for atom in proved)
            facts = [f'{{"sid":0,"id":0,"go":1,"g":{group}{atoms}}}']
            try:
                _, session = engine.assert_fact(handle, facts[0])
                _, fired = engine.start_action_for_state(handle, session)
                while fired:
                    name = fired[2 : fired.index('"', 2)]
                    if name != "start" and (conclusion := int(name.partition("_")[0])) not in proved:
                        proved.add(conclusion)
                        facts.append(f'{{"sid":0,"id":{len(facts)},"g":{group},"a{conclusion}":1}}')
                        engine.assert_fact(handle, facts[-1])
                    fired = engine.complete_and_start_action(handle, session)
                engine.retract_facts(handle, f"[{','.join(facts)}]")
            except BaseException:
                # A session that was interrupted is in no known state, so the next call starts afresh.
                self._handle = 0
                raise
            return proved

    def _open(self) -> int:
        self._handle = engine.create_ruleset("muntin", "{" + ",".join(self._rules) + "}")
        weakref.finalize(self, _close, self._handle).atexit = False
        return self._handle


def _close(handle: int) -> None:
    with _LOCK:
        with contextlib.suppress(engine.error):
            engine.delete_state(handle, _SESSION)
        engine.delete_ruleset(handle)
