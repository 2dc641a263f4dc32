"""Telling the panes of an element from its frame."""

from dataclasses import replace

import numpy as np
import shapely  # type: ignore[import-untyped, unused-ignore]

from ....inputs.ifc.meshes import Array, Mesh
from ....inputs.ifc.sheets import Sheet, fitted, hull, silhouette

THICKEST = 0.15  # Anything deeper is a block that stands for the whole unit.
LITE_GAP = 0.075  # Lites no further apart are one unit.
DEEPEST_REBATE = 0.06
THICKEST_LEDGE = 0.05
WIDEST_LEDGE = 0.3


def find_panes(glass: list[Array], frame: list[Array]) -> list[Sheet]:
    """The exposed glass, lowest first. Empty where the glass cannot be told from the frame."""
    pieces = sorted(((fitted(piece), piece) for piece in glass), key=lambda pair: -pair[0].outline.area)
    panes: list[Sheet] = []
    lites: list[list[tuple[float, float]]] = []  # The back and front of each, in each pane.
    for sheet, piece in pieces:
        for index, pane in enumerate(panes):
            if unit := _joined(pane, lites[index], sheet, piece):
                panes[index] = unit
                break
        else:
            panes.append(sheet)
            lites.append([(sheet.back, sheet.front)])
    if not all(_is_pane(pane) for pane in panes):
        return []
    if frame:
        panes = [_exposed(pane, np.concatenate(frame)) for pane in panes]
    return sorted(panes, key=lambda pane: (round(pane.bottom, 3), pane.outline.bounds[0]))


def is_ledge(piece: Array) -> bool:
    """Whether a piece lies flat and is narrow, as a threshold or a sill does."""
    points = piece.reshape(-1, 3)
    rise, plan = float(np.ptp(points[:, 2])), hull(points[:, :2])
    return (
        rise < THICKEST_LEDGE
        and not plan.buffer(-rise / 2).is_empty
        and plan.buffer(-WIDEST_LEDGE / 2).is_empty
    )


def has_hole(mesh: Mesh, unit: Sheet) -> bool:
    """Whether one can see through a door, where its glass may have been left undrawn."""
    covered = silhouette(mesh.triangles @ unit.axes.T)
    return not (_filled(covered) - covered).buffer(-0.03).is_empty


def has_thin_panel(mesh: Mesh, unit: Sheet) -> bool:
    """Whether some part of a door has the shape of a pane."""
    for part in mesh.parts:
        local = part.triangles @ unit.axes.T
        if np.ptp(local[:, :, 2]) <= 0.026 and not silhouette(local).buffer(-0.06).is_empty:
            return True
    return False


def has_posts(frame: list[Array]) -> bool:
    """Whether something tall and slender is drawn, which could carry a rail."""
    spans = (np.ptp(triangles, axis=1) for triangles in frame)
    return any(((span[:, 2] > 0.5) & (span[:, :2].max(axis=1) < 0.2)).any() for span in spans)


def _joined(pane: Sheet, lites: list[tuple[float, float]], smaller: Sheet, triangles: Array) -> Sheet | None:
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
    if smaller.depth > 0.001:
        lites.append((back, front))
    backs, fronts = np.array(sorted(lites)).T
    gaps = backs[1:] - np.maximum.accumulate(fronts)[:-1] > 0.003
    return replace(
        pane,
        outline=pane.outline.union(silhouette(triangles @ pane.axes.T)),
        back=min(back, pane.back),
        front=max(front, pane.front),
        layers=1 + int(gaps.sum()),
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
