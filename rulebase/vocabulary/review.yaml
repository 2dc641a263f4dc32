# What leads a report, and how questions and requests are gathered. docs/reference/wording.md gives the format.
# Provisions are named by their topics, so that it serves every code.
lead:
  needs: safety glazing
  under: [impact_test, gymnasiums]
  partly under: [guard_materials, fire_access]
  labelled under: safety_label
  listed under: hazardous_locations
  shown by: [impact_rating, glass]
  grade: governing_category
  made of: glass
  provide: tempered or laminated glass

first: element
once: [occupancy, construction_type, risk_category, in_dwelling_unit, one_or_two_family]
usual remedies: [impact_rating, glass, laminated, screened, thickness]
evident: [impact_rating, outer_impact_rating, middle_impact_rating, ansi_class, outer_ansi_class, middle_ansi_class,
  glass_block_complies, slope_from_horizontal, more_than_two_lites, rectangular]
doubted of:
  continuous_backing: [mirror, partition, closet_door]
  fire_access_panel: [curtain_wall, storefront]
size: [width, height]

ticks: near
hazards:
  door:
    provisions: beside_doors
    facts: door_distance
    asks: Which of these are within {} of a door?
    show: the distance to any door within 5 ft
  bath:
    provisions: wet_surfaces
    facts: [bath_distance, above_bath_floor]
    asks: Which of these are within 5 ft of a tub or shower?
    has: a tub, shower, sauna, steam room or hot tub
    show: any tub, shower, sauna or hot tub within 5 ft
  pool:
    provisions: wet_surfaces
    facts: pool_distance
    asks: Which of these are within 5 ft of a pool, spa or hot tub?
    has: a pool, spa or hot tub
    show: any pool, spa or hot tub within 5 ft
    rare: "yes"
  stairs:
    provisions: [beside_stairs, stair_foot]
    facts: [stair_distance, bottom_tread_distance]
    asks: Which of these are within 5 ft of a stair, landing or ramp?
    has: stairs, steps or a ramp, indoors or out
    show: any stair, landing or ramp within 5 ft
  court:
    provisions: athletic_scope
    asks: Which of these are in a gym or ball court?
    has: a gym or ball court
    show: any gym or ball court
    rare: "yes"
  low:
    provisions: in_windows
    under: bottom_edge
    asks: Which of these have glass less than {} above the floor?

requests:
  loads:
    provisions: [supports, interior_edges, vertical_loads]
    why: Glass must carry its loads.
  overhead:
    provisions: [sloped_loads, sloped_materials, screens, sloped_framing, curbs, unit_skylights, skylight_one_grade,
      skylight_two_grades]
    why: Glass overhead must carry snow, be of a permitted kind, and may need a screen and a curb.
  guards:
    provisions: [guard_materials, guard_loads, guard_balusters, guard_garages]
    why: Glass in a guard must stop a fall.
  walkways:
    provisions: [walkways, walkway_loads, walkway_laminated, walkway_capacity]
    why: Glass that people walk on must hold with one ply broken.
  drift:
    provisions: [partition_bracing, drift]
    why: Glass walls must stay in place in an earthquake.
