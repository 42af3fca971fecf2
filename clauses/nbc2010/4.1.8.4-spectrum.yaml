article: "4.1.8.4"
clause: "4.1.8.4"
title: Design spectrum
cause: site
inputs:
  Sa_0_2: {title: Spectral acceleration at 0.2 s, group: hazard, cause: hazard, unit: g, above: 0, max: 10, basic: true}
  Sa_0_5: {title: Spectral acceleration at 0.5 s, group: hazard, cause: hazard, unit: g, above: 0, max: 10, basic: true}
  Sa_1_0: {title: Spectral acceleration at 1.0 s, group: hazard, cause: hazard, unit: g, above: 0, max: 10, basic: true}
  Sa_2_0: {title: Spectral acceleration at 2.0 s, group: hazard, cause: hazard, unit: g, above: 0, max: 10, basic: true}
  PGA: {title: Peak ground acceleration, group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Fa_site: {key: Fa, title: Fa from a site-specific study, group: hazard, above: 0, max: 20}
  Fv_site: {key: Fv, title: Fv from a site-specific study, group: hazard, above: 0, max: 20}
tables:
  short_period_factors:
    clause: Table 4.1.8.4.B
    title: Fa by site class and Sa(0.2)
    file: Fa.csv
    keys: [site_class]
    along: Sa_0_2
    ends: hold
    columns: {site_class: {type: text}, Sa_0_2: {unit: g}, Fa: {}}
    evidence: secondary
  long_period_factors:
    clause: Table 4.1.8.4.C
    title: Fv by site class and Sa(1.0)
    file: Fv.csv
    keys: [site_class]
    along: Sa_1_0
    ends: hold
    columns: {site_class: {type: text}, Sa_1_0: {unit: g}, Fv: {}}
    evidence: secondary
rules:
  study_supplied:
    title: The project has site-specific coefficients
    expr: known(Fa_site) or known(Fv_site)
    evidence: adopted_text
  site_specific:
    title: Site coefficients come from a site-specific study
    cases:
      - when: site_class == "F" and not study_supplied
        refuse: >-
          Site Class F cannot use mapped values alone. Beside the Class C values under hazard, type the coefficients
          from a site-specific study: Fa and Fv for nbc2010; F_0_2, F_0_5, F_1_0, F_2_0, F_5_0 and F_10_0 for nbc2015.
      - when: site_class != "F" and study_supplied
        refuse: Site coefficients are typed under hazard for Site Class F only. Remove them, or move them under given.
      - when: otherwise
        expr: site_class == "F"
    evidence: adopted_text
    examples:
      - {given: {site_class: F, study_supplied: false}, expect: refused}
      - {given: {site_class: D, study_supplied: true}, expect: refused}
      - {given: {site_class: F, study_supplied: true}, expect: true}
  Fa:
    clause: 4.1.8.4.(4)
    title: Short-period site coefficient
    cases:
      - {when: not site_specific, expr: "short_period_factors.Fa(site_class, Sa_0_2)", usual: true}
      - {when: site_specific, expr: Fa_site}
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {site_class: E, Sa_0_2: 0.94}, expect: 0.948}
      - {given: {site_class: E, Sa_0_2: 0.1}, expect: 2.1}
      - {given: {site_class: F, Fa_site: 1.6}, expect: 1.6}
  Fv:
    clause: 4.1.8.4.(4)
    title: Long-period site coefficient
    cases:
      - {when: not site_specific, expr: "long_period_factors.Fv(site_class, Sa_1_0)", usual: true}
      - {when: site_specific, expr: Fv_site}
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {site_class: D, Sa_1_0: 0.33}, expect: 1.17}
      - {given: {site_class: D, Sa_1_0: 0.9}, expect: 1.1}
      - {given: {site_class: F, Fv_site: 2.4}, expect: 2.4}
  S_0_2:
    clause: 4.1.8.4.(7)
    title: Design spectrum at 0.2 s and under
    serves: [4.1.8.4.(1)]
    unit: g
    expr: Fa * Sa_0_2
    result: optional
    above: 0
    evidence: adopted_text
  S_0_5:
    clause: 4.1.8.4.(7)
    title: Design spectrum at 0.5 s
    unit: g
    expr: Min(Fv * Sa_0_5, Fa * Sa_0_2)
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {Fa: 0.948, Sa_0_2: 0.94, Fv: 1.84, Sa_0_5: 0.64}, expect: 0.8911}
      - {given: {Fa: 1.1, Sa_0_2: 0.94, Fv: 1.17, Sa_0_5: 0.64}, expect: 0.7488}
  S_1_0:
    clause: 4.1.8.4.(7)
    title: Design spectrum at 1.0 s
    unit: g
    expr: Fv * Sa_1_0
    result: optional
    above: 0
    evidence: adopted_text
  S_2_0:
    clause: 4.1.8.4.(7)
    title: Design spectrum at 2.0 s
    unit: g
    expr: Fv * Sa_2_0
    result: optional
    above: 0
    evidence: adopted_text
  S_4_0:
    clause: 4.1.8.4.(7)
    title: Design spectrum at 4.0 s and over
    unit: g
    expr: Fv * Sa_2_0 / 2
    result: optional
    above: 0
    evidence: adopted_text
  S:
    clause: 4.1.8.4.(7)
    title: Design spectrum
    args: {T: s}
    unit: g
    expr: interpolate(T, (0.2, S_0_2), (0.5, S_0_5), (1.0, S_1_0), (2.0, S_2_0), (4.0, S_4_0))
    evidence: adopted_text
    examples:
      - {given: {T: 0.1, S_0_2: 0.9}, expect: 0.9}
      - {given: {T: 0.7, S_0_5: 0.6, S_1_0: 0.4}, expect: 0.52}
      - {given: {T: 6, Fv: 1.2, Sa_2_0: 0.2}, expect: 0.12}
warnings:
  spectrum_off_corners:
    title: The spectrum does not pass through its corner values
    when: S(0.2) != S_0_2 or S(0.5) != S_0_5 or S(1.0) != S_1_0 or S(2.0) != S_2_0
    message: >-
      S(T) is amended. Forces, limits and categories use it as amended. The corner values listed with a subscript are
      those from before the change.
    evidence: unconfirmed
    examples:
      - {given: {S_0_2: 1, S_0_5: 0.8, S_1_0: 0.4, S_2_0: 0.2}, expect: false}
