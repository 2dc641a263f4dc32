"""Writes quantities for people to read."""

from decimal import Decimal, localcontext
from fractions import Fraction

from .dimensions import LENGTH, Dimension, reporting_unit


def format_number(value: Fraction, digits: int = 4) -> str:
    """A decimal of about `digits` significant figures, which never rounds its whole part."""
    with localcontext() as context:
        context.prec = max(digits, abs(int(value)).bit_length() * 3 // 10 + 2)
        text = format(Decimal(value.numerator) / Decimal(value.denominator), "f")
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_quantity(value: Fraction, dimension: Dimension, digits: int = 4) -> str:
    """The value in its reporting unit: `9 ft2`, `28 3/8 in`. A length that a tape can show is exact."""
    unit = reporting_unit(dimension)
    amount = value / unit.size
    if dimension == LENGTH and amount > 0 and amount.denominator in (2, 4, 8, 16, 32, 64):
        whole, part = divmod(amount, 1)
        return f"{whole} {part} in" if whole else f"{part} in"
    return f"{format_number(amount, digits)} {unit.name}".rstrip()
