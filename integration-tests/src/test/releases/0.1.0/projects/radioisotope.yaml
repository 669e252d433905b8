format: 1
name: Earth to Mars, on a decaying power source
objective: max-mass
gravity: [sun]
bodies:
  sun: {mu: 132712440018.0 km3/s2}
mass: 1000 kg
# The half-life is that of curium-244.
engines:
  ion: {model: radioisotope, thrust: 0.55 N, fuelled: 2029-01-01, half-life: 6611 d, isp: 2000 s}
timeline:
  - depart:
      date: 2030-01-01
      around: sun
      position-km: [-140699693, -51614428, 980]
      velocity-km-s: [9.774596, -28.07828, 0.0004337725]
  - cruise: {engine: ion, duration: 348.795 d}
  - reach:
      around: sun
      position-km: [-172682023, 176959469, 7948912]
      velocity-km-s: [-16.427384, -14.860506, 0.0921486]
