from muntin.glazing.reading import read_subjects


def test_the_duplex_windows_have_sizes_and_sills_in_millimetres(code, shared):
    subjects = read_subjects(code, [shared / "real/duplex_windows.csv"])
    assert len(subjects) == 22
    panes = [[subjects.entry(name, row) for name in ("width", "height", "bottom_edge")] for row in range(22)]
    sills = [sill.text for width, height, sill in panes if width.value * height.value > 9 * 144]
    assert sills == ["100 mm"] * 10
    assert subjects.problems == subjects.warnings == []


def test_the_kegonsa_schedule_has_repeated_marks_and_six_skylights(code, shared, facts):
    path = shared / "real/kegonsa_window_schedule.csv"
    subjects = read_subjects(code, [path], set_facts={"element": "window"})
    panes = facts(subjects)
    assert len(panes) == 62
    assert panes["CW15#2"] == {"element": "window", "width": "28 3/8 in", "height": "59 7/8 in"}
    assert panes["AW285"] == {"element": "window"}
    [warning] = subjects.warnings
    assert "`skylight` of 6 panes" in warning
    assert subjects.problems == []


def test_the_paracore_doors_give_marks_and_sizes_and_nothing_of_the_glass(code, shared, facts):
    subjects = read_subjects(code, [shared / "real/paracore_door_schedule.csv"])
    assert len(subjects) == 25
    assert facts(subjects)["101A"] == {"width": "26 in", "height": "84 in"}
    assert set(subjects.columns) == {"width", "height", "element"}
    assert "thickness of the leaf" in subjects.warnings[0]
    assert subjects.problems == []
