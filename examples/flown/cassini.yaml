# Cassini, 1997: past Venus twice, the Earth and Jupiter to Saturn, with a deep-space manoeuvre between the
# flybys of Venus. The total includes the launch from a parking orbit.
format: 1
name: Cassini VVEJGA
objective: min-delta-v
gravity: [sun, earth, venus, jupiter, saturn]
timeline:
  - depart: {date: {min: 1997-10-06, max: 1997-11-04}, around: earth, orbit: {altitude: 200 km, inclination: 28.7 deg}}
  - impulse: {}
  - coast: {}
  - flyby: {body: venus, min-altitude: 280 km, date: {min: 1998-04-15, max: 1998-05-10}}
  - coast: {}
  - impulse: {}
  - coast: {}
  - flyby: {body: venus, min-altitude: 300 km, date: {min: 1999-06-15, max: 1999-07-05}}
  - coast: {}
  - flyby: {body: earth, min-altitude: 800 km, date: {min: 1999-08-10, max: 1999-08-25}}
  - coast: {}
  - flyby: {body: jupiter, date: {min: 2000-12-01, max: 2001-01-31}}
  - coast: {}
  - impulse: {}
  - reach: {date: {min: 2004-06-25, max: 2004-07-05}, around: saturn, orbit: {periapsis-radius: 80230 km, apoapsis-radius: 9100000 km}}
