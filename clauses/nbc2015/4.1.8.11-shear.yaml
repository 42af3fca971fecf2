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
    expr: Max(2/3 * S_0_2, S_0_5) * IE * W / RdRo
    result: optional
    evidence: adopted_text
    examples:
      - {given: {Rd: 3, Ro: 1.3, site_class: D, S_0_2: 0.87, S_0_5: 0.87, IE: 1, W: 1000}, expect: 223.1}
      - {given: {Rd: 3, Ro: 1.3, site_class: C, S_0_2: 0.6, S_0_5: 0.3, IE: 1, W: 3900}, expect: 400}
