# Section 2403. Model-labelled from the text and readings.rules.
facts: {element: window, occupancy: B, glass: annealed, thickness: 1/4 in, near: none}
cases:
  - name: Maker's label
    only: [2403.1]
    facts: {maker_label: yes}
    cases:
      - {name: present, expect: complies}
      - {name: absent, facts: {maker_label: no}, expect: violates}
      - {name: an affidavit stands in, facts: {maker_label: no, label_affidavit: yes}, expect: complies}
      - name: not yet seen
        facts: {maker_label: ""}
        expect: {findings: {2403.1: inspect}, missing: [], checklist: [maker_label]}
      - {name: tempered with a lasting mark, facts: {glass: tempered, permanent_temper_mark: yes}, expect: complies}
      - {name: tempered without one, facts: {glass: tempered, permanent_temper_mark: no}, expect: violates}
      - {name: tempered outboard lite without one, facts: {insulating: yes, outer_glass: tempered, permanent_temper_mark: no}, expect: violates}
      - {name: a unit of two annealed lites needs none, facts: {insulating: yes, outer_glass: annealed}, expect: complies}
      - {name: single glazing has no outboard lite, facts: {insulating: no, outer_glass: tempered}, expect: needs_info}
      - {name: tempered spandrel with paper, facts: {glass: tempered, spandrel: yes, spandrel_paper_label: yes}, expect: complies}
      - {name: tempered spandrel without, facts: {glass: tempered, spandrel: yes, spandrel_paper_label: no}, expect: violates}
      - {name: annealed spandrel needs no paper, facts: {spandrel: yes}, expect: complies}

  # 70 in / 175 = 0.4 in, and 87 1/2 in / 175 = 0.5 in. At 175 in, the 3/4 in limit is the lesser.
  - name: Supports
    only: [2403.2]
    facts: {width: 70 in, height: 87 1/2 in, supported_edges: 4, width_edge_deflection: 0.4 in, height_edge_deflection: 0.5 in}
    cases:
      - {name: every edge at 1/175, expect: complies}
      - {name: top edge just past 1/175, facts: {width_edge_deflection: 0.401 in}, expect: needs_review}
      - {name: side edge just past 1/175, facts: {height_edge_deflection: 0.501 in}, expect: needs_review}
      - {name: long top edge at 3/4 in, facts: {width: 175 in, width_edge_deflection: 3/4 in}, expect: complies}
      - {name: long top edge past 3/4 in, facts: {width: 175 in, width_edge_deflection: 0.751 in}, expect: needs_review}
      - {name: long side edge at 3/4 in, facts: {height: 175 in, height_edge_deflection: 3/4 in}, expect: complies}
      - {name: long side edge past 3/4 in, facts: {height: 175 in, height_edge_deflection: 0.751 in}, expect: needs_review}
      - {name: three edges held, facts: {supported_edges: 3}, expect: needs_review}
      - {name: unusual loads, facts: {unusual_loads: yes}, expect: needs_review}
      - {name: the engineer's letter is accepted, facts: {supported_edges: 2, accepted 2403.2: letter of 2 March}, expect: complies}

  - name: Free edges indoors (reading 26)
    only: [2403.4]
    facts: {exterior: no, walking_surface_distance: 0 in, adjacent_free_edges: yes, differential_deflection: 0.26 in}
    cases:
      - {name: part by more than the thickness, expect: violates}
      - {name: part by just the thickness, facts: {differential_deflection: 1/4 in}, expect: complies}
      - {name: outdoors, facts: {exterior: yes}, expect: not_applicable}
      - {name: no walking surface, facts: {walking_surface_distance: none}, expect: not_applicable}
      - {name: no free edges meet, facts: {adjacent_free_edges: no}, expect: not_applicable}
      - {name: a deflection raises the question, facts: {adjacent_free_edges: ""}, expect: {missing: [adjacent_free_edges]}}
      - name: so does a loose edge
        facts: {adjacent_free_edges: "", differential_deflection: "", firmly_supported: no}
        expect: {missing: [adjacent_free_edges]}
      - name: a framed pane has none
        facts: {adjacent_free_edges: "", differential_deflection: "", firmly_supported: yes}
        expect: not_applicable

  - name: Louvers
    only: [2403.5]
    facts: {louvered: yes, width: 48 in, height: 4 in, thickness: 3/16 in, smooth_edges: yes}
    cases:
      - {name: 3/16 in thick and 48 in long, expect: complies}
      - {name: 5 mm is nominal 3/16 in, facts: {thickness: 5 mm, glass: patterned}, expect: complies}
      - {name: thinner, facts: {thickness: 0.187 in}, expect: violates}
      - {name: longer, facts: {width: 48 1/8 in}, expect: violates}
      - {name: rough edges, facts: {smooth_edges: no}, expect: violates}
      - {name: wired with the wire covered, facts: {glass: wired, wire_exposed: no}, expect: complies}
      - {name: wired with the wire showing, facts: {glass: wired, wire_exposed: yes}, expect: violates}
      - {name: tempered slats need approval, facts: {glass: tempered}, expect: needs_review}
      - {name: so do laminated slats, facts: {laminated: yes}, expect: needs_review}
      - name: approved slats are free of the size limits
        facts: {glass: tempered, thickness: 1/8 in, width: 60 in, accepted 2403.5: approval of 9 May}
        expect: complies
      - {name: an ordinary window, facts: {louvered: ""}, expect: not_applicable}
