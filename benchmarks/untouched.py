"""What each file reaches with no answers: the four groups, and the length of its letter.

Run `python -m benchmarks.untouched CODE FILE...`. It prints a table for the docs.
"""

import sys
from pathlib import Path

import muntin
from muntin.analysis.review.standings import STANDINGS, Standings
from muntin.outputs.documents.formats import write_document
from muntin.outputs.review.letter import Letter


def reached(code: str, path: Path) -> list[int]:
    results = muntin.check_files(path, code=code)
    standings, letter = Standings(results), Letter(results)
    groups = [int(standings.having(standing).sum()) for standing in STANDINGS]
    return [len(results), *groups, len(letter.items), len(write_document(letter.document(), "text").split())]


def main(code: str, *files: str) -> None:
    print("| File | Panes | Needs it, not shown | Shown | Not needed | Depends | Items | Words |")
    print("| --- " * 8 + "|")
    for path in map(Path, files):
        print(f"| `{path.name}` |", " | ".join(map(str, reached(code, path))), "|", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
