"""Telling the panes of an element from its frame."""

from dataclasses import replace

import numpy as np
import shapely  # type: ignore[import-untyped, unused-ignore]

from ...inputs.ifc.meshes import Array, Look, Part, area_vectors
from ...inputs.ifc.sheets import Sheet, envelope, normals, silhouette

THICKEST = 0.15  # Anything deeper is a block that stands for the whole unit.
LITE_GAP = 0.075  # Lites no further apart are one unit.
DEEPEST_REBATE = 0.06


def find_panes(parts: tuple[Part, ...]) -> list[Sheet]:
    """The exposed glass, lowest first. Empty where the glass cannot be told from the frame."""
    pieces = [
        (_sheet(piece), piece)
        for part in parts
        if part.look is Look.GLASS
        for piece in _connected(part.triangles)
    ]
    panes: list[Sheet] = []
    for sheet, piece in sorted(pieces, key=lambda pair: -pair[0].outline.area):
        for index, pane in enumerate(panes):
            if unit := _joined(pane, sheet, piece):
                panes[index] = unit
                break
        else:
            panes.append(sheet)
    if not all(_is_pane(pane) for pane in panes):
        return []
    if frame := [part.triangles for part in parts if part.look is not Look.GLASS]:
        panes = [_exposed(pane, np.concatenate(frame)) for pane in panes]
    return sorted(panes, key=lambda pane: (round(pane.bottom, 3), pane.outline.bounds[0]))


def has_hole(parts: tuple[Part, ...], unit: Sheet) -> bool:
    """Whether one can see through a door, where its glass may have been left undrawn."""
    covered = silhouette(np.concatenate([part.triangles for part in parts]) @ unit.axes.T)
    return not (_filled(covered) - covered).buffer(-0.03).is_empty


def has_thin_panel(parts: tuple[Part, ...], unit: Sheet) -> bool:
    """Whether some part of a door has the shape of a pane."""
    for part in parts:
        local = part.triangles @ unit.axes.T
        if np.ptp(local[:, :, 2]) <= 0.026 and not silhouette(local).buffer(-0.06).is_empty:
            return True
    return False


def _connected(triangles: Array) -> list[Array]:
    """One item may hold several separate panes."""
    points = np.round(triangles.reshape(-1, 3), 5) + 0.0
    corners = np.unique(points, axis=0, return_inverse=True)[1].reshape(-1, 3)
    groups = np.arange(corners.max() + 1)
    while True:
        lowest = groups[corners].min(axis=1)
        if (groups[corners] == lowest[:, None]).all():
            return [triangles[lowest == group] for group in np.unique(lowest)]
        np.minimum.at(groups, corners, lowest[:, None])
        groups = groups[groups]


def _sheet(triangles: Array) -> Sheet:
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


def _joined(pane: Sheet, smaller: Sheet, triangles: Array) -> Sheet | None:
    """The pane with another lite, or a stray face of itself; None for a different pane."""
    local = triangles.reshape(-1, 3) @ pane.axes.T
    back, front = float(local[:, 2].min()), float(local[:, 2].max())
    if back < pane.back - LITE_GAP or front > pane.front + LITE_GAP:
        return None
    if not pane.outline.buffer(0.03, join_style="mitre").covers(shapely.multipoints(local[:, :2])):
        return None
    lite = smaller.outline.area > pane.outline.area / 2
    if not lite:
        return pane
    # Two bare faces are one lite, and plies that touch are one laminated lite.
    apart = max(back - pane.front, pane.back - front) > 0.003 and smaller.depth > 0.001
    return replace(
        pane,
        outline=pane.outline.union(silhouette(triangles @ pane.axes.T)),
        back=min(back, pane.back),
        front=max(front, pane.front),
        lites=pane.lites + apart,
    )


def _filled(shape: shapely.Geometry) -> shapely.Geometry:
    rings = shapely.get_exterior_ring(shapely.get_parts(shape))
    return shapely.union_all(shapely.polygons(rings))


def _is_pane(sheet: Sheet) -> bool:
    """False for a bar, a ring or a block: a frame that is drawn in the style of the glass."""
    if sheet.bent_area:
        return True
    thin = sheet.depth <= THICKEST and min(sheet.width, sheet.height) > 2.5 * sheet.depth
    return thin and bool(sheet.outline.area > 0.8 * _filled(sheet.outline).area)


def _exposed(pane: Sheet, frame: Array) -> Sheet:
    """Trim the edge that the frame hides on both sides. Bars across the glass do not divide it."""
    if pane.bent_area:
        return pane
    local = frame @ pane.axes.T
    left, low, right, high = pane.outline.bounds
    least, most = local.min(axis=1), local.max(axis=1)
    over = (most[:, :2] > (left + 1e-5, low + 1e-5)) & (least[:, :2] < (right - 1e-5, high - 1e-5))
    middle = (pane.back + pane.front) / 2
    sides = [local[over.all(axis=1) & side] for side in (least[:, 2] > middle, most[:, 2] < middle)]
    if not all(len(side) for side in sides):
        return pane
    hidden = silhouette(sides[0]).intersection(silhouette(sides[1]))
    seen = [part for part in shapely.get_parts(pane.outline - hidden) if part.area > 1e-4]
    if not seen:
        return pane
    outline = pane.outline.intersection(shapely.union_all(seen).convex_hull)
    trimmed = np.abs(np.subtract(outline.bounds, pane.outline.bounds)).max()
    return replace(pane, outline=outline) if trimmed <= DEEPEST_REBATE else pane
