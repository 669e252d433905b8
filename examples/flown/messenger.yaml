# MESSENGER, 2004: past the Earth, Venus twice and Mercury three times, into orbit about Mercury. The launcher gives
# the C3. In this gravity the resonant return to Venus needs a trim of a few m/s, so that leg has impulses too.
format: 1
name: MESSENGER
objective: min-delta-v
gravity: [sun, earth, venus, mercury]
timeline:
  - depart: {date: {min: 2004-08-03, max: 2004-08-04}, around: earth, orbit: {periapsis-altitude: 200 km, c3: 16.4 km2/s2, true-anomaly: 0 deg}}
  - coast: {}
  - flyby: {body: earth, min-altitude: 300 km, date: {min: 2005-07-30, max: 2005-08-05}}
  - impulses: {}
  - flyby: {body: venus, min-altitude: 300 km, date: {min: 2006-10-21, max: 2006-10-27}}
  - impulses: {}
  - flyby: {body: venus, min-altitude: 300 km, date: {min: 2007-06-02, max: 2007-06-08}}
  - impulses: {}
  - flyby: {body: mercury, min-altitude: 200 km, date: {min: 2008-01-12, max: 2008-01-17}}
  - impulses: {}
  - flyby: {body: mercury, min-altitude: 200 km, date: {min: 2008-10-04, max: 2008-10-09}}
  - impulses: {}
  - flyby: {body: mercury, min-altitude: 200 km, date: {min: 2009-09-27, max: 2009-10-02}}
  - impulses: {}
  - reach: {date: {min: 2011-03-16, max: 2011-03-20}, around: mercury, orbit: {periapsis-altitude: 200 km, apoapsis-altitude: 15200 km, inclination: 82.5 deg}}
