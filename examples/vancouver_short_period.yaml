# The short-period building of A. Metten's worksheet for NBC 2015: V is 0.223 W.
format: 1
title: Short-period braced building, Vancouver
job_number: 26-014
date: 2026-12-20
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
