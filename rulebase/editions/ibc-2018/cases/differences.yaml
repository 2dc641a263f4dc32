# Where 2018 differs from 2021, whose other cases it inherits. Model-labelled from the text and the readings.
changes:
  - case: "Scope: plastic has a note"
    because: 2401.1 does not cite Chapter 26.
  - case: "Scope: glass is outside Chapter 26"
    because: 2401.1 does not cite Chapter 26.
  - case: "Scope: plastic that meets it"
    because: 2401.1 does not cite Chapter 26.
  - case: "Scope: plastic that does not"
    because: 2401.1 does not cite Chapter 26.
  - case: "Scope: an outboard lite of such plastic"
    because: 2401.1 does not cite Chapter 26.
  - case: "Framing: a long top edge just past 3/4 in"
    because: No edge may deflect more than 3/4 in.
    expect: needs_review
  - case: "Framing: a long side edge just past 3/4 in"
    because: No edge may deflect more than 3/4 in.
    expect: needs_review
  - case: "Framing: 13 ft 6 in wide takes 1/175"
    because: No edge may deflect more than 3/4 in.
    expect: needs_review
  - case: "Framing: 13 ft 6 in tall takes 1/175"
    because: No edge may deflect more than 3/4 in.
    expect: needs_review
  - case: "Framing: 20 ft wide at its limit"
    because: No edge may deflect more than 3/4 in.
    expect: needs_review
  - case: "Framing: 20 ft tall at its limit"
    because: No edge may deflect more than 3/4 in.
    expect: needs_review
  - case: "What needs a screen: one wired lite"
    because: This edition does not list it for a screen.
    expect: {findings: {2405.3: not_applicable}, values: {screen_required: no}}
  - case: "What needs a screen: annealed"
    because: This edition does not list it for a screen.
    expect: {findings: {2405.3: not_applicable}, values: {screen_required: no}}
  - case: "Guard materials: not laminated: a plastic baluster"
    because: Other safety glazing is provided for only in in-fill.
    expect: {findings: {2407.1: needs_review}}

cases:
  - name: Plastic in an ordinary window is not asked about Chapter 26
    facts: {element: window, glass: plastic, width: 2 ft, height: 3 ft, bottom_edge: 3 ft, near: none, exterior: no, firmly_supported: yes}
    expect: {verdict: complies, missing: []}

  - name: Windborne debris has two findings
    only: [2407.1.4]
    facts: {element: guard_baluster, exterior: yes, windborne_debris_region: yes, glass: tempered, impact_rating: II,
            top_rail_on_glass: yes, rail_passed_debris_test: yes}
    cases:
      - {name: the glass fails, expect: {findings: {2407.1.4.1: violates, 2407.1.4.2: complies}}}
      - name: the rail fails
        facts: {laminated: yes, interlayer: 60 mil, rail_passed_debris_test: no}
        expect: {findings: {2407.1.4.1: complies, 2407.1.4.2: violates}}
      - name: neither applies inland
        facts: {windborne_debris_region: no}
        expect: {findings: {2407.1.4.1: not_applicable, 2407.1.4.2: not_applicable}}
