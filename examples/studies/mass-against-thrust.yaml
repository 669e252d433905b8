format: 1
name: Mass at Mars against electric thrust and flight time
mission: ../earth-mars-table-thruster.yaml
set:
  engines.hall: {thrust: 0.25 N, isp: 1800 s}
vary:
  timeline.2.elapsed.max: [300 d, 350 d, 400 d, 450 d]
  engines.hall.thrust: {from: 150 mN, to: 450 mN, step: 20 mN}
