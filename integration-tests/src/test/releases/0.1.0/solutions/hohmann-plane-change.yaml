format: 1
name: Hohmann transfer with a change of plane
objective: min-delta-v
gravity: [earth]
timeline:
  - depart: {around: earth, orbit: {radius: 6678 km, inclination: 28.5 deg}}
  - impulse: {}
  - coast: {}
  - impulse: {}
  - reach: {around: earth, orbit: {radius: 42164 km, inclination: 0 deg}}
