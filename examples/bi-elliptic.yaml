format: 1
name: Bi-elliptic transfer
objective: min-delta-v
gravity: [earth]
timeline:
  - depart: {around: earth, orbit: {radius: 7000 km, inclination: 0 deg}}
  - impulse: {}
  - coast: {around: earth, max-distance: 400000 km}
  - impulse: {}
  - coast: {around: earth, max-distance: 400000 km}
  - impulse: {}
  - reach: {around: earth, orbit: {radius: 140000 km, inclination: 0 deg}}
