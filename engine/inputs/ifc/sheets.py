"""A sheet: an outline in a plane, with a depth."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely  # type: ignore[import-untyped, unused-ignore]

from .meshes import Array, area_vectors

Shape = Any  # A shapely geometry.
UP = np.array([0.0, 0.0, 1.0])


@dataclass(frozen=True)
class Sheet:
    axes: Array  # Rows: across, up the slope, and through.
    outline: Shape  # On the first two axes.
    back: float  # On the third.
    front: float
    origin: Array
    bent_area: float | None = None  # Of a curved or folded sheet, laid flat.
    layers: int = 1  # That lie apart, one behind another.

    def at(self, origin: Array) -> "Sheet":
        return replace(self, origin=origin)

    @property
    def depth(self) -> float:
        return self.front - self.back

    @property
    def height(self) -> float:
        return float(self.outline.bounds[3] - self.outline.bounds[1])

    @property
    def width(self) -> float:
        chord = float(self.outline.bounds[2] - self.outline.bounds[0])
        return max(chord, self.bent_area / self.height) if self.bent_area else chord

    @property
    def slope(self) -> float:
        """In degrees from the horizontal."""
        return round(float(np.degrees(np.arccos(min(1.0, abs(self.axes[2, 2]))))), 2)

    @cached_property
    def corners(self) -> Array:
        rim = shapely.get_coordinates(self.outline.convex_hull)
        faces = [np.column_stack([rim, np.full(len(rim), at)]) for at in (self.back, self.front)]
        return np.asarray(np.concatenate(faces) @ self.axes + self.origin)

    @cached_property
    def bottom(self) -> float:
        return float(self.corners[:, 2].min())

    @cached_property
    def top(self) -> float:
        return float(self.corners[:, 2].max())

    @cached_property
    def plan(self) -> Shape:
        return hull(self.corners[:, :2])

    def strip(self, near: float, far: float) -> Shape:
        """In plan, the ground before and behind an upright sheet, between two distances."""
        out = self.axes[2, :2] / np.linalg.norm(self.axes[2, :2])
        points = self.corners[:, :2]
        sides = [np.concatenate([points + way * near, points + way * far]) for way in (out, -out)]
        return shapely.union_all([hull(side) for side in sides])


def hull(points: Array) -> Shape:
    return shapely.convex_hull(shapely.linestrings(points))


def silhouette(triangles: Array) -> Shape:
    """What triangles cover on their first two axes."""
    flat = shapely.polygons(np.round(triangles[:, :, :2], 8))
    covered = shapely.union_all(flat[shapely.area(flat) > 1e-9], grid_size=1e-8)
    return shapely.set_precision(covered, 0)


def normals(triangles: Array) -> list[Array]:
    """The directions that the triangles mostly face, the commonest first."""
    vectors = area_vectors(triangles)
    areas = np.linalg.norm(vectors, axis=1)
    directions = vectors / areas[:, None]
    found: list[tuple[float, Array]] = []
    left = np.ones(len(areas), dtype=bool)
    while left.any() and len(found) < 12:
        direction = directions[np.argmax(areas * left)]
        alike = left & (np.abs(directions @ direction) > 0.9999)
        found.append((float(areas[alike].sum()), direction))
        left &= ~alike
    return [direction for _, direction in sorted(found, key=lambda pair: -pair[0])]


def axes_for(normal: Array, points: Array) -> Array:
    if abs(normal[2]) < 1e-4:  # Upright, but for noise.
        normal = np.array([normal[0], normal[1], 0.0])
    if abs(normal[2]) > 1 - 1e-8:  # Level, so only its own edges say which way is across.
        normal = UP
        box = shapely.get_coordinates(shapely.oriented_envelope(hull(points[:, :2])))
        edge = box[1] - box[0]
        across = np.array([*(edge if abs(edge[0]) >= abs(edge[1]) else (-edge[1], edge[0])), 0.0])
    else:
        across = np.cross(UP, normal)
    # One sign for each direction keeps the sheets of an element in a stable order.
    across = across / np.linalg.norm(across) * np.sign(across[np.argmax(np.abs(across))])
    normal = normal / np.linalg.norm(normal)
    rise = np.cross(normal, across)
    return np.array([across, -rise if rise[2] < 0 else rise, normal])


def envelope(triangles: Array, normal: Array) -> Sheet:
    """The convex sheet that holds all the triangles."""
    points = triangles.reshape(-1, 3)
    axes = axes_for(normal, points)
    local = points @ axes.T
    depths = local[:, 2]
    return Sheet(axes, hull(local[:, :2]), float(depths.min()), float(depths.max()), np.zeros(3))


def fitted(triangles: Array) -> Sheet:
    """One piece, with its own outline if it is flat."""
    sheet = envelope(triangles, normals(triangles)[0])
    local = triangles @ sheet.axes.T
    outline = silhouette(local)
    vectors = area_vectors(triangles)
    areas = np.linalg.norm(vectors, axis=1)
    faces = [areas[np.abs(local[:, :, 2] - at).max(axis=1) < 0.005].sum() for at in (sheet.back, sheet.front)]
    if sheet.depth < 0.03 or min(faces) > outline.area / 2:
        return sheet if outline.is_empty else replace(sheet, outline=outline)
    # Curved or folded: take the plane that fits it best, and the area of one face.
    points = triangles.reshape(-1, 3)
    spread = np.cov(points.T, aweights=np.repeat(areas, 3))
    normal = np.linalg.eigh(spread)[1][:, 0]
    rises = np.abs(vectors[:, 2]) / areas
    if areas[rises < 0.01].sum() > 0.8 * areas.sum():
        normal = np.append(np.linalg.eigh(spread[:2, :2])[1][:, 0], 0.0)
    closed = np.linalg.norm(vectors.sum(axis=0)) < 1e-6
    return replace(envelope(triangles, normal), bent_area=float(areas.sum()) / (2 if closed else 1))


def whole_unit(triangles: Array, facing: Array | None) -> Sheet:
    """A unit seen from the side where it looks largest.

    A narrow window in a thick wall looks larger from its edge, so the way that it should be
    `facing` counts for more.
    """

    def prominence(sheet: Sheet) -> float:
        expected = facing is not None and abs(sheet.axes[2] @ facing) > 0.7
        return float(sheet.outline.area) * (3 if expected else 1)

    return max((envelope(triangles, normal) for normal in normals(triangles)[:4]), key=prominence)
