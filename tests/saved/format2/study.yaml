format: 1
editions: [nbc2015, nbc2015+overlay]
localities: ["Vancouver (City Hall), BC"]
site_classes: [D]
systems: [steel_cbf_md]
heights: [8]
importance: normal
irregularities: []
