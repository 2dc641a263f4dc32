# Where 2024 differs from 2021, whose other cases it inherits. Model-labelled from the text and the readings.
changes:
  - case: "Sloped glass: inward wind, 0.6 x 50 + 3.25 + 0.5 x 10: at the resistance"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: needs_review
  - case: "Sloped glass: snow, 0.3 x 50 + 3.25 + 40: at the long resistance"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: needs_review
  - case: "Sloped glass: the lightest snow"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: needs_review
  - case: "Sloped wired and patterned glass: wired: wind under half in the lightest snow"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: {findings: {2404.3.2: needs_review}}
  - case: "Sloped wired and patterned glass: wired: snow under 0.3"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: {findings: {2404.3.2: needs_review}}
  - case: "Sloped wired and patterned glass: patterned: wind under the load in the lightest snow"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: {findings: {2404.3.4: needs_review}}
  - case: "Sloped wired and patterned glass: patterned: snow under 0.6"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: {findings: {2404.3.4: needs_review}}
  - case: "Unit skylights: one grade: at the load in the lightest snow"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: {findings: {2405.5.1: needs_review}}
  - case: "Unit skylights: two grades: at both loads in the lightest snow"
    because: It passes under snow by the equations of 2021 (reading 47).
    expect: {findings: {2405.5.2: needs_review}}
  - case: "What needs a screen: one wired lite"
    because: This edition does not list it for a screen.
    expect: {findings: {2405.3: not_applicable}, values: {screen_required: no}}
  - case: "What needs a screen: annealed"
    because: This edition does not list it for a screen.
    expect: {findings: {2405.3: not_applicable}, values: {screen_required: no}}
  - case: "Windows: an annealed outboard lite: 8 ft up"
    because: The outboard lite is relieved from 8 ft.
    expect: {findings: {2406.1.1: complies}, exceptions: [2406.4.3 exception 3]}
  - case: "Windows: an annealed outboard lite: just under 25 ft up"
    because: The outboard lite is relieved from 8 ft.
    expect: {findings: {2406.1.1: complies}, exceptions: [2406.4.3 exception 3]}
  - case: "Guard loads: a factor of four"
    because: A safety factor does not show the stress.
    expect: {missing: [guard_stress]}
  - case: "Guard loads: any less"
    because: A safety factor does not show the stress.
    expect: {missing: [guard_stress]}
  - case: "Walkways: to Chapter 16"
    because: That route needs approval under 104.2.3.
    expect: needs_review

cases:
  - name: The equations of 2021 are owned up to
    facts: {exterior: yes, glass: tempered, thickness: 1/4 in, load_resistance: 90 psf}
    cases:
      - {name: upright, only: [2404.1], facts: {element: window, wind_load: 30 psf}, expect: {findings: {2404.1: complies}, notes: [2404.1]}}
      - name: sloped with no snow
        only: [2404.2]
        facts: {element: skylight, slope_from_horizontal: 20 deg, wind_inward: 20 psf, wind_outward: 30 psf, snow_load: 0 psf, long_load_resistance: 60 psf}
        expect: {findings: {2404.2: complies}, notes: [2404.2]}

  - name: Screens cover all the glass
    only: [2405.3]
    facts: {element: skylight, slope_from_horizontal: 25 deg, glass: tempered, laminated: no, thickness: 1/4 in, occupancy: B, screened: yes}
    cases:
      - name: one lite
        facts: {insulating: no}
        cases:
          - {name: covered, facts: {screen_covers_glass: yes}, expect: {findings: {2405.3.1: complies, 2405.3.2: not_applicable}}}
          - {name: partly covered, facts: {screen_covers_glass: no}, expect: {findings: {2405.3.1: violates}}}
          - {name: no screen, facts: {screened: no}, expect: {findings: {2405.3.1: violates}}}
          - {name: nobody below, facts: {walking_surface_below: no}, expect: {findings: {2405.3.1: exempt}, exceptions: [2405.3.3 item 2]}}
      - name: two lites
        facts: {insulating: yes, lites_identical: yes}
        cases:
          - {name: covered, facts: {screen_covers_glass: yes}, expect: {findings: {2405.3.1: not_applicable, 2405.3.2: complies}}}
          - {name: partly covered, facts: {screen_covers_glass: no}, expect: {findings: {2405.3.2: violates}}}
          - {name: no screen, facts: {screened: no}, expect: {findings: {2405.3.2: violates}}}
          - {name: nobody below, facts: {walking_surface_below: no}, expect: {findings: {2405.3.2: exempt}}}

  - name: Stress in guards
    only: [2407.1.1]
    facts: {element: guard_baluster, glass: tempered, laminated: yes, guard_carries_loads: yes}
    cases:
      - {name: tempered at 6000 psi, facts: {guard_stress: 6000 psi}, expect: complies}
      - {name: any more, facts: {guard_stress: 6001 psi}, expect: violates}
      - {name: heat strengthened at 3000 psi, facts: {glass: heat_strengthened, guard_stress: 3000 psi}, expect: complies}
      - {name: any more in it, facts: {glass: heat_strengthened, guard_stress: 3001 psi}, expect: violates}
      - {name: a heat-strengthened outboard lite, facts: {insulating: yes, outer_glass: heat_strengthened, guard_stress: 4000 psi}, expect: violates}
      - {name: supports that fail, facts: {guard_carries_loads: no, guard_stress: 2000 psi}, expect: violates}
      - name: from a safety factor
        facts: {guard_carries_loads: "", guard_stress: 2000 psi}
        cases:
          - {name: of one, facts: {guard_safety_factor: 1}, expect: complies}
          - {name: of less, facts: {guard_safety_factor: 0.995}, expect: violates}
          - {name: or else it is asked, expect: {missing: [guard_carries_loads]}}

  - name: A walkway to ASTM E2751 needs no approval
    only: [2409.1]
    facts: {element: floor, glass: tempered, laminated: yes, walkway_meets_standard: yes, walkway_carries_loads: yes, walkway_meets_fire_rules: yes}
    expect: complies
