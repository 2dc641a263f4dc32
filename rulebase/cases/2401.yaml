# Section 2401, and what stands when an input is silent. Model-labelled from the text and readings.rules.
facts: {element: window, occupancy: B, glass: annealed, width: 2 ft, height: 2 ft, bottom_edge: 40 in, near: none}
cases:
  - name: Scope
    only: [2403.1]
    facts: {maker_label: no}
    cases:
      - {name: a window is covered, facts: {glass: ""}, expect: violates}
      - {name: a solid door is not, facts: {element: swinging_door, glass: "", glazed: no}, expect: not_applicable}
      - {name: a door with glass is, facts: {element: swinging_door}, expect: violates}
      - {name: a door may or may not have glass, facts: {element: swinging_door, glass: ""}, expect: {missing: [glazed]}}

  - name: The whole chapter
    cases:
      - name: a small indoor window passes
        facts: {exterior: no, firmly_supported: yes}
        expect: {verdict: complies, notes: []}
      - name: replacement glass is judged as new work
        facts: {replacement: yes, element: storm_door}
        expect: {verdict: violates, notes: [2401.2]}
      - name: nothing reaches a solid door
        facts: {element: swinging_door, glazed: no, glass: "", replacement: yes}
        expect: {verdict: complies, applied: [], notes: []}

  # 2 ft x 2 ft is 576 in2. The sill is at 40 in, so the top is at 64 in.
  - name: Sizes that contradict each other (reading 35)
    only: [2401.1]
    cases:
      - {name: sizes that are worked out, expect: {findings: {2401.1: not_applicable}, notes: []}}
      - {name: the area of a triangle, facts: {area: 288 in2}, expect: {findings: {2401.1: not_applicable}, notes: []}}
      - {name: a smaller area, facts: {area: 287.9 in2}, expect: {findings: {2401.1: needs_review}, notes: [2401.1]}}
      - {name: an area a square foot over, facts: {area: 5 ft2}, expect: not_applicable}
      - {name: a larger area, facts: {area: 720.1 in2}, expect: needs_review}
      - {name: an area with no width, facts: {area: 1 ft2, width: ""}, expect: not_applicable}
      - {name: an area with no height, facts: {area: 1 ft2, height: ""}, expect: not_applicable}
      - {name: a top an inch short, facts: {top_edge: 63 in}, expect: {findings: {2401.1: not_applicable}, notes: []}}
      - {name: a lower top, facts: {top_edge: 62.99 in}, expect: {findings: {2401.1: needs_review}, notes: [2401.1]}}
      - {name: a higher top errs safely, facts: {top_edge: 80 in}, expect: not_applicable}
      - {name: sloped glass rises less, facts: {top_edge: 52 in, slope_from_horizontal: 30 deg}, expect: not_applicable}
      - {name: glass that passes the floor, facts: {bottom_edge: 0 in, top_edge: 12 in}, expect: not_applicable}
      - {name: glass just above the floor, facts: {bottom_edge: 0.01 in, top_edge: 12 in}, expect: needs_review}
      - {name: a top level with the sill, facts: {top_edge: 40 in, height: ""}, expect: not_applicable}
      - {name: a top below the sill, facts: {top_edge: 39 in, height: ""}, expect: needs_review}
      - {name: a top with no sill, facts: {top_edge: 10 in, bottom_edge: ""}, expect: not_applicable}

  # Each pane is 20 ft2, from 6 in to 66 in above a walkway, and so in 2406.3 item 7.
  - name: A slip in one size does not pass a hazardous pane
    facts: {width: 4 ft, height: 5 ft, bottom_edge: 6 in, walking_surface_distance: 0 in, exterior: no,
            firmly_supported: yes}
    cases:
      - {name: with no slip, expect: {verdict: violates}}
      - {name: square metres given as feet, facts: {area: 1.86 ft2}, expect: {verdict: needs_info}}
      - {name: a top edge mistyped, facts: {top_edge: 16 in}, expect: {verdict: needs_info}}

  - name: Make-up
    only: [2403.1]
    cases:
      - {name: one plain lite unless stated, expect: {values: {laminated: no, insulating: no}, notes: []}}
      - {name: an interlayer alone earns a note, facts: {interlayer: 5 mil, laminated: no}, expect: {notes: [2401.1]}}
      - {name: an interlayer of zero earns none, facts: {interlayer: 0 in}, expect: {notes: []}}
      - {name: nor does that of laminated glass, facts: {interlayer: 30 mil, laminated: yes}, expect: {notes: []}}

  - name: An outboard lite is never ignored (reading 25)
    only: [2406.4]
    facts: {fire_access_panel: yes, glass: tempered}
    cases:
      - {name: its glass is given, facts: {outer_glass: annealed}, expect: {missing: [insulating]}}
      - {name: its rating is given, facts: {outer_impact_rating: II}, expect: needs_info}
      - {name: its thickness is given, facts: {outer_thickness: 1/4 in}, expect: needs_info}
      - {name: its interlayer is given, facts: {outer_interlayer: 30 mil}, expect: needs_info}
      - {name: a third lite is given, facts: {more_than_two_lites: yes}, expect: needs_info}
      - {name: a third lite is denied, facts: {more_than_two_lites: no}, expect: complies}

  - name: Plies are never ignored
    only: [2406.4]
    cases:
      - {name: a third ply, facts: {more_than_two_plies: yes}, expect: {values: {laminated: unknown}}}
      - {name: unequal plies, facts: {unequal_plies: yes}, expect: {values: {laminated: unknown}}}
      - {name: both denied, facts: {more_than_two_plies: no, unequal_plies: no}, expect: {values: {laminated: no}}}
