format: 1
title: National effect of a higher short-period cap
editions: [nbc2020, nbc2020+../proposal]
localities: all
site_classes: [A, B, C, D, E]
systems: [steel_cbf_md, concrete_wall_md, timber_wall_nailed]
heights: {from: 3, to: 21, step: 3}
importance: normal
irregularities: []
