"""What an amendment lies on, and when it is in force."""

from pathlib import Path

import pytest

from muntin.base.errors import RuleError, UsageError
from muntin.codes.loading import load_code, shipped_codes
from muntin.language.syntax import tree as t
from muntin.language.syntax.layout import provision_text

SPRINGFIELD = Path(__file__).parents[3] / "examples" / "springfield.rules"
STAIRS = """code stairs "Stairs"
fact rise: length
clause 1 "Risers"
  require rise <= 7 in
"""


@pytest.fixture
def write(tmp_path):
    def file(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return file


@pytest.fixture
def county(write):
    return write(
        "the county.rules",
        'amendment county "County" amends 780-cmr-7\n  effective 2020-01-01\n'
        "amend 2406.3 item 7: replace 18 in with 24 in\n",
    )


def town_over(base):
    return (
        f'amendment town "Town" amends {base}\n  effective 2024-07-01\n'
        "amend 2406.3 item 7: replace 24 in with 30 in\n"
    )


@pytest.mark.parametrize("base", ["county", '"the county.rules"'])
def test_a_town_lies_on_a_county_on_a_state(write, county, base):
    code = load_code(write("town.rules", town_over(base)))
    assert [amendment.id for amendment in code.amendments] == ["780-cmr-7", "county", "town"]
    assert [change.amendment.id for change in code.provisions["2406.3 item 7"].changes] == ["county", "town"]


@pytest.mark.parametrize(
    ("as_of", "id", "edge"),
    [
        (None, "town", "30 in"),
        ("2024-07-01", "town", "30 in"),
        ("2024-06-30", "county", "24 in"),
        ("2019-12-31", "780-cmr-7", "18 in"),
    ],
)
def test_only_what_is_in_force_on_the_date_applies(write, county, as_of, id, edge):
    code = load_code(write("town.rules", town_over("county")), as_of=as_of)
    assert code.id == code.amendments[-1].id == id
    assert f"bottom_edge < {edge}" in provision_text(code.provisions["2406.3 item 7"])


def test_a_fault_that_comes_of_a_later_amendment_being_left_out_says_so(write, county):
    town = write("town.rules", town_over("county").replace("2024", "2010"))
    with pytest.raises(RuleError, match="County is left out"):
        load_code(town, as_of="2015-01-01")


@pytest.mark.parametrize("date", ["3/1/2026", "2026-02-30", "", "yesterday"])
def test_a_bad_date(date):
    with pytest.raises(UsageError, match="year-month-day"):
        load_code(as_of=date)


def test_a_loop_is_shown_whole(write):
    write("b.rules", 'amendment b "B" amends a')
    with pytest.raises(RuleError, match="a amends b amends a"):
        load_code(write("a.rules", 'amendment a "A" amends b'))


def test_an_id_that_two_files_have_is_refused(write, county):
    write("copy.rules", county.read_text())
    with pytest.raises(RuleError, match="id of both"):
        load_code(write("town.rules", town_over("county")))


def test_nothing_is_read_from_outside_the_folder(write, county, tmp_path):
    (tmp_path / "town").mkdir()
    (tmp_path / "town" / "link.rules").symlink_to(county)
    for base in ('"../the county.rules"', f'"{county}"', "link.rules"):
        with pytest.raises(RuleError, match="only files in its own folder"):
            load_code(write("town/town.rules", town_over(base)))
    with pytest.raises(RuleError, match="There is no code `county`"):
        load_code(write("town/town.rules", town_over("county")))


@pytest.mark.parametrize("base", ["stairs", "book", '"book"'])
def test_a_folder_of_rules_is_amended_by_its_id_or_its_name(write, base):
    write("book/all.rules", STAIRS)
    code = load_code(
        write("town.rules", f'amendment town "T" amends {base}\namend 1: replace 7 in with 8 in')
    )
    assert "rise <= 8 in" in provision_text(code.provisions["1"])


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("delete 1", "belongs in an amendment"),
        ('amendment a "A" amends stairs', "cannot be part of a folder"),
    ],
)
def test_an_amendment_has_no_place_in_a_folder_of_rules(write, text, told):
    write("book/all.rules", STAIRS)
    with pytest.raises(RuleError, match=told):
        load_code(write("book/more.rules", text).parent)


@pytest.mark.parametrize("text", ["", "delete 2406.4", STAIRS])
def test_an_amendment_needs_its_first_line(write, text):
    with pytest.raises(RuleError, match="does not start with an `amendment` line"):
        load_code(write("town.rules", text))


def test_massachusetts_differs_only_in_citations_and_one_note():
    assert {"ibc-2003", "780-cmr-7"} <= set(shipped_codes())
    base, state = load_code(), load_code("780-cmr-7")
    assert list(base.provisions) == list(state.provisions)
    changed = [id for id, provision in state.provisions.items() if provision.changes]
    assert changed == ["2401.1", "2405.2", "2406.1.4", "2406.2", "2406.3 item 1", "2406.3.1 item 5"]
    for id in changed[1:]:
        old, new = (code.provisions[id].body for code in (base, state))
        rules = [
            [line for line in body if not isinstance(line, t.Cites | t.Provision)] for body in (old, new)
        ]
        assert rules[0] == rules[1]


def test_the_state_renames_the_code_and_not_the_standard():
    code = load_code(SPRINGFIELD)
    assert code.cite("2406.3 item 7") == "780 CMR 2406.3 item 7"
    assert code.cite("13.5.9.1 exception 2") == "ASCE 7 13.5.9.1 exception 2"


@pytest.mark.parametrize(
    ("element", "noted"), [("skylight", True), ("unit_skylight", True), ("window", False)]
)
def test_the_note_for_firefighters_is_on_skylights_only_and_changes_no_status(judged, element, noted):
    base, state = (judged(load_code(id), element=element) for id in ("ibc-2003", "780-cmr-7"))
    assert ("527 CMR" in str(state.notes)) == noted
    assert [f.status for f in base.findings.values()] == [f.status for f in state.findings.values()]


def test_the_invented_town(judged):
    code = load_code(SPRINGFIELD)
    assert "2406.3 item 6" in judged(code, door_distance="30 in").applied
    wildfire = {"exterior": "yes", "wildfire_zone": "yes"}
    assert judged(code, **wildfire).findings["2410.1"].status == "violates"
    assert judged(code, **wildfire, glass="tempered").findings["2410.1"].status == "complies"
    assert judged(code, exterior="yes").findings["2410.1"].status == "needs_info"


def test_a_value_that_the_county_changed_says_so(write, county):
    town = write("town.rules", town_over("county").replace("24 in with", "18 in with"))
    with pytest.raises(RuleError, match="County replaced 18 in with 24 in"):
        load_code(town)


@pytest.mark.parametrize("ending", [" effective 2024-07-01", ", effective 2024-07-01"])
def test_a_path_needs_no_quotes_and_the_date_can_end_the_first_line(write, ending):
    write("state.rules", 'amendment state "State" amends ibc-2003\n')
    town = write("town.rules", f'amendment town "Town" amends ./state.rules{ending}\n')
    assert [(a.id, a.effective) for a in load_code(town).amendments] == [
        ("state", ""),
        ("town", "2024-07-01"),
    ]


@pytest.mark.parametrize(
    "command",
    [
        "check panes.csv --code",
        "explain panes.csv --id W1 --code",
        "fix panes.csv --id W1 --code",
        "show 2406.3 --code",
        "graph --code",
        "lint --code",
        "test cases.yaml --code",
    ],
)
def test_every_command_heeds_the_date(muntin, write, monkeypatch, command):
    town = 'amendment town "Town" amends ibc-2003\n  effective 2024-07-01\ndelete 2406.3 item 99\n'
    monkeypatch.chdir(write("town.rules", town).parent)
    write("panes.csv", "id,element,glazed\nW1,swinging_door,no\n")
    write("cases.yaml", "cases:\n- name: Solid\n  facts: {glazed: no}\n  expect: {values: {glazed: no}}\n")
    status, _, err = muntin(*command.split(), "town.rules", "--as-of", "2024-06-30")
    assert status == 0, err
    status, _, err = muntin(*command.split(), "town.rules", "--as-of", "2024-07-01")
    assert (status, "2406.3 item 99" in err) == (2, True)


@pytest.mark.parametrize(("date", "status"), [("2019-12-31", 0), ("2020-01-01", 1)])
def test_diff_heeds_the_date(muntin, write, county, date, status):
    panes = write(
        "panes.csv",
        "id,element,width,height,bottom_edge,walking_surface_distance,near,glass\n"
        "W1,window,4 ft,5 ft,20 in,1 ft,none,annealed\n",
    )
    assert muntin("diff", "780-cmr-7", county, "--on", panes, "--as-of", date)[0] == status
