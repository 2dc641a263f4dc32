# Facts that disagree, and the middle lite (readings 25 and 35 to 38). Model-labelled from the readings.
facts: {glass: tempered, thickness: 1/8 in, width: 2 ft, height: 2 ft, near: none}
cases:
  - name: A small skylight
    only: [R308.6.3, R308.6.4]
    facts: {element: skylight, slope_from_horizontal: 20 deg, laminated: no, fall_height: 10 ft, screened: no}
    cases:
      - {name: is not presumed single, expect: {verdict: needs_info, missing: [insulating]}}
      - name: of three lites
        facts: {insulating: yes, more_than_two_lites: yes, outer_glass: tempered}
        cases:
          - {name: the middle tempered, facts: {middle_glass: tempered}, expect: {findings: {R308.6.4: exempt}}}
          - {name: the middle wired, facts: {middle_glass: wired}, expect: {findings: {R308.6.4: exempt}}}
          - {name: the middle laminated, facts: {middle_glass: annealed, middle_laminated: yes}, expect: {findings: {R308.6.4: exempt}}}
          - {name: the middle heat strengthened, facts: {middle_glass: heat_strengthened}, expect: {findings: {R308.6.4: violates}}}
          - {name: the middle not described, expect: {findings: {R308.6.4: needs_info}}}

  - name: A screen for glass that is stated to be heavy
    only: [R308.6.7]
    facts: {element: skylight, slope_from_horizontal: 20 deg, laminated: no, insulating: no, fall_height: 20 ft, screened: yes,
            screen_fastened: yes, screen_gap: 4 in, screen_mesh: 1 in, screen_capacity: 6 psf}
    cases:
      - {name: twice the weight, facts: {glazing_weight: 3 psf}, expect: complies}
      - {name: less, facts: {glazing_weight: 3.1 psf}, expect: violates}
      - name: a unit whose weight cannot be worked out
        facts: {insulating: yes, outer_thickness: 1/8 in, screen_capacity: 20 psf}
        cases:
          - {name: under plastic, facts: {outer_glass: plastic}, expect: {missing: [glazing_weight]}}
          - {name: of three lites, facts: {more_than_two_lites: yes, lites_identical: yes}, expect: {missing: [glazing_weight]}}

  - name: Triple glazing in a door
    only: [R308.3]
    facts: {element: swinging_door, impact_rating: II, insulating: yes, more_than_two_lites: yes, outer_glass: tempered, outer_impact_rating: II}
    cases:
      - {name: no middle lite described, expect: needs_info}
      - {name: an annealed one, facts: {middle_glass: annealed}, expect: violates}
      - {name: a rated one, facts: {middle_glass: tempered, middle_impact_rating: I}, expect: complies}

  - {name: A failed comparison is a sign of one, only: [R308.6.9.1], expect: needs_info,
     facts: {element: unit_skylight, slope_from_horizontal: 20 deg, compared_under_wdma: no, same_components: no}}
