# Model-labelled from town.rules.
only: [2406.1.1]
facts: {element: window, glass: annealed, width: 4 ft, height: 4 ft, near: none, walking_surface_distance: 0 in}
cases:
  - {name: under the new sill, facts: {bottom_edge: 29 in}, expect: violates}
  - name: at 30 in
    facts: {bottom_edge: 30 in}
    cases:
      - {name: elsewhere, expect: {findings: {2406.1.1: not_applicable}, missing: [], exceptions: []}}
      - {name: in a nursery, facts: {nursery: yes}, expect: {values: {required_category: II}}}
