# Which facts the reports draw. The limits are not here: they come from the comparisons in the rules.
# Rules with no such file get no drawings. A key in a drawing.yaml beside an amendment replaces that key here.

width: width
height: height
bottom: bottom_edge  # The height of the lower edge above the ground.
slope: slope_from_horizontal  # An angle that is 90° for an upright subject.
ground: floor  # The caption of the ground line.

# With the size, these name an example in a proof: a 4 ft × 5 ft annealed window.
adjective: glass
noun: element

# Heights above the ground, whose limits are drawn as level lines.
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
