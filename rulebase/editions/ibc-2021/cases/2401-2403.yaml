# Sections 2401 to 2403. Model-labelled from the text and the readings.
facts: {element: window, glass: annealed, thickness: 1/4 in, width: 3 ft, height: 4 ft, bottom_edge: 36 in, near: none}
cases:
  - name: Scope
    cases:
      - name: a solid door is outside the chapter
        facts: {element: swinging_door, glazed: no, glass: "", thickness: ""}
        expect: {verdict: complies, findings: {2403.1: not_applicable, 2406.1.1: not_applicable}}
      - {name: glass is outside Chapter 26, expect: {findings: {2401.1: not_applicable}}}
      - {name: plastic has a note, only: [], facts: {glass: plastic}, expect: {notes: [2401.1]}}
      - {name: plastic that meets it, facts: {glass: plastic, plastic_complies: yes}, expect: {findings: {2401.1: complies}}}
      - {name: plastic that does not, facts: {glass: plastic, plastic_complies: no}, expect: {findings: {2401.1: violates}}}
      - name: an outboard lite of such plastic
        facts: {insulating: yes, outer_glass: plastic, plastic_complies: no}
        expect: {findings: {2401.1: violates}}

  - name: Replacement
    only: []
    facts: {element: swinging_door}
    cases:
      - {name: is judged as new work, facts: {replacement: yes}, expect: {findings: {2406.1.1: violates}, notes: [2402.1]}}
      - {name: new work has no note, expect: {findings: {2406.1.1: violates}, notes: []}}

  - name: Identification
    only: [2403.1]
    cases:
      - {name: left to the inspector, expect: {findings: {2403.1: inspect}, checklist: [maker_label]}}
      - {name: marked, facts: {maker_label: yes}, expect: complies}
      - {name: unmarked, facts: {maker_label: no}, expect: violates}
      - {name: unmarked with an affidavit, facts: {maker_label: no, label_affidavit: yes}, expect: complies}
      - name: tempered
        facts: {glass: tempered, maker_label: yes}
        cases:
          - {name: with a lasting mark, facts: {permanent_temper_mark: yes}, expect: complies}
          - {name: without, facts: {permanent_temper_mark: no}, expect: violates}
          - {name: spandrel with paper, facts: {spandrel: yes, permanent_temper_mark: no, spandrel_paper_label: yes}, expect: complies}
          - {name: spandrel without, facts: {spandrel: yes, spandrel_paper_label: no}, expect: violates}
      - {name: annealed spandrel needs no paper, facts: {spandrel: yes, maker_label: yes, spandrel_paper_label: no}, expect: complies}
      - name: a tempered outboard lite needs its mark
        facts: {insulating: yes, outer_glass: tempered, maker_label: yes, permanent_temper_mark: no}
        expect: violates
      - name: two annealed lites need none
        facts: {insulating: yes, outer_glass: annealed, maker_label: yes}
        expect: complies

  - name: Supports
    only: [2403.2]
    cases:
      - {name: firm, facts: {firmly_supported: yes}, expect: complies}
      - {name: not firm, facts: {firmly_supported: no}, expect: needs_review}
      - {name: unusual loads, facts: {firmly_supported: yes, unusual_loads: yes}, expect: needs_review}
      - {name: not stated, expect: {missing: [firmly_supported]}}

  # 87.5 in / 175 = 0.5 in. 162 in / 175 = 0.9257 in, and 162 in / 240 + 1/4 in = 0.925 in. 240 in / 240 + 1/4 in = 1.25 in.
  - name: Framing
    only: [2403.2]
    facts: {width: 87.5 in, height: 87.5 in, supported_edges: 4, width_edge_deflection: 0.5 in, height_edge_deflection: 0.5 in}
    cases:
      - {name: both edges at 1/175, expect: complies}
      - {name: three edges held, facts: {supported_edges: 3}, expect: needs_review}
      - {name: top edge over, facts: {width_edge_deflection: 0.501 in}, expect: needs_review}
      - {name: side edge over, facts: {height_edge_deflection: 0.501 in}, expect: needs_review}
      - {name: a long top edge at 3/4 in, facts: {width: 12 ft, width_edge_deflection: 0.75 in}, expect: complies}
      - {name: a long side edge at 3/4 in, facts: {height: 12 ft, height_edge_deflection: 0.75 in}, expect: complies}
      - {name: a long top edge just past 3/4 in, facts: {width: 12 ft, width_edge_deflection: 0.751 in}, expect: complies}
      - {name: a long side edge just past 3/4 in, facts: {height: 12 ft, height_edge_deflection: 0.751 in}, expect: complies}
      - {name: 13 ft 6 in wide takes 1/175, facts: {width: 162 in, width_edge_deflection: 0.9256 in}, expect: complies}
      - {name: 13 ft 6 in tall takes 1/175, facts: {height: 162 in, height_edge_deflection: 0.9256 in}, expect: complies}
      - {name: any wider takes 1/240, facts: {width: 162.1 in, width_edge_deflection: 0.9256 in}, expect: needs_review}
      - {name: any taller takes 1/240, facts: {height: 162.1 in, height_edge_deflection: 0.9256 in}, expect: needs_review}
      - {name: 20 ft wide at its limit, facts: {width: 20 ft, width_edge_deflection: 1.25 in}, expect: complies}
      - {name: 20 ft tall at its limit, facts: {height: 20 ft, height_edge_deflection: 1.25 in}, expect: complies}
      - {name: 20 ft wide and over, facts: {width: 20 ft, width_edge_deflection: 1.251 in}, expect: needs_review}
      - {name: 20 ft tall and over, facts: {height: 20 ft, height_edge_deflection: 1.251 in}, expect: needs_review}

  - name: Interior free edges
    only: [2403.4]
    facts: {exterior: no, walking_surface_distance: 0 in, firmly_supported: no, adjacent_free_edges: yes, differential_deflection: 0.251 in}
    cases:
      - {name: past the thickness, expect: violates}
      - {name: at the thickness, facts: {differential_deflection: 1/4 in}, expect: complies}
      - name: past a thinner outboard lite
        facts: {differential_deflection: 1/4 in, insulating: yes, outer_thickness: 1/8 in}
        expect: violates
      - {name: outdoors, facts: {exterior: yes}, expect: not_applicable}
      - {name: nobody walks there, facts: {walking_surface_distance: none}, expect: not_applicable}
      - {name: no two free edges meet, facts: {adjacent_free_edges: no, differential_deflection: ""}, expect: not_applicable}
      - {name: a loose edge raises the question, facts: {adjacent_free_edges: "", differential_deflection: ""}, expect: needs_info}
      - {name: so does a deflection, facts: {adjacent_free_edges: "", firmly_supported: ""}, expect: needs_info}
      - name: a framed pane does not
        facts: {adjacent_free_edges: "", differential_deflection: "", firmly_supported: yes}
        expect: not_applicable

  - name: Louvers
    only: [2403.5]
    facts: {louvered: yes, width: 48 in, height: 4 in, thickness: 3/16 in, smooth_edges: yes}
    cases:
      - {name: at both limits, expect: complies}
      - {name: too thin, facts: {thickness: 0.187 in}, expect: violates}
      - {name: too long, facts: {width: 48.1 in}, expect: violates}
      - {name: too long and upright, facts: {width: 4 in, height: 48.1 in}, expect: violates}
      - {name: rough edges, facts: {smooth_edges: no}, expect: violates}
      - {name: patterned, facts: {glass: patterned}, expect: complies}
      - {name: wired, facts: {glass: wired, wire_exposed: no}, expect: complies}
      - {name: wire showing, facts: {glass: wired, wire_exposed: yes}, expect: violates}
      - {name: tempered needs approval, facts: {glass: tempered, thickness: 1/8 in}, expect: needs_review}
      - {name: so does laminated, facts: {laminated: yes}, expect: needs_review}
      - {name: no approval excuses rough edges, facts: {glass: tempered, smooth_edges: no}, expect: violates}
      - {name: a thin outboard lite, facts: {insulating: yes, outer_glass: annealed, outer_thickness: 1/8 in}, expect: violates}
      - {name: an ordinary window, facts: {louvered: "", smooth_edges: ""}, expect: not_applicable}
