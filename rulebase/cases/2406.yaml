# Section 2406, apart from the locations, which are in 2406.3.yaml. Model-labelled from the text and readings.rules.
facts: {element: swinging_door, occupancy: B, glass: annealed, thickness: 1/4 in, width: 27 in, height: 48 in,
        bottom_edge: 30 in, walking_surface_distance: 0 in, near: none}
cases:
  # Up to 9 ft2, only a bath or a patio door calls for more than Category I.
  - name: A small Category I window, at a distance that is not known
    only: [2406.1.1]
    facts: {element: window, glass: tempered, impact_rating: I}
    cases:
      - {name: from a door, facts: {near: door}, expect: {findings: {2406.1.1: complies}, missing: []}}
      - {name: from stairs, facts: {near: stairs}, expect: complies}
      - {name: from a bath, facts: {near: bath}, expect: needs_info}
      - {name: from a door but over 9 ft2, facts: {near: door, height: 49 in}, expect: needs_info}

  - name: Table 2406.1
    only: [2406.1.1]
    cases:
      - name: 9 ft2
        cases:
          - {name: storm door, facts: {element: storm_door}, expect: {values: {required_category: I}}}
          - {name: swinging door, expect: {values: {required_category: I, governing_category: I}}}
          - {name: unframed door, facts: {element: unframed_swinging_door}, expect: {values: {required_category: I}}}
          - {name: closet door (reading 20), facts: {element: closet_door}, expect: {values: {required_category: I}}}
          - {name: low panel, facts: {element: window, bottom_edge: 6 in}, expect: {values: {required_category: none}}}
          - {name: beside a door, facts: {element: window, door_distance: 6 in}, expect: {values: {required_category: I}}}
          - {name: shower, facts: {element: bath_enclosure}, expect: {values: {required_category: II}}}
          - {name: patio door, facts: {element: sliding_door}, expect: {values: {required_category: II}}}
          - {name: backed patio door, facts: {element: sliding_door, continuous_backing: yes}, expect: {values: {required_category: none}}}
          - {name: guard (reading 20), facts: {element: guard_infill}, expect: {values: {required_category: I}}}
          - {name: the higher of two columns, facts: {above_bath_floor: 30 in}, expect: {values: {required_category: II}}}
      - name: just over 9 ft2
        facts: {height: 48 1/8 in}
        cases:
          - {name: in a safe place, facts: {element: window}, expect: {values: {required_category: none}}}
          - {name: storm door, facts: {element: storm_door}, expect: {values: {required_category: II}}}
          - {name: swinging door, expect: {values: {required_category: II}}}
          - {name: low panel, facts: {element: window, bottom_edge: 6 in}, expect: {values: {required_category: II}}}
          - {name: beside a door, facts: {element: window, door_distance: 6 in}, expect: {values: {required_category: II}}}
          - {name: shower, facts: {element: bath_enclosure}, expect: {values: {required_category: II}}}
          - {name: patio door, facts: {element: sliding_door}, expect: {values: {required_category: II}}}
          - {name: guard (reading 20), facts: {element: guard_infill}, expect: {values: {required_category: II}}}

  - name: Impact test in a small door
    only: [2406.1.1]
    cases:
      - {name: Category I, facts: {glass: tempered, impact_rating: I}, expect: complies}
      - {name: Category II, facts: {glass: tempered, impact_rating: II}, expect: complies}
      - {name: ANSI Z97.1 alone, facts: {glass: tempered, impact_rating: ansi_z97}, expect: violates}
      - {name: plain glass is unrated, expect: {findings: {2406.1.1: violates}, values: {impact_rating: none}}}
      - {name: so is heat-strengthened glass, facts: {glass: heat_strengthened}, expect: violates}
      - {name: tempered glass is asked about, facts: {glass: tempered}, expect: {missing: [impact_rating]}}
      - {name: so is laminated glass, facts: {laminated: yes}, expect: {missing: [impact_rating]}}
      - name: with two lites
        facts: {insulating: yes, glass: tempered, impact_rating: II}
        cases:
          - {name: identical, facts: {lites_identical: yes}, expect: complies}
          - {name: stated alike as well, facts: {lites_identical: yes, outer_glass: tempered, outer_laminated: no}, expect: complies}
          - {name: identical and of unstated glass, facts: {lites_identical: yes, glass: ""}, expect: complies}
          - {name: identical and perhaps laminated, facts: {lites_identical: yes, more_than_two_plies: yes}, expect: complies}
          - {name: called identical but of other glass, facts: {lites_identical: yes, outer_glass: annealed}, expect: violates}
          - {name: called identical but laminated, facts: {lites_identical: yes, outer_laminated: yes}, expect: needs_info}
          - {name: tempered outboard, facts: {outer_glass: tempered}, expect: {missing: [outer_impact_rating]}}
          - {name: laminated outboard, facts: {outer_glass: annealed, outer_laminated: yes}, expect: needs_info}
          - {name: annealed outboard, facts: {outer_glass: annealed}, expect: {findings: {2406.1.1: violates}, values: {outer_impact_rating: none}}}
          - {name: heat-strengthened outboard, facts: {outer_glass: heat_strengthened}, expect: violates}
          - {name: and an unknown third, facts: {outer_impact_rating: II, more_than_two_lites: yes}, expect: needs_review}
      - name: wired glass
        facts: {glass: wired, fire_rated: yes, impact_rating: ansi_z97}
        cases:
          - {name: in a fire door, expect: {findings: {2406.1.1: exempt}, exceptions: [2406.1.2]}}
          - {name: in an ordinary door, facts: {fire_rated: ""}, expect: violates}
          - {name: in Group E, facts: {occupancy: E}, expect: violates}
          - {name: unrated (reading 21), facts: {impact_rating: none}, expect: violates}
          - {name: other glass gets no relief, facts: {glass: tempered}, expect: violates}

  - name: Plastic
    only: [2406.1.3]
    facts: {glass: plastic, weathering_tested: no}
    cases:
      - {name: not weather tested, expect: violates}
      - {name: weather tested, facts: {weathering_tested: yes}, expect: complies}
      - {name: in a safe place, facts: {element: window}, expect: not_applicable}
      - {name: glass needs no such test, facts: {glass: tempered}, expect: not_applicable}

  - name: Glass block
    only: [2406.1.4]
    facts: {element: bath_enclosure, glass: glass_block, glass_block_complies: no}
    cases:
      - {name: fails the masonry chapter, expect: violates}
      - {name: meets it, facts: {glass_block_complies: yes}, expect: exempt}
      - {name: is asked about, facts: {glass_block_complies: ""}, expect: {missing: [glass_block_complies]}}
      - {name: in a safe place, facts: {element: window}, expect: not_applicable}
      - {name: other glass, facts: {glass: tempered}, expect: not_applicable}

  - name: Jalousie door
    only: [2406.1.5]
    facts: {louvered: yes, height: 4 in, smooth_edges: yes, thickness: 1/8 in}
    cases:
      - {name: thin slats, expect: violates}
      - {name: sound slats, facts: {thickness: 1/4 in}, expect: exempt}
      - {name: tempered slats need approval, facts: {glass: tempered}, expect: needs_review}
      - {name: a window instead, facts: {element: window}, expect: not_applicable}
      - {name: no louvers, facts: {louvered: no}, expect: not_applicable}

  - name: Safety label
    only: [2406.2]
    facts: {glass: tempered, safety_label: yes, safety_label_permanent: yes}
    cases:
      - {name: present and lasting, expect: complies}
      - {name: absent, facts: {safety_label: no}, expect: violates}
      - {name: peels off, facts: {safety_label_permanent: no}, expect: violates}
      - {name: in a safe place, facts: {element: window}, expect: not_applicable}
      - {name: a certificate for laminated glass, facts: {glass: annealed, laminated: yes, certificate_approved: yes}, expect: exempt}
      - {name: no certificate, facts: {glass: annealed, laminated: yes, safety_label: no}, expect: violates}
      - {name: a certificate for tempered glass, facts: {certificate_approved: yes, safety_label: no}, expect: violates}
      - {name: paper on tempered spandrel, facts: {spandrel: yes, safety_label_permanent: no}, expect: complies}
      - {name: paper on laminated spandrel, facts: {glass: annealed, laminated: yes, spandrel: yes, safety_label_permanent: no}, expect: violates}
      - name: on small lights
        facts: {multilight: yes, width: 9 in, height: 16 in, safety_label: no, one_light_labelled: yes, other_lights_marked: yes}
        cases:
          - {name: of 1 ft2, expect: {findings: {2406.2: exempt, 2406.2.1: complies}}}
          - {name: just larger, facts: {height: 16 1/8 in}, expect: {findings: {2406.2: violates, 2406.2.1: not_applicable}}}
          - {name: a light on its own, facts: {multilight: ""}, expect: violates}
          - {name: none has the full label, facts: {one_light_labelled: no}, expect: {findings: {2406.2.1: violates}}}
          - {name: the rest are unmarked, facts: {other_lights_marked: no}, expect: {findings: {2406.2.1: violates}}}
          - {name: laminated, facts: {glass: annealed, laminated: yes}, expect: {findings: {2406.2.1: complies}}}
          - {name: laminated with a certificate, facts: {glass: annealed, laminated: yes, certificate_approved: yes, one_light_labelled: no}, expect: {verdict: complies}}
          - {name: tempered with a certificate, facts: {certificate_approved: yes, one_light_labelled: no}, expect: {findings: {2406.2.1: violates}}}

  - name: Fire access panel
    only: [2406.4]
    facts: {element: window, fire_access_panel: yes, glass: tempered}
    cases:
      - {name: tempered, expect: complies}
      - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}
      - {name: two tempered lites, facts: {insulating: yes, lites_identical: yes}, expect: complies}
      - {name: a wired outboard lite, facts: {insulating: yes, outer_glass: wired}, expect: violates}
      - {name: the outboard lite is asked about, facts: {insulating: yes}, expect: needs_info}
      - {name: an unknown middle lite, facts: {insulating: yes, outer_glass: tempered, more_than_two_lites: yes}, expect: needs_review}
      - {name: annealed plies, facts: {glass: annealed, laminated: yes}, expect: violates}
      - {name: tempered plies (reading 34), facts: {laminated: yes}, expect: needs_review}
      - {name: an ordinary window, facts: {fire_access_panel: ""}, expect: not_applicable}
