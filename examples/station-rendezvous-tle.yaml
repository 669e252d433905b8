# A cargo ship is launched into a low orbit, and meets the station, which SGP4 moves from its TLE.
# The node and the place on the first orbit are free, so the solve also says where to launch to.
format: 1
name: Rendezvous with the space station, given by a TLE
objective: min-delta-v
gravity: [earth]
bodies:
  earth: {j2: true, min-altitude: 150 km}
  iss:
    tle: |
      ISS (ZARYA)
      1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927
      2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537
timeline:
  - depart: {date: 2008-09-20T18:00, around: earth, orbit: {altitude: 200 km, mean: true}}
  - impulse
  - coast
  - impulse
  - reach: {body: iss, elapsed: {max: 1 h}}
