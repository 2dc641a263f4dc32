"""Seeded, made-up panes whose facts agree and are all known, since the peers have no unknowns."""

import csv
import json
import random
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

Record = dict[str, Any]

REPETITIVE, DIFFERENT = "repetitive", "all different"
TYPES_IN_A_SCHEDULE = 200

_ELEMENTS = {
    "window": 30,
    "curtain_wall": 8,
    "storefront": 8,
    **dict.fromkeys(("partition", "mirror", "fence", "swinging_door", "sliding_door"), 4),
    **dict.fromkeys(("unframed_swinging_door", "closet_door", "storm_door", "revolving_door"), 2),
    **dict.fromkeys(("refrigerated_cabinet_door", "bath_enclosure", "guard_baluster", "guard_infill"), 2),
    **dict.fromkeys(("skylight", "unit_skylight", "floor"), 1),
}


class _Dice(random.Random):
    def chance(self, share: float) -> bool:
        return self.random() < share

    def size(self, low: float, high: float, *limits: float) -> float:
        """To a thousandth, so that few are alike. One in twenty is exactly on a limit of the code."""
        if limits and self.chance(0.05):
            return float(self.choice(limits))
        return int((low + (high - low) * self.random()) * 1000) / 1000

    def perhaps(self, share: float, low: float, high: float, *limits: float) -> float | str:
        return self.size(low, high, *limits) if self.chance(share) else "none"


def _location(dice: _Dice) -> Record:
    glass = dice.choices(("annealed", "heat_strengthened", "tempered", "glass_block"), (9, 2, 8, 1))[0]
    element, insulating = dice.choices(list(_ELEMENTS), list(_ELEMENTS.values()))[0], dice.chance(0.4)
    occupancy = dice.choice(("B", "E", "M", "R-2", "R-3"))
    return {
        "element": element,
        "occupancy": occupancy,
        "in_dwelling_unit": dice.chance(0.3),
        "one_or_two_family": occupancy == "R-3",
        "width_in": dice.size(2, 84, 3, 36),
        "height_in": dice.size(6, 96, 36),
        "bottom_edge_in": dice.size(0, 66, 0, 18, 60),
        "glass": glass,
        "thickness_in": dice.choice((0.125, 0.1875, 0.25, 0.375, 0.5)),
        "impact_rating": dice.choice(("ansi_z97", "I", "I", "II")) if glass == "tempered" else "none",
        "insulating": insulating,
        "lites_identical": insulating,
        "outer_impact_rating": dice.choice(("none", "I", "II"))
        if insulating and glass == "tempered"
        else "none",
        "door_distance_in": dice.perhaps(0.4, 0, 48, 24),
        "door_barrier": dice.chance(0.1),
        "closet_depth_in": dice.perhaps(0.15, 18, 60, 36),
        "perpendicular_to_door": dice.chance(0.4),
        "door_swings_toward": dice.chance(0.5),
        "walking_surface_distance_in": dice.perhaps(0.9, 0, 48, 36),
        "bar_size_in": dice.perhaps(0.4, 1, 3, 1.5),
        "bar_load_plf": dice.size(40, 80, 50),
        "bar_elevation_in": dice.size(33, 39, 34, 38),
        "above_outside_surface_in": dice.size(0, 600, 300),
        "walked_on_outside": False,
        "above_bath_floor_in": dice.perhaps(0 if element.endswith("door") else 0.08, 0, 90, 60),
        "pool_distance_in": dice.perhaps(0.08, 0, 90, 60),
        "above_pool_deck_in": dice.size(0, 90, 60),
        "stair_distance_in": dice.perhaps(0.1, 0, 60, 36),
        "above_stair_surface_in": dice.size(0, 90, 60),
        "bottom_tread_distance_in": dice.perhaps(0.1, 0, 90, 60),
        "above_bottom_tread_in": dice.size(0, 90, 60),
        "railing_distance_in": dice.perhaps(0.3, 0, 36, 18),
        "decorative": dice.chance(0.05),
        "curved": dice.chance(0.2),
        "continuous_backing": dice.chance(0.03),
        "louvered": dice.chance(0.05),
        "smooth_edges": dice.chance(0.8),
        "glass_block_complies": dice.chance(0.5),
    }


def _loads(dice: _Dice) -> Record:
    """What the rest of the chapter needs, so that the load charts are read for most panes."""
    exterior = dice.chance(0.8)
    return {
        "exterior": exterior,
        "firmly_supported": dice.chance(0.95),
        "wind_inward_psf": dice.size(10, 50) * exterior,
        "wind_outward_psf": dice.size(10, 60) * exterior,
        "snow_load_psf": dice.size(0, 50) * exterior,
        "fall_height_in": dice.size(162, 900),
    }


def panes(count: int, kind: str, whole_chapter: bool = False) -> Iterator[Record]:
    dice = _Dice(2406)

    def pane() -> Record:
        return _location(dice) | (_loads(dice) if whole_chapter else {})

    types = [pane() for _ in range(TYPES_IN_A_SCHEDULE)] if kind == REPETITIVE else []
    for number in range(1, count + 1):
        yield {"id": f"P{number}", **(dice.choice(types) if types else pane())}


def as_json(records: list[Record], none: object) -> str:
    """The records, with an engine's own spelling of `none` for a length."""
    respelt = [
        {key: none if value == "none" and key.endswith("_in") else value for key, value in record.items()}
        for record in records
    ]
    return json.dumps(respelt)


def write_schedule(path: Path, count: int, kind: str) -> None:
    records = panes(count, kind, whole_chapter=True)
    first = next(records)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(first)
        for record in chain([first], records):
            writer.writerow(["yes" if v is True else "no" if v is False else v for v in record.values()])
