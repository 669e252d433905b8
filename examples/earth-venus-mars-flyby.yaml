format: 1
name: Earth to Mars by way of Venus
objective: min-delta-v
gravity: [sun, earth, venus, mars]
timeline:
  - depart:
      date: {min: 2033-01-01, max: 2035-06-01}
      around: earth
      orbit: {altitude: 200 km, inclination: 51.6 deg}
  - impulse: {}
  - coast: {}
  - flyby: {body: venus, min-altitude: 300 km, impulse: true}
  - coast: {}
  - impulse: {}
  - reach:
      around: mars
      orbit: {periapsis-altitude: 400 km, apoapsis-altitude: 33000 km}
      elapsed: {max: 500 d}
