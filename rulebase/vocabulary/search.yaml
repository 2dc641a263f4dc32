# Words of the trade, for the workbench's searches. Each word under `for` also finds those under `find`.
# A search.yaml beside an amendment adds to this one.
words:
  - {for: [sidelight, sidelite, side light], find: [sidelight, sidelite, adjacent to doors, beside a door]}
  - {for: [safety glass, safety glazing], find: [safety glass, safety glazing, impact test, hazardous location]}
  - {for: [bathtub, bath tub, tub, shower, bathroom], find: [tub, shower, bath]}
  - {for: [hot tub, spa, jacuzzi, whirlpool], find: [hot tub, whirlpool, jacuzzi, pool or spa, wet surface]}
  - {for: [sauna door, steam door, shower door, sauna, steam room], find: [sauna, steam, shower enclosure, wet surface]}
  - {for: [swimming pool], find: [pool]}
  - {for: [stairway, staircase, stairwell, stairs, steps], find: [stair]}
  - {for: [patio door, slider, sliding glass door], find: [sliding door]}
  - {for: [french door, entry door], find: [swinging door]}
  - {for: [railing, guardrail, balustrade], find: [guard, railing]}
  - {for: [roof window, skylite, rooflight], find: [skylight]}
  - {for: [toughened], find: [tempered]}
  - {for: [lam, lami, laminate], find: [laminated]}
  - {for: [IGU, double glazed, double pane, dual pane, insulated], find: [insulating]}
  - {for: [wire glass], find: [wired]}
  - {for: [jalousie], find: [jalousie, louver]}
  - {for: [stained glass, leaded glass, art glass], find: [decorative]}
  - {for: [plexiglass, acrylic, polycarbonate], find: [plastic]}
  - {for: [gym], find: [gymnasium, athletic, ball court]}
