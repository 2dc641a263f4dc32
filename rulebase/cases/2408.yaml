# Section 2408. Model-labelled from the text and readings.rules.
facts: {element: partition, occupancy: A-3, near: court, glass: tempered, impact_rating: II, thickness: 1/2 in,
        width: 2 ft, height: 3 ft, bottom_edge: 66 in}
cases:
  - name: Squash court
    only: [2408.2.1]
    facts: {racquet_court: yes, court_tested: yes, intact_after_test: yes}
    cases:
      - name: wall
        facts: {wall_test_deflection: 1 1/2 in}
        cases:
          - {name: deflects 1 1/2 in, expect: complies}
          - {name: deflects more, facts: {wall_test_deflection: 1.51 in}, expect: violates}
          - {name: untested, facts: {court_tested: no}, expect: violates}
          - {name: broke in the test, facts: {intact_after_test: no}, expect: violates}
          - {name: of another sport, facts: {racquet_court: no}, expect: not_applicable}
          - {name: away from the court, facts: {near: none}, expect: not_applicable}
      - name: door in a 3/4 in wall
        facts: {element: unframed_swinging_door, court_wall_thickness: 3/4 in}
        cases:
          - {name: passes it by 1 1/4 in, facts: {door_test_deflection: 1 1/4 in}, expect: complies}
          - {name: passes it by more, facts: {door_test_deflection: 1.252 in}, expect: violates}

  - name: Gymnasium
    only: [2408.3]
    cases:
      - {name: Category II, expect: {findings: {2408.3: complies}, values: {governing_category: II}}}
      - {name: Category I, facts: {impact_rating: I}, expect: violates}
      - {name: an unknown middle lite, facts: {insulating: yes, outer_impact_rating: II, more_than_two_lites: yes}, expect: needs_review}
      - {name: out of reach of play, facts: {clear_of_play: yes}, expect: not_applicable}
      - {name: a skylight, facts: {element: skylight}, expect: not_applicable}
      - {name: a guard, facts: {element: guard_infill}, expect: not_applicable}
      - {name: a floor, facts: {element: floor}, expect: not_applicable}
