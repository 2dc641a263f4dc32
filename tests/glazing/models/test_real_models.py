"""Three published models, against what is known of each building."""

import csv
from collections import Counter
from functools import cache

import pytest
from glazing.models.building import inches
from glazing.models.building import read as read_model

read = cache(read_model)


def panes(shared, name, *elements):
    found = read(shared / "real" / f"{name}.ifc").panes
    kinds = [pane.facts["element"].text if "element" in pane.facts else None for pane in found]
    return [pane for pane, kind in zip(found, kinds, strict=True) if not elements or kind in elements]


def size(pane, fact):
    return inches(pane.facts[fact].text)


def is_large_and_low(pane):
    return (
        size(pane, "width") * size(pane, "height") > 9 * 144
        and size(pane, "bottom_edge") < 18
        and size(pane, "top_edge") > 36
        and size(pane, "walking_surface_distance") <= 36
    )


def test_duplex(shared):
    kinds = Counter(pane.facts["element"].text for pane in panes(shared, "duplex"))
    assert kinds == {"window": 22, "skylight": 2, "swinging_door": 2}
    assert sum(map(is_large_and_low, panes(shared, "duplex", "window"))) == 10
    for skylight in panes(shared, "duplex", "skylight"):
        assert [size(skylight, "width"), size(skylight, "height")] == pytest.approx([46, 46], abs=3)


def test_duplex_glass_lies_just_inside_the_scheduled_unit(shared):
    with (shared / "real" / "duplex_windows.csv").open() as stream:
        rows = list(csv.DictReader(stream))
    assert len(rows) == 22
    for row in rows:
        (pane,) = (pane for pane in panes(shared, "duplex") if row["Mark"] in pane.label)
        assert 0 < float(row["Width (mm)"]) / 25.4 - size(pane, "width") < 6
        assert 0 < size(pane, "bottom_edge") - float(row["Sill Height (mm)"]) / 25.4 < 3


def test_kegonsa(shared):
    windows = panes(shared, "kegonsa", "window")
    assert len({pane.id.split("#")[0] for pane in windows}) == 34 < len(windows)
    upstairs = [size(pane, "bottom_edge") for pane in windows if "Garage Roof" in pane.label]
    assert sorted(upstairs)[:2] == [22.5, 22.5]
    assert not any(map(is_large_and_low, windows))


def test_large_building(shared):
    windows = panes(shared, "large_building", "window")
    assert len(windows) == 42
    assert all(map(is_large_and_low, windows))


def test_duplex_panes_go_by_mark_room_and_level(shared):
    found = {pane.mark: (pane.type, pane.room, pane.level) for pane in panes(shared, "duplex")}
    assert len(found) == 26
    assert found["Window 9"] == ("05", "Living Room (B102)", "Level 1")


def test_glass_railings(shared):
    doors = Counter(pane.id.split("#")[0] for pane in panes(shared, "glass_railings", "swinging_door"))
    assert list(doors.values()) == [2, 2]
    assert len({pane.id.split("#")[0] for pane in panes(shared, "glass_railings", "window")}) == 24
    others = [
        pane for pane in panes(shared, "glass_railings") if "Railing" in pane.label or "Trim" in pane.label
    ]
    assert len({pane.id.split("#")[0] for pane in others}) == 2
    assert {pane.type for pane in others} == {"Railing:Glass Panel - Bottom Fill"}


@pytest.mark.parametrize("name", ["duplex", "kegonsa", "large_building"])
def test_what_they_do_not_show_is_unknown(shared, name):
    for pane in panes(shared, name):
        assert not {"near", "glass", "above_bath_floor", "pool_distance"} & set(pane.facts)
        assert all(fact.source for fact in pane.facts.values())
