format: 1
name: Three-impulse capture into a 6000 km polar lunar orbit, out to 45,000 km
objective: min-delta-v
gravity: [moon]
bodies:
  moon: {mu: 4902.79914 km3/s2, radius: 1738.57 km, min-altitude: 100 km}
timeline:
  - depart: {around: moon, orbit: {c3: 0.675070927 km2/s2}}
  - impulse: {}
  - coast: {around: moon, max-distance: 45000 km}
  - impulse: {}
  - coast: {around: moon, max-distance: 45000 km}
  - impulse: {}
  - reach: {around: moon, orbit: {radius: 6000 km, inclination: 90 deg}}
