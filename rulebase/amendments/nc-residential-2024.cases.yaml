# North Carolina's changes. Model-labelled from the state's text and the readings.

# The model code's cases that the state means to change.
changes:
  - {case: "Beside a door: hinge side of a door that opens toward it", because: Condition 2 is deleted., expect: not_applicable}
  - {case: "Near a tub: 60 in away", because: The wall does not contain the tub., expect: not_applicable}
  - {case: "Near a tub: just further", because: There is nothing to except., expect: not_applicable}
  - {case: "Near a tub: not facing it", because: The wall does not contain the tub., expect: not_applicable}
  - {case: "Near a tub: not facing it and far from a pool", because: Only the pool counts and it is far., expect: exempt}
  - {case: "Near a tub: the distance is asked for", because: The distance cannot matter., expect: {findings: {R308.3: not_applicable}, missing: []}}
  - {case: "A screen: under part of the glass", because: The full area is not required., expect: {findings: {R308.6.3: complies}}}
  - {case: "A screen: under a unit: under part of the glass", because: The full area is not required., expect: {findings: {R308.6.4: complies}}}

only: [R308.3]
facts: {element: window, glass: annealed, width: 2 ft, height: 3 ft, bottom_edge: 2 ft, near: none}
cases:
  - {name: Glass at the very edge of a tub contains it, facts: {bath_distance: 0 in}, expect: violates}
  - {name: Glass just clear of a tub does not, facts: {bath_distance: 0.005 in}, expect: not_applicable}

  - name: A step at an exterior door
    facts: {stair_distance: 0 in, above_stair_surface: 2 ft}
    cases:
      - {name: of 8 1/4 in, facts: {step_at_exterior_door: 8 1/4 in}, expect: {findings: {R308.3: exempt}, exceptions: [R308.4.6 exception 3]}}
      - {name: just higher, facts: {step_at_exterior_door: 8 5/16 in}, expect: violates}
      - {name: is not presumed, expect: violates}
      - {name: does not relieve a sidelight, facts: {step_at_exterior_door: 7 in, door_distance: 6 in, door_side: in_plane}, expect: violates}
      - {name: nor the foot of the step, facts: {step_at_exterior_door: 7 in, bottom_tread_distance: 2 ft, above_landing: 31 in}, expect: violates}
