# Sections 2406.1 to 2406.3 and 2406.5. Model-labelled from the text and the readings.
facts: {element: swinging_door, glass: tempered, occupancy: B, width: 3 ft, height: 3 ft, bottom_edge: 30 in,
        walking_surface_distance: 0 in, near: none}
cases:
  - name: The tables
    only: [2406.1.1]
    cases:
      - name: up to 9 ft2
        facts: {impact_rating: I}
        cases:
          - {name: a door, expect: {findings: {2406.1.1: complies}, values: {required_category: I, governing_category: I}}}
          - {name: a bifold door, facts: {element: closet_door}, expect: {values: {required_category: I}}}
          - {name: a storm door, facts: {element: storm_door}, expect: {values: {required_category: I}}}
          - {name: a patio door, facts: {element: sliding_door}, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
          - name: beside a door
            facts: {element: window, near: door, door_distance: 6 in}
            expect: {findings: {2406.1.1: complies}, values: {required_category: I, required_class: B}}
          - {name: by a tub, facts: {element: window, near: bath, above_bath_floor: 3 ft}, expect: {values: {required_category: II, required_class: A}}}
          - {name: in a guard, facts: {element: guard_infill}, expect: {values: {required_category: II, required_class: A}}}
          - name: beside a door and a stair
            facts: {element: window, near: "door, stairs", door_distance: 6 in, stair_distance: 0 in, above_stair_surface: 30 in}
            expect: {findings: {2406.1.1: violates}, values: {required_category: II, required_class: A}}
      - name: over 9 ft2
        facts: {width: 36.1 in, impact_rating: I}
        cases:
          - {name: a door, expect: {findings: {2406.1.1: violates}, values: {required_category: II}}}
          - {name: a door in Category II, facts: {impact_rating: II}, expect: complies}
          - {name: a storm door, facts: {element: storm_door}, expect: {values: {required_category: II}}}
          - {name: a patio door, facts: {element: sliding_door}, expect: {values: {required_category: II}}}
          - {name: a low window, facts: {element: window, bottom_edge: 6 in}, expect: {values: {required_category: II, required_class: A}}}
          - {name: beside a door, facts: {element: window, near: door, door_distance: 6 in}, expect: {values: {required_category: II, required_class: A}}}
          - {name: by a tub, facts: {element: window, near: bath, above_bath_floor: 3 ft}, expect: {values: {required_category: II, required_class: A}}}
          - {name: in a guard, facts: {element: guard_infill}, expect: {values: {required_category: II, required_class: A}}}

  - name: The impact test
    only: [2406.1.1]
    cases:
      - {name: Category II passes wherever it stands, facts: {element: "", near: "", impact_rating: II}, expect: complies}
      - {name: the rating of tempered glass is asked for, expect: {missing: [impact_rating]}}
      - {name: heat-strengthened glass has none, facts: {glass: heat_strengthened}, expect: violates}
      - {name: that of laminated glass is asked for, facts: {glass: annealed, laminated: yes}, expect: {missing: [impact_rating]}}
      - {name: wired glass in a fire door has no allowance, facts: {glass: wired, impact_rating: ansi_z97, fire_rated: yes}, expect: violates}
      - name: two lites
        facts: {impact_rating: II, insulating: yes}
        cases:
          - {name: both rated, facts: {outer_glass: tempered, outer_impact_rating: I}, expect: complies}
          - {name: identical, facts: {lites_identical: yes}, expect: complies}
          - {name: an annealed outboard lite, facts: {outer_glass: annealed}, expect: violates}
          - {name: a heat-strengthened one, facts: {outer_glass: heat_strengthened}, expect: violates}
          - {name: a laminated one is asked about, facts: {outer_glass: annealed, outer_laminated: yes}, expect: {missing: [outer_impact_rating]}}

  - name: ANSI Z97.1 in place of the federal test
    only: [2406.1.1]
    facts: {element: window, near: door, door_distance: 6 in, impact_rating: none, ansi_class: B}
    cases:
      - {name: Class B in a small sidelight, expect: {findings: {2406.1.1: complies}, exceptions: [2406.2 exception]}}
      - {name: no class, facts: {ansi_class: ""}, expect: violates}
      - {name: the old rating is no class, facts: {ansi_class: "", impact_rating: ansi_z97}, expect: violates}
      - {name: Class B in a large one, facts: {width: 4 ft}, expect: violates}
      - {name: Class A in a large one, facts: {width: 4 ft, ansi_class: A}, expect: complies}
      - {name: Class A in a door, facts: {element: swinging_door, ansi_class: A}, expect: violates}
      - {name: Class A in a shower enclosure, facts: {element: bath_enclosure, near: "door, bath", ansi_class: A}, expect: violates}
      - {name: Class A in the wall of a tub, facts: {near: "door, bath", above_bath_floor: 3 ft, ansi_class: A}, expect: complies}
      - {name: Class B in the wall of a tub, facts: {near: "door, bath", above_bath_floor: 3 ft}, expect: violates}
      - {name: an outboard lite with no class, facts: {insulating: yes, outer_glass: annealed}, expect: violates}
      - {name: an outboard lite with its own, facts: {insulating: yes, outer_glass: tempered, outer_impact_rating: none, outer_ansi_class: B}, expect: complies}
      - {name: an identical outboard lite, facts: {insulating: yes, lites_identical: yes}, expect: complies}

  - name: Special products
    only: [2406.1]
    facts: {element: window, glass: annealed, near: door, door_distance: 6 in}
    cases:
      - name: a backed mirror
        facts: {element: mirror, continuous_backing: yes}
        expect: {findings: {2406.1.1: exempt}, exceptions: [2406.1 exception], values: {hazardous_location: yes, required_category: none}}
      - {name: a mirror on clips, facts: {element: mirror}, expect: {findings: {2406.1.1: violates, 2406.1.2: not_applicable, 2406.1.3: not_applicable, 2406.1.4: not_applicable}}}
      - {name: backed in-fill of a guard, facts: {element: guard_infill, continuous_backing: yes}, expect: {findings: {2406.1.1: violates}}}
      - name: plastic
        facts: {glass: plastic, impact_rating: I, weathering_tested: yes}
        cases:
          - {name: rated and weathered, expect: {findings: {2406.1.1: complies, 2406.1.2: complies}}}
          - {name: not weathered, facts: {weathering_tested: no}, expect: {findings: {2406.1.2: violates}}}
          - {name: not rated, facts: {impact_rating: none}, expect: {findings: {2406.1.1: violates}}}
          - {name: away from the door, facts: {door_distance: 3 ft}, expect: {findings: {2406.1.2: not_applicable}}}
          - {name: outboard, facts: {glass: tempered, insulating: yes, outer_glass: plastic, weathering_tested: no}, expect: {findings: {2406.1.2: violates}}}
      - name: glass block
        facts: {glass: glass_block, impact_rating: none}
        cases:
          - {name: sound, facts: {glass_block_complies: yes}, expect: {findings: {2406.1.1: exempt, 2406.1.3: complies}}}
          - {name: unsound, facts: {glass_block_complies: no}, expect: {findings: {2406.1.1: violates, 2406.1.3: violates}}}
          - {name: not stated, expect: {missing: [glass_block_complies]}}
          - {name: away from the door, facts: {door_distance: 3 ft}, expect: {findings: {2406.1.3: not_applicable}}}
      - name: louvers
        facts: {louvered: yes, height: 4 in, thickness: 1/4 in, smooth_edges: yes}
        cases:
          - {name: sound, expect: {findings: {2406.1.1: exempt, 2406.1.4: complies}}}
          - {name: thin, facts: {thickness: 1/8 in}, expect: {findings: {2406.1.1: violates, 2406.1.4: violates}}}
          - {name: rough, facts: {smooth_edges: no}, expect: {findings: {2406.1.4: violates}}}
          - {name: rough and tempered, facts: {glass: tempered, smooth_edges: no}, expect: {findings: {2406.1.4: violates}}}
          - {name: wire showing, facts: {glass: wired, wire_exposed: yes}, expect: {findings: {2406.1.4: violates}}}
          - {name: wire covered, facts: {glass: wired, wire_exposed: no}, expect: {findings: {2406.1.4: complies}}}
          - {name: thin beside a slat that needs approval, expect: {findings: {2406.1.4: violates}},
             facts: {thickness: 1/8 in, insulating: yes, outer_glass: tempered, outer_thickness: 1/4 in}}
          - {name: thin and tempered, facts: {glass: tempered, thickness: 1/8 in}, expect: {findings: {2406.1.4: needs_review}}}
          - {name: tempered, facts: {glass: tempered}, expect: {findings: {2406.1.4: needs_review}}}
          - {name: away from the door, facts: {door_distance: 3 ft}, expect: {findings: {2406.1.4: not_applicable}}}

  - name: Safety labels
    only: [2406.3]
    facts: {impact_rating: II, safety_label: yes, safety_label_permanent: yes}
    cases:
      - {name: marked, expect: {findings: {2406.3: complies, 2406.3.1: not_applicable}}}
      - {name: unmarked, facts: {safety_label: no, safety_label_permanent: ""}, expect: {findings: {2406.3: violates}}}
      - {name: removable, facts: {safety_label_permanent: no}, expect: {findings: {2406.3: violates}}}
      - {name: left to the inspector, facts: {safety_label: "", safety_label_permanent: ""}, expect: {findings: {2406.3: inspect}}}
      - {name: an ordinary window, facts: {element: window}, expect: {findings: {2406.3: not_applicable}}}
      - name: a certificate
        facts: {safety_label: no, safety_label_permanent: "", certificate_approved: yes, glass: annealed, laminated: yes, interlayer: 30 mil}
        cases:
          - {name: for laminated glass, expect: {findings: {2406.3: exempt}, exceptions: [2406.3 exception 1]}}
          - {name: not approved, facts: {certificate_approved: ""}, expect: {findings: {2406.3: violates}}}
          - {name: for tempered glass, facts: {glass: tempered}, expect: {findings: {2406.3: violates}}}
      - {name: paper on tempered spandrel, facts: {spandrel: yes, safety_label_permanent: no}, expect: {findings: {2406.3: complies}, exceptions: [2406.3 exception 2]}}
      - name: paper on laminated spandrel
        facts: {spandrel: yes, safety_label_permanent: no, glass: annealed, laminated: yes, interlayer: 30 mil}
        expect: {findings: {2406.3: violates}}
      - name: small panes
        facts: {multilight: yes, width: 12 in, height: 12 in, safety_label: no, safety_label_permanent: "", one_light_labelled: yes, other_lights_marked: yes}
        cases:
          - {name: of 1 ft2, expect: {findings: {2406.3: exempt, 2406.3.1: complies}}}
          - {name: any larger, facts: {width: 12.1 in}, expect: {findings: {2406.3: violates, 2406.3.1: not_applicable}}}
          - {name: one alone, facts: {multilight: no}, expect: {findings: {2406.3: violates}}}
          - {name: none fully marked, facts: {one_light_labelled: no}, expect: {findings: {2406.3.1: violates}}}
          - {name: the rest unmarked, facts: {other_lights_marked: no}, expect: {findings: {2406.3.1: violates}}}
          - {name: tempered with a certificate, facts: {certificate_approved: yes}, expect: {findings: {2406.3.1: complies}}}
          - {name: laminated, facts: {glass: annealed, laminated: yes, interlayer: 30 mil}, expect: {findings: {2406.3.1: complies}}}
          - name: laminated with a certificate
            facts: {glass: annealed, laminated: yes, interlayer: 30 mil, certificate_approved: yes}
            expect: {findings: {2406.3: exempt, 2406.3.1: not_applicable}}

  - name: Fire access panels
    only: [2406.5]
    facts: {element: window, fire_access_panel: yes}
    cases:
      - {name: tempered, expect: complies}
      - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: violates}
      - {name: an annealed outboard lite, facts: {insulating: yes, outer_glass: annealed}, expect: violates}
      - {name: tempered and laminated, facts: {laminated: yes}, expect: needs_review}
      - {name: annealed and laminated, facts: {glass: annealed, laminated: yes}, expect: violates}
      - {name: an ordinary window, facts: {fire_access_panel: ""}, expect: not_applicable}
