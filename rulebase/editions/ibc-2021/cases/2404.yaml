# Section 2404. Model-labelled from the text, its equations and the readings.
facts: {element: window, exterior: yes, glass: annealed, thickness: 1/4 in, width: 3 ft, height: 4 ft, near: none}
cases:
  # Equation 24-1: 0.6 x 50 = 30 psf.
  - name: Vertical glass
    only: [2404.1]
    facts: {ultimate_wind_load: 50 psf, load_resistance: 30 psf}
    cases:
      - {name: at its resistance, expect: {findings: {2404.1: complies}, values: {design_load: 30 psf, allowable_load: 30 psf, wind_load: 30 psf}}}
      - {name: past it, facts: {load_resistance: 29.9 psf}, expect: violates}
      - {name: a service-level wind is not reduced again, facts: {ultimate_wind_load: "", wind_load: 30.1 psf}, expect: violates}
      - {name: a service-level wind at the resistance, facts: {ultimate_wind_load: "", wind_load: 30 psf}, expect: complies}
      - {name: of two that differ by rounding the larger counts, facts: {wind_load: 30.1 psf}, expect: violates}
      - {name: whichever it is, facts: {wind_load: 29.9 psf, load_resistance: 29.9 psf}, expect: violates}
      - name: the larger of the inward and outward winds
        facts: {ultimate_wind_load: "", ultimate_wind_inward: 40 psf, ultimate_wind_outward: -55 psf}
        expect: {findings: {2404.1: violates}, values: {design_load: 33 psf}}
      - {name: a larger inward wind is not ignored, facts: {wind_inward: 30.1 psf}, expect: violates}
      - {name: nor an ultimate one, facts: {ultimate_wind_inward: 50.1 psf}, expect: violates}
      - {name: nor a larger outward wind, facts: {wind_outward: 30.1 psf}, expect: violates}
      - {name: nor an ultimate outward one, facts: {ultimate_wind_outward: 50.1 psf}, expect: violates}
      - {name: no wind at all, facts: {ultimate_wind_load: "", wind_load: 0 psf}, expect: {values: {design_load: 0 psf}}}
      - {name: 15 degrees from upright, facts: {slope_from_horizontal: 75 deg}, expect: complies}
      - {name: any flatter, facts: {slope_from_horizontal: 74.9 deg}, expect: not_applicable}
      - {name: indoors, facts: {exterior: no, ultimate_wind_load: ""}, expect: not_applicable}
      - {name: the wind is asked for, facts: {ultimate_wind_load: ""}, expect: {missing: [wind_load]}}
      - name: with no resistance
        facts: {load_resistance: ""}
        cases:
          - {name: it is asked for annealed glass, expect: {missing: [load_resistance]}}
          - {name: for heat-strengthened, facts: {glass: heat_strengthened}, expect: {missing: [load_resistance]}}
          - {name: for tempered, facts: {glass: tempered}, expect: {missing: [load_resistance]}}
          - {name: for a unit with a patterned lite, facts: {glass: patterned, insulating: yes}, expect: {missing: [load_resistance]}}
          - {name: but not for one patterned lite, facts: {glass: patterned}, expect: not_applicable}
          - {name: nor for a unit of plastic, facts: {glass: plastic, insulating: yes}, expect: not_applicable}
          - {name: nor for a unit of glass block, facts: {glass: glass_block, insulating: yes}, expect: not_applicable}
      - {name: a resistance given for wired glass is used, facts: {glass: wired, load_resistance: 20 psf}, expect: violates}

  # At 20 degrees, D = 13 x 1/4 = 3.25 psf.
  - name: Sloped glass
    only: [2404.2]
    facts: {element: skylight, slope_from_horizontal: 20 deg, glass: tempered, ultimate_wind_inward: 50 psf,
            ultimate_wind_outward: 50 psf, snow_load: 0 psf, load_resistance: 100 psf, long_load_resistance: 30 psf}
    cases:
      - name: uplift, 0.6 x 100 - 3.25
        facts: {ultimate_wind_outward: 100 psf}
        cases:
          - name: at the resistance
            facts: {load_resistance: 56.75 psf}
            expect: {findings: {2404.2: complies}, values: {design_load: 56.75 psf, allowable_load: 56.75 psf}}
          - {name: past it, facts: {load_resistance: 56.7 psf}, expect: violates}
      - name: inward wind, 0.6 x 50 + 3.25 + 0.5 x 10
        facts: {snow_load: 10 psf}
        cases:
          - {name: at the resistance, facts: {load_resistance: 38.25 psf}, expect: {findings: {2404.2: complies}, values: {design_load: 38.25 psf}}}
          - {name: past it, facts: {load_resistance: 38.2 psf}, expect: violates}
          - {name: the lesser snow case of 28.25 still counts (reading 56), facts: {long_load_resistance: 28.2 psf}, expect: violates}
      - name: snow, 0.3 x 50 + 3.25 + 40
        facts: {snow_load: 40 psf}
        cases:
          - name: at the long resistance
            facts: {long_load_resistance: 58.25 psf}
            expect: {findings: {2404.2: complies}, values: {design_load: 58.25 psf, allowable_load: 58.25 psf}}
          - {name: past it, facts: {long_load_resistance: 58.2 psf}, expect: violates}
      - name: a tie shows the long resistance
        facts: {snow_load: 30 psf}
        expect: {findings: {2404.2: violates}, values: {design_load: 48.25 psf, allowable_load: 30 psf}}
      - {name: the lightest snow, facts: {snow_load: 0.005 psf}, expect: complies}
      - name: service-level winds
        facts: {ultimate_wind_inward: "", ultimate_wind_outward: "", wind_inward: 30 psf, wind_outward: 60 psf}
        expect: {values: {wind_case: 33.25 psf, snow_case: 18.25 psf, uplift_case: 56.75 psf}}
      - name: of two that differ by rounding
        cases:
          - {name: the service-level ones are larger, facts: {wind_inward: 30.3 psf, wind_outward: 30.3 psf}, expect: {values: {wind_case: 33.55 psf, uplift_case: 27.05 psf}}}
          - {name: the ultimate ones are, facts: {wind_inward: 29.7 psf, wind_outward: 29.7 psf}, expect: {values: {wind_case: 33.25 psf, uplift_case: 26.75 psf}}}
      - name: dead load
        cases:
          - {name: whole at 30 degrees, facts: {slope_from_horizontal: 30 deg}, expect: {values: {dead_load: 3.25 psf}}}
          - {name: by the cosine just past it, facts: {slope_from_horizontal: 30.1 deg}, expect: {values: {dead_load: 2.811742 psf}}}
          - {name: halved at 60 degrees, facts: {slope_from_horizontal: 60 deg}, expect: {values: {dead_load: 1.625 psf}}}
          - {name: of two lites, facts: {insulating: yes, outer_glass: tempered, outer_thickness: 1/8 in}, expect: {values: {dead_load: 4.875 psf}}}
          - name: of plastic is its weight at any slope
            facts: {glass: plastic, glazing_weight: 2 psf, slope_from_horizontal: 60 deg}
            expect: {values: {dead_load: 2 psf}}
          - name: of glass under a plastic dome
            facts: {insulating: yes, outer_glass: plastic, glazing_weight: 5 psf}
            expect: {values: {dead_load: 5 psf}}
      - {name: just over 15 degrees from upright, facts: {slope_from_horizontal: 74.9 deg}, expect: complies}
      - {name: at 15 degrees, facts: {slope_from_horizontal: 75 deg}, expect: not_applicable}
      - {name: indoors, facts: {exterior: no, ultimate_wind_inward: "", ultimate_wind_outward: "", snow_load: ""}, expect: not_applicable}
      - {name: a floor, facts: {element: floor, slope_from_horizontal: 0 deg}, expect: not_applicable}
      - {name: a unit skylight, facts: {element: unit_skylight}, expect: {findings: {2404.2: exempt}, exceptions: [2404.2 exception]}}
      - {name: both resistances are asked for, facts: {load_resistance: "", long_load_resistance: ""}, expect: {missing: [load_resistance, long_load_resistance]}}
      - {name: one wired lite has its own equations, facts: {glass: wired, load_resistance: "", long_load_resistance: ""}, expect: not_applicable}
      - {name: unless a resistance is given, facts: {glass: wired, load_resistance: "", long_load_resistance: 10 psf}, expect: violates}

  - name: Vertical wired, patterned and sandblasted glass
    only: [2404.3]
    facts: {ultimate_wind_load: 50 psf}
    cases:
      - {name: plain glass, expect: {findings: {2404.3.1: not_applicable, 2404.3.3: not_applicable, 2404.3.5: not_applicable}}}
      - name: wired, 30 against half the load
        facts: {glass: wired}
        cases:
          - {name: under, facts: {nonfactored_load: 60.1 psf}, expect: {findings: {2404.3.1: complies, 2404.3.2: not_applicable}}}
          - {name: equal, facts: {nonfactored_load: 60 psf}, expect: {findings: {2404.3.1: violates}}}
          - {name: a resistance stands in, facts: {load_resistance: 60 psf}, expect: {findings: {2404.3.1: violates}}}
          - {name: but not a unit's, facts: {load_resistance: 90 psf, insulating: yes, outer_glass: annealed}, expect: {missing: [nonfactored_load]}}
          - {name: nor a laminate's, facts: {load_resistance: 90 psf, laminated: yes}, expect: {missing: [nonfactored_load]}}
          - {name: the load is asked for, expect: {missing: [nonfactored_load]}}
      - name: patterned, the whole 50
        facts: {glass: patterned}
        cases:
          - {name: under, facts: {nonfactored_load: 50.1 psf}, expect: {findings: {2404.3.3: complies, 2404.3.4: not_applicable}}}
          - {name: equal, facts: {nonfactored_load: 50 psf}, expect: {findings: {2404.3.3: violates}}}
          - {name: a resistance stands in, facts: {load_resistance: 40 psf}, expect: {findings: {2404.3.3: violates}}}
      - name: sandblasted, 30 against half the load
        facts: {glass: sandblasted}
        cases:
          - {name: under, facts: {nonfactored_load: 60.1 psf}, expect: {findings: {2404.3.5: complies}}}
          - {name: equal, facts: {nonfactored_load: 60 psf}, expect: {findings: {2404.3.5: violates}}}
          - {name: a resistance stands in, facts: {load_resistance: 60 psf}, expect: {findings: {2404.3.5: violates}}}
          - {name: sloped, facts: {slope_from_horizontal: 60 deg}, expect: {findings: {2404.3.5: not_applicable}}}
      - name: as the outboard lite
        facts: {insulating: yes, nonfactored_load: 40 psf}
        cases:
          - {name: wired, facts: {outer_glass: wired}, expect: {findings: {2404.3.1: violates}}}
          - {name: patterned, facts: {outer_glass: patterned}, expect: {findings: {2404.3.3: violates}}}
          - {name: sandblasted, facts: {outer_glass: sandblasted}, expect: {findings: {2404.3.5: violates}}}

  # With uplift: 0.6 x 100 - 3.25 = 56.75, and a snow case of 3.25. With snow: 3.25 + 26.75 = 30, and a wind case of 16.625.
  - name: Sloped wired and patterned glass
    only: [2404.3]
    facts: {element: skylight, slope_from_horizontal: 20 deg, ultimate_wind_inward: 0 psf, ultimate_wind_outward: 100 psf, snow_load: 0 psf}
    cases:
      - {name: tempered, facts: {glass: tempered}, expect: {findings: {2404.3.2: not_applicable, 2404.3.4: not_applicable}}}
      - name: wired
        facts: {glass: wired}
        cases:
          - {name: wind under half, facts: {nonfactored_load: 113.6 psf}, expect: {findings: {2404.3.2: complies, 2404.3.1: not_applicable}}}
          - {name: wind at half, facts: {nonfactored_load: 113.5 psf}, expect: {findings: {2404.3.2: violates}}}
          - {name: wind under half in the lightest snow, facts: {nonfactored_load: 113.6 psf, snow_load: 0.005 psf}, expect: {findings: {2404.3.2: complies}}}
          - {name: wind at half in snow, facts: {nonfactored_load: 113.5 psf, snow_load: 1 psf}, expect: {findings: {2404.3.2: violates}}}
          - {name: snow under 0.3, facts: {ultimate_wind_outward: 0 psf, snow_load: 26.75 psf, nonfactored_load: 100.1 psf}, expect: {findings: {2404.3.2: complies}}}
          - {name: snow at 0.3, facts: {ultimate_wind_outward: 0 psf, snow_load: 26.75 psf, nonfactored_load: 100 psf}, expect: {findings: {2404.3.2: violates}}}
      - name: patterned
        facts: {glass: patterned}
        cases:
          - {name: wind under the load, facts: {nonfactored_load: 56.8 psf}, expect: {findings: {2404.3.4: complies, 2404.3.3: not_applicable}}}
          - {name: wind at the load, facts: {nonfactored_load: 56.75 psf}, expect: {findings: {2404.3.4: violates}}}
          - {name: wind under the load in the lightest snow, facts: {nonfactored_load: 56.8 psf, snow_load: 0.005 psf}, expect: {findings: {2404.3.4: complies}}}
          - {name: wind at the load in snow, facts: {nonfactored_load: 56.75 psf, snow_load: 1 psf}, expect: {findings: {2404.3.4: violates}}}
          - {name: snow under 0.6, facts: {ultimate_wind_outward: 0 psf, snow_load: 26.75 psf, nonfactored_load: 50.1 psf}, expect: {findings: {2404.3.4: complies}}}
          - {name: snow at 0.6, facts: {ultimate_wind_outward: 0 psf, snow_load: 26.75 psf, nonfactored_load: 50 psf}, expect: {findings: {2404.3.4: violates}}}
      - name: as the outboard lite
        facts: {glass: tempered, insulating: yes, outer_thickness: 1/4 in, nonfactored_load: 40 psf}
        cases:
          - {name: wired, facts: {outer_glass: wired}, expect: {findings: {2404.3.2: violates}}}
          - {name: patterned, facts: {outer_glass: patterned}, expect: {findings: {2404.3.4: violates}}}

  - name: Other designs
    only: [2404.4]
    cases:
      - {name: annealed glass has an equation, expect: not_applicable}
      - {name: so has moderate sandblasting, facts: {glass: sandblasted}, expect: not_applicable}
      - {name: heavy sandblasting, facts: {glass: sandblasted, heavily_sandblasted: yes}, expect: needs_review}
      - {name: sloped sandblasted glass, facts: {glass: sandblasted, slope_from_horizontal: 60 deg}, expect: needs_review}
      - {name: sloped tempered glass, facts: {glass: tempered, slope_from_horizontal: 60 deg}, expect: not_applicable}
      - {name: plastic, facts: {glass: plastic}, expect: needs_review}
      - {name: a plastic outboard lite, facts: {insulating: yes, outer_glass: plastic}, expect: needs_review}
      - {name: glass block, facts: {glass: glass_block}, expect: needs_review}
      - {name: plastic indoors, facts: {glass: plastic, exterior: no}, expect: not_applicable}
      - {name: a plastic unit skylight has its grade, facts: {glass: plastic, element: unit_skylight, slope_from_horizontal: 20 deg}, expect: not_applicable}
