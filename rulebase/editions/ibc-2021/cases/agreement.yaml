# Facts that disagree, and the middle lite (readings 25 and 35 to 38). Model-labelled from the readings.
facts: {element: window, glass: tempered, thickness: 1/8 in, width: 2 ft, height: 2 ft, near: none}
cases:
  - name: A small skylight in a house
    only: [2405.3]
    facts: {element: skylight, slope_from_horizontal: 20 deg, one_or_two_family: yes, occupancy: R-3, fall_height: 10 ft, screened: no}
    cases:
      - {name: is not presumed single, expect: {verdict: needs_info, missing: [insulating]}}
      - {name: stated to be single, facts: {insulating: no}, expect: {verdict: complies}}

  - name: Triple glazing in a door
    only: [2406.1.1]
    facts: {element: swinging_door, impact_rating: II, insulating: yes, more_than_two_lites: yes, outer_glass: tempered, outer_impact_rating: II}
    cases:
      - {name: no middle lite described, expect: needs_info}
      - {name: an annealed one, facts: {middle_glass: annealed}, expect: violates}
      - {name: a rated one, facts: {middle_glass: tempered, middle_impact_rating: I}, expect: complies}
      - {name: all alike, facts: {lites_identical: yes}, expect: complies}

  - name: Elevator glass
    only: [2409.3]
    cases:
      - {name: a vision panel that is not clear, facts: {see_through: no}, expect: needs_info}
      - name: a hoistway's rating for the whole project
        facts: {hoistway_fire_rated: yes}
        cases: [{name: says nothing of one pane, expect: not_applicable}]
      - name: a vision panel
        facts: {elevator_part: hoistway_vision_panel, thickness: 1/4 in, impact_rating: II, see_through: yes, vision_panels_area: 85 in2}
        cases:
          - {name: rounded down to the limit, facts: {width: 9 in, height: 10 in, area: 85 in2}, expect: {missing: [rectangular]}}
          - {name: rounded up to the limit, facts: {width: 4 in, height: 5 in, area: 24 in2}, expect: {missing: [width, height, area]}}
