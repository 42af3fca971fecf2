article: "4.1.8.4"
clause: "4.1.8.4"
title: Design spectrum
cause: site
inputs:
  Sa_5_0: {title: Spectral acceleration at 5.0 s, group: hazard, cause: hazard, unit: g, above: 0, max: 10, basic: true}
  Sa_10_0: {title: Spectral acceleration at 10.0 s, group: hazard, cause: hazard, unit: g, above: 0, max: 10, basic: true}
  PGA: {title: Peak ground acceleration, group: hazard, cause: hazard, unit: g, above: 0, max: 10, basic: true}
  PGV: {title: Peak ground velocity, group: hazard, cause: hazard, unit: m/s, above: 0, max: 10}
  F_0_2_site: {key: F_0_2, title: F(0.2) from a site-specific study, group: hazard, above: 0, max: 20}
  F_0_5_site: {key: F_0_5, title: F(0.5) from a site-specific study, group: hazard, above: 0, max: 20}
  F_1_0_site: {key: F_1_0, title: F(1.0) from a site-specific study, group: hazard, above: 0, max: 20}
  F_2_0_site: {key: F_2_0, title: F(2.0) from a site-specific study, group: hazard, above: 0, max: 20}
  F_5_0_site: {key: F_5_0, title: F(5.0) from a site-specific study, group: hazard, above: 0, max: 20}
  F_10_0_site: {key: F_10_0, title: F(10.0) from a site-specific study, group: hazard, above: 0, max: 20}
  hard_rock_credit:
    title: Reduce the Class A coefficients for a measured Vs30
    type: boolean
    default: false
tables:
  site_factors:
    clause: Table 4.1.8.4.B to I
    title: F(T) by site class and reference ground acceleration
    file: site_factors.csv
    keys: [site_class]
    along: PGA_ref
    ends: hold
    columns:
      {site_class: {type: text}, PGA_ref: {unit: g},
       F_0_2: {}, F_0_5: {}, F_1_0: {}, F_2_0: {}, F_5_0: {}, F_10_0: {}, F_PGA: {}, F_PGV: {}}
    evidence: adopted_text
rules:
  study_supplied:
    title: The project has site-specific coefficients
    expr: >-
      known(F_0_2_site) or known(F_0_5_site) or known(F_1_0_site)
      or known(F_2_0_site) or known(F_5_0_site) or known(F_10_0_site)
    evidence: adopted_text
  PGA_ref:
    clause: 4.1.8.4.(4)
    title: Reference ground acceleration
    unit: g
    cases:
      - {when: Sa_0_2 / PGA < 2.0, expr: 0.8 * PGA}
      - {when: Sa_0_2 / PGA >= 2.0, expr: PGA}
    result: optional
    evidence: adopted_text
    examples:
      - {given: {Sa_0_2: 0.599, PGA: 0.3}, expect: 0.24}
      - {given: {Sa_0_2: 0.6, PGA: 0.3}, expect: 0.3}
      - {given: {Sa_0_2: 0.601, PGA: 0.3}, expect: 0.3}
  hard_rock_factor:
    clause: Table 4.1.8.4.A
    title: Reduction for hard rock with a measured velocity
    applies_if: hard_rock_credit and site_class == "A"
    empirical: {Vs30: m/s}
    expr: 0.04 + sqrt(1500 / Vs30)
    evidence: adopted_text
    examples:
      - {given: {hard_rock_credit: true, Vs30: 2343.75}, expect: 0.84}
  F_0_2:
    clause: 4.1.8.4.(5)
    title: Site coefficient at 0.2 s
    cases:
      - when: site_specific
        expr: F_0_2_site
      - when: not site_specific and applies(hard_rock_factor)
        expr: hard_rock_factor * site_factors.F_0_2(site_class, PGA_ref)
      - when: otherwise
        expr: site_factors.F_0_2(site_class, PGA_ref)
        usual: true
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {site_class: D, PGA_ref: 0.35}, expect: 0.97}
      - {given: {site_class: A, PGA_ref: 0.35, hard_rock_factor: 0.84}, expect: 0.5796}
      - {given: {site_class: F, F_0_2_site: 2.5}, expect: 2.5}
  F_0_5:
    clause: 4.1.8.4.(5)
    title: Site coefficient at 0.5 s
    cases:
      - when: site_specific
        expr: F_0_5_site
      - when: not site_specific and applies(hard_rock_factor)
        expr: hard_rock_factor * site_factors.F_0_5(site_class, PGA_ref)
      - when: otherwise
        expr: site_factors.F_0_5(site_class, PGA_ref)
        usual: true
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {site_class: D, PGA_ref: 0.35}, expect: 1.17}
      - {given: {site_class: A, PGA_ref: 0.35, hard_rock_factor: 0.84}, expect: 0.4788}
      - {given: {site_class: F, F_0_5_site: 2.5}, expect: 2.5}
  F_1_0:
    clause: 4.1.8.4.(5)
    title: Site coefficient at 1.0 s
    cases:
      - when: site_specific
        expr: F_1_0_site
      - when: not site_specific and applies(hard_rock_factor)
        expr: hard_rock_factor * site_factors.F_1_0(site_class, PGA_ref)
      - when: otherwise
        expr: site_factors.F_1_0(site_class, PGA_ref)
        usual: true
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {site_class: D, PGA_ref: 0.35}, expect: 1.28}
      - {given: {site_class: A, PGA_ref: 0.35, hard_rock_factor: 0.84}, expect: 0.4788}
      - {given: {site_class: F, F_1_0_site: 2.5}, expect: 2.5}
  F_2_0:
    clause: 4.1.8.4.(5)
    title: Site coefficient at 2.0 s
    cases:
      - when: site_specific
        expr: F_2_0_site
      - when: not site_specific and applies(hard_rock_factor)
        expr: hard_rock_factor * site_factors.F_2_0(site_class, PGA_ref)
      - when: otherwise
        expr: site_factors.F_2_0(site_class, PGA_ref)
        usual: true
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {site_class: D, PGA_ref: 0.35}, expect: 1.335}
      - {given: {site_class: A, PGA_ref: 0.35, hard_rock_factor: 0.84}, expect: 0.4872}
      - {given: {site_class: F, F_2_0_site: 2.5}, expect: 2.5}
  F_5_0:
    clause: 4.1.8.4.(5)
    title: Site coefficient at 5.0 s
    cases:
      - when: site_specific
        expr: F_5_0_site
      - when: not site_specific and applies(hard_rock_factor)
        expr: hard_rock_factor * site_factors.F_5_0(site_class, PGA_ref)
      - when: otherwise
        expr: site_factors.F_5_0(site_class, PGA_ref)
        usual: true
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {site_class: D, PGA_ref: 0.35}, expect: 1.39}
      - {given: {site_class: A, PGA_ref: 0.35, hard_rock_factor: 0.84}, expect: 0.5124}
      - {given: {site_class: F, F_5_0_site: 2.5}, expect: 2.5}
  F_10_0:
    clause: 4.1.8.4.(5)
    title: Site coefficient at 10.0 s
    cases:
      - when: site_specific
        expr: F_10_0_site
      - when: not site_specific and applies(hard_rock_factor)
        expr: hard_rock_factor * site_factors.F_10_0(site_class, PGA_ref)
      - when: otherwise
        expr: site_factors.F_10_0(site_class, PGA_ref)
        usual: true
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {site_class: D, PGA_ref: 0.35}, expect: 1.355}
      - {given: {site_class: A, PGA_ref: 0.35, hard_rock_factor: 0.84}, expect: 0.5628}
      - {given: {site_class: F, F_10_0_site: 2.5}, expect: 2.5}
  Fa:
    clause: 4.1.8.4.(7)
    title: Short-period site coefficient
    expr: F_0_2
    result: optional
    above: 0
    evidence: adopted_text
  Fv:
    clause: 4.1.8.4.(7)
    title: Long-period site coefficient
    expr: F_1_0
    result: optional
    above: 0
    evidence: adopted_text
  S_0_2:
    clause: 4.1.8.4.(9)
    title: Design spectrum at 0.2 s and under
    unit: g
    expr: Max(F_0_2 * Sa_0_2, F_0_5 * Sa_0_5)
    result: optional
    above: 0
    evidence: adopted_text
  S_0_5:
    clause: 4.1.8.4.(9)
    title: Design spectrum at 0.5 s
    unit: g
    expr: F_0_5 * Sa_0_5
    result: optional
    above: 0
    evidence: adopted_text
  S_1_0:
    clause: 4.1.8.4.(9)
    title: Design spectrum at 1.0 s
    unit: g
    expr: F_1_0 * Sa_1_0
    result: optional
    above: 0
    evidence: adopted_text
  S_2_0:
    clause: 4.1.8.4.(9)
    title: Design spectrum at 2.0 s
    unit: g
    expr: F_2_0 * Sa_2_0
    result: optional
    above: 0
    evidence: adopted_text
  S_5_0:
    clause: 4.1.8.4.(9)
    title: Design spectrum at 5.0 s
    unit: g
    expr: F_5_0 * Sa_5_0
    result: optional
    above: 0
    evidence: adopted_text
  S_10_0:
    clause: 4.1.8.4.(9)
    title: Design spectrum at 10.0 s and over
    unit: g
    expr: F_10_0 * Sa_10_0
    result: optional
    above: 0
    evidence: adopted_text
  S:
    clause: 4.1.8.4.(9)
    title: Design spectrum
    args: {T: s}
    unit: g
    expr: interpolate(T, (0.2, S_0_2), (0.5, S_0_5), (1.0, S_1_0), (2.0, S_2_0), (5.0, S_5_0), (10.0, S_10_0))
    evidence: adopted_text
    examples:
      - {given: {T: 0.7, S_0_5: 0.6, S_1_0: 0.4}, expect: 0.52}
      - {given: {T: 12, S_10_0: 0.03}, expect: 0.03}
