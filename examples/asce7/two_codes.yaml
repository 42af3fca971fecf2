# One job under NBC 2020 and ASCE 7-22, for comparing the procedures.
# clausegraph compare examples/asce7/two_codes.yaml nbc2020 asce7_22
format: 1
title: Six-storey building under two codes, Vancouver
edition: nbc2020
locality: Vancouver (City Hall), BC
site_class: C
hazard:
  asce7_22: {from: nbc2020}           # one hazard for both, so only the procedures are compared
importance: high
irregularities: []
flat_roof_snow: 1.64
levels:
  - {name: L2, elevation: 4, dead: 5200, storage: 800}
  - {name: L3, elevation: 7.5, dead: 5000}
  - {name: L4, elevation: 11, dead: 5000}
  - {name: L5, elevation: 14.5, dead: 5000}
  - {name: L6, elevation: 18, dead: 5000}
  - {name: Roof, elevation: 21.5, dead: 4200, snow: 1050}
directions:
  x: {system: concrete_wall_d, period: 0.9}
  y: {system: concrete_mf_d}
