format: 1
name: Capture into a 6000 km polar lunar orbit by one impulse
objective: max-mass
gravity: [moon]
bodies:
  moon: {mu: 4902.79914 km3/s2, radius: 1738.57 km}
mass: 2039.736 kg
engines:
  main: {thrust: 420 kgf, isp: 298.7 s}
timeline:
  - depart: {around: moon, orbit: {c3: 0.675070927 km2/s2}}
  - impulse: {engine: main}
  - reach: {around: moon, orbit: {radius: 6000 km, inclination: 90 deg}}
