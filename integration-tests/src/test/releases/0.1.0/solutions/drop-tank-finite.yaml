# As drop-tank-impulses, with a thrust of 0.1 of the weight from an engine that weighs 0.01 of its thrust.
format: 1
name: A drop tank and a core stage towards GEO, on finite thrust
objective: max-mass
gravity: [earth]
bodies:
  earth: {mu: 398600.4418 km3/s2, radius: 6378.137 km}
mass: 10000 kg
engines:
  main: {thrust: 1000 kgf, isp: 350 s}
stages:
  tank: {dry-per-propellant: 0.08}
  core: {engines: [main], dry-per-propellant: 0.08, dry-per-thrust: 0.01}
timeline:
  - depart: {around: earth, orbit: {altitude: 200 km, inclination: 0.9 rad}}
  - burn: {engine: main}
  - coast
  - burn: {engine: main}
  - reach: {around: earth, orbit: {periapsis-altitude: {max: 100 km}}}
  - coast: {duration: 120 s}
  - jettison: {stage: tank}
  - burn: {engine: main}
  - reach: {around: earth, orbit: {periapsis-altitude: {min: 200 km}}}
  - coast
  - burn: {engine: main}
  - reach:
      around: earth
      condition: {id: finish-budget, radius: 42164 km, budget: 1.5 km/s, max-distance: 280000 km}
  - release
  - coast
  - burn: {engine: main}
  - reach: {around: earth, orbit: {periapsis-altitude: {max: 100 km}}}
