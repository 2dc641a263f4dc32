from random import Random

import pytest
from inputs.drawings.drafting import crowded_set, random_set, sizes_of

from muntin.glazing.reading import read_subjects


@pytest.mark.parametrize("seed", range(20))
def test_every_mark_and_size_is_read_in_any_layout(code, tmp_path, seed):
    path, windows, doors = random_set(Random(seed), tmp_path / "set.pdf")
    subjects = read_subjects(code, [path])
    assert sizes_of(subjects) == windows | doors
    assert subjects.problems == subjects.warnings == []
    kinds = {mark: subjects.entry("element", row).value for row, mark in enumerate(subjects.ids)}
    assert kinds == dict.fromkeys(windows, "window") | dict.fromkeys(doors, "swinging_door")


@pytest.mark.parametrize("seed", range(20))
def test_each_of_many_tables_close_together_is_told_from_the_rest(code, tmp_path, seed):
    path, sizes = crowded_set(Random(seed), tmp_path / "set.pdf")
    subjects = read_subjects(code, [path])
    assert sizes_of(subjects) == sizes
    assert subjects.problems == subjects.warnings == []
