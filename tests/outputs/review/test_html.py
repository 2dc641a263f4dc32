"""The plan-review report and its drawings."""

import re
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest

import muntin
from muntin.analysis.fixes import corrections
from muntin.base.errors import InputError
from muntin.outputs.drawing.scene import draw_subject
from muntin.outputs.review import html_report
from muntin.outputs.review.html_report import render_html

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
SVG = "{http://www.w3.org/2000/svg}"
WINDOW = {
    "element": "window",
    "width": "4 ft",
    "height": "6 ft",
    "bottom_edge": "6 in",
    "glass": "annealed",
    "near": "none",
    "walking_surface_distance": "0 in",
}
SIGNS = """
code signs "Sign rules"
fact across: length
fact tall: length
fact lift: length
define low = 7 ft > lift
clause 1.1 "Headroom"
  when low
  forbid "It hangs too low."
"""


class Page(HTMLParser):
    def __init__(self, results, full=False):
        super().__init__()
        self.tags, self.sections, self._section = [], {"": ""}, ""
        self.source = render_html(results, full)
        self.feed(self.source)
        self.sections = {id: " ".join(text.split()) for id, text in self.sections.items()}

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        if tag == "section":
            self._section = dict(attrs)["id"]
        if tag in ("section", "td", "th", "li", "small"):
            self.handle_data(" ")

    def handle_data(self, data):
        self.sections[self._section] = self.sections.get(self._section, "") + data

    def count(self, wanted):
        return sum(tag == wanted for tag, _ in self.tags)


def check(*panes, code="ibc-2003", only=("2406.1.1",), **options):
    records = [{"id": f"W{number}", **WINDOW, **pane} for number, pane in enumerate(panes, 1)]
    return muntin.Checker(code, only=only, engine="columns", **options).check(records)


@pytest.fixture(scope="module")
def office():
    return Page(muntin.check_files(EXAMPLES / "office.yaml"))


@pytest.fixture
def amendment(tmp_path):
    path = tmp_path / "town.rules"
    path.write_text(
        'amendment town "Ordinance 12" amends ibc-2003\n\namend 2406.3 item 7: replace 18 in with 24 in\n'
    )
    return path


@pytest.mark.parametrize(
    ("section", "text"),
    [
        ("", "International Building Code, 2003 edition"),
        ("summary", "Summary: 12 panes 2 ✕ violates 1 ? needs information 1 ! needs review 8 ✓ complies"),
        ("summary", "It has been judged as new work. (F1 (Fire department access panel, replaced))"),
        ("answer", "Needs safety glazing, and does not show it 1 pane F1"),
        ("called-for", "Needs a screen below it K2 (Skylight over the mail room)"),
        ("corrections", "K2 (Skylight over the mail room) does not comply. It has no screen below it."),
        ("requests", "For P1 (Butt-glazed meeting room wall): an edge is not firmly supported."),
        ("reviews", "IBC 2404.1 Vertical glass Facade engineer's calculation, sheet S-501"),
        ("exceptions", "IBC 2406.1.2 Wired glass"),
        ("presumptions", "it is not in a growers' greenhouse K2"),
        ("checklist", "type and thickness? All 12 panes"),
        ("schedule", "K2 (Skylight over the mail room) ✕ violates Does not need safety glazing. See 2405.3."),
        ("traces", "its area is 40 ft² (over 9 ft²)"),
    ],
)
def test_each_section_says_its_part(office, section, text):
    assert text in office.sections[section]


def test_the_full_page_adds_the_questions_and_the_traces():
    results = check({}, {"bottom_edge": ""})
    plain, full = Page(results), Page(results, full=True)
    assert "bottom_edge W2" in full.sections["questions"]
    assert "yes 7.1: area (24 ft2) > 9 ft2" in full.sections["traces"]
    assert "bottom_edge" not in plain.source


def test_the_page_runs_nothing_and_needs_nothing_else(office):
    assert not {tag for tag, _ in office.tags} & {"script", "link", "img", "iframe", "object", "form"}
    attributes = [pair for _, attributes in office.tags for pair in attributes.items()]
    assert not [name for name, _ in attributes if name.startswith("on") or name == "src"]
    assert not re.search(r"url\(|@import", office.source)
    ids = [value for name, value in attributes if name == "id"]
    links = {value for name, value in attributes if name == "href"}
    assert len(ids) == len(set(ids))
    assert links and links <= {f"#{id}" for id in ids}


def test_the_heading_names_the_amendments_and_options(amendment):
    heading = Page(check({}, code=amendment, strict=True)).sections[""]
    for text in ("As amended by Ordinance 12", "Only 2406.1.1 checked", "Strict"):
        assert text in heading


def test_bad_cells_and_the_reading_of_columns_are_shown(tmp_path):
    path = tmp_path / "schedule.csv"
    path.write_text("Mark,Sill height,Colour\nW1,high,red\n")
    page = Page(muntin.check_files(path))
    assert re.search("Errors in the input.*high", page.sections["summary"])
    assert re.search("Sill height.*sill height.*Colour", page.sections["input"])


def test_users_text_stays_text():
    text = '</title><b onclick="x">&amp; {{ 7 * 7 }}'
    results = check({"id": text}, {"firmly_supported": "no", "accepted": f"2403.2: {text}"}, only=())
    results.subjects.labels = ["\x1b[31m\u202e" + text, ""]
    results.subjects.warnings.append(text)
    page = Page(results)
    for section in ("summary", "corrections", "reviews", "schedule", "traces"):
        assert text in page.sections[section]
    assert not any("onclick" in attributes for _, attributes in page.tags)
    assert not re.search("[\x1b\u202e]", page.source)
    assert ElementTree.fromstring(draw_subject(results, 0)).find(SVG + "title").text.startswith(text)


def test_panes_with_the_same_facts_share_a_trace():
    page = Page(check({}, {"width": "5 ft"}, {}))
    assert page.count("article") == 2
    assert "Also for W3." in page.sections["traces"]


def test_panes_that_differ_in_an_acceptance_do_not_share_one():
    loose = {"firmly_supported": "no"}
    assert Page(check(loose, loose | {"accepted": "2403.2: a letter"}, only=["2403.2"])).count("article") == 2


def test_past_the_limit_every_violation_is_explained_and_every_pane_is_listed(monkeypatch):
    monkeypatch.setattr(html_report, "MOST_TRACED", 1)
    page = Page(check({"bottom_edge": "30 in"}, {}, {"width": "5 ft"}))
    assert page.count("article") == page.sections["traces"].count("To comply: use tempered") == 2
    assert re.search("leaves 1 pane without reasons.* W2 needs safety glazing", page.sections["traces"])
    assert all(id in page.sections["corrections"] for id in ("W2", "W3"))
    assert all(id in page.sections["schedule"] for id in ("W1", "W2", "W3"))


def test_a_correction_comes_with_its_fixes():
    text = Page(check({})).sections["traces"]
    assert re.search("To comply: use tempered glass.*raise the bottom of the glass to 18 in", text)
    assert "did not reach" not in text


def test_the_page_says_when_the_time_for_fixes_ran_out(monkeypatch):
    monkeypatch.setattr(corrections, "FIX_SECONDS", 0)
    text = Page(check({}, {"width": "5 ft"})).sections["traces"]
    assert "It did not reach 2 panes" in text
    assert "To comply: provide tempered or laminated glass labelled Category II" in text


def test_only_flagged_panes_are_drawn():
    rated = {"glass": "tempered", "impact_rating": "II"}
    page = Page(check({}, rated, {"bottom_edge": "30 in"}))
    assert (page.count("article"), page.count("svg")) == (3, 2)


def test_no_panes_still_give_a_page():
    assert "Summary: 0 panes" in Page(check()).sections["summary"]


class Drawing:
    """A drawing measured back into inches, from the foot of its subject's left side."""

    def __init__(self, results, width=48):
        self.source = draw_subject(results, 0)
        root = ElementTree.fromstring(self.source)
        box = next(rect for rect in root.iter(SVG + "rect") if rect.get("class") == "subject")
        x, y, wide, tall = (float(box.get(name)) for name in ("x", "y", "width", "height"))
        scale = wide / width
        self.height, self.levels, self.uprights = round(tall / scale, 1), {}, {}
        self.texts = [text.text for text in root.iter(SVG + "text")]
        for group in root.iter(SVG + "g"):
            line = group.find(SVG + "line")
            caption = ", ".join(text.text for text in group.iter(SVG + "text"))
            if line.get("y1") == line.get("y2"):
                self.levels[round((y + tall - float(line.get("y1"))) / scale, 1)] = caption
            else:
                self.uprights[round((float(line.get("x1")) - x) / scale, 1)] = caption


def test_a_pane_is_to_scale_against_the_floor_and_the_limits_of_item_7():
    drawing = Drawing(check({}))
    assert drawing.height == 72
    assert drawing.levels.keys() == {-6, 18 - 6, 36 - 6}
    assert drawing.levels[-6].startswith("floor")
    assert drawing.levels[12].endswith("6 in < 18 in? Yes, 2406.3 item 7 applies")
    assert "area: 24 ft² > 9 ft²? Yes (2406.3 item 7 applies)" in drawing.texts
    assert "style" not in drawing.source


def test_a_limit_that_the_pane_only_meets_is_drawn_as_not_crossed():
    levels = Drawing(check({"bottom_edge": "18 in"})).levels
    assert levels[0].endswith("18 in < 18 in? No, 2406.3 item 7 does not apply")


def test_a_near_miss_is_not_rounded_into_a_tie():
    assert "17.9999 in < 18 in? Yes" in Drawing(check({"bottom_edge": "17.9999 in"})).levels[0]


def test_an_amendment_moves_the_limit(amendment):
    levels = Drawing(check({}, code=amendment)).levels
    assert levels.keys() == {-6, 24 - 6, 36 - 6}
    assert "as amended" in levels[18]


def test_a_door_and_its_reach_are_drawn():
    drawing = Drawing(check({"door_distance": "10 in"}))
    assert drawing.uprights == {-10: "door", 14: "24 in"}
    assert "2406.3 item 6 applies" in drawing.levels[60 - 6]


def test_of_a_provision_that_does_not_apply_only_the_limit_that_clears_the_pane_is_drawn():
    drawing = Drawing(check({"bottom_edge": "30 in"}))
    assert drawing.levels.keys() == {-30, 18 - 30}
    assert not [text for text in drawing.texts if "area" in text or "walking" in text]


def test_no_limit_is_drawn_of_what_could_add_nothing_or_is_only_presumed():
    assert Drawing(check({"bottom_edge": "30 in", "door_distance": "10 in"})).levels.keys() == {-30, 60 - 30}
    assert "presumed" not in Drawing(check({"insulating": "yes"})).source


def test_a_distant_door_or_stair_is_told_in_words():
    far = {
        "bottom_edge": "30 in",
        "door_distance": "30 ft",
        "stair_distance": "20 ft",
        "above_stair_surface": "10 in",
    }
    drawing = Drawing(check(far))
    assert drawing.uprights == {}
    assert "stair" not in drawing.levels.values()
    assert "distance to a door: 360 in ≤ 24 in? No (2406.3 item 6 does not apply)" in drawing.texts


def test_a_limit_is_measured_from_its_own_surface():
    levels = Drawing(check({"bottom_edge": "54 in", "above_bath_floor": "50 in"})).levels
    assert levels[-50] == "tub or shower floor"
    assert "2406.3 item 5 applies" in levels[10]


def test_limits_of_other_elements_and_unchecked_clauses_are_left_out():
    assert Drawing(check({"element": "swinging_door"})).levels.keys() == {-6}
    assert Drawing(check({}, only=["2403.2"])).levels.keys() == {-6}


@pytest.mark.parametrize(
    ("pane", "remark"),
    [
        ({"bottom_edge": ""}, "Its height above the floor is not known."),
        ({"element": "skylight", "slope_from_horizontal": "20 deg"}, "Shown face on. Its slope is 20 deg."),
    ],
)
def test_no_floor_is_drawn_where_its_place_is_not_known(pane, remark):
    drawing = Drawing(check(pane))
    assert drawing.levels == {}
    assert remark in drawing.texts


def test_a_pane_of_unknown_size_has_no_drawing():
    assert draw_subject(check({"width": ""}), 0) == ""


def check_a_sign(folder, key):
    (folder / "signs.rules").write_text(SIGNS)
    if key:
        (folder / "drawing.yaml").write_text(key)
    return muntin.Checker(folder, engine="columns").check(
        [{"across": "4 ft", "tall": "1 ft", "lift": "6 ft"}]
    )


def test_other_rules_are_drawn_by_their_own_key(tmp_path):
    results = check_a_sign(tmp_path, "{width: across, height: tall, bottom: lift, levels: [lift]}")
    assert Drawing(results).levels == {
        -72: "ground, 72 in below",
        12: "lift: 72 in < 84 in? Yes, 1.1 applies",
    }


def test_rules_without_a_key_give_a_report_without_drawings(tmp_path):
    page = Page(check_a_sign(tmp_path, ""))
    assert page.count("svg") == 0
    assert "It hangs too low" in page.sections["corrections"]


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("widht: across", "Did you mean `width`"),
        ("width: acros", "Did you mean `across`"),
        ("slope: tall", "an angle is needed"),
        ("levels: lift", "a list of facts"),
        ("[lift]", "must map keys to facts"),
    ],
)
def test_a_faulty_key_is_an_error_that_names_the_file(tmp_path, key, message):
    with pytest.raises(InputError, match=f"drawing.yaml.*{message}"):
        draw_subject(check_a_sign(tmp_path, key), 0)
