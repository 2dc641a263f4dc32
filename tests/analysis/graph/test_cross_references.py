"""The `cites` edges are the cross-references of the legal text: all of them, and no others."""

import re

import pytest

import muntin
from muntin.analysis.graph import build_graph
from muntin.analysis.graph.building import ancestors

TEXTS = [
    ("ibc-2003", "ibc-2003-chapter-24.txt"),
    ("780-cmr-7", "780-cmr-24.txt"),
    ("ibc-2003", "asce-7-10-13.5.txt"),
]
NUMBER = r"\d+(?:\.\d+)*"
HEADING = re.compile(
    r"(?m)^[#* ]*(?:(?P<clause>(?:240\d|13)(?:\.\d+)+) [A-Z]|TABLE (?P<table>240\d\.\d)"
    r"|FIGURE 2404|SECTION 24\d\d |780 CMR 240\d\.0 [A-Z]{2})"
)
DOCUMENTS = {
    r"CPSC 16 CFR": "CPSC 16 CFR 1201",
    r"ANSI ?Z97\.1": "ANSI Z97.1",
    r"ASTM E ?1300": "ASTM E 1300",
    r"101/I\.S\.2/NAFS": "101/I.S.2/NAFS",
    r"AAMA 501\.6": "AAMA 501.6",
    r"527 CMR": "527 CMR",
    r"Figures 2404\(1\)": "Figures 2404(1) through 2404(12)",
    r"Chapter 35|780 CMR 35\.00": "Chapter 35",
    r"Chapter 16|780 CMR 16\.00": "Chapter 16",
    r"ASCE 7,? Section 9\.6\.2\.10": "ASCE 7 9.6.2.10",
}


def passages(text):
    """The text of each clause and table, by id."""
    found, clause = {}, "13.5.8.1"  # Our copy of ASCE 7 starts in the middle of that clause.
    headings = list(HEADING.finditer(text))
    if text[: headings[0].start()].count("Section"):
        found[clause] = text[: headings[0].start()]
    for heading, following in zip(headings, [*headings[1:], None], strict=True):
        body = text[heading.end() : following.start() if following else None]
        if heading["clause"]:
            found[clause := heading["clause"]] = body
        elif heading["table"]:
            # Table 2406.1 is printed in the middle of a sentence, which goes on after its SI note.
            found[f"Table {heading['table']}"], _, rest = body.partition("For SI: 1 square foot")
            found[clause] += rest
    return {id: " ".join(body.split()) for id, body in found.items()}


def references(id, body, equations):
    found = set()
    for pattern, document in DOCUMENTS.items():
        body, count = re.subn(pattern, "", body)
        found |= {document} if count else set()
    for first, second in re.findall(rf"Table ({NUMBER}(?:-\d)?)(?: or ({NUMBER}))?", body):
        found |= {f"Table {number}" for number in (first, second) if number}
    found |= {equations[number] for number in re.findall(r"Equations? (24-\d+)", body)}
    cited = rf"(?i)(?:Sections?|780 CMR) ({NUMBER})(?: (through|and) ({NUMBER}))?"
    for first, joint, last in re.findall(cited, body):
        found |= {first, last} - {""}
        if joint == "through":
            stem, _, start = first.rpartition(".")
            found |= {f"{stem}.{n}" for n in range(int(start), int(last.rpartition(".")[2]))}
    found = {number.removesuffix(".0") for number in found}
    # "This chapter" and "this section" are no cross-references, though 780 CMR gives them numbers.
    return found - {id, "24.00", id.partition(".")[0]}


def printed(shared, file):
    by_id = passages((shared / "code" / file).read_text(encoding="utf-8"))
    numbered = re.compile(r"(?:\(Equation|EQUATION) (24-\d+)")
    equations = {number: id for id, body in by_id.items() for number in numbered.findall(body)}
    return {(id, target) for id, body in by_id.items() for target in references(id, body, equations)}, by_id


def encoded(code):
    """The `cites` edges between whole clauses."""
    graph = build_graph(muntin.load_code(code))
    tops = {id: [id, *ancestors(graph, id)][-1] for id in graph}
    return {
        (tops[source], tops[target].removeprefix("ASCE 7 ") if source.startswith("13.") else tops[target])
        for source, target, kind in graph.edges(keys=True)
        if kind == "cites" and tops[source] != tops[target]
    }


@pytest.mark.parametrize(("code", "file"), TEXTS)
def test_every_cross_reference_is_an_edge(shared, code, file):
    wanted, _ = printed(shared, file)
    assert len(wanted) >= (8 if "asce" in file else 75)
    assert wanted - encoded(code) == set()


@pytest.mark.parametrize(("code", "file"), TEXTS)
def test_no_citation_is_invented(shared, code, file):
    wanted, by_id = printed(shared, file)
    # The IBC cites ASCE 7 by an earlier edition's number. 13.5.9 is the same section in the one we hold.
    allowed = {("2404.1", "13.5.9")}
    if code == "780-cmr-7":
        # Our copy lacks one table's subtitle, and scrambles the headings of another.
        allowed |= {("Table 2404.1", "Figures 2404(1) through 2404(12)"), ("Table 2406.1", "2406.3")}
    assert {edge for edge in encoded(code) if edge[0] in by_id} - wanted <= allowed


@pytest.mark.parametrize(
    ("words", "source", "targets"),
    [
        ("specified in Item 1 above", "2405.2 item 2", ["2405.2 item 1"]),
        ("Exceptions 2 and 3 of Section 2405.3", "2405.2", ["2405.3 exception 2", "2405.3 exception 3"]),
        ("comply with Section 2406.3, Item 7", "2406.3 item 6 exception 2", ["2406.3 item 7"]),
        ("preceding Items 5 and 6", "2406.3 item 7", ["2406.3 item 5", "2406.3 item 6"]),
        ("glazing for Item 7 is not", "2406.3 item 7 exception 1", ["2406.3 item 7"]),
        ("glazing for Item 7 is not", "2406.3 item 7 exception 2", ["2406.3 item 7"]),
        ("Item 10 or 11", "2406.3 item 11 exception", ["2406.3 item 10", "2406.3 item 11"]),
        ("Item 1, 6 or 7", "2406.3.1 item 2", ["2406.3 item 1", "2406.3 item 6", "2406.3 item 7"]),
        ("BY ITEM 5 OF SECTION 2406.3", "Table 2406.1", ["2406.3 item 5", "2406.3 item 6", "2406.3 item 7"]),
    ],
)
def test_a_reference_to_an_item_is_an_edge_to_that_item(shared, words, source, targets):
    assert words in (shared / "code" / "ibc-2003-chapter-24.txt").read_text(encoding="utf-8")
    graph = build_graph(muntin.load_code())
    assert all(graph.has_edge(source, target, "cites") for target in targets)
