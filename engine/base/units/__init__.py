"""Exact quantities: their dimensions, and how they are read and written."""

from .dimensions import (
    ANGLE,
    AREA,
    DATE,
    DIMENSIONS,
    DURATION,
    LENGTH,
    NUMBER,
    UNITS,
    Dimension,
    Unit,
    describe_dimension,
    find_unit,
    reporting_unit,
)
from .reading import Quantity, QuantityError, parse_quantity
from .writing import format_number, format_quantity

__all__ = [
    "ANGLE",
    "AREA",
    "DATE",
    "DIMENSIONS",
    "DURATION",
    "LENGTH",
    "NUMBER",
    "UNITS",
    "Dimension",
    "Quantity",
    "QuantityError",
    "Unit",
    "describe_dimension",
    "find_unit",
    "format_number",
    "format_quantity",
    "parse_quantity",
    "reporting_unit",
]
