# A tank has no engine, so the whole craft lowers its perigee to drop it, and then raises it again.
# The core stage releases the payload, and brakes at the apogee.
format: 1
name: A drop tank and a core stage towards GEO, on impulses
objective: max-mass
gravity: [earth]
bodies:
  earth: {mu: 398600.4418 km3/s2, radius: 6378.137 km}
mass: 10000 kg
engines:
  main: {thrust: 1000 kgf, isp: 350 s}
stages:
  tank: {dry-per-propellant: 0.08}
  core: {dry-per-propellant: 0.08}
timeline:
  - depart: {around: earth, orbit: {altitude: 200 km, inclination: 0.9 rad}}
  - impulse: {engine: main}
  - coast
  - impulse: {engine: main}
  - reach: {around: earth, orbit: {periapsis-altitude: {max: 100 km}}}
  - coast: {duration: 120 s}
  - jettison: {stage: tank}
  - impulse: {engine: main}
  - reach: {around: earth, orbit: {periapsis-altitude: {min: 200 km}}}
  - coast
  - impulse: {engine: main}
  - reach:
      around: earth
      condition: {id: finish-budget, radius: 42164 km, budget: 1.5 km/s, max-distance: 280000 km}
  - release
  - coast
  - impulse: {engine: main}
  - reach: {around: earth, orbit: {periapsis-altitude: {max: 100 km}}}
