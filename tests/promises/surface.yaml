# The public surface of docs/reference/api.md, and the names in the rulebase that stored files use.
arguments:
  load_code: [code, as_of]
  check_files: [inputs, code, only, set_facts, strict, engine]
  Checker: [code, only, strict, engine]
members:
  Checker: [check]
  Code: [id, title]
  Results: [code, engine, only, clauses, problems, warnings, exit_status, verdicts, statuses, counts,
    to_json, to_columns]
  SubjectResult: [id, verdict, findings, values, applied, exceptions, missing, presumed, checklist, notes,
    disagreements, explain]
  Finding: [clause, status, missing, checklist, accepted]
  Trace: [subject, verdict, steps, to_json]
  Step: [kind, text, outcome, steps, about, status]
  MuntinError: []
  RuleError: []
  InputError: []
  UsageError: []
flags:
  check: [--full, --code, --as-of, --only, --strict, --engine, --confirm, --set, --column, --mapping, --legend, --sheet,
    --format, -o, --output]
  letter: [--project, --address, --permit, --applicant, --reviewer, --date, --office, --earlier, --marked, --code, --as-of, --only,
    --strict, --engine, --confirm, --set, --column, --mapping, --legend, --sheet, --format, -o, --output]
  explain: [--id, --full, --code, --as-of, --only, --strict, --engine, --confirm, --set, --column, --mapping, --legend, --sheet,
    --format, -o, --output]
  fix: [--id, --timeout, --code, --as-of, --only, --strict, --engine, --confirm, --set, --column, --mapping, --legend,
    --sheet, --format, -o, --output]
  show: [--all, --code, --as-of, --format, -o, --output]
  graph: [--cites, --cited-by, --to, --reach, --depth, --kind, --code, --as-of, --format, -o, --output]
  lint: [--quick, --code, --as-of, --format, -o, --output]
  codes: [--format, -o, --output]
  carry: [--to, --force, --format, -o, --output]
  fmt: [--check, --format, -o, --output]
  test: [--coverage, --mutate, --junit, --code, --as-of, --only, --strict, --engine, --format, -o, --output]
  diff: [--on, --join, --cases, --prove, --timeout, --save-witnesses, --as-of, --only, --strict, --engine,
    --since, --confirm, --set, --column, --mapping, --legend, --sheet, --format, -o, --output]
  serve: [--port]
json:
  check project.yaml --only 2406.1.1: [amendments, code, counts, counts.complies, counts.needs_info, counts.needs_review,
    counts.violates, engine, format, notices, only, problems, strict, subjects, subjects.applied, subjects.checklist,
    subjects.exceptions, subjects.findings, subjects.findings.2406.1.1, subjects.findings.2406.1.1.missing,
    subjects.findings.2406.1.1.status, subjects.id, subjects.label, subjects.missing, subjects.notes,
    subjects.presumed, subjects.values, subjects.values.width, subjects.values.width.unit, subjects.values.width.value,
    subjects.verdict, warnings]
  explain project.yaml --id P1 --only 2406.1.1: [amendments, applied, checklist, code, engine, exceptions,
    findings, findings.2406.1.1, findings.2406.1.1.missing, findings.2406.1.1.status, format, id, label,
    missing, notes, only, presumed, strict, trace, trace.exceptions, trace.missing, trace.not_applicable,
    trace.notes, trace.presumed, trace.presumed.about, trace.presumed.kind, trace.presumed.text, trace.readings,
    trace.readings.about, trace.readings.kind, trace.readings.text, trace.sources, trace.steps, trace.steps.about,
    trace.steps.kind, trace.steps.status, trace.steps.steps, trace.steps.text, trace.subject, trace.verdict,
    values, values.width, values.width.unit, values.width.value, verdict]
  letter project.yaml: [code, format, items, items.clauses, items.ids, items.key, items.number, items.status, items.text,
    presumptions, project, proposals]
  fix project.yaml --id P1: [amendments, code, complete, engine, format, id, only, options, options.carried,
    options.changes, options.opens, options.sentence, options.still_open, strict, summary, unfixable,
    verdict, violations]
  show 2406.1.1: [amendments, changes, citation, code, excepted_by, format, given_by, id, kind, readings,
    text, title, used_by]
  carry town.rules --to ibc-2021: [cases, cases.about, cases.line, cases.new, cases.old, cases.outcome, cases.why, format,
    instructions, instructions.about, instructions.line, instructions.new, instructions.old, instructions.outcome,
    instructions.why, new, notes, old, to]
  graph 2406.1.1: [deleted, nodes.change, code, edges, edges.kind, edges.source, edges.target, edges.via, format, nodes, nodes.amended,
    nodes.external, nodes.id, nodes.kind, nodes.title]
  lint: [code, errors, format, problems, warnings]
  test town.cases.yaml --code town.rules: [amendments, broken, cases, cases.file, cases.line, cases.name,
    cases.result, changed, code, engine, failed, format, only, passed]
  ? diff 780-cmr-7 town.rules --only 2406.1.1 --on plans.csv --mapping mapping.yaml --legend legend.yaml
    --set bottom_edge=24in --prove
  : [cases, cases.changes, cases.file, cases.line, cases.meant, cases.name, cases_run, changed, changed.amendments,
    changed.because, changed.clause, changed.file, changed.id, changed.new, changed.old, format, new,
    old, only, problems, projects, projects.file, projects.subjects, projects.undecided, proof, proof.clauses,
    proof.clauses.2406.1.1, proof.only, proof.relation, proof.side_effects, proof.summary, proof.unsettled,
    proof.witnesses, proof.witnesses.clause, proof.witnesses.facts, proof.witnesses.new, proof.witnesses.old,
    proof.witnesses.only_in_new, proof.witnesses.only_in_old, proof.witnesses.sentence, reaches, reaches.id,
    reaches.results, reaches.through, reaches.via, redline, redline.amendments, redline.change, redline.id,
    redline.lines, redline.lines.mark, redline.lines.text, redline.new, redline.old, warnings]
names: [safety_film, outer_safety_film, middle_safety_film, middle_glass, middle_laminated, middle_thickness,
  middle_interlayer, middle_impact_rating, middle_ansi_class, rectangular, walked_on_outside,
  ultimate_wind_load, ultimate_wind_inward, ultimate_wind_outward, load_resistance, long_load_resistance,
  nonfactored_load, guard_carries_loads, guard_stress, barrier_tested, windborne_debris_region, top_rail_on_glass,
  rail_passed_debris_test, court_tested_to_ansi, walkway_meets_standard, walkway_carries_loads,
  walkway_meets_fire_rules, elevator_part, hoistway_fire_rated, meets_opening_protectives, door_glass_share,
  vision_panels_area, see_through, fragment_backing, treated_after_tempering, tested_as_laminated,
  door_side, beside_fixed_panel, bath_distance, faces_bath, above_landing, ahead_of_stair, railing_is_guard,
  ansi_class, outer_ansi_class, plies_alike, safety_mark, safety_mark_visible, site_built, plastic_approved,
  screen_covers_glass, in_greenhouse, tubular_device, rated_by_comparison, compared_under_wdma, smaller_than_tested,
  comparison_engineered, same_components, comparison_validated,
  replacement, decorative, maker_label, label_affidavit, spandrel, permanent_temper_mark, spandrel_paper_label,
  firmly_supported, unusual_loads, supported_edges, width_edge_deflection, height_edge_deflection, adjacent_free_edges,
  differential_deflection, smooth_edges, wire_exposed, wind_load, wind_inward, wind_outward, snow_load,
  glazing_weight, heavily_sandblasted, plastic_complies, screened, screen_capacity, screen_fastened, screen_gap,
  screen_noncombustible, screen_wire, screen_mesh, corrosive_atmosphere, screen_noncorrosive, between_floors,
  walking_surface_below, protected_below, greenhouse, ridge_height, construction_type, noncombustible_frame,
  acid_resistant_frame, frame_carries_roof_loads, curb_height, curb_built_as_frame, roof_slope, maker_waives_curb,
  skylight_label, both_grades_labelled, rated_separately, performance_grade, positive_grade, negative_grade,
  door_distance, door_barrier, closet_depth, perpendicular_to_door, door_swings_toward, bar_size, bar_load,
  bar_elevation, above_outside_surface, above_bath_floor, pool_distance, above_pool_deck, stair_distance,
  above_stair_surface, bottom_tread_distance, above_bottom_tread, railing_distance, curved, continuous_backing,
  fire_rated, fire_access_panel, weathering_tested, safety_label, safety_label_permanent, certificate_approved,
  multilight, one_light_labelled, other_lights_marked, guard_safety_factor, balusters_in_section, rail_survives_a_failure,
  rail_attached, in_parking_garage, safe_from_vehicles, clear_of_play, racquet_court, court_tested, intact_after_test,
  wall_test_deflection, door_test_deflection, court_wall_thickness, uniform_load, concentrated_load, actual_load,
  dynamic_use, live_load_reduced, holds_with_ply_broken, partition_braced, bracing_independent, bracing_suits_ceiling,
  partition_height, partition_weight, partition_seismic_load, risk_category, importance_factor, seismic_drift,
  fallout_drift, side_clearance, top_bottom_clearance, captured_in_pocket, sealant_bead, other_anchorage,
  chart_load, glazed, element, occupancy, in_dwelling_unit, one_or_two_family, exterior, near, walking_surface_distance,
  width, height, area, slope_from_horizontal, bottom_edge, top_edge, fall_height, glass, laminated, thickness,
  interlayer, impact_rating, more_than_two_plies, unequal_plies, insulating, more_than_two_lites, lites_identical,
  outer_glass, outer_laminated, outer_thickness, outer_interlayer, outer_impact_rating, louvered, glass_block_complies,
  area_in_doubt, top_edge_in_doubt, any_lite_tempered, lites_alike, two_equal_plies, short_side, long_side,
  aspect_ratio, modelled_load, within_chart, above_highest_line, close_to_computed_capacity, middle_lite_unknown,
  framing_is_firm, slat_glass, design_load, allowable_load, c1, Table 2404.1 footnote b, Table 2404.1
    footnote d, Table 2404.1 footnote e, Table 2404.1 footnote f, total_thickness, own_weight, dead_load,
  uplift_case, wind_case, snow_case, worst_case, snow_governs, snow_capacity, c2, Table 2404.2 footnote
    b, Table 2404.2 footnote d, Table 2404.2 footnote e, sloped_glazing, fit_for_overhead, screen_required,
  wind_lifts, inward_load, outward_load, required_category, governing_category, hazardous_location, athletic_glazing,
  court_glazing, walking_glass, floor_dead_load, uniform_case, concentrated_case, actual_case, clear_drift,
  dwelling_groups, panels, doors, guards, skylights, annealed_kinds]
provisions: ['2401.1', 2401.1 rule sizes, '2401.2', '2402.1', '2403.1', '2403.2', '2403.3', '2403.4',
  '2403.5', '2404.1', Table 2404.1, '2404.2', 2404.2 exception, Table 2404.2, '2405.1', '2405.2', 2405.2
    item 1, 2405.2 item 2, '2405.3', 2405.3 exception 1, 2405.3 exception 2, 2405.3 exception 3, 2405.3
    exception 4, 2405.3 exception 5, '2405.4', 2405.4 rule curb, 2405.4 rule flush, 2405.4 exception,
  '2405.5', 2405.5.1, 2405.5.2, '2406.1', Table 2406.1, 2406.1.1, 2406.1.2, 2406.1.3, 2406.1.4, 2406.1.5,
  '2406.2', 2406.2 rule permanence, 2406.2 exception 1, 2406.2 exception 2, 2406.2.1, '2406.3', 2406.3
    item 1, 2406.3 item 2, 2406.3 item 3, 2406.3 item 4, 2406.3 item 5, 2406.3 item 6, 2406.3 item 6 exception
    1, 2406.3 item 6 exception 2, 2406.3 item 6 exception 3, 2406.3 item 7, 2406.3 item 7 exception 1,
  2406.3 item 7 exception 2, 2406.3 item 8, 2406.3 item 9, 2406.3 item 10, 2406.3 item 11, 2406.3 item
    11 exception, 2406.3.1, 2406.3.1 item 1, 2406.3.1 item 2, 2406.3.1 item 3, 2406.3.1 item 4, 2406.3.1
    item 5, 2406.3.1 item 6, 2406.3.1 item 7, '2406.4', '2407.1', 2407.1.1, 2407.1.2, 2407.1.3, '2408.1',
  '2408.2', 2408.2.1, 2408.2.1 rule walls, 2408.2.1 rule doors, '2408.3', '2409.1', '2409.2', '2409.3',
  '2409.4', 13.5.8.1, 13.5.8.1 exception, 13.5.8.2, 13.5.9, 13.5.9.1, 13.5.9.1 exception 1, 13.5.9.1 exception
    2, 13.5.9.1 exception 3, 13.5.9.2, 13.6.1]
choices:
  construction_type: [I, II, III, IV, V]
  risk_category: [I, II, III, IV]
  element: [window, curtain_wall, storefront, partition, mirror, fence, swinging_door, unframed_swinging_door,
    sliding_door, closet_door, storm_door, revolving_door, refrigerated_cabinet_door, bath_enclosure,
    guard_baluster, guard_infill, skylight, unit_skylight, floor]
  occupancy: [A, A-1, A-2, A-3, A-4, A-5, B, E, F, F-1, F-2, H, H-1, H-2, H-3, H-4, H-5, I, I-1, I-2,
    I-3, I-4, M, R-1, R-2, R-3, R-4, S, S-1, S-2, U]
  near: [door, bath, pool, stairs, court]
  glass: [annealed, heat_strengthened, tempered, wired, patterned, sandblasted, plastic, glass_block]
  impact_rating: [none, ansi_z97, I, II]
  outer_glass: [annealed, heat_strengthened, tempered, wired, patterned, sandblasted, plastic, glass_block]
  outer_impact_rating: [none, ansi_z97, I, II]
