# Sections R308.1, R308.2 and R308.5: labels, louvers and site-built windows. Model-labelled from the text and the readings.
facts: {element: window, glass: annealed, thickness: 1/4 in, width: 2 ft, height: 2 ft, bottom_edge: 3 ft, near: none}
cases:
  - name: An ordinary window needs nothing more
    expect: {verdict: complies, missing: [], checklist: []}

  - name: The safety mark
    only: [R308.1]
    facts: {element: swinging_door, glass: tempered, safety_mark: yes, safety_mark_visible: yes, safety_label_permanent: yes}
    cases:
      - {name: in order, expect: complies}
      - {name: absent, facts: {safety_mark: no}, expect: violates}
      - {name: hidden, facts: {safety_mark_visible: no}, expect: violates}
      - {name: removable, facts: {safety_label_permanent: no}, expect: violates}
      - {name: not yet seen, facts: {safety_mark: ""}, expect: {findings: {R308.1: inspect}, checklist: [safety_mark]}}
      - {name: a fuller label serves, facts: {safety_mark: "", safety_label: yes}, expect: complies}
      - {name: no label is no mark, facts: {safety_mark: "", safety_label: no}, expect: violates}
      - {name: outside a hazardous location, facts: {element: window, safety_mark: no}, expect: not_applicable}
      - {name: paper on tempered spandrel, facts: {spandrel: yes, safety_label_permanent: no}, expect: {findings: {R308.1: complies}, exceptions: [R308.1 exception 2]}}
      - {name: paper on laminated spandrel, facts: {spandrel: yes, safety_label_permanent: no, glass: annealed, laminated: yes}, expect: violates}
      - name: left off
        facts: {safety_mark: no, glass: annealed, laminated: yes, certificate_approved: yes}
        cases:
          - {name: with a certificate, expect: {findings: {R308.1: exempt}, exceptions: [R308.1 exception 1]}}
          - {name: with no certificate, facts: {certificate_approved: ""}, expect: violates}
          - {name: of tempered glass, facts: {glass: tempered}, expect: violates}
          - {name: of a tempered outboard lite, facts: {insulating: yes, outer_glass: tempered}, expect: violates}
          - {name: of two lites that are not tempered, facts: {insulating: yes, lites_identical: yes}, expect: exempt}

  - name: Small panes in a door
    only: [R308.1]
    facts: {element: swinging_door, glass: tempered, multilight: yes, width: 12 in, height: 12 in, safety_mark: no,
            one_light_labelled: yes, other_lights_marked: yes}
    cases:
      - {name: of 1 ft2, expect: {findings: {R308.1: exempt, R308.1.1: complies}}}
      - {name: just larger, facts: {width: 12.1 in}, expect: {findings: {R308.1: violates, R308.1.1: not_applicable}}}
      - {name: a single pane, facts: {multilight: ""}, expect: {findings: {R308.1: violates}}}
      - {name: none has the full mark, facts: {one_light_labelled: no}, expect: {findings: {R308.1.1: violates}}}
      - {name: the rest are bare, facts: {other_lights_marked: no}, expect: {findings: {R308.1.1: violates}}}
      - {name: tempered with a certificate, facts: {certificate_approved: yes, one_light_labelled: no}, expect: {findings: {R308.1.1: violates}}}
      - {name: laminated with none, facts: {glass: annealed, laminated: yes, one_light_labelled: no}, expect: {findings: {R308.1.1: violates}}}
      - name: laminated with a certificate
        facts: {glass: annealed, laminated: yes, certificate_approved: yes, one_light_labelled: no}
        expect: {findings: {R308.1: exempt, R308.1.1: not_applicable}}

  - name: Louvers
    only: [R308.2]
    facts: {louvered: yes, thickness: 3/16 in, width: 48 in, height: 4 in, smooth_edges: yes}
    cases:
      - {name: at both limits, expect: {findings: {R308.2: complies, R308.2.1: not_applicable}}}
      - {name: of 5 mm, facts: {thickness: 5 mm}, expect: {findings: {R308.2: complies}}}
      - {name: thinner, facts: {thickness: 0.187 in}, expect: &too_slight {findings: {R308.2: violates}}}
      - {name: longer, facts: {width: 48 1/8 in}, expect: *too_slight}
      - {name: longer and upright, facts: {width: 4 in, height: 48 1/8 in}, expect: *too_slight}
      - {name: thin and patterned, facts: {glass: patterned, thickness: 1/8 in}, expect: *too_slight}
      - {name: long and wired, facts: {glass: wired, width: 50 in}, expect: *too_slight}
      - {name: a thin second lite, facts: {insulating: yes, outer_glass: annealed, outer_thickness: 1/8 in}, expect: *too_slight}
      - {name: rough, facts: {smooth_edges: no}, expect: {findings: {R308.2: violates}}}
      - {name: tempered within the limits, facts: {glass: tempered}, expect: {findings: {R308.2: complies}}}
      - {name: tempered and longer, facts: {glass: tempered, width: 60 in}, expect: {findings: {R308.2: needs_review}}}
      - {name: laminated and longer, facts: {laminated: yes, width: 60 in}, expect: {findings: {R308.2: needs_review}}}
      - {name: "tempered, longer and rough", facts: {glass: tempered, width: 60 in, smooth_edges: no}, expect: {findings: {R308.2: violates}}}
      - {name: wire showing, facts: {glass: wired, wire_exposed: yes}, expect: {findings: {R308.2.1: violates}}}
      - {name: wire buried, facts: {glass: wired, wire_exposed: no}, expect: {findings: {R308.2.1: complies}}}
      - {name: no louver, facts: {louvered: "", glass: wired, thickness: 1/8 in, smooth_edges: ""}, expect: {findings: {R308.2: not_applicable, R308.2.1: not_applicable}}}

  - name: Loads
    only: [R308.5]
    cases:
      - {name: a site-built window, facts: {site_built: yes}, expect: needs_review}
      - {name: a factory's window, expect: not_applicable}
