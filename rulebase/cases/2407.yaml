# Section 2407. Model-labelled from the text and readings.rules. The pane has 8 ft2.
facts: {element: guard_baluster, occupancy: B, glass: tempered, impact_rating: II, thickness: 1/4 in,
        width: 32 in, height: 36 in, bottom_edge: 2 in, near: none}
cases:
  - name: Balusters
    only: [2407.1]
    cases:
      - {name: tempered, expect: {findings: {2407.1: complies}, values: {governing_category: II}}}
      - {name: laminated and heat strengthened, facts: {glass: heat_strengthened, laminated: yes}, expect: complies}
      - name: heat strengthened alone
        facts: {glass: heat_strengthened, laminated: no}
        expect: {findings: {2407.1: violates}, values: {governing_category: II}}
      - {name: laminated and annealed, facts: {glass: annealed, laminated: yes}, expect: violates}
      - {name: under 1/4 in, facts: {thickness: 0.249 in}, expect: violates}
      - {name: Category I, facts: {impact_rating: I}, expect: violates}
      - {name: an unknown middle lite, expect: needs_review,
         facts: {insulating: yes, more_than_two_lites: yes, outer_glass: tempered, outer_impact_rating: II, outer_thickness: 1/4 in}}
      - {name: a window is no guard, facts: {element: window}, expect: not_applicable}

  - name: In-fill (reading 22)
    only: [2407.1]
    facts: {element: guard_infill, impact_rating: I}
    cases:
      - {name: tempered needs Category II, expect: {findings: {2407.1: violates}, values: {governing_category: II}}}
      - {name: so does laminated, facts: {glass: annealed, laminated: yes}, expect: {findings: {2407.1: violates}, values: {governing_category: II}}}
      - {name: laminated of Category II, facts: {glass: annealed, laminated: yes, impact_rating: II}, expect: complies}
      - {name: small plastic of Category I, facts: {glass: plastic}, expect: {findings: {2407.1: complies}, values: {governing_category: I}}}
      - {name: large plastic of Category I, facts: {glass: plastic, width: 48 in}, expect: violates}
      - name: backed plastic still needs Category I
        facts: {glass: plastic, continuous_backing: yes, impact_rating: ansi_z97}
        expect: {findings: {2407.1: violates}, values: {governing_category: I}}
      - name: backed plastic of Category I
        facts: {glass: plastic, continuous_backing: yes}
        cases:
          - {name: of 9 ft2, facts: {width: 36 in}, expect: complies}
          - {name: larger, facts: {width: 36.01 in}, expect: {findings: {2407.1: violates}, values: {governing_category: II}}}
          - {name: larger and of Category II, facts: {width: 48 in, impact_rating: II}, expect: complies}
          - {name: around a tub, facts: {above_bath_floor: 59.99 in}, expect: violates}
          - {name: high above a tub, facts: {above_bath_floor: 60 in}, expect: complies}

  - name: Guard loads
    only: [2407.1.1]
    cases:
      - {name: a factor of four, facts: {guard_safety_factor: 4}, expect: complies}
      - {name: a smaller factor, facts: {guard_safety_factor: 3.99}, expect: violates}
      - {name: a window, facts: {element: window}, expect: not_applicable}

  - name: Support of the rail
    only: [2407.1.2]
    facts: {balusters_in_section: 3, rail_survives_a_failure: no, rail_attached: yes}
    cases:
      - {name: three balusters, expect: complies}
      - {name: two balusters, facts: {balusters_in_section: 2}, expect: violates}
      - {name: two and other support, facts: {balusters_in_section: 2, rail_survives_a_failure: yes}, expect: complies}
      - {name: no rail, facts: {rail_attached: no}, expect: violates}
      - {name: in-fill, facts: {element: guard_infill}, expect: not_applicable}

  - name: Parking garages
    only: [2407.1.3]
    facts: {in_parking_garage: yes, safe_from_vehicles: no}
    cases:
      - {name: where cars can strike, expect: violates}
      - {name: where only people go, facts: {safe_from_vehicles: yes}, expect: complies}
      - {name: another building, facts: {in_parking_garage: no}, expect: not_applicable}
      - {name: a window, facts: {element: window}, expect: not_applicable}
