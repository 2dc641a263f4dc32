"""The graph shows what an amendment did, and takes the numbers that real laws have."""

from xml.etree import ElementTree

import pytest
from analysis.graph.towns import command, town_file

LINES = """
add clause 101.125(1) "Sheds"
  says "Sheds."
add clause 101.125(1)(c) "Low glass in sheds"
  require 2406 is met
add clause 13-124-350 "Schools"
  require laminated
amend 2406.4.3: replace 18 in with 24 in
delete 2406.4.3 exception 2
delete 2406.4.2 exception 1
renumber 2406.4.2 exception 4 as exception 1
delete 2406.5
replace 2406.4.4 with
  clause 2406.4.4 "Guards"
    when element is guard_infill
    then hazardous_location
"""


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    town = town_file(tmp_path_factory.mktemp("town"), LINES, "ibc-2021")
    return lambda *arguments: command("graph", *arguments, "--code", town)


def test_programs_get_what_is_deleted_apart_from_what_is_in_force(graph):
    document = graph("2406", "--format", "json").json
    changes = {node["id"]: node["change"] for node in document["nodes"]}
    ids = ("101.125(1)(c)", "2406.4.4", "2406.4.3", "2406.4.1")
    assert [changes[id] for id in ids] == ["added", "replaced", "amended", ""]
    deleted = {each["id"]: each["title"] for each in document["deleted"]}
    assert deleted == {
        "2406.4.2 exception 1 (formerly)": "Decorative glass",
        "2406.4.3 exception 2": "Protective rail",
        "2406.5": "Fire department access panels",
    }
    assert not deleted.keys() & {*changes, *(edge["source"] for edge in document["edges"])}


def test_readers_see_a_deleted_exception_in_its_place(graph):
    assert (
        "2406.4.3 exception 2  Protective rail (deleted)" in graph("2406.4.3").out.partition("Excepted by")[2]
    )
    picture = ElementTree.fromstring(graph("2406.4.3", "--format", "svg").out)
    rows = {each.get("data-id"): list(each.itertext())[1:] for each in picture.iter() if each.get("data-id")}
    assert rows["2406.4.3 exception 2"] == ["2406.4.3 exception 2", "Protective rail", "deleted"]
    assert [id[-1] for id in rows if id.startswith("2406.4.3 ")] == ["1", "2", "3"] and "2406.5" not in rows


@pytest.mark.parametrize(
    ("written", "found"),
    [
        ("101.125", "101.125(1)(c)"),
        ("101.125(1)", "101.125(1)(c)"),
        ("Ordinance of town, 13-124", "13-124-350"),
    ],
)
def test_a_real_citation_names_a_section(graph, written, found):
    assert found in [node["id"] for node in graph(written, "--format", "json").json["nodes"]]


@pytest.mark.parametrize(
    ("written", "hint"),
    [("2406.5", "Ordinance of town deleted it."), ("R308.4.3", "In town that is 2406.4.3.")],
)
def test_a_number_that_is_not_in_force_is_explained(graph, written, hint):
    assert hint in graph(written).err
