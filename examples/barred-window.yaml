# A large, low window of ordinary glass, with a protective bar across it.
facts:
  element: window
  glass: annealed
  near: none
  walking_surface_distance: 0 in
subjects:
  - id: W2
    width: 4 ft
    height: 6 ft
    bottom_edge: 6 in
    bar_size: 2 in
    bar_load: 50 plf
    bar_elevation: 36 in
