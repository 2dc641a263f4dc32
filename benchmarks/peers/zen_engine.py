"""zen-engine: a decision graph of expression nodes and a decision table."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

import zen

from ..panes import Record

NONE = None

PANELS = "['window', 'curtain_wall', 'storefront', 'partition', 'mirror', 'fence']"
DOORS = (
    "['swinging_door', 'unframed_swinging_door', 'sliding_door', 'closet_door', 'storm_door', "
    "'revolving_door', 'refrigerated_cabinet_door']"
)
RANKS = "{none: 0, ansi_z97: 1, I: 2, II: 3}"

LOCATIONS = {
    "large": "width_in * height_in > 1296",
    "panel": f"element in {PANELS}",
    "upright": "element not in ['skylight', 'unit_skylight', 'floor']",
    "item_1": "element in ['swinging_door', 'revolving_door', 'refrigerated_cabinet_door'] "
    "and not decorative",
    "doors": "$.item_1 or element in ['closet_door', 'storm_door', 'unframed_swinging_door']",
    "patio": "element == 'sliding_door'",
    "item_5": "element == 'bath_enclosure' "
    "or ($.upright and above_bath_floor_in != null and above_bath_floor_in < 60)",
    "item_6": "$.panel and door_distance_in != null and door_distance_in <= 24 and bottom_edge_in < 60 "
    "and not (decorative or door_barrier or (closet_depth_in != null and closet_depth_in <= 36) "
    "or (perpendicular_to_door and not door_swings_toward "
    "and (one_or_two_family or (in_dwelling_unit and occupancy == 'R-2'))))",
    "item_7": "$.panel and $.large and bottom_edge_in < 18 and bottom_edge_in + height_in > 36 "
    "and walking_surface_distance_in != null and walking_surface_distance_in <= 36 and not (decorative "
    "or (bar_size_in != null and bar_size_in >= 1.5 and bar_load_plf >= 50 "
    "and bar_elevation_in in [34..38]))",
    "item_8": "element in ['guard_baluster', 'guard_infill']",
    "item_9": "$.upright and pool_distance_in != null and pool_distance_in <= 60 and above_pool_deck_in < 60",
    "item_10": "$.upright and stair_distance_in != null and stair_distance_in <= 36 "
    "and above_stair_surface_in < 60",
    "item_11": "$.upright and bottom_tread_distance_in != null and bottom_tread_distance_in <= 60 "
    "and above_bottom_tread_in < 60",
    "unlisted": "$.item_8 or $.item_9 or (($.item_10 or $.item_11) "
    "and not (railing_distance_in != null and railing_distance_in > 18))",
    "not_hazardous": f"(element in {DOORS} and min([width_in, height_in]) < 3 and not louvered) "
    "or (element == 'revolving_door' and curved) or element == 'refrigerated_cabinet_door' "
    "or (glass == 'glass_block' and glass_block_complies) or continuous_backing "
    "or (louvered and glass == 'annealed' and thickness_in >= 0.1875 "
    "and max([width_in, height_in]) <= 48 and smooth_edges)",
    "inner_rank": f"({RANKS})[impact_rating]",
    "outer_rank": f"insulating ? ({RANKS})[outer_impact_rating] : 3",
    "high_outside": "above_outside_surface_in >= 300",
}

# The first row that fits gives the rank that each lite needs.
TABLE = [
    ("not_hazardous", 0, 0),
    ("item_5 or patio", 3, 3),
    ("large and (doors or item_6 or unlisted)", 3, 3),
    ("item_7 and high_outside", 3, 0),
    ("item_7", 3, 3),
    ("doors or item_6 or unlisted", 2, 2),
    ("true", 0, 0),
]
VERDICT = {"verdict": "inner_rank < inner or outer_rank < outer ? 'violates' : 'complies'"}


def _expressions(id: str, lines: dict[str, str]) -> dict[str, Any]:
    listed = [{"id": key, "key": key, "value": value} for key, value in lines.items()]
    return {"id": id, "name": id, "type": "expressionNode", "content": {"expressions": listed}}


def _graph() -> dict[str, Any]:
    table = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": "when", "name": "Location"}],
        "outputs": [{"id": lite, "name": lite, "field": lite} for lite in ("inner", "outer")],
        "rules": [
            {"_id": str(row), "when": when, "inner": str(inner), "outer": str(outer)}
            for row, (when, inner, outer) in enumerate(TABLE)
        ],
    }
    nodes = [
        {"id": "pane", "name": "pane", "type": "inputNode"},
        _expressions("locations", LOCATIONS),
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
        _expressions("verdict", VERDICT),
        {"id": "result", "name": "result", "type": "outputNode"},
    ]
    edges = [{"id": a["id"], "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(nodes)]
    return {"nodes": nodes, "edges": edges}


def load() -> Callable[[list[Record]], list[str]]:
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"glazing": _graph()}}})

    def verdicts(records: list[Record]) -> list[str]:
        answers = engine.evaluate_batch([{"key": "glazing", "context": record} for record in records])
        return [answer["data"]["result"]["verdict"] for answer in answers]

    return verdicts
