"""Surfaces that people stand on, as outlines in plan that know their height."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import shapely  # type: ignore[import-untyped, unused-ignore]

from .meshes import Array, Mesh, area_vectors
from .sheets import Shape, Sheet, silhouette


@dataclass(frozen=True, eq=False)
class Surface:
    name: str
    plan: Shape
    anchor: Array  # Any point on it.
    gradient: Array  # Its rise along x and y.

    def levels(self, region: Shape | None = None) -> tuple[float, float]:
        """Its lowest and highest level within a region."""
        if not self.gradient.any():
            return float(self.anchor[2]), float(self.anchor[2])
        part = self.plan if region is None else self.plan.intersection(region)
        points = shapely.get_coordinates(self.plan if part.is_empty else part)
        heights = (points - self.anchor[:2]) @ self.gradient + self.anchor[2]
        return float(heights.min()), float(heights.max())


@dataclass(frozen=True)
class Beside:
    """A surface as seen from a sheet."""

    surface: Surface
    distance: float
    level: float  # Its highest near the sheet.


class Surfaces:
    def __init__(self, surfaces: list[Surface]) -> None:
        self.all = surfaces
        self._index = shapely.STRtree([surface.plan for surface in surfaces])
        self._lowest = np.array([surface.levels()[0] for surface in surfaces])

    def touching(self, region: Shape) -> list[Surface]:
        return [self.all[i] for i in sorted(self._index.query(region, predicate="intersects"))]

    def beside(self, sheet: Sheet, reach: float) -> list[Beside]:
        """Those within reach in plan that are not wholly above the sheet."""
        near = np.sort(self._index.query(sheet.plan, predicate="dwithin", distance=reach))
        near = near[self._lowest[near] < sheet.top]
        distances = shapely.distance(self._index.geometries[near], sheet.plan)
        found = []
        for index, distance in zip(near, distances, strict=True):
            surface = self.all[index]
            region = sheet.plan.buffer(reach + 0.001) if surface.gradient.any() else None
            low, high = surface.levels(region)
            if low < sheet.top:
                found.append(Beside(surface, float(distance), high))
        return found

    def nearest(self, sheet: Sheet) -> Beside | None:
        """The nearest in plan that is not wholly above the sheet; of equals, the highest."""
        below = np.flatnonzero(self._lowest < sheet.top)
        if not len(below):
            return None
        distances = shapely.distance(self._index.geometries[below], sheet.plan)
        best = np.lexsort((-self._lowest[below], distances.round(4)))[0]
        surface, distance = self.all[below[best]], float(distances[best])
        return Beside(surface, distance, surface.levels(sheet.plan.buffer(distance + 0.3))[1])


def tops(mesh: Mesh, name: str, steepest: float, narrowest: float) -> list[Surface]:
    """The faces of a shape that look up, if they are level and wide enough to stand on."""
    planes: dict[tuple[float, ...], list[tuple[Array, Array]]] = defaultdict(list)
    for part in mesh.parts:
        vectors = area_vectors(part.triangles)
        normals = vectors / np.linalg.norm(vectors, axis=1)[:, None]
        if np.linalg.norm(vectors.sum(axis=0)) > 1e-4:  # An open surface has no inside.
            normals = normals * np.sign(normals[:, 2:])
        elif np.einsum("ij,ij", part.triangles[:, 0], vectors) < 0:  # Drawn inside out.
            normals = -normals
        up = normals[:, 2] > np.cos(np.radians(steepest))
        for triangle, normal in zip(part.triangles[up], normals[up], strict=True):
            key = (*np.round(normal[:2], 3), round(float(normal @ triangle[0]), 3))
            planes[key].append((triangle, normal))
    found = []
    for faces in planes.values():
        triangle, normal = faces[0]
        gradient = np.round(-normal[:2] / normal[2], 6)
        outline = silhouette(np.array([each for each, _ in faces]))
        for piece in shapely.get_parts(outline):
            if not piece.is_empty:
                plan = shapely.transform(piece, lambda points: points + mesh.origin[:2])
                found.append(Surface(name, plan, triangle[0] + mesh.origin, gradient))
    if not narrowest:
        return found
    return [each for each in found if _is_wide(each, found, narrowest)]


def _is_wide(surface: Surface, others: list[Surface], narrowest: float) -> bool:
    if not surface.plan.buffer(-narrowest / 2).is_empty:
        return True
    # A warped floor or a curved ramp comes as many narrow facets.
    if not surface.gradient.any():
        return False
    near = surface.plan.buffer(narrowest)
    sloped = [each.plan for each in others if each.gradient.any() and near.intersects(each.plan)]
    return not shapely.union_all(sloped).buffer(1e-5).buffer(-narrowest / 2).is_empty
