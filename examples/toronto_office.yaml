# A widely copied web guide's office, worked correctly. The guide gives 477 kN, and the code 1041 kN:
# see docs/differences.md. The spectrum is the guide's, not Toronto's 2020 values; its last two are fillers.
format: 1
title: Six-storey office, Toronto
edition: nbc2020
hazard:
  nbc2020: {Sa_0_2: 0.22, Sa_0_5: 0.13, Sa_1_0: 0.06, Sa_2_0: 0.02, Sa_5_0: 0.006, Sa_10_0: 0.002}
site_class: C
importance: normal
irregularities: []
levels:
  - {name: L2, elevation: 3.667, dead: 3600}
  - {name: L3, elevation: 7.333, dead: 3600}
  - {name: L4, elevation: 11, dead: 3600}
  - {name: L5, elevation: 14.667, dead: 3600}
  - {name: L6, elevation: 18.333, dead: 3600}
  - {name: Roof, elevation: 22, dead: 3600, snow: 1620}
directions:
  x: {system: steel_cbf_ld}
