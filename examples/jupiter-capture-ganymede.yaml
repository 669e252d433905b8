# Ganymede takes some of the approach speed, and one impulse outside the worst of the radiation does the rest.
# Without the flyby the capture takes 1.20 km/s.
format: 1
name: Capture at Jupiter, helped by Ganymede
objective: min-delta-v
gravity: [jupiter, ganymede]
bodies:
  jupiter: {min-altitude: 640000 km}
timeline:
  - depart:
      date: {min: 2031-07-16, max: 2031-07-18}
      around: jupiter
      orbit: {c3: 33 km2/s2, periapsis-radius: {min: 711500 km, max: 1000000 km}, inclination: 0 deg, true-anomaly: -105 deg}
  - coast: {duration: {max: 3 d}}
  - flyby: {body: ganymede, min-altitude: 400 km}
  - coast: {duration: {max: 1 d}}
  - impulse
  - reach: {around: jupiter, orbit: {period: 200 d}}
