article: "4.1.8.12"
title: Scaling a dynamic analysis
per: direction
applies_if: known(Ve)
rules:
  short_period_reduction:
    clause: 4.1.8.12.(6)
    title: Reduction of the elastic shear at short periods
    applies_if: cap_applies
    expr: Min(1, Max(2/3 * S(0.2), S(0.5)) / S_Ta)
    evidence: adopted_text
    examples:
      - {given: {Ve: 1, cap_applies: true, S_0_2: 0.9, S_0_5: 0.72, S_Ta: 0.8}, expect: 0.9}
      - {given: {Ve: 1, cap_applies: true, S_0_2: 0.9, S_0_5: 0.72, S_Ta: 0.5}, expect: 1}
  static_share:
    clause: 4.1.8.12.(8)
    title: Least share of the static base shear
    cases:
      - {when: mid_rise_wood, clause: 4.1.8.12.(12), expr: 1.0}
      - {when: not mid_rise_wood and not static_allowed and irregular, clause: 4.1.8.12.(9), expr: 1.0}
      - {when: otherwise, expr: least_static_share}
    evidence: adopted_text
    examples:
      - {given: {Ve: 1, mid_rise_wood: true}, expect: 1.0}
      - {given: {Ve: 1, static_allowed: true, irregular: true}, expect: 0.8}
