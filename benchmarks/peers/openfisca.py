"""OpenFisca: a variable for each fact and provision, with formulas over arrays."""

from collections.abc import Callable
from operator import itemgetter
from typing import Any

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.indexed_enums import Enum
from openfisca_core.parameters import ParameterNode
from openfisca_core.periods import YEAR
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

from ..panes import Record

NONE = float("inf")
"""OpenFisca has no such value. What does not exist is infinitely far away."""

PERIOD = "2003"
Pane = build_entity("pane", "panes", "A pane", is_person=True)


def _choice(name: str, members: str) -> Any:
    return Enum(name, {member: member for member in members.split()})


Element = _choice(
    "Element",
    "window curtain_wall storefront partition mirror fence swinging_door unframed_swinging_door sliding_door "
    "closet_door storm_door revolving_door refrigerated_cabinet_door bath_enclosure guard_baluster "
    "guard_infill skylight unit_skylight floor",
)
Glass = _choice("Glass", "annealed heat_strengthened tempered glass_block")
Rating = _choice("Rating", "none ansi_z97 I II")
Occupancy = _choice("Occupancy", "B E M R-2 R-3")

CHOICES = {
    "element": Element,
    "occupancy": Occupancy,
    "glass": Glass,
    "impact_rating": Rating,
    "outer_impact_rating": Rating,
}
FLAGS = """in_dwelling_unit one_or_two_family insulating door_barrier perpendicular_to_door door_swings_toward
    decorative curved continuous_backing louvered smooth_edges glass_block_complies"""
NUMBERS = """width_in height_in bottom_edge_in thickness_in door_distance_in closet_depth_in
    walking_surface_distance_in bar_size_in bar_load_plf bar_elevation_in above_outside_surface_in
    above_bath_floor_in pool_distance_in above_pool_deck_in stair_distance_in above_stair_surface_in
    bottom_tread_distance_in above_bottom_tread_in railing_distance_in"""
LIMITS = {
    "large": 9 * 144,
    "low": 60,
    "door": 24,
    "closet": 36,
    "panel_bottom": 18,
    "panel_top": 36,
    "walkway": 36,
    "bar_size": 1.5,
    "bar_load": 50,
    "bar_lowest": 34,
    "bar_highest": 38,
    "high_outside": 300,
    "pool": 60,
    "stair": 36,
    "tread": 60,
    "railing": 18,
    "slit": 3,
    "slat_thickness": 3 / 16,
    "slat_length": 48,
}
PANELS = "window curtain_wall storefront partition mirror fence"
DOORS = (
    "swinging_door unframed_swinging_door sliding_door closet_door storm_door revolving_door "
    "refrigerated_cabinet_door"
)
VARIABLES: list[type] = []


def _declare(name: str, value_type: type, **more: object) -> None:
    attributes = {"value_type": value_type, "entity": Pane, "definition_period": YEAR, **more}
    VARIABLES.append(type(name, (Variable,), attributes))


def variable(value_type: type) -> Callable[[Any], None]:
    """Saves writing out a class for each formula. A formula gets the pane's variables and the limits."""

    def declare(rule: Any) -> None:
        def formula(pane: Any, period: Any, parameters: Any) -> Any:
            return rule(lambda name: pane(name, period), parameters(period))

        _declare(rule.__name__, value_type, formula=formula)

    return declare


def _is(pane: Any, members: str) -> Any:
    element = pane("element")
    return np.logical_or.reduce([element == Element[member] for member in members.split()])


@variable(bool)
def large(pane: Any, limit: Any) -> Any:
    return pane("width_in") * pane("height_in") > limit.large


@variable(bool)
def panel(pane: Any, limit: Any) -> Any:
    return _is(pane, PANELS)


@variable(bool)
def upright(pane: Any, limit: Any) -> Any:
    return ~_is(pane, "skylight unit_skylight floor")


@variable(bool)
def item_5(pane: Any, limit: Any) -> Any:
    return _is(pane, "bath_enclosure") | (pane("upright") & (pane("above_bath_floor_in") < limit.low))


@variable(bool)
def item_6(pane: Any, limit: Any) -> Any:
    beside = (pane("door_distance_in") <= limit.door) & (pane("bottom_edge_in") < limit.low)
    home = pane("one_or_two_family") | (pane("in_dwelling_unit") & (pane("occupancy") == Occupancy["R-2"]))
    side_wall = pane("perpendicular_to_door") & ~pane("door_swings_toward") & home
    excepted = pane("door_barrier") | (pane("closet_depth_in") <= limit.closet) | side_wall
    return pane("panel") & beside & ~excepted & ~pane("decorative")


@variable(bool)
def item_7(pane: Any, limit: Any) -> Any:
    bottom, size, level = pane("bottom_edge_in"), pane("bar_size_in"), pane("bar_elevation_in")
    low = (bottom < limit.panel_bottom) & (bottom + pane("height_in") > limit.panel_top)
    near = pane("walking_surface_distance_in") <= limit.walkway
    strong = np.isfinite(size) & (size >= limit.bar_size) & (pane("bar_load_plf") >= limit.bar_load)
    bar = strong & (level >= limit.bar_lowest) & (level <= limit.bar_highest)
    return pane("panel") & pane("large") & low & near & ~bar & ~pane("decorative")


@variable(bool)
def items_8_to_11(pane: Any, limit: Any) -> Any:
    pool = (pane("above_pool_deck_in") < limit.low) & (pane("pool_distance_in") <= limit.pool)
    stair = (pane("stair_distance_in") <= limit.stair) & (pane("above_stair_surface_in") < limit.low)
    tread = (pane("bottom_tread_distance_in") <= limit.tread) & (pane("above_bottom_tread_in") < limit.low)
    railing = np.isfinite(pane("railing_distance_in")) & (pane("railing_distance_in") > limit.railing)
    return _is(pane, "guard_baluster guard_infill") | (
        pane("upright") & (pool | ((stair | tread) & ~railing))
    )


@variable(bool)
def not_hazardous(pane: Any, limit: Any) -> Any:
    width, height, glass = pane("width_in"), pane("height_in"), pane("glass")
    slat = (pane("thickness_in") >= limit.slat_thickness) & (np.maximum(width, height) <= limit.slat_length)
    return (
        (_is(pane, DOORS) & (np.minimum(width, height) < limit.slit) & ~pane("louvered"))
        | (_is(pane, "revolving_door") & pane("curved"))
        | _is(pane, "refrigerated_cabinet_door")
        | ((glass == Glass.glass_block) & pane("glass_block_complies"))
        | (pane("louvered") & (glass == Glass.annealed) & slat & pane("smooth_edges"))
        | pane("continuous_backing")
    )


@variable(int)
def category_without_item_7(pane: Any, limit: Any) -> Any:
    swinging = _is(pane, "swinging_door revolving_door refrigerated_cabinet_door") & ~pane("decorative")
    doors = swinging | _is(pane, "closet_door storm_door unframed_swinging_door")
    by_area = doors | pane("item_6") | pane("items_8_to_11")
    return np.select(
        [
            pane("not_hazardous"),
            pane("item_5") | _is(pane, "sliding_door") | (by_area & pane("large")),
            by_area,
        ],
        [Rating.none.index, Rating.II.index, Rating.I.index],
        Rating.none.index,
    )


@variable(bool)
def violates(pane: Any, limit: Any) -> Any:
    others, low_panel = pane("category_without_item_7"), pane("item_7") & ~pane("not_hazardous")
    inner = np.where(low_panel, Rating.II.index, others)
    outer = np.where(pane("above_outside_surface_in") >= limit.high_outside, others, inner)
    return (np.asarray(pane("impact_rating")) < inner) | (
        pane("insulating") & (np.asarray(pane("outer_impact_rating")) < outer)
    )


for _name, _members in CHOICES.items():
    _declare(_name, Enum, possible_values=_members, default_value=next(iter(_members)))
for _name in FLAGS.split():
    _declare(_name, bool)
for _name in NUMBERS.split():
    _declare(_name, float)


_TYPES = {
    **{name: f"U{max(len(member.name) for member in members)}" for name, members in CHOICES.items()},
    **dict.fromkeys(FLAGS.split(), "?"),
    **dict.fromkeys(NUMBERS.split(), "f4"),
}


def _by_column(records: list[Record]) -> Any:
    """The usual way: an array for each fact."""
    return {name: np.array([record[name] for record in records], kind) for name, kind in _TYPES.items()}


def _in_one_pass(records: list[Record]) -> Any:
    """The fastest plain numpy that we found. It visits each record only once."""
    return np.fromiter(map(itemgetter(*_TYPES), records), list(_TYPES.items()), len(records))


def arrays_of(records: list[Record]) -> dict[str, Any]:
    """What both engines are fed in the race on tables: 64-bit floats, flags and numpy's text."""
    return {name: np.array([record[name] for record in records]) for name in records[0] if name != "id"}


def load(tuned: bool = False) -> Callable[[Any], list[str]]:
    """It takes records, or a mapping of arrays."""
    system = TaxBenefitSystem([Pane])
    system.add_variables(*VARIABLES)
    system.parameters = ParameterNode(
        "", data={name: {"values": {"2003-01-01": value}} for name, value in LIMITS.items()}
    )

    def verdicts(given: Any) -> list[str]:
        arrays = given if isinstance(given, dict) else (_in_one_pass if tuned else _by_column)(given)
        # Arrays given to `set_input` are its way for bulk data.
        simulation = SimulationBuilder().build_default_simulation(system, len(arrays["element"]))
        for name in _TYPES:
            simulation.set_input(name, PERIOD, np.ascontiguousarray(arrays[name]))
        failed = simulation.calculate("violates", PERIOD)
        names: list[str] = np.array(["complies", "violates"], object)[failed.astype(int)].tolist()
        return names

    return verdicts
