# How schedules are worded. A fact's own synonyms are its `also called` lines in the rule files.
# Case, spaces and punctuation never matter in a header.
# `when` and `unless` map a fact to its values, to `given`, or to `unsettled`. An entry counts where every
# `when` holds and no `unless` does.

# In order of preference. A row whose first choice is blank takes the next.
ids: [id, global id, guid, pane id, element id, full element id, mark, window mark, door mark, pane mark, window id, door id,
  window no, window number, door no, door number, opening no, opening number, tag, window tag, door tag,
  type mark, designation, symbol, ref, number, "no", "#", pane, window, door, item,
  sym, symb, wdw, wdw no, win no, dr no, window ref, door ref]
# Taken only where a schedule has none of those.
spare ids: [name, label, type, window type, door type]

# Of the description, in order of preference.
labels: [description, location, room, room name, "from room: name", "to room: name", level]

# Where a schedule has one of these and a mark too, people go by the mark.
ids for machines: [id, global id, guid, element id, full element id]
rooms: [room name, "from room: name", "to room: name", room, from room, to room, location, space, space name,
  zone name, room number, room no, "from room: number", "to room: number"]
levels: [level, floor, storey, story, floor level, home story, home storey]

# An answer workbook records these, so that answers never pass to a pane that has changed.
record of size: [width, height]

# Headers that only a schedule would use for a fact.
headers:
  width: [w, wd, unit width, nominal width, overall width, window width, door width, lite width]
  height: [h, ht, hgt, unit height, nominal height, overall height, window height, door height,
    lite height]
  area: [glazing area]
  bottom_edge: [sill ht, sill hgt, height of sill, window sill height, door sill height, sill above floor,
    bottom of glass, cill height, cill ht]
  thickness: [thk, glass thk, glazing thickness, lite thickness]
  outer_glass: [outboard glass, outboard lite, outboard lite glass, outer lite, outer lite glass,
    exterior lite, exterior lite glass]
  middle_glass: [middle lite, middle lite glass, center lite, centre lite, middle pane]
  middle_thickness: [middle lite thickness, center lite thickness]
  outer_thickness: [outboard lite thickness, outer lite thickness, exterior lite thickness]
  laminated: [laminated glass, lam]
  insulating: [insulated glass, insulating glass]
  glass: [make-up, glass make-up, glass code, glazing code, glaz, glz, glass kind, type of glass,
    door glazing, door glass, window glazing, window glass, glazing material, glass material,
    door glass type, door glazing type, window glass type, vision glass, lite glass, lite type, glazing make-up,
    inboard glass, inboard lite, inner lite, interior lite]

# One column with two facts in it, as in `3'-0" x 5'-0"`.
sizes:
  - facts: [width, height]
    headers: [size, W x H, width x height, size W x H, dimensions, dimensions W x H, unit size,
      unit size W x H, nominal size, call size, callout, call out, window size, door size, glass size, glass size W x H, pane size,
      W x H size, nominal W x H size, overall size, lite size, daylight opening]
    # Read only where no other column gives the size, and most of the cells are sizes.
    perhaps: [type, type name, family and type]
  - facts: [height, width]
    headers: [H x W, height x width, size H x W, dimensions H x W, unit size H x W, glass size H x W]
# What names each side in such a cell.
size letters:
  width: [w, wide]
  height: [h, high, tall]

# What may stand with a width or a height. The size is read without it, with a warning.
size asides:
  side by side: [PR, pair, pair of, DBL, double]
  along: width
  doubts: [V.I.F., nom, nominal, typ, each, ea, R.O., M.O.]
  round: [dia, diam, diameter, round, rnd]

# These may be given in feet and inches with no marks: `3068`, `2/6 x 6/8`.
call sizes: [width, height]
# The middle size of a schedule lies in this range, which shows what unit its bare numbers may be in.
usual size: {facts: [width, height], from: 12 in, to: 12 ft, units: [in, ft, mm, cm, m]}

# Such a column, less a whole unit's size, gives a fact that the schedule does not state.
differences:
  - headers: [head height, head ht, head hgt, header height, header ht, hdr ht, hdr height, window head height,
      head elevation, top of window, T.O. window, height to head]
    like: top_edge
    less: height
    gives: bottom_edge

# Taken wherever the fact's value is typed. They add to the `also called` lines of its choices.
trade words:
  near:
    - {written: [hot tub, hot tubs, spa, whirlpool, jacuzzi], means: {near: "bath, pool"}}
    - {written: [bathtub, bath tub, tub, shower, shower stall, sauna, steam room, bathroom], means: {near: bath}}
    - {written: [swimming pool], means: {near: pool}}
    - {written: [stair, stairway, stairways, staircase, stairwell, steps, landing, ramp], means: {near: stairs}}
    - {written: [doors, doorway], means: {near: door}}
    - {written: [gym, gymnasium, squash court, racquetball court, basketball court], means: {near: court}}
  element:
    - {written: [sauna door, steam room door, steam door, tub door, bathtub enclosure, shower screen, shower glass,
        shower panel], means: {element: bath_enclosure}}
    - {written: [side light, borrowed lite, casement, awning, picture window], means: {element: window}}
    - {written: [roof window, skylite], means: {element: skylight}}
    - {written: [glass wall, glass partition], means: {element: partition}}
    - {written: [bifold], means: {element: closet_door}}
  glass:
    - {written: [laminated, laminated glass, lam, laminated safety glass], means: {laminated: "yes"}}
    - {written: [tempered laminated, laminated tempered], means: {glass: tempered, laminated: "yes"}}
    - {written: [tempered glass, temp, tempered safety glass], means: {glass: tempered}}
    - {written: [safety glass, safety glazing], means: {glass: (still open), laminated: (still open)}}
  outer_glass:
    - {written: [laminated, laminated glass, lam], means: {outer_laminated: "yes"}}
    - {written: [tempered glass, temp], means: {outer_glass: tempered}}
    - {written: [safety glass, safety glazing], means: {outer_glass: (still open), outer_laminated: (still open)}}

# What a row is, where no input says. A title that names two kinds gives neither.
kinds:
  fact: element
  title words: [schedule, schedules, hardware, types, list, continued, cont'd]
  titles:
    window: [window, windows]
    swinging_door: [door, doors]
    storefront: [storefront, storefronts, store front]
    curtain_wall: [curtain wall, curtain walls]
    bath_enclosure: [shower enclosure, shower enclosures]
    skylight: [skylight, skylights]
  # The first that fits a row's remarks decides. `under` is the title's kind. With no `means`, it is asked.
  remarks:
    - {words: [skylight, skylights, skylite, sky light, roof window, rooflight, sun tunnel], means: skylight}
    - words: [shower door, shower enclosure, tub enclosure, shower glass, shower screen, sauna door, steam door]
      means: bath_enclosure
    - {words: [shower, sauna, steam, tub], under: [swinging_door]}
    - {words: [guard, guardrail, railing, balustrade, glass floor, sloped, overhead, roll-up, sectional, coiling,
        garage door, folding, accordion, mirror, mirrored, gate, fence]}
    - {words: [sidelight, sidelights, sidelite, sidelites, transom, borrowed lite, window], under: [swinging_door]}
    - {words: [patio door, sliding door, sliding glass door, sliding doors, gliding door, SGD], means: sliding_door}
    - words: [sliding, slider, slide, gliding, glider, patio, pocket, barn, bypass, by-pass, SLD, SLDR]
      under: [swinging_door]
      means: sliding_door
    - {words: [bifold, bi-fold], under: [swinging_door], means: closet_door}
    - {words: [storm door], means: storm_door}
    - {words: [revolving], means: revolving_door}
    - {words: [frameless, unframed, all-glass, herculite], under: [swinging_door], means: unframed_swinging_door}
    - {words: [french door, french doors, swing door, swinging door, hinged door], means: swinging_door}
    - {words: [door, doors, entrance], under: [window, storefront, curtain_wall, skylight]}
    - {words: [storefront], under: [window, curtain_wall], means: storefront}
    - {words: [curtain wall], under: [window, storefront], means: curtain_wall}
    - {words: [window, windows, casement, awning, double hung, single hung], under: [""], means: window}
  of something else: [at, by, beside, next to, near, adjacent, adjoining, over, above, under, below, around,
    between, flanking, match, matches, align, to, from, not, "no", see]

# A list with such a column may hold anything. A row stays if it has one of `ours` or of the `signs`.
categories:
  headers: [category, revit category, element category, asset type, ifc class, ifc entity, ifc type, class]
  ours: [windows, doors, curtain panels, skylights, IfcWindow, IfcDoor, IfcPlate, IfcCurtainWall]
  signs: [window, door, glass, glazing, glazed, skylight, storefront, curtain, railing, railings, IfcRailing,
    guard, mirror, partition, sidelight, sidelite, transom, shower, tempered, laminated, casement, awning,
    fixed, hung, sliding, slider, lite, opening, openings]
  others: [boiler, boilers, equipment, furniture, casework, fixtures, plumbing, lighting, mechanical, electrical,
    appliances, pumps, fans, ducts, pipes, walls, floors, roofs, ceilings, rooms]

# What remarks, keynotes and the names of rooms suggest. Nothing rests on one until it is confirmed.
proposals:
  denials: [not, non, "no", without, except, delete, omit]
  rules:
    - key: tempered
      claim: tempered
      in: [remarks]
      words: [tempered, toughened, temp, tmpd, temp'd]
      unless: &hedges [where, if, when, as required, as req, as needed, or, only, optional, option, alternate,
        verify, annealed, outboard, outer, inboard, inner, upper, lower, sidelight, sidelite, transom,
        hardboard, masonite, wood, veneer, plastic, partition, temporary, rise]
      means: {glass: tempered}
      spoken of: &units
        insulating: [IG, IGU, insul, insulated, insulating, double glazed, dual glazed, double pane, dual pane,
          triple, low-e, argon]
    - key: laminated
      claim: laminated
      in: [remarks]
      words: [laminated]
      unless: *hedges
      means: {laminated: "yes"}
      spoken of: *units
    - key: bath
      claim: near a tub or shower
      in: [rooms, remarks]
      words: [bath, baths, bathroom, bathrm, bathtub, shower, showers, tub, sauna, steam room, ensuite, en suite]
      unless: [half, "1/2"]
      means: {near: bath}
      # A bath in the room says nothing of what else is near.
      leaves open: [door_distance, pool_distance, stair_distance, bottom_tread_distance]

# How the sheets of a drawing set are worded.
drawings:
  # A table with sizes is a schedule if its title has one of these, or names one of the `kinds`.
  titles: [glazing, glass, opening, openings, fenestration, lite, lites, sidelight, sidelights, glazed]
  other titles: [room, rooms, finish, finishes, occupant, occupancy, wall, walls, partition, beam, header, lintel,
    column, footing, foundation, joist, truss, shear, holdown, equipment, appliance, plumbing, fixture, lighting,
    panel, mechanical, diffuser, grille, duct, louver, vent, ventilation, area, areas, cabinet, casework,
    millwork, furniture, sign, signage, accessory, accessories, plant, index, revision, revisions, shade,
    treatment, set, sets, group, groups, stair, ceiling, parking, locker, pier, post, rebar, pad,
    tree, luminaire, damper, register, shelf, shelving, hanger, slab]
  # With one of these, a title is of something else even if it names a window or a door.
  never: [header, lintel, treatment, shade, blind, covering, sign, signage, flashing, well, trim]
  # Such a table is left out if another has all its marks.
  recaps: [calculation, calculations, calcs, summary, egress, energy, analysis, compliance, ventilation]
  # With a title that tells nothing, these headers show what a table is.
  headers: [sill, head height, U-factor, U-value, SHGC, operation, tempered, hardware, rough opening, R.O.]
  other headers: [occupant, occupants, ceiling, length, depth, span, reinforcing, CFM, voltage, lamp, required,
    provided, catalog, catalog no, item]
  # Where no column gives a size, one with these words in its header may. The earliest are taken first.
  size words: [nom, nominal, actual, approx, unit, overall, window, wdw, door, dr, skylight, leaf, slab, active, panel,
    finished, opening, opng, frame, rough, rgh, R.O., masonry, M.O., structural]
  whole sizes: [rough opening, R.O., masonry opening, M.O., structural opening]
  # It is the width or the height, whichever is lacking.
  either size: [length, L]
  # How the numbers of sheets start. Where a set has the first kind, no tag is looked for on the second.
  own sheets: [A]
  other sheets: [S, M, E, P, C, L, FP, FA]
  references: [see, refer, per, ref, with, as, shall]
  # The headings of keynotes and legends. Of two with the same keys, a schedule's own come first.
  notes: [note, notes, keynote, keynotes, legend, key, remarks, comments, abbreviations, glass types,
    glazing types, glass schedule, glazing schedule, materials]
  own notes: [keynote, keynotes, key notes, keyed, remarks, schedule, legend]
  # Outside a schedule, these are warned of.
  materials: [glass, glazing, glazed, tempered, temp, glz, frameless]
  things: [glass wall, glass partition, glass guard, glass guardrail, glass rail, glass railing, glass balustrade,
    glass door, glass floor, glass panel, glass block, glass canopy, glass enclosure, shower door,
    shower enclosure, storefront, curtain wall, skylight, skylights, sidelight, sidelite, mirror, curtainwall,
    window wall, borrowed lite, tub enclosure]
  harmless: [fiber glass, fibre glass, glass fiber, glass mat, dens glass, glazed tile, glazed ceramic,
    glazed porcelain, temp wall, temp power]
  say: Glass that no schedule lists is not being checked. Ask for its size, place and make-up.

# The columns in which a bare number or letter points to a drawing's keynote, and those in which nothing does.
notes:
  columns: [note, notes, keynote, keynotes, remark, remarks, comment, comments]
  other columns: [hardware, hdw, detail, details, head, jamb, sill, finish, frame, qty, quantity, count]

# A yes in such a column gives these facts.
ticks:
  tempered: {glass: tempered}
  tempered glass: {glass: tempered}
  heat strengthened: {glass: heat_strengthened}

# Words that add nothing to a header.
asides: [ft-in, feet and inches, A.F.F., above floor, above finished floor, above finish floor, y/n, yes/no]

# These may be of the whole unit, or of something else. A more exact header is taken before them.
vague: [width, height, area, size, dimensions, W x H, H x W, width x height, height x width, size W x H,
  size H x W, w, wd, h, ht, hgt, sill, thickness, thk, unit width, unit height, unit size, nominal width,
  nominal height, nominal size, call size, callout, call out, overall width, overall height, window width, window height, window size,
  door width, door height, door size, W x H size, nominal W x H size, overall size, type, type name,
  family and type]

# Under one of these group headers, a vague header is exact.
own groups: [glass, glazing, glass size, lite, lite size, vision lite, vision panel, daylight opening, DLO]

# Under a group header with one of these words, a vague header is not about the glass.
other things: [frame, rough, R.O., masonry, M.O., wall, detail, details, head, jamb, ceiling, room, louver,
  hardware, trim, mullion, screen, threshold, curb, mounting, vent, ventilation, egress, clear, operable, openable,
  muntin, muntins, grille, grilles, casing, hood, shade, blind]

# Under a group header with one of these words, a column is about other glass, even if its header is exact.
# With `facts`, that goes only for the columns of those facts.
other groups:
  - words: [sidelight, sidelights, sidelite, sidelites, transom, transoms, existing, alternate, minimum,
      maximum]
  - words: [frame]
    beside: [door, doors]
    facts: [glass, thickness, laminated, insulating, impact_rating]
  - words: [outboard, outer, exterior lite, exterior pane, middle, center lite]
    facts: [glass, thickness, laminated, interlayer, impact_rating]

# What the report says when a vague header gave one of these facts.
cautions:
  - facts: [width, height]
    say: A schedule's sizes are usually of the whole unit. They overstate the glass and understate its
      height above the floor, which errs on the safe side for the limits on area and bottom edge in {hazardous_locations}.

# Columns that are left out, with a warning. `beside` looks in the title and in the other headers.
# With `unless under`, a column is read after all if every value is under that size.
look-alikes:
  - headers: [thickness, thk]
    beside: [door, doors, leaf, undercut, under cut, hardware]
    unless under: 3/4 in
    fact: thickness
    say: in a door schedule it is the thickness of the leaf
  - headers: [sill]
    beside: [jamb]
    fact: bottom_edge
    say: beside a jamb it names a detail of the frame
  - headers: [height AFF, ht AFF, hgt AFF, height above floor, height above finished floor,
      height above finish floor]
    fact: bottom_edge
    say: it may be the height of the sill or of the head
  - headers: [overall thickness, unit thickness, IGU thickness, total thickness, thickness overall,
      glass thickness overall, overall glass thickness]
    say: the thickness of a whole unit is not a lite's
  - headers: [fire rating, fire rating label, fire label]
    say: it is not a yes or no. Where there is glass in a rated opening, state fire_rated
  - headers: [safety glass, safety glazing, safety]
    say: it names no kind of glass and no category. State glass and impact_rating

# Values that are more likely something else. They are warned of, unless --column names their column.
# `headers` narrows a doubt, and `unsettles` names facts that are then not presumed.
doubts:
  - fact: thickness
    at least: 1/2 in
    when: {insulating: ["yes", unsettled]}
    unless: {outer_thickness: given, lites_identical: given}
    say: may be the overall thickness of an insulating unit, which is not a lite's
  - fact: thickness
    at least: 1 1/4 in
    unless: {laminated: "yes", glass: [plastic, glass_block], element: floor}
    say: is more like a door leaf or a frame than a lite of glass
  - fact: thickness
    at least: 23 mm
    unless: {laminated: "yes", insulating: "no", glass: [plastic, glass_block], element: floor}
    unsettles: [insulating]
    say: is more like an insulating unit than a lite of glass
  - fact: area
    headers: [area]
    far from the product of: [width, height]
    say: is far from the width times the height, so it may be the area of a room, a vent or several windows
  - fact: bottom_edge
    headers: [sill, sill height, sill ht, sill hgt, head height, head ht, head hgt, header height, head elevation,
      top of window]
    at least: 30 ft
    unless: {element: [skylight, unit_skylight]}
    say: is more like a level above a datum than a height above the floor

# Words in the columns that are not read, or in the `title`, which the reviewer should know about.
warning words:
  - words: [skylight, skylights, skylite, sky light, roof window, rooflight]
    unless: {element: [skylight, unit_skylight]}
    say: Skylights come under {sloped_scope} and the clauses after it. If these are skylights, give them that element and a slope.
  - words: [bath, bathroom, shower, tub, sauna, pool, stair, stairs, stairway, landing, ramp, spa,
      sidelight, sidelite]
    when: {near: none}
    unless: {above_bath_floor: given, pool_distance: given, stair_distance: given, door_distance: given}
    say: They are being checked with nothing nearby. Confirm that, or state `near` for them.
  - words: [tempered, laminated, safety glass, safety glazing]
    unless: {glass: given}
    unless proposed: [tempered, laminated, make-up]
    say: A remark is not taken as the make-up. State it in a Glass column.
  - words: [not tempered, non-tempered, untempered, no tempering, annealed]
    when: {glass: tempered}
    unless: {insulating: "yes"}
    say: They are being checked as tempered. Confirm that.
  - words: [IGU, insulating, insulated glass, double glazed, double pane, dual pane, triple glazed, triple pane]
    when: {glass: given}
    unless: {insulating: given, outer_glass: given}
    say: They are being checked as a single lite. If they have more, state `insulating`.
  - words: [jalousie, louvered]
    unless: {louvered: given}
    say: A louvered window comes under {louvers}. If these are such, state `louvered`.
  - words: [guard, guardrail, railing, balustrade]
    when: {element: [window, partition, curtain_wall]}
    say: Glass in a guard comes under {guard_materials}. If these are guards, give them that element.
  - words: [door, doors]
    when: {element: window}
    unless: {door_distance: given}
    say: They are being checked as windows. A door has rules of its own, and so has the glass beside one.
  - words: &beside [sidelight, sidelights, sidelite, sidelites, transom, transoms]
    title: *beside
    unless: {element: [window, storefront, curtain_wall, partition]}
    say: Glass beside or over a door is not checked unless it has a row of its own.
    not covered: "yes"    # The letter asks about it.
  - title: [door schedule]
    when: {element: window}
    say: They are being checked as windows, but a door has rules of its own.

# Rows that are no pane. A heading is alone in its row, and has only these words and numbers.
totals: [total, totals, grand total, subtotal, sub total]
unused: [not used, omitted, deleted, void, reserved, not in use]
headings: [level, floor, storey, story, basement, ground, first, second, third, main, upper, lower, roof,
  north, south, east, west, building, windows, doors, skylights, note, notes, general, page, sheet, end,
  elevation, schedule, of, for, all, area, count, glass, glazing, panes, units]

# The names of a legend's sheet and columns.
legend:
  sheets: [legend, glass types, glazing types, glass codes, glass key]
  codes: [code, glass code, glazing code, glass type, glazing type, type, type mark, mark, tag, key, id, symbol]
  descriptions: [description, make-up, specification, spec, glass, glazing, composition, meaning]

# Trade shorthand in the column of `fact`. Its choices and their synonyms are understood too.
# A word that is not listed makes the cell unreadable, since it might be "not" or "where required".
make-up:
  fact: glass
  size: thickness
  words:
    - {written: [temp, tmp, tmpd, tempd, temper, FT, TG, T], means: {glass: tempered}}
    - {written: [HS, H.S., heat str], means: {glass: heat_strengthened}}
    - {written: [ann, AN, annl], means: {glass: annealed}}
    - {written: [wire, WG], means: {glass: wired}}
    - {written: [lam, lami, lamd, laminate, laminated], means: {laminated: "yes"}}
    - {written: [mono, monolithic], means: {laminated: "no"}}
    - {written: [single, single pane, single glazed], means: {insulating: "no"}}
    - written: [IG, IGU, DGU, ins, insul, insulated, insulating, double glazed, double glazing, double pane,
        dual pane, dual glazed]
      means: {insulating: "yes"}
    - written: [safety film, with safety film]
      means: {safety_film: "yes"}
    - written: [triple glazed, triple glazing, triple pane, triple, TGU]
      means: {insulating: "yes", more_than_two_lites: "yes"}
    - written: [both lites, each lite, both panes, each pane, all lites, all panes]
      means: {insulating: "yes", lites_identical: "yes"}
    - written: [all three lites, all 3 lites, all three panes]
      means: {insulating: "yes", more_than_two_lites: "yes", lites_identical: "yes"}
    - {written: [spandrel], means: {spandrel: "yes"}}
    - {written: [cat I, cat 1, category I, category 1], means: {impact_rating: I}}
    - {written: [cat II, cat 2, category II, category 2], means: {impact_rating: II}}
  # These give way to another kind, as in "tempered float".
  weak: [float, regular]
  neutral: [glass, glazing, lite, pane, thick, thk, nominal, nom, clear, clr, low iron, tinted, tint, gray,
    grey, bronze, green, blue, reflective, coated, coating, obscure, vision, safety, polished, fill, filled]
  interlayer:
    words: [PVB, interlayer, PVB interlayer]
    size: interlayer
    means: {laminated: "yes"}
  unit:
    fact: insulating
    gaps: [air, airspace, air space, air gap, AS, argon, argon space, krypton, gap, spacer, cavity]
    # With one of these words, glass that is not known to be thinner than the thinnest unit may be one.
    hints: [unit, units, overall, OA, sealed, low-e]
    thinnest: 1/2 in
    outer words: [outboard, outer, outside, exterior, ext]
    inner words: [inboard, inner, inside, interior, int]
    middle words: [middle, center, centre, mid, intermediate]
    middle facts: {glass: middle_glass, laminated: middle_laminated, thickness: middle_thickness,
      interlayer: middle_interlayer, impact_rating: middle_impact_rating, safety_film: middle_safety_film}
    with a middle: {more_than_two_lites: "yes"}
    outer facts: {glass: outer_glass, laminated: outer_laminated, thickness: outer_thickness,
      interlayer: outer_interlayer, impact_rating: outer_impact_rating, safety_film: outer_safety_film}
    # Often true of one lite only, so `LAM IGU` does not say what the inboard lite is.
    of either lite: [laminated, safety_film]
  # What the whole cell may say in a door schedule.
  whole cells:
    - {written: ["yes", "y"], beside: [door, doors], means: {glazed: "yes"}}
    - {written: ["no", "n", none], beside: [door, doors], means: {glazed: "no"}}
