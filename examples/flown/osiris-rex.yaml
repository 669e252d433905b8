# OSIRIS-REx, 2016: a year back to the Earth, whose flyby turns the plane to Bennu's. The launcher gives the C3.
format: 1
name: OSIRIS-REx to Bennu
objective: max-mass
gravity: [sun, earth]
bodies:
  bennu:
    orbit: {around: sun, epoch: JD 2455562.5 TDB, semi-major-axis: 1.126391026 au, eccentricity: 0.203745076, inclination: 6.0349438 deg, node: 2.0608662 deg, argument-of-periapsis: 66.2230608 deg, mean-anomaly: 101.703952 deg}
mass: 2110 kg
engines:
  main: {thrust: 800 N, isp: 230 s}
timeline:
  - depart: {date: {min: 2016-09-08, max: 2016-09-10}, around: earth, orbit: {periapsis-altitude: 200 km, c3: 29.3 km2/s2, true-anomaly: 0 deg}}
  - impulses: {engine: main}
  - flyby: {body: earth, min-altitude: 1000 km, date: {min: 2017-09-10, max: 2017-10-05}}
  - impulses: {engine: main}
  - reach: {body: bennu, date: {max: 2018-12-03}}
