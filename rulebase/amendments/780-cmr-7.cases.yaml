# What 780 CMR adds, and what its changed citations must leave standing (reading 23). Model-labelled from the text.
# It has no `changes`, because it keeps every threshold of the IBC.
facts: {occupancy: B, glass: annealed, thickness: 1/4 in, width: 2 ft, height: 3 ft, near: none}
cases:
  - name: The note on 527 CMR
    only: [2405.2]
    facts: {element: skylight, slope_from_horizontal: 20 deg, glass: tempered}
    cases:
      - {name: at a skylight that passes, expect: {findings: {2405.2: complies}, notes: [2401.1]}}
      - {name: at a skylight that fails, facts: {glass: annealed}, expect: {findings: {2405.2: violates}, notes: [2401.1]}}
      - {name: at a unit skylight, facts: {element: unit_skylight}, expect: {notes: [2401.1]}}
      - {name: not at a sloped wall, facts: {element: curtain_wall}, expect: {findings: {2405.2: complies}, notes: []}}

  - name: A jalousie door is still relieved, though item 1 drops its pointer
    only: [2406.1.1]
    facts: {element: swinging_door, louvered: yes, height: 4 in, smooth_edges: yes}
    expect: {findings: {2406.1.1: exempt}, exceptions: [2406.3.1 item 6]}

  - name: Glass block under the state's masonry number
    only: [2406.1.4]
    facts: {element: bath_enclosure, glass: glass_block}
    cases:
      - {name: sound, facts: {glass_block_complies: yes}, expect: {findings: {2406.1.4: exempt}, exceptions: [2406.3.1 item 5]}}
      - {name: unsound, facts: {glass_block_complies: no}, expect: violates}

  - name: 2406.2.1 stays in force, though 2406.2 no longer cites it
    only: [2406.2]
    facts: {element: swinging_door, glass: tempered, multilight: yes, width: 1 ft, height: 1 ft, other_lights_marked: yes}
    cases:
      - {name: one light has the label, facts: {one_light_labelled: yes}, expect: {findings: {2406.2: exempt, 2406.2.1: complies}}}
      - {name: no light has it, facts: {one_light_labelled: no}, expect: {findings: {2406.2.1: violates}}}
