"""Type codes, such as `GL-1`, and the facts that each stands for."""

from collections.abc import Iterable
from pathlib import Path

from ...base.errors import InputError, MuntinError, nearest
from ...base.messages import printable, quoted, some_of
from ...base.units import Unit
from ...runtime.subjects import Entry
from ..cells.make_ups import MakeUp, MakeUpError
from ..cells.values import LEFT_OPEN, TO_BE_SETTLED, as_text, is_blank, read_value
from ..cells.vocabulary import any_of
from ..tables.delimited import open_delimited
from ..tables.grid import Grid, Row, cell, filled, note_key
from ..text.safe_yaml import load_yaml
from .roles import Role, Roles, header_key

Statement = tuple[str, str, Unit | None]
"""A fact, the text given for it, and the unit of its header."""

_PROSE = ""
"""Stands for the fact of a description, where another column has the make-up."""


class Legend:
    """An entry is read only when a schedule uses it, so one that nobody uses can do no harm."""

    def __init__(self, roles: Roles) -> None:
        self.roles = roles
        self.shorthand = roles.shorthand
        self.words = roles.vocabulary["legend"]
        self.entries: dict[str, tuple[str, str, list[Statement]]] = {}
        self.warnings: list[str] = []

    def load(self, path: Path) -> None:
        if not self.shorthand.fact:
            raise InputError(f"--legend {path}: {self.roles.code.id} has no type codes to explain.")
        if path.suffix.lower() in (".yaml", ".yml", ".json"):
            self._add_mapping(path)
        elif path.suffix.lower() in (".xlsx", ".xlsm"):
            from ..tables.workbooks import open_workbook

            with open_workbook(path) as (sheets, hidden):
                grids = [grid for grid in sheets if grid.name not in hidden]
                for grid in [grid for grid in grids if self.is_legend(grid)] or grids[:1]:
                    self.add_grid(grid)
        else:
            with open_delimited(path, self._score) as grid:
                self.add_grid(grid)
        if not self.entries:
            raise InputError(
                f"--legend {path}: it has no codes. Give each a row, with its make-up beside it."
            )

    def with_sheets(self, grids: list[Grid]) -> "Legend":
        """This legend over those in a workbook, which hold for that workbook alone."""
        legend = Legend(self.roles)
        for grid in grids:
            legend.add_grid(grid)
        legend.entries |= self.entries
        legend.warnings += self.warnings
        return legend

    def is_legend(self, grid: Grid) -> bool:
        rows = [texts for row in grid.sample[:5] if (texts := filled(row))]
        title = rows[0][0] if rows and len(rows[0]) == 1 else ""
        return bool(self.shorthand.fact and any_of(self.words["sheets"]).search(f"{grid.name} | {title}"))

    def _listed(self, key: str, header: str) -> bool:
        return header_key(header) in map(header_key, self.words[key])

    def _score(self, row: Row) -> int:
        return sum(self._listed("codes", text) or self._listed("descriptions", text) for text in row)

    def _is_header(self, row: Row) -> bool:
        is_code = [self._listed("codes", text) for text in filled(row)]
        return is_code[0] or (any(is_code) and self._score(row) + self.roles.score(row) > 1)

    def add_grid(self, grid: Grid) -> None:
        rows = [(number, row) for number, row in enumerate(grid.rows_from(0), 1) if len(filled(row)) > 1]
        grid.warnings += [
            f"{grid.origin}, row {number}, {grid.place_of_column(index)}: {flaw.say}"
            for number, flaws in grid.flaws.items()
            for index, flaw in flaws.items()
        ]
        self.warnings += grid.warnings
        if not rows:
            return
        start = next((n for n, (_, row) in enumerate(rows[:5]) if self._is_header(row)), None)
        first = rows[start or 0][1]
        at = next(index for index, text in enumerate(first) if text.strip())
        if start is not None and not self._listed("codes", first[at]):
            keys = [header_key(text) for text in first]
            at = next(keys.index(key) for key in map(header_key, self.words["codes"]) if key in keys)
        make_up = Role("fact", (self.shorthand.fact,))
        roles: dict[int, Role | None] = {at + 1: make_up}
        if start is not None or self._score(first) or self.roles.score(first) > 1:
            rows = rows[(start or 0) + 1 :]
            roles = {index: self.roles.guess(text.strip()) for index, text in enumerate(first) if index != at}
            own = [index for index, role in roles.items() if role and role.facts == make_up.facts]
            described = [i for i in roles if i not in own and self._listed("descriptions", first[i])]
            roles |= dict.fromkeys(described, Role("fact", (_PROSE,)) if own else make_up)
        facts = {index: role for index, role in roles.items() if role and role.purpose == "fact"}
        if not facts:
            raise InputError(f"{grid.origin}: no column of the legend is a fact. Head one `Description`.")
        for number, row in rows:
            unseen = {index for index, flaw in grid.flaws.get(number, {}).items() if flaw.withheld}
            statements = [
                (role.facts[0], TO_BE_SETTLED if index in unseen else cell(row, index), role.unit)
                for index, role in facts.items()
            ]
            self._add(cell(row, at), f"{grid.origin}, row {number}", statements)

    def _add_mapping(self, path: Path) -> None:
        mapping = load_yaml(path)
        for code, meaning in mapping.items() if isinstance(mapping, dict) else ():
            place = f"{path}, line {mapping.lines[code]}"
            stated = meaning if isinstance(meaning, dict) else {self.shorthand.fact: meaning}
            try:
                named = [(self.roles.names.require(key), as_text(value)) for key, value in stated.items()]
            except MuntinError as error:
                raise InputError(f"{place}: {error}") from None
            self._add(code, place, [(fact.name, text, unit) for (fact, unit), text in named])

    def _add(self, code: str, place: str, statements: Iterable[Statement]) -> None:
        said = [statement for statement in statements if not is_blank(statement[1])]
        if not is_blank(code):
            _, earlier_place, earlier = self.entries.setdefault(note_key(code), (code, place, said))
            if earlier != said:
                raise InputError(f"{place}: {quoted(code)} has another meaning in {earlier_place}. Keep one.")

    def explains(self, text: str) -> bool:
        return note_key(text) in self.entries

    def read(self, name: str, text: str) -> MakeUp:
        """A cell of the column of `name`: a code if the legend has it, and otherwise shorthand."""
        if not self.explains(text):
            try:
                return self.shorthand.read(name, text)
            except MakeUpError as error:
                codes = [code for code, _, _ in self.entries.values()]
                if not nearest(text, codes):
                    raise
                message = f"{quoted(text)} is not in the legend, which has {some_of(codes)}. Add it there."
                raise MakeUpError(message, error.touched) from None
        code, place, statements = self.entries[note_key(text)]
        try:
            facts, remark = self._meaning(statements)
        except MuntinError as error:
            touched = {fact for fact, _, _ in statements} | getattr(error, "touched", set())
            raise MakeUpError(f"{quoted(code)} is explained in {place}, but {error}", touched) from None
        rename = self.shorthand.renaming(name)
        source = f"{printable(code)} in the legend"
        facts = {name: entry._replace(source=entry.source or source) for name, entry in facts.items()}
        return MakeUp({rename.get(name, name): entry for name, entry in facts.items()}, remark)

    def _meaning(self, statements: list[Statement]) -> MakeUp:
        facts: dict[str, Entry] = {}
        remarks = []
        for name, text, unit in statements:
            if name == _PROSE:
                continue
            if self.shorthand.reads(name):
                said, remark = self.shorthand.read(name, text)
                remarks.append(remark)
            else:
                said = {name: read_value(self.roles.code.facts[name], text, unit)}
            for fact, entry in said.items():
                earlier = facts.get(fact)
                if earlier and earlier.value is not None and entry.value not in (None, earlier.value):
                    raise MakeUpError(f"it gives {fact} as both {earlier.text} and {entry.text}.", set(facts))
                if not earlier or earlier.value is None:
                    facts[fact] = entry
        for text in (text for name, text, _ in statements if name == _PROSE):
            facts = self._described(text) | facts
        return MakeUp(facts, "; ".join(filter(None, remarks)))

    def _described(self, text: str) -> dict[str, Entry]:
        """What prose speaks of is not presumed, even where it cannot be read."""
        try:
            return self.shorthand.read(self.shorthand.fact, text).facts
        except MakeUpError as error:
            return dict.fromkeys(error.touched & self.roles.code.facts.keys(), LEFT_OPEN)
