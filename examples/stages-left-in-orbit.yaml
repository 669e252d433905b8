# After A. I. Proskuryakov's thesis, which gives no specific impulse: 350 s is assumed.
# Both impulses are at one perigee. The payload is 0.372884 of the mass.
format: 1
name: Two stages towards GEO, left in orbit
objective: max-mass
gravity: [earth]
bodies:
  earth: {mu: 398600.4418 km3/s2, radius: 6378.137 km}
mass: 10000 kg
engines:
  main: {thrust: 1000 kgf, isp: 350 s}
stages:
  first: {dry-per-propellant: 0.08}
  second: {dry-per-propellant: 0.08}
timeline:
  - depart: {around: earth, orbit: {altitude: 200 km, inclination: 0.9 rad}}
  - impulse: {engine: main}
  - jettison: {stage: first}
  - impulse: {engine: main}
  - reach:
      around: earth
      condition: {id: finish-budget, radius: 42164 km, budget: 1.5 km/s, max-distance: 280000 km}
  - jettison: {stage: second}
