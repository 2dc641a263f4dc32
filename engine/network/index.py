"""Cross-references within a code: who gives each name, and what excepts each provision."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ..language.code import Code
from ..language.syntax import tree as t
from ..language.syntax.expressions import Expression


class Index:
    def __init__(self, code: Code) -> None:
        self.code = code
        self.definitions: dict[str, tuple[str, Expression]] = {
            line.name: ("", line.value) for line in code.definitions
        }
        """For a defined name, the provision that it stands in, if any, and its formula."""
        self.givers: dict[str, list[tuple[t.Provision, t.Then | t.Let | t.Gives]]] = defaultdict(list)
        self.exceptions: dict[str, list[str]] = {id: [] for id in code.provisions}
        """For a provision that acts, the exceptions to it and to whatever contains it."""
        self.relieved: dict[str, list[str]] = {}
        """The other way round: for an exception, the provisions that it can switch off."""
        self.limits: list[str] = []
        self.acting: set[str] = set()
        self._per_part: set[str] = set()
        self._unrelieved: set[tuple[str, str]] = set()
        """An exception, and a provision that applies notwithstanding it."""
        for provision in code.provisions.values():
            self._note_lines(provision)
        for provision in code.provisions.values():
            if provision.is_exception:
                relieved = (
                    id for target in self.targets(provision) for id in self.actors(code.provisions[target])
                )
                self.relieved[provision.id] = [
                    id for id in dict.fromkeys(relieved) if (provision.id, id) not in self._unrelieved
                ]
                for target in self.relieved[provision.id]:
                    self.exceptions[target].append(provision.id)
        self.with_findings = [id for id, p in code.provisions.items() if not p.parent and self.with_duties(p)]
        self.substitutes = [
            {uses.instead_of.name: uses.fact.name for uses in part.lines(t.Uses)} for part in code.parts
        ]

    def _note_lines(self, provision: t.Provision) -> None:
        id = provision.id
        if provision.parent in self._per_part:
            self._per_part.add(id)
        if provision.acts:
            self.acting.add(id)
        for line in provision.body:
            if isinstance(line, t.Then | t.Let | t.Gives):
                self.givers[line.name].append((provision, line))
            elif isinstance(line, t.Define):
                self.definitions[line.name] = id, line.value
            elif isinstance(line, t.Footnote) and line.condition:
                self.definitions[f"{id} footnote {line.letter}"] = id, line.condition
            elif isinstance(line, t.For) and line.each:
                self._per_part.add(id)
            elif line == t.LIMITS:
                self.limits.append(id)
            elif isinstance(line, t.Notwithstanding):
                self._unrelieved.update((r.id, own.id) for r in line.references for own in provision.family())

    @staticmethod
    def targets(exception: t.Provision) -> list[str]:
        named = [reference.id for line in exception.lines(t.Excepts) for reference in line.references]
        return named or [exception.parent]

    @staticmethod
    def members(provision: t.Provision) -> list[t.Provision]:
        """The items and rules directly inside it, without its exceptions."""
        return [child for child in provision.lines(t.Provision) if not child.is_exception]

    def is_container(self, provision: t.Provision) -> bool:
        """A heading over items, which applies just where one of them does."""
        return (
            provision.id not in self.acting and not provision.is_exception and bool(self.members(provision))
        )

    def actors(self, provision: t.Provision) -> Iterator[str]:
        if not self.is_container(provision):
            yield provision.id
        for member in self.members(provision):
            yield from self.actors(member)

    def instances(self, provision_id: str, part: int) -> Sequence[int]:
        """The parts for which a provision is judged, when it is used while judging `part`."""
        return range(len(self.code.parts)) if provision_id in self._per_part else (part,)

    def with_duties(self, provision: t.Provision) -> list[t.Provision]:
        """The provision and those within it that require, forbid or review something."""
        return [member for member in provision.family() if member.has_duties]
