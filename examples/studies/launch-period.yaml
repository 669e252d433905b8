format: 1
name: The launch period to Phobos
mission: ../phobos-outbound.yaml
vary:
  timeline.0.date: {from: 2026-09-19, to: 2026-11-06, step: 2 d}
