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

  - name: Make-up
    only: [2403.1]
    cases:
      - {name: one plain lite unless stated, expect: {values: {laminated: no, insulating: no}, notes: []}}
      - {name: an interlayer alone earns a note, facts: {interlayer: 5 mil}, expect: {notes: [2401.1]}}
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
