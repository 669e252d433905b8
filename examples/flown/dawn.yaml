# Dawn, 2007: solar electric propulsion past Mars to Vesta. The engine is a power law, not the flown throttle table.
format: 1
name: Dawn to Vesta by Mars
objective: max-mass
gravity: [sun, earth, mars]
bodies:
  vesta:
    orbit: {around: sun, epoch: 2014-12-09 TDB, semi-major-axis: 2.36179 au, eccentricity: 0.08874, inclination: 7.1404 deg, node: 103.8514 deg, argument-of-periapsis: 151.1985 deg, mean-anomaly: 20.8639 deg}
mass: 1218 kg
engines:
  ion: {model: solar, thrust: 0.30 N, isp: 3000 s, exponent: 1.9, max-thrust: 87 mN}
timeline:
  - depart: {date: {min: 2007-09-27, max: 2007-09-28}, around: earth, orbit: {periapsis-altitude: 200 km, c3: 11.4 km2/s2, true-anomaly: 0 deg}}
  - coast: {duration: 80 d}
  - cruise: {engine: ion}
  - flyby: {body: mars, min-altitude: 500 km, date: {min: 2009-01-15, max: 2009-03-15}}
  - cruise: {engine: ion}
  - reach: {body: vesta, date: {max: 2011-07-16}}
