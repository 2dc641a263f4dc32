# What the sweep finds that needs no `always` line: for each question, a reason and its candidates.
# The reasons are model-made. A candidate that no shipped code gives any longer must be removed.

hidden_by_a_presumption:
  Only its no or none is passed over, which is an honest answer for a unit with no middle lite:
    [middle_ansi_class, middle_laminated, middle_impact_rating, middle_safety_film]

ignored_on_an_ordinary_window:
  It is true of the building or the room, and says nothing of this pane:
    [construction_type, corrosive_atmosphere, in_parking_garage, windborne_debris_region, importance_factor,
     seismic_drift]
  A window has it too, and no rule for windows limits it:
    [thickness, insulating, glazing_weight, fall_height, fallout_drift, performance_grade, positive_grade,
     negative_grade, rated_separately, rated_by_comparison, spandrel, multilight]
  A window may have an insect screen:
    [screened, screen_gap, screen_wire, screen_mesh]
  It is a capacity, and the pane is stated to carry no load:
    [load_resistance, long_load_resistance, nonfactored_load, chart_load]
  It is a detail of a door, bath, pool, stair or court that is stated to be absent:
    [door_side, door_swings_toward, faces_bath, above_pool_deck, above_stair_surface, above_bottom_tread,
     above_landing, ahead_of_stair, court_wall_thickness]
  It describes the floor beside the window, which is stated not to be one:
    [uniform_load, concentrated_load, actual_load, dynamic_use, live_load_reduced]
  Only its none is passed over, which is an honest answer where there is no such lite:
    [outer_ansi_class, middle_ansi_class, middle_impact_rating]

earns_an_exemption:
  A schedule would have named a louver or a third lite:
    [louvered in in_doors_small, more_than_two_lites in screens_small_tempered,
     more_than_two_lites in safety_label_certificate, more_than_two_lites in impact_ansi]
  The exception is for a make-up that the input must already describe, or for a lite that it judges alone:
    [insulating in guard_nobody_below, insulating in impact_ansi, insulating in safety_label_certificate,
     laminated in louvers_relief]
  No clearance is less than the presumed zero. The sweep does not know that a product grows with it:
    [top_bottom_clearance in drift_clearance]

overrules_other_facts:
  An opening with no glass, of which nothing else says that it has any, may be a panel or a vent:
    [glazed]
  Arched glass and glass below the floor differ from their rectangle. A difference that crosses a limit is doubted:
    [area, top_edge]
  The figure in the book or the standard beats the one that is worked out (readings 28 and 46):
    [chart_load, nonfactored_load]
  It may be rounded by 1 psf from the ultimate wind. A larger inward or outward wind goes to review:
    [wind_load, wind_inward, wind_outward]
  The inboard lite is still judged by the value that the other lite would have taken from it:
    [outer_interlayer, outer_impact_rating, outer_safety_film, outer_ansi_class, middle_interlayer,
     middle_impact_rating, middle_safety_film, middle_ansi_class]
  The residential mark need not give the thickness, as the full label does:
    [safety_mark]
  A fire door may stand in a hoistway that needs no rating:
    [hoistway_fire_rated]
