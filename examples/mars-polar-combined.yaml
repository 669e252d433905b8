format: 1
name: To a low polar orbit of Mars on chemical and electric thrust
objective: max-mass
gravity: [sun, earth, mars]
bodies: {mars: {min-altitude: 150 km}}
mass: 8000 kg
engines:
  upper: {thrust: 20 kN, isp: 330 s}
  ion: {thrust: 0.5 N, isp: 2500 s}
  braking: {thrust: 2000 N, isp: 315 s}
timeline:
  - depart: {date: {min: 2033-01-01, max: 2033-08-01}, around: earth, orbit: {altitude: 200 km, inclination: 51.6 deg}}
  - burn: {engine: upper, duration: 855 s}
  - drop: {mass: 600 kg}
  - cruise: {engine: ion}
  - burn: {engine: braking}
  - reach: {around: mars, orbit: {altitude: 400 km, inclination: 90 deg}, elapsed: {max: 350 d}}
