"""The workbook that goes to the designer: the verdicts, and the open questions to fill in.

`inputs/answers.py` holds what this and the reader agree on.
"""

import io
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from ...base.errors import MuntinError, UsageError
from ...base.kinds import NONE
from ...base.messages import printable
from ...base.units import DATE, describe_dimension, reporting_unit
from ...glazing.shorthand import shorthand_of
from ...inputs.cells.accepted import ACCEPTED
from ...inputs.cells.values import read_value
from ...inputs.cells.vocabulary import vocabulary_of
from ...inputs.schedules import answers
from ...inputs.schedules.roles import RECORDED
from ...language.code import Code, Fact
from ...runtime.findings.results import Results
from ...runtime.subjects import Entry

Styled = tuple[str, str]
"""A cell's text and the name of its style."""

MOST_SUBJECTS = 100_000
_LONGEST_CELL = 32_000
_CHOICES = "Choices"
_FILLS = {
    "plain": "",
    "prose": "",
    "header": "D9E1F2",
    "question": "EEF2FA",
    "to answer": "FFF9DB",
    "not asked": "EDEDED",
    "violates": "F8CBAD",
    "needs_info": "FFE699",
    "needs_review": "BDD7EE",
    "complies": "C6E0B4",
}


def render_workbook(results: Results) -> bytes:
    if len(results) > MOST_SUBJECTS:
        raise UsageError(
            f"A workbook holds at most {MOST_SUBJECTS:,} {results.code.subjects}. Use --format csv."
        )
    writer = _Writer(results)
    writer.verdicts()
    writer.questions_and_answers()
    writer.about()
    file = io.BytesIO()
    writer.book.save(file)
    return file.getvalue()


class _Writer:
    def __init__(self, results: Results) -> None:
        self.results, self.code, self.subjects = results, results.code, results.subjects
        self.each = list(results)
        self.sizes = [
            self.code.facts[n] for n in vocabulary_of(self.code)["record of size"] if n in self.code.facts
        ]
        self.lists: dict[tuple[str, ...], str] = {}
        self.book = Workbook(write_only=True)
        for name, colour in _FILLS.items():
            self.book.add_named_style(_style(name, colour))

    def sheet(self, title: str, widths: Sequence[int], frozen: str = "") -> Any:
        sheet: Any = self.book.create_sheet(title)
        sheet.freeze_panes = frozen or None
        for number, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(number)].width = width
        return sheet

    def id_width(self) -> int:
        return min(30, max([8, *map(len, self.subjects.ids)]) + 3)

    def verdicts(self) -> None:
        code = self.code
        headed = [derived for derived in code.derived.values() if derived.heading]
        listed = {"violates": "Violates", "needs_review": "Needs review", "inspect": "Inspect on site"}
        headers = ["id", "Description", "Verdict", *(derived.label.capitalize() for derived in headed)]
        headers += [*listed.values(), "Still to know", "Presumed"]
        sheet = self.sheet(answers.VERDICTS, [self.id_width(), 28, *[18] * (len(headers) - 4), 60, 60], "B2")
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(headers))}{len(self.each) + 1}"
        _append(sheet, [(header, "header") for header in headers])
        for subject in self.each:
            values = subject.values if headed else {}
            texts = [derived.kind.format(values.get(derived.name)) for derived in headed]
            texts += [", ".join(c for c, f in subject.findings.items() if f.status == s) for s in listed]
            texts += [", ".join(map(code.label, names)) for names in (subject.missing, subject.presumed)]
            verdict = (subject.verdict.replace("_", " "), subject.verdict)
            _append(
                sheet,
                [(subject.id, "plain"), (subject.label, "plain"), verdict, *((t, "plain") for t in texts)],
            )

    def questions_and_answers(self) -> None:
        """An earlier answer that could not be read comes back in its question's cell, to be corrected."""
        asked = {subject.row: dict.fromkeys(subject.missing, "") for subject in self.each if subject.missing}
        earlier: dict[int, dict[str, str]] = {}
        for name, column in self.subjects.columns.items():
            fact = self.code.facts[name]
            texts = {
                n: _as_typed(fact, e) for n, e in enumerate(column.entries) if e.source == answers.SOURCE
            }
            for row, code in enumerate(column.codes.tolist() if texts else ()):
                if code in texts:
                    (asked if name in asked.get(row, ()) else earlier).setdefault(row, {})[name] = texts[code]
        for clause, references in self.subjects.accepted.items():
            for row, reference in references.items():
                earlier.setdefault(row, {})[f"{ACCEPTED} {clause}"] = reference
        self.form(answers.QUESTIONS, asked)
        if earlier:
            self.form(answers.EARLIER_ANSWERS, earlier)

    def form(self, title: str, cells: dict[int, dict[str, str]]) -> None:
        """A row for each subject and a column for each fact, the most asked first."""
        uses = Counter(name for row in cells.values() for name in row)
        names = [name for name, _ in uses.most_common()]
        facts = [self.code.facts.get(name) for name in names]
        fixed = ["id", "description", *(f"{RECORDED} {fact.name}" for fact in self.sizes)]
        sheet = self.sheet(title, [self.id_width(), 24, *[16] * len(self.sizes), *[28] * len(names)], "B3")
        questions = [_question(self.code, fact) if fact else "" for fact in facts]
        sheet.row_dimensions[1].height = 15 * max([2, *(len(text) // 26 + 2 for text in questions)])
        advice = "Fill in the yellow cells, and leave blank what you do not know. Keep the other columns."
        advice = (
            advice if title == answers.QUESTIONS else "These answers still hold. Correct any that is wrong."
        )
        lead = ["", advice if cells else "No question is open.", *[""] * len(self.sizes)]
        _append(sheet, [(text, "question") for text in lead + questions])
        _append(sheet, [(header, "header") for header in fixed + names])
        for row in sorted(cells):
            record = [answers.record_of(fact, self.subjects.entry(fact.name, row)) for fact in self.sizes]
            known = [(text, "plain") for text in (self.subjects.ids[row], self.each[row].label, *record)]
            _append(
                sheet,
                known
                + [(cells[row][n], "to answer") if n in cells[row] else ("", "not asked") for n in names],
            )
        for number, fact in enumerate(facts, len(fixed) + 1):
            if fact and (drop_down := self.drop_down(fact)):
                drop_down.add("{0}3:{0}{1}".format(get_column_letter(number), len(cells) + 2))
                sheet.data_validations.append(drop_down)

    def drop_down(self, fact: Fact) -> DataValidation | None:
        kind = fact.kind
        options = ("yes", "no") if kind.family == "truth" else kind.choice.members
        options += (NONE,) if (kind.may_be_none or kind.family == "set") and NONE not in options else ()
        if not options:
            return None
        source = f'"{",".join(options)}"'
        # A list that is written in place may have 255 characters. A longer one goes on a sheet.
        if len(source) > 255:
            row = len(self.lists) + 1
            cells = f"{_CHOICES}!$A${row}:${get_column_letter(len(options))}${row}"
            source = self.lists.setdefault(options, cells)
        only_these = kind.family in ("truth", "choice") and not shorthand_of(self.code).reads(fact.name)
        return DataValidation(type="list", formula1=source, allow_blank=True, showErrorMessage=only_these)

    def about(self) -> None:
        results = self.results
        sheet = self.sheet(answers.ABOUT, [34, 110])
        rows = [(answers.SIGNATURE, str(answers.FORMAT)), ("Code", f"{self.code.title} ({self.code.id})")]
        rows += [("Clauses checked", ", ".join(results.only) or "all")]
        rows += [("Presumptions", "none (--strict)")] * results.strict
        rows += [(verdict.replace("_", " "), str(count)) for verdict, count in results.counts().items()]
        rows += [("To take up the answers", "Check the same inputs again, with this workbook named last.")]
        rows += [("Standing", "Muntin aids a code official, and approves nothing.")]
        for heading in ("problems", "warnings", "notices"):
            rows += [(heading[:-1].capitalize(), message) for message in getattr(self.subjects, heading)]
        for heading, text in rows:
            _append(sheet, [(heading, "header"), (text, "prose")])
        if self.lists:
            choices = self.sheet(_CHOICES, [])
            choices.sheet_state = "hidden"
            for options in self.lists:
                _append(choices, [(option, "plain") for option in options])


def _style(name: str, colour: str) -> NamedStyle:
    line = Side("thin", color="D0D0D0")
    return NamedStyle(
        name,
        font=Font("Calibri", sz=11, b=name == "header"),
        fill=PatternFill("solid", fgColor=colour) if colour else None,
        border=Border(left=line, right=line, top=line, bottom=line),
        alignment=Alignment(vertical="top", wrap_text=name in ("header", "question", "prose")),
        # As text, 1/4 does not become a date, nor 4:12 a time.
        number_format="@" if name in ("to answer", "not asked") else "General",
    )


def _append(sheet: Any, cells: Iterable[Styled]) -> None:
    row = []
    for text, style in cells:
        cell = WriteOnlyCell(sheet, printable(text)[:_LONGEST_CELL] or None)
        cell.style = style
        if text:
            # openpyxl would store text that starts with = as a formula, and a spreadsheet would on editing.
            cell.data_type = "s"
            if text.lstrip().startswith(("=", "+", "-", "@")):
                cell.quotePrefix = True
        row.append(cell)
    sheet.append(row)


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
