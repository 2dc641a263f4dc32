"""Sets that cannot be read, the choice of a sheet, and the commands."""

import json

import pytest
from inputs.drawings.drafting import HEIGHT, ROOMS, WIDTH, Drawing, tabled
from PIL import Image
from reportlab.lib.utils import ImageReader

from muntin.base.errors import InputError, UsageError
from muntin.glazing.reading import read_subjects
from muntin.inputs import limits

WINDOWS = tabled("WINDOW SCHEDULE", "MARK|WIDTH|HEIGHT|SILL|GLASS", "W1|4 ft|6 ft|20 in|ANNEALED")
DOORS = tabled("DOOR SCHEDULE", "MARK|WIDTH|HEIGHT", "D1|3 ft|7 ft")


def scan(drawing):
    drawing.pdf.drawImage(ImageReader(Image.new("L", (8, 8), 200)), 0, 0, WIDTH, HEIGHT)


def test_a_scan_is_called_one_even_with_text_hidden_under_it(drawing, read_set):
    scan(drawing)
    drawing.pdf.addLiteral("3 Tr")
    drawing.table(100, 100, WINDOWS)
    with pytest.raises(InputError, match="is a scan"):
        read_set(drawing)


def test_a_scanned_sheet_among_others_is_named(drawing, read_set):
    drawing.table(100, 100, WINDOWS)
    scan(drawing.sheet())
    assert "nothing could be read on page 2" in read_set(drawing).warnings[0]


def test_a_set_with_no_schedule_names_the_tables_that_it_has(drawing, read_set):
    drawing.table(100, 100, ROOMS)
    with pytest.raises(InputError, match=r"no schedule was found.*ROOM FINISH SCHEDULE"):
        read_set(drawing)


def test_a_set_with_no_text_says_so(tmp_path, read_set):
    with pytest.raises(InputError, match="has no text"):
        read_set(Drawing(tmp_path / "set.pdf").sheet())


def test_a_set_that_needs_a_password_says_so(tmp_path, read_set):
    with pytest.raises(InputError, match="encrypted, and needs a password"):
        read_set(Drawing(tmp_path / "set.pdf", encrypt="secret").sheet("A-1"))


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: data[: len(data) // 2], "cut short"),
        (lambda data: b"", "empty"),
        (lambda data: b"<html>Sign in</html>", "not a PDF"),
        (lambda data: data[:20] + data[-20:], "damaged"),
    ],
)
def test_a_damaged_file_says_how(code, drawing, spoil, cause):
    drawing.table(100, 100, WINDOWS)
    path = drawing.save()
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(InputError, match=cause):
        read_subjects(code, [path])


@pytest.mark.parametrize(
    "limit", ["PAGES", "PDF_BYTES", "DRAWING_BYTES_ON_A_PAGE", "LETTERS_ON_A_PAGE", "SHAPES_ON_A_PAGE"]
)
def test_a_set_past_a_limit_is_refused(drawing, read_set, monkeypatch, limit):
    drawing.sheet().table(100, 100, WINDOWS)
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match="limit"):
        read_set(drawing)


def test_a_symbol_weighs_as_often_as_it_is_used(drawing, read_set):
    for depth in range(12):
        drawing.pdf.beginForm(f"level{depth}")
        for _ in range(10 * bool(depth)):
            drawing.pdf.doForm(f"level{depth - 1}")
        drawing.pdf.endForm()
    drawing.pdf.doForm("level11")
    with pytest.raises(InputError, match="page 1: unpacked, it passes the limit"):
        read_set(drawing)


def test_a_sheet_is_chosen_by_its_number_or_its_page(code, drawing):
    drawing.table(100, 100, WINDOWS)
    drawing.sheet("A-602").table(100, 100, DOORS)
    path, steps = drawing.save(), []
    for sheet, ids in ((None, ["W1", "D1"]), ("a602", ["D1"]), ("1", ["W1"])):
        assert list(read_subjects(code, [path], sheet=sheet).ids) == ids
    with pytest.raises(UsageError, match=r"with schedules on sheet A-601 \(page 1\) and"):
        read_subjects(code, [path], sheet="3")
    read_subjects(code, [path], progress=lambda *step: steps.append(step))
    assert steps == [(0, 2), (1, 2), (2, 2)]


def test_every_command_takes_a_set(muntin, drawing, tmp_path):
    drawing.table(100, 100, WINDOWS)
    path, town = drawing.save(), tmp_path / "town.rules"
    town.write_text('amendment town "Town" amends ibc-2003\namend 2406.3 item 7: replace 18 in with 24 in\n')
    facts = "--only", "2406.1.1", "--set", "near=none", "--set", "walking_surface_distance=0 in"
    assert muntin("check", path, *facts, "--format", "csv")[0] == 0
    assert "sheet A-601 (page 1), WINDOW SCHEDULE, row 1" in muntin("explain", path, "--id", "W1", "width")[1]
    assert "tempered" in muntin("fix", path, "--id", "W1", "--code", town, *facts)[1]
    for on in (path, tmp_path):
        changed = json.loads(muntin("diff", "ibc-2003", town, "--on", on, *facts, "--format", "json")[1])
        assert [(each["id"], each["new"]) for each in changed["changed"]] == [("W1", "violates")]
