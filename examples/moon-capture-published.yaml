format: 1
name: Three-impulse lunar capture from a low Earth orbit, as Gordienko and Ivashkin fly it
objective: min-delta-v
gravity: [earth, moon, sun]
bodies:
  earth: {j2: true}
  moon: {mu: 4902.79914 km3/s2, radius: 1738.57 km, harmonics: {degree: 8}}
mass: 2039.736 kg   # at the Moon: the first impulse names no engine, and so spends none of it
engines:
  main: {thrust: 420 kgf, isp: 298.7 s}
timeline:
  - depart:   # near the ascending node
      around: earth
      orbit: {altitude: 200 km, inclination: 51.6 deg, true-anomaly: {min: -90 deg, max: 90 deg}}
  - impulse: {steering: tangential, around: earth}
  - coast: {duration: 4.6 d}
  - reach:    # over the north
      date: 2016-09-28T12:00:00
      around: moon
      orbit: {periapsis-altitude: 100 km, true-anomaly: 0 deg, argument-of-periapsis: {min: 0 deg, max: 180 deg}}
  - impulse: {engine: main, steering: tangential, around: moon}
  - coast: {around: moon}
  - reach: {around: moon, orbit: {true-anomaly: 180 deg, apoapsis-radius: {max: 56000 km}}}
  - impulse: {engine: main, steering: tangential, around: moon}
  - coast: {around: moon}
  - impulse: {engine: main, steering: tangential, around: moon}
  - reach: {around: moon, orbit: {radius: 6000 km, inclination: 90 deg}}
