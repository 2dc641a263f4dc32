# Section R308.4, the hazardous locations. Model-labelled from the text and the readings.
# The glass is annealed, so it violates R308.3 wherever the location is hazardous.
only: [R308.3]
facts: {element: window, glass: annealed, thickness: 1/4 in, width: 20 in, height: 28 in,
        bottom_edge: 32 in, walking_surface_distance: 6 in, near: none}
cases:
  - {name: A small window with nothing near, expect: {findings: {R308.3: not_applicable}, values: {hazardous_location: no, required_category: none}, missing: []}}
  - {name: What is near is asked for, facts: {near: ""}, expect: {findings: {R308.3: needs_info}, missing: [near]}}
  - name: No relief is presumed
    facts: {glass: ""}
    expect: {values: {bar_size: none, railing_distance: none, glass_block_complies: no, bath_distance: none, above_outside_surface: 0 in}}

  - name: Doors
    facts: {element: swinging_door}
    cases:
      - {name: swinging, expect: {findings: {R308.3: violates}, values: {hazardous_location: yes}, exceptions: []}}
      - {name: sliding, facts: {element: sliding_door}, expect: violates}
      - {name: bifold, facts: {element: closet_door}, expect: violates}
      - {name: storm, facts: {element: storm_door}, expect: violates}
      - {name: unframed, facts: {element: unframed_swinging_door}, expect: violates}
      - {name: "revolving, with no exception for curved glass", facts: {element: revolving_door, curved: yes}, expect: violates}
      - {name: "a cooler's, with no exception", facts: {element: refrigerated_cabinet_door}, expect: violates}
      - {name: high in the door, facts: {bottom_edge: 66 in, height: 10 in}, expect: violates}
      - {name: solid, facts: {glazed: no, glass: "", thickness: ""}, expect: not_applicable}
      - {name: whether it has glass is asked, facts: {glass: "", thickness: ""}, expect: needs_info}
      - {name: a slit under 3 in wide, facts: {width: 2.99 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.1 exception 1]}}
      - {name: a slit under 3 in tall, facts: {height: 2.99 in}, expect: exempt}
      - {name: a lite 3 in wide, facts: {width: 3 in}, expect: violates}
      - {name: a narrow slat is no slit, facts: {height: 2 in, louvered: yes, thickness: 1/8 in}, expect: violates}
      - {name: decorative, facts: {decorative: yes}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.1 exception 2]}}
      - {name: decorative in a slider, facts: {element: sliding_door, decorative: yes}, expect: exempt}

  - name: Beside a door
    facts: {near: door, door_distance: 12 in, door_side: in_plane}
    cases:
      - {name: 24 in away, facts: {door_distance: 24 in}, expect: violates}
      - {name: just further, facts: {door_distance: 24 1/8 in}, expect: not_applicable}
      - {name: sill under 60 in, facts: {bottom_edge: 59 7/8 in}, expect: violates}
      - {name: sill at 60 in, facts: {bottom_edge: 60 in}, expect: not_applicable}
      - {name: a floor is no panel, facts: {element: floor}, expect: not_applicable}
      - {name: in its wall though it opens away, facts: {door_swings_toward: no}, expect: violates}
      - {name: hinge side of a door that opens toward it, facts: {door_side: hinge, door_distance: 24 in}, expect: violates}
      - {name: hinge side and just further, facts: {door_side: hinge, door_distance: 24 1/8 in}, expect: not_applicable}
      - {name: hinge side of a door that opens away, facts: {door_side: hinge, door_swings_toward: no}, expect: not_applicable}
      - {name: latch side, facts: {door_side: latch}, expect: not_applicable}
      - {name: the wall is asked for, facts: {door_side: ""}, expect: {findings: {R308.3: needs_info}, missing: [door_side]}}
      - {name: the distance is asked for, facts: {door_distance: ""}, expect: {missing: [door_distance]}}
      - {name: decorative, facts: {decorative: yes}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.2 exception 1]}}
      - {name: a wall in between, facts: {door_barrier: yes}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.2 exception 2]}}
      - {name: a closet 3 ft deep, facts: {closet_depth: 36 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.2 exception 3]}}
      - {name: a deeper closet, facts: {closet_depth: 36 1/4 in}, expect: violates}
      - {name: a large low pane by a closet, facts: {closet_depth: 2 ft, width: 4 ft, height: 5 ft, bottom_edge: 1 ft}, expect: violates}
      - {name: by a patio door's fixed panel, facts: {beside_fixed_panel: yes}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.2 exception 4]}}
      - {name: a rail does not help, facts: {bar_size: 2 in, bar_load: 50 plf, bar_elevation: 36 in}, expect: violates}

  - name: Large, low panel
    facts: {width: 4 ft, height: 5 ft, bottom_edge: 12 in}
    cases:
      - {name: all four conditions, expect: {findings: {R308.3: violates}, values: {hazardous_location: yes, required_category: II}}}
      - {name: 9 ft2, facts: {width: 3 ft, height: 3 ft}, expect: not_applicable}
      - {name: just over 9 ft2, facts: {width: 36 1/8 in, height: 3 ft}, expect: violates}
      - {name: sill under 18 in, facts: {bottom_edge: 17 7/8 in}, expect: violates}
      - {name: sill at 18 in, facts: {bottom_edge: 18 in}, expect: not_applicable}
      - {name: top at 36 in, facts: {width: 6 ft, height: 24 in}, expect: not_applicable}
      - {name: top over 36 in, facts: {width: 6 ft, height: 24 1/8 in}, expect: violates}
      - {name: a walk 36 in away, facts: {walking_surface_distance: 36 in}, expect: violates}
      - {name: a walk just further, facts: {walking_surface_distance: 36 1/8 in}, expect: not_applicable}
      - {name: no walk, facts: {walking_surface_distance: none}, expect: not_applicable}
      - {name: a mirror, facts: {element: mirror}, expect: violates}
      - {name: a skylight is no panel, facts: {element: skylight, top_edge: 50 in, slope_from_horizontal: 40 deg}, expect: not_applicable}
      - {name: whatever else is near, facts: {near: ""}, expect: violates}
      - {name: whatever the occupancy, facts: {occupancy: B}, expect: violates}
      - {name: decorative, facts: {decorative: yes}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.3 exception 1]}}
      - name: behind a rail
        facts: {bar_size: 1 1/2 in, bar_load: 50 plf, bar_elevation: 36 in}
        cases:
          - {name: at 34 in, facts: {bar_elevation: 34 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.3 exception 2]}}
          - {name: at 38 in, facts: {bar_elevation: 38 in}, expect: exempt}
          - {name: too low, facts: {bar_elevation: 33 7/8 in}, expect: violates}
          - {name: too high, facts: {bar_elevation: 38 1/8 in}, expect: violates}
          - {name: too weak, facts: {bar_load: 49.9 plf}, expect: violates}
          - {name: too slim, facts: {bar_size: 1.49 in}, expect: violates}
      - name: a unit that is safe only inside
        facts: {glass: tempered, impact_rating: II, insulating: yes, outer_glass: annealed}
        cases:
          - {name: 25 ft up, facts: {above_outside_surface: 25 ft}, expect: {findings: {R308.3: complies}, exceptions: [R308.4.3 exception 3]}}
          - {name: just lower, facts: {above_outside_surface: 24.9 ft}, expect: violates}
          - {name: at no stated height, expect: violates}
      - {name: single glass 25 ft up, facts: {above_outside_surface: 25 ft}, expect: violates}

  - name: Guards
    cases:
      - {name: a baluster, facts: {element: guard_baluster}, expect: violates}
      - {name: small in-fill high up, facts: {element: guard_infill, width: 2 in, bottom_edge: 70 in}, expect: violates}
      - {name: decorative in-fill, facts: {element: guard_infill, decorative: yes}, expect: violates}

  - name: Around a tub
    facts: {near: bath, above_bath_floor: 59 7/8 in, bottom_edge: 62 in}
    cases:
      - {name: under 60 in above the tub, expect: {findings: {R308.3: violates}, values: {bath_distance: 0 in}}}
      - {name: 60 in above it, facts: {above_bath_floor: 60 in}, expect: not_applicable}
      - {name: under 60 in above the floor, facts: {above_bath_floor: 66 in, bottom_edge: 59 7/8 in}, expect: violates}
      - {name: 60 in above the floor, facts: {above_bath_floor: 66 in, bottom_edge: 60 in}, expect: not_applicable}
      - {name: whichever way it faces, facts: {faces_bath: no}, expect: violates}
      - {name: at any distance, facts: {bath_distance: 70 in}, expect: violates}
      - {name: decorative, facts: {decorative: yes}, expect: violates}
      - {name: an enclosure at any height, facts: {element: bath_enclosure, above_bath_floor: 70 in}, expect: violates}
      - {name: an enclosure with nothing else said, facts: {element: bath_enclosure, near: "", above_bath_floor: "", bottom_edge: ""}, expect: violates}
      - {name: a decorative sauna door at any height, facts: {element: swinging_door, decorative: yes, above_bath_floor: 62 in}, expect: violates}
      - {name: a skylight is no wall, facts: {element: skylight}, expect: not_applicable}
      - {name: nor is a floor, facts: {element: floor}, expect: not_applicable}
      - {name: the outboard lite too, facts: {glass: tempered, impact_rating: II, insulating: yes, outer_glass: annealed, above_outside_surface: 30 ft}, expect: violates}

  - name: Near a tub
    facts: {near: bath, above_bath_floor: none, bath_distance: 30 in}
    cases:
      - {name: 60 in away, facts: {bath_distance: 60 in}, expect: violates}
      - {name: just further, facts: {bath_distance: 60 1/8 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.5 exception]}}
      - {name: not facing it, facts: {faces_bath: no}, expect: violates}
      - {name: not facing it and far from a pool, facts: {faces_bath: no, pool_distance: 10 ft}, expect: violates}
      - {name: sill at 60 in, facts: {bottom_edge: 60 in}, expect: not_applicable}
      - {name: the distance is asked for, facts: {bath_distance: ""}, expect: {findings: {R308.3: needs_info}, missing: [bath_distance]}}

  - name: By a pool
    facts: {near: pool, pool_distance: 30 in, above_pool_deck: 32 in}
    cases:
      - {name: 60 in away, facts: {pool_distance: 60 in}, expect: violates}
      - {name: just further, facts: {pool_distance: 60 1/8 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.5 exception]}}
      - {name: under 60 in above the deck, facts: {above_pool_deck: 59 7/8 in, bottom_edge: 70 in}, expect: violates}
      - {name: 60 in above the deck, facts: {above_pool_deck: 60 in, bottom_edge: 70 in}, expect: not_applicable}
      - {name: low on the other side, facts: {above_pool_deck: 70 in}, expect: violates}
      - {name: far from a tub, facts: {bath_distance: 10 ft}, expect: violates}
      - {name: a decorative door, facts: {element: swinging_door, decorative: yes}, expect: violates}
      - {name: the deck is asked for, facts: {above_pool_deck: "", bottom_edge: 70 in}, expect: {missing: [above_pool_deck]}}

  - name: Beside a stair
    facts: {near: stairs, stair_distance: 12 in, above_stair_surface: 20 in, bottom_tread_distance: none}
    cases:
      - {name: under 36 in above it, facts: {above_stair_surface: 35 7/8 in}, expect: violates}
      - {name: 36 in above it, facts: {above_stair_surface: 36 in}, expect: not_applicable}
      - {name: under 36 in away, facts: {stair_distance: 35 7/8 in}, expect: violates}
      - {name: 36 in away, facts: {stair_distance: 36 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.6 exception 2]}}
      - {name: decorative, facts: {decorative: yes}, expect: violates}
      - {name: a guard does not help here, facts: {railing_is_guard: yes, railing_distance: 24 in}, expect: violates}
      - {name: not a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: not a floor, facts: {element: floor}, expect: not_applicable}
      - name: behind a rail
        facts: {bar_size: 1 1/2 in, bar_load: 50 plf, bar_elevation: 36 in}
        cases:
          - {name: at 34 in, facts: {bar_elevation: 34 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.6 exception 1]}}
          - {name: at 38 in, facts: {bar_elevation: 38 in}, expect: exempt}
          - {name: too low, facts: {bar_elevation: 33 7/8 in}, expect: violates}
          - {name: too high, facts: {bar_elevation: 38 1/8 in}, expect: violates}
          - {name: too weak, facts: {bar_load: 49.9 plf}, expect: violates}
          - {name: too slim, facts: {bar_size: 1.49 in}, expect: violates}

  - name: At the foot of a stair
    facts: {near: stairs, stair_distance: none, bottom_tread_distance: 40 in, above_landing: 32 in}
    cases:
      - {name: under 36 in above the landing, facts: {above_landing: 35 7/8 in}, expect: violates}
      - {name: 36 in above it, facts: {above_landing: 36 in}, expect: not_applicable}
      - {name: 60 in from the nosing, facts: {bottom_tread_distance: 60 in}, expect: violates}
      - {name: just further, facts: {bottom_tread_distance: 60 1/8 in}, expect: not_applicable}
      - {name: behind the nosing, facts: {ahead_of_stair: no}, expect: not_applicable}
      - {name: not a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: not a floor, facts: {element: floor}, expect: not_applicable}
      - {name: the height is asked for, facts: {above_landing: ""}, expect: {missing: [above_landing]}}
      - {name: over 18 in behind a guard, facts: {railing_is_guard: yes, railing_distance: 18 1/8 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.7 exception]}}
      - {name: 18 in behind a guard, facts: {railing_is_guard: yes, railing_distance: 18 in}, expect: violates}
      - {name: behind a handrail alone, facts: {railing_distance: 24 in}, expect: violates}
      - {name: a rail on the glass does not help, facts: {bar_size: 2 in, bar_load: 50 plf, bar_elevation: 36 in}, expect: violates}

  - name: Balusters
    only: [R308.4.4.1]
    facts: {element: guard_baluster, glass: tempered, rail_attached: yes, balusters_in_section: 3, rail_survives_a_failure: no}
    cases:
      - {name: three under a rail, expect: complies}
      - {name: two under a rail, facts: {balusters_in_section: 2}, expect: violates}
      - {name: two under a rail that stays up, facts: {balusters_in_section: 2, rail_survives_a_failure: yes}, expect: complies}
      - {name: no rail, facts: {rail_attached: no}, expect: violates}
      - {name: in-fill is no baluster, facts: {element: guard_infill, rail_attached: no}, expect: not_applicable}
      - name: laminated with no rail
        facts: {rail_attached: no, laminated: yes}
        cases:
          - {name: of like plies, facts: {plies_alike: yes}, expect: {findings: {R308.4.4.1: exempt}, exceptions: [R308.4.4.1 exception]}}
          - {name: of unlike plies, facts: {plies_alike: no}, expect: violates}
          - {name: in one lite of two, facts: {plies_alike: yes, insulating: yes, outer_glass: tempered, outer_laminated: no}, expect: violates}
