format: 1
name: GTO to GEO in least time at 5 N
objective: min-time
gravity: [earth]
bodies:
  earth: {mu: 398600.47 km3/s2}
mass: 1500 kg
engines:
  ion: {thrust: 5 N, exhaust-velocity: 19561.82 m/s}
timeline:
  - depart:
      around: earth
      position-km: [-46500, 0, 0]
      velocity-km-s: [0, -1.45297843325, -0.1785131706]
  - cruise: {engine: ion}
  - reach: {around: earth, orbit: {radius: 42165 km, inclination: 0 deg}}
