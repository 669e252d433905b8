# Mars Reconnaissance Orbiter, 2005: an upper stage's burn, a coast of fixed length and a finite capture burn.
format: 1
name: Mars Reconnaissance Orbiter
objective: max-mass
gravity: [sun, earth, mars]
mass: 11000 kg
engines:
  centaur: {thrust: 99 kN, isp: 450 s}
  moi: {thrust: 1020 N, isp: 230 s}
timeline:
  - depart: {date: 2005-08-12T12:30, around: earth, orbit: {altitude: 185 km, inclination: 41 deg}}
  - burn: {engine: centaur}
  - drop: {mass: 2300 kg}
  - coast: {duration: 210 d}
  - burn: {engine: moi}
  - reach: {around: mars, orbit: {periapsis-altitude: 426 km, apoapsis-altitude: 44500 km, inclination: 93 deg}}
