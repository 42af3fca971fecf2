article: "4.1.8.12"
title: Scaling a dynamic analysis
per: direction
applies_if: known(Ve)
inputs:
  Ve: {title: Elastic base shear from a linear dynamic analysis, clause: 4.1.8.12.(5), unit: kN, above: 0, if_absent: No dynamic analysis is used, if_true: A dynamic analysis is used, otherwise: Ve_model, result: optional}
rules:
  short_period_reduction:
    clause: 4.1.8.12.(6)
    title: Reduction of the elastic shear at short periods
    applies_if: cap_applies
    expr: Min(1, 2/3 * S(0.2) / S_Ta)
    evidence: unconfirmed
    examples:
      - {given: {Ve: 1, cap_applies: true, S_0_2: 0.9, S_0_5: 0.3, S_Ta: 0.8}, expect: 0.75}
  Ved:
    clause: 4.1.8.12.(6)
    title: Design elastic base shear
    unit: kN
    cases:
      - {when: applies(short_period_reduction), expr: short_period_reduction * Ve}
      - {when: otherwise, clause: 4.1.8.12.(5), expr: Ve}
    result: optional
    evidence: adopted_text
    examples:
      - {given: {Ve: 1000, cap_applies: false}, expect: 1000}
      - {given: {Ve: 1000, short_period_reduction: 0.75}, expect: 750}
  V_dynamic:
    clause: 4.1.8.12.(7)
    title: Dynamic base shear before its minimum
    unit: kN
    expr: Ved * IE / RdRo
    result: optional
    evidence: unconfirmed
  least_static_share:
    clause: 4.1.8.12.(8)
    title: Least share of the static base shear for any building
    expr: 0.8
    evidence: unconfirmed
  static_share:
    clause: 4.1.8.12.(8)
    title: Least share of the static base shear
    cases:
      - {when: not static_allowed and irregular, clause: 4.1.8.12.(9), expr: 1.0}
      - {when: otherwise, expr: least_static_share}
    evidence: unconfirmed
    examples:
      - {given: {Ve: 1, static_allowed: false, irregular: true}, expect: 1.0}
      - {given: {Ve: 1, static_allowed: true, irregular: true}, expect: 0.8}
      - {given: {Ve: 1, static_allowed: false, irregular: false}, expect: 0.8}
  Vd:
    clause: 4.1.8.12.(8)
    title: Design base shear from the dynamic analysis
    unit: kN
    expr: Max(V_dynamic, static_share * V)
    result: required
    evidence: unconfirmed
    examples:
      - {given: {Ve: 3900, Ved: 3900, IE: 1.3, RdRo: 3.9, static_share: 0.8, V: 1000}, expect: 1300}
  dynamic_scale:
    clause: 4.1.8.12.(10)
    title: Factor on the elastic analysis's results
    expr: Vd / Ve
    result: optional
    evidence: unconfirmed
  Vd_deflection:
    clause: 4.1.8.12.(11)
    title: Dynamic base shear for deflections
    unit: kN
    expr: Max(V_dynamic, static_share * V_deflection)
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {Ve: 1, V_dynamic: 500, static_share: 0.8, V_deflection: 700}, expect: 560}
  Tx_dynamic:
    clause: 4.1.8.12.(4)(a)
    title: Accidental torque, in either sense, to add to the dynamic effects
    per: [direction, level]
    unit: kN*m
    expr: accidental_eccentricity * Fx * (RdRo / IE) * dynamic_scale
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {Ve: 6000, Vd: 1500, Dnx: 30, Fx: 1000, RdRo: 6, IE: 1.5}, expect: 3000}
  mass_shift:
    clause: 4.1.8.12.(4)(b)
    title: Shift of the masses, in either sense, in place of those torques
    per: [direction, level]
    unit: m
    applies_if: may_shift_masses
    expr: shift_share * Dnx
    result: optional
    supplementary: true
    evidence: unconfirmed
    examples:
      - {given: {Ve: 1, B: 1.69, Dnx: 30}, expect: 1.5}
      - {given: {Ve: 1, B: 1.7, Dnx: 30}, expect: not_applicable}
