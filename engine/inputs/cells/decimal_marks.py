"""Works out whether a file writes `1.5` or `1,5`, which settles what its `1,200` means."""

import re
from collections.abc import Iterable

from ...base.units import Unit

_CERTAIN = {
    mark: re.compile(
        rf"\d[{mark}](?:\d\d?|\d{{4,}})(?![\d.,])|(?:(?<![\d.,])0|\d{{4}}|\d[{other}]\d{{3}})[{mark}]\d"
    )
    for mark, other in (".,", ",.")
}
_HUNDREDS = re.compile(r"(?<![\d.,])\d{3}(?![\d.,])")
_THOUSANDS = re.compile(r"(?<![\d.,])\d\d?,\d{3}(?![\d.,])")
_POINTED = re.compile(r"(?<![\d.,])[1-9]\d?\.\d{3}(?![\d.,])(?! ?(?:[\"']|in|ft|c?m\b))")
_SMALL = re.compile(r"(?<![\d.,])[1-9]\d?(?:[.,]\d\d?)?(?![\d.,])")


def find_decimal_mark(
    columns: Iterable[tuple[list[str], Unit | None]], delimiter: str, is_workbook: bool
) -> str:
    """The `decimal_mark` for `parse_quantity`, from the cells of the columns that hold quantities."""
    marks = set()
    groups_millimetres = may_group_by_points = False
    for cells, unit in columns:
        text = "\n".join({cell[:100] for cell in cells})
        marks |= {mark for mark, pattern in _CERTAIN.items() if pattern.search(text)}
        if (unit and unit.name == "mm") or "mm" in text:
            groups_millimetres |= bool(_HUNDREDS.search(text) and _THOUSANDS.search(text))
            may_group_by_points |= bool(_POINTED.search(text) and not _SMALL.search(text))
    # A workbook's numbers are written out with a point, whatever its author sees. Its text is as typed.
    if is_workbook:
        return "?" if may_group_by_points and "." not in marks else ""
    if len(marks) == 1:
        return marks.pop()
    if marks or delimiter == ";" or may_group_by_points:
        return "?"
    # Beside 750 mm, 4,835 mm is not under five millimetres.
    return "." if groups_millimetres else ""
