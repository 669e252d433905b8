# As drop-tank-j2, for stages that are already built. Their masses are made up.
format: 1
name: A drop tank and a core stage of given sizes towards GEO
objective: max-mass
gravity: [earth]
bodies:
  earth: {mu: 398600.4418 km3/s2, radius: 6378.137 km, j2: true}
mass: 10000 kg
engines:
  main: {thrust: 1000 kgf, isp: 350 s}
stages:
  tank: {dry-mass: 300 kg, propellant: {max: 3200 kg}}
  core: {dry-mass: 250 kg, propellant: {max: 3000 kg}}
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
