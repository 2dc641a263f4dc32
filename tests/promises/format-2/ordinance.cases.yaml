facts: {element: window, glass: annealed, width: 40 in, height: 5 ft, near: none, walking_surface_distance: 0 in}
cases:
  - {name: The sill limit is 24 in, only: R308.3, facts: {bottom_edge: 23 in}, expect: violates}
  - name: A rail does not excuse a school
    only: R308.3
    facts: {bottom_edge: 6 in, occupancy: E, bar_size: 2 in, bar_load: 50 plf, bar_elevation: 36 in}
    expect: violates
  - name: An earlier permit is spared
    only: 13-124-350
    facts: {permit_date: 2026-02-28}
    expect: not_applicable
