"""Dates, durations and speeds, from an input to the answer. The rules are invented."""

import datetime
import json

import openpyxl
import pytest

from muntin import Checker

RULES = """code t "T"
fact permit_date: date
fact rating: duration
fact wind_speed: speed
clause 1 "Storms"
  when permit_date + 30 days >= 2026-03-31 and wind_speed > 115 mph
  require rating >= 45 min
"""
USUAL = {"permit_date": "2026-03-01", "wind_speed": "116 mph", "rating": "20 min"}


@pytest.fixture
def code(tmp_path):
    (tmp_path / "code").mkdir()
    (tmp_path / "code" / "t.rules").write_text(RULES)
    return tmp_path / "code"


@pytest.mark.parametrize(
    ("facts", "status"),
    [
        ({}, "violates"),
        ({"permit_date": "February 28, 2026"}, "not_applicable"),
        ({"permit_date": "1-Mar-2026"}, "violates"),
        ({"permit_date": datetime.date(2026, 2, 28)}, "not_applicable"),
        ({"wind_speed": "185.07456 km/h"}, "not_applicable"),
        ({"wind_speed": "52 m/s"}, "violates"),
        ({"rating": "3/4 hour"}, "complies"),
        ({"rating": "44 MIN."}, "violates"),
    ],
)
@pytest.mark.parametrize("engine", ["columns", None])
def test_they_are_compared_exactly(code, engine, facts, status):
    assert (
        Checker(code, engine=engine).check([{"id": "A", **USUAL, **facts}])["A"].findings["1"].status
        == status
    )


@pytest.mark.parametrize("written", ["3/1/2026", "46082", "2026-02-30", "0026-03-01"])
def test_a_doubtful_date_is_a_bad_cell(muntin, code, tmp_path, written):
    (tmp_path / "a.csv").write_text(f"id,permit_date,wind_speed,rating\nA,{written},116 mph,20 min\n")
    status, _, err = muntin("check", tmp_path / "a.csv", "--code", code)
    assert status == 2 and written in err


def test_a_workbooks_date_is_read_whatever_its_format(muntin, code, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "Permit date", "Wind speed (mph)", "Rating (min)"])
    book.active.append(["A", datetime.date(2026, 3, 1), 116, 20])
    book.active["B2"].number_format = "d/m/yy"
    book.save(tmp_path / "a.xlsx")
    status, out, err = muntin("check", tmp_path / "a.xlsx", "--code", code, "--format", "json")
    values = json.loads(out)["subjects"][0]["values"]
    assert (status, err) == (1, "")
    assert (values["permit_date"], values["rating"]) == ("2026-03-01", {"value": 20, "unit": "minutes"})


def test_a_proof_gives_the_one_day_that_changes(muntin, code, tmp_path):
    (tmp_path / "a.rules").write_text('amendment a "A" amends code\namend 1: replace 30 days with 31 days')
    _, out, _ = muntin("diff", code, tmp_path / "a.rules", "--prove", "--format", "json")
    proof = json.loads(out)["proof"]
    assert proof["relation"] == "stricter"
    assert {witness["facts"]["permit_date"] for witness in proof["witnesses"]} == {"2026-02-28"}
