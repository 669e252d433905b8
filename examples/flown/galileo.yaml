# Galileo, 1989: past Venus and the Earth twice to Jupiter. The second Earth flyby is a two-year resonant return.
format: 1
name: Galileo VEEGA
objective: min-delta-v
gravity: [sun, earth, venus, jupiter]
timeline:
  - depart: {date: {min: 1989-10-12, max: 1989-11-21}, around: earth, orbit: {altitude: 300 km, inclination: 34.3 deg}}
  - impulse: {}
  - coast: {}
  - flyby: {body: venus, min-altitude: 300 km, date: {min: 1990-02-01, max: 1990-02-28}}
  - coast: {}
  - flyby: {body: earth, min-altitude: 300 km, date: {min: 1990-12-01, max: 1990-12-20}}
  - impulses: {}
  - flyby: {body: earth, min-altitude: 300 km, date: {min: 1992-12-01, max: 1992-12-20}}
  - coast: {}
  - impulse: {}
  - reach: {date: {min: 1995-12-01, max: 1995-12-15}, around: jupiter, orbit: {periapsis-radius: 286000 km, apoapsis-radius: 19000000 km}}
