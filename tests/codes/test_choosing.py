"""Which code is used, and what a report says of the choice."""

import json

import pytest

from muntin import RuleError, UsageError, check_files, load_code
from muntin.codes.loading import shipped_codes

PANE = "subjects: [{id: W1, element: window}]\n"


@pytest.fixture
def check(muntin, tmp_path):
    def run(text, *options):
        (tmp_path / "p.yaml").write_text(text)
        status, out, err = muntin(
            "check", tmp_path / "p.yaml", "--format", "json", "--engine", "columns", *options
        )
        return json.loads(out) if status != 2 else err

    return run


def test_the_flag_beats_the_project_which_beats_the_environment(check, monkeypatch, tmp_path):
    (tmp_path / "town.rules").write_text('amendment town "Town" amends ibc-2003\ndelete 2406.4\n')
    assert check(PANE)["code"] == "ibc-2003"
    monkeypatch.setenv("MUNTIN_CODE", "780-cmr-7")
    assert check(PANE)["code"] == "780-cmr-7"
    assert check("code: town.rules\n" + PANE)["code"] == "town"
    assert check_files(tmp_path / "p.yaml").code.id == "town"
    assert check("code: town.rules\n" + PANE, "--code", "ibc-2003")["code"] == "ibc-2003"


def test_a_slip_says_where_the_code_was_named(check, monkeypatch):
    assert "p.yaml, line 1: There is no code `780-cmr`. Did you mean `780-cmr-7`?" in check(
        "code: 780-cmr\n" + PANE
    )
    assert "must be one code's id" in check("code: [a, b]\n" + PANE)
    monkeypatch.setenv("MUNTIN_CODE", "ibc-2015")
    assert "MUNTIN_CODE: There is no code `ibc-2015`. Muntin holds no edition" in check(PANE)


@pytest.mark.parametrize(
    ("written", "likely"),
    [
        ("ibc-2020", "`ibc-2018` or `ibc-2021`"),
        ("2027 IRC", "`irc-2024`"),
        ("IBC 2021", "`ibc-2021`"),
        ("irc2021", "`irc-2021`"),
        ("nc", "`nc-residential-2024`"),
        ("Oregon", "`or-residential-2023`"),
        ("irc", "`irc-2018`, `irc-2021` or `irc-2024`"),
    ],
)
def test_an_unknown_code_names_the_likely_one(check, written, likely):
    assert f"Did you mean {likely}?" in check(PANE, "--code", written)


def test_joined_projects_must_agree(tmp_path):
    for name, code in (("a.yaml", "ibc-2003"), ("b.yaml", "780-cmr-7")):
        (tmp_path / name).write_text(f"code: {code}\n{PANE}")
    with pytest.raises(UsageError, match="Make them agree"):
        check_files(tmp_path / "a.yaml", tmp_path / "b.yaml")


def test_the_default_is_said_to_be_superseded_only_where_nobody_chose_it(
    check, muntin, tmp_path, monkeypatch
):
    assert "superseded" in check(PANE)["notices"][0]
    for format in ("text", "html"):
        assert "superseded" in muntin("check", tmp_path / "p.yaml", "--format", format)[1]
    assert check(PANE, "--code", "ibc-2003")["notices"] == check("code: ibc-2003\n" + PANE)["notices"] == []
    monkeypatch.setenv("MUNTIN_CODE", "ibc-2003")
    assert check(PANE)["notices"] == []


@pytest.mark.parametrize("code", shipped_codes())
def test_a_house_under_the_ibc_is_pointed_to_the_irc(check, code):
    said = check("facts: {one_or_two_family: yes, occupancy: R-3}\n" + PANE, "--code", code)["notices"]
    assert sum("IRC" in notice for notice in said) == code.startswith(("ibc", "780"))


def test_another_building_is_not(check):
    assert check("code: ibc-2003\nfacts: {one_or_two_family: no, occupancy: R-3}\n" + PANE)["notices"] == []


def test_codes_lists_every_shipped_code_by_its_title(muntin):
    listed = json.loads(muntin("codes", "--format", "json")[1])["codes"]
    assert [code["id"] for code in listed] == list(shipped_codes())
    for code in listed:
        loaded = load_code(code["id"])
        assert code["title"] == (loaded.amendments[-1].title if code["amends"] else loaded.title)
        assert code["id"] in muntin("codes")[1]


@pytest.mark.parametrize(
    ("code", "written", "answer"),
    [
        ("irc-2024", "R308.4.3", "It is numbered R324.4.3"),
        ("irc-2021", "IBC 2406.4.3", "In irc-2021 that is R308.4.3."),
        ("irc-2021", "2406.4", "In irc-2021 that is R308.4."),
        ("ibc-2021", "2406.3 item 7", "In ibc-2021 that is 2406.4.3."),
        ("ibc-2021", "R308", "see 2403, 2404, 2405, 2406 and 2407."),
    ],
)
def test_a_number_from_another_edition_is_answered_with_this_ones(code, written, answer):
    with pytest.raises(UsageError) as error:
        load_code(code).provision(written)
    assert answer in str(error.value)


@pytest.mark.parametrize(
    "lines", ["amend 2406.3 item 7: replace 18 in with 24 in", 'clause 9.1 "A"\n  require R308.4.3 applies']
)
def test_so_is_one_in_an_amendment(tmp_path, lines):
    (tmp_path / "town.rules").write_text(f'amendment town "Town" amends ibc-2021\n{lines}')
    with pytest.raises(RuleError, match=r"In ibc-2021 that is 2406\.4\.3\."):
        load_code(tmp_path / "town.rules")
