format: 1
name: Hohmann transfer to the geostationary radius
objective: min-delta-v
gravity: [earth]
timeline:
  - depart: {around: earth, orbit: {radius: 7000 km, inclination: 0 deg}}
  - impulse: {}
  - coast: {}
  - impulse: {}
  - reach: {around: earth, orbit: {radius: 42164 km, inclination: 0 deg}}
