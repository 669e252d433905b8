# Danuri, 2022: four months out to where the Sun's tide raises the perigee, and back to the Moon. One impulse
# stands for the several that lowered its lunar orbit.
format: 1
name: Danuri, by a ballistic lunar transfer
objective: min-delta-v
gravity: [earth, moon, sun]
timeline:
  - depart: {date: {min: 2022-08-04, max: 2022-08-06}, around: earth, orbit: {altitude: 250 km, inclination: 28.5 deg}}
  - impulse: {}
  - coast: {duration: {min: 120 d, max: 140 d}}
  - impulse: {}
  - reach: {around: moon, orbit: {altitude: 100 km, inclination: 90 deg}}
