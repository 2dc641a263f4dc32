# ASCE 7-10, Sections 13.5.8 and 13.5.9. Model-labelled from the text and readings.rules.
facts: {occupancy: B, glass: annealed, thickness: 1/4 in, width: 3 ft, height: 6 ft, near: none}
cases:
  - name: Partition bracing (reading 32)
    only: [13.5.8.1]
    facts: {element: partition, partition_height: 9 ft, partition_weight: 90 plf, partition_seismic_load: 5 psf, partition_braced: no}
    cases:
      - {name: at every limit of the exception, expect: {findings: {13.5.8.1: exempt}, exceptions: [13.5.8.1 exception]}}
      - {name: taller, facts: {partition_height: 109 in}, expect: needs_review}
      - {name: heavier, facts: {partition_weight: 90.5 plf}, expect: needs_review}
      - {name: under more load, facts: {partition_seismic_load: 5.01 psf}, expect: needs_review}
      - {name: a window, facts: {element: window}, expect: not_applicable}
      - name: tall and braced
        facts: {partition_height: 12 ft, partition_braced: yes, bracing_independent: yes, bracing_suits_ceiling: yes}
        cases:
          - {name: soundly, expect: complies}
          - {name: through the ceiling's bracing, facts: {bracing_independent: no}, expect: violates}
          - {name: too sparsely, facts: {bracing_suits_ceiling: no}, expect: violates}

  # Equation 13.5-1 asks for 1.25 x 1.25 x 1.6 = 2.5 in.
  - name: Drift
    only: [13.5.9.1]
    facts: {element: curtain_wall, risk_category: III, importance_factor: 1.25, seismic_drift: 1.6 in, fallout_drift: 2.49 in, fall_height: 30 ft}
    cases:
      - {name: just short, expect: {findings: {13.5.9.1: violates}, values: {side_clearance: 0 in, top_bottom_clearance: 0 in}}}
      - {name: just enough, facts: {fallout_drift: 2.5 in}, expect: complies}
      - {name: a storefront, facts: {element: storefront}, expect: violates}
      - {name: a partition, facts: {element: partition}, expect: violates}
      - {name: a window, facts: {element: window}, expect: not_applicable}
      - {name: a slight drift still needs 1/2 in, facts: {seismic_drift: 0.1 in, fallout_drift: 0.499 in}, expect: violates}
      - {name: and no more, facts: {seismic_drift: 0.1 in, fallout_drift: 1/2 in}, expect: complies}
      # Equation 13.5-2 asks for 1.25 x 1.6 = 2 in, and 2 x 1/2 x (1 + (6 x 1/4) / (3 x 1/2)) = 2 in.
      - name: clear of the frame (exception 1)
        facts: {side_clearance: 1/2 in, top_bottom_clearance: 1/4 in}
        cases:
          - {name: just enough, expect: {findings: {13.5.9.1: exempt}, values: {clear_drift: 2 in}, exceptions: [13.5.9.1 exception 1]}}
          - {name: just short, facts: {side_clearance: 0.498 in}, expect: violates}
          - {name: at the sides alone, facts: {side_clearance: 1 in, top_bottom_clearance: 0 in, height: ""}, expect: exempt}
          - {name: twice the side gap, facts: {top_bottom_clearance: 0 in}, expect: {values: {clear_drift: 1 in}}}
          - {name: a hair at top and bottom counts, facts: {top_bottom_clearance: 0.005 in}, expect: {values: {clear_drift: 1.02 in}}}
      - name: low tempered glass (exception 2)
        facts: {glass: tempered, fall_height: 10 ft}
        cases:
          - name: 10 ft up in Risk Category III
            facts: {laminated: no, insulating: no}
            expect: {findings: {13.5.9.1: exempt}, exceptions: [13.5.9.1 exception 2]}
          - {name: single glazing is not presumed, expect: {missing: [laminated, insulating], exceptions: []}}
          - {name: but is not asked where no violation is excused, facts: {fallout_drift: 3 in}, expect: exempt}
          - {name: higher, facts: {fall_height: 121 in}, expect: violates}
          - {name: in Risk Category IV, facts: {risk_category: IV}, expect: violates}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}
          - {name: laminated, facts: {laminated: yes}, expect: violates}
          - {name: insulating, facts: {insulating: yes}, expect: violates}
      - name: anchored laminated glass (exception 3)
        facts: {laminated: yes, interlayer: 0.030 in, captured_in_pocket: yes, sealant_bead: 1/2 in, insulating: no}
        cases:
          - {name: a single lite is not presumed, facts: {insulating: ""}, expect: {missing: [insulating]}}
          - {name: at both limits, expect: {findings: {13.5.9.1: exempt}, exceptions: [13.5.9.1 exception 3]}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: exempt}
          - {name: tempered, facts: {glass: tempered}, expect: violates}
          - {name: not laminated, facts: {laminated: no}, expect: violates}
          - {name: insulating, facts: {insulating: yes}, expect: violates}
          - {name: a thinner interlayer, facts: {interlayer: 0.0299 in}, expect: violates}
          - {name: no pocket, facts: {captured_in_pocket: ""}, expect: violates}
          - {name: a narrower bead, facts: {sealant_bead: 0.499 in}, expect: violates}
          - {name: no bead, facts: {sealant_bead: ""}, expect: violates}
          - {name: other anchorage (reading 33), facts: {sealant_bead: none, other_anchorage: yes}, expect: exempt}
