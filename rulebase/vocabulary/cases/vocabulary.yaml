# What a fact is taken to be where the input is silent. Every shipped code runs these. Model-labelled from the
# readings. A fact that a case inherits is as if given for a whole project.
cases:
  - name: An ordinary window has no special use or make-up
    facts: {element: window, glass: annealed, bottom_edge: 30 in, height: 40 in}
    expect:
      values: {glazed: yes, slope_from_horizontal: 90 deg, top_edge: 70 in, laminated: no, insulating: no,
               more_than_two_plies: no, impact_rating: none, ansi_class: none, outer_ansi_class: none,
               middle_ansi_class: none, glass_block_complies: no, multilight: no, fire_rated: no, fragment_backing: no,
               perpendicular_to_door: no, bar_size: none, railing_distance: none, above_outside_surface: 0 in,
               in_dwelling_unit: no, one_or_two_family: no, hoistway_fire_rated: unknown, plies_alike: unknown}

  - name: What is not presumed
    cases:
      - {name: that a door has glass, facts: {element: storm_door}, expect: {values: {glazed: unknown}}}
      - {name: unless it is no door, facts: {element: mirror}, expect: {values: {glazed: yes}}}
      - {name: a skylight's slope, facts: {element: skylight}, expect: {values: {slope_from_horizontal: unknown}}}
      - {name: a floor's slope, facts: {element: floor}, expect: {values: {slope_from_horizontal: unknown}}}
      - {name: the top of sloped glass, facts: {slope_from_horizontal: 45 deg, bottom_edge: 8 ft, height: 2 ft},
         expect: {values: {top_edge: unknown}}}
      - name: that what is near is far
        facts: {near: "door, bath, pool, stairs"}
        expect:
          values: {door_distance: unknown, above_bath_floor: unknown, pool_distance: unknown, stair_distance: unknown,
                   bottom_tread_distance: unknown}
      - {name: that a bath is far, facts: {element: window, near: bath, above_bath_floor: none}, expect: {values: {bath_distance: unknown}}}
      - {name: that a bathroom's door is a bath's, facts: {element: swinging_door, above_bath_floor: none}, expect: {values: {bath_door: no}}}
      - {name: that filmed glass is unrated, facts: {glass: annealed, safety_film: yes}, expect: {values: {impact_rating: unknown}}}

  - name: What follows from another fact
    cases:
      - {name: a house is a dwelling unit, facts: {one_or_two_family: yes}, expect: {values: {in_dwelling_unit: yes}}}
      - {name: a fire door is in a rated hoistway, facts: {fire_rated: yes}, expect: {values: {hoistway_fire_rated: yes}}}
      - {name: a bath's enclosure is at the bath, facts: {element: bath_enclosure}, expect: {values: {bath_distance: 0 in}}}
      - {name: unequal plies are not alike, facts: {laminated: yes, unequal_plies: yes}, expect: {values: {plies_alike: no}}}
      - {name: a service-level wind, facts: {ultimate_wind_load: 50 psf}, expect: {values: {wind_load: 30 psf}}}
      - {name: inward and outward, facts: {ultimate_wind_inward: 40 psf, ultimate_wind_outward: 50 psf},
         expect: {values: {wind_inward: 24 psf, wind_outward: 30 psf}}}

  - name: A make-up given for a whole project is not presumed away (reading 25)
    cases:
      - {name: three plies, facts: {more_than_two_plies: yes}, cases: [{name: laminated, expect: &plies {values: {laminated: unknown}}}]}
      - {name: unequal plies, facts: {unequal_plies: yes}, cases: [{name: laminated, expect: *plies}]}
      - {name: an outboard glass, facts: {outer_glass: annealed}, cases: [{name: a unit, expect: &unit {values: {insulating: unknown}}}]}
      - {name: an outboard rating, facts: {outer_impact_rating: none}, cases: [{name: a unit, expect: *unit}]}
      - {name: an outboard thickness, facts: {outer_thickness: 1/8 in}, cases: [{name: a unit, expect: *unit}]}
      - {name: an outboard interlayer, facts: {outer_interlayer: 30 mil}, cases: [{name: a unit, expect: *unit}]}
      - {name: three lites, facts: {more_than_two_lites: yes}, cases: [{name: a unit, expect: *unit}]}
      - {name: but strictly nothing is, strict: yes, facts: {}, expect: {values: {in_dwelling_unit: unknown}}}

  - name: Three lites
    facts: {element: window, insulating: yes, more_than_two_lites: yes, glass: tempered, laminated: yes, thickness: 1/2 in,
            interlayer: 60 mil, safety_film: yes, impact_rating: II, ansi_class: A}
    cases:
      - name: that are not said to be alike share nothing
        expect:
          values: {outer_glass: unknown, outer_laminated: no, outer_thickness: unknown, outer_interlayer: unknown,
                   outer_safety_film: no, outer_impact_rating: unknown, outer_ansi_class: none, middle_glass: unknown,
                   middle_laminated: unknown, middle_thickness: unknown, middle_interlayer: unknown,
                   middle_safety_film: no, middle_impact_rating: unknown, middle_ansi_class: none}
      - name: that are alike
        facts: {lites_identical: yes}
        cases:
          - name: share everything
            expect: &rated
              values: {outer_impact_rating: II, outer_ansi_class: A, middle_impact_rating: II, middle_ansi_class: A}
          - {name: even of an unknown make-up, strict: yes, facts: {glass: "", laminated: ""}, expect: *rated}
          - {name: with the kind repeated, facts: {outer_glass: tempered, middle_glass: tempered}, expect: *rated}
          - {name: with the plies repeated, facts: {outer_laminated: yes, middle_laminated: yes}, expect: *rated}
          - name: but for this pane's kind
            facts: {outer_glass: plastic, middle_glass: plastic}
            expect: &unrated
              values: {outer_impact_rating: unknown, outer_ansi_class: none, middle_impact_rating: unknown, middle_ansi_class: none}
          - {name: but for this pane's plies, facts: {outer_laminated: no, middle_laminated: no}, expect: *unrated}

  - name: Plain lites have no rating (reading 38)
    facts: {element: window, insulating: yes, more_than_two_lites: yes, glass: annealed, outer_glass: annealed, middle_glass: annealed}
    cases:
      - {name: annealed, expect: &none {values: {outer_impact_rating: none, middle_impact_rating: none, any_lite_tempered: no}}}
      - {name: heat strengthened, facts: {outer_glass: heat_strengthened, middle_glass: heat_strengthened}, expect: *none}
      - {name: laminated, facts: {outer_laminated: yes, middle_laminated: yes},
         expect: &open {values: {outer_impact_rating: unknown, middle_impact_rating: unknown}}}
      - {name: filmed, facts: {outer_safety_film: yes, middle_safety_film: yes}, expect: *open}
      - {name: plastic, facts: {outer_glass: plastic, middle_glass: plastic}, expect: *open}
      - name: a tempered middle lite
        facts: {middle_glass: tempered}
        cases:
          - {name: counts, expect: {values: {any_lite_tempered: yes}}}
          - {name: not in a unit of two, facts: {more_than_two_lites: no}, expect: {values: {any_lite_tempered: no}}}
          - {name: nor in single glass, facts: {insulating: no}, expect: {values: {any_lite_tempered: no}}}
