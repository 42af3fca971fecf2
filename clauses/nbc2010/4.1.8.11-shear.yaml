article: "4.1.8.11"
title: Base shear
cause: floor_and_cap
per: direction
scenarios:
  deflection:
    clause: 4.1.8.11.(3)(d)(v)
    title: the period for deflections
    with: {Ta: T_deflection}
    evidence: secondary
rules:
  S_Ta:
    symbol: S(Ta)
    clause: 4.1.8.11.(2)
    title: Design spectrum at the period
    unit: g
    expr: S(Ta)
    result: optional
    above: 0
    evidence: secondary
  V_Ta:
    clause: 4.1.8.11.(2)
    title: Base shear at the period
    serves: [4.1.8.11.(1)]
    unit: kN
    expr: S_Ta * Mv * IE * W / RdRo
    result: optional
    evidence: secondary
    examples:
      - {given: {S_Ta: 0.5, Mv: 1.2, IE: 1.3, W: 1000, RdRo: 3.9}, expect: 200}
  V_min:
    clause: 4.1.8.11.(2)
    title: Long-period floor on base shear
    note: Mv is that at the floor's own period, as the notes to Table 4.1.8.11 direct.
    unit: kN
    cases:
      - when: is_wall(mode_class)
        clause: 4.1.8.11.(2)(a)
        expr: S(4.0) * Mv_at(4.0, mode_class) * IE * W / RdRo
      - when: otherwise
        clause: 4.1.8.11.(2)(b)
        expr: S(2.0) * Mv_at(2.0, mode_class) * IE * W / RdRo
    result: optional
    evidence: secondary
  V_max:
    clause: 4.1.8.11.(2)(c)
    title: Short-period cap on base shear
    unit: kN
    applies_if: cap_applies
    expr: 2/3 * S(0.2) * IE * W / RdRo
    result: optional
    evidence: secondary
    examples:
      - {given: {Rd: 3, Ro: 1.3, site_class: D, S_0_2: 1.034, IE: 1, W: 1000}, expect: 176.8}
  cap_applies:
    clause: 4.1.8.11.(2)(c)
    title: The short-period cap may be used
    cases:
      - when: known(joined_RdRo) and joined_RdRo < 1.95
        expr: false
        reading: A building joined to one whose RdRo is under 1.95, and whose Rd is thus under 1.5, loses the cap. To keep it, give cap_applies.
      - when: otherwise
        expr: Rd >= 1.5 and site_class != "F"
        usual: true
    evidence: secondary
    examples:
      - {given: {Rd: 1.49, site_class: C}, expect: false}
      - {given: {Rd: 1.5, site_class: C}, expect: true}
      - {given: {Rd: 1.51, site_class: C}, expect: true}
      - {given: {Rd: 3, site_class: F}, expect: false}
      - {given: {Rd: 3, site_class: C, joined_RdRo: 1.94}, expect: false}
      - {given: {Rd: 3, site_class: C, joined_RdRo: 1.95}, expect: true}
  V:
    clause: 4.1.8.11.(2)
    title: Base shear
    unit: kN
    cases:
      - when: applies(V_max)
        expr: Min(V_max, Max(V_min, V_Ta))
      - when: otherwise
        title: No cap
        expr: Max(V_min, V_Ta)
    result: required
    above: 0
    evidence: secondary
    examples:
      - {given: {V_Ta: 300, V_min: 50, V_max: 200}, expect: 200}
      - {given: {V_Ta: 40, V_min: 50, V_max: 200}, expect: 50}
      - {given: {V_Ta: 300, V_min: 50, cap_applies: false}, expect: 300}
  V_design:
    clause: 4.1.8.12.(8)
    title: Base shear that later factors apply to
    unit: kN
    cases:
      - when: known(Ve)
        expr: Max(V, Vd)
        reading: With a dynamic analysis, further factors apply to the larger of V and Vd. For Vd alone, give V_design.
      - {when: otherwise, expr: V, usual: true}
    evidence: secondary
    examples:
      - {given: {Ve: 1, V: 100, Vd: 140}, expect: 140}
  V_over_W:
    clause: 4.1.8.11.(2)
    title: Base shear as a share of the weight
    symbol: V/W
    expr: V / W
    result: optional
    evidence: secondary
  V_deflection:
    clause: 4.1.8.11.(3)(d)(v)
    title: Base shear for deflections
    unit: kN
    cases:
      - {when: applies(T_deflection) and T_deflection != Ta, expr: "under(deflection, V)"}
      - {when: otherwise, title: The period is the same as for strength, expr: V}
    result: optional
    evidence: secondary
  S_floor:
    clause: 4.1.8.11.(2)
    title: Floor on S × Mv
    note: The floor as an acceleration, for drawing on the spectrum.
    unit: g
    expr: V_min * RdRo / (IE * W)
    evidence: secondary
    examples:
      - {given: {V_min: 100, RdRo: 3.9, IE: 1.3, W: 1000}, expect: 0.3}
  S_cap:
    clause: 4.1.8.11.(2)(c)
    title: Cap
    note: The cap as an acceleration, for drawing on the spectrum.
    unit: g
    expr: V_max * RdRo / (IE * W)
    evidence: secondary
    examples:
      - {given: {V_max: 200, RdRo: 3.9, IE: 1.3, W: 1000}, expect: 0.6}
