"""What the graph holds, and what it answers."""

import random

import numpy as np
import pytest
from analysis.graph.towns import amended, command

import muntin
from benchmarks.panes import DIFFERENT, panes
from muntin.analysis.cases.mutation import sited_mutants
from muntin.analysis.compare.blame import statuses_of
from muntin.analysis.graph import around, build_graph, find_node, path, reach
from muntin.inputs.projects.records import subjects_from_records
from muntin.network.program import compile_code


@pytest.fixture(scope="module")
def graph():
    return build_graph(muntin.load_code())


@pytest.mark.parametrize(
    "edge",
    [
        ("2406.1.1", "2406.3 item 7", "uses"),
        ("2406.1.1", "Table 2406.1", "uses"),
        ("2404.1", "2403.3", "uses"),
        ("2406.3.1 item 2", "2402.1", "uses"),
        ("2406.3 item 7 exception 1", "2406.3 item 7", "excepts"),
        ("2406.3 item 11 exception", "2406.3 item 10", "excepts"),
        ("2406.1.2", "2406.1.1", "excepts"),
        ("2406.3", "2406.3 item 7", "contains"),
        ("13.5.9", "13.5.9.1", "contains"),
    ],
)
def test_edges_run_from_the_provision_that_refers(graph, edge):
    assert graph.has_edge(*edge)
    assert not graph.has_edge(edge[1], edge[0], edge[2])


def test_clauses_that_each_work_out_a_value_of_one_name_do_not_use_each_other(graph):
    assert not graph.has_edge("2404.1", "2409.4")
    assert not graph.has_edge("2409.4", "2404.1")


def test_only_what_the_rules_do_not_hold_is_external(graph):
    external = {id for id, is_external in graph.nodes(data="external") if is_external}
    assert {"1609", "ANSI Z97.1", "CPSC 16 CFR 1201", "ASCE 7 9.6.2.10"} <= external
    assert set(graph) - external == set(graph.graph["code"].provisions)


def test_the_graph_is_that_of_the_amended_rules():
    graph = build_graph(
        amended(
            """
            delete 2406.3 item 7 exception 1
            add to 2406.3
              item 12 "Schools"
                cites 2406.4, 2499
                when occupancy is E
                then hazardous_location
            """,
            "780-cmr-7",
        )
    )
    assert "2406.3 item 7 exception 1" not in graph and "2101.2.5" not in graph
    assert graph.has_edge("2406.1.4", "2101.2.2", "cites")
    assert graph.has_edge("2406.1.1", "2406.3 item 12", "uses")
    assert graph.nodes["2406.3 item 12"]["amended"] and not graph.nodes["2406.3 item 8"]["amended"]
    assert graph.nodes["2499"]["kind"] == "dangling"


@pytest.mark.parametrize(
    ("written", "id"),
    [
        ("Section 2406.3, Item 7", "2406.3 item 7"),
        ("IBC 2406.3", "2406.3"),
        ("ASCE 7 13.5.9.1", "13.5.9.1"),
        ("table 2406.1", "Table 2406.1"),
        ("ansi", "ANSI Z97.1"),
        ("Section 1609", "1609"),
    ],
)
def test_a_node_is_found_as_an_official_cites_it(graph, written, id):
    assert find_node(graph, written) == id


def test_what_a_clause_cites_and_what_cites_it(graph):
    assert set(around(graph, "2407.1", direction="out", kinds=["cites"])) == {
        "2407.1",
        "2406.1.1",
        "CPSC 16 CFR 1201",
        "Chapter 35",
    }
    citing = around(graph, "2403.5", direction="in", kinds=["cites"])
    assert set(citing) == {"2403.5", "2406.1.5", "2406.3.1 item 6"}
    assert "2406.1.1" in around(graph, "2403.5", direction="in", kinds=["cites"], depth=2)


def test_an_exception_to_a_whole_clause_is_shown_beside_each_item(graph):
    assert around(graph, "2406.3 item 8").has_edge("2406.3.1 item 7", "2406.3", "excepts")


def test_a_section_stands_for_its_clauses(graph):
    part = around(graph, "2407")
    assert part.graph["focus"] == ["2407.1", "2407.1.1", "2407.1.2", "2407.1.3"]
    assert "1607.7" in part and "2404.1" not in part
    assert "2406.1.5" in {each.id for each in reach(graph, "2403")}


@pytest.mark.parametrize(
    ("start", "end", "stops"),
    [
        ("2407.1", "2403.5", ["2407.1", "2406.1.1", "2406.1.5", "2403.5"]),
        ("2403.5", "2407.1", ["2403.5", "2406.1.5", "2406.1.1", "2407.1"]),
        ("2404.1", "13.5.9.1", ["2404.1", "13.5.9", "13.5.9.1"]),
        ("2406.4", "2404.1", []),
        ("2407", "2403", ["2407.1", "2406.1.1", "2406.1.5", "2403.5"]),
        ("2406.4", "2406.4", ["2406.4"]),
    ],
)
def test_the_shortest_path(start, end, stops):
    assert command("graph", start, "--to", end, "--format", "json").json["path"] == stops


def test_a_path_keeps_to_the_kinds_asked_for(graph):
    assert path(graph, "2406.1.2", "2406.1.1", ["excepts"]) == [("2406.1.2", "2406.1.1", "excepts")]
    assert path(graph, "2407.1", "2403.5", ["excepts"]) == []


def test_reach_tells_results_from_mere_citations(graph):
    reached = {each.id: each.results for each in reach(graph, "2406.3 item 7")}
    assert reached["2406.1.1"] and reached["2406.2"] and reached["2407.1"]
    assert reached["2403.1"] is False
    assert not {"2404.1", "2405.3", "2406.3 item 7"} & reached.keys()


def test_a_change_reaches_what_cites_the_heading_above_it(graph):
    assert {"2404.1", "13.5.8.2"} <= {each.id for each in reach(graph, "13.5.9.1")}


def test_a_fact_reaches_the_rules_that_use_what_derives_from_it(graph):
    assert "2406.3 item 7" in {each.id for each in reach(graph, "width") if each.results}


def test_no_slip_changes_a_finding_outside_its_reach(graph):
    code = graph.graph["code"]
    subjects, program = subjects_from_records(code, list(panes(200, DIFFERENT, True))), compile_code(code)
    before, noticed = statuses_of(program, subjects, program.findings), 0
    mutants = [(site, mutant) for site, mutant in sited_mutants(code) if site.provision or site.name]
    for site, mutant in random.Random(4).sample(mutants, 50):
        after = statuses_of(compile_code(mutant.code), subjects, program.findings)
        changed = {clause for clause in before if not np.array_equal(before[clause], after[clause])}
        start = site.provision or site.name
        assert changed <= {start, *(e.id for e in reach(graph, start) if e.results)}, mutant.description
        noticed += bool(changed)
    assert noticed >= 5


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["2406.3", "item", "77"], "Did you mean `2406.3 item 7`?"),
        (["2406.3.7"], "Did you mean `2406.3 item 7`?"),
        (["2406.3", "2404.1"], '2406.3 --to "2404.1"'),
        (["bottom_edge"], "muntin graph bottom_edge --reach"),
        (["--reach"], "Name it first"),
        (["2406.3", "--reach", "--cites"], "Leave one out"),
        (["-o", "graph.png"], ".svg"),
    ],
)
def test_a_mistake_says_how_to_put_it_right(arguments, advice):
    status, out, err = command("graph", *arguments)
    assert (status, out) == (2, "")
    assert advice in err
