"""Elements as triangles, in metres, with the style of each part."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import ifcopenshell.geom
import numpy as np
from numpy.typing import NDArray

from .elements import Element, spaced
from .materials import Style, Styles

Array = NDArray[np.float64]
geom: Any = ifcopenshell.geom


@dataclass(frozen=True)
class Part:
    """The triangles (n × 3 × 3) of one item of a shape that share a style."""

    triangles: Array
    style: Style | None
    aspect: str  # What the model calls that item, if anything.


@dataclass(frozen=True)
class Mesh:
    """A shape, turned as it stands but kept about its own origin so that copies can share it."""

    parts: tuple[Part, ...]
    origin: Array
    key: object  # Equal for copies.

    @property
    def triangles(self) -> Array:
        return np.concatenate([part.triangles for part in self.parts])

    def placed(self) -> Array:
        return self.triangles + self.origin


def combined(meshes: list[Mesh]) -> Mesh | None:
    if len(meshes) < 2:
        return meshes[0] if meshes else None
    origin = meshes[0].origin
    parts = tuple(
        replace(part, triangles=part.triangles + (mesh.origin - origin))
        for mesh in meshes
        for part in mesh.parts
    )
    return Mesh(parts, origin, object())


def area_vectors(triangles: Array) -> Array:
    """For each triangle, its normal scaled to its area."""
    first, second, third = triangles[:, 0], triangles[:, 1], triangles[:, 2]
    return np.asarray(np.cross(second - first, third - first) / 2, dtype=float)


class Mesher:
    def __init__(self, file: Any, styles: Styles) -> None:
        self._file, self._aspects = file, styles.aspects
        self._meshes: dict[int, Mesh | None] = {}
        self._shared: dict[object, tuple[Part, ...]] = {}
        self._settings = geom.settings()
        self._settings.set("weld-vertices", False)
        self._settings.set("no-normals", True)
        self._settings.set("apply-default-materials", False)
        self._settings.set("use-material-names", True)

    def prepare(self, elements: list[Element], tick: Callable[[], None]) -> None:
        """Mesh many elements at once, which does each repeated type only once."""
        if not elements:
            return
        try:
            shapes = geom.iterator(self._settings, self._file, 1, include=elements)
            more = shapes.initialize()
            while more:
                shape = shapes.get()
                if self._meshes.get(shape.id) is None:
                    self._meshes[shape.id] = self._convert(shape)
                    tick()
                more = shapes.next()
        except RuntimeError:
            return  # `mesh` tries the rest one by one.

    def mesh(self, element: Element) -> Mesh | None:
        """None where the element has no solid shape that can be built."""
        if element.id() not in self._meshes:
            self._meshes[element.id()] = self._build(element)
        return self._meshes[element.id()]

    def together(self, elements: Iterable[Element]) -> Mesh | None:
        return combined([mesh for each in elements if (mesh := self.mesh(each))])

    def _build(self, element: Element) -> Mesh | None:
        if not getattr(element, "Representation", None):
            return None
        try:
            return self._convert(geom.create_shape(self._settings, element))
        except RuntimeError:
            return None

    def _convert(self, shape: Any) -> Mesh | None:
        matrix = np.array(shape.transformation.matrix).reshape(4, 4).T
        turn = matrix[:3, :3]
        key = (shape.geometry.id, np.round(turn, 9).tobytes())
        if key not in self._shared:
            self._shared[key] = self._parts(shape.geometry, turn)
        parts = self._shared[key]
        return Mesh(parts, matrix[:3, 3], key) if parts and np.isfinite(matrix).all() else None

    def _parts(self, geometry: Any, turn: Array) -> tuple[Part, ...]:
        faces = np.array(geometry.faces, dtype=int).reshape(-1, 3)
        triangles = (np.array(geometry.verts, dtype=float).reshape(-1, 3) @ turn.T)[faces]
        usable = np.linalg.norm(area_vectors(triangles), axis=1) > 1e-12
        items, styles = np.array(geometry.item_ids), np.array(geometry.material_ids)
        parts = []
        for item, index in sorted(set(zip(items[usable], styles[usable], strict=True))):
            style = None
            if index >= 0:
                drawn = geometry.materials[int(index)]
                style = Style(spaced(str(drawn.name)), float(np.nan_to_num(drawn.transparency)))
            chosen = usable & (items == item) & (styles == index)
            parts.append(Part(triangles[chosen], style, self._aspects.get(item, "")))
        return tuple(parts)


def connected(triangles: Array) -> list[Array]:
    """The separate pieces of one item."""
    points = np.round(triangles.reshape(-1, 3), 5) + 0.0
    corners = np.unique(points, axis=0, return_inverse=True)[1].reshape(-1, 3)
    groups = np.arange(corners.max() + 1)
    while True:
        lowest = groups[corners].min(axis=1)
        if (groups[corners] == lowest[:, None]).all():
            return [triangles[lowest == group] for group in np.unique(lowest)]
        np.minimum.at(groups, corners, lowest[:, None])
        groups = groups[groups]
