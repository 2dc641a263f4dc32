"""Each format holds the same graph, and users' text stays text in it."""

import html
import itertools
import re
from xml.etree import ElementTree

import networkx as nx
import pytest
from analysis.graph.towns import EXAMPLES, command, town_file

TITLE = "<script>alert(1)</script> & &lt; ]] --> \\N %% {a|b} `c` #35; \x1b[2J é 窓"
SHOWN = TITLE.replace("\x1b", "\\x1b")
DOCUMENT = "A<b> & \\"
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    town = town_file(
        tmp_path_factory.mktemp("town"),
        f'add clause 2410.1 "{TITLE}"\n  cites "{DOCUMENT}", 2406.4\n  require laminated',
    )

    def write(format, *question):
        ran = command("graph", *question, "--code", town, "--format", format)
        assert (ran.status, ran.err) == (0, "")
        assert "\x1b" not in ran.out
        return ran

    return write


@pytest.fixture(scope="module")
def document(written):
    return written("json").json


@pytest.fixture(scope="module")
def edges(document):
    return sorted((edge["source"], edge["target"], edge["kind"]) for edge in document["edges"])


def test_json_has_the_promised_keys(document, edges):
    nodes = {node["id"]: node for node in document["nodes"]}
    assert nodes["1609"]["external"] is True and nodes["2404.1"]["external"] is False
    assert nodes["2410.1"]["title"] == TITLE
    assert {kind for *_, kind in edges} == {"cites", "uses", "excepts", "contains"}
    assert {end for edge in edges for end in edge[:2]} <= nodes.keys()


def test_text(written):
    assert written("text", "2410.1").out.splitlines() == [
        f"2410.1  {SHOWN} (added)",
        "",
        "Cites",
        "  2406.4  Fire department access panels",
        f"  {DOCUMENT} (outside)",
    ]


def test_networkx_reads_the_graphml_back(written, edges):
    graph = nx.parse_graphml(written("graphml").out, force_multigraph=True)
    assert sorted(graph.edges(data="kind")) == edges
    assert graph.nodes["2410.1"]["title"] == SHOWN


def test_dot(written, edges):
    quoted, text = r'"((?:[^"\\]|\\.)*)"', written("dot").out

    def unquoted(string):
        return re.sub(r"\\(.)", lambda match: "\n" if match[1] == "n" else match[1], string)

    found = re.findall(rf"(?m)^  {quoted} -> {quoted} \[label={quoted},", text)
    assert sorted(tuple(map(unquoted, edge)) for edge in found) == edges
    label = re.search(rf'(?m)^  "2410.1" \[label={quoted}\];$', text)[1]
    assert html.unescape(unquoted(label)) == f"2410.1\n{SHOWN}\n(added)"


def test_mermaid(written, edges):
    text = written("mermaid").out
    labels = {
        name: [re.sub(r"#(\d+);", lambda match: chr(int(match[1])), line) for line in label.split("<br>")]
        for name, label in re.findall(r'(?m)^  (n\d+)\(?\["((?:[^"<>`%&]|<br>)*)"\]\)?$', text)
    }
    found = re.findall(r"(?m)^  (n\d+) \S+\|(\w+)\| (n\d+)$", text)
    assert sorted((labels[source][0], labels[target][0], kind) for source, kind, target in found) == edges
    assert ["2410.1", SHOWN, "(added)"] in labels.values()


@pytest.mark.parametrize("question", [[], ["2406.3 item 7"], ["2410.1"], ["2404.1", "--to", "13.5.9.1"]])
def test_the_svg_draws_every_node_clear_of_the_others(written, question):
    picture = ElementTree.fromstring(written("svg", *question).out)
    assert {each.tag.removeprefix(SVG) for each in picture.iter()} <= {
        "svg",
        "title",
        "style",
        "rect",
        "text",
        "path",
        "g",
    }
    nodes = {each.get("data-id"): each for each in picture.iter(f"{SVG}g") if each.get("data-id")}
    assert nodes.keys() == {node["id"] for node in written("json", *question).json["nodes"]}
    boxes = [
        [float(node.find(f"{SVG}rect").get(key)) for key in ("x", "y", "width", "height")]
        for node in nodes.values()
    ]
    for (x, y, width, height), (other_x, other_y, *_) in itertools.combinations(boxes, 2):
        assert abs(x - other_x) >= width or abs(y - other_y) >= height - 0.2
    assert max(x + width for x, _, width, _ in boxes) < float(picture.get("width"))
    assert max(y + height for _, y, _, height in boxes) < float(picture.get("height"))
    if "2410.1" in nodes:
        assert nodes["2410.1"].find(f"{SVG}title").text == f"2410.1 {SHOWN}"


def test_the_manuals_picture_is_current():
    picture = (EXAMPLES.parent / "docs" / "images" / "item-7.svg").read_text(encoding="utf-8")
    assert command("graph", "2406.3 item 7", "--format", "svg").out == picture


def test_the_svg_has_a_line_for_every_reference(written, edges):
    picture = ElementTree.fromstring(written("svg").out)
    tips = [each[0].text for each in picture.iter(f"{SVG}path") if len(each)]
    drawn = {
        (source, target, kind)
        for source, kind, targets in (re.split(" (cites|uses|excepts|contains) ", tip) for tip in tips)
        for target in targets.split(", ")
    }
    assert {edge for edge in edges if edge[2] != "contains"} <= drawn <= set(edges)


@pytest.mark.parametrize(
    ("name", "start"),
    [("g.svg", "<svg"), ("g.dot", "digraph"), ("g.gv", "digraph"), ("g.mmd", "flowchart"), ("g.json", "{")],
)
def test_the_files_ending_chooses_the_format(tmp_path, name, start):
    assert command("graph", "2406.4", "-o", tmp_path / name) == (0, "", "")
    assert (tmp_path / name).read_text(encoding="utf-8").startswith(start)
