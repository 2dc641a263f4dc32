# What a report says of the code that it rests on. `codes` also covers those based on one, and their amendments.
# With `when`, a notice needs a subject that states those facts, and none of those under `unless`.
- codes: [ibc-2003]
  when no code was chosen: "yes"
  say: No code was chosen, so this uses the 2003 edition, which is superseded and passes some glass that later codes
    forbid. `muntin codes` lists the others; choose one with --code, `code:` in a project, or MUNTIN_CODE.

- codes: [ibc-2003, ibc-2021]
  when: {one_or_two_family: "yes"}
  say: &house The International Residential Code (IRC) usually governs one- and two-family houses, and its rules for
    glass differ from the IBC's. If it governs this building, check it under the IRC, such as irc-2021.

- codes: [ibc-2003, ibc-2021]
  when: {occupancy: R-3}
  unless: {one_or_two_family: given}
  say: *house
