facts: {riser: 7 in, tread: 11 in, risers: 12, handrail: yes}
cases:
  - name: A riser at the limit passes
    facts: {riser: 7 1/2 in}
    expect: {findings: {1.1: complies}}
  - name: A riser just over the limit fails
    facts: {riser: 7 9/16 in}
    expect: {findings: {1.1: violates}}
  - name: A loft stair may be steep
    facts: {riser: 9 in, loft_only: yes}
    expect: {findings: {1.1: exempt}}
  - name: A rise of just 30 in needs no handrail
    facts: {riser: 6 in, risers: 5, handrail: no}
    expect: {findings: {1.2: not_applicable}}
