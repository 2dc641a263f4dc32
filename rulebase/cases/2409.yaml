# Section 2409. Model-labelled from the text and readings.rules.
facts: {element: floor, occupancy: B, glass: tempered, laminated: yes, thickness: 1/2 in, width: 4 ft, height: 4 ft, near: none}
cases:
  - name: Floor loads
    only: [2409.2]
    cases:
      - {name: in full, facts: {live_load_reduced: no}, expect: complies}
      - {name: reduced, facts: {live_load_reduced: yes}, expect: violates}
      - {name: a skylight, facts: {element: skylight}, expect: not_applicable}

  - name: Floor glass
    only: [2409.3]
    facts: {holds_with_ply_broken: yes}
    cases:
      - {name: laminated, expect: complies}
      - {name: one ply, facts: {laminated: no}, expect: violates}
      - {name: fails with a ply broken, facts: {holds_with_ply_broken: no}, expect: violates}
      - {name: an unknown middle lite, facts: {insulating: yes, outer_laminated: yes, more_than_two_lites: yes}, expect: needs_review}
      - {name: a window, facts: {element: window}, expect: not_applicable}

  # D = 13 x 1/2 = 6.5 psf. The pane is 96 thicknesses across, so c2 = 1.8, and F_ga = 0.67 x 1.8 x 100 = 120.6 psf.
  - name: Floor design
    only: [2409.4]
    facts: {firmly_supported: yes, chart_load: 100 psf, uniform_load: 40 psf, concentrated_load: 0 lbf, actual_load: 0 psf, dynamic_use: no}
    cases:
      - {name: Equation 24-11 governs, expect: {values: {design_load: 86.5 psf, allowable_load: 120.6 psf}}}
      - {name: Equation 24-12 governs, facts: {concentrated_load: 200 lbf}, expect: {values: {design_load: 106.5 psf}}}
      - {name: Equation 24-13 governs, facts: {actual_load: 90 psf}, expect: {values: {design_load: 96.5 psf}}}
      - {name: dancing doubles it, facts: {actual_load: 90 psf, dynamic_use: yes}, expect: {values: {design_load: 186.5 psf}}}
      - {name: at capacity, facts: {actual_load: 114.1 psf}, expect: complies}
      - {name: past capacity, facts: {actual_load: 114.2 psf}, expect: violates}
      - {name: a loose edge, facts: {firmly_supported: no}, expect: needs_review}
      - {name: three plies, facts: {more_than_two_plies: yes}, expect: needs_review}
      - {name: off the charts, facts: {chart_load: none}, expect: needs_review}
      - {name: a window, facts: {element: window}, expect: not_applicable}
      # A pane 1 ft square is credited with the 1/2 in chart's highest line, 7 kPa, so F_ga is 176.3 psf.
      - name: computed chart load (reading 28)
        facts: {chart_load: "", width: 1 ft, height: 1 ft}
        cases:
          - {name: well under it, expect: complies}
          - {name: within 5% of it, facts: {actual_load: 165 psf}, expect: needs_review}
          - {name: far past it, facts: {actual_load: 250 psf}, expect: needs_review}
