format: 1
name: Electric orbit raising to GEO in least time, with J2 and the Earth's shadow
objective: min-time
gravity: [earth]
bodies:
  earth: {j2: 0.00108263}
mass: 1200 kg
engines:
  hall: {thrust: 1.16 N, isp: 1800 s}   # four thrusters of 290 mN
timeline:
  - depart:
      date: 2028-03-01
      around: earth
      orbit:
        periapsis-altitude: 600 km
        apoapsis-altitude: 35786 km
        inclination: 6 deg
        node: 0 deg
        argument-of-periapsis: 178 deg
        true-anomaly: 90 deg
  - cruise: {engine: hall, shadow: earth}
  - reach: {around: earth, orbit: {radius: 42164 km, inclination: 0 deg}}
