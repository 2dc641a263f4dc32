"""The four groups that lead a report, in the words of a plan reviewer."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ...analysis.review.overview import Rows
from ...analysis.review.residue import pieces
from ...analysis.review.standings import Reason, Standing, Standings
from ...analysis.review.summary import rows_by_name
from ...analysis.review.what_if import telling_presumptions
from ...base.messages import listed, with_quotes
from ...inputs.remarks.proposals import PROPOSED
from ...language.syntax import expressions as e
from ...runtime.subjects import Proposal
from .english import sentence
from .naming import Naming
from .words import Words


class Groups:
    def __init__(self, standings: Standings, sentences: Mapping[str, str] | None = None) -> None:
        """`sentences` are an office's own, which take the place of the rulebase's."""
        self.standings, self.code, self.needs = standings, standings.code, standings.lead.needs
        self.words, self.naming = Words(standings.code), Naming(standings.code, standings.results.subjects)

        self.stock = self.words.book.sentences | dict(sentences or {})

    def heading(self, standing: Standing) -> str:
        return {
            "lacking": f"Needs {self.needs}, and does not show it",
            "shown": f"Needs {self.needs}, and shows it",
            "not_needed": f"Does not need {self.needs}",
            "depends": f"Depends: may need {self.needs}",
        }[standing] + self.caveat(standing)

    def caveat(self, standing: Standing) -> str:
        is_bounded = self.standings.is_partial and standing in ("shown", "not_needed")
        return ", under the clauses that were checked" * is_bounded

    def reason(self, reason: Reason) -> str:
        """What a group within a standing has in common. It may be empty."""
        also = "It fails another requirement: see the corrections." * reason.violates
        return " ".join(filter(None, [self._reason(reason), also]))

    def _reason(self, reason: Reason) -> str:
        words = self.words
        if reason.only_if:
            options = (
                each
                for whole in reason.only_if
                for each in ([whole] if words.phrases(whole).says else pieces("or", whole))
            )
            ordered = sorted(options, key=lambda each: not words.condition(each).startswith("it is "))
            return sentence(f"only if {words.condition(e.Junction('or', tuple(ordered)))}")
        if reason.unless:
            return sentence(f"it needs {self.needs}, unless {words.condition(reason.unless)}")
        if reason.standing == "depends":
            return sentence(f"it depends on {self.wanted(reason.waits_for) or 'a review by the official'}")
        if not reason.is_certain:
            return "It may not be needed, but what is shown serves either way."
        titles = [f"{words.title(id)} ({self.cited([id])})" for id in reason.causes]
        where = "; ".join(titles)
        label = self.standings.lead.labelled_under and reason.standing == "shown"
        parts = [self.grade(reason.grades), where, "check the label on site" if label else ""]
        return " ".join(map(sentence, filter(None, parts)))

    def grade(self, grades: Sequence[str]) -> str:
        """The highest that may be needed, so that following it is safe."""
        if not grades:
            return ""
        kind = self.code.kind(self.standings.lead.grade)
        highest, lowest = (self.words.member(kind, grades[at]) for at in (-1, 0))
        if len(grades) > 1:
            return f"{highest} (or {lowest}, where that is shown to be enough)"
        return highest if grades[-1] == kind.choice.members[-1] else f"{highest} or better"

    def wanted(self, facts: Sequence[str], word: str = "and") -> str:
        """Nouns first, and then each `whether`."""
        said = sorted(map(self.words.wanted, facts), key=lambda each: not each.startswith("the "))
        said[1:] = [each.removeprefix("the ") for each in said[1:]]
        return listed(said, word) if len(said) < 3 else f"{', '.join(said[:-1])}, {word} {said[-1]}"

    def presumed(self, every: bool = False) -> dict[str, Rows]:
        """Statements, each with its subjects. By default, only those that a group or a violation rests on."""
        standings = self.standings
        with standings.lock:
            found = rows_by_name(standings.batch.presumed) if every else telling_presumptions(standings)
            values = {name: standings.at(rows[0]).named(name, 0) for name, rows in found.items()}
        return {self.words.fact(name, values[name]): rows for name, rows in found.items()}

    def presumptions(self) -> list[str]:
        """Those that matter, in a sentence for each set of subjects."""
        by_rows: dict[tuple[int, ...], list[str]] = defaultdict(list)
        for statement, rows in self.presumed().items():
            by_rows[tuple(rows)].append(statement)
        return [
            sentence(f"for {self.naming.some(rows, 12, places=False)}: {'; '.join(statements)}")
            for rows, statements in by_rows.items()
        ]

    def proposals(self) -> list[str]:
        """What the input suggests, and nothing rests on yet."""
        by_claim: dict[str, list[Proposal]] = defaultdict(list)
        for proposal in self.standings.results.subjects.proposals:
            by_claim[proposal.claim].append(proposal)
        said = []
        for claim, alike in by_claim.items():
            rows = sorted({row for each in alike for row in each.rows})
            evidence = f"“{alike[0].evidence}”" + " and the like" * (len(alike) > 1)
            said.append(f"{self.naming.first(rows)} may be {claim}, going by {evidence}.")
        return said

    def readings(self) -> list[str]:
        """How the input was read, less what `proposals` says."""
        notices = self.standings.results.subjects.notices
        return self.messages(each for each in notices if not each.startswith(PROPOSED))

    def messages(self, about_input: Iterable[str]) -> list[str]:
        return [with_quotes(self.words.labelled(each)) for each in about_input]

    def cited(self, ids: Sequence[str]) -> str:
        """With a prefix only where it is not the code's own."""
        ids = list(dict.fromkeys(map(self.words.numbered, ids)))
        prefixes = [self.code.cite(id).removesuffix(id) for id in ids]
        before = [f"{self.code.cited_as} ", *prefixes]
        return ", ".join(prefix * (prefix != before[at]) + ids[at] for at, prefix in enumerate(prefixes))
