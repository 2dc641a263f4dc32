# Where 2024 differs from 2021, whose other cases it shares. Model-labelled from the text and the readings.
changes:
  - case: "Single glazing with no screen: steep and low: only 16 ft2"
    because: The condition no longer has a least area.
    expect: {findings: {R324.6.3: exempt}, exceptions: [R324.6.5 item 2]}

facts: {glass: annealed, width: 2 ft, height: 3 ft, near: none}
cases:
  - name: A landing between ramp runs
    only: [R324.3]
    facts: {element: window, bottom_edge: 35 in, stair_distance: 0 in, above_stair_surface: 35 in}
    expect: {findings: {R324.3: violates}, values: {required_category: II}}
  - name: A steep, low unit of any size
    only: [R324.6.4]
    facts: {element: skylight, slope_from_horizontal: 60 deg, fall_height: 10 ft, glass: tempered, width: "", insulating: yes,
            outer_glass: heat_strengthened, screened: no}
    expect: exempt
