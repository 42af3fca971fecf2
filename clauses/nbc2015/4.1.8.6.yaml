article: "4.1.8.6"
clause: 4.1.8.6.(1)
title: Irregularities
inputs:
  QG: {title: Lateral demand that gravity puts on the storey's system, per: [direction, level], unit: kN, min: 0}
  Qy: {title: Resistance of the storey's yielding mechanism, per: [direction, level], unit: kN, above: 0}
  self_centring: {title: The system is self-centring, per: direction, type: boolean, default: false}
rules:
  Vx_least:
    clause: 4.1.8.10.(5)
    title: Specified shear in the storey
    note: With a dynamic analysis it is the least that Vd can be, since Vd itself turns on the irregularities.
    per: [direction, level]
    unit: kN
    cases:
      - {when: known(Ve), expr: "Vx * Max(V_dynamic / V, least_static_share)"}
      - {when: otherwise, expr: Vx, usual: true}
    evidence: adopted_text
    examples:
      - {given: {Ve: 1, Vx: 50, V: 100, V_dynamic: 60}, expect: 40}
  Qy_floor:
    clause: 4.1.8.10.(5)
    title: Least resistance that need be taken
    per: [direction, level]
    unit: kN
    cases:
      - {when: stacked, expr: Ro_storey * Vx_least * RdRo / RdRo_storey}
      - {when: not stacked, expr: Ro * Vx_least, usual: true}
    reading: Above the base, the floor on Qy takes the storey's shear, not the base shear. For another, give Qy_floor.
    evidence: adopted_text
    examples:
      - {given: {Ro: 1.5, Vx: 100}, expect: 150}
      - {given: {stacked: true, Ro_storey: 1.7, Vx: 100, RdRo: 2.8, RdRo_storey: 5.6}, expect: 85}
  alpha:
    clause: 4.1.8.10.(5)
    title: Gravity-induced demand over resistance
    per: [direction, level]
    expr: QG / Max(Qy, Qy_floor)
    result: optional
    supplementary: true
    evidence: adopted_text
    examples:
      - {given: {QG: 6, Qy: [100, 300], Qy_floor: 200}, expect: [0.03, 0.02]}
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
    supplementary: true
    evidence: adopted_text
    examples:
      - {given: {penthouse: false, QG: 30, Qy: 1000, Qy_floor: 1}, expect: false}
      - {given: {penthouse: false, QG: 31, Qy: 1000, Qy_floor: 1}, expect: true}
  type_9:
    title: Type 9, gravity-induced lateral demand
    expr: (known(found_9) and found_9) or 9 in irregularities
    if_true: The building has Type 9
    if_false: The building has no Type 9
    evidence: adopted_text
  irregular:
    title: The building is irregular
    applies_if: count(direction) > 0
    expr: type_1 or type_2 or type_3 or type_4 or type_5 or type_6 or type_7 or type_8 or type_9
    result: optional
    if_true: The building is irregular
    if_false: The building is regular
    evidence: adopted_text
warnings:
  disagreement_9:
    title: The data and the declaration differ on Type 9
    when: known(found_9) and found_9 != (known(irregularities) and 9 in irregularities)
    message: The storey data and irregularities disagree on Type 9 (gravity-induced lateral demand). It is taken to exist. Correct the declaration or the data.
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
