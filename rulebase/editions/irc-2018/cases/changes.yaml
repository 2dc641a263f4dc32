# Where 2018 differs from 2021, whose other cases it shares. Model-labelled from the text and the readings.
changes:
  - {case: "Near a tub: not facing it", because: The text says facing., expect: not_applicable}
  - {case: "Near a tub: not facing it and far from a pool", because: The text says facing., expect: exempt}
  - {case: "A screen: under part of the glass", because: The text does not speak of the full area., expect: {findings: {R308.6.3: complies}}}
  - {case: "A screen: under a unit: under part of the glass", because: The text does not speak of the full area., expect: {findings: {R308.6.4: complies}}}
  - {case: "A screen: further from the glass", because: The text sets no distance., expect: {findings: {R308.6.7: complies}}}
  - {case: "Single glazing with no screen: laminated of tempered plies", because: Reading 78., expect: not_applicable}
  - {case: "Single glazing with no screen: laminated with too thin an interlayer", because: It fails as a material alone., expect: not_applicable}
  - {case: "A unit with no screen: laminated inboard of strengthened plies", because: Reading 78., expect: not_applicable}

only: [R308.3]
facts: {element: window, glass: annealed, width: 2 ft, height: 3 ft, bottom_edge: 3 ft, near: bath, above_bath_floor: none}
cases:
  - {name: Facing a tub 60 in away, facts: {bath_distance: 60 in, faces_bath: yes}, expect: violates}
  - {name: Facing away from a tub at any distance, facts: {faces_bath: no}, expect: {findings: {R308.3: not_applicable}, missing: []}}
