"""Dimensions and units. Values are held exactly, in inches, pounds-force, degrees and days."""

from fractions import Fraction
from typing import NamedTuple


class Dimension(NamedTuple):
    """The powers of the base units."""

    length: int = 0
    force: int = 0
    angle: int = 0
    time: int = 0
    calendar: int = 0
    """1 for a date, which is held as its number among all days."""

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        return Dimension(*(mine + power * theirs for mine, theirs in zip(self, other, strict=True)))


NUMBER = Dimension()
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
FORCE = Dimension(force=1)
LINE_LOAD = Dimension(length=-1, force=1)
PRESSURE = Dimension(length=-2, force=1)
ANGLE = Dimension(angle=1)
DURATION = Dimension(time=1)
SPEED = Dimension(length=1, time=-1)
DATE = Dimension(calendar=1)

DIMENSIONS = {
    "number": NUMBER,
    "length": LENGTH,
    "area": AREA,
    "force": FORCE,
    "line load": LINE_LOAD,
    "pressure": PRESSURE,
    "angle": ANGLE,
    "duration": DURATION,
    "speed": SPEED,
    "date": DATE,
}


class Unit(NamedTuple):
    name: str
    dimension: Dimension
    size: Fraction
    metric: bool = False


_METRE = Fraction(10000, 254)
_NEWTON = 1 / Fraction("4.4482216152605")

_SECOND = Fraction(1, 86400)

_SPELLINGS = {
    Unit("in", LENGTH, Fraction(1)): "inch, inches",
    Unit("ft", LENGTH, Fraction(12)): "foot, feet",
    Unit("mil", LENGTH, Fraction(1, 1000)): "mils",
    Unit("mm", LENGTH, _METRE / 1000, True): "millimetre, millimetres, millimeter, millimeters",
    Unit("cm", LENGTH, _METRE / 100, True): "centimetre, centimetres, centimeter, centimeters",
    Unit("m", LENGTH, _METRE, True): "metre, metres, meter, meters",
    Unit("ft2", AREA, Fraction(144)): "sf, sqft, squarefeet, squarefoot",
    Unit("in2", AREA, Fraction(1)): "sqin, squareinches",
    Unit("m2", AREA, _METRE**2, True): "sqm, squaremetres, squaremeters",
    Unit("cm2", AREA, (_METRE / 100) ** 2, True): "sqcm",
    Unit("mm2", AREA, (_METRE / 1000) ** 2, True): "sqmm",
    Unit("lbf", FORCE, Fraction(1)): "lb, lbs, pound, pounds",
    Unit("kip", FORCE, Fraction(1000)): "kips",
    Unit("N", FORCE, _NEWTON, True): "newtons",
    Unit("kN", FORCE, 1000 * _NEWTON, True): "kilonewtons",
    Unit("plf", LINE_LOAD, Fraction(1, 12)): "lb/ft, lbf/ft, lbs/ft",
    Unit("N/m", LINE_LOAD, _NEWTON / _METRE, True): "",
    Unit("kN/m", LINE_LOAD, 1000 * _NEWTON / _METRE, True): "",
    Unit("psf", PRESSURE, Fraction(1, 144)): "lb/ft2, lbf/ft2, lbs/ft2, lb/sf",
    Unit("psi", PRESSURE, Fraction(1)): "",
    Unit("Pa", PRESSURE, _NEWTON / _METRE**2, True): "N/m2",
    Unit("kPa", PRESSURE, 1000 * _NEWTON / _METRE**2, True): "kN/m2",
    Unit("deg", ANGLE, Fraction(1)): "degree, degrees, °",
    Unit("weeks", DURATION, Fraction(7)): "week",
    Unit("days", DURATION, Fraction(1)): "day",
    Unit("hours", DURATION, 3600 * _SECOND): "hour, hr, hrs",
    # `min` alone is read only after a number. In a header it more often means "at least".
    Unit("minutes", DURATION, 60 * _SECOND): "minute, mins",
    Unit("seconds", DURATION, _SECOND): "second, secs",
    Unit("mph", SPEED, Fraction(63360 * 24)): "mi/h, milesperhour",
    Unit("ft/s", SPEED, 12 / _SECOND): "fps",
    Unit("m/s", SPEED, _METRE / _SECOND, True): "",
    Unit("km/h", SPEED, 24000 * _METRE, True): "kph",
    Unit("%", NUMBER, Fraction(1, 100)): "percent",
}

UNITS = {unit.name: unit for unit in _SPELLINGS}
_BY_SPELLING = {
    spelling.lower(): unit
    for unit, others in _SPELLINGS.items()
    for spelling in (unit.name, *others.split(", "))
    if spelling
}
_REPORTING = {
    UNITS[name].dimension: UNITS[name] for name in ("in", "ft2", "psf", "plf", "lbf", "deg", "minutes", "mph")
}
_REPORTING[DATE] = Unit("", DATE, Fraction(1))
_DECORATION = str.maketrans({" ": None, ".": None, "^": None, "²": "2"})


def find_unit(spelling: str) -> Unit | None:
    """The unit that a spelling such as `sq. ft.` or `KPA` names."""
    return _BY_SPELLING.get(spelling.translate(_DECORATION).lower())


def reporting_unit(dimension: Dimension) -> Unit:
    """The unit in which reports give values of this dimension."""
    if dimension in _REPORTING:
        return _REPORTING[dimension]
    powers = zip(("in", "lbf", "deg", "days", "date"), dimension, strict=True)
    name = " ".join(base if power == 1 else f"{base}^{power}" for base, power in powers if power)
    return Unit(name, dimension, Fraction(1))


def describe_dimension(dimension: Dimension) -> str:
    """`a length`, `an area`, and so on."""
    for name, known in DIMENSIONS.items():
        if known == dimension:
            return "a plain number" if known == NUMBER else f"{'an' if name[0] == 'a' else 'a'} {name}"
    return f"a quantity in {reporting_unit(dimension).name}"
