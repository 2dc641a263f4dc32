# Tables 2404.1 and 2404.2, cell by cell. Model-labelled from the text and readings.rules.
# `none` is a make-up that the table omits. The pane is 176 thicknesses across, so it takes the higher
# of two values. At 30 in wide it is 120 across ("stiff"), and takes the lower.
facts: {element: window, occupancy: B, width: 44 in, height: 58 in, thickness: 1/4 in, near: none}
cases:
  - name: Table 2404.1
    only: [2404.1]
    cases:
      - name: single
        cases:
          - {name: annealed, facts: {glass: annealed}, expect: {values: {c1: 1.0}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {values: {c1: 2.0}}}
          - {name: tempered, facts: {glass: tempered}, expect: {values: {c1: 4.0}}}
          - {name: wired, facts: {glass: wired}, expect: {values: {c1: 0.50}}}
          - {name: patterned, facts: {glass: patterned}, expect: {values: {c1: 1.0}}}
          - {name: sandblasted, facts: {glass: sandblasted}, expect: {values: {c1: 0.50}}}
          - {name: heavily sandblasted, facts: {glass: sandblasted, heavily_sandblasted: yes}, expect: {values: {c1: none}}}
      - name: single laminated
        facts: {laminated: yes}
        cases:
          - {name: annealed and stiff, facts: {glass: annealed, width: 30 in}, expect: {values: {c1: 0.7}}}
          - {name: annealed, facts: {glass: annealed}, expect: {values: {c1: 0.90}}}
          - {name: annealed in three plies, facts: {glass: annealed, more_than_two_plies: yes}, expect: {values: {c1: none}}}
          - {name: heat strengthened and stiff, facts: {glass: heat_strengthened, width: 30 in}, expect: {values: {c1: 1.5}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {values: {c1: 1.8}}}
          - {name: heat strengthened in three plies, facts: {glass: heat_strengthened, more_than_two_plies: yes}, expect: {values: {c1: none}}}
          - {name: tempered and stiff, facts: {glass: tempered, width: 30 in}, expect: {values: {c1: 3.0}}}
          - {name: tempered, facts: {glass: tempered}, expect: {values: {c1: 3.6}}}
          - {name: tempered in three plies, facts: {glass: tempered, more_than_two_plies: yes}, expect: {values: {c1: none}}}
          - {name: wired, facts: {glass: wired}, expect: {values: {c1: none}}}
          - {name: patterned, facts: {glass: patterned}, expect: {values: {c1: none}}}
          - {name: sandblasted, facts: {glass: sandblasted}, expect: {values: {c1: none}}}
      - name: insulating
        facts: {insulating: yes, lites_identical: yes}
        cases:
          - {name: annealed, facts: {glass: annealed}, expect: {values: {c1: 1.8}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {values: {c1: 3.6}}}
          - {name: tempered, facts: {glass: tempered}, expect: {values: {c1: 7.2}}}
          - {name: wired, facts: {glass: wired}, expect: {values: {c1: none}}}
          - {name: patterned, facts: {glass: patterned}, expect: {values: {c1: none}}}
          - {name: sandblasted, facts: {glass: sandblasted}, expect: {values: {c1: none}}}
          - {name: unlike lites, facts: {glass: annealed, outer_glass: tempered}, expect: {values: {c1: none}}}
      - name: insulating laminated
        facts: {insulating: yes, lites_identical: yes, laminated: yes}
        cases:
          - {name: annealed and stiff, facts: {glass: annealed, width: 30 in}, expect: {values: {c1: 1.4}}}
          - {name: annealed, facts: {glass: annealed}, expect: {values: {c1: 1.6}}}
          - {name: heat strengthened and stiff, facts: {glass: heat_strengthened, width: 30 in}, expect: {values: {c1: 2.7}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {values: {c1: 3.2}}}
          - {name: tempered and stiff, facts: {glass: tempered, width: 30 in}, expect: {values: {c1: 5.4}}}
          - {name: tempered, facts: {glass: tempered}, expect: {values: {c1: 6.5}}}
      - name: lower or higher value
        facts: {glass: annealed, laminated: yes}
        cases:
          - {name: sides of 2 to 1, facts: {width: 45 in, height: 90 in}, expect: {values: {c1: 0.90}}}
          - {name: sides past 2 to 1, facts: {width: 45 in, height: 90 1/4 in}, expect: {values: {c1: 0.7}}}
          - {name: 150 thicknesses across, facts: {thickness: 3/8 in, width: 56 1/4 in}, expect: {values: {c1: 0.7}}}
          - {name: past 150 thicknesses, facts: {thickness: 3/8 in, width: 56 1/2 in}, expect: {values: {c1: 0.90}}}

  - name: Table 2404.2
    only: [2404.2]
    cases:
      - name: single
        cases:
          - {name: annealed, facts: {glass: annealed}, expect: {values: {c2: 0.6}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {values: {c2: 1.6}}}
          - {name: tempered, facts: {glass: tempered}, expect: {values: {c2: 3.6}}}
          - {name: wired, facts: {glass: wired}, expect: {values: {c2: 0.3}}}
          - {name: patterned, facts: {glass: patterned}, expect: {values: {c2: 0.6}}}
          - {name: sandblasted, facts: {glass: sandblasted}, expect: {values: {c2: none}}}
      - name: single laminated
        facts: {laminated: yes}
        cases:
          - {name: annealed and stiff, facts: {glass: annealed, width: 30 in}, expect: {values: {c2: 0.3}}}
          - {name: annealed, facts: {glass: annealed}, expect: {values: {c2: 0.45}}}
          - {name: annealed in three plies, facts: {glass: annealed, more_than_two_plies: yes}, expect: {values: {c2: none}}}
          - {name: heat strengthened and stiff, facts: {glass: heat_strengthened, width: 30 in}, expect: {values: {c2: 0.8}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {values: {c2: 1.2}}}
          - {name: heat strengthened in three plies, facts: {glass: heat_strengthened, more_than_two_plies: yes}, expect: {values: {c2: none}}}
          - {name: tempered and stiff, facts: {glass: tempered, width: 30 in}, expect: {values: {c2: 1.8}}}
          - {name: tempered, facts: {glass: tempered}, expect: {values: {c2: 2.7}}}
          - {name: tempered in three plies, facts: {glass: tempered, more_than_two_plies: yes}, expect: {values: {c2: none}}}
          - {name: wired, facts: {glass: wired}, expect: {values: {c2: none}}}
          - {name: patterned, facts: {glass: patterned}, expect: {values: {c2: none}}}
      - name: insulating
        facts: {insulating: yes, lites_identical: yes}
        cases:
          - {name: annealed, facts: {glass: annealed}, expect: {values: {c2: 1.1}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {values: {c2: 2.9}}}
          - {name: tempered, facts: {glass: tempered}, expect: {values: {c2: 6.5}}}
          - {name: wired, facts: {glass: wired}, expect: {values: {c2: none}}}
          - {name: patterned, facts: {glass: patterned}, expect: {values: {c2: none}}}
          - {name: sandblasted, facts: {glass: sandblasted}, expect: {values: {c2: none}}}
          - {name: unlike lites, facts: {glass: annealed, outer_glass: tempered}, expect: {values: {c2: none}}}
      - name: insulating laminated
        facts: {insulating: yes, lites_identical: yes, laminated: yes}
        cases:
          - {name: annealed and stiff, facts: {glass: annealed, width: 30 in}, expect: {values: {c2: 0.54}}}
          - {name: annealed, facts: {glass: annealed}, expect: {values: {c2: 0.81}}}
          - {name: heat strengthened and stiff, facts: {glass: heat_strengthened, width: 30 in}, expect: {values: {c2: 1.4}}}
          - {name: heat strengthened, facts: {glass: heat_strengthened}, expect: {values: {c2: 2.2}}}
          - {name: tempered and stiff, facts: {glass: tempered, width: 30 in}, expect: {values: {c2: 3.3}}}
          - {name: tempered, facts: {glass: tempered}, expect: {values: {c2: 4.9}}}
      - name: lower or higher value
        facts: {glass: annealed, laminated: yes}
        cases:
          - {name: sides of 2 to 1, facts: {width: 45 in, height: 90 in}, expect: {values: {c2: 0.45}}}
          - {name: sides past 2 to 1, facts: {width: 45 in, height: 90 1/4 in}, expect: {values: {c2: 0.3}}}
          - {name: 150 thicknesses across, facts: {thickness: 3/8 in, width: 56 1/4 in}, expect: {values: {c2: 0.3}}}
          - {name: past 150 thicknesses, facts: {thickness: 3/8 in, width: 56 1/2 in}, expect: {values: {c2: 0.45}}}

  - name: Footnotes of both tables
    only: [2404.1]
    facts: {glass: annealed, insulating: yes, outer_glass: annealed, outer_thickness: 1/4 in}
    cases:
      - {name: lites stated alike, expect: {values: {c1: 1.8}}}
      - {name: lites of two thicknesses, facts: {outer_thickness: 3/8 in}, expect: {values: {c1: none}}}
      - {name: one lite laminated, facts: {laminated: yes}, expect: {values: {c1: none}}}
      - {name: three lites, facts: {more_than_two_lites: yes}, expect: {values: {c1: none}}}
      - {name: outboard thickness not stated, facts: {outer_thickness: ""}, expect: {values: {c1: unknown}}}
      - {name: unequal plies, facts: {insulating: no, laminated: yes, unequal_plies: yes}, expect: {values: {c1: none}}}
