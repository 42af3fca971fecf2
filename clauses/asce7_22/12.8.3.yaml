article: "12.8.3"
clause: 12.8.3
title: Distribution, overturning and torsion
per: [direction, level]
inputs:
  Dnx: {symbol: L, title: Plan dimension across the direction of loading, clause: 12.8.4, unit: m, above: 0, max: 2000, uniform: true}
  edge_ratio:
    title: Largest over mean edge displacement of the level, with 5% accidental eccentricity
    symbol: δ_max/δ_avg
    clause: 12.8.4
    min: 1
    max: 20
    uniform: true
rules:
  k:
    title: Exponent on height
    per: direction
    expr: interpolate(T, (0.5, 1), (2.5, 2))
    reading: k is linear between 0.5 and 2.5 s. To take 2 there, as is also allowed, give k.
    result: optional
    min: 1
    max: 2
    evidence: secondary
    examples:
      - {given: {T: 0.4}, expect: 1}
      - {given: {T: 1.5}, expect: 1.5}
      - {given: {T: 3}, expect: 2}
  weighted_height:
    symbol: wh^k
    title: Weight times height to the power k
    empirical: {Wx: kN, hx: m}
    expr: Wx * hx**k
    evidence: secondary
    examples:
      - {given: {Wx: 100, hx: [4, 9], k: 1.5}, expect: [800, 2700]}
  sum_Wh:
    symbol: Σwh^k
    title: Sum of weight times height to the power k
    per: direction
    expr: Sum(weighted_height, level)
    above: 0
    evidence: secondary
    examples:
      - {given: {Wx: 100, hx: [4, 9], k: 1.5}, expect: 3500}
  Cvx:
    title: Share of the base shear, Eq. 12.8-13
    expr: weighted_height / sum_Wh
    result: optional
    evidence: secondary
    examples:
      - {given: {Wx: 100, hx: [4, 8], k: 2}, expect: [0.2, 0.8]}
  Fx:
    title: Lateral force at the level
    unit: kN
    cases:
      - {when: seismic_design, expr: Cvx * V, usual: true}
      - {when: not seismic_design, clause: "11.7", title: Category A, expr: Cs * Wx, evidence: unconfirmed}
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, Wx: 100, hx: [4, 8], k: 2, V: 50}, expect: [10, 40]}
      - {given: {seismic_design: false, Wx: [900, 500]}, expect: [9, 5]}
  Vx:
    clause: 12.8.4
    title: Shear in the storey below the level
    unit: kN
    expr: SumFromTop(Fx)
    result: optional
    evidence: secondary
    examples:
      - {given: {Fx: [10, 40]}, expect: [50, 40]}
  Mx:
    clause: 12.8.5
    title: Overturning moment at the level
    unit: kN*m
    expr: SumFromTop(above(Vx * hs, 0))
    result: optional
    evidence: secondary
    examples:
      - {given: {Fx: [10, 20, 30], hx: [4, 7, 10]}, expect: [240, 90, 0]}
  M_base:
    clause: 12.8.5
    title: Overturning moment at the base
    per: direction
    unit: kN*m
    expr: Sum(Fx * hx, level)
    result: optional
    evidence: secondary
    examples:
      - {given: {Fx: [10, 40], hx: [4, 8]}, expect: 360}
  M_soil:
    clause: 12.13.4
    title: Overturning moment that may be taken at the soil
    per: direction
    unit: kN*m
    applies_if: seismic_design
    expr: 0.75 * M_base
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {seismic_design: true, M_base: 360}, expect: 270}
  accidental_torsion:
    clause: 12.8.4
    title: Accidental torsion enters the design
    per: building
    expr: >-
      seismic_design and not flexible_diaphragms
      and (design_category == "B" and extreme_torsion or design_category != "B" and torsional_irregularity)
    if_false: Accidental torsion does not enter the design
    evidence: secondary
    examples:
      - {given: {design_category: B, TIR: 1.3}, expect: false}
      - {given: {design_category: B, TIR: 1.5}, expect: true}
      - {given: {design_category: C, TIR: 1.3}, expect: true}
      - {given: {design_category: C, TIR: 1.3, flexible_diaphragms: true}, expect: false}
  Ax:
    clause: 12.8.4
    title: Amplification of accidental torsion, Eq. 12.8-15
    applies_if: accidental_torsion
    cases:
      - {when: design_category == "B", expr: 1.0}
      - {when: design_category != "B", expr: "Min(Max((edge_ratio / 1.2)**2, 1), 3)", usual: true}
    result: optional
    evidence: secondary
    examples:
      - {given: {accidental_torsion: true, design_category: B}, expect: 1}
      - {given: {accidental_torsion: true, design_category: D, edge_ratio: [1.1, 1.5, 2.4]}, expect: [1, 1.5625, 3]}
  Mta:
    clause: 12.8.4
    title: Accidental torque at the level, in either sense
    unit: kN*m
    applies_if: accidental_torsion
    expr: Ax * 0.05 * Dnx * Fx
    result: optional
    evidence: secondary
    examples:
      - {given: {accidental_torsion: true, Ax: 1.5, Dnx: 20, Fx: 100}, expect: 150}
