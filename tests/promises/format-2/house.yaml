code: irc-2024
subjects:
  - {id: D1, element: sliding_door, glass: annealed, width: 34 in, height: 76 in}
