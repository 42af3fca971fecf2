article: "4.1.8.11"
title: Storey forces, shears and overturning
per: [direction, level]
rules:
  Ft:
    clause: 4.1.8.11.(6)
    title: Added force at the top
    per: direction
    unit: kN
    empirical: {Ta: s, V: kN}
    cases:
      - {when: Ta <= 0.7, expr: 0}
      - {when: Ta > 0.7, expr: "Min(0.07 * Ta * V, 0.25 * V)"}
    result: optional
    evidence: secondary
    examples:
      - {given: {Ta: 0.69, V: 1000}, expect: 0}
      - {given: {Ta: 0.7, V: 1000}, expect: 0}
      - {given: {Ta: 0.71, V: 1000}, expect: 49.7}
      - {given: {Ta: 4, V: 1000}, expect: 250}
  sum_Wh:
    symbol: Σ Wi hi
    clause: 4.1.8.11.(6)
    title: Sum of weight times height
    per: building
    unit: kN*m
    expr: Sum(Wx * hx, level)
    above: 0
    evidence: secondary
  Fx:
    clause: 4.1.8.11.(6)
    title: Lateral force at the level
    unit: kN
    cases:
      - {when: not is_top, expr: (V - Ft) * Wx * hx / sum_Wh, usual: true}
      - {when: is_top and not above_main, title: Top level, expr: (V - Ft) * Wx * hx / sum_Wh + Ft, usual: true}
      - when: otherwise
        title: Top of the penthouse
        expr: (V - Ft) * Wx * hx / sum_Wh + Ft
        reading: Ft acts at the top of a penthouse, where it overturns most. To place it lower, give Fx.
        usual: true
    result: optional
    evidence: secondary
    examples:
      - {given: {V: 330, Ft: 30, Wx: [500, 500], hx: [4, 8]}, expect: [100, 230]}
      - {given: {V: 250, Ft: 30, Wx: [1000, 50], hx: [4, 8]}, expect: [200, 50]}
  Vx:
    clause: 4.1.8.11.(6)
    title: Shear in the storey below the level
    unit: kN
    expr: SumFromTop(Fx)
    result: optional
    evidence: secondary
    examples:
      - {given: {Fx: [100, 230]}, expect: [330, 230]}
  Mx_full:
    clause: 4.1.8.11.(7)
    title: Moment of the forces above the level
    note: The sum of Fi (hi - hx), built up one storey at a time.
    unit: kN*m
    expr: SumFromTop(above(Vx * hs, 0))
    evidence: secondary
    examples:
      - {given: {Fx: [10, 20, 30], hx: [4, 7, 10]}, expect: [240, 90, 0]}
  Jx:
    clause: 4.1.8.11.(7)
    title: Overturning reduction factor at the level
    cases:
      - {when: hx >= 0.6 * hn, expr: 1.0}
      - {when: hx < 0.6 * hn, expr: J + (1 - J) * hx / (0.6 * hn)}
    result: optional
    evidence: secondary
    examples:
      - {given: {J: 0.7, hx: [3, 5.8, 6, 6.2, 10]}, expect: [0.85, 0.99, 1, 1, 1]}
  Mx:
    clause: 4.1.8.11.(7)
    title: Overturning moment at the level
    unit: kN*m
    expr: Jx * Mx_full
    result: optional
    evidence: secondary
  M_base:
    clause: 4.1.8.11.(7)
    title: Overturning moment at the base
    per: direction
    unit: kN*m
    expr: J * Sum(Fx * hx, level)
    result: optional
    evidence: secondary
    examples:
      - {given: {J: 0.9, Fx: [100, 230], hx: [4, 8]}, expect: 2016}
