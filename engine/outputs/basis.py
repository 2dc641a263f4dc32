"""What every report says of the code and options that it rests on."""

from typing import TYPE_CHECKING

from ..language.syntax.tree import Amended
from .terminal import wrapped

if TYPE_CHECKING:
    from ..runtime.findings.results import Results


def amendment_named(amendment: Amended) -> str:
    since = f", in force from {amendment.effective}" if amendment.effective else ""
    until = f"{'' if since else ', in force'} until {amendment.until}" if amendment.until else ""
    return f"{amendment.title} ({amendment.id}){since}{until}"


def counted(results: "Results", count: int) -> str:
    return f"{count:,} {results.code.subject if count == 1 else results.code.subjects}"


def basis(results: "Results") -> list[str]:
    """The code, amendments and options that the results rest on, a sentence each."""
    code = results.code
    lines = [f"{code.title} ({code.id})"]
    lines += [f"As amended by {amendment_named(amendment)}" for amendment in code.amendments]
    if results.only:
        lines.append(f"Only {', '.join(results.only)} checked. Nothing is said of the other clauses.")
    if not results.clauses:
        lines.append("These rules require nothing, so no verdict here says anything.")
    if results.strict:
        lines.append("Strict: nothing is presumed.")
    return lines


def notices(results: "Results") -> list[str]:
    """What a reviewer should know of the choice of code, such as that nobody made one."""
    from ..inputs.notices import code_notices

    return code_notices(results.code, results.subjects)


def with_basis(results: "Results", text: str) -> str:
    return "\n".join([text, *(wrapped(line, "", "  ") for line in basis(results)), ""])
