format: 1
title: Short-period braced building, Vancouver
edition: nbc2015
locality: Vancouver (City Hall), BC
site_class: D
importance: normal
irregularities: []
levels:
  - {name: L2, elevation: 4, weight: 500}
  - {name: Roof, elevation: 8, weight: 500}
directions:
  x: {system: steel_cbf_md}
