article: "11.4"
clause: 11.4.4
title: Risk category, hazard and design category
cause: site
inputs:
  importance:
    title: Importance, or Risk Category
    clause: 1.5.1
    cause: importance
    type: text
    choices_from: risk_categories.importance
    basic: true
    labels: {low: Low, normal: Normal, high: High, post_disaster: Post-disaster}
    aliases: [importance category, risk category, catégorie de risque]
    synonyms: {low: [I, faible], normal: [II, normale], high: [III, élevé, élevée], post_disaster: [IV, protection civile]}
  SDS_stated: {key: SDS, symbol: S_DS, title: Short-period design acceleration, group: hazard, cause: hazard, unit: g, above: 0, max: 5, basic: true}
  SD1_stated: {key: SD1, symbol: S_D1, title: Design acceleration at 1 s, group: hazard, cause: hazard, unit: g, above: 0, max: 5, basic: true}
  S1_stated: {key: S1, symbol: S_1, title: Mapped MCER acceleration at 1 s on Class BC, group: hazard, cause: hazard, unit: g, min: 0, max: 5, basic: true}
  TL: {symbol: T_L, title: Long-period transition, clause: 11.4.5.2, group: hazard, cause: hazard, unit: s, min: 4, max: 20}
  SMS: {symbol: S_MS, title: Short-period MCER acceleration at the site, clause: 11.4.3, group: hazard, cause: hazard, unit: g, above: 0, max: 7.5}
  SM1: {symbol: S_M1, title: MCER acceleration at 1 s at the site, clause: 11.4.3, group: hazard, cause: hazard, unit: g, above: 0, max: 7.5}
  hazard_borrowed:
    title: Another code's spectrum stands in for the MCER spectrum
    clause: "21.4"
    group: hazard
    cause: hazard
    type: boolean
    default: false
    if_false: The hazard values are the standard's own
    if_true: Another code's spectrum stands in for the MCER spectrum
tables:
  risk_categories:
    clause: 1.5.1, Table 1.5-2
    title: Risk categories and importance factors
    cause: importance
    file: risk_categories.csv
    keys: [importance]
    columns: {importance: {type: text}, risk_category: {type: text}, Ie: {}}
    evidence: secondary
  categories:
    clause: "11.6"
    title: The categories that the tables give, mildest first
    file: categories.csv
    keys: [category]
    columns: {category: {type: text}, severity: {}}
    evidence: secondary
rules:
  risk_category:
    clause: 1.5.1
    title: Risk Category
    cause: importance
    expr: risk_categories.risk_category(importance)
    reading: The NBC's low, normal, high and post-disaster importance are taken as Risk Categories I, II, III and IV.
    result: optional
    evidence: secondary
    examples:
      - {given: {importance: high}, expect: III}
  Ie:
    clause: 1.5.1
    title: Importance factor
    cause: importance
    expr: risk_categories.Ie(importance)
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {importance: low}, expect: 1.0}
      - {given: {importance: high}, expect: 1.25}
      - {given: {importance: post_disaster}, expect: 1.5}
  SDS:
    symbol: S_DS
    title: Short-period design acceleration
    unit: g
    cases:
      - {when: not known(SDS_stated) and known(SMS), expr: 2/3 * SMS, usual: true}
      - {when: not known(SDS_stated) and not known(SMS) and known(SaM_0_2), clause: "21.4", expr: SDS_spectrum, usual: true}
      - {when: otherwise, expr: SDS_stated, usual: true}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {SMS: 2.19}, expect: 1.46}
      - {given: {SaM_0_2: 2, SDS_spectrum: 1.2}, expect: 1.2}
      - {given: {SDS_stated: 0.9}, expect: 0.9}
  SD1:
    symbol: S_D1
    title: Design acceleration at 1 s
    unit: g
    cases:
      - {when: not known(SD1_stated) and known(SM1), expr: 2/3 * SM1, usual: true}
      - {when: not known(SD1_stated) and not known(SM1) and known(SaM_1_0), clause: "21.4", expr: SD1_spectrum, usual: true}
      - {when: otherwise, expr: SD1_stated, usual: true}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {SM1: 1.05}, expect: 0.7}
      - {given: {SaM_1_0: 1, SD1_spectrum: 0.7}, expect: 0.7}
      - {given: {SD1_stated: 0.4}, expect: 0.4}
  S1:
    clause: 11.4.3
    symbol: S_1
    title: MCER acceleration at 1 s on Class BC
    unit: g
    expr: S1_stated
    result: optional
    min: 0
    evidence: secondary
    examples:
      - {given: {S1_stated: 0.4}, expect: 0.4}
  S1_tested:
    clause: 11.4.3
    symbol: S_1
    title: S1, or a bound on it
    unit: g
    cases:
      - when: >-
          not known(S1) and hazard_borrowed and SaM_1_0 < 0.6
          and known(site_class) and site_class in ("C", "CD", "D", "DE", "E")
        title: At most the site's own, and too low to matter
        expr: SaM_1_0
        reading: >-
          Ground softer than Class BC is taken to shake at least as hard at 1 s. Its own value is under 0.6, below which
          S1 changes nothing, so it stands in for S1. To use another, type S1.
        evidence: unconfirmed
      - {when: otherwise, expr: S1, usual: true}
    min: 0
    evidence: secondary
    examples:
      - {given: {hazard_borrowed: true, SaM_1_0: 0.59, stated_site_class: D}, expect: 0.59}
      - {given: {hazard_borrowed: true, SaM_1_0: 0.6, stated_site_class: D}, expect: needs_input}
      - {given: {hazard_borrowed: true, SaM_1_0: 0.3, stated_site_class: B}, expect: needs_input}
      - {given: {S1_stated: 0.4}, expect: 0.4}
  category_short:
    clause: "11.6"
    title: Category from SDS
    cases:
      - {when: SDS < 0.167, expr: '"A"'}
      - {when: 0.167 <= SDS < 0.33 and risk_category != "IV", expr: '"B"'}
      - {when: 0.167 <= SDS < 0.33 and risk_category == "IV" or 0.33 <= SDS < 0.5 and risk_category != "IV", expr: '"C"'}
      - {when: otherwise, expr: '"D"'}
    evidence: secondary
    examples:
      - {given: {SDS: 0.166, importance: post_disaster}, expect: A}
      - {given: {SDS: 0.167, importance: normal}, expect: B}
      - {given: {SDS: 0.167, importance: post_disaster}, expect: C}
      - {given: {SDS: 0.329, importance: high}, expect: B}
      - {given: {SDS: 0.33, importance: normal}, expect: C}
      - {given: {SDS: 0.33, importance: post_disaster}, expect: D}
      - {given: {SDS: 0.499, importance: normal}, expect: C}
      - {given: {SDS: 0.5, importance: low}, expect: D}
  category_long:
    clause: "11.6"
    title: Category from SD1
    cases:
      - {when: SD1 < 0.067, expr: '"A"'}
      - {when: 0.067 <= SD1 < 0.133 and risk_category != "IV", expr: '"B"'}
      - {when: 0.067 <= SD1 < 0.133 and risk_category == "IV" or 0.133 <= SD1 < 0.2 and risk_category != "IV", expr: '"C"'}
      - {when: otherwise, expr: '"D"'}
    evidence: secondary
    examples:
      - {given: {SD1: 0.066, importance: post_disaster}, expect: A}
      - {given: {SD1: 0.067, importance: normal}, expect: B}
      - {given: {SD1: 0.067, importance: post_disaster}, expect: C}
      - {given: {SD1: 0.132, importance: high}, expect: B}
      - {given: {SD1: 0.133, importance: normal}, expect: C}
      - {given: {SD1: 0.133, importance: post_disaster}, expect: D}
      - {given: {SD1: 0.199, importance: normal}, expect: C}
      - {given: {SD1: 0.2, importance: low}, expect: D}
  worse_category:
    clause: "11.6"
    title: The worse of the two categories
    cases:
      - {when: categories.severity(category_short) >= categories.severity(category_long), expr: category_short, usual: true}
      - {when: otherwise, expr: category_long, usual: true}
    reading: Both tables are always used. The option of going by SDS alone for a short, stiff building is not taken.
    evidence: secondary
    examples:
      - {given: {SDS: 0.4, SD1: 0.1, importance: normal}, expect: C}
      - {given: {SDS: 0.2, SD1: 0.25, importance: normal}, expect: D}
  design_category:
    clause: "11.6"
    title: Seismic design category
    cases:
      - {when: S1_tested >= 0.75 and risk_category == "IV", expr: '"F"'}
      - {when: S1_tested >= 0.75 and risk_category != "IV", expr: '"E"'}
      - {when: otherwise, expr: worse_category}
    result: required
    evidence: secondary
    examples:
      - {given: {S1: 0.75, importance: post_disaster}, expect: F}
      - {given: {S1: 0.75, importance: high}, expect: E}
      - {given: {S1: 0.749, SDS: 1.5, SD1: 0.7, importance: post_disaster}, expect: D}
  seismic_design:
    clause: "11.7"
    title: Chapter 12 applies
    expr: design_category != "A"
    if_true: The design category is B or higher
    if_false: The design category is A
    evidence: secondary
    examples:
      - {given: {design_category: A}, expect: false}
      - {given: {design_category: B}, expect: true}
  high_category:
    clause: "11.6"
    title: The design category is D, E or F
    expr: design_category in ("D", "E", "F")
    if_true: The design category is D, E or F
    if_false: The design category is A, B or C
    evidence: secondary
    examples:
      - {given: {design_category: C}, expect: false}
      - {given: {design_category: D}, expect: true}
warnings:
  procedures_only:
    clause: "21.4"
    title: The hazard is another code's
    when: hazard_borrowed
    message: >-
      A COMPARISON OF PROCEDURES ONLY. The NBC's spectrum is treated as the MCER spectrum, which it is not, so these are
      not ASCE 7-22 design values for the site.
    evidence: unconfirmed
    examples:
      - {given: {hazard_borrowed: true}, expect: true}
      - {given: {SDS_stated: 1}, expect: false}
  text_not_read:
    clause: "11.1"
    title: The standard's text was not read
    when: known(SDS)
    message: >-
      The ASCE 7-22 rules come from secondary sources, not from the standard's text. Check them against it before any
      use in design.
    evidence: secondary
    examples:
      - {given: {SDS: 1}, expect: true}
  two_short_values:
    title: SDS and SMS disagree
    when: known(SDS_stated) and known(SMS) and Abs(SDS_stated - 2/3 * SMS) > 0.01
    message: SDS is not two thirds of SMS. SDS is used.
    evidence: secondary
    examples:
      - {given: {SDS_stated: 1.01, SMS: 1.5}, expect: false}
      - {given: {SDS_stated: 1.0102, SMS: 1.5}, expect: true}
  two_long_values:
    title: SD1 and SM1 disagree
    when: known(SD1_stated) and known(SM1) and Abs(SD1_stated - 2/3 * SM1) > 0.01
    message: SD1 is not two thirds of SM1. SD1 is used.
    evidence: secondary
    examples:
      - {given: {SD1_stated: 0.41, SM1: 0.6}, expect: false}
      - {given: {SD1_stated: 0.4102, SM1: 0.6}, expect: true}
