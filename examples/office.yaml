# An invented office building, with a gym and a garage. Some panes are wrong on purpose.
facts:
  occupancy: B
  construction_type: II
  risk_category: II
  importance_factor: 1
  seismic_drift: 1 in
  firmly_supported: yes
  exterior: no
  near: none
  walking_surface_distance: 0 in

subjects:
  - id: CW1
    description: Curtain wall, fifth floor
    element: curtain_wall
    exterior: yes
    width: 5 ft
    height: 8 ft
    bottom_edge: 4 in
    above_outside_surface: 52 ft
    insulating: yes
    glass: tempered
    thickness: 1/4 in
    impact_rating: II
    outer_glass: heat_strengthened
    outer_thickness: 1/4 in
    wind_load: 40 psf
    fallout_drift: 2 1/2 in
    # The lites differ, so Table 2404.1 has no factor for them and an engineer must answer.
    accepted:
      2404.1: Facade engineer's calculation, sheet S-501

  - id: SF1
    description: Storefront beside the entrance
    element: storefront
    exterior: yes
    width: 4 ft
    height: 9 ft
    bottom_edge: 6 in
    near: door
    door_distance: 4 in
    fall_height: 9 ft 6 in
    glass: tempered
    laminated: no
    insulating: no
    thickness: 1/4 in
    impact_rating: II
    wind_load: 30 psf

  - id: P1
    description: Butt-glazed meeting room wall
    element: partition
    width: 4 ft
    height: 8 ft 6 in
    bottom_edge: 2 in
    fall_height: 8 ft 8 in
    glass: tempered
    laminated: no
    insulating: no
    thickness: 1/2 in
    impact_rating: II
    firmly_supported: no
    adjacent_free_edges: yes
    differential_deflection: 3/8 in
    partition_height: 10 ft
    partition_braced: yes
    bracing_independent: yes
    bracing_suits_ceiling: yes

  - id: D1
    description: Vision panel of a fire door
    element: swinging_door
    width: 5 in
    height: 20 in
    bottom_edge: 43 in
    glass: wired
    thickness: 1/4 in
    impact_rating: ansi_z97
    fire_rated: yes

  - id: D2
    description: One light of the boardroom door
    element: swinging_door
    width: 9 in
    height: 12 in
    bottom_edge: 36 in
    multilight: yes
    glass: plastic
    thickness: 1/4 in
    impact_rating: I
    weathering_tested: yes

  - id: F1
    description: Fire department access panel, replaced
    element: window
    replacement: yes
    exterior: yes
    width: 3 ft
    height: 4 ft
    bottom_edge: 30 in
    fire_access_panel: yes
    glass: heat_strengthened
    thickness: 1/4 in
    wind_load: 40 psf

  - id: K1
    description: Atrium roof
    element: skylight
    exterior: yes
    width: 4 ft
    height: 6 ft
    slope_from_horizontal: 25 deg
    roof_slope: 2 deg
    curb_height: 8 in
    curb_built_as_frame: yes
    noncombustible_frame: yes
    frame_carries_roof_loads: yes
    glass: heat_strengthened
    laminated: yes
    thickness: 3/8 in
    interlayer: 60 mil
    wind_inward: 15 psf
    wind_outward: 35 psf
    snow_load: 30 psf

  - id: K2
    description: Skylight over the mail room
    element: unit_skylight
    exterior: yes
    width: 3 ft
    height: 3 ft
    slope_from_horizontal: 5 deg
    roof_slope: 2 deg
    curb_height: 6 in
    curb_built_as_frame: yes
    noncombustible_frame: yes
    frame_carries_roof_loads: yes
    glass: tempered
    thickness: 1/4 in
    screened: no
    wind_inward: 15 psf
    wind_outward: 35 psf
    snow_load: 30 psf
    rated_separately: yes
    positive_grade: 60 psf
    negative_grade: 45 psf

  - id: G1
    description: Balustrade of the atrium
    element: guard_baluster
    width: 4 ft
    height: 42 in
    bottom_edge: 0 in
    glass: tempered
    laminated: yes
    thickness: 3/4 in
    impact_rating: II
    firmly_supported: no
    adjacent_free_edges: no
    guard_safety_factor: 4
    balusters_in_section: 5
    rail_attached: yes
    in_parking_garage: no
    accepted:
      2403.2: Railing maker's test report, sealed by its engineer

  - id: G2
    description: Railing of the garage's lift lobby
    element: guard_infill
    width: 3 ft
    height: 32 in
    bottom_edge: 4 in
    glass: tempered
    thickness: 3/8 in
    impact_rating: II
    guard_safety_factor: 4
    in_parking_garage: yes

  - id: C1
    description: Back wall of the squash court
    element: window
    width: 6 ft
    height: 7 ft
    bottom_edge: 0 in
    near: court
    racquet_court: yes
    glass: tempered
    thickness: 1/2 in
    impact_rating: II
    court_tested: yes
    intact_after_test: yes
    wall_test_deflection: 1 1/4 in

  - id: FL1
    description: Floor of the atrium bridge
    element: floor
    width: 3 ft
    height: 4 ft
    glass: tempered
    laminated: yes
    thickness: 3/4 in
    uniform_load: 100 psf
    concentrated_load: 300 lbf
    actual_load: 60 psf
    dynamic_use: no
    live_load_reduced: no
    holds_with_ply_broken: yes
