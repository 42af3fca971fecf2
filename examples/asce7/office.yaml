# A moment frame and bracing under the US standard. The hazard values are made up. Take a real site's from the USGS.
format: 1
title: Four-storey office under ASCE 7-22
edition: asce7_22
hazard:
  asce7_22: {SDS: 1.0, SD1: 0.6, S1: 0.55, TL: 8}
importance: normal
site_class: CD
regular: true
flat_roof_snow: 1.2
levels:
  - {name: L2, elevation: 4.5, dead: 4200, live: 1900}
  - {name: L3, elevation: 8.5, dead: 4100, live: 1900, storage: 600}
  - {name: L4, elevation: 12.5, dead: 4100, live: 1900}
  - {name: Roof, elevation: 16.5, dead: 3000, live: 0, snow: 950}
directions:
  x:
    system: steel_smf
    period: 1.1
    displacements: {L2: 11, L3: 21, L4: 30, Roof: 36}
    displacement_shear: 1000
  y:
    system: steel_scbf
components:
  - {name: Air handler, level: Roof, weight: 20, Ip: 1.0, CAR: 1.4, Rpo: 2}
