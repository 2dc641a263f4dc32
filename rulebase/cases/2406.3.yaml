# Sections 2406.3 and 2406.3.1, the hazardous locations. Model-labelled from the text and readings.rules.
# The glass is annealed, so it violates 2406.1.1 wherever the location is hazardous.
only: [2406.1.1]
facts: {element: window, occupancy: B, glass: annealed, thickness: 1/4 in, width: 20 in, height: 28 in,
        bottom_edge: 32 in, walking_surface_distance: 6 in, near: none}
cases:
  - {name: A small window with nothing near, expect: {findings: {2406.1.1: not_applicable}, values: {hazardous_location: no}, missing: []}}
  - name: No relief is presumed
    facts: {glass: ""}
    expect: {values: {bar_size: none, railing_distance: none, glass_block_complies: no}}
  - name: What is near is asked for
    facts: {near: ""}
    expect: {findings: {2406.1.1: needs_info}, missing: [near]}

  - name: Doors (items 1 to 4)
    cases:
      - {name: swinging, facts: {element: swinging_door}, expect: {applied: [2406.1.1, 2406.3 item 1]}}
      - {name: revolving, facts: {element: revolving_door}, expect: {applied: [2406.1.1, 2406.3 item 1]}}
      - {name: sliding, facts: {element: sliding_door}, expect: {applied: [2406.1.1, 2406.3 item 2]}}
      - {name: closet, facts: {element: closet_door}, expect: {applied: [2406.1.1, 2406.3 item 2]}}
      - {name: storm, facts: {element: storm_door}, expect: {applied: [2406.1.1, 2406.3 item 3]}}
      - {name: unframed, facts: {element: unframed_swinging_door}, expect: {applied: [2406.1.1, 2406.3 item 4]}}

  - name: Baths (item 5)
    facts: {near: bath, above_bath_floor: 59 7/8 in}
    cases:
      - {name: a wall under 60 in, expect: violates}
      - {name: a wall at 60 in, facts: {above_bath_floor: 60 in}, expect: not_applicable}
      - {name: an enclosure at any height, facts: {element: bath_enclosure, above_bath_floor: 70 in}, expect: violates}
      - {name: a skylight is no wall, facts: {element: skylight}, expect: not_applicable}
      - {name: nor is a floor, facts: {element: floor}, expect: not_applicable}
      - {name: the height is asked for, facts: {above_bath_floor: ""}, expect: {missing: [above_bath_floor]}}

  - name: Beside a door (item 6)
    facts: {near: door, door_distance: 12 in}
    cases:
      - {name: 24 in away, facts: {door_distance: 24 in}, expect: violates}
      - {name: just further, facts: {door_distance: 24 1/8 in}, expect: not_applicable}
      - {name: sill under 60 in, facts: {bottom_edge: 59 7/8 in}, expect: violates}
      - {name: sill at 60 in, facts: {bottom_edge: 60 in}, expect: not_applicable}
      - {name: a floor is no panel, facts: {element: floor}, expect: not_applicable}
      - {name: the distance is asked for, facts: {door_distance: ""}, expect: {missing: [door_distance]}}
      - {name: a wall in between, facts: {door_barrier: yes}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3 item 6 exception 1]}}
      - {name: a closet 3 ft deep, facts: {closet_depth: 36 in}, expect: exempt}
      - {name: a deeper closet, facts: {closet_depth: 36 1/4 in}, expect: violates}
      - {name: a large low pane by a closet still falls under item 7, facts: {closet_depth: 2 ft, width: 4 ft, height: 5 ft, bottom_edge: 1 ft},
         expect: {findings: {2406.1.1: violates}, applied: [2406.1.1, 2406.3 item 7]}}
      - name: in a side wall
        facts: {perpendicular_to_door: yes, door_swings_toward: no, occupancy: R-2, in_dwelling_unit: yes}
        cases:
          - {name: of an apartment, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3 item 6 exception 3]}}
          - {name: of a house, facts: {occupancy: R-3, one_or_two_family: yes}, expect: exempt}
          - {name: of the common hall, facts: {in_dwelling_unit: no}, expect: violates}
          - {name: of a Group R-4 unit, facts: {occupancy: R-4}, expect: violates}
          - {name: that the door may open toward, facts: {door_swings_toward: ""}, expect: violates}
          - {name: not said to be at right angles, facts: {perpendicular_to_door: ""}, expect: violates}

  - name: Large low panel (item 7)
    facts: {width: 40 in, height: 66 in, bottom_edge: 9 in}
    cases:
      - {name: all four conditions, expect: {findings: {2406.1.1: violates}, applied: [2406.1.1, 2406.3 item 7], exceptions: []}}
      - {name: 9 ft2, facts: {width: 27 in, height: 48 in}, expect: not_applicable}
      - {name: just larger, facts: {width: 27 in, height: 48 1/8 in}, expect: violates}
      - {name: sill under 18 in, facts: {bottom_edge: 17 7/8 in}, expect: violates}
      - {name: sill at 18 in, facts: {bottom_edge: 18 in}, expect: not_applicable}
      - {name: top at 36 in, facts: {width: 6 ft, height: 27 in}, expect: not_applicable}
      - {name: top just higher, facts: {width: 6 ft, height: 27 1/8 in}, expect: violates}
      - {name: walkway 36 in away, facts: {walking_surface_distance: 36 in}, expect: violates}
      - {name: walkway just further, facts: {walking_surface_distance: 36 1/8 in}, expect: not_applicable}
      - {name: a skylight is no panel, facts: {element: skylight, top_edge: 5 ft}, expect: not_applicable}
      - {name: a leaning pane's top is asked for, facts: {slope_from_horizontal: 80 deg}, expect: needs_info}
      - name: behind a bar
        facts: {bar_size: 1 1/2 in, bar_load: 50 plf, bar_elevation: 34 in}
        cases:
          - {name: at the lower limits, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3 item 7 exception 1]}}
          - {name: 38 in up, facts: {bar_elevation: 38 in}, expect: exempt}
          - {name: too low, facts: {bar_elevation: 33 7/8 in}, expect: violates}
          - {name: too high, facts: {bar_elevation: 38 1/8 in}, expect: violates}
          - {name: too slim, facts: {bar_size: 1.49 in}, expect: violates}
          - {name: too weak, facts: {bar_load: 49.9 plf}, expect: violates}
      - name: an annealed outboard lite (reading 17)
        facts: {insulating: yes, glass: tempered, impact_rating: II, outer_glass: annealed}
        cases:
          - {name: 25 ft up, facts: {above_outside_surface: 300 in}, expect: {findings: {2406.1.1: complies}, exceptions: [2406.3 item 7 exception 2]}}
          - {name: just lower, facts: {above_outside_surface: 299 in}, expect: violates}
          - {name: the inboard lite gets no relief, facts: {above_outside_surface: 30 ft, glass: annealed, impact_rating: none}, expect: violates}
          - {name: height not given, expect: {findings: {2406.1.1: violates}, values: {above_outside_surface: 0 ft}}}

  - name: Guards (item 8)
    cases:
      - {name: a baluster, facts: {element: guard_baluster}, expect: violates}
      - {name: high in-fill, facts: {element: guard_infill, bottom_edge: 70 in}, expect: violates}

  - name: Pools (item 9)
    facts: {element: fence, near: pool, pool_distance: 60 in, above_pool_deck: 59 7/8 in}
    cases:
      - {name: 60 in away and under 60 in up, expect: violates}
      - {name: just further, facts: {pool_distance: 60 1/8 in}, expect: not_applicable}
      - {name: 60 in up, facts: {above_pool_deck: 60 in}, expect: not_applicable}
      - {name: a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: a floor, facts: {element: floor}, expect: not_applicable}
      - {name: the distance is asked for, facts: {pool_distance: ""}, expect: {missing: [pool_distance]}}

  - name: Beside a stair (item 10)
    facts: {near: stairs, stair_distance: 36 in, above_stair_surface: 59 7/8 in, bottom_tread_distance: none}
    cases:
      - {name: 36 in away and under 60 in up, expect: violates}
      - {name: just further, facts: {stair_distance: 36 1/8 in}, expect: not_applicable}
      - {name: 60 in up, facts: {above_stair_surface: 60 in}, expect: not_applicable}
      - {name: a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: a floor, facts: {element: floor}, expect: not_applicable}
      - {name: the distance is asked for, facts: {stair_distance: ""}, expect: {missing: [stair_distance]}}
      - {name: 18 in from a railing, facts: {railing_distance: 18 in}, expect: violates}
      - {name: further from a railing, facts: {railing_distance: 18 1/8 in}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3 item 11 exception]}}

  - name: Foot of a stair (item 11)
    facts: {near: stairs, stair_distance: none, bottom_tread_distance: 60 in, above_bottom_tread: 59 7/8 in}
    cases:
      - {name: 60 in away and under 60 in up, expect: violates}
      - {name: just further, facts: {bottom_tread_distance: 60 1/8 in}, expect: not_applicable}
      - {name: 60 in up, facts: {above_bottom_tread: 60 in}, expect: not_applicable}
      - {name: a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: a floor, facts: {element: floor}, expect: not_applicable}
      - {name: the distance is asked for, facts: {bottom_tread_distance: ""}, expect: {missing: [bottom_tread_distance]}}
      - {name: well behind a railing, facts: {railing_distance: 2 ft}, expect: exempt}

  - name: Not hazardous (2406.3.1)
    facts: {element: swinging_door}
    cases:
      - {name: a slit under 3 in, facts: {height: 2.99 in}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3.1 item 1]}}
      - {name: a slit of 3 in, facts: {height: 3 in}, expect: violates}
      - {name: a slit in a guard, facts: {element: guard_infill, height: 2 in}, expect: violates}
      - {name: a narrow slat is no slit (reading 27), facts: {louvered: yes, height: 2 in, thickness: 1/8 in, smooth_edges: yes}, expect: violates}
      - {name: decorative in a swinging door, facts: {decorative: yes}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3.1 item 2]}}
      - {name: decorative beside a door, facts: {decorative: yes, element: window, door_distance: 6 in}, expect: exempt}
      - {name: decorative and large and low, facts: {decorative: yes, element: window, width: 4 ft, height: 5 ft, bottom_edge: 1 ft}, expect: exempt}
      - {name: decorative in a storm door, facts: {decorative: yes, element: storm_door}, expect: violates}
      - {name: curved in a revolving door, facts: {element: revolving_door, curved: yes}, expect: exempt}
      - {name: curved in a swinging door, facts: {curved: yes}, expect: violates}
      - {name: a cooler door, facts: {element: refrigerated_cabinet_door}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3.1 item 4]}}
      - {name: sound glass block, facts: {element: bath_enclosure, glass: glass_block, glass_block_complies: yes}, expect: exempt}
      - name: unsound glass block
        facts: {element: bath_enclosure, glass: glass_block, glass_block_complies: no}
        expect: {values: {hazardous_location: yes}}
      - {name: a pane set in sound glass block, facts: {element: bath_enclosure, glass_block_complies: yes}, expect: violates}
      - {name: a sound jalousie, facts: {louvered: yes, height: 4 in, smooth_edges: yes}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3.1 item 6]}}
      - {name: a backed mirror on a closet door, facts: {element: closet_door, continuous_backing: yes}, expect: exempt}
