"""Reads a table of numbers from a CSV file beside the rules."""

import csv
import functools
import io
import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from ..base.errors import Place, Problem, RuleError, did_you_mean
from ..base.units import Dimension, Quantity, QuantityError, describe_dimension, find_unit, parse_quantity
from .parsing.rule_files import read_rule_text
from .syntax.tree import Lookup

MOST_INTERPOLATED = 4


class Grid(NamedTuple):
    """Values at every crossing of the axes, last axis fastest, over one common denominator."""

    axes: tuple[tuple[Fraction, ...], ...]
    numerators: tuple[int, ...]
    denominator: int


@dataclass(frozen=True, eq=False)
class LookupTable:
    name: str
    file: str
    keys: tuple[str, ...]
    interpolated: tuple[bool, ...]
    key_dimensions: tuple[Dimension, ...]
    dimension: Dimension
    grids: Mapping[tuple[Fraction, ...], Grid]
    """By the values of the keys that must match exactly."""


def read_lookup(lookup: Lookup) -> LookupTable:
    def refuse(message: str, help: str = "") -> RuleError:
        return RuleError([Problem(message, lookup.place, help)])

    folder = Path(lookup.place.file).resolve().parent
    path = (folder / lookup.file.replace("\0", "")).resolve()
    if not path.is_relative_to(folder):
        raise refuse("A rule file can read only files in its own folder.", "Move the table beside the rules.")
    if strays := set(lookup.interpolated) - set(lookup.keys):
        raise refuse(f"`{min(strays)}` is interpolated, but is not one of the keys in brackets.")
    if len(lookup.interpolated) > MOST_INTERPOLATED:
        raise refuse(f"A table can be interpolated along {MOST_INTERPOLATED} keys at most.")
    rows = _read_rows(read_rule_text(path, lookup.place), str(path))
    if len(rows) < 2:
        raise refuse(f"{lookup.file} has no rows of values.")
    headers = [cell.partition("(") for cell in rows[0][1]]
    names = [name.strip() for name, _, _ in headers]
    for key in lookup.keys:
        if key not in names:
            raise refuse(f"{lookup.file} has no column `{key}`.", did_you_mean(key, names))
    # The values are in the column that has the table's name, or else in the last.
    wanted = [*map(names.index, lookup.keys), names.index(lookup.name) if lookup.name in names else -1]
    columns = [_read_column(rows, index, headers[index][2].strip(" )")) for index in wanted]
    smooth = tuple(key in lookup.interpolated for key in lookup.keys)
    grids = _make_grids([place for place, _ in rows[1:]], columns, smooth)
    dimensions = tuple(column[0].dimension for column in columns)
    return LookupTable(lookup.name, lookup.file, lookup.keys, smooth, dimensions[:-1], dimensions[-1], grids)


def _read_rows(text: str, file: str) -> list[tuple[Place, list[str]]]:
    rows: list[tuple[Place, list[str]]] = []
    for number, line in enumerate(io.StringIO(text, newline=None), start=1):
        line = line.rstrip("\n")
        if not line.strip(" ,") or line.lstrip('"').startswith("#"):
            continue
        place = Place(file, number, 1, len(line), line)
        try:
            cells = next(csv.reader([line]))
        except csv.Error as error:
            raise RuleError([Problem(f"This row cannot be read: {error}.", place)]) from None
        if rows and len(cells) != len(rows[0][1]):
            message = f"This row has {len(cells)} cells, and the header has {len(rows[0][1])}."
            raise RuleError([Problem(message, place)])
        rows.append((place, cells))
    return rows


def _read_column(rows: list[tuple[Place, list[str]]], index: int, unit_name: str) -> list[Quantity]:
    unit = find_unit(unit_name) if unit_name else None
    if unit_name and not unit:
        raise RuleError([Problem(f"`{unit_name}` is not a unit.", rows[0][0])])
    parse = functools.cache(lambda text: parse_quantity(text, unit))
    column: list[Quantity] = []
    for place, cells in rows[1:]:
        try:
            column.append(parse(cells[index]))
        except QuantityError as error:
            raise RuleError([Problem(f"`{cells[index]}` cannot be read: {error}.", place)]) from None
        if column[-1].dimension != column[0].dimension:
            message = (
                f"`{cells[index]}` is not {describe_dimension(column[0].dimension)}, as the cells above are."
            )
            raise RuleError([Problem(message, place)])
    return column


def _make_grids(
    places: list[Place], columns: list[list[Quantity]], smooth: tuple[bool, ...]
) -> dict[tuple[Fraction, ...], Grid]:
    groups: dict[tuple[Fraction, ...], dict[tuple[Fraction, ...], Fraction]] = {}
    starts: dict[tuple[Fraction, ...], Place] = {}
    for place, *keys, value in zip(places, *columns, strict=True):
        exact = tuple(key.value for key, is_smooth in zip(keys, smooth, strict=True) if not is_smooth)
        point = tuple(key.value for key in itertools.compress(keys, smooth))
        points = groups.setdefault(exact, {})
        if not points:
            starts[exact] = place
        if point in points:
            raise RuleError([Problem("An earlier row has the same keys as this one.", place)])
        points[point] = value.value
    grids = {}
    for exact, points in groups.items():
        axes = tuple(tuple(sorted(set(axis))) for axis in zip(*points, strict=True))
        if math.prod(map(len, axes)) != len(points):
            help = "Give a row for every combination of the interpolated keys."
            raise RuleError(
                [Problem("The rows that start here leave holes in their grid.", starts[exact], help)]
            )
        values = [points[point] for point in itertools.product(*axes)]
        denominator = math.lcm(*(value.denominator for value in values))
        numerators = tuple(value.numerator * (denominator // value.denominator) for value in values)
        grids[exact] = Grid(axes, numerators, denominator)
    return grids
