"""The sheets that the designer fills in: once for the project, then lists to tick, then each subject.

`inputs/schedules/answers.py` holds what this and the readers agree on.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from openpyxl.utils import get_column_letter

from ...analysis.review.items import Item, Missing
from ...analysis.review.questionnaire import questions
from ...base.errors import MuntinError
from ...base.kinds import NONE
from ...base.units import DATE, describe_dimension, reporting_unit
from ...glazing.shorthand import shorthand_of
from ...inputs.cells.accepted import ACCEPTED
from ...inputs.cells.values import TRUTHS, read_value
from ...inputs.cells.vocabulary import vocabulary_of
from ...inputs.schedules import answers
from ...inputs.schedules.roles import RECORDED
from ...language.code import Code, Fact
from ...runtime.subjects import Entry
from ..wording.findings import Findings
from .spreadsheet import Spreadsheet, Styled, append

Cells = dict[int, dict[str, Styled]]
"""By the subject's row and the column's header."""

_YES_OR_NO = ("yes", "no")
_ADVICE = {
    answers.LISTS: "Put yes beside each that fits, then no in the row for the rest. Orange cells are likely.",
    answers.QUESTIONS: "Fill in the yellow cells. Questions that can wait are folded away on the right.",
    answers.EARLIER_ANSWERS: "These answers still hold. Correct any that is wrong.",
}


class QuestionSheets:
    def __init__(self, book: Spreadsheet, findings: Findings, items: Sequence[Item]) -> None:
        self._book, self._naming, self._standings = book, findings.naming, findings.standings
        self._code, self._subjects = findings.code, findings.standings.results.subjects
        facts = self._code.facts
        self._sizes = [facts[name] for name in vocabulary_of(self._code)["record of size"] if name in facts]
        self._questions = questions(self._standings)
        self._due: dict[str, set[int]] = defaultdict(set)
        """The facts to ask of each subject now."""
        self._for_all = [each.key for each in self._questions if each.kind == "once"]
        for each in (each for each in self._questions if each.kind in ("first", "detail")):
            self._due[each.key].update(each.rows)
        for names, rows in (lot for item in items if isinstance(item, Missing) for lot in item.lots):
            for name in names:
                if (
                    self._standings.leads
                    and 2 * len(rows) > len(self._subjects) > 2
                    and facts[name] not in self._sizes
                ):
                    self._for_all.append(name)
                else:
                    self._due[name].update(rows)

    def write(self) -> None:
        asked, earlier = self._asked_and_answered()
        self._project()
        self._lists()
        self._form(answers.QUESTIONS, asked)
        if earlier:
            self._form(answers.EARLIER_ANSWERS, earlier)

    def _asked_and_answered(self) -> tuple[Cells, Cells]:
        """An earlier answer that could not be read comes back in its question's cell, to be corrected."""
        missing, leads = enumerate(self._standings.batch.missing), self._standings.leads
        asked: Cells = {
            row: {
                name: ("", "to answer" if row in self._due[name] or not leads else "may answer")
                for name in names
            }
            for row, names in missing
            if names
        }
        earlier: Cells = defaultdict(dict)
        for name, column in self._subjects.columns.items():
            fact, entries = self._code.facts[name], enumerate(column.entries)
            texts = {at: _as_typed(fact, entry) for at, entry in entries if entry.source == answers.SOURCE}
            for row, at in enumerate(column.codes.tolist() if texts else ()):
                if at in texts:
                    (asked if name in asked.get(row, ()) else earlier)[row][name] = texts[at], "to answer"
        for clause, references in self._subjects.accepted.items():
            for row, reference in references.items():
                earlier[row][f"{ACCEPTED} {clause}"] = reference, "to answer"
        return asked, earlier

    def _project(self) -> None:
        facts = self._code.facts
        asks = {
            f"{answers.HAS} {hazard.key}": f"Does the project have {hazard.has}?"
            for hazard in self._standings.key.hazards
        }
        doubted = (f"{answers.HAS} {key}" for each in self._questions for key in each.options)
        cells = dict.fromkeys([*doubted, *self._for_all], "") | self._subjects.project_answers
        rows = [
            (asks.get(key) or _question(self._code, facts[key]), text, key) for key, text in cells.items()
        ]
        if not rows:
            return
        advice = f"An answer here holds for every {self._code.subject} that does not have its own."
        lines = [[("key", "header"), (advice, "header"), ("Answer", "header")]]
        lines += [
            [(key, "plain"), (question, "question"), (text, "to answer")] for question, text, key in rows
        ]
        sheet = self._book.page(answers.PROJECT, [30, 100, 30], lines, hidden=[1])
        for number, (_, _, key) in enumerate(rows, 2):
            self._offer(sheet, f"C{number}", facts.get(key))

    def _lists(self) -> None:
        cells: Cells = defaultdict(dict)
        for each in (each for each in self._questions if each.kind == "hazard"):
            for row in each.rows:
                cells[row][each.key] = "", "to answer"
            for row in each.likely:
                cells[row][each.key] = "", "likely"
        for key, ticks in self._subjects.ticks.items():
            # What follows from the project's answer must change with it.
            is_nowhere = (
                TRUTHS.get(self._subjects.project_answers.get(f"{answers.HAS} {key}", "").lower()) is False
            )
            for row in (row for row, is_ticked in ticks.items() if is_ticked or not is_nowhere):
                cells[row][key] = _YES_OR_NO[not ticks[row]], "to answer"
        used = {key for row in cells.values() for key in row}
        asks = {hazard.key: hazard.asks for hazard in self._standings.key.hazards if hazard.key in used}
        if not asks:
            return
        sheet = self._headed(answers.LISTS, asks)
        lead = ["", answers.THE_REST, *[""] * len(self._sizes)]
        append(sheet, [*((text, "header") for text in lead), *[("", "to answer")] * len(asks)])
        for row in sorted(cells, key=lambda row: (("", "likely") not in cells[row].values(), row)):
            append(
                sheet,
                self._record(row) + [cells[row].get(key, (answers.NOT_ASKED, "not asked")) for key in asks],
            )
        first, last = (get_column_letter(len(lead) + at) for at in (1, len(asks)))
        self._offer(sheet, f"{first}3:{last}{len(cells) + 3}", None)

    def _form(self, title: str, cells: Cells) -> None:
        """A row for each subject and a column for each fact: those that are due, the most asked first."""
        uses = Counter(name for row in cells.values() for name in row)
        due = {name for row in cells.values() for name, (_, style) in row.items() if style == "to answer"}
        names = sorted(uses, key=lambda name: (name not in due, -uses[name]))
        facts = {name: self._code.facts[name] for name in names if name in self._code.facts}
        asks = {
            name: _question(self._code, facts[name])
            if name in facts
            else f"Under what reference was {name.removeprefix(ACCEPTED).strip()} accepted?"
            for name in names
        }
        sheet = self._headed(title, asks, len(names) - len(due))
        for row in sorted(
            cells, key=lambda row: (all(s != "to answer" for _, s in cells[row].values()), row)
        ):
            append(sheet, self._record(row) + [cells[row].get(name, ("", "not asked")) for name in names])
        for number, name in enumerate(names, len(self._sizes) + 3):
            if name in facts:
                self._offer(
                    sheet, "{0}3:{0}{1}".format(get_column_letter(number), len(cells) + 2), facts[name]
                )

    def _headed(self, title: str, asks: dict[str, str], folded: int = 0) -> Any:
        """The first row has the questions, and a hidden one their keys. The last columns may be folded."""
        fixed = ["id", "description", *(f"{RECORDED} {fact.name}" for fact in self._sizes)]
        widths = [12, 36, *[16] * len(self._sizes), *[28] * len(asks)]
        last = range(len(widths) - folded + 1, len(widths) + 1)
        sheet = self._book.sheet(title, widths, "C3", [1] * self._naming.hides_ids, last)
        sheet.row_dimensions[1].height = 15 * max([4, *(len(text) // 26 + 2 for text in asks.values())])
        sheet.row_dimensions[2].hidden = True
        sizes = (f"The {fact.label} on record" for fact in self._sizes)
        lead = [f"Which {self._code.subject}", _ADVICE[title] if asks else "No question is open.", *sizes]
        append(sheet, [(text, "question") for text in (*lead, *asks.values())])
        append(sheet, [(header, "header") for header in (*fixed, *asks)])
        return sheet

    def _record(self, row: int) -> list[Styled]:
        sizes = [answers.record_of(fact, self._subjects.entry(fact.name, row)) for fact in self._sizes]
        return [(text, "plain") for text in (self._subjects.ids[row], self._naming.beside_id(row), *sizes)]

    def _offer(self, sheet: Any, cells: str, fact: Fact | None) -> None:
        """With no fact, the answer is yes or no."""
        if not fact or fact.kind.family == "truth":
            self._book.offer(sheet, cells, _YES_OR_NO, only_these=bool(fact))
            return
        kind = fact.kind
        options = kind.choice.members
        options += (NONE,) if (kind.may_be_none or kind.family == "set") and NONE not in options else ()
        has_other_words = (
            shorthand_of(self._code).reads(fact.name) or fact.name in vocabulary_of(self._code)["trade words"]
        )
        if options:
            self._book.offer(sheet, cells, options, kind.family == "choice" and not has_other_words)


def _question(code: Code, fact: Fact) -> str:
    kind = fact.kind
    if shorthand_of(code).reads(fact.name):
        return f"{fact.question} (Choose one, or type the whole make-up in shorthand.)"
    if kind.family == "set":
        return f"{fact.question} (For more than one, type them with commas between.)"
    if kind.family != "number":
        return fact.question
    unit = reporting_unit(kind.dimension).name
    example = (
        f" with its unit, such as 12 {unit}" if unit else ", as year-month-day" * (kind.dimension == DATE)
    )
    form = describe_dimension(kind.dimension).capitalize() + example
    return f"{fact.question} ({form}{', or none' * kind.may_be_none}.)"


def _as_typed(fact: Fact, entry: Entry) -> str:
    """The answer in its author's words, unless they made sense only beside their header or neighbours."""
    with suppress(MuntinError):
        if entry.unreadable or read_value(fact, entry.text).value == entry.value:
            return entry.text
    return fact.kind.format(entry.value, 15)
