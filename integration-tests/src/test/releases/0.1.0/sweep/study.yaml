format: 1
name: Mass at Mars against thrust
mission: ../solutions/earth-mars-low-thrust.yaml
chain: 4
vary:
  engines.ion.thrust: {from: 480 mN, to: 620 mN, step: 20 mN}
