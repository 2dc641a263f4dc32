facts: {element: window, glass: annealed, near: none, walking_surface_distance: 0 in, width: 4 ft, height: 5 ft}
subjects:
  - {id: P1, description: Lobby, bottom_edge: 6 in}
  - {id: P2, bottom_edge: 3 ft, exterior: yes, firmly_supported: no, accepted: {2404.1: letter of 4 May}}
