# How reports, letters and packets say the vocabulary. docs/reference/wording.md gives the format.
# `{}` stands for a value or a comparison. A denial follows `|` where "not" alone would be clumsy.
names:
  # What it is
  glazed: it has glass | it has no glass
  element: {called: "what it is (window, door, skylight or other)", says: "it is {}"}
  occupancy: {called: occupancy group, says: "the occupancy is Group {}"}
  in_dwelling_unit: it is in a dwelling unit
  one_or_two_family: the building is a one- or two-family dwelling
  exterior: it is exposed to the weather
  replacement: it replaces existing glass
  hazardous_location: it is in a hazardous location
  sloped_glazing: it is sloped glazing
  athletic_glazing: it is where players can hit it in an athletic facility
  court_glazing: it is a wall or door of a racquetball or squash court
  walking_glass: people walk on it | nobody walks on it
  screen_required: it needs a screen below it
  required_category: {called: required category}

  # Size and position
  width: {says: "it is {} wide", remedy: "make it {} wide"}
  height: {says: "it is {} tall", remedy: "make it {} tall"}
  min(width, height): {called: smaller side, says: "it is {} across"}
  max(width, height): {called: longer side}
  slope_from_horizontal: {called: slope, says: "it slopes {} from horizontal"}
  bottom_edge:
    called: sill height
    says: its bottom edge is {} above the floor
    remedy: lower the bottom of the glass to {} | raise the bottom of the glass to {}
  top_edge: {called: head height, says: "its top edge is {} above the floor"}
  fall_height: {called: height above the floor or walk below, says: "its top is {} above the surface below"}
  above_outside_surface: {says: "it is {} above the ground or roof outside"}
  walking_surface_distance:
    says: it is {} from a walking surface
    within: it is within {} of a walking surface
    none: nobody walks beside it | people walk beside it

  # Make-up
  glass: {says: "it is {}", remedy: "use {}"}
  laminated: {says: it is laminated, remedy: use laminated glass | use glass that is not laminated}
  thickness: {says: "it is {} thick", remedy: "make it {} thick"}
  interlayer: {called: interlayer thickness, says: "its interlayer is {}", remedy: "give it a {} interlayer", unit: mil}
  impact_rating:
    says: it is rated {}
    none: it has no impact rating
    remedy: have it labelled {}
  ansi_class: {says: "it is marked {}", none: it has no ANSI Z97.1 class}
  safety_film: {says: it has a tested safety film, remedy: apply a tested safety film}
  insulating: it is an insulating unit
  lites_identical: its lites are alike
  more_than_two_lites: it has three or more lites
  more_than_two_plies: it has more than two plies
  unequal_plies: its plies differ in thickness | its plies are of one thickness
  plies_alike: its plies are all alike
  outer_glass: {called: outer lite's glass type, says: "its outer lite is {}", remedy: "make the outer lite {}"}
  outer_laminated: {says: its outer lite is laminated, remedy: laminate the outer lite | do not laminate the outer lite}
  outer_thickness: {called: outer lite's thickness, says: "its outer lite is {} thick", remedy: "make the outer lite {} thick"}
  outer_interlayer: {called: outer lite's interlayer, remedy: "give the outer lite a {} interlayer", unit: mil}
  outer_impact_rating:
    called: outer lite's impact rating
    says: its outer lite is rated {}
    none: its outer lite has no impact rating
    remedy: have the outer lite labelled {}
  outer_ansi_class: {says: "its outer lite is marked {}", none: its outer lite has no ANSI Z97.1 class}
  outer_safety_film: its outer lite has a tested safety film
  middle_glass: {called: middle lite's glass type, says: "its middle lite is {}", remedy: "make the middle lite {}"}
  middle_laminated: its middle lite is laminated
  middle_thickness: {called: middle lite's thickness, says: "its middle lite is {} thick", remedy: "make the middle lite {} thick"}
  middle_impact_rating:
    called: middle lite's impact rating
    says: its middle lite is rated {}
    none: its middle lite has no impact rating
    remedy: have the middle lite labelled {}
  middle_safety_film: its middle lite has a tested safety film
  rectangular: it is one whole rectangle
  max(thickness, outer_thickness) if insulating otherwise thickness: {called: thickest lite}
  any_lite_tempered: it has a tempered lite
  middle_lite_unknown: it has a middle lite that is not described
  decorative: it is decorative glass
  curved: it is curved
  louvered: it is a louver or jalousie
  spandrel: it is spandrel glass
  multilight: it is one of several small lights
  continuous_backing: it has solid backing all over | it has no solid backing
  fire_rated: it is in a fire door, fire window or fire-rated wall
  fire_access_panel: it is a fire department access panel
  heavily_sandblasted: it is heavily sandblasted
  glass_block_complies: the glass block meets the masonry chapter | the glass block does not meet the masonry chapter
  weathering_tested: the plastic has passed the weathering test | the plastic has not passed the weathering test
  plastic_complies: the plastic meets the plastics chapter | the plastic does not meet the plastics chapter

  # Surroundings
  near: {called: what is within 5 ft of it, says: "within 5 ft of it there is only {}", none: "there is no door, bath, pool or stair within 5 ft of it"}
  near includes door: it is within 5 ft of a door
  near includes bath: it is within 5 ft of a tub or shower
  near includes pool: it is within 5 ft of a pool or spa
  near includes stairs: it is within 5 ft of a stair or ramp
  near includes court: it is in a gym or ball court
  door_distance:
    called: distance to the door
    says: it is {} from a door
    within: it is within {} of a door
    none: it is not near a door
    remedy: move it to {} from the door
  door_side: {called: which wall it is in, says: "it is {}"}
  door_barrier:
    says: a wall or other permanent barrier separates it from the door | no barrier separates it from the door
    remedy: build a permanent barrier between it and the door
  closet_depth:
    says: the door serves only a closet {} deep | the door does not serve only a closet {} deep
    none: the door serves more than a closet | the door serves only a closet
  perpendicular_to_door: it is in a wall at right angles to the door
  door_swings_toward: the door opens toward it | the door opens away from it
  beside_fixed_panel: it is beside only the fixed panel of a patio door
  bar_size:
    called: protective rail's size
    says: it has a protective rail {} tall
    none: it has no protective rail
    remedy: fit a protective rail {} tall
  bar_load: {called: protective rail's strength, says: "the rail takes {} | the rail does not take {}", remedy: "make the rail take {}"}
  bar_elevation: {called: protective rail's height, says: "the rail is {} above the floor", remedy: "set the rail {} above the floor"}
  above_bath_floor:
    called: height above the tub or shower floor
    says: it is in a tub or shower wall, {} above the standing surface
    none: it is not in a tub or shower wall
  bath_distance:
    says: it is {} from a tub or shower
    within: it is within {} of a tub or shower
    none: it is not near a tub or shower
  bottom_edge < 60 in or above_bath_floor < 60 in: its bottom edge is less than 60 in above the floor or standing surface
  bottom_edge < 60 in or above_pool_deck < 60 in: its bottom edge is less than 60 in above the floor or pool deck
  above_bath_floor is not none or bath_distance <= 60 in: it is in or within 60 in of a tub or shower
  walked_on_outside: people walk just outside it | nobody walks just outside it
  faces_bath: it faces the tub or shower
  pool_distance:
    says: it is {} from a pool or spa
    within: it is within {} of a pool or spa
    none: it is not near a pool or spa
  above_pool_deck: {says: "its bottom edge is {} above the pool deck"}
  stair_distance:
    says: it is {} from a stair or ramp
    within: it is within {} of a stair or ramp
    none: it is not near a stair or ramp
  above_stair_surface: {called: height of the bottom edge above the stair, says: "its bottom edge is {} above the stair"}
  bottom_tread_distance:
    says: it is {} from the bottom step
    within: it is within {} of a stair's bottom step
    none: it is not near a stair's bottom step
  above_bottom_tread: {says: "its bottom edge is {} above the bottom step"}
  above_landing: {says: "its bottom edge is {} above the landing", remedy: "set the bottom of the glass {} above the landing"}
  ahead_of_stair: it is in front of the bottom step
  railing_distance:
    says: it is {} behind a railing
    none: no railing stands between it and the stair | a railing stands between it and the stair
  railing_is_guard: a guard stands between it and the stair | no guard stands between it and the stair
  clear_of_play: it is out of the players' reach
  racquet_court: it is part of a racquetball or squash court

  # Supports and loads
  firmly_supported: it is firmly held on all four edges
  unusual_loads: it bears unusual loads
  adjacent_free_edges: it has a free edge that meets another
  supported_edges: {called: number of framed edges}
  wind_load: {called: design wind pressure}
  wind_inward: {called: inward wind pressure}
  wind_outward: {called: outward wind pressure}
  chart_load: {called: chart load, none: no chart covers it | a chart covers it}
  design_load: {called: design load}
  allowable_load: {called: allowable load}
  ultimate_wind: {called: ultimate wind pressure}
  ultimate_inward: {called: ultimate inward wind pressure}
  ultimate_outward: {called: ultimate outward wind pressure}
  short_case: {called: combined load where wind governs}
  snow_case: {called: combined load where snow governs}
  long_load_resistance: {called: long-duration load resistance, remedy: "use glass that resists a lasting load of {}"}
  guard_stress: {called: calculated stress, unit: psi, remedy: "design it for a stress of {}"}
  c1: {called: wind factor}
  c2: {called: snow factor}
  load_resistance: {called: load resistance under ASTM E1300, remedy: "use glass that resists {} under ASTM E1300"}
  site_built: it is built on site
  plain_slats: its slats are of plain, wired or patterned glass
  encloses_bath: it encloses a tub or shower | it does not enclose a tub or shower
  bath_door: it is the door of a tub, shower or sauna
  required_class: {called: required ANSI Z97.1 class}
  safety_mark: {says: it has a safety glazing mark, remedy: have each lite marked as safety glazing}
  safety_mark_visible: {says: its safety glazing mark is in view, remedy: install it with its safety glazing mark in view}
  plastic_approved: {says: the plastic is rigid and approved, remedy: use a rigid plastic that the official has approved}
  screen_covers_glass: {says: the screen is under all of the glass, remedy: extend the screen under all of the glass}
  in_greenhouse: it is in a greenhouse
  tubular_device: it is a tubular daylighting device
  rated_by_comparison: it is rated by comparison with a tested skylight
  compared_under_wdma: {says: it is rated under WDMA I.S.11, remedy: have it rated under WDMA I.S.11}
  smaller_than_tested: it is smaller than the tested skylight
  same_components: {says: its parts are those of the tested skylight, remedy: build it of the tested skylight's parts}
  comparison_engineered: {says: its rating is from an accepted engineering analysis, remedy: have an engineer analyse its rating}
  comparison_approved: {says: the analysis is approved, remedy: have the analysis approved}
  comparison_validated: {says: the analysis is confirmed by a further test, remedy: confirm the analysis by a further test}
  step_at_exterior_door:
    says: the only change of level beside it is at an exterior door, and is {} | the change of level beside it is not {}
    none: the stair beside it is more than a step at an exterior door

  # Overhead
  screened: {says: it has a screen below it, remedy: fit a screen below it}
  screen_capacity: {called: screen's strength, says: "the screen holds {} | the screen does not hold {}", remedy: "make the screen hold {}"}
  screen_gap: {called: screen's distance from the glass, says: "the screen is {} from the glass", remedy: "set the screen {} from the glass"}
  screen_wire: {called: screen's wire size, says: "the screen's wire is {} thick", remedy: "use screen wire {} thick"}
  screen_mesh: {called: screen's mesh size, says: "the screen's mesh is {}", remedy: "use a mesh of {}"}
  screen_noncombustible: {says: the screen is noncombustible, remedy: use a noncombustible screen}
  screen_noncorrosive: {says: the screen is corrosion resistant, remedy: use a screen that does not corrode}
  screen_fastened: {says: the screen is firmly fixed, remedy: fix the screen firmly}
  corrosive_atmosphere: the air at the screen is corrosive
  between_floors: it is between floors
  walking_surface_below: people walk below it | nobody walks below it
  protected_below: the floor below is shielded from falling glass
  greenhouse: it is in a growers' greenhouse
  ridge_height: {says: "the ridge is {} above grade"}
  construction_type: {called: type of construction, says: "the building is of Type {} construction"}
  noncombustible_frame: {says: its frame is noncombustible, remedy: use a noncombustible frame}
  acid_resistant_frame: its frame is an approved one for acid fumes
  frame_carries_roof_loads: {says: its framing is designed for the roof loads, remedy: design the framing for the roof loads}
  curb_height: {says: "its curb is {} high", none: it has no curb, remedy: "set it on a curb {} high"}
  curb_built_as_frame: {says: its curb is built like its frame, remedy: build the curb like the frame}
  roof_slope: {says: "the roof slopes {} | the roof does not slope {}"}
  maker_waives_curb: its maker's instructions allow a lower curb | its maker's instructions do not allow a lower curb
  rated_separately: it has separate grades for inward and outward pressure
  performance_grade: {remedy: "use a skylight graded for {}"}

  # Guards, courts, floors and drift
  guard_safety_factor: {called: guard's safety factor, remedy: "design the guard with a safety factor of {}"}
  balusters_in_section: {called: number of balusters in each section, remedy: "use {} balusters in each section"}
  rail_survives_a_failure: {says: the rail is held up if one baluster breaks, remedy: support the rail so that it stays up if one baluster breaks}
  rail_attached: {says: it has a rail attached, remedy: attach a top rail or handrail}
  guard_carries_loads: {says: it is designed for the loads on guards, remedy: design it for the loads on guards}
  barrier_tested: it has passed the barrier test of ASTM E2353 | it has not passed the barrier test of ASTM E2353
  windborne_debris_region: the building is in a windborne debris region
  top_rail_on_glass: it holds up a top rail | it does not hold up a top rail
  rail_passed_debris_test: its top rail stayed up in the debris test | its top rail has not passed the debris test
  court_tested_to_ansi: a copy of the installation was tested to ANSI Z97.1
  walkway_meets_standard: {says: it is designed to ASTM E2751, remedy: design it to ASTM E2751}
  walkway_carries_loads: {says: it is designed for the floor's loads, remedy: design it for the floor's loads}
  walkway_meets_fire_rules: it has the fire rating that the floor needs | it lacks the fire rating that the floor needs
  hoistway_fire_rated: the hoistway must be fire rated | the hoistway need not be fire rated
  meets_opening_protectives: it is a rated opening protective
  fragment_backing: it has a backing that holds its pieces
  treated_after_tempering: it was treated after tempering
  tested_as_laminated: it has passed the test for laminated glass | it has not passed the test for laminated glass
  in_parking_garage: it is in a parking garage
  safe_from_vehicles: it is out of the reach of vehicles
  court_tested: a copy of the installation was impact tested
  intact_after_test: the glass was intact after the test
  dynamic_use: the floor is for dancing or a like use
  live_load_reduced: {says: the live loads were reduced, remedy: reduce the live loads | design for the full live loads}
  holds_with_ply_broken: {says: it holds its load with one ply broken, remedy: design it to hold its load with one ply broken}
  partition_braced: the partition is braced to the structure
  bracing_independent: its bracing is separate from the ceiling's
  bracing_suits_ceiling: its bracing is spaced to suit the ceiling
  seismic_drift: {called: seismic drift}
  fallout_drift: {called: drift at which the glass falls out, remedy: "use a system that holds the glass to a drift of {}"}
  side_clearance: {remedy: "leave {} between the glass and the frame at the sides"}
  top_bottom_clearance: {remedy: "leave {} between the glass and the frame at the top and bottom"}
  captured_in_pocket: {says: it is held in a glazing pocket, remedy: hold it in a glazing pocket}
  sealant_bead: {says: "it is bonded by a bead {} wide", none: it has no sealant bead, remedy: "bond it all round with a bead {} wide"}
  other_anchorage: it has another approved anchorage

  # Labels
  maker_label: it carries the maker's label | it does not carry the maker's label
  label_affidavit: an affidavit is accepted in place of labels
  certificate_approved: a certificate is accepted in place of safety labels
  safety_label: {says: it has a safety glazing label, remedy: have each lite labelled as safety glazing}
  safety_label_permanent: its safety label is permanent
  permanent_temper_mark: it has a permanent tempering mark
  spandrel_paper_label: it carries the maker's paper label | it does not carry the maker's paper label
  skylight_label: {says: it is labelled as a tested skylight, remedy: use a skylight that is tested and labelled}
  both_grades_labelled: its label gives both grades | its label does not give both grades
  one_light_labelled: one light of the assembly has the full safety label | no light of the assembly has the full safety label
  other_lights_marked: the other lights are marked with their standard
  see_through: it is transparent
  smooth_edges: its exposed edges are smooth
  wire_exposed: wire is exposed on a long edge

members:
  element_kind:
    window: a window
    curtain_wall: a curtain wall
    storefront: a storefront
    partition: a partition
    mirror: a mirror
    fence: a fence
    swinging_door: a swinging door
    unframed_swinging_door: an all-glass swinging door
    sliding_door: a sliding door
    closet_door: a closet door
    storm_door: a storm door
    revolving_door: a revolving door
    refrigerated_cabinet_door: a cooler door
    bath_enclosure: a tub or shower enclosure
    guard_baluster: a glass baluster
    guard_infill: a guard's in-fill panel
    skylight: a skylight
    unit_skylight: a unit skylight
    floor: a glass floor
  glass_kind:
    annealed: annealed glass
    heat_strengthened: heat-strengthened glass
    tempered: tempered glass
    wired: wired glass
    patterned: patterned glass
    sandblasted: sandblasted glass
  rating: {ansi_z97: ANSI Z97.1, I: Category I, II: Category II}
  ansi_rating: {A: ANSI Z97.1 Class A, B: ANSI Z97.1 Class B}
  door_wall: {in_plane: in the door's own wall, hinge: in a wall on the door's hinge side, latch: in a wall on the door's latch side}
  near's members: {door: a door, bath: a tub or shower, pool: a pool or spa, stairs: a stair or ramp, court: a gym or ball court}

groups:
  panels: a window or other panel
  doors: a door
  guards: part of a guard
  skylights: a skylight

titles:
  athletic_scope: athletic facilities
  sloped_scope: sloped glazing

sentences:
  title: "Plan review: glazing corrections"
  opening: >-
    The glazing on the drawings has been reviewed under the code named above. Please answer each item in the column beside
    it, and resubmit the revised sheets. Heights and distances are to the exposed glass. Specifying Category II safety
    glazing for a pane answers any question of whether it needs it.
  not covered: >-
    This review does not cover that glass unless it has its own row in a schedule. Schedule each such pane with its size,
    location and glass type, or state that there is no more glass in the work.
  # What the rules say to the official, as the applicant should hear it.
  "Read F_ge from the figure, and give it as chart_load.": Show the allowable load, read from the code's figure.
  "The facts describe two lites only.": The drawings describe two lites only.
  "The official must set one.": Provide Category II, or ask the building official to set a category.
