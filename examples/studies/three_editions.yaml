# The localities that all three editions bundle, crossed with site classes, systems and heights.
format: 1
title: Three editions across Canada
editions: [nbc2010, nbc2015, nbc2020]
localities: common
site_classes: [A, B, C, D, E]
systems: [steel_cbf_md, steel_mf_d, concrete_wall_d, timber_wall_nailed]
heights: [4, 8, 12, 18, 24, 32, 40, 60, 90, 120]
importance: normal
irregularities: []
