# Section 2406.4. Model-labelled from the text and the readings.
# The glass is plain and annealed, so it violates 2406.1.1 wherever the location is hazardous.
only: [2406.1.1]
facts: {element: window, glass: annealed, occupancy: B, width: 2 ft, height: 3 ft, bottom_edge: 30 in,
        walking_surface_distance: 0 in, near: none}
cases:
  - {name: An ordinary window, expect: {findings: {2406.1.1: not_applicable}, values: {hazardous_location: no, required_category: none}, missing: []}}
  - {name: An ordinary window is asked one thing, facts: {near: ""}, expect: {missing: [near]}}

  - name: Doors
    facts: {element: swinging_door}
    cases:
      - {name: swinging, expect: {findings: {2406.1.1: violates}, values: {hazardous_location: yes}}}
      - {name: unframed, facts: {element: unframed_swinging_door}, expect: violates}
      - {name: bifold, facts: {element: closet_door}, expect: violates}
      - {name: revolving and flat, facts: {element: revolving_door}, expect: violates}
      - {name: 3 in wide, facts: {width: 3 in}, expect: violates}
      - {name: narrower, facts: {width: 2.99 in}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.1 exception 1]}}
      - {name: shallower, facts: {height: 2.99 in}, expect: exempt}
      - {name: a narrow slat is no slit, facts: {height: 2 in, louvered: yes, thickness: 1/8 in}, expect: violates}
      - {name: decorative, facts: {decorative: yes}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.1 exception 2]}}
      - {name: decorative and sliding, facts: {decorative: yes, element: sliding_door}, expect: exempt}
      - {name: revolving and curved, facts: {element: revolving_door, curved: yes}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.1 exception 3]}}
      - {name: swinging and curved, facts: {curved: yes}, expect: violates}
      - {name: a cooler, facts: {element: refrigerated_cabinet_door}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.1 exception 4]}}

  - name: Beside a door
    facts: {near: door, door_distance: 24 in, bottom_edge: 59.9 in}
    cases:
      - {name: at both limits, expect: violates}
      - {name: farther, facts: {door_distance: 24.1 in}, expect: not_applicable}
      - {name: 60 in up, facts: {bottom_edge: 60 in}, expect: not_applicable}
      - {name: a skylight is no panel, facts: {element: skylight}, expect: not_applicable}
      - {name: the distance is asked for, facts: {door_distance: ""}, expect: {missing: [door_distance]}}
      - {name: decorative, facts: {decorative: yes}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.2 exception 1]}}
      - {name: behind a wall, facts: {door_barrier: yes}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.2 exception 2]}}
      - {name: a 3 ft closet, facts: {closet_depth: 3 ft}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.2 exception 3]}}
      - {name: a deeper closet, facts: {closet_depth: 36.1 in}, expect: violates}
      - {name: a large and low pane by a closet, facts: {closet_depth: 2 ft, height: 6 ft, bottom_edge: 6 in}, expect: violates}
      - {name: a patio door's fixed panel earns nothing here, facts: {beside_fixed_panel: yes}, expect: violates}
      - name: in a side wall
        facts: {perpendicular_to_door: yes, door_side: latch, one_or_two_family: yes, occupancy: R-3}
        cases:
          - {name: latch side in a house, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.2 exception 4]}}
          - {name: hinge side, facts: {door_side: hinge, door_swings_toward: no}, expect: violates}
          - {name: the side is asked for, facts: {door_side: ""}, expect: {missing: [door_side]}}
          - {name: not square to the door, facts: {perpendicular_to_door: no}, expect: violates}
          - {name: in an R-2 unit, facts: {one_or_two_family: no, occupancy: R-2, in_dwelling_unit: yes}, expect: exempt}
          - {name: in an R-2 corridor, facts: {one_or_two_family: no, occupancy: R-2, in_dwelling_unit: no}, expect: violates}
          - {name: in an R-4 unit, facts: {one_or_two_family: no, occupancy: R-4, in_dwelling_unit: yes}, expect: violates}

  - name: Windows
    facts: {width: 4 ft, height: 5 ft, bottom_edge: 17.9 in, walking_surface_distance: 36 in}
    cases:
      - {name: large and low, expect: {findings: {2406.1.1: violates}, values: {required_category: II, governing_category: II}}}
      - {name: 9 ft2, facts: {width: 3 ft, height: 3 ft}, expect: not_applicable}
      - {name: just over 9 ft2, facts: {width: 36.1 in, height: 3 ft}, expect: violates}
      - {name: an 18 in sill, facts: {bottom_edge: 18 in}, expect: not_applicable}
      - {name: a top at 36 in, facts: {width: 6 ft, height: 30 in, bottom_edge: 6 in}, expect: not_applicable}
      - {name: a top just higher, facts: {width: 6 ft, height: 30.1 in, bottom_edge: 6 in}, expect: violates}
      - {name: farther from the walk, facts: {walking_surface_distance: 36.1 in}, expect: not_applicable}
      - {name: a skylight is no panel, facts: {element: skylight, top_edge: 5 ft}, expect: not_applicable}
      - {name: hazardous whatever is near, facts: {near: ""}, expect: violates}
      - {name: decorative, facts: {decorative: yes}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.3 exception 1]}}
      - name: behind a rail
        facts: {bar_size: 1 1/2 in, bar_load: 50 plf, bar_elevation: 34 in}
        cases:
          - {name: at 34 in, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.3 exception 2]}}
          - {name: at 38 in, facts: {bar_elevation: 38 in}, expect: exempt}
          - {name: lower, facts: {bar_elevation: 33.9 in}, expect: violates}
          - {name: higher, facts: {bar_elevation: 38.1 in}, expect: violates}
          - {name: weaker, facts: {bar_load: 49.9 plf}, expect: violates}
          - {name: slimmer, facts: {bar_size: 1.49 in}, expect: violates}
          - {name: and beside a door, facts: {near: door, door_distance: 6 in}, expect: violates}
      - name: an annealed outboard lite
        facts: {glass: tempered, impact_rating: II, insulating: yes, outer_glass: annealed}
        cases:
          - {name: at ground level, expect: violates}
          - {name: just under 8 ft up, facts: {above_outside_surface: 95.9 in}, expect: violates}
          - {name: 8 ft up, facts: {above_outside_surface: 8 ft}, expect: violates}
          - {name: just under 25 ft up, facts: {above_outside_surface: 299 in}, expect: violates}
          - {name: 25 ft up, facts: {above_outside_surface: 25 ft}, expect: {findings: {2406.1.1: complies}, exceptions: [2406.4.3 exception 3]}}
          - {name: the inboard lite is never relieved, facts: {above_outside_surface: 25 ft, glass: annealed, impact_rating: ""}, expect: violates}

  - name: Guards
    facts: {width: 1 ft, height: 1 ft, bottom_edge: 70 in}
    cases:
      - {name: in-fill, facts: {element: guard_infill}, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
      - {name: a baluster, facts: {element: guard_baluster}, expect: violates}
      - {name: decorative, facts: {element: guard_infill, decorative: yes}, expect: violates}

  - name: Wet surfaces
    cases:
      - {name: a shower enclosure, facts: {element: bath_enclosure, near: bath, bottom_edge: ""}, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
      - name: in the wall of a tub
        facts: {near: bath, bottom_edge: 62 in, above_bath_floor: 59.9 in}
        cases:
          - {name: just under 60 in above it, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
          - {name: 60 in above it, facts: {above_bath_floor: 60 in}, expect: not_applicable}
          - {name: but lower above the floor, facts: {above_bath_floor: 64 in, bottom_edge: 59.9 in}, expect: violates}
          - {name: at any distance, facts: {bath_distance: 70 in}, expect: violates}
          - {name: whichever way it faces, facts: {faces_bath: no}, expect: violates}
          - {name: decorative, facts: {decorative: yes}, expect: violates}
          - {name: a skylight, facts: {element: skylight}, expect: not_applicable}
          - {name: a floor, facts: {element: floor}, expect: not_applicable}
      - name: high in a sauna's door
        facts: {element: swinging_door, near: bath, bottom_edge: 62 in, above_bath_floor: 62 in}
        cases:
          - {name: Category I, facts: {glass: tempered, impact_rating: I}, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
          - {name: decorative, facts: {decorative: yes}, expect: violates}
      - name: across the room
        facts: {near: bath, above_bath_floor: none, bath_distance: 60 in, bottom_edge: 59.9 in}
        cases:
          - {name: at both limits, expect: violates}
          - {name: farther, only: [], facts: {bath_distance: 60.1 in}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.5 exception], notes: [2406.4.5 exception]}}
          - {name: 60 in up, facts: {bottom_edge: 60 in}, expect: not_applicable}
          - {name: facing away, facts: {faces_bath: no}, expect: not_applicable}
          - {name: the distance is asked for, facts: {bath_distance: ""}, expect: {missing: [bath_distance]}}
          - {name: far from the tub and near a pool, facts: {near: "bath, pool", bath_distance: 70 in, pool_distance: 2 ft}, expect: violates}
          - {name: near the tub and far from a pool, facts: {pool_distance: 9 ft}, expect: violates}
      - name: by a pool
        facts: {element: fence, near: pool, pool_distance: 60 in, bottom_edge: 70 in, above_pool_deck: 59.9 in}
        cases:
          - {name: at both limits, expect: violates}
          - {name: farther, only: [], facts: {pool_distance: 60.1 in}, expect: {findings: {2406.1.1: exempt}, notes: []}}
          - {name: 60 in above the deck, facts: {above_pool_deck: 60 in}, expect: not_applicable}
          - {name: but lower above the floor, facts: {above_pool_deck: 70 in, bottom_edge: 30 in}, expect: violates}
          - {name: the height above the deck is asked for, facts: {above_pool_deck: ""}, expect: {missing: [above_pool_deck]}}

  - name: Beside stairs
    facts: {near: stairs, stair_distance: 35.9 in, above_stair_surface: 59.9 in, bottom_tread_distance: none}
    cases:
      - {name: at both limits, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
      - {name: 36 in away, facts: {stair_distance: 36 in}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.6 exception 2]}}
      - {name: 60 in up, facts: {above_stair_surface: 60 in}, expect: not_applicable}
      - {name: decorative, facts: {decorative: yes}, expect: violates}
      - {name: behind a bar, facts: {bar_size: 2 in, bar_load: 50 plf, bar_elevation: 36 in}, expect: violates}
      - {name: a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: a floor, facts: {element: floor}, expect: not_applicable}
      - {name: clear of a guard, facts: {railing_is_guard: yes, railing_distance: 18.1 in}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.6 exception 1]}}
      - {name: 18 in from a guard, facts: {railing_is_guard: yes, railing_distance: 18 in}, expect: violates}
      - {name: clear of a handrail, facts: {railing_distance: 24 in}, expect: violates}

  - name: At the foot of a stair
    facts: {near: stairs, stair_distance: none, bottom_tread_distance: 60 in, above_landing: 59.9 in}
    cases:
      - {name: at both limits, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
      - {name: farther, facts: {bottom_tread_distance: 60.1 in}, expect: not_applicable}
      - {name: 60 in up, facts: {above_landing: 60 in}, expect: not_applicable}
      - {name: behind the nosing, facts: {ahead_of_stair: no}, expect: not_applicable}
      - {name: a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: a floor, facts: {element: floor}, expect: not_applicable}
      - {name: clear of a guard, facts: {railing_is_guard: yes, railing_distance: 18.1 in}, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.4.7 exception]}}
      - {name: 18 in from a guard, facts: {railing_is_guard: yes, railing_distance: 18 in}, expect: violates}
      - {name: clear of a handrail, facts: {railing_distance: 24 in}, expect: violates}
