# Psyche, 2023: Hall thrusters past Mars to the asteroid. The engine is a power law, not the flown throttle table.
format: 1
name: Psyche by Mars
objective: max-mass
gravity: [sun, earth, mars]
bodies:
  psyche:
    orbit: {around: sun, epoch: JD 2461200.5 TDB, semi-major-axis: 2.9257205 au, eccentricity: 0.1349325, inclination: 3.098749 deg, node: 149.975386 deg, argument-of-periapsis: 230.032678 deg, mean-anomaly: 79.769395 deg}
mass: 2747 kg
engines:
  hall: {model: solar, thrust: 0.9 N, isp: 1750 s, exponent: 2, max-thrust: 220 mN}
timeline:
  - depart: {date: {min: 2023-10-13, max: 2023-10-14}, around: earth, orbit: {periapsis-altitude: 200 km, c3: 34 km2/s2, true-anomaly: 0 deg}}
  - coast: {duration: 100 d}
  - cruise: {engine: hall}
  - flyby: {body: mars, min-altitude: 3000 km, date: {min: 2026-05-01, max: 2026-05-31}}
  - cruise: {engine: hall}
  - reach: {body: psyche, date: {max: 2029-08-15}}
