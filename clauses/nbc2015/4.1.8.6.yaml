article: "4.1.8.6"
clause: "4.1.8.6"
title: Irregularities
inputs:
  QG: {title: Lateral demand that gravity puts on the storey's system, per: [direction, level], unit: kN, min: 0}
  Qy: {title: Resistance of the storey's yielding mechanism, per: [direction, level], unit: kN, above: 0}
  self_centring: {title: The system is self-centring, per: direction, type: boolean, default: false}
rules:
  alpha:
    title: Gravity-induced demand over resistance
    per: [direction, level]
    expr: QG / Qy
    result: optional
    evidence: adopted_text
  alpha_limit:
    title: Value of that ratio past which the building is irregular
    per: direction
    cases:
      - {when: self_centring, expr: 0.1}
      - {when: not self_centring, expr: 0.03}
    evidence: adopted_text
    examples:
      - {given: {self_centring: true}, expect: 0.1}
  found_9:
    title: The storey data show Type 9
    expr: Any(Any(not penthouse and alpha > alpha_limit, level), direction)
    result: optional
    evidence: adopted_text
    examples:
      - {given: {penthouse: false, QG: 30, Qy: 1000}, expect: false}
      - {given: {penthouse: false, QG: 31, Qy: 1000}, expect: true}
  type_9:
    title: Type 9, gravity-induced lateral demand
    expr: (known(found_9) and found_9) or 9 in irregularities
    evidence: adopted_text
  irregular:
    title: The building is irregular
    applies_if: count(direction) > 0
    expr: type_1 or type_2 or type_3 or type_4 or type_5 or type_6 or type_7 or type_8 or type_9
    result: optional
    evidence: adopted_text
warnings:
  disagreement_9:
    title: The data and the declaration differ on Type 9
    when: known(found_9) and found_9 != (known(irregularities) and 9 in irregularities)
    message: The storey data and irregularities disagree on Type 9 (gravity-induced lateral demand). It is taken to exist.
    evidence: adopted_text
    examples:
      - {given: {found_9: true, irregularities: []}, expect: true}
      - {given: {found_9: false, irregularities: [9]}, expect: true}
      - {given: {found_9: true, irregularities: [9]}, expect: false}
  foreign_irregularity:
    title: A declared type belongs to a later edition
    when: 10 in irregularities
    message: This edition has no Type 10, so declaring it has no effect.
    evidence: adopted_text
    examples:
      - {given: {irregularities: [10]}, expect: true}
      - {given: {irregularities: [9]}, expect: false}
