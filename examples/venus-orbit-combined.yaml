format: 1
name: To an orbit of Venus on chemical and electric thrust
objective: max-mass
gravity: [sun, earth, venus]
mass: 6000 kg
engines:
  upper: {thrust: 15 kN, isp: 340 s}
  ion: {thrust: 0.4 N, isp: 3000 s}
  braking: {thrust: 900 N, isp: 315 s}
timeline:
  - depart: {date: {min: 2028-01-01, max: 2028-07-01}, around: earth, orbit: {altitude: 250 km, inclination: 28.5 deg}}
  - burn: {engine: upper}
  - reach: {around: earth, orbit: {c3: {min: 0 km2/s2}}}
  - drop: {mass: 500 kg}
  - cruise: {engine: ion}
  - reach: {around: venus, orbit: {c3: {min: 0 km2/s2}}}
  - burn: {engine: braking}
  - reach: {around: venus, orbit: {periapsis-altitude: 500 km, apoapsis-altitude: 60000 km}, elapsed: {max: 300 d}}
