# Juno, 2011: a deep-space manoeuvre near aphelion, then past the Earth to a polar orbit of Jupiter.
format: 1
name: Juno
objective: min-delta-v
gravity: [sun, earth, jupiter]
timeline:
  - depart: {date: {min: 2011-08-05, max: 2011-08-26}, around: earth, orbit: {altitude: 200 km, inclination: 28.8 deg}}
  - impulse: {}
  - coast: {}
  - impulse: {}
  - coast: {}
  - flyby: {body: earth, min-altitude: 500 km, date: {min: 2013-09-20, max: 2013-10-30}}
  - coast: {}
  - impulse: {}
  - reach: {date: {min: 2016-07-01, max: 2016-07-10}, around: jupiter, orbit: {periapsis-altitude: 4500 km, apoapsis-radius: 8100000 km, inclination: 90 deg}}
