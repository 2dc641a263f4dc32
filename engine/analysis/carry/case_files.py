"""Carries an amendment's case file, and runs it under the new code."""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

from ...base.errors import InputError, MuntinError, UsageError
from ...base.messages import listed
from ...inputs.cells.accepted import accepted_clause
from ...language.code import Code
from ..cases.binding import Binder
from ..cases.expectations import spell
from ..cases.inheriting import LISTS_OF_IDS, changed_case
from ..cases.layers import case_file_of, own_case_files
from ..cases.reading import CaseFile, read_case_file
from ..cases.running import CaseResult, run_cases
from ..cases.suite import Filed, gather, make_trial
from ..compare.findings import changed_findings
from .case_text import CaseText, dumped, entry, items
from .counterparts import Counterparts, extent, provisions_of
from .outcomes import HEADINGS, Carriage, Carried, NeedsPersonError, Outcome

_PLACE = re.compile(r"^.*?, line \d+: ")


def carry_cases(text: str, carriage: Carriage, pairs: Counterparts) -> tuple[str | None, list[Carried]]:
    """The new file, or None if nothing is left in force, and what became of each case and change."""
    original = read_case_file(case_file_of(carriage.old.source.amendment_files[-1]), text)
    with TemporaryDirectory() as folder:
        carrier = _CaseCarrier(CaseText(text), original, carriage, pairs, Path(folder, "carried.rules"))
        return carrier.carry(), sorted(carrier.notes.values(), key=lambda note: (not note.line, note.line))


class _CaseCarrier:
    def __init__(
        self, text: CaseText, original: CaseFile, carriage: Carriage, pairs: Counterparts, rules: Path
    ) -> None:
        self.text, self.carriage, self.pairs, self.path = text, carriage, pairs, case_file_of(rules)
        source = carriage.new.source
        # Cases are looked for beside the amendment, and the real one is not written yet.
        files = (*source.amendment_files[:-1], rules)
        self.code = replace(carriage.new, source=replace(source, amendment_files=files))
        self.cases = list(_leaves(text.top))
        self.changes = items(entry(text.top, "changes")[1])
        named = [
            *((c.line, c.name) for c in original.cases),
            *((c.case.line, c.case.value) for c in original.changes),
        ]
        self.notes: dict[object, Carried] = {
            node: Carried(line, text.written(node), "", "carried", name, "")
            for node, (line, name) in zip([*self.cases, *self.changes], named, strict=True)
        }
        self.out: set[yaml.Node] = set()

    def carry(self) -> str | None:
        top = self.text.top
        self._renumber_under(top)
        renumbered = read_case_file(self.path, self.text.text())
        self._leave_out_unreadable(renumbered)
        live = [node for node in self.cases if node not in self.out]
        changes = [node for node in self.changes if node not in self.out]
        has_facts = self._keeps_base_facts(renumbered)
        if live or changes or has_facts:
            self.path.write_text(self.text.text(), encoding="utf-8")
        try:
            results = run_cases(self.code, engine="columns").results
        except UsageError:
            results = []
        own = [result for result in results if result.case.file == self.path]
        for node, result in zip(live, own, strict=True):
            if not result.passed:
                self._note(node, "needs_person", f"It fails under the new code: {self._shifts(result)}.")
        declared = [r for r in results if r.trial.change and r.trial.change.case.file == self.path]
        for node, result in zip(changes, sorted(declared, key=_line_of_change), strict=True):
            if result.result == "unchanged":
                self._leave_out(node, "not_needed", "The new code gives this result by itself.")
            elif not result.passed:
                self._note(node, "needs_person", f"It fails under the new code: {self._shifts(result)}.")
        broken = [
            r for r in results if r.result == "broken" and r.broken_by and r.broken_by.cases == self.path
        ]
        self._declare(broken)
        return self.text.text() if has_facts or self.notes.keys() - self.out else None

    def _renumber_under(self, node: yaml.Node, fault: str = "") -> None:
        try:
            for scalar, is_scope in _ids_in(node):
                self._renumber(scalar, is_scope)
            for key, _ in getattr(entry(node, "facts")[1], "value", None) or ():
                if clause := accepted_clause(key.value):
                    self.text.respell(key, _scalar(key.value.replace(clause, self._one(clause))))
        except NeedsPersonError as reason:
            fault = fault or str(reason)
        if fault and node in self.notes:
            self.notes[node] = self.notes[node]._replace(outcome="needs_person", why=fault)
        for child in items(entry(node, "cases")[1]):
            self._renumber_under(child, fault)
        for child in items(entry(node, "changes")[1]):
            self._renumber_under(child)

    def _renumber(self, scalar: yaml.Node, is_scope: bool) -> None:
        written = [each.strip() for each in scalar.value.split(",") if each.strip()]
        ids = [self._one(each, is_scope) for each in written]
        if ids != written:
            self.text.respell(scalar, _scalar(", ".join(ids)))

    def _one(self, written: str, is_scope: bool = False) -> str:
        pairs, id = self.pairs, written
        with contextlib.suppress(UsageError):
            id = self.carriage.old.provision(written).id
        if is_scope and id not in provisions_of(pairs.old) and extent(pairs.old, id):
            return pairs.section(id)
        if not (found := pairs.of(id)):
            raise NeedsPersonError(pairs.why_none(id))
        return pairs.one(id, found)

    def _leave_out_unreadable(self, file: CaseFile) -> None:
        binder, top = Binder(self.code), len(self.code.amendments)
        base = self.carriage.base
        below = gather(Binder(base), ()) if self.changes and own_case_files(base) else []
        for node, case in zip(self.cases, file.cases, strict=True):
            try:
                why = self.notes[node].why
                if not why:
                    make_trial(binder, Filed(case, case.name, top, {}, {}))
            except InputError as error:
                why = _cause(error)
            if why:
                self._leave_out(node, "needs_person", why)
        for node, change in zip(self.changes, file.changes, strict=True):
            try:
                case = changed_case(change, [trial.case for trial in below])
            except InputError:
                self._leave_out(node, "not_needed", f"It names no case of {base.id}.")
                continue
            filed = next(trial.filed for trial in below if trial.case is case)
            try:
                why = self.notes[node].why
                if not why:
                    make_trial(binder, replace(filed, changes={**filed.changes, top: change}))
            except InputError as error:
                why = _cause(error)
            if why:
                self._leave_out(node, "needs_person", why)
        self._leave_out_empty_groups(self.text.top)

    def _leave_out_empty_groups(self, node: yaml.Node) -> bool:
        key, cases = entry(node, "cases")
        if not key:
            return node in self.out
        empty = [self._leave_out_empty_groups(child) for child in items(cases)]
        if is_empty := all(empty):
            reasons = " ".join(dict.fromkeys(self.notes[leaf].why for leaf in _leaves(node)))
            self.text.leave_out(key if node is self.text.top else node, cases, f"Needs a person: {reasons}")
        return is_empty

    def _keeps_base_facts(self, file: CaseFile) -> bool:
        try:
            Binder(self.code).record([file.base_facts])
        except InputError as error:
            key, facts = entry(self.text.top, "base_facts")
            self.notes[key] = Carried(
                key.start_mark.line + 1, "", "", "needs_person", key.value, _cause(error)
            )
            self._leave_out(key, "needs_person", _cause(error), facts)
            return False
        return bool(file.base_facts)

    def _declare(self, broken: list[CaseResult]) -> None:
        """Names the new code's cases that the amendment changes, but leaves it to a person to say to what."""
        if not broken:
            return
        key, changes = entry(self.text.top, "changes")
        indent = re.match(" *", self.text.written(self.changes[0]) if self.changes else "  ")
        rows = [
            f"# The cases of {self.carriage.base.id} that it changes. Check each, and add what to `expect`."
        ]
        for result, because in zip(broken, self._reasons(broken), strict=True):
            text = dumped([{"case": result.trial.label, "because": because}])
            rows += [*text.split("\n"), f"  # {self._shifts(result)}"]
            why = f"{because} Check {self._shifts(result)}."
            self.notes[result] = Carried(0, "", text, "carried", result.trial.label, why)
        rows = [f"{indent[0] if indent else ''}{row}" for row in rows]
        if key and not self.changes:
            self.text.leave_out(key, changes, "Filled in below.")
        self.text.add_after(
            changes if self.changes else self.text.top, rows if self.changes else ["", "changes:", *rows]
        )

    def _reasons(self, broken: list[CaseResult]) -> Iterator[str]:
        records = [{**result.trial.record, "id": str(row)} for row, result in enumerate(broken)]
        changed = changed_findings(self.carriage.base, self.code, records)
        for row, result in enumerate(broken):
            named = {each.topic.name for each in result.differences if each.topic.part == "findings"}
            ids = [
                id
                for f in changed
                if f.id == str(row) and (f.clause in named or not named)
                for id in f.because
            ]
            cause = f"change to {listed([*dict.fromkeys(ids)])}" if ids else "amendment"
            yield f"It follows from the {cause}."

    def _shifts(self, result: CaseResult) -> str:
        return "; ".join(_shift(self.code, result))

    def _note(self, node: yaml.Node, outcome: Outcome, why: str) -> None:
        self.notes[node] = self.notes[node]._replace(outcome=outcome, why=why)

    def _leave_out(self, node: yaml.Node, outcome: Outcome, why: str, last: yaml.Node | None = None) -> None:
        self._note(node, outcome, why)
        self.out.add(node)
        self.text.leave_out(node, last or node, f"{HEADINGS[outcome]}: {why}")


def _shift(code: Code, result: CaseResult) -> Iterator[str]:
    for topic, expected, actual in result.differences:
        yield f"{topic}: {spell(code, topic, expected)} -> {spell(code, topic, actual)}"


def _line_of_change(result: CaseResult) -> int:
    return result.trial.change.case.line if result.trial.change else 0


def _cause(error: MuntinError) -> str:
    return f"It does not fit the new code: {_PLACE.sub('', str(error))}"


def _leaves(node: yaml.Node) -> Iterator[yaml.Node]:
    for child in items(entry(node, "cases")[1]):
        yield from _leaves(child) if entry(child, "cases")[0] else [child]


def _ids_in(case: yaml.Node) -> Iterator[tuple[yaml.Node, bool]]:
    """Each scalar that names provisions, and whether it may name a section."""
    expect = entry(case, "expect")[1]
    for key, node in [
        ("only", entry(case, "only")[1]),
        *((key, entry(expect, key)[1]) for key in LISTS_OF_IDS),
    ]:
        yield from (
            (each, key == "only") for each in items(node) or [node] if isinstance(each, yaml.ScalarNode)
        )
    if isinstance(findings := entry(expect, "findings")[1], yaml.MappingNode):
        yield from ((key, False) for key, _ in findings.value)


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[\w .()-]+", text) else f'"{text}"'
