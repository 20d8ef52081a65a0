# AVEVA PI.
headings:
  tag: pipoint
  unit: unitsabbreviation
  other: descriptor substituted annotated
patterns:
  bad: 'scanoff outofserv(ice)? ptcreated intfshut'
  extreme: percentgood
  not_measured: substituted
schemes:
  pi: {good: [0], writes: [[-.inf, 0], [193, 320]], empty_is_good: true}
