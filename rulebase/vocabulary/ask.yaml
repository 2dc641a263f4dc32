# The workbench's Ask screen. Conditions are in the rule language. Only `question` and `yes_when` are needed.
# An ask.yaml beside an amendment, or in a folder of rules, takes this one's place. With none, Ask is about the
# first yes-or-no value that is `reported as` something.
question: Does this window need safety glass?
introduction: >-
  Answer a few questions about one pane of glass: a window, a door, a shower screen or any other.
  You are asked only what can still change the answer.

yes_when: hazardous_location or governing_category >= I or (glazed and fire_access_panel)
"yes": Yes. It needs safety glass.
"no": No. It does not need safety glass.

# After a yes, the first of these that holds is shown with it. They can add questions.
details:
  - when: governing_category is II
    says: It must pass the impact test of CPSC 16 CFR 1201 in Category II.
  - when: governing_category is I
    says: It must pass the impact test of CPSC 16 CFR 1201 in Category I or II.
  - when: hazardous_location
    says: The location is hazardous, but {impact_categories} sets no category for it. Ask the building official.

# Each of these is shown wherever it certainly holds. None of them adds a question.
cautions:
  - when: glazed and fire_access_panel
    says: Every lite of a fire department access panel must be tempered. See {fire_access}.
  - when: element is one of skylights or slope_from_horizontal < 75 deg
    says: Overhead glass has rules of its own, and often must be laminated or have a screen below it. See {sloped_materials} and {screens}.
  - when: element is floor
    says: Glass that people walk on has rules of its own, and must be laminated. See {walkways}.
  - when: element is one of guards
    says: Glass in a guard has further rules for its kind and thickness. See {guard_materials}.
  - when: glazed
    says: This answers one question only. The glass must also carry its loads and be labelled.

# The values whose traces are shown.
explain: [hazardous_location, governing_category]

# What settles most comes first. Any other fact follows in the rulebase's order.
order:
  - element
  - glazed
  - near
  - above_bath_floor
  - door_distance
  - pool_distance
  - above_pool_deck
  - stair_distance
  - above_stair_surface
  - bottom_tread_distance
  - above_bottom_tread
  - bottom_edge
  - width
  - height

# After a yes, the size settles the category in most places.
order_for_details: [width, height]

# By fact: its question as `asks`, and `options` as {member: label}.
wording:
  near:
    asks: Which of these are within 5 ft of the glass, measured along the floor?
    options:
      door: A door
      bath: A bathtub, shower, whirlpool, hot tub, sauna or steam room
      pool: A swimming pool, spa or hot tub (for a hot tub, tick both)
      stairs: Stairs, a landing or a ramp
      court: The glass is in a gym, a ball court or another athletic facility
      none: None of these
  walking_surface_distance:
    asks: How far is the glass from the nearest floor or path that people walk on? Give 0 in if they can walk right up to it.
  element:
    options:
      window: Window or sidelight
      bath_enclosure: Shower or tub enclosure
      guard_infill: Guard in-fill panel
      floor: Floor or walkway
