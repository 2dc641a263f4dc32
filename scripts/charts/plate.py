"""A simply supported rectangular plate under uniform load, with large deflections.

The von Karman equations, on a plate of unit area whose edges are free to slide in plane:

    del^4 W / (12 (1 - nu^2)) = load + [W, F]
    del^4 F = -[W, W] / 2

W is deflection over thickness, F is the stress function, and load is q (ab)^2 / (E h^4).
Both fields are sums of even Legendre polynomials, fitted by Galerkin's method on one quarter.
"""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Legendre
from numpy.polynomial.legendre import leggauss
from numpy.typing import NDArray

Array = NDArray[np.float64]

POISSON_RATIO = 0.22
TERMS = 10
NEWTON_STEPS = 30


@dataclass(frozen=True)
class Shapes:
    """Shape functions (columns) and their second derivatives at the quadrature points (rows)."""

    value: Array
    xx: Array
    yy: Array
    xy: Array

    def bracket(self, xx: Array, yy: Array, xy: Array) -> Array:
        """[field, shape] for every shape, given the field's second derivatives."""
        return xx[:, None] * self.yy + yy[:, None] * self.xx - 2 * xy[:, None] * self.xy

    def curvatures(self, coefficients: Array) -> tuple[Array, Array, Array]:
        return self.xx @ coefficients, self.yy @ coefficients, self.xy @ coefficients

    def biharmonic(self, weights: Array) -> Array:
        laplacian = self.xx + self.yy
        return laplacian.T @ (weights[:, None] * laplacian)


def _shapes(polynomials: list[Legendre], points: Array, aspect_ratio: float) -> Shapes:
    value, slope, curve = (
        np.column_stack([polynomial.deriv(order)(points) for polynomial in polynomials]) for order in range(3)
    )
    # x runs along the long side. The half sides are sqrt(ratio) / 2 and 1 / (2 sqrt(ratio)).
    return Shapes(
        value=np.asarray(np.kron(value, value), dtype=np.float64),
        xx=np.asarray(np.kron(curve, value) * 4 / aspect_ratio, dtype=np.float64),
        yy=np.asarray(np.kron(value, curve) * 4 * aspect_ratio, dtype=np.float64),
        xy=np.asarray(np.kron(slope, slope) * 4, dtype=np.float64),
    )


class Plate:
    """One aspect ratio. A deflection is an array of coefficients, as `deflect` returns it."""

    def __init__(self, aspect_ratio: float, poisson_ratio: float = POISSON_RATIO, terms: int = TERMS) -> None:
        self.poisson_ratio = poisson_ratio
        count = 3 * terms + 2  # integrates a product of three shapes exactly
        points, weights = (half[count:] for half in leggauss(2 * count))
        self.weights: Array = np.outer(weights, weights).ravel()

        # W is zero on the edges; a zero edge moment is the weak form's natural condition.
        # F is zero there, and so is its slope.
        edge = Legendre.fromroots([-1, 1])
        pinned = [edge * Legendre.basis(2 * n) for n in range(terms)]
        self._bending = _shapes(pinned, points, aspect_ratio)
        self._membrane = _shapes([edge * shape for shape in pinned], points, aspect_ratio)
        at_centre = np.array([shape(0.0) for shape in pinned])
        self._centre: Array = np.outer(at_centre, at_centre).ravel()

        self._stiffness = self._bending.biharmonic(self.weights) / (12 * (1 - poisson_ratio**2))
        self._compliance = np.linalg.inv(self._membrane.biharmonic(self.weights))
        self._test_bending = self._bending.value.T * self.weights
        self._test_membrane = self._membrane.value.T * self.weights

    def deflect(self, load: float, start: Array | None = None) -> Array:
        """Solve by Newton's method. Above a load of about 50, start from a nearby solution."""
        deflection = np.zeros(len(self._stiffness)) if start is None else start
        force = load * self._test_bending.sum(axis=1)
        for _ in range(NEWTON_STEPS):
            coupling, stress_function = self._stretch(deflection)
            tension = self._bending.bracket(*self._membrane.curvatures(stress_function))
            secant = self._stiffness - self._test_bending @ tension
            tangent = secant + coupling.T @ self._compliance @ coupling
            step = np.linalg.solve(tangent, force - secant @ deflection)
            deflection = deflection + step
            # Convergence is quadratic, so what remains is about the square of this step.
            if np.linalg.norm(step) <= 1e-6 * np.linalg.norm(deflection):
                return deflection
        raise ArithmeticError(f"the plate equations did not converge at a load of {load:g}")

    def centre_deflection(self, deflection: Array) -> float:
        """In thicknesses of the plate."""
        return float(self._centre @ deflection)

    def face_stresses(self, deflection: Array) -> tuple[Array, Array]:
        """Rows xx, yy and xy for each face, at the quadrature points, in units of E h^2 / (ab)."""
        nu = self.poisson_ratio
        w_xx, w_yy, w_xy = self._bending.curvatures(deflection)
        f_xx, f_yy, f_xy = self._membrane.curvatures(self._stretch(deflection)[1])
        membrane = np.array([f_yy, f_xx, -f_xy])
        bending = np.array([w_xx + nu * w_yy, w_yy + nu * w_xx, (1 - nu) * w_xy])
        bending /= 2 * (1 - nu**2)
        return membrane - bending, membrane + bending

    def _stretch(self, deflection: Array) -> tuple[Array, Array]:
        """The matrix of [W, .], and the coefficients of the stress function that W causes."""
        bracket = self._bending.bracket(*self._bending.curvatures(deflection))
        coupling = self._test_membrane @ bracket
        return coupling, -self._compliance @ (coupling @ deflection) / 2
