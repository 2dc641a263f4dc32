# Sections 2408 and 2409. Model-labelled from the text and the readings.
facts: {element: window, glass: tempered, impact_rating: II, thickness: 1/2 in, width: 4 ft, height: 7 ft, bottom_edge: 0 in, near: none}
cases:
  - name: Courts
    only: [2408.2]
    facts: {near: court, racquet_court: yes, court_tested: yes, intact_after_test: yes}
    cases:
      - name: a wall
        facts: {wall_test_deflection: 1 1/2 in}
        cases:
          - {name: at 1 1/2 in, expect: {findings: {2408.2.1: complies}}}
          - {name: past it, facts: {wall_test_deflection: 1.51 in}, expect: {findings: {2408.2.1: violates}}}
          - {name: broken, facts: {intact_after_test: no}, expect: {findings: {2408.2.1: violates}}}
          - {name: tested to ANSI Z97.1, facts: {court_tested: no, court_tested_to_ansi: yes}, expect: {findings: {2408.2.1: complies}}}
          - {name: tested to neither, facts: {court_tested: no, court_tested_to_ansi: no}, expect: {findings: {2408.2.1: violates}}}
      - name: a door
        facts: {element: swinging_door, court_wall_thickness: 1/2 in}
        cases:
          - {name: at the wall's thickness and 1/2 in, facts: {door_test_deflection: 1 in}, expect: {findings: {2408.2.1: complies}}}
          - {name: past it, facts: {door_test_deflection: 1.004 in}, expect: {findings: {2408.2.1: violates}}}
      - {name: a gym, facts: {racquet_court: no, court_tested: "", intact_after_test: ""}, expect: {findings: {2408.2.1: not_applicable}}}
      - {name: an office, facts: {near: none, racquet_court: "", court_tested: "", intact_after_test: ""}, expect: {findings: {2408.2.1: not_applicable}}}

  - name: Gymnasiums
    only: [2408.3]
    facts: {near: court, bottom_edge: 4 ft, width: 2 ft, height: 2 ft, impact_rating: I}
    cases:
      - {name: Category I, expect: {findings: {2408.3: violates}, values: {governing_category: II}}}
      - {name: Category II, facts: {impact_rating: II}, expect: complies}
      - {name: Class A, facts: {ansi_class: A}, expect: complies}
      - {name: an annealed outboard lite, facts: {impact_rating: II, insulating: yes, outer_glass: annealed}, expect: violates}
      - {name: out of reach, facts: {clear_of_play: yes}, expect: not_applicable}
      - {name: a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: a guard, facts: {element: guard_infill}, expect: not_applicable}
      - {name: a floor, facts: {element: floor}, expect: not_applicable}
      - {name: an office, facts: {near: none}, expect: not_applicable}

  - name: Walkways
    only: [2409.1]
    facts: {element: floor, laminated: yes, interlayer: 60 mil, walkway_meets_fire_rules: yes}
    cases:
      - {name: to ASTM E2751, facts: {walkway_meets_standard: yes}, expect: complies}
      - {name: to Chapter 16, facts: {walkway_meets_standard: no, walkway_carries_loads: yes}, expect: complies}
      - {name: to neither, facts: {walkway_meets_standard: no, walkway_carries_loads: no}, expect: violates}
      - {name: without its fire rating, facts: {walkway_meets_standard: yes, walkway_meets_fire_rules: no}, expect: violates}
      - {name: not laminated, facts: {walkway_meets_standard: yes, laminated: no, interlayer: ""}, expect: needs_review}
      - {name: plastic, facts: {walkway_meets_standard: yes, glass: plastic}, expect: needs_review}
      - {name: glass block, facts: {walkway_meets_standard: yes, glass: glass_block, impact_rating: ""}, expect: needs_review}
      - {name: a second lite that is not laminated, facts: {walkway_meets_standard: yes, insulating: yes, outer_glass: tempered}, expect: needs_review}
      - {name: a window, facts: {element: window, walkway_meets_fire_rules: ""}, expect: not_applicable}

  - name: An ordinary window is no part of an elevator
    only: [2409]
    expect: {findings: {2409.2: not_applicable, 2409.2.1: not_applicable, 2409.2.2: not_applicable, 2409.3: not_applicable,
                        2409.4.1: not_applicable, 2409.4.2: not_applicable}, missing: []}

  - name: A detail of an elevator raises the question
    only: [2409.2]
    cases:
      - {name: its fire rating, facts: {hoistway_fire_rated: no}, expect: {missing: [elevator_part]}}
      - {name: its share of glass, facts: {door_glass_share: 50%}, expect: {verdict: needs_info}}
      - {name: its vision panels, facts: {vision_panels_area: 40 ft2}, expect: {verdict: needs_info}}
      - {name: its backing, facts: {fragment_backing: yes}, expect: {verdict: needs_info}}

  - name: Hoistways
    only: [2409.2]
    facts: {elevator_part: hoistway_wall, laminated: yes, interlayer: 30 mil, impact_rating: I, hoistway_fire_rated: no}
    cases:
      - name: laminated in Category I
        expect: {findings: {2409.2: complies, 2409.2.1: not_applicable, 2409.2.2: not_applicable}}
      - {name: in Class B, facts: {impact_rating: none, ansi_class: B}, expect: {findings: {2409.2: complies}}}
      - {name: with the old rating, facts: {impact_rating: ansi_z97}, expect: {findings: {2409.2: violates}}}
      - {name: tempered alone, facts: {laminated: no, interlayer: ""}, expect: {findings: {2409.2: violates}}}
      - {name: plastic, facts: {glass: plastic}, expect: {findings: {2409.2: violates}}}
      - {name: an outboard lite that is not laminated, facts: {insulating: yes, outer_glass: tempered, outer_impact_rating: II}, expect: {findings: {2409.2: violates}}}
      - {name: small and high, facts: {bottom_edge: 7 ft}, expect: {values: {governing_category: I}}}
      - name: rated for fire
        facts: {hoistway_fire_rated: yes, meets_opening_protectives: no}
        cases:
          - {name: a protective, facts: {meets_opening_protectives: yes}, expect: {findings: {2409.2.1: complies}}}
          - {name: a wall that is none, expect: {findings: {2409.2.1: violates}}}
          - {name: as a fire assembly shows, facts: {hoistway_fire_rated: "", fire_rated: yes}, expect: {findings: {2409.2.1: violates}}}
          - {name: a door, facts: {elevator_part: hoistway_door}, expect: {findings: {2409.2.1: violates}}}
          - {name: a vision panel, facts: {elevator_part: hoistway_vision_panel}, expect: {findings: {2409.2: not_applicable, 2409.2.1: violates}}}
          - {name: the car, facts: {elevator_part: car_enclosure}, expect: {findings: {2409.2.1: not_applicable}}}
      - name: a glass door
        facts: {elevator_part: hoistway_door, element: sliding_door}
        cases:
          - {name: 60% glass, facts: {door_glass_share: 60%}, expect: {findings: {2409.2: complies, 2409.2.2: complies}}}
          - {name: any less, facts: {door_glass_share: 59.9%}, expect: {findings: {2409.2.2: violates}}}

  - name: Vision panels
    only: [2409.3]
    facts: {elevator_part: hoistway_vision_panel, element: sliding_door, width: 4 in, height: 6 in, bottom_edge: 55 in,
            thickness: 1/4 in, vision_panels_area: 85 in2, see_through: yes}
    cases:
      - {name: at every limit, expect: complies}
      - {name: smaller, facts: {height: 5.99 in}, expect: violates}
      - {name: more in all, facts: {vision_panels_area: 85.1 in2}, expect: violates}
      - {name: one of 85 in2, facts: {width: 5 in, height: 17 in}, expect: complies}
      - {name: one that is larger, facts: {width: 5 in, height: 17.1 in, vision_panels_area: ""}, expect: violates}
      - {name: thinner, facts: {thickness: 0.249 in}, expect: violates}
      - {name: Category I, facts: {impact_rating: I}, expect: violates}
      - {name: obscure, facts: {see_through: no}, expect: violates}
      - {name: an annealed second lite, facts: {insulating: yes, outer_glass: annealed}, expect: violates}

  - name: Cars
    only: [2409.4]
    facts: {elevator_part: car_enclosure, laminated: yes, interlayer: 30 mil, bottom_edge: 3 ft}
    cases:
      - {name: laminated in Category II, expect: {findings: {2409.4.1: complies, 2409.4.2: not_applicable}, values: {governing_category: II}}}
      - {name: Category I, facts: {impact_rating: I}, expect: {findings: {2409.4.1: violates}}}
      - {name: plastic, facts: {glass: plastic}, expect: {findings: {2409.4.1: violates}}}
      - {name: an outboard lite that is not laminated, facts: {insulating: yes, outer_glass: tempered, outer_impact_rating: II}, expect: {findings: {2409.4.1: violates}}}
      - name: a door
        facts: {elevator_part: car_door, element: sliding_door}
        cases:
          - {name: 60% glass, facts: {door_glass_share: 60%}, expect: {findings: {2409.4.1: complies, 2409.4.2: complies}}}
          - {name: any less, facts: {door_glass_share: 59.9%}, expect: {findings: {2409.4.2: violates}}}
      - name: a tempered lining
        facts: {elevator_part: car_lining, laminated: no, interlayer: "", fragment_backing: yes, treated_after_tempering: no, tested_as_laminated: yes}
        cases:
          - {name: on all three conditions, expect: {findings: {2409.4.1: complies}, exceptions: [2409.4.1 exception]}}
          - {name: unbacked, facts: {fragment_backing: no}, expect: {findings: {2409.4.1: violates}}}
          - {name: etched, facts: {treated_after_tempering: yes}, expect: {findings: {2409.4.1: violates}}}
          - {name: untested, facts: {tested_as_laminated: no}, expect: {findings: {2409.4.1: violates}}}
          - {name: filmed annealed glass instead, facts: {glass: annealed}, expect: {findings: {2409.4.1: violates}}}
          - {name: as the enclosure, facts: {elevator_part: car_enclosure}, expect: {findings: {2409.4.1: violates}}}
