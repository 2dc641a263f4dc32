"""One durable-rules ruleset, used through its C module in the one way that is known to be safe."""

import threading
import weakref
from collections.abc import Iterable

import durable_rules_engine as engine

_LOCK = threading.RLock()
_SESSION = "0"


class Ruleset:
    """Rules over numbered atoms: pairs of a conclusion and the premises that together prove it."""

    def __init__(self, rules: Iterable[tuple[int, list[int]]]) -> None:
        # One rule always fires: deleting a session in which nothing ran can crash.
        written = ['"start":{"all":[{"m":{"go":1}}]}']
        for conclusion, premises in rules:
            patterns = ",".join(
                f'{{"m{position}":{{"a{premise}":1}}}}'
                for position, premise in enumerate(dict.fromkeys(premises))
            )
            # A rule's name starts with the atom that it proves. `dist` lets one fact match several patterns.
            written.append(f'"{conclusion}_{len(written)}":{{"dist":0,"all":[{patterns}]}}')
        self._text = "{" + ",".join(written) + "}"
        self._handle = 0

    def derive(self, given: Iterable[int]) -> set[int]:
        """Asserts the atoms in a new session, and chains forward until nothing more fires."""
        with _LOCK:
            handle = self._handle or self._open()
            proved = set(given)
            atoms = "".join(f',"a{atom}":1' for atom in proved)
            # A session that was interrupted is in no known state, so it and its ruleset are abandoned.
            self._handle = 0
            _, session = engine.assert_fact(handle, f'{{"sid":0,"id":0,"go":1{atoms}}}')
            _, fired = engine.start_action_for_state(handle, session)
            while fired:
                name = fired[2 : fired.index('"', 2)]
                if name != "start" and (conclusion := int(name.partition("_")[0])) not in proved:
                    proved.add(conclusion)
                    engine.assert_fact(handle, f'{{"sid":0,"id":{len(proved)},"a{conclusion}":1}}')
                fired = engine.complete_and_start_action(handle, session)
            # Never retract instead. Once a rule has fired on two facts, that reads and writes out of bounds.
            engine.delete_state(handle, _SESSION)
            self._handle = handle
            return proved

    def _open(self) -> int:
        handle: int = engine.create_ruleset("muntin", self._text)
        weakref.finalize(self, _close, handle).atexit = False
        return handle


def _close(handle: int) -> None:
    with _LOCK:
        engine.delete_ruleset(handle)
