"""Upright rectangles on a page, with y running down it."""

from collections.abc import Iterable
from typing import NamedTuple


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def holds(self, other: "Box") -> bool:
        """Whether it holds the middle of the other."""
        return self.left <= other.x <= self.right and self.top <= other.y <= self.bottom

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def distance(self, other: "Box") -> float:
        return max(
            0,
            other.left - self.right,
            self.left - other.right,
            other.top - self.bottom,
            self.top - other.bottom,
        )

    def turned(self, quarters: int) -> "Box":
        """As it lies once the page is turned anticlockwise about its origin."""
        left, top, right, bottom = self
        for _ in range(quarters % 4):
            left, top, right, bottom = top, -right, bottom, -left
        return Box(left, top, right, bottom)

    def flipped(self) -> "Box":
        """With rows for columns."""
        return Box(self.top, self.left, self.bottom, self.right)


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


class Matrix(NamedTuple):
    a: float = 1
    b: float = 0
    c: float = 0
    d: float = 1
    e: float = 0
    f: float = 0

    def point(self, x: float, y: float) -> tuple[float, float]:
        return self.a * x + self.c * y + self.e, self.b * x + self.d * y + self.f

    def box(self, x0: float, y0: float, x1: float, y1: float) -> Box:
        (x0, y0), (x1, y1) = self.point(x0, y0), self.point(x1, y1)
        return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))

    def then(self, outer: "Matrix") -> "Matrix":
        linear = outer._replace(e=0, f=0)
        return Matrix(
            *linear.point(self.a, self.b), *linear.point(self.c, self.d), *outer.point(self.e, self.f)
        )

    def undone(self) -> "Matrix":
        scale = self.a * self.d - self.b * self.c
        back = Matrix(self.d / scale, -self.b / scale, -self.c / scale, self.a / scale)
        return Matrix(*back[:4], *back.point(-self.e, -self.f))


def as_shown(left: float, bottom: float, right: float, top: float, rotation: int) -> Matrix:
    """From a page's own coordinates, to points from the top left of the page as a viewer shows it."""
    return (
        Matrix(1, 0, 0, -1, -left, top),
        Matrix(0, 1, 1, 0, -bottom, -left),
        Matrix(-1, 0, 0, 1, right, -bottom),
        Matrix(0, -1, -1, 0, top, right),
    )[rotation // 90 % 4]
