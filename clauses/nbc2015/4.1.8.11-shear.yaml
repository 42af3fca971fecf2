article: "4.1.8.11"
title: Base shear
cause: floor_and_cap
per: direction
rules:
  V_max:
    clause: 4.1.8.11.(2)(c)
    title: Short-period cap on base shear
    unit: kN
    applies_if: cap_applies
    expr: Max(2/3 * S(0.2), S(0.5)) * IE * W / RdRo
    result: optional
    evidence: adopted_text
    examples:
      - {given: {Rd: 3, Ro: 1.3, site_class: D, S_0_2: 0.87, S_0_5: 0.87, IE: 1, W: 1000}, expect: 223.1}
      - {given: {Rd: 3, Ro: 1.3, site_class: C, S_0_2: 0.6, S_0_5: 0.3, IE: 1, W: 3900}, expect: 400}
  mid_rise_wood:
    clause: 4.1.8.11.(12)
    title: Tall wood with a computed period
    expr: applies(T_computed) and light_wood and tall_wood
    evidence: adopted_text
  V:
    clause: 4.1.8.11.(2)
    title: Base shear
    unit: kN
    cases:
      - when: applies(V_max) and not mid_rise_wood
        expr: Min(V_max, Max(V_min, V_Ta))
        usual: true
      - when: not applies(V_max) and not mid_rise_wood
        title: No cap
        expr: Max(V_min, V_Ta)
      - when: mid_rise_wood and applies(V_max)
        title: Raised for tall wood
        clause: 4.1.8.11.(12)
        expr: Min(V_max, 1.2 * Max(V_min, V_Ta))
      - when: mid_rise_wood and not applies(V_max)
        title: Raised for tall wood, with no cap
        clause: 4.1.8.11.(12)
        expr: 1.2 * Max(V_min, V_Ta)
    result: required
    above: 0
    evidence: adopted_text
    examples:
      - {given: {V_Ta: 40, V_min: 50, V_max: 200}, expect: 50}
      - {given: {V_Ta: 300, V_min: 50, cap_applies: false}, expect: 300}
      - {given: {V_Ta: 180, V_min: 50, V_max: 200, mid_rise_wood: true}, expect: 200}
      - {given: {V_Ta: 40, V_min: 50, V_max: 200, mid_rise_wood: true}, expect: 60}
      - {given: {V_Ta: 300, V_min: 50, cap_applies: false, mid_rise_wood: true}, expect: 360}
