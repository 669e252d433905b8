format: 1
name: Low orbit to GEO by a chemical kick and an electric spiral
objective: max-mass
gravity: [earth]
mass: 3000 kg
engines:
  kick: {thrust: 10 kN, isp: 320 s}
  hall: {thrust: 3 N, isp: 1800 s}
timeline:
  - depart: {around: earth, orbit: {altitude: 300 km, inclination: 6 deg}}
  - impulse: {engine: kick}
  - cruise: {engine: hall, duration: {max: 11 d}}
  - reach: {around: earth, orbit: {radius: 42164 km, inclination: 0 deg}}
