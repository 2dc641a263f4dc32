"""The workbook that goes to the designer: the answer, the questions to fill in, and the verdicts."""

from collections.abc import Iterator

from openpyxl.utils import get_column_letter

from ...analysis.review.items import Item, Items
from ...analysis.review.standings import STANDINGS, Standings
from ...base.errors import UsageError
from ...inputs.schedules import answers
from ...runtime.findings.results import Results
from ..basis import basis, notices
from ..wording.findings import Findings
from .question_sheets import QuestionSheets
from .spreadsheet import Spreadsheet, Styled, append

MOST_SUBJECTS = 100_000
_STYLES = dict(zip(STANDINGS, ("violates", "complies", "header", "needs_info"), strict=True))


def render_workbook(results: Results) -> bytes:
    if len(results) > MOST_SUBJECTS:
        raise UsageError(
            f"A workbook holds at most {MOST_SUBJECTS:,} {results.code.subjects}. Use --format csv."
        )
    book, findings = Spreadsheet(), Findings(Standings(results))
    items = Items(findings.standings).find()
    book.page(answers.SUMMARY, [44, 100], _summary(findings, items))
    QuestionSheets(book, findings, items).write()
    _verdicts(book, findings)
    _about(book, findings)
    return book.content()


def _summary(findings: Findings, items: list[Item]) -> Iterator[list[Styled]]:
    standings, naming = findings.standings, findings.naming
    for standing in STANDINGS if standings.leads else ():
        groups = {reason: rows for reason, rows in standings.groups.items() if reason.standing == standing}
        heading = findings.heading(standing), naming.counted(sum(map(len, groups.values())))
        yield [(text, _STYLES[standing]) for text in heading]
        yield from (
            [(naming.first(rows), "prose"), (findings.reason(why), "prose")] for why, rows in groups.items()
        )
        yield []
    yield [("Section", "header"), ("Corrections and requests" if items else "Nothing to correct", "header")]
    yield from ([(findings.cited(item.clauses), "prose"), (findings.item(item), "prose")] for item in items)
    yield []
    yield from ([("Not yet confirmed", "question"), (line, "prose")] for line in findings.proposals())
    for line in [*basis(standings.results), *notices(standings.results)]:
        yield [("Code", "question"), (line, "prose")]


def _verdicts(book: Spreadsheet, findings: Findings) -> None:
    standings, naming, code = findings.standings, findings.naming, findings.code
    headed = [derived for derived in code.derived.values() if derived.heading]
    listed = {"violates": "Violates", "needs_review": "Needs review", "inspect": "Inspect on site"}
    headers = ["id", "Description", "Verdict", *(derived.label.capitalize() for derived in headed)]
    headers += [*listed.values(), "Still to know", "Presumed"]
    widths = [12, 34, *[18] * (len(headers) - 4), 60, 60, 40]
    sheet = book.sheet(answers.VERDICTS, widths, "C2", hidden=[1] * naming.hides_ids)
    headers += ["Answer"] * standings.leads
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(headers))}{len(standings.results) + 1}"
    append(sheet, [(header, "header") for header in headers])
    for subject in standings.results:
        values = subject.values if headed else {}
        texts = [derived.kind.format(values.get(derived.name)) for derived in headed]
        texts += [", ".join(c for c, f in subject.findings.items() if f.status == s) for s in listed]
        texts += [", ".join(map(code.label, names)) for names in (subject.missing, subject.presumed)]
        texts += [findings.heading(standings.reasons[subject.row].standing)] if standings.leads else []
        named = [(subject.id, "plain"), (naming.beside_id(subject.row), "plain")]
        append(
            sheet,
            [
                *named,
                (subject.verdict.replace("_", " "), subject.verdict),
                *((text, "plain") for text in texts),
            ],
        )


def _about(book: Spreadsheet, findings: Findings) -> None:
    code, results = findings.code, findings.standings.results
    rows = [(answers.SIGNATURE, str(answers.FORMAT)), ("Code", f"{code.title} ({code.id})")]
    rows += [("Clauses checked", ", ".join(results.only) or "all")]
    rows += [("Presumptions", "none")] * results.strict
    rows += [(verdict.replace("_", " "), str(count)) for verdict, count in results.counts().items()]
    rows += [("To take up the answers", "Check the same inputs again, with this workbook named last.")]
    rows += [("Standing", "Muntin aids a code official, and approves nothing.")]
    rows += [("Problem", message) for message in findings.messages(results.subjects.problems)]
    rows += [("Warning", message) for message in findings.messages(results.subjects.warnings)]
    rows += [("Notice", message) for message in findings.readings()]
    book.page(answers.ABOUT, [34, 110], ([(heading, "header"), (text, "prose")] for heading, text in rows))
