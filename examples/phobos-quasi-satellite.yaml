# The last step is what this prints:
#   stickney qso phobos --altitude 50km --longitude 90 --at 2027-09-15
format: 1
name: From a capture orbit of Mars to a quasi-synchronous orbit of Phobos
objective: min-delta-v
gravity: [mars]
bodies:
  mars: {j2: true}
timeline:
  - depart:
      date: {min: 2027-09-13}
      around: mars
      orbit: {periapsis-altitude: 800 km, apoapsis-altitude: 80000 km}
  - impulse: {}
  - coast: {}
  - impulse: {}
  - reach:
      date: 2027-09-15T00:00:00.000
      around: mars
      position-km: [7081.793195, 6152.436848, -1046.960786]
      velocity-km-s: [-1.0355940087, 1.3501513665, 1.2697849442]
