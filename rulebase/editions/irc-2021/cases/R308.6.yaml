# Section R308.6, skylights and sloped glazing. Model-labelled from the text and the readings.
facts: {element: skylight, slope_from_horizontal: 30 deg, glass: tempered, insulating: no, laminated: no, thickness: 1/4 in,
        width: 4 ft, height: 4 ft, fall_height: 12 ft, near: none}
cases:
  - name: What is sloped
    only: [R308.6]
    facts: {glass: annealed}
    cases:
      - {name: a wall at 15 degrees, facts: {element: window, slope_from_horizontal: 75 deg}, expect: {findings: {R308.6.2: violates}}}
      - {name: a steeper wall, facts: {element: window, slope_from_horizontal: 75.5 deg}, expect: {findings: {R308.6: not_applicable, R308.6.2: not_applicable}}}
      - {name: a skylight at any slope, facts: {slope_from_horizontal: ""}, expect: {findings: {R308.6: complies, R308.6.2: violates}}}
      - {name: a floor, facts: {element: floor, slope_from_horizontal: ""}, expect: {findings: {R308.6: needs_review}}}
      - {name: upright tempered glass, facts: {element: window, slope_from_horizontal: "", glass: tempered}, expect: {values: {screen_required: no}}}
      - {name: an upright unit, facts: {element: window, slope_from_horizontal: "", glass: tempered, insulating: yes}, expect: {values: {screen_required: no}}}

  - name: Materials
    only: [R308.6.2]
    cases:
      - {name: tempered, expect: complies}
      - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: complies}
      - {name: wired, facts: {glass: wired}, expect: complies}
      - {name: annealed, facts: {glass: annealed}, expect: violates}
      - {name: patterned, facts: {glass: patterned}, expect: violates}
      - {name: glass block, facts: {glass: glass_block}, expect: violates}
      - {name: approved plastic, facts: {glass: plastic, plastic_approved: yes}, expect: complies}
      - {name: other plastic, facts: {glass: plastic, plastic_approved: no}, expect: violates}
      - {name: other plastic in plies, facts: {glass: plastic, plastic_approved: no, laminated: yes, interlayer: 30 mil}, expect: violates}
      - {name: annealed though nobody is below, facts: {glass: annealed, walking_surface_below: no}, expect: violates}
      - {name: an annealed outboard lite, facts: {insulating: yes, outer_glass: annealed}, expect: violates}
      - {name: annealed glass under approved plastic, facts: {glass: annealed, insulating: yes, outer_glass: plastic, plastic_approved: yes}, expect: violates}
      - name: laminated
        facts: {glass: annealed, laminated: yes, interlayer: 15 mil}
        cases:
          - {name: "15 mil, 16 ft2 and 12 ft up", expect: complies}
          - {name: 0.38 mm, facts: {interlayer: 0.38 mm}, expect: complies}
          - {name: thinner, facts: {interlayer: 14.9 mil}, expect: violates}
          - {name: larger, facts: {width: 48 1/8 in}, expect: violates}
          - {name: higher, facts: {fall_height: 145 in}, expect: violates}
          - {name: large and high with 30 mil, facts: {width: 8 ft, fall_height: 30 ft, interlayer: 30 mil}, expect: complies}
          - {name: large with less, facts: {width: 8 ft, interlayer: 29.9 mil}, expect: violates}
          - {name: tempered plies with too little, facts: {glass: tempered, width: 8 ft}, expect: violates}
          - {name: strengthened plies with too little, facts: {glass: heat_strengthened, width: 8 ft}, expect: violates}
          - {name: wired plies with too little, facts: {glass: wired, width: 8 ft}, expect: violates}
          - {name: in two like lites, facts: {insulating: yes, lites_identical: yes}, expect: complies}
          - {name: in three like lites, facts: {insulating: yes, more_than_two_lites: yes, lites_identical: yes}, expect: complies}

  - name: Single glazing with no screen
    only: [R308.6.3]
    facts: {screened: no}
    cases:
      - {name: tempered, expect: {findings: {R308.6.3: violates}, values: {screen_required: yes}}}
      - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}
      - {name: wired, facts: {glass: wired}, expect: {findings: {R308.6.3: not_applicable}, values: {screen_required: no}}}
      - {name: a unit has its own section, facts: {insulating: yes}, expect: not_applicable}
      - name: laminated of tempered plies
        facts: {laminated: yes, interlayer: 30 mil}
        expect: {findings: {R308.6.3: exempt}, exceptions: [R308.6.5 rule laminated]}
      - {name: laminated with too thin an interlayer, facts: {laminated: yes, interlayer: 10 mil}, expect: violates}
      - name: small and thin
        facts: {thickness: 3/16 in}
        cases:
          - {name: at every limit, expect: {findings: {R308.6.3: exempt}, values: {screen_required: no}, exceptions: [R308.6.5 item 1]}}
          - {name: larger, facts: {width: 48 1/8 in}, expect: violates}
          - {name: higher, facts: {fall_height: 145 in}, expect: violates}
          - {name: thicker, facts: {thickness: 0.188 in}, expect: violates}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}
      - name: steep and low
        facts: {width: 48 1/8 in, slope_from_horizontal: 60 deg, fall_height: 10 ft}
        cases:
          - {name: at every limit, expect: {findings: {R308.6.3: exempt}, exceptions: [R308.6.5 item 2]}}
          - {name: only 16 ft2, facts: {width: 4 ft}, expect: violates}
          - {name: flatter, facts: {slope_from_horizontal: 59.9 deg}, expect: violates}
          - {name: higher, facts: {fall_height: 121 in}, expect: violates}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}

  - name: A unit with no screen
    only: [R308.6.4]
    facts: {screened: no, insulating: yes, outer_glass: tempered}
    cases:
      - {name: tempered inboard, expect: {findings: {R308.6.4: violates}, values: {screen_required: yes}}}
      - {name: strengthened inboard, facts: {glass: heat_strengthened}, expect: violates}
      - {name: wired inboard, facts: {glass: wired}, expect: violates}
      - {name: laminated inboard, facts: {glass: annealed, laminated: yes, interlayer: 30 mil}, expect: not_applicable}
      - {name: laminated inboard of strengthened plies, facts: {glass: heat_strengthened, laminated: yes, interlayer: 15 mil}, expect: exempt}
      - {name: single glass has its own section, facts: {insulating: no, outer_glass: ""}, expect: not_applicable}
      - {name: steep and low, facts: {width: 5 ft, slope_from_horizontal: 70 deg, fall_height: 9 ft, outer_glass: heat_strengthened}, expect: exempt}
      - name: small and thin
        facts: {thickness: 1/8 in}
        cases:
          - {name: under tempered glass, expect: {findings: {R308.6.4: exempt}, exceptions: [R308.6.5 item 1]}}
          - {name: under thick wired glass, facts: {outer_glass: wired, outer_thickness: 1/4 in}, expect: exempt}
          - {name: under laminated glass, facts: {outer_glass: annealed, outer_laminated: yes}, expect: exempt}
          - {name: under strengthened glass, facts: {outer_glass: heat_strengthened}, expect: violates}

  - name: A greenhouse
    only: [R308.6.2, R308.6.3, R308.6.4]
    facts: {in_greenhouse: yes, ridge_height: 20 ft, screened: no}
    cases:
      - {name: annealed at 20 ft, facts: {glass: annealed}, expect: {findings: {R308.6.2: exempt}, exceptions: [R308.6.6]}}
      - {name: tempered at 20 ft, expect: {findings: {R308.6.3: exempt}}}
      - {name: a unit at 20 ft, facts: {insulating: yes, lites_identical: yes}, expect: {findings: {R308.6.4: exempt}}}
      - {name: higher, facts: {glass: annealed, ridge_height: 241 in}, expect: {findings: {R308.6.2: violates}}}
      - {name: no greenhouse, facts: {glass: annealed, in_greenhouse: no}, expect: {findings: {R308.6.2: violates}}}
      - {name: a grower's is one, facts: {glass: annealed, in_greenhouse: "", greenhouse: yes}, expect: {findings: {R308.6.2: exempt}}}

  # A lite of 1/4 in weighs 3.25 psf.
  - name: A screen
    only: [R308.6.3, R308.6.4, R308.6.7]
    facts: {screened: yes, screen_covers_glass: yes, screen_capacity: 6.5 psf, screen_fastened: yes, screen_gap: 4 in, screen_mesh: 1 in}
    cases:
      - {name: at every limit, expect: {findings: {R308.6.3: complies, R308.6.7: complies}}}
      - {name: under part of the glass, facts: {screen_covers_glass: no}, expect: {findings: {R308.6.3: violates}}}
      - {name: weaker, facts: {screen_capacity: 6.49 psf}, expect: &poor_screen {findings: {R308.6.7: violates}}}
      - {name: loose, facts: {screen_fastened: no}, expect: *poor_screen}
      - {name: further from the glass, facts: {screen_gap: 4.01 in}, expect: *poor_screen}
      - {name: coarser, facts: {screen_mesh: 1.005 in}, expect: *poor_screen}
      - {name: that is not needed, facts: {glass: wired, screen_mesh: 2 in}, expect: {findings: {R308.6.7: not_applicable}}}
      - name: that is not there
        facts: {screened: no, screen_covers_glass: "", screen_capacity: "", screen_fastened: "", screen_gap: "", screen_mesh: ""}
        expect: {findings: {R308.6.3: violates, R308.6.7: not_applicable}}
      - name: under a unit
        facts: {insulating: yes, lites_identical: yes, screen_capacity: 13 psf}
        cases:
          - {name: that holds both lites twice, expect: {findings: {R308.6.4: complies, R308.6.7: complies}}}
          - {name: weaker, facts: {screen_capacity: 12.9 psf}, expect: *poor_screen}
          - {name: under part of the glass, facts: {screen_covers_glass: no}, expect: {findings: {R308.6.4: violates}}}
          - {name: too weak for three lites, facts: {more_than_two_lites: yes, glazing_weight: 9.75 psf, screen_capacity: 19.4 psf}, expect: *poor_screen}
          - {name: too weak for a plastic dome, facts: {lites_identical: no, outer_glass: plastic, glazing_weight: 7 psf, outer_thickness: 1/4 in}, expect: *poor_screen}

  - name: A curb
    only: [R308.6.8]
    facts: {element: unit_skylight, roof_slope: "2.99:12", slope_from_horizontal: 14 deg}
    cases:
      - {name: of 4 in, facts: {curb_height: 4 in}, expect: complies}
      - {name: lower, facts: {curb_height: 3.99 in}, expect: violates}
      - {name: absent, facts: {curb_height: none}, expect: violates}
      - {name: that the maker waives, facts: {curb_height: none, maker_waives_curb: yes}, expect: complies}
      - {name: on a roof of 3 in 12, facts: {curb_height: none, roof_slope: "3:12"}, expect: not_applicable}
      - {name: at a tubular device, facts: {curb_height: none, tubular_device: yes}, expect: not_applicable}
      - {name: at a skylight that is no unit, facts: {curb_height: none, element: skylight}, expect: not_applicable}

  - name: A skylight's label
    only: [R308.6.9]
    facts: {element: unit_skylight}
    cases:
      - {name: present, facts: {skylight_label: yes}, expect: {findings: {R308.6.9: complies, R308.6.9.1: not_applicable}}}
      - {name: absent, facts: {skylight_label: no}, expect: {findings: {R308.6.9: violates}}}
      - {name: absent from a tubular device, facts: {skylight_label: no, tubular_device: yes}, expect: {findings: {R308.6.9: violates}}}
      - {name: not yet seen, expect: {findings: {R308.6.9: inspect}}}
      - {name: at a skylight that is no unit, facts: {element: skylight}, expect: {findings: {R308.6.9: not_applicable}}}

  - name: A rating by comparison
    only: [R308.6.9.1]
    facts: {element: unit_skylight, rated_by_comparison: yes, compared_under_wdma: no, smaller_than_tested: yes,
            comparison_engineered: yes, same_components: yes, comparison_validated: yes}
    cases:
      - {name: by analysis, expect: complies}
      - {name: of a larger unit, facts: {smaller_than_tested: no}, expect: violates}
      - {name: with no analysis, facts: {comparison_engineered: no}, expect: violates}
      - {name: of other parts, facts: {same_components: no}, expect: violates}
      - {name: with no further test, facts: {comparison_validated: no}, expect: violates}
      - name: by the industry's method
        facts: {compared_under_wdma: yes, smaller_than_tested: no}
        expect: complies
      - {name: of a plastic skylight, facts: {glass: plastic, compared_under_wdma: yes}, expect: violates}
      - {name: of a skylight that is no unit, facts: {element: skylight}, expect: not_applicable}
