# Lucy, 2021: a one-year resonant return to the Earth, which raises the orbit with no impulse at all.
format: 1
name: Lucy's first year
objective: min-delta-v
gravity: [sun, earth]
timeline:
  - depart: {date: 2021-10-16T10:30, around: earth, orbit: {periapsis-altitude: 200 km, c3: 28.6 km2/s2, true-anomaly: 0 deg}}
  - coast: {duration: {min: 20 d}}
  - impulses: {}
  - flyby: {body: earth, min-altitude: 300 km, date: {min: 2022-10-10, max: 2022-10-22}}
  - coast: {duration: 60 d}
  - reach: {around: sun, orbit: {semi-major-axis: {min: 1.6 au}}}
