from fractions import Fraction

import pytest

from muntin.base.errors import MuntinError
from muntin.base.units import UNITS, QuantityError, parse_quantity
from muntin.inputs.cells.values import read_value

MM = Fraction(10, 254)


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        ("3' - 5 29/32\"", 41 + Fraction(29, 32)),
        ('28-3/8"', 28.375),
        ("2'-6\" AFF", 30),
        ("30 in A.F.F.", 30),
        ("+2'-6\" (AFF)", 30),
        ("2’–6”", 30),
        ("2′ 6″", 30),
        ("2'6''", 30),
        ("2'-6", 30),
        ("2 FT 6 IN", 30),
        ("2 feet 6 inches", 30),
        ("0' - 1/2\"", 0.5),
        ("-1' - 6\"", -18),
        ("−18 in", -18),
        ('1½"', 1.5),
        ('1-½"', 1.5),
        ("½ in", 0.5),
        ("3'-½\"", 36.5),
        ("1³⁄₈ in", 1.375),
        ("18\u00a0in", 18),
        ("609.6 mm", 24),
        ("609,6 mm", 24),
        ("0,375 in", 0.375),
        ("0915mm", 915 * MM),
        ("1 200 mm", 1200 * MM),
        ("1,219.2 mm", 48),
        ("1.219,2 mm", 48),
        ("30 mil", Fraction(3, 100)),
    ],
)
def test_a_length_is_read_exactly(text, inches):
    assert parse_quantity(text).value == inches


@pytest.mark.parametrize(
    ("text", "mark", "millimetres"),
    [
        ("1,200", ".", 1200),
        ("1,200", ",", Fraction(6, 5)),
        ("1.200", ",", 1200),
        ("1.200", "", Fraction(6, 5)),
    ],
)
def test_the_files_decimal_mark_settles_three_digits_after_a_separator(text, mark, millimetres):
    assert parse_quantity(text, UNITS["mm"], mark).value == millimetres * MM


@pytest.mark.parametrize("text", ["12:12", '12" / 12"', "12 in 12", "45°", "45 degrees"])
def test_a_slope_is_an_angle_or_a_pitch(text):
    assert parse_quantity(text).value == 45


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,200 mm", "thousands or decimals"),
        ("1,2,3 mm", "make no number"),
        ("3-6", "If it is feet and inches, write 3'-6"),
        ("18-24 in", "more than one number"),
        ("1'200", "has no unit"),
        ("1 9/8 in", "less than one"),
        ("1/0 in", "zero below the line"),
        ("4-Jan", "date"),
        ("2026-01-04 00:00:00", "date"),
        ("18 inchs", "Did you mean `in`|not a unit"),
        ("nan", "does not start with a number"),
        ("9" * 100 + " in", "too long"),
    ],
)
def test_a_doubtful_quantity_is_refused_with_its_cause(text, cause):
    with pytest.raises(QuantityError, match=cause):
        parse_quantity(text, UNITS["in"])


@pytest.mark.parametrize(
    ("fact", "text", "value"),
    [
        ("laminated", "TRUE", True),
        ("laminated", " n ", False),
        ("glass", "Heat-Strengthened", "heat_strengthened"),
        ("glass", "toughened", "tempered"),
        ("occupancy", "r2", "R-2"),
        ("impact_rating", "Cat. II", "II"),
        ("impact_rating", "None", "none"),
        ("door_distance", "None", "none"),
        ("near", "door; stairs", {"door", "stairs"}),
        ("near", "door and pool", {"door", "pool"}),
        ("near", "none", set()),
        ("wind_outward", "-144 psf", 1),
        ("bottom_edge", "0 in", 0),
        *[("width", blank, None) for blank in ("", "--", "—", "N/A", "TBD", "0' - 0\"", "0")],
    ],
)
def test_a_cell_is_read_by_the_kind_of_its_fact(code, fact, text, value):
    assert read_value(code.facts[fact], text).value == value


@pytest.mark.parametrize(
    ("fact", "text", "cause"),
    [
        ("width", "36", "has no unit"),
        ("bottom_edge", "0", "has no unit"),
        ("width", "-3 ft", "is negative"),
        ("width", "900 ft", "too large"),
        ("width", "30 psf", "is a pressure, but width is a length"),
        ("width", "none", "not a length"),
        ("glass", "temperd", "Did you mean `tempered`"),
        ("glass", "tempered?", "not a choice"),
        ("laminated", "maybe", "not a yes or no"),
        ("near", "none, door", "both `none` and something"),
    ],
)
def test_a_bad_cell_names_its_cause(code, fact, text, cause):
    with pytest.raises(MuntinError, match=cause):
        read_value(code.facts[fact], text)


def test_a_cells_own_unit_beats_its_headers(code):
    assert read_value(code.facts["width"], "3 ft", UNITS["mm"]).value == 36
    assert read_value(code.facts["width"], "914.4", UNITS["mm"])[:2] == (36, "914.4 mm")
