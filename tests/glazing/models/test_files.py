"""Unusable files, ids and progress."""

import re
import sys

import pytest
from glazing.models.building import read, room

from muntin.base.errors import InputError
from muntin.inputs.ifc import opening as files


@pytest.fixture
def model(tmp_path):
    building = room(tmp_path)
    building.window()
    building.read()
    return building


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: "", "is empty"),
        (lambda text: "id,width\nW1,3 ft\n", "not an IFC model"),
        (lambda text: "PK\x03\x04", "zip archive"),
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: "ISO-10303-21;\nnonsense\nEND-ISO-10303-21;", "cannot be read"),
        (lambda text: text.replace("'IFC4'", "'IFC9'"), "IFC9"),
        (lambda text: re.sub(r"#\d+=IFCEXTRUDEDAREASOLID.*\n", "", text), "is damaged"),
        (lambda text: text.replace(".LENGTHUNIT.", ".AREAUNIT."), "unit of length"),
        (lambda text: re.sub(r"#\d+=IFCWINDOW.*\n", "", text), "has no windows"),
    ],
)
def test_an_unusable_file_is_named_with_the_cause(model, spoil, cause):
    model.path.write_text(spoil(model.path.read_text()))
    with pytest.raises(InputError, match=rf"model\.ifc: .*{cause}"):
        read(model.path)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"absent\.ifc: the file cannot be opened"):
        read(tmp_path / "absent.ifc")


def test_a_file_past_the_limit(model, monkeypatch):
    monkeypatch.setattr(files, "MAX_BYTES", model.path.stat().st_size - 1)
    with pytest.raises(InputError, match="larger than the limit"):
        read(model.path)


def test_without_the_extra_the_message_says_how_to_install_it(model, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell.geom", None)
    with pytest.raises(InputError, match=re.escape('pip install ".[ifc]"')):
        read(model.path)


def test_a_shape_that_cannot_be_built_does_not_stop_the_rest(model):
    broken = model.add("IfcWindow", [model.box((0, 0), (0, 0), (0, 0))], Name="Flat")
    assert model.facts(broken) == {"element": "window"}
    assert len(model.read().panes) == 2
    assert 'could be measured: 1 ("Flat")' in model.notices()


def test_a_repeated_global_id_is_numbered_on(model):
    first = model.read().panes[0].id
    model.window(x=20, GlobalId=first)
    assert [pane.id for pane in model.read().panes] == [first, f"{first}#2"]


def test_progress_rises_to_its_total(model):
    calls = []
    model.read(progress=lambda done, total: calls.append((done, total)))
    assert calls == sorted(calls)
    assert (calls[0][0], calls[-1][0]) == (0, calls[0][1])
    assert len(calls) > 3


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_model_that_a_text_editor_saved_is_the_same_model(model, encoding):
    plain = read(model.path)
    model.path.write_text(model.path.read_text(), encoding)
    assert read(model.path) == plain
