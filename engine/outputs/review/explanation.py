"""What `explain` prints: the plain answer, and behind it the trace."""

from ...analysis.review.standings import Standings
from ...language.code import Code
from ...runtime.findings.results import Results
from ...runtime.trace.steps import Trace
from ..basis import with_basis
from ..terminal import page_width, wrapped
from ..wording.account import Account, account_of, account_of_provision
from ..wording.findings import Findings
from ..wording.remedies import remedies_phrase
from ..wording.words import Words
from .trace_report import trace_as_text


def account_for(results: Results, row: int, topic: str | None = None, remedies: str = "") -> Account:
    """About the subject as a whole, or about one provision, fact or value."""
    findings = Findings(Standings(results))
    if topic is None:
        return account_of(findings, row, remedies)
    if name := _name_of(results.code, topic):
        with findings.standings.lock:
            said = findings.words.fact(name, findings.standings.at(row).named(name, 0))
        return Account(f"{findings.naming.one(row)}: {said}.", "", ())
    return account_of_provision(findings, row, results.code.provision(topic))


def _name_of(code: Code, topic: str) -> str:
    names = (*code.facts, *code.derived)
    return topic if topic in names else next((n for n in names if code.label(n).lower() == topic.lower()), "")


def explanation_text(results: Results, row: int, topic: str | None, trace: Trace, full: bool) -> str:
    fixes = None
    if topic is None and trace.verdict == "violates":
        from ...analysis.fixes.fixing import find_fixes

        fixes = find_fixes(results, row, seconds=10)
    account = account_for(results, row, topic, remedies_phrase(Words(results.code), fixes) if fixes else "")
    lines = [_heading(account), *map(wrapped, account.reasons), ""]
    # A value has no reasons but its working, and a table none but its cell.
    if full or (topic and trace.steps[0].kind == "value"):
        lines.append(trace_as_text(trace))
    return with_basis(results, "\n".join(lines))


def _heading(account: Account) -> str:
    answer, section = wrapped(account.answer), wrapped(account.section)
    room = page_width() - len(answer.splitlines()[-1])
    return answer + (section.rjust(room) if len(section) + 2 <= room else f"\n{section}").rstrip()
