article: "4.1.8.4"
clause: "4.1.8.4"
title: Site coefficients on rock
table_changes:
  site_factors:
    title: F(0.2) and F(0.5) for Classes A and B
    evidence: secondary
    rows:
      - {site_class: A, PGA_ref: 0.1, F_0_2: 0.66, F_0_5: 0.46}
      - {site_class: A, PGA_ref: 0.2, F_0_2: 0.71, F_0_5: 0.48}
      - {site_class: A, PGA_ref: 0.3, F_0_2: 0.74, F_0_5: 0.48}
      - {site_class: A, PGA_ref: 0.4, F_0_2: 0.77, F_0_5: 0.49}
      - {site_class: A, PGA_ref: 0.5, F_0_2: 0.79, F_0_5: 0.49}
      - {site_class: B, PGA_ref: 0.1, F_0_2: 0.74, F_0_5: 0.58}
      - {site_class: B, PGA_ref: 0.2, F_0_2: 0.80, F_0_5: 0.59}
      - {site_class: B, PGA_ref: 0.3, F_0_2: 0.84, F_0_5: 0.60}
      - {site_class: B, PGA_ref: 0.4, F_0_2: 0.86, F_0_5: 0.61}
      - {site_class: B, PGA_ref: 0.5, F_0_2: 0.88, F_0_5: 0.61}
warnings:
  draft_periods_unknown:
    title: The draft is known at two periods only
    when: site_class in ("A", "B")
    message: The draft's coefficients past 0.5 s are not known, so those of the published edition stand in for them.
    evidence: secondary
    examples:
      - {given: {site_class: B}, expect: true}
