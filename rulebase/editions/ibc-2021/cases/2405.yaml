# Section 2405. Model-labelled from the text and the readings.
facts: {element: skylight, slope_from_horizontal: 25 deg, occupancy: B, glass: tempered, thickness: 1/4 in,
        width: 3 ft, height: 5 ft, fall_height: 15 ft, near: none, insulating: no, laminated: no}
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
      - {name: annealed just over 15 degrees from upright, facts: {glass: annealed, slope_from_horizontal: 74.9 deg}, expect: violates}
      - {name: annealed at 15 degrees, facts: {glass: annealed, slope_from_horizontal: 75 deg}, expect: not_applicable}
      - {name: a floor, facts: {glass: annealed, element: floor, slope_from_horizontal: 0 deg}, expect: not_applicable}
      - {name: a 30 mil interlayer, facts: {glass: annealed, laminated: yes, interlayer: 30 mil}, expect: complies}
      - {name: a thinner interlayer, facts: {laminated: yes, interlayer: 29.9 mil}, expect: violates}
      - {name: approved plastic, facts: {glass: plastic, plastic_complies: yes}, expect: complies}
      - {name: other plastic, facts: {glass: plastic, plastic_complies: no}, expect: violates}
      - {name: sound glass block, facts: {glass: glass_block, glass_block_complies: yes}, expect: needs_review}
      - {name: unsound glass block, facts: {glass: glass_block, glass_block_complies: no}, expect: violates}
      - name: two lites
        facts: {insulating: yes}
        cases:
          - {name: both tempered, facts: {outer_glass: tempered}, expect: complies}
          - {name: annealed on top, facts: {outer_glass: annealed}, expect: {findings: {2405.2: violates}, applied: [2405.1, 2405.2, 2405.2 item 2]}}
          - {name: annealed on top with nobody below, facts: {outer_glass: annealed, walking_surface_below: no}, expect: complies}
          - {name: identical laminated lites, facts: {glass: annealed, laminated: yes, interlayer: 30 mil, lites_identical: yes}, expect: complies}
      - {name: annealed over no walkway, facts: {glass: annealed, walking_surface_below: no}, expect: complies}
      - {name: annealed in a greenhouse, facts: {glass: annealed, greenhouse: yes, ridge_height: 20 ft}, expect: complies}
      - name: a thin interlayer in a dwelling
        facts: {glass: annealed, laminated: yes, interlayer: 15 mil, in_dwelling_unit: yes, occupancy: R-2, width: 2 ft, height: 8 ft, fall_height: 12 ft}
        cases:
          - {name: at every limit, expect: complies}
          - {name: under 15 mil, facts: {interlayer: 14.9 mil}, expect: violates}
          - {name: over 16 ft2, facts: {height: 96 1/4 in}, expect: violates}
          - {name: over 12 ft up, facts: {fall_height: 145 in}, expect: violates}
          - {name: outside the unit, facts: {in_dwelling_unit: no}, expect: violates}
          - {name: in a hotel, facts: {occupancy: R-1}, expect: violates}
          - {name: not laminated, facts: {laminated: no, interlayer: ""}, expect: violates}

  - name: What needs a screen
    only: [2405.3]
    facts: {screened: no}
    cases:
      - {name: tempered, expect: {findings: {2405.3: violates}, values: {screen_required: yes}}}
      - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {findings: {2405.3: violates}}}
      - {name: one wired lite, facts: {glass: wired}, expect: {findings: {2405.3: violates}}}
      - {name: annealed, facts: {glass: annealed}, expect: {findings: {2405.3: violates}}}
      - {name: laminated, facts: {laminated: yes, interlayer: 30 mil}, expect: {findings: {2405.3: not_applicable}, values: {screen_required: no}}}
      - {name: plastic, facts: {glass: plastic}, expect: {findings: {2405.3: not_applicable}}}
      - {name: steep glass, facts: {slope_from_horizontal: 75 deg}, expect: {findings: {2405.3: not_applicable}}}
      - name: the lowest of two lites
        facts: {insulating: yes, outer_glass: tempered, outer_thickness: 1/4 in}
        cases:
          - {name: tempered, expect: {findings: {2405.3: violates}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {findings: {2405.3: violates}}}
          - {name: wired, facts: {glass: wired}, expect: {findings: {2405.3: violates}}}
          - {name: laminated, facts: {laminated: yes, interlayer: 30 mil}, expect: {findings: {2405.3: not_applicable}}}
          - {name: plastic, facts: {glass: plastic}, expect: {findings: {2405.3: not_applicable}}}
          - {name: steep glass, facts: {slope_from_horizontal: 75 deg}, expect: {findings: {2405.3: not_applicable}}}

  # The glass weighs 13 x 1/4 = 3.25 psf, so the screen must hold 6.5 psf.
  - name: The screen
    only: [2405.3]
    facts: {screened: yes, screen_capacity: 6.5 psf, screen_fastened: yes, screen_gap: 4 in, screen_noncombustible: yes,
            screen_wire: 0.0808 in, screen_mesh: 1 in, screen_covers_glass: yes, corrosive_atmosphere: no}
    cases:
      - {name: at every limit, expect: {findings: {2405.3: complies}}}
      - {name: too weak, facts: {screen_capacity: 6.49 psf}, expect: {findings: {2405.3: violates}}}
      - {name: loose, facts: {screen_fastened: no}, expect: {findings: {2405.3: violates}}}
      - {name: too far, facts: {screen_gap: 4.01 in}, expect: {findings: {2405.3: violates}}}
      - {name: combustible, facts: {screen_noncombustible: no}, expect: {findings: {2405.3: violates}}}
      - {name: too thin, facts: {screen_wire: 0.0807 in}, expect: {findings: {2405.3: violates}}}
      - {name: too coarse, facts: {screen_mesh: 1.005 in}, expect: {findings: {2405.3: violates}}}
      - {name: corroding, facts: {corrosive_atmosphere: yes, screen_noncorrosive: no}, expect: {findings: {2405.3: violates}}}
      - {name: proof against corrosion, facts: {corrosive_atmosphere: yes, screen_noncorrosive: yes}, expect: {findings: {2405.3: complies}}}

  - name: No screen is needed
    only: [2405.3]
    facts: {screened: no}
    cases:
      - name: between floors
        facts: {between_floors: yes, slope_from_horizontal: 60 deg, fall_height: 10 ft}
        cases:
          - {name: at both limits, expect: {findings: {2405.3: exempt}, values: {screen_required: no}}}
          - {name: flatter, facts: {slope_from_horizontal: 59.9 deg}, expect: {findings: {2405.3: violates}}}
          - {name: higher, facts: {fall_height: 121 in}, expect: {findings: {2405.3: violates}}}
          - {name: in a roof, facts: {between_floors: ""}, expect: {findings: {2405.3: violates}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {findings: {2405.3: violates}}}
      - {name: over no walkway, facts: {walking_surface_below: no}, expect: {findings: {2405.3: exempt}}}
      - {name: over a shielded walkway, facts: {protected_below: yes}, expect: {findings: {2405.3: exempt}}}
      - {name: in a greenhouse of 30 ft, facts: {greenhouse: yes, ridge_height: 30 ft}, expect: {findings: {2405.3: exempt}}}
      - {name: but not a taller one, facts: {greenhouse: yes, ridge_height: 361 in}, expect: {findings: {2405.3: violates}}}
      - name: small tempered panes in a dwelling
        facts: {in_dwelling_unit: yes, occupancy: R-3, width: 2 ft, height: 8 ft, fall_height: 12 ft, thickness: 3/16 in}
        cases:
          - {name: at every limit, expect: {findings: {2405.3: exempt}}}
          - {name: in R-4, facts: {occupancy: R-4}, expect: {findings: {2405.3: exempt}}}
          - {name: in a hotel, facts: {occupancy: R-1}, expect: {findings: {2405.3: violates}}}
          - {name: outside the unit, facts: {in_dwelling_unit: no, occupancy: R-2}, expect: {findings: {2405.3: violates}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {findings: {2405.3: violates}}}
          - {name: larger, facts: {height: 96 1/4 in}, expect: {findings: {2405.3: violates}}}
          - {name: higher, facts: {fall_height: 145 in}, expect: {findings: {2405.3: violates}}}
          - {name: thicker, facts: {thickness: 0.188 in}, expect: {findings: {2405.3: violates}}}
          - name: two lites
            facts: {insulating: yes, outer_glass: tempered, outer_thickness: 3/16 in}
            cases:
              - {name: both tempered, expect: {findings: {2405.3: exempt}}}
              - {name: the top one heat strengthened, facts: {outer_glass: heat_strengthened}, expect: {findings: {2405.3: violates}}}
              - {name: the top one thicker, facts: {outer_thickness: 1/4 in}, expect: {findings: {2405.3: violates}}}
              - {name: and a third, facts: {more_than_two_lites: yes, lites_identical: yes}, expect: {findings: {2405.3: violates}}}

  - name: Frames and curbs
    only: [2405.4]
    facts: {construction_type: V, frame_carries_roof_loads: yes, roof_slope: 25 deg, curb_height: 4 in, curb_built_as_frame: yes}
    cases:
      - {name: on a 4 in curb, expect: complies}
      - {name: steep glass, facts: {slope_from_horizontal: 75 deg}, expect: not_applicable}
      - {name: a weak frame, facts: {frame_carries_roof_loads: no}, expect: violates}
      - {name: wood in Type I, facts: {construction_type: I, noncombustible_frame: no}, expect: violates}
      - {name: wood in Type II, facts: {construction_type: II, noncombustible_frame: no}, expect: violates}
      - {name: wood in Type III, facts: {construction_type: III, noncombustible_frame: no}, expect: complies}
      - {name: metal in Type I, facts: {construction_type: I, noncombustible_frame: yes}, expect: complies}
      - {name: treated wood in acid fumes, facts: {construction_type: I, noncombustible_frame: no, acid_resistant_frame: yes}, expect: complies}
      - {name: a low curb, facts: {curb_height: 3.99 in}, expect: violates}
      - {name: a curb unlike the frame, facts: {curb_built_as_frame: no}, expect: violates}
      - {name: a sloped wall needs no curb, facts: {element: curtain_wall, roof_slope: "", curb_height: none, curb_built_as_frame: ""}, expect: complies}
      - {name: a low curb just under 45 degrees, facts: {slope_from_horizontal: 44.9 deg, curb_height: 2 in}, expect: violates}
      - {name: a low curb at 45 degrees, facts: {slope_from_horizontal: 45 deg, curb_height: 0.005 in}, expect: complies}
      - {name: flush in a 45 degree roof, facts: {slope_from_horizontal: 45 deg, roof_slope: 45 deg, curb_height: 0 in}, expect: complies}
      - {name: flush in a flatter roof, facts: {slope_from_horizontal: 45 deg, roof_slope: 44.9 deg, curb_height: 0 in}, expect: violates}
      - name: steep on a flat roof, with a low curb
        facts: {slope_from_horizontal: 50 deg, roof_slope: 13.9 deg, curb_height: 2 in}
        cases:
          - {name: built on site, expect: complies}
          - {name: a unit skylight, facts: {element: unit_skylight}, expect: violates}
          - {name: a unit skylight in a 14 degree roof, facts: {element: unit_skylight, roof_slope: 14 deg}, expect: complies}
      - name: with no curb
        facts: {curb_height: none, curb_built_as_frame: "", slope_from_horizontal: 14 deg, roof_slope: 14 deg}
        cases:
          - {name: in an office, expect: violates}
          - {name: in R-3 at 14 degrees, facts: {occupancy: R-3}, expect: {findings: {2405.4: complies}, exceptions: [2405.4 exception]}}
          - {name: in R-3 any flatter, facts: {occupancy: R-3, roof_slope: 13.9 deg}, expect: violates}
          - {name: by the maker's instructions, facts: {element: unit_skylight, roof_slope: 13.9 deg, maker_waives_curb: yes}, expect: complies}
          - {name: which count only under 14 degrees, facts: {element: unit_skylight, maker_waives_curb: yes}, expect: violates}
          - {name: and only for a unit skylight, facts: {roof_slope: 13.9 deg, maker_waives_curb: yes}, expect: violates}

  # D = 3.25 psf. Equation 24-2: 0.6 x 100 - 3.25 = 56.75. Equation 24-3: 0.6 x 50 + 3.25 = 33.25.
  - name: Unit skylights
    only: [2405.5]
    facts: {element: unit_skylight, exterior: yes, ultimate_wind_inward: 50 psf, ultimate_wind_outward: 100 psf, snow_load: 0 psf, skylight_label: yes}
    cases:
      - {name: built on site, facts: {element: skylight, skylight_label: ""}, expect: {findings: {2405.5: not_applicable, 2405.5.1: not_applicable, 2405.5.2: not_applicable}}}
      - {name: steep, facts: {slope_from_horizontal: 75 deg, rated_separately: yes}, expect: {findings: {2405.5: not_applicable, 2405.5.2: not_applicable}}}
      - name: one grade
        facts: {rated_separately: no, performance_grade: 56.75 psf}
        cases:
          - name: at the load
            expect: {findings: {2405.5: complies, 2405.5.1: complies, 2405.5.2: not_applicable}, values: {design_load: 56.75 psf}}
          - {name: under it, facts: {performance_grade: 56.7 psf}, expect: {findings: {2405.5.1: violates}}}
          - {name: unlabelled, facts: {skylight_label: no}, expect: {findings: {2405.5: violates}}}
          - {name: at the load in the lightest snow, facts: {snow_load: 0.005 psf}, expect: {findings: {2405.5.1: complies}}}
          - {name: under a snow case of 58.25, facts: {snow_load: 40 psf}, expect: {findings: {2405.5.1: violates}}}
      - name: two grades
        facts: {rated_separately: yes, both_grades_labelled: yes, positive_grade: 33.25 psf, negative_grade: 56.75 psf}
        cases:
          - {name: at both loads, expect: {findings: {2405.5: complies, 2405.5.1: not_applicable, 2405.5.2: complies}}}
          - {name: one on the label, facts: {both_grades_labelled: no}, expect: {findings: {2405.5: violates}}}
          - {name: a low positive grade, facts: {positive_grade: 33.2 psf}, expect: {findings: {2405.5.2: violates}}}
          - {name: a low negative grade, facts: {negative_grade: 56.7 psf}, expect: {findings: {2405.5.2: violates}}}
          - {name: at both loads in the lightest snow, facts: {snow_load: 0.004 psf, positive_grade: 33.252 psf}, expect: {findings: {2405.5.2: complies}}}
          - {name: a low negative grade in snow, facts: {snow_load: 1 psf, positive_grade: 40 psf, negative_grade: 56.7 psf}, expect: {findings: {2405.5.2: violates}}}
          - name: under a snow case of 58.25
            facts: {snow_load: 40 psf, positive_grade: 58 psf}
            expect: {findings: {2405.5.2: violates}, values: {inward_load: 58.25 psf}}
          - {name: a wind too light to lift it, facts: {ultimate_wind_outward: 5.4 psf}, expect: {values: {outward_load: 0 psf}}}
          - {name: a wind that just does, facts: {ultimate_wind_outward: 5.45 psf}, expect: {values: {outward_load: 0.02 psf}}}
