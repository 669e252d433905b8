format: 1
name: To Phobos on the dates and the two electric arcs of Samokhin's thesis
objective: max-mass
gravity: [sun, earth, mars]
indirect-terms: false
bodies:
  sun: {mu: 132712440018 km3/s2}
  earth: {mu: 398594.1366 km3/s2, radius: 6378.16 km}
  mars: {mu: 42976.8254 km3/s2, radius: 3402 km, min-altitude: 50 km}
mass: 10000 kg
engines:
  fregat: {thrust: 19613.3 N, isp: 331 s}
  hall: {thrust: 0.784532 N, isp: 2700 s}
  braking: {thrust: 1529.8374 N, isp: 304 s}
timeline:
  - depart:
      date: 2026-10-23T03:57:11.184 TDB
      around: earth
      orbit: {altitude: 200 km, inclination: 51.6 deg}
  - burn: {engine: fregat, duration: 1088.04541645 s}
  - drop: {mass: 735 kg}
  - burn: {engine: hall}
  - coast: {}
  - burn: {engine: hall, throttle: 0.5}
  - drop: {mass: 350 kg}
  - burn: {engine: braking, duration: 1502.36195216 s}
  - reach: {body: phobos, date: 2027-09-01T16:30:07.184 TDB}
  - drop: {mass: 180 kg}
