# Section 2405. Model-labelled from the text and readings.rules.
facts: {element: skylight, slope_from_horizontal: 25 deg, occupancy: B, glass: tempered, thickness: 1/4 in,
        width: 3 ft, height: 5 ft, fall_height: 15 ft, near: none}
cases:
  - name: Sloped materials
    only: [2405.2]
    cases:
      - {name: tempered, expect: complies}
      - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: complies}
      - {name: wired, facts: {glass: wired}, expect: complies}
      - {name: annealed, facts: {glass: annealed}, expect: {findings: {2405.2: violates}, applied: [2405.1, 2405.2, 2405.2 item 1]}}
      - {name: patterned, facts: {glass: patterned}, expect: violates}
      - {name: sandblasted, facts: {glass: sandblasted}, expect: violates}
      - {name: annealed at just over 15 degrees, facts: {glass: annealed, slope_from_horizontal: 74.9 deg}, expect: violates}
      - {name: annealed at 15 degrees, facts: {glass: annealed, slope_from_horizontal: 75 deg}, expect: not_applicable}
      - {name: annealed in a floor, facts: {glass: annealed, element: floor, slope_from_horizontal: 0 deg}, expect: not_applicable}
      - {name: a 30 mil interlayer, facts: {glass: annealed, laminated: yes, interlayer: 30 mil}, expect: complies}
      - {name: a thinner interlayer (reading 29), facts: {laminated: yes, interlayer: 29.9 mil}, expect: violates}
      - {name: plastic that meets 2607, facts: {glass: plastic, plastic_complies: yes}, expect: complies}
      - {name: plastic that does not, facts: {glass: plastic, plastic_complies: no}, expect: violates}
      - {name: sound glass block is not listed, facts: {glass: glass_block, glass_block_complies: yes}, expect: needs_review}
      - {name: unsound glass block, facts: {glass: glass_block, glass_block_complies: no}, expect: violates}
      - name: multiple glazing
        facts: {insulating: yes}
        cases:
          - {name: both lites tempered, facts: {outer_glass: tempered}, expect: complies}
          - name: annealed on top
            facts: {outer_glass: annealed}
            expect: {findings: {2405.2: violates}, applied: [2405.1, 2405.2, 2405.2 item 2]}
          - {name: identical laminated lites, facts: {laminated: yes, interlayer: 30 mil, lites_identical: yes}, expect: complies}
          - name: the top interlayer is asked for
            facts: {laminated: yes, interlayer: 30 mil, outer_glass: annealed, outer_laminated: yes}
            expect: {missing: [outer_interlayer]}
          - {name: an unknown middle lite, facts: {outer_glass: tempered, more_than_two_lites: yes}, expect: needs_review}
          - {name: three identical lites, facts: {lites_identical: yes, more_than_two_lites: yes}, expect: complies}
      - {name: annealed over no walkway, facts: {glass: annealed, walking_surface_below: no}, expect: complies}
      - {name: annealed in a greenhouse, facts: {glass: annealed, greenhouse: yes, ridge_height: 20 ft}, expect: complies}
      - name: a thin interlayer in a dwelling (exception 5)
        facts: {glass: annealed, laminated: yes, interlayer: 15 mil, in_dwelling_unit: yes, occupancy: R-2, width: 2 ft, height: 8 ft, fall_height: 12 ft}
        cases:
          - {name: at every limit, expect: {findings: {2405.2: complies}, exceptions: [2405.3 exception 5]}}
          - {name: under 15 mil, facts: {interlayer: 14.9 mil}, expect: violates}
          - {name: over 16 ft2, facts: {height: 96 1/4 in}, expect: violates}
          - {name: over 12 ft up, facts: {fall_height: 145 in}, expect: violates}
          - {name: outside the unit, facts: {in_dwelling_unit: ""}, expect: violates}
          - {name: in a hotel, facts: {occupancy: R-1}, expect: violates}
          - {name: not laminated, facts: {laminated: no}, expect: violates}

  # The glass weighs 13 x 1/4 = 3.25 psf, so the screen must hold 6.5 psf.
  - name: The screen
    only: [2405.3]
    facts: {screened: yes, screen_capacity: 6.5 psf, screen_fastened: yes, screen_gap: 4 in, screen_noncombustible: yes,
            screen_wire: 0.0808 in, screen_mesh: 1 in, corrosive_atmosphere: no}
    cases:
      - {name: at every limit, expect: {findings: {2405.3: complies}, values: {screen_required: yes}}}
      - {name: absent, facts: {screened: no}, expect: violates}
      - {name: too weak, facts: {screen_capacity: 6.49 psf}, expect: violates}
      - {name: loose, facts: {screen_fastened: no}, expect: violates}
      - {name: too far below, facts: {screen_gap: 4 1/32 in}, expect: violates}
      - {name: combustible, facts: {screen_noncombustible: no}, expect: violates}
      - {name: wire too thin, facts: {screen_wire: 0.0805 in}, expect: violates}
      - {name: mesh too open, facts: {screen_mesh: 1.005 in}, expect: violates}
      - {name: will corrode, facts: {corrosive_atmosphere: yes, screen_noncorrosive: no}, expect: violates}
      - {name: will not corrode, facts: {corrosive_atmosphere: yes, screen_noncorrosive: yes}, expect: complies}

  - name: With no screen
    only: [2405.3]
    facts: {screened: no}
    cases:
      - {name: tempered, expect: violates}
      - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}
      - {name: upright, facts: {slope_from_horizontal: 80 deg}, expect: not_applicable}
      - {name: laminated (reading 12), facts: {laminated: yes, interlayer: 60 mil}, expect: not_applicable}
      - {name: one wired lite, facts: {glass: wired}, expect: not_applicable}
      - {name: wired under another lite, facts: {glass: wired, insulating: yes}, expect: violates}
      - {name: plastic under another lite, facts: {glass: plastic, insulating: yes}, expect: not_applicable}
      - name: between floors (exception 1)
        facts: {between_floors: yes, slope_from_horizontal: 60 deg, fall_height: 10 ft}
        cases:
          - {name: at both limits, expect: {findings: {2405.3: exempt}, exceptions: [2405.3 exception 1]}}
          - {name: flatter, facts: {slope_from_horizontal: 59.9 deg}, expect: violates}
          - {name: higher, facts: {fall_height: 121 in}, expect: violates}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}
          - {name: in a roof, facts: {between_floors: ""}, expect: violates}
      - {name: the walkway is shielded (exception 2), facts: {protected_below: yes}, expect: exempt}
      - {name: there is no walkway (exception 2), facts: {walking_surface_below: no}, expect: exempt}
      - name: a greenhouse (exception 3)
        facts: {greenhouse: yes, ridge_height: 30 ft}
        cases:
          - {name: 30 ft high, expect: {findings: {2405.3: exempt}, exceptions: [2405.3 exception 3]}}
          - {name: higher, facts: {ridge_height: 361 in}, expect: violates}
          - {name: open to the public, facts: {greenhouse: no}, expect: violates}
      - name: in a dwelling (exception 4)
        facts: {in_dwelling_unit: yes, occupancy: R-4, thickness: 3/16 in, width: 2 ft, height: 8 ft, fall_height: 12 ft}
        cases:
          - {name: at every limit, facts: {insulating: no}, expect: {findings: {2405.3: exempt}, exceptions: [2405.3 exception 4]}}
          - {name: single glazing is not presumed, expect: {missing: [insulating], exceptions: []}}
          - {name: a house is a dwelling unit, facts: {in_dwelling_unit: "", one_or_two_family: yes, insulating: no}, expect: exempt}
          - {name: another building need not be, facts: {in_dwelling_unit: "", one_or_two_family: no, insulating: no}, expect: violates}
          - {name: over 16 ft2, facts: {height: 96 1/4 in}, expect: violates}
          - {name: over 12 ft up, facts: {fall_height: 145 in}, expect: violates}
          - {name: thicker, facts: {thickness: 0.188 in}, expect: violates}
          - {name: outside the unit, facts: {in_dwelling_unit: no}, expect: violates}
          - {name: in a hotel, facts: {occupancy: R-1}, expect: violates}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}
          - {name: two tempered lites, facts: {insulating: yes, lites_identical: yes}, expect: exempt}
          - {name: a thicker top lite, facts: {insulating: yes, outer_glass: tempered, outer_thickness: 1/4 in}, expect: violates}
          - {name: a wired top lite, facts: {insulating: yes, outer_glass: wired, outer_thickness: 3/16 in}, expect: violates}
          - {name: three lites, facts: {insulating: yes, lites_identical: yes, more_than_two_lites: yes}, expect: violates}

  - name: Frames and curbs
    only: [2405.4]
    facts: {construction_type: V, noncombustible_frame: no, frame_carries_roof_loads: yes, roof_slope: 25 deg,
            curb_height: 4 in, curb_built_as_frame: yes}
    cases:
      - {name: wood on a 4 in curb in Type V, expect: complies}
      - {name: wood in Type I, facts: {construction_type: I}, expect: violates}
      - {name: wood in Type II, facts: {construction_type: II}, expect: violates}
      - {name: metal in Type II, facts: {construction_type: II, noncombustible_frame: yes}, expect: complies}
      - {name: treated wood among acid fumes, facts: {construction_type: II, acid_resistant_frame: yes}, expect: complies}
      - {name: not designed for roof loads, facts: {frame_carries_roof_loads: no}, expect: violates}
      - {name: upright glass, facts: {slope_from_horizontal: 89 deg}, expect: not_applicable}
      - {name: a lower curb, facts: {curb_height: 3 31/32 in}, expect: violates}
      - {name: a curb unlike the frame, facts: {curb_built_as_frame: no}, expect: violates}
      - {name: a sloped wall needs no curb, facts: {element: curtain_wall, curb_height: none}, expect: complies}
      - name: a steep skylight on a 2 in curb
        facts: {slope_from_horizontal: 45 deg, curb_height: 2 in}
        cases:
          - {name: at 45 degrees, expect: complies}
          - {name: just flatter, facts: {slope_from_horizontal: 44.9 deg}, expect: violates}
          - {name: in a flat roof, facts: {roof_slope: 5 deg}, expect: complies}
          - {name: a unit in a roof of 14 degrees, facts: {element: unit_skylight, roof_slope: 14 deg}, expect: complies}
          - {name: a unit in a flatter roof, facts: {element: unit_skylight, roof_slope: 13.9 deg}, expect: violates}
      - name: in the plane of the roof
        facts: {slope_from_horizontal: 45 deg, curb_height: 0 in}
        cases:
          - {name: a roof of 45 degrees, facts: {roof_slope: 45 deg}, expect: complies}
          - {name: a flatter roof, facts: {roof_slope: 44.9 deg}, expect: violates}
      - name: with no curb
        facts: {slope_from_horizontal: 14 deg, curb_height: none, roof_slope: 14 deg}
        cases:
          - {name: a house roof of 14 degrees, facts: {occupancy: R-3}, expect: {findings: {2405.4: complies}, exceptions: [2405.4 exception]}}
          - {name: a flatter house roof, facts: {occupancy: R-3, roof_slope: 13.9 deg}, expect: violates}
          - {name: an office roof, expect: violates}
          - name: by the maker's instructions (reading 30)
            facts: {element: unit_skylight, maker_waives_curb: yes, roof_slope: 13.9 deg}
            cases:
              - {name: under 14 degrees, expect: complies}
              - {name: at 14 degrees, facts: {roof_slope: 14 deg}, expect: violates}
              - {name: not a unit skylight, facts: {element: skylight}, expect: violates}

  # D = 3.25 psf. Equation 24-3 gives 46.75 psf, Equation 24-4 gives 28.25, and Equation 24-5 gives 23.25.
  - name: Unit skylights
    only: [2405.5]
    facts: {element: unit_skylight, exterior: yes, skylight_label: yes, wind_inward: 20 psf, wind_outward: 50 psf, snow_load: 10 psf}
    cases:
      - name: with one grade
        facts: {rated_separately: no, performance_grade: 46.75 psf}
        cases:
          - {name: at the grade, expect: {findings: {2405.5: complies, 2405.5.1: complies, 2405.5.2: not_applicable}}}
          - {name: past the grade, facts: {performance_grade: 46.5 psf}, expect: {findings: {2405.5.1: violates}}}
          - {name: unlabelled, facts: {skylight_label: no}, expect: violates}
          - {name: built on site, facts: {element: skylight}, expect: {findings: {2405.5: not_applicable, 2405.5.1: not_applicable}}}
          - {name: upright, facts: {slope_from_horizontal: 89 deg}, expect: not_applicable}
      - name: with two grades
        facts: {rated_separately: yes, both_grades_labelled: yes, positive_grade: 28.25 psf, negative_grade: 46.75 psf}
        cases:
          - {name: at both grades, expect: {findings: {2405.5: complies, 2405.5.1: not_applicable, 2405.5.2: complies}}}
          - {name: past the positive grade, facts: {positive_grade: 28 psf}, expect: {findings: {2405.5.2: violates}}}
          - {name: past the negative grade, facts: {negative_grade: 46.5 psf}, expect: {findings: {2405.5.2: violates}}}
          - {name: one grade on the label, facts: {both_grades_labelled: no}, expect: violates}
          - {name: built on site, facts: {element: skylight}, expect: {findings: {2405.5.2: not_applicable}}}
          - {name: wind too light to lift it, facts: {wind_outward: 2 psf}, expect: {values: {inward_load: 28.25 psf, outward_load: 0 psf}}}
          - {name: wind equal to its weight, facts: {wind_outward: 3.25 psf}, expect: {values: {wind_lifts: yes, outward_load: 0 psf}}}
