# Section 2407. Model-labelled from the text and the readings.
facts: {element: guard_infill, glass: tempered, laminated: yes, interlayer: 60 mil, impact_rating: II, thickness: 1/4 in,
        width: 2 ft, height: 3 ft, bottom_edge: 4 in, near: none}
cases:
  - name: Guard materials
    only: [2407.1]
    cases:
      - {name: laminated tempered glass, expect: {findings: {2407.1: complies}, values: {governing_category: II}}}
      - {name: as a baluster, facts: {element: guard_baluster}, expect: {findings: {2407.1: complies}}}
      - {name: heat-strengthened plies, facts: {glass: heat_strengthened}, expect: {findings: {2407.1: complies}}}
      - {name: annealed plies, facts: {glass: annealed}, expect: {findings: {2407.1: violates}}}
      - {name: Category I, facts: {impact_rating: I}, expect: {findings: {2407.1: violates}}}
      - {name: Class A, facts: {impact_rating: none, ansi_class: A}, expect: {findings: {2407.1: complies}}}
      - {name: Class B, facts: {impact_rating: none, ansi_class: B}, expect: {findings: {2407.1: violates}}}
      - {name: too thin, facts: {thickness: 0.249 in}, expect: {findings: {2407.1: violates}}}
      - {name: on a backing, facts: {continuous_backing: yes, impact_rating: I}, expect: {findings: {2407.1: violates}}}
      - name: an outboard lite that is not laminated
        facts: {insulating: yes, outer_glass: tempered, outer_impact_rating: II, outer_thickness: 1/4 in}
        expect: {findings: {2407.1: violates}}
      - {name: a window, facts: {element: window}, expect: {findings: {2407.1: not_applicable, 2407.1.1: not_applicable, 2407.1.3: not_applicable}}}
      - name: not laminated
        facts: {laminated: no, interlayer: ""}
        cases:
          - {name: over a lobby, expect: {findings: {2407.1: violates}}}
          - {name: over no walkway, facts: {walking_surface_below: no}, expect: {findings: {2407.1: complies}, exceptions: [2407.1 exception]}}
          - {name: over a shielded walkway, facts: {protected_below: yes}, expect: {findings: {2407.1: complies}}}
          - {name: shielded but Category I, facts: {protected_below: yes, impact_rating: I}, expect: {findings: {2407.1: violates}, exceptions: []}}
          - {name: shielded but two lites, facts: {protected_below: yes, insulating: yes, lites_identical: yes}, expect: {findings: {2407.1: violates}}}
          - {name: shielded but filmed annealed glass, facts: {protected_below: yes, glass: annealed}, expect: {findings: {2407.1: violates}}}
          - {name: plastic in-fill, facts: {glass: plastic}, expect: {findings: {2407.1: complies}}}
          - {name: thin plastic in-fill, facts: {glass: plastic, thickness: 3/16 in}, expect: {findings: {2407.1: violates}}}
          - {name: a plastic baluster, facts: {glass: plastic, element: guard_baluster}, expect: {findings: {2407.1: complies}}}
      - {name: laminated glass needs no exception, facts: {protected_below: yes}, expect: {exceptions: []}}

  - name: Guard loads
    only: [2407.1.1]
    cases:
      - {name: a factor of four, facts: {guard_safety_factor: 4}, expect: complies}
      - {name: any less, facts: {guard_safety_factor: 3.99}, expect: violates}

  - name: Balusters
    only: [2407.1.2]
    facts: {element: guard_baluster, rail_attached: yes, balusters_in_section: 3}
    cases:
      - {name: three under a rail, expect: complies}
      - {name: in-fill, facts: {element: guard_infill, rail_attached: "", balusters_in_section: ""}, expect: not_applicable}
      - name: two under a rail
        facts: {balusters_in_section: 2, barrier_tested: no}
        cases:
          - {name: that would fall, facts: {rail_survives_a_failure: no}, expect: violates}
          - {name: that would stay, facts: {rail_survives_a_failure: yes}, expect: complies}
      - name: with no rail
        facts: {rail_attached: no, plies_alike: yes, barrier_tested: yes}
        cases:
          - {name: matching plies that were tested, expect: {findings: {2407.1.2: exempt}, exceptions: [2407.1.2 exception]}}
          - {name: untested, facts: {barrier_tested: no}, expect: violates}
          - {name: unlike plies, facts: {plies_alike: no}, expect: violates}
          - {name: plies of unequal thickness, facts: {plies_alike: "", unequal_plies: yes}, expect: violates}
          - {name: not laminated, facts: {laminated: no, interlayer: "", plies_alike: ""}, expect: violates}
          - {name: an outboard lite that is not, facts: {insulating: yes, outer_glass: tempered, outer_laminated: no}, expect: violates}
          - {name: the exception is asked about, facts: {plies_alike: "", barrier_tested: "", rail_survives_a_failure: no}, expect: {missing: [plies_alike, barrier_tested]}}

  - name: Garages
    only: [2407.1.3]
    cases:
      - {name: elsewhere, facts: {in_parking_garage: no}, expect: not_applicable}
      - {name: where only people go, facts: {in_parking_garage: yes, safe_from_vehicles: yes}, expect: complies}
      - {name: where a car can hit it, facts: {in_parking_garage: yes, safe_from_vehicles: no}, expect: violates}

  - name: Windborne debris
    only: [2407.1.4]
    facts: {exterior: yes, windborne_debris_region: yes, top_rail_on_glass: no}
    cases:
      - {name: laminated, expect: {verdict: complies}}
      - {name: one tempered lite, facts: {laminated: no, interlayer: "", walking_surface_below: no}, expect: {verdict: violates}}
      - {name: plastic, facts: {glass: plastic}, expect: {verdict: violates}}
      - {name: Category I, facts: {impact_rating: I}, expect: {verdict: violates}}
      - {name: an outboard lite that is not laminated, facts: {insulating: yes, outer_glass: tempered, outer_impact_rating: II}, expect: {verdict: violates}}
      - {name: a rail that stayed on the glass, facts: {element: guard_baluster, top_rail_on_glass: yes, rail_passed_debris_test: yes}, expect: {verdict: complies}}
      - {name: one that did not, facts: {element: guard_baluster, top_rail_on_glass: yes, rail_passed_debris_test: no}, expect: {verdict: violates}}
      - name: one tempered lite elsewhere
        facts: {laminated: no, interlayer: "", top_rail_on_glass: ""}
        cases:
          - {name: inland, facts: {windborne_debris_region: no}, expect: {verdict: complies}}
          - {name: indoors, facts: {exterior: no}, expect: {verdict: complies}}
          - {name: in a window, facts: {element: window}, expect: {verdict: complies}}
          - {name: the region is asked for, facts: {windborne_debris_region: ""}, expect: {missing: [windborne_debris_region]}}
