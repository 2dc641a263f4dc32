# One large, low window in an office.
subjects:
  - id: W1
    element: window
    width: 4 ft
    height: 6 ft
    bottom_edge: 6 in
    glass: annealed
    near: none
    walking_surface_distance: 0 in
