# Section 2404. Model-labelled from the text and readings.rules. The tables are in 2404-tables.yaml.
facts: {occupancy: B, exterior: yes, firmly_supported: yes, thickness: 1/4 in, width: 42 in, height: 54 in, near: none, chart_load: 50 psf}
cases:
  # Tempered glass may carry 4.0 x 50 = 200 psf.
  - name: Vertical glass
    only: [2404.1]
    facts: {element: window, glass: tempered, wind_load: 200 psf}
    cases:
      - {name: at capacity, expect: {findings: {2404.1: complies}, values: {design_load: 200 psf, allowable_load: 200 psf}, notes: []}}
      - {name: past capacity, facts: {wind_load: 200.5 psf}, expect: violates}
      - {name: the larger wind governs, facts: {wind_load: "", wind_inward: 35 psf, wind_outward: -55 psf}, expect: {values: {design_load: 55 psf}}}
      - {name: no wind is given, facts: {wind_load: ""}, expect: {missing: [wind_load]}}
      - {name: a larger inward wind is past capacity, facts: {wind_inward: 210 psf}, expect: {findings: {2404.1: needs_review}, notes: [2404.1]}}
      - {name: so is a larger outward wind, facts: {wind_outward: 210 psf}, expect: {findings: {2404.1: needs_review}, notes: [2404.1]}}
      - {name: a larger wind within capacity is only noted, facts: {wind_load: 100 psf, wind_outward: 150 psf}, expect: {findings: {2404.1: complies}, notes: [2404.1]}}
      - {name: both loads are past capacity, facts: {wind_load: 205 psf, wind_outward: 210 psf}, expect: violates}
      - {name: equal winds raise no doubt, facts: {wind_inward: 200 psf, wind_outward: 200 psf}, expect: {findings: {2404.1: complies}, notes: []}}
      - {name: indoors, facts: {exterior: no}, expect: not_applicable}
      - {name: leaning 15 degrees, facts: {slope_from_horizontal: 75 deg}, expect: complies}
      - {name: leaning further, facts: {slope_from_horizontal: 74.9 deg}, expect: not_applicable}
      - {name: a floor, facts: {element: floor, slope_from_horizontal: 0 deg}, expect: not_applicable}
      - {name: a skylight is not presumed upright, facts: {element: skylight, wind_load: 300 psf}, expect: needs_info}
      - {name: a floor is not presumed upright, facts: {element: floor}, expect: {values: {slope_from_horizontal: unknown}}}
      - {name: a loose edge, facts: {firmly_supported: no}, expect: needs_review}
      - {name: plastic has no factor, facts: {glass: plastic}, expect: needs_review}
      - {name: off the charts, facts: {chart_load: none}, expect: needs_review}

  # A pane 1 ft square lies above the 1/4 in chart's highest line, 4 kPa in charts/ranges.csv, and is
  # credited with that line. At 95% of it, 3.8 kPa, the review begins.
  - name: Computed chart load (reading 28)
    only: [2404.1]
    facts: {element: window, glass: annealed, chart_load: "", width: 1 ft, height: 1 ft, wind_load: 5 psf}
    cases:
      - {name: held to the highest line, expect: {values: {chart_load: 4 kPa}}}
      - {name: so is a very small pane, facts: {width: 4 in, height: 4 in}, expect: {values: {chart_load: 4 kPa}}}
      - {name: just under 95%, facts: {wind_load: 3.79 kPa}, expect: complies}
      - {name: at 95%, facts: {wind_load: 3.8 kPa}, expect: needs_review}
      - {name: far past the highest line, facts: {wind_load: 6 kPa}, expect: needs_review}
      - {name: a given load is taken as exact, facts: {chart_load: 4 kPa, wind_load: 6 kPa}, expect: violates}
      # charts/chart_load.csv lists 61.57 psf for a pane 40 in square, and 105% of that is 64.6485 psf.
      - {name: at 105%, facts: {width: 40 in, height: 40 in, wind_load: 64.6485 psf}, expect: needs_review}
      - {name: just over 105%, facts: {width: 40 in, height: 40 in, wind_load: 64.7 psf}, expect: violates}
      - {name: weaker than the lowest line, facts: {thickness: 1/8 in, width: 110 in, height: 140 in}, expect: needs_review}
      - {name: at the end of the long axis, facts: {thickness: 1/2 in, width: 50 in, height: 200 in}, expect: complies}
      - {name: past the long axis, facts: {thickness: 1/2 in, width: 50 in, height: 201 in}, expect: needs_review}
      - {name: a thickness with no chart, facts: {thickness: 0.3 in}, expect: needs_review}
      - {name: the 2.7 mm chart is for laminated glass, facts: {thickness: 2.7 mm, laminated: yes}, expect: complies}
      - {name: and not for a single ply, facts: {thickness: 2.7 mm}, expect: needs_review}

  # D = 13 x 1/4 = 3.25 psf. Tempered glass may carry 4.0 x 50 = 200 psf of wind, or 3.6 x 50 = 180 psf of snow.
  - name: Sloped glass
    only: [2404.2]
    facts: {element: skylight, slope_from_horizontal: 10 deg, glass: tempered, wind_inward: 20 psf, wind_outward: 0 psf, snow_load: 0 psf}
    cases:
      - {name: Equation 24-3 governs, facts: {wind_outward: 90 psf}, expect: {values: {design_load: 86.75 psf, allowable_load: 200 psf}}}
      - {name: Equation 24-4 governs, facts: {snow_load: 10 psf}, expect: {values: {design_load: 28.25 psf, allowable_load: 200 psf}}}
      - {name: Equation 24-5 governs, facts: {snow_load: 60 psf}, expect: {values: {design_load: 73.25 psf, allowable_load: 180 psf}}}
      - {name: a tie takes the snow factor, facts: {snow_load: 20 psf}, expect: {values: {design_load: 33.25 psf, allowable_load: 180 psf}}}
      - {name: at capacity, facts: {wind_inward: 196.75 psf}, expect: complies}
      - {name: past capacity, facts: {wind_inward: 197 psf}, expect: violates}
      - {name: past the snow capacity, facts: {snow_load: 167 psf}, expect: violates}
      - {name: leaning just over 15 degrees, facts: {slope_from_horizontal: 74.9 deg}, expect: complies}
      - {name: leaning 15 degrees, facts: {slope_from_horizontal: 75 deg}, expect: not_applicable}
      - {name: indoors, facts: {exterior: no}, expect: not_applicable}
      - {name: a floor, facts: {element: floor, slope_from_horizontal: 0 deg}, expect: not_applicable}
      - {name: a unit skylight, facts: {element: unit_skylight}, expect: {findings: {2404.2: exempt}, exceptions: [2404.2 exception]}}
      - {name: a loose edge, facts: {firmly_supported: no}, expect: needs_review}
      - {name: off the charts, facts: {chart_load: none}, expect: needs_review}
      - {name: plastic has no factor, facts: {glass: plastic, glazing_weight: 1 psf}, expect: needs_review}

      - name: dead load
        cases:
          - {name: in full at 30 degrees, facts: {slope_from_horizontal: 30 deg}, expect: {values: {dead_load: 3.25 psf}}}
          - {name: times 0.8642748 at 30.2 degrees, facts: {slope_from_horizontal: 30.2 deg}, expect: {values: {dead_load: 2.808893 psf}}}
          - {name: halved at 60 degrees, facts: {slope_from_horizontal: 60 deg}, expect: {values: {dead_load: 1.625 psf}}}
          - {name: of both lites, facts: {insulating: yes, outer_glass: tempered, outer_thickness: 1/2 in}, expect: {values: {dead_load: 9.75 psf}}}
          - {name: of plastic, facts: {glass: plastic, glazing_weight: 1 psf, slope_from_horizontal: 60 deg}, expect: {values: {dead_load: 1 psf}}}
          - {name: under a plastic dome, facts: {insulating: yes, outer_glass: plastic, glazing_weight: 4 psf}, expect: {values: {dead_load: 4 psf}}}
          - name: of three lites
            facts: {insulating: yes, lites_identical: yes, more_than_two_lites: yes, glazing_weight: 9.75 psf}
            expect: {values: {dead_load: 9.75 psf}}

      # Annealed glass may carry 50 psf of wind, but only 0.6 x 50 = 30 psf by Equation 24-5.
      - name: wind governs but snow lasts (reading 7)
        facts: {glass: annealed}
        cases:
          - {name: snow case at its capacity, facts: {wind_inward: 23.5 psf, snow_load: 15 psf}, expect: complies}
          - {name: snow case past it, facts: {wind_inward: 24 psf, snow_load: 15 psf}, expect: needs_review}
          - {name: and wind case at capacity, facts: {wind_inward: 36.75 psf, snow_load: 20 psf}, expect: needs_review}
          - {name: and wind case past it, facts: {wind_inward: 37 psf, snow_load: 20 psf}, expect: violates}
          - {name: sandblasted with no snow, facts: {glass: sandblasted}, expect: complies}
          - {name: sandblasted with any snow, facts: {glass: sandblasted, snow_load: 0.005 psf}, expect: needs_review}
          - {name: sandblasted where snow governs, facts: {glass: sandblasted, snow_load: 30 psf}, expect: needs_review}

      # 4 kPa is 83.54 psf, and 95% of that is 79.36 psf. For snow, 95% of 0.6 x 83.54 is 47.62 psf.
      - name: computed chart load (reading 28)
        facts: {glass: annealed, chart_load: "", width: 1 ft, height: 1 ft}
        cases:
          - {name: 79.25 psf of wind, facts: {wind_inward: 76 psf}, expect: complies}
          - {name: 80.25 psf of wind, facts: {wind_inward: 77 psf}, expect: needs_review}
          - {name: far past the highest line, facts: {wind_inward: 120 psf}, expect: needs_review}
          - {name: 47.5 psf in the snow case, facts: {wind_inward: 50 psf, snow_load: 19.25 psf}, expect: complies}
          - {name: 47.75 psf in the snow case, facts: {wind_inward: 50 psf, snow_load: 19.5 psf}, expect: needs_review}
          # A pane 40 in square has 61.57 psf, and 95% of 0.6 of that is 35.0949 psf.
          - {name: just 95% in the snow case, facts: {width: 40 in, height: 40 in, wind_inward: 40 psf, snow_load: 11.8449 psf}, expect: needs_review}
