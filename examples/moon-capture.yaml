format: 1
name: Lunar capture from a low Earth orbit, in which the Earth's tide raises the periapsis
objective: min-delta-v
gravity: [earth, moon, sun]
bodies:
  earth: {j2: true}
  moon: {mu: 4902.79914 km3/s2, radius: 1738.57 km, min-altitude: 100 km, harmonics: {degree: 8}}
mass: 2039.736 kg   # at the Moon: the first impulse names no engine, and so spends none of it
engines:
  main: {thrust: 420 kgf, isp: 298.7 s}
timeline:
  - depart: {around: earth, orbit: {altitude: 200 km, inclination: 51.6 deg}}
  - impulse: {}
  - coast: {duration: 4.6 d}
  - reach: {date: {min: 2016-09-28, max: 2016-09-29}}
  - impulse: {engine: main}
  - coast: {around: moon, max-distance: 70000 km}
  - reach: {around: moon, orbit: {true-anomaly: 180 deg}}
  - impulse: {engine: main}
  - coast: {around: moon, max-distance: 70000 km}
  - impulse: {engine: main}
  - reach: {around: moon, orbit: {radius: 6000 km, inclination: 90 deg}}
