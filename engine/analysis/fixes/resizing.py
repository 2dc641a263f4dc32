"""Looks for a size at which a subject complies, where no other change will do."""

import math
from fractions import Fraction

from ...base.kinds import Value
from ...inputs.review_key import review_key
from ...language.syntax import expressions as e
from ...runtime.findings.results import Results
from ...runtime.subjects import BLANK, Entry
from ..review.standings import SETTLED
from ..review.what_if import tried

_STEPS = 200


def working_size(results: Results, row: int) -> dict[str, Value]:
    """The largest whole size that it finds, changing one side if that is enough. Empty if there is none."""
    code, result = results.code, results[row]
    stated = {name: results.subjects.entry(name, row).value for name in review_key(code).size}
    sides = {name: value for name, value in stated.items() if isinstance(value, Fraction)}
    sizes: list[dict[str, Value]] = []
    for names in [*([name] for name in sides), list(sides)] if sides else []:
        longest = max(sides[name] for name in names)
        for limit in range(math.ceil(longest) - 1, 0, -math.ceil(longest / _STEPS)):
            sizes.append({name: Fraction(limit) for name in names if limit < sides[name]})
    if not sizes:
        return {}
    formulas = {
        n: [line.value for line in fact.defaults if not line.presumed] for n, fact in code.facts.items()
    }
    stale = {
        n: BLANK
        for n, each in formulas.items()
        if any(e.Name(side) in e.walk(f) for f in each for side in sides)
    }
    with results.batch.program.lock:
        after = tried(results, [(row, stale | {n: Entry(v) for n, v in size.items()}) for size in sizes])
    works = ~after.nobody()
    for clause, finding in result.findings.items():
        works &= after.has(clause, *SETTLED) | (
            after.has(clause, finding.status) & (finding.status != "violates")
        )
    return sizes[int(works.argmax())] if works.any() else {}
