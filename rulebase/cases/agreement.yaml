# Facts that disagree (readings 25 and 35 to 38). Model-labelled from the readings. The pane is a small, high
# indoor window that passes, so all that is asked for comes from the facts that each case adds.
facts: {element: window, glass: annealed, thickness: 1/4 in, width: 2 ft, height: 2 ft, bottom_edge: 40 in, near: none,
        exterior: no, firmly_supported: yes}
cases:
  - {name: with nothing added, expect: {verdict: complies}}

  - name: Ratings in a door (reading 38)
    only: [2406.1.1]
    facts: {element: swinging_door, impact_rating: II}
    cases:
      - {name: annealed may be laminated or filmed, expect: {missing: [laminated, safety_film]}}
      - {name: if not laminated it needs a film, facts: {laminated: no}, expect: {missing: [safety_film]}}
      - {name: with a film, facts: {safety_film: yes}, expect: complies}
      - {name: with neither, facts: {laminated: no, safety_film: no}, expect: {missing: [glass, laminated, impact_rating, safety_film]}}
      - {name: strictly, strict: true, facts: {laminated: no, insulating: no}, expect: needs_info}
      - {name: a film is not presumed unrated, facts: {safety_film: yes, impact_rating: ""}, expect: {missing: [impact_rating]}}
      - {name: wired glass, facts: {glass: wired, laminated: no}, expect: {missing: [safety_film]}}
      - {name: a thin interlayer, facts: {laminated: yes, interlayer: 29 mil}, expect: {missing: [safety_film]}}
      - {name: a full interlayer, facts: {laminated: yes, interlayer: 30 mil}, expect: complies}
      - {name: an ANSI class, facts: {impact_rating: none, ansi_class: A, laminated: no}, only: [2403.1], expect: {missing: [safety_film]}}
      - name: the outboard lite
        facts: {glass: tempered, insulating: yes, outer_glass: annealed, outer_impact_rating: II}
        cases:
          - {name: plain, expect: {missing: [outer_laminated, outer_safety_film]}}
          - {name: filmed, facts: {outer_safety_film: yes}, expect: complies}
          - {name: filmed and not yet rated, facts: {outer_safety_film: yes, outer_impact_rating: ""}, expect: {missing: [outer_impact_rating]}}
          - {name: filmed like the inboard, facts: {glass: annealed, safety_film: yes, lites_identical: yes}, expect: complies}
          - {name: a film on the inboard only, facts: {safety_film: yes}, expect: needs_info}
          - {name: an ANSI class, facts: {outer_impact_rating: "", outer_ansi_class: A}, expect: needs_info}
          - {name: thinly laminated, facts: {outer_laminated: yes, outer_interlayer: 15 mil}, expect: needs_info}

  - name: Triple glazing in a door
    only: [2406.1.1]
    facts: {element: swinging_door, glass: tempered, impact_rating: II, insulating: yes, more_than_two_lites: yes,
            outer_glass: tempered, outer_impact_rating: II}
    cases:
      - {name: no middle lite described, expect: needs_review}
      - {name: all alike, facts: {lites_identical: yes}, expect: {findings: {2406.1.1: complies}, values: {middle_glass: tempered}}}
      - {name: a rated middle lite, facts: {middle_glass: tempered, middle_impact_rating: I}, expect: complies}
      - {name: an annealed one, facts: {middle_glass: annealed}, expect: violates}
      - {name: a heat-strengthened one, facts: {middle_glass: heat_strengthened}, expect: violates}
      - {name: a tempered one of no stated rating, facts: {middle_glass: tempered}, expect: {missing: [middle_impact_rating]}}
      - {name: a laminated one of no stated rating, facts: {middle_glass: annealed, middle_laminated: yes}, expect: {missing: [middle_impact_rating]}}
      - {name: a filmed one of no stated rating, facts: {middle_glass: annealed, middle_safety_film: yes}, expect: {missing: [middle_impact_rating]}}
      - {name: a plain one that claims a rating, facts: {middle_glass: annealed, middle_impact_rating: I}, expect: {missing: [middle_laminated, middle_safety_film]}}
      - {name: thinly laminated, expect: needs_info,
         facts: {middle_glass: annealed, middle_laminated: yes, middle_interlayer: 15 mil, middle_impact_rating: II}}
      - {name: a plain one that claims a class, facts: {middle_glass: annealed, middle_ansi_class: A}, expect: needs_info}
      - {name: an interlayer is evidence of plies, facts: {middle_glass: annealed, middle_interlayer: 30 mil}, expect: needs_info}
      - {name: a middle lite is evidence of three, facts: {more_than_two_lites: "", middle_glass: annealed}, expect: {missing: [more_than_two_lites]}}
      - {name: two lites have none, facts: {more_than_two_lites: no}, expect: complies}
      - name: lites that are all said to be alike
        facts: {lites_identical: yes}
        cases:
          - {name: but for the middle's kind, facts: {middle_glass: annealed}, expect: violates}
          - {name: but for its plies, facts: {middle_laminated: yes}, expect: {missing: [middle_impact_rating]}}
          - {name: with its kind repeated, facts: {middle_glass: tempered, middle_laminated: no}, expect: complies}
          - {name: all filmed, facts: {glass: annealed, outer_glass: "", safety_film: yes, middle_impact_rating: II}, expect: complies}

  - name: A middle lite elsewhere
    facts: {insulating: yes, more_than_two_lites: yes, outer_glass: annealed}
    cases:
      - {name: tempered needs its mark, only: [2403.1], facts: {middle_glass: tempered, maker_label: yes, permanent_temper_mark: no}, expect: violates}
      - name: overhead
        only: [2405.2]
        facts: {element: skylight, slope_from_horizontal: 20 deg, laminated: yes, interlayer: 30 mil, outer_glass: tempered}
        cases:
          - {name: annealed, facts: {middle_glass: annealed}, expect: violates}
          - {name: heat strengthened, facts: {middle_glass: heat_strengthened}, expect: complies}
          - {name: a thin interlayer, facts: {middle_glass: annealed, middle_laminated: yes, middle_interlayer: 15 mil}, expect: violates}
          - {name: an interlayer not given, facts: {middle_glass: annealed, middle_laminated: yes}, expect: {missing: [middle_interlayer]}}
          - {name: like the others, facts: {outer_glass: "", lites_identical: yes}, expect: complies}
      - name: in a guard
        only: [2407.1]
        facts: {element: guard_baluster, glass: tempered, outer_glass: tempered, outer_thickness: 1/4 in, middle_glass: tempered,
                impact_rating: II, outer_impact_rating: II, middle_impact_rating: II}
        cases:
          - {name: too thin, facts: {middle_thickness: 3/16 in}, expect: violates}
          - {name: of no stated thickness, expect: needs_info}
          - {name: as thick as the others, facts: {lites_identical: yes}, expect: complies}

  - name: The make-up
    only: [2406.4]
    facts: {fire_access_panel: yes, glass: tempered}
    cases:
      - {name: a solid door with glass, facts: {element: swinging_door, glazed: no, glass: tempered}, expect: {missing: [glazed, glass]}}
      - {name: glass for the whole project glazes no solid door, facts: {element: swinging_door, glazed: no}, expect: not_applicable}
      - {name: an interlayer, facts: {interlayer: 30 mil}, expect: {missing: [laminated]}}
      - {name: plies of unlaminated glass, facts: {laminated: no, unequal_plies: yes}, expect: {missing: [laminated, unequal_plies]}}
      - {name: identical lites, facts: {lites_identical: yes}, expect: {missing: [insulating]}}
      - {name: identical lites that differ, facts: {insulating: yes, lites_identical: yes, outer_thickness: 1/8 in}, expect: needs_info}
      - {name: an outboard interlayer, facts: {insulating: yes, outer_glass: tempered, outer_interlayer: 15 mil}, expect: {missing: [outer_laminated]}}
      - {name: the outboard lite of single glass, facts: {insulating: no, outer_glass: annealed}, expect: {missing: [insulating, outer_glass]}}
      - {name: heavy sandblasting, facts: {heavily_sandblasted: yes}, expect: {missing: [glass, heavily_sandblasted]}}
      - {name: a violation stands, facts: {glass: annealed, heavily_sandblasted: yes}, expect: violates}

  - name: The outboard slat of a louvered door earns its own relief
    only: [2406.1.1]
    facts: {element: storm_door, louvered: yes, smooth_edges: yes, insulating: yes, outer_glass: annealed}
    cases:
      - {name: thick enough, facts: {outer_thickness: 3/16 in}, expect: exempt}
      - {name: too thin, facts: {outer_thickness: 1/8 in}, expect: violates}

  - name: Sizes (reading 35)
    only: [2406.1.1]
    facts: {width: 37 in, height: 36 in, bottom_edge: 6 in, walking_surface_distance: 0 in}
    cases:
      - {name: an area rounded down to the limit, facts: {area: 9 ft2}, expect: {missing: [rectangular]}}
      - {name: an arched pane of that area, facts: {area: 9 ft2, rectangular: no}, expect: not_applicable}
      - {name: a triangle, facts: {area: 666 in2}, expect: not_applicable}
      - {name: an area rounded well inside the limit, facts: {width: 25 in, area: 6 ft2}, expect: not_applicable}
      - {name: a slip in the area, facts: {area: 0.86 ft2}, expect: {missing: [width, height, area], values: {hazardous_location: unknown}}}
      - {name: a slip that the official has confirmed, facts: {area: 0.86 ft2, accepted 2401.1: Sheet A-4}, expect: not_applicable}
      - {name: a top edge too low, facts: {top_edge: 16 in}, expect: {missing: [height, bottom_edge, top_edge]}}
      - {name: a top edge rounded down to the limit, facts: {width: 5 ft, height: 31 in, top_edge: 36 in}, expect: {missing: [height, bottom_edge, top_edge]}}
      - {name: a top edge at the limit, facts: {width: 5 ft, height: 30 in, top_edge: 36 in}, expect: not_applicable}
      - {name: a top edge too low for steep glass, facts: {slope_from_horizontal: 80 deg, height: 5 ft, top_edge: 36 in}, expect: needs_info}
      - {name: a top edge that a slope lowers, facts: {slope_from_horizontal: 60 deg, width: 5 ft, height: 34 in, top_edge: 35 1/2 in}, expect: not_applicable}
      - {name: an area too small for its sill and top edge, facts: {height: "", area: 8 ft2, top_edge: 7 ft}, expect: {missing: [rectangular]}}
      - {name: a top edge too high, facts: {height: 24 in, top_edge: 7 ft}, expect: {missing: [height, bottom_edge, top_edge]}}

  - name: A higher surface outside (reading 37)
    only: [2406.1.1]
    facts: {bottom_edge: 62 in, door_distance: 6 in}
    cases:
      - {name: beside a door, facts: {above_outside_surface: 59 in}, expect: {missing: [walked_on_outside]}}
      - {name: where nobody walks, facts: {above_outside_surface: 59 in, walked_on_outside: no}, expect: not_applicable}
      - {name: where people do, facts: {above_outside_surface: 59 in, walked_on_outside: yes}, expect: needs_info}
      - {name: still high enough, facts: {above_outside_surface: 60 in}, expect: not_applicable}
      - {name: far from a door, facts: {above_outside_surface: 59 in, door_distance: none}, expect: not_applicable}
      - {name: with nothing said of doors, facts: {above_outside_surface: 59 in, door_distance: "", near: ""}, expect: {missing: [walked_on_outside, near]}}
      - {name: with nothing said of its size, facts: {above_outside_surface: 17 in, door_distance: none, width: ""}, expect: {missing: [walked_on_outside]}}
      - {name: a large pane, facts: {above_outside_surface: 17 in, door_distance: none, width: 5 ft}, expect: needs_info}

  - name: A bath's door (reading 36)
    only: [2406.1.1]
    facts: {element: swinging_door, glass: tempered, impact_rating: I, near: bath}
    cases:
      - {name: a high light, facts: {above_bath_floor: 62 in}, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
      - {name: the bathroom's own door, facts: {above_bath_floor: none}, expect: complies}
      - {name: a window as high, facts: {element: window, above_bath_floor: 62 in}, expect: not_applicable}
      - {name: a slit, facts: {above_bath_floor: 62 in, width: 2 in}, expect: exempt}

  - name: Slopes
    only: [2405.2]
    cases:
      - {name: an upright skylight, facts: {element: skylight, slope_from_horizontal: 90 deg}, expect: {missing: [element, slope_from_horizontal]}}
      - {name: a sloping floor, facts: {element: floor, slope_from_horizontal: 30 deg}, expect: needs_info}
      - {name: a leaning door, facts: {element: sliding_door, slope_from_horizontal: 80 deg}, expect: needs_info}
      - {name: a window in a roof, facts: {roof_slope: 30 deg}, expect: {missing: [slope_from_horizontal]}}
      - {name: a window with a screen that bears a load, facts: {screen_capacity: 1 psf}, expect: {missing: [slope_from_horizontal]}}
      - {name: a window that lacks a skylight's label, facts: {skylight_label: no}, expect: {missing: [slope_from_horizontal]}}
      - {name: a greenhouse lower than its glass, expect: {missing: [bottom_edge, ridge_height]},
         facts: {element: skylight, slope_from_horizontal: 20 deg, greenhouse: yes, ridge_height: 20 ft, bottom_edge: 35 ft}}
      - {name: an interlayer as thick as its lite, expect: {missing: [thickness, interlayer]},
         facts: {element: skylight, slope_from_horizontal: 20 deg, laminated: yes, interlayer: 1/4 in}}
      - {name: a dormer, facts: {roof_slope: 30 deg, slope_from_horizontal: 90 deg}, expect: not_applicable}

  - name: Drift
    only: [13.5.9.1]
    facts: {element: storefront, glass: tempered, laminated: no, insulating: no, risk_category: II, importance_factor: 1,
            fall_height: 9 ft, seismic_drift: 1 in, fallout_drift: 1.3 in}
    cases:
      - {name: facts that agree, expect: exempt}
      - {name: a fall from below the top, facts: {height: 6 ft}, expect: {missing: [height, bottom_edge, fall_height]}}
      - {name: a fall from below the sill, facts: {bottom_edge: 20 ft, height: ""}, expect: {missing: [bottom_edge, fall_height]}}
      - {name: a fall from less than the height, facts: {bottom_edge: "", height: 12 ft}, expect: {missing: [height, fall_height]}}
      - {name: a partition lower than its glass, only: [13.5.8.1], expect: needs_info,
         facts: {element: partition, height: 10 ft, fall_height: "", partition_height: 9 ft, partition_weight: 50 plf, partition_seismic_load: 5 psf}}
      - {name: a long way down outside, facts: {above_outside_surface: 30 ft}, expect: {missing: [walked_on_outside]}}
      - {name: too low a factor, facts: {risk_category: IV}, expect: {missing: [risk_category, importance_factor]}}
      - {name: too low a category, facts: {importance_factor: 1.5}, expect: {missing: [risk_category, importance_factor]}}

  - name: Loads and supports
    cases:
      - {name: wind indoors, facts: {wind_load: 200 psf}, expect: {missing: [wind_load, exterior]}}
      - {name: an ultimate wind indoors, facts: {ultimate_wind_load: 200 psf}, expect: {missing: [ultimate_wind_load, exterior]}}
      - {name: two winds that disagree, facts: {exterior: yes, wind_load: 20 psf, ultimate_wind_load: 900 psf}, expect: {missing: [wind_load, ultimate_wind_load]}}
      - {name: two winds that agree, facts: {exterior: yes, wind_load: 20 psf, ultimate_wind_load: 34 psf}, expect: {verdict: complies}}
      - {name: an ultimate suction above the wind load, only: [2404.1], facts: {exterior: yes, wind_load: 20 psf, ultimate_wind_outward: 900 psf}, expect: needs_review}
      - {name: no wind indoors, facts: {wind_load: 0 psf}, expect: {verdict: complies}}
      - name: a wind load for the whole project
        facts: {wind_load: 200 psf}
        cases: [{name: says nothing of one pane, expect: {verdict: complies}}]
      - {name: a skylight's wind load above both its winds, only: [2404.2], expect: {missing: [wind_load, wind_inward, wind_outward]},
         facts: {element: skylight, slope_from_horizontal: 20 deg, exterior: yes, wind_load: 200 psf, wind_inward: 10 psf,
                 wind_outward: 15 psf, snow_load: 0 psf}}
      - {name: firm on two edges, facts: {supported_edges: 2}, expect: {missing: [firmly_supported, supported_edges]}}
      - {name: firm on a weak frame, facts: {width_edge_deflection: 1 in}, expect: {verdict: needs_info}}
      - {name: firm with a free edge, only: [2403.2], facts: {adjacent_free_edges: yes}, expect: needs_info}
      - {name: a floor's area rounded up, only: [2409.4], expect: {missing: [width, height, area]},
         facts: {element: floor, glass: tempered, laminated: yes, thickness: 3/4 in, width: 37 in, height: 36 in, area: 10 ft2,
                 uniform_load: 100 psf, concentrated_load: 300 lbf, actual_load: 50 psf, dynamic_use: no, chart_load: 208 psf}}

  - name: Evidence of a use
    cases:
      - {name: a house in Group B, only: [2406.1.1], expect: {missing: [occupancy, one_or_two_family]},
         facts: {one_or_two_family: yes, occupancy: B, door_distance: 6 in, perpendicular_to_door: yes, door_swings_toward: no}}
      - name: a whole project of houses in Group B
        only: [2406.1.1]
        facts: {one_or_two_family: yes, occupancy: B}
        cases: [{name: earns no exception, facts: {door_distance: 6 in, perpendicular_to_door: yes, door_swings_toward: no}, expect: needs_info}]
      - {name: a sun tunnel that is no unit, only: [2405.5], facts: {element: skylight, slope_from_horizontal: 20 deg, tubular_device: yes}, expect: needs_info}
      - {name: a window that holds up a rail, facts: {top_rail_on_glass: yes}, expect: {verdict: needs_info}}
      - {name: a graded skylight, only: [2405.5], facts: {element: skylight, slope_from_horizontal: 20 deg, performance_grade: 5 psf},
         expect: {missing: [element, performance_grade]}}
      - {name: a window has grades of its own, facts: {performance_grade: 30 psf}, expect: {verdict: complies}}
      - {name: a squash court, facts: {racquet_court: yes}, expect: {missing: [near, racquet_court]}}
      - {name: a court test, facts: {wall_test_deflection: 3 in}, expect: {verdict: needs_info}}
      - {name: a failed test where there is no court, only: [2408.2.1], facts: {near: court, racquet_court: no, intact_after_test: no}, expect: needs_info}
      - {name: the swing of a door that is not there, facts: {door_swings_toward: no}, expect: {verdict: complies}}
      - {name: a weak guard, facts: {guard_safety_factor: 2}, expect: {missing: [element, guard_safety_factor]}}
      - {name: in-fill that holds the rail, only: [2407.1.2], facts: {element: guard_infill, balusters_in_section: 2}, expect: needs_info}
      - {name: a weak floor, facts: {holds_with_ply_broken: no}, expect: {verdict: needs_info}}
      - {name: sharp louvers, facts: {smooth_edges: no}, expect: {missing: [louvered]}}
      - {name: the edges of louvers that are not there, facts: {smooth_edges: no, louvered: no}, expect: {verdict: complies}}
      - {name: no spandrel label, facts: {glass: tempered, spandrel_paper_label: no}, expect: {missing: [spandrel]}}
      - {name: unmarked lights, only: [2406.2], facts: {element: storm_door, width: 6 in, other_lights_marked: no}, expect: {missing: [multilight]}}
