"""Writes quantities for people to read."""

from decimal import Decimal, localcontext
from fractions import Fraction

from .dates import format_date
from .dimensions import DATE, DURATION, LENGTH, UNITS, Dimension, reporting_unit


def format_number(value: Fraction, digits: int = 4) -> str:
    """A decimal of about `digits` significant figures, which never rounds its whole part."""
    with localcontext() as context:
        context.prec = max(digits, abs(int(value)).bit_length() * 3 // 10 + 2)
        text = format(Decimal(value.numerator) / Decimal(value.denominator), "f")
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_quantity(value: Fraction, dimension: Dimension, digits: int = 4) -> str:
    """The value in its reporting unit: `9 ft2`, `28 3/8 in`. A length that a tape can show is exact."""
    if dimension == DATE:
        return format_date(value)
    unit = reporting_unit(dimension)
    if dimension == DURATION:
        largest = (UNITS[name] for name in ("days", "hours", "minutes", "seconds"))
        unit = next((each for each in largest if value and not value % each.size), unit)
        if value == unit.size:
            return f"1 {unit.name.removesuffix('s')}"
    amount = value / unit.size
    if dimension == LENGTH and amount > 0 and amount.denominator in (2, 4, 8, 16, 32, 64):
        whole, part = divmod(amount, 1)
        return f"{whole} {part} in" if whole else f"{part} in"
    return f"{format_number(amount, digits)} {unit.name}".rstrip()
