article: S16 27.2
title: Moment frames
rules:
  hinge_load_limited:
    clause: S16 27.2.3.1
    title: The hazard limits the load on a hinging column
    expr: seismic_category == "SC4"
    evidence: secondary
    examples:
      - {given: {seismic_category: SC4}, expect: true}
      - {given: {seismic_category: SC3}, expect: false}
