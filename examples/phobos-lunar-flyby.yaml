format: 1
name: To Phobos, leaving the Earth by way of the Moon
objective: min-delta-v
gravity: [sun, earth, moon, mars]
timeline:
  - depart:
      date: {min: 2026-08-01, max: 2027-01-31}
      around: earth
      orbit: {altitude: 200 km, inclination: 51.6 deg}
  - impulse: {}
  - coast: {duration: {max: 5 d}}
  - flyby: {body: moon, min-altitude: 50 km}
  - coast: {}
  - impulse: {}
  - reach: {body: phobos, elapsed: {max: 500 d}}
