format: 1
name: Least time from a parabola at the Earth, down a spiral to the distance of Deimos
# Samokhin (2020), section 5.5. Solve it with --ephemeris circular, as the thesis does.
objective: min-time
gravity: [sun, earth, mars]
mass: 1000 kg
engines:
  hall: {thrust: 0.0980665 N, isp: 1500 s}   # 1e-5 of the first weight
timeline:
  - depart:   # a 200 km circle, after a tangential impulse of (sqrt 2 - 1) times its speed
      date: {min: 2011-01-01, max: 2011-12-31}
      around: earth
      orbit: {periapsis-altitude: 200 km, c3: 0 km2/s2, true-anomaly: 0 deg}
  - cruise: {engine: hall}
  - reach:
      around: mars
      # Inclined 25 deg to Mars's orbit, with its node 38 deg from that orbit's own.
      orbit: {radius: 23458 km, inclination: 26.48124 deg, node: 85.27632 deg, plane: ecliptic}
