# Uses every key of format 1. Released versions must always read it as they do now: never edit it.
format: 1
name: Every key, to Phobos and back
objective: max-mass
gravity: [sun, earth, mars]
indirect-terms: false
bodies:
  earth: {mu: 398594.1366 km3/s2, radius: 6378.16 km}
  mars: {min-altitude: 50 km}
mass: 10000 kg
engines:
  kick: {thrust: 19613.3 N, isp: 331 s}
  hall: {model: solar, thrust: 500 mN, exhaust-velocity: 26.5 km/s, exponent: 1.7, file: 2024-hall.csv}
timeline:
  - depart:
      date: {min: 2026-08-01, max: JD 2461436.5 TDB}
      around: earth
      orbit: {altitude: 200 km, inclination: 90 deg, node: {min: 0 rad, max: 1 rad}, plane: ecliptic}
  - burn: {engine: kick, throttle: 0.9, duration: 1088.04541645 s}
  - reach: {around: earth, orbit: {c3: {min: 0 km2/s2}, periapsis-altitude: {min: 150 km}}}
  - drop: {mass: 735 kg}
  - cruise: {engine: hall, throttle: 0.5, revolutions: 1, duration: {min: 100 d, max: 400 d}}
  - reach:
      around: sun
      position-km: [-172682023, 176959469.5, 7.9e6]
      velocity-km-s: [-16.427384, -14.860506, 0.0921486]
  - coast: {around: mars, max-distance: 600000 km, gravity: [sun, mars]}
  - reach:
      around: mars
      orbit: {periapsis-radius: 4000 km, apoapsis-altitude: 70000 km, argument-of-periapsis: 180 deg, true-anomaly: 0 deg}
  - impulse: {engine: kick}
  - reach: {around: mars, orbit: {apoapsis-radius: {max: 9000 km}, semi-major-axis: 7000 km, eccentricity: {max: 0.3}}}
  - impulses: {engine: kick, duration: {max: 2 d}}
  - reach: {around: mars, orbit: {radius: 9376 km, plane: icrf}}
  - coast: {}
  - reach: {body: phobos, elapsed: {max: 500 d}}
  - stay: {duration: {min: 30 d}}
  - burn: {engine: kick}
  - reach: {date: 2028-09-01T12:00:00}
  - coast: {}
  - reach: {body: earth, match: position}
