"""The glass failure prediction model: the 60-second load that breaks 8 annealed panes in 1,000.

The chance of breakage is 1 - exp(-B), where B = k (ab)^(1-m) (E h^2)^m exp(J).
J depends only on the aspect ratio and the plate's dimensionless load.
"""

from bisect import bisect
from functools import cache
from math import exp, log, log1p, prod

import numpy as np

from .plate import Array, Plate
from .sizes import MM_PER_INCH, PASCALS_PER_PSF, Chart

FLAW_EXPONENT = 7  # m
FLAW_COEFFICIENT = 2.86e-53  # k, in N^-7 m^12, for a 60-second load
YOUNGS_MODULUS = 71.7e9  # Pa
BREAKAGE_CHANCE = 0.008

# Dimensionless loads. The range holds every pane of the table, with room at both ends.
FIRST_LOAD = 0.01
LAST_LOAD = 25_000
LOAD_STEP = 1.25

_ANGLES = (np.arange(24) + 0.5) * np.pi / 24
_NORMAL_TO_FLAW = np.column_stack([np.cos(_ANGLES) ** 2, np.sin(_ANGLES) ** 2, np.sin(2 * _ANGLES)])


def stress_factor(plate: Plate, deflection: Array) -> float:
    """J: the log of tension to the power m, averaged over flaw direction, over both faces."""
    total = 0.0
    for stresses in plate.face_stresses(deflection):
        tension = np.maximum(_NORMAL_TO_FLAW @ stresses, 0)
        total += float((tension**FLAW_EXPONENT).mean(axis=0) @ plate.weights)
    return log(total)


@cache
def _stress_factor_curve(aspect_ratio: float) -> tuple[list[float], list[float]]:
    """J, and the log of the load that gives it, as the load rises step by step."""
    plate = Plate(aspect_ratio)
    factors, log_loads = [], []
    load, deflection = FIRST_LOAD, None
    while load <= LAST_LOAD:
        deflection = plate.deflect(load, deflection)
        factors.append(stress_factor(plate, deflection))
        log_loads.append(log(load))
        load *= LOAD_STEP
    return factors, log_loads


def _load_at(factor: float, aspect_ratio: float) -> float:
    """The dimensionless load at which J is `factor`, by a cubic through the four nearest steps."""
    factors, log_loads = _stress_factor_curve(aspect_ratio)
    above = bisect(factors, factor)
    if not 2 <= above <= len(factors) - 2:
        raise ValueError("the pane is too small or too large for the range of loads solved")
    near = range(above - 2, above + 2)
    return exp(
        sum(
            log_loads[i] * prod((factor - factors[j]) / (factors[i] - factors[j]) for j in near if j != i)
            for i in near
        )
    )


def model_load(chart: Chart, short_side: float, aspect_ratio: float) -> float:
    """F_ge in psf, for a short side in inches, with no regard to the chart's limits."""
    area = aspect_ratio * (short_side * MM_PER_INCH / 1000) ** 2
    thickness = chart.minimum_mm / 1000
    factor = (
        log(-log1p(-BREAKAGE_CHANCE) / FLAW_COEFFICIENT)
        + (FLAW_EXPONENT - 1) * log(area)
        - FLAW_EXPONENT * log(YOUNGS_MODULUS * thickness**2)
    )
    pascals = _load_at(factor, aspect_ratio) * YOUNGS_MODULUS * thickness**4 / area**2
    return pascals / PASCALS_PER_PSF
