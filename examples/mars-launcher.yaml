# The launcher gives less mass for more C3, so the solve trades launch energy against the capture burn.
format: 1
name: The heaviest orbiter that a Falcon Heavy sends to Mars
objective: max-mass
gravity: [sun, earth, mars]
launcher: {name: falcon-heavy-recovery, margin: 10 %}
engines:
  main: {thrust: 890 N, isp: 320 s}
timeline:
  - depart:
      date: {min: 2028-09-01, max: 2029-03-01}
      around: earth
      orbit: {periapsis-altitude: 185 km, true-anomaly: 0 deg}
  - coast
  - impulse: {engine: main}
  - reach: {around: mars, orbit: {periapsis-altitude: 300 km, period: 35 h}, elapsed: {max: 400 d}}
