# Which facts the reports draw. The limits are not here: they come from the comparisons in the rules.
# docs/reference/reports.md explains each key.

width: width
height: height
bottom: bottom_edge
slope: slope_from_horizontal
ground: floor

# With the size, these name an example in a proof: a 4 ft × 5 ft annealed window.
adjective: glass
noun: element

# Heights above the ground.
levels: [bottom_edge, top_edge, bar_elevation]

# Heights of the bottom above some other surface, and what to call that surface.
surfaces:
  above_bath_floor: tub or shower floor
  above_pool_deck: pool deck
  above_stair_surface: stair
  above_bottom_tread: bottom tread

# Distances from the side to something else, and what to call that thing.
beside:
  door_distance: door

# Compared in words, under the drawing.
listed: [area, walking_surface_distance, pool_distance, stair_distance, bottom_tread_distance, railing_distance,
  fall_height, above_outside_surface]
