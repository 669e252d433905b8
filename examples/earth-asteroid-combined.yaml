format: 1
name: Low Earth orbit to Bennu on chemical and electric thrust
objective: max-mass
gravity: [sun, earth]
bodies:
  # 101955 Bennu: osculating elements from JPL's Small-Body Database (NASA/JPL-Caltech).
  bennu:
    orbit:
      around: sun
      plane: ecliptic
      epoch: JD 2455562.5 TDB
      semi-major-axis: 1.126391025894812 au
      eccentricity: 0.2037450762416414
      inclination: 6.03494377024794 deg
      node: 2.06086619569642 deg
      argument-of-periapsis: 66.22306084084298 deg
      mean-anomaly: 101.703952002457 deg
mass: 6000 kg
engines:
  stage: {thrust: 20 kN, isp: 330 s}
  hall: {thrust: 0.3 N, isp: 1800 s}
timeline:
  - depart:
      date: {min: 2029-06-01, max: 2029-12-31}
      around: earth
      orbit: {altitude: 200 km, inclination: 51.6 deg}
  - burn: {engine: stage}
  - drop: {mass: 600 kg}
  - cruise: {engine: hall}
  - reach: {body: bennu, elapsed: {max: 600 d}}
