from inputs.drawings.drafting import sizes_of

from muntin.glazing.reading import read_subjects


def test_the_kegonsa_sheets_give_what_the_exported_schedule_does(code, shared):
    drawn = read_subjects(code, [shared / "real/kegonsa_sheets.pdf"])
    exported = read_subjects(code, [shared / "real/kegonsa_window_schedule.csv"])
    # The export has a space where a mark was wrapped.
    expected = [(mark.replace(" ", ""), size) for mark, size in sizes_of(exported).items()]
    assert list(sizes_of(drawn).items())[:62] == expected
    assert list(sizes_of(drawn).items())[62:] == [("FWH3180", (36.125, 95.5)), ("FWO5480", (63.25, 95.5))]
    assert drawn.problems == []
    assert {place.row.sheet for place in drawn.placements.values()} == {"A-800"}


def test_the_tenant_sheet_has_eight_doors_and_a_glass_wall(code, shared):
    subjects = read_subjects(code, [shared / "real/tenant_sheet.pdf"])
    assert len(subjects) == 8
    [proposal] = subjects.proposals
    assert {*subjects.ids} - {subjects.ids[row] for row in proposal.rows} == {"102A", "109A"}
    assert any("SF-1" in warning and "A101" in warning for warning in subjects.warnings)
    assert all(place.tags for place in subjects.placements.values())
