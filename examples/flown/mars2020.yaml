# Mars 2020: one impulse from the parking orbit to a direct entry.
format: 1
name: Mars 2020 direct entry
objective: min-delta-v
gravity: [sun, earth, moon, mars]
timeline:
  - depart: {date: {min: 2020-07-30T12:00, max: 2020-07-30T14:00}, around: earth, orbit: {altitude: 200 km, inclination: 29.1 deg}}
  - impulse: {}
  - coast: {}
  - reach: {date: 2021-02-18T20:40, around: mars, orbit: {periapsis-altitude: 20 km, true-anomaly: -15 deg}}
