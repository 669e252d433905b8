# A satellite at the end of its life spirals down to where the air will soon take it. Drag does a quarter of the work.
format: 1
name: Disposal of a satellite with drag
objective: min-time
gravity: [earth]
mass: 260 kg
drag: {area: 20 m2, coefficient: 2.2}
engines:
  hall: {thrust: 100 mN, isp: 1500 s}
timeline:
  - depart: {around: earth, orbit: {altitude: 320 km, inclination: 53 deg, node: 0 deg, true-anomaly: 0 deg}}
  - cruise: {engine: hall}
  - reach: {around: earth, orbit: {altitude: 250 km}}
