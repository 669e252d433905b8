# Voyager 2, 1977: past Jupiter, Saturn and Uranus to Neptune, with no impulse after the launch.
format: 1
name: Voyager 2 grand tour
objective: min-delta-v
gravity: [sun, earth, jupiter, saturn, uranus, neptune]
timeline:
  - depart: {date: {min: 1977-08-20, max: 1977-08-21}, around: earth, orbit: {altitude: 170 km}}
  - impulse: {}
  - coast: {}
  - flyby: {body: jupiter, date: {min: 1979-06-01, max: 1979-08-15}}
  - coast: {}
  - flyby: {body: saturn, date: {min: 1981-07-01, max: 1981-10-15}}
  - coast: {}
  - flyby: {body: uranus, date: {min: 1985-12-01, max: 1986-03-15}}
  - coast: {}
  - reach: {date: 1989-08-25T04:00, around: neptune, orbit: {periapsis-radius: 29240 km, true-anomaly: 0 deg}}
