# The cases of springfield.rules, an INVENTED ordinance. Model-labelled from its text.
# Run them with: muntin test --code examples/springfield.rules

# The base code's cases that the ordinance is meant to change. If it changes any other, that one fails.
changes:
  - case: "Beside a door (item 6): just further"
    because: Safety glazing now reaches 36 in from a door.
    expect: violates
  - case: "Large low panel (item 7): behind a bar: at the lower limits"
    because: A bar no longer stands in for safety glazing.
    expect: {findings: {2406.1.1: violates}, exceptions: []}
  - case: "Large low panel (item 7): behind a bar: 38 in up"
    because: A bar no longer stands in for safety glazing.
    expect: violates

facts: {element: window, occupancy: R-3, glass: annealed, thickness: 1/4 in, width: 2 ft, height: 3 ft,
        bottom_edge: 30 in, near: none}
cases:
  - name: The wider zone beside a door
    only: [2406.1.1]
    facts: {near: door, door_distance: 36 in}
    cases:
      - {name: at 36 in, expect: {findings: {2406.1.1: violates}, values: {required_category: I}}}
      - {name: just further, facts: {door_distance: 36 1/8 in}, expect: not_applicable}
      - {name: a wall in between still relieves it, facts: {door_barrier: yes}, expect: exempt}

  - name: Wildfire zone
    only: [2410.1]
    facts: {exterior: yes, wildfire_zone: yes}
    cases:
      - {name: annealed glass, expect: violates}
      - {name: tempered glass, facts: {glass: tempered}, expect: complies}
      - {name: one tempered lite of two, facts: {insulating: yes, outer_glass: tempered}, expect: complies}
      - {name: two annealed lites, facts: {insulating: yes, lites_identical: yes}, expect: violates}
      - {name: glass block, facts: {glass: glass_block}, expect: {findings: {2410.1: exempt}, exceptions: [2410.1 exception 1]}}
      - {name: indoors, facts: {exterior: no}, expect: not_applicable}
      - {name: outside the zone, facts: {wildfire_zone: no}, expect: not_applicable}
      - {name: the zone is asked for, facts: {wildfire_zone: ""}, expect: {findings: {2410.1: needs_info}, missing: [wildfire_zone]}}
