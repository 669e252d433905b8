format: 1
name: Earth to Mars with a throttle table and a solar array
objective: max-mass
gravity: [sun]
mass: 700 kg
engines:
  hall:
    model: table
    table: hall-throttle.csv
    array-power: 6 kW
    ageing-per-year: 2 %
    ageing-from: 2026-10-01
    bus-power: 600 W
    duty-cycle: 90 %
timeline:
  - depart: {body: earth, date: {min: 2026-07-01, max: 2026-12-31}}
  - cruise: {engine: hall}
  - reach: {body: mars, elapsed: {max: 500 d}}
