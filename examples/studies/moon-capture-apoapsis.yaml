format: 1
name: Delta-v of a three-impulse lunar capture against its apoapsis
mission: ../moon-capture-published.yaml
vary:
  timeline.6.orbit.apoapsis-radius: {from: 10000 km, to: 55000 km, step: 2500 km}
