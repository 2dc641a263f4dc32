# Oregon's changes. Model-labelled from the state's text and the readings.

# The model code's cases do not answer Oregon's new question.
base_facts: {comparison_approved: yes}

# The model code's cases that the state means to change.
changes:
  - {case: "Near a tub: not facing it", because: The text says facing., expect: not_applicable}
  - {case: "Near a tub: not facing it and far from a pool", because: Only the pool counts and it is far., expect: exempt}
  - {case: "A rating by comparison: with no analysis", because: The official's approval decides., expect: complies}

cases:
  - name: Facing a tub
    only: [R308.3]
    facts: {element: window, glass: annealed, width: 2 ft, height: 3 ft, bottom_edge: 3 ft, near: bath, above_bath_floor: none, faces_bath: yes}
    cases:
      - {name: 60 in away, facts: {bath_distance: 60 in}, expect: violates}
      - {name: just further, facts: {bath_distance: 60 1/8 in}, expect: exempt}

  - name: An engineer's analysis of a smaller skylight
    only: [R308.6.9.1]
    facts: {element: unit_skylight, glass: tempered, rated_by_comparison: yes, compared_under_wdma: no, smaller_than_tested: yes,
            same_components: yes, comparison_validated: yes}
    cases:
      - {name: approved, facts: {comparison_approved: yes}, expect: complies}
      - {name: not approved, facts: {comparison_approved: no}, expect: violates}
      - {name: the approval is asked about, expect: {missing: [comparison_approved]}}
