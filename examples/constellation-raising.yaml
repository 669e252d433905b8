# A constellation's satellite climbs from its injection orbit to its shell, in 435 revolutions under J2.
# Edelbaum's estimate is 28.1 d. The rest goes on J2's potential, and on ending on a circle that osculates.
format: 1
name: Raising a constellation satellite
objective: min-time
gravity: [earth]
bodies: {earth: {j2: true}}
mass: 260 kg
engines:
  hall: {thrust: 15 mN, isp: 1500 s}
timeline:
  - depart: {date: 2020-01-07, around: earth, orbit: {altitude: 300 km, inclination: 53 deg, node: 0 deg, true-anomaly: 0 deg}}
  - cruise: {engine: hall}
  - reach: {around: earth, orbit: {altitude: 550 km, inclination: 53 deg}}
