# Sections R308.3 and R308.3.1, the impact test and its tables. Model-labelled from the text and the readings.
only: [R308.3]
facts: {element: window, glass: tempered, impact_rating: I, thickness: 1/4 in, width: 3 ft, height: 3 ft,
        bottom_edge: 24 in, walking_surface_distance: 0 in, near: none}
cases:
  - name: Category II passes wherever it stands
    facts: {impact_rating: II, element: "", width: "", height: "", bottom_edge: "", near: "", glazed: yes}
    expect: {findings: {R308.3: complies}, missing: []}

  - name: Category I at 9 ft2
    cases:
      - {name: in a storm door, facts: {element: storm_door}, expect: &category_I {findings: {R308.3: complies}, values: {required_category: I, governing_category: I}}}
      - {name: in a door, facts: {element: swinging_door}, expect: *category_I}
      - {name: in a closet door, facts: {element: closet_door}, expect: *category_I}
      - {name: beside a door, facts: {door_distance: 6 in, door_side: in_plane}, expect: *category_I}
      - {name: in a patio slider, facts: {element: sliding_door}, expect: &category_II {findings: {R308.3: violates}, values: {required_category: II, governing_category: II}}}
      - {name: in a shower screen, facts: {element: bath_enclosure, near: bath}, expect: *category_II}
      - {name: in a sauna door, facts: {element: swinging_door, above_bath_floor: 62 in, bottom_edge: 62 in}, expect: *category_II}
      - {name: by a pool, facts: {pool_distance: 3 ft, above_pool_deck: 2 ft}, expect: *category_II}
      - {name: in a guard, facts: {element: guard_infill}, expect: *category_II}
      - {name: beside a stair, facts: {stair_distance: 0 in, above_stair_surface: 2 ft}, expect: *category_II}
      - {name: in a door at the foot of a stair, facts: {element: swinging_door, bottom_tread_distance: 4 ft, above_landing: 2 ft}, expect: *category_II}

  - name: Category I just over 9 ft2
    facts: {width: 36 1/8 in}
    cases:
      - {name: in a storm door, facts: {element: storm_door}, expect: *category_II}
      - {name: in a door, facts: {element: swinging_door}, expect: *category_II}
      - {name: in a window, facts: {bottom_edge: 12 in}, expect: *category_II}
      - {name: beside a door, facts: {door_distance: 6 in, door_side: in_plane}, expect: *category_II}
      - {name: in a patio slider, facts: {element: sliding_door}, expect: *category_II}
      - {name: in a shower screen, facts: {element: bath_enclosure, near: bath}, expect: *category_II}
      - {name: in a guard, facts: {element: guard_infill}, expect: *category_II}

  - name: In a small door
    facts: {element: swinging_door}
    cases:
      - {name: the rating is asked for, facts: {impact_rating: ""}, expect: {findings: {R308.3: needs_info}, missing: [impact_rating]}}
      - {name: heat-strengthened glass, facts: {glass: heat_strengthened, impact_rating: ""}, expect: violates}
      - {name: laminated glass may be rated, facts: {glass: annealed, laminated: yes, impact_rating: ""}, expect: needs_info}
      - {name: wired glass in a fire door, facts: {glass: wired, impact_rating: ansi_z97, fire_rated: yes}, expect: violates}
      - {name: rated plastic, facts: {glass: plastic}, expect: complies}
      - {name: two like lites, facts: {insulating: yes, lites_identical: yes}, expect: complies}
      - {name: a plain outboard lite, facts: {insulating: yes, outer_glass: annealed}, expect: violates}
      - {name: a strengthened outboard lite, facts: {insulating: yes, outer_glass: heat_strengthened}, expect: violates}
      - {name: a laminated outboard lite may be rated, facts: {insulating: yes, outer_glass: annealed, outer_laminated: yes}, expect: needs_info}
      - {name: an unknown outboard lite, facts: {insulating: yes}, expect: needs_info}

  - name: ANSI Z97.1 alone
    facts: {impact_rating: none}
    cases:
      - name: Class B at 9 ft2
        facts: {ansi_class: B}
        cases:
          - name: beside a door
            facts: {door_distance: 6 in, door_side: in_plane}
            expect: {findings: {R308.3: complies}, values: {required_class: B}, exceptions: [R308.3.1 exception]}
          - {name: in the wall of a tub, facts: {above_bath_floor: 20 in}, expect: &class_A {findings: {R308.3: violates}, values: {required_class: A}}}
          - {name: beside a stair, facts: {stair_distance: 0 in, above_stair_surface: 2 ft}, expect: *class_A}
      - name: Class B just over 9 ft2
        facts: {ansi_class: B, width: 36 1/8 in}
        cases:
          - {name: beside a door, facts: {door_distance: 6 in, door_side: in_plane}, expect: *class_A}
          - {name: in a window, facts: {bottom_edge: 12 in}, expect: *class_A}
          - {name: in the wall of a tub, facts: {above_bath_floor: 20 in}, expect: *class_A}
          - {name: in a guard, facts: {element: guard_infill}, expect: *class_A}
      - name: Class A
        facts: {ansi_class: A, width: 4 ft, bottom_edge: 12 in}
        cases:
          - {name: in a window, expect: {findings: {R308.3: complies}, exceptions: [R308.3.1 exception]}}
          - {name: in a window with anything near, facts: {near: "", bottom_edge: ""}, expect: complies}
          - {name: in the wall of a tub, facts: {above_bath_floor: 10 in}, expect: complies}
          - {name: in a guard, facts: {element: guard_infill}, expect: complies}
          - {name: not in a door, facts: {element: swinging_door}, expect: violates}
          - {name: not in a shower screen, facts: {element: bath_enclosure, near: bath}, expect: violates}
          - {name: in two like lites, facts: {insulating: yes, lites_identical: yes}, expect: complies}
          - {name: in each of two lites, facts: {insulating: yes, outer_glass: tempered, outer_impact_rating: none, outer_ansi_class: A}, expect: complies}
          - {name: in one lite of two, facts: {insulating: yes, outer_glass: tempered, outer_impact_rating: none}, expect: violates}
          - {name: in three like lites, facts: {insulating: yes, more_than_two_lites: yes, lites_identical: yes}, expect: complies}
      - {name: with no class, facts: {impact_rating: ansi_z97, door_distance: 6 in, door_side: in_plane}, expect: violates}

  - name: Excused from the test
    facts: {glass: annealed, impact_rating: "", width: 4 ft, bottom_edge: 12 in}
    cases:
      - name: a backed mirror
        facts: {element: mirror, continuous_backing: yes}
        expect: {findings: {R308.3: exempt}, values: {hazardous_location: yes, governing_category: none, required_class: none}, exceptions: [R308.3 exception 2]}
      - {name: not backed in-fill, facts: {element: guard_infill, continuous_backing: yes}, expect: violates}
      - {name: a jalousie, facts: {louvered: yes}, expect: {findings: {R308.3: exempt}, exceptions: [R308.3 exception 1]}}
      - {name: not a jalousie of thin slats, facts: {louvered: yes, thickness: 1/8 in}, expect: violates}
      - {name: sound glass block, facts: {glass: glass_block, glass_block_complies: yes}, expect: {findings: {R308.3: exempt}, exceptions: [R308.3 exception 3]}}
      - {name: not unsound glass block, facts: {glass: glass_block, glass_block_complies: no, impact_rating: none}, expect: violates}
      - {name: glass block is asked about, facts: {glass: glass_block, impact_rating: none}, expect: {missing: [glass_block_complies]}}
      - name: not plain glass beside sound block
        facts: {insulating: yes, outer_glass: glass_block, glass_block_complies: yes}
        expect: violates
