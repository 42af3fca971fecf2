article: "4.1.8.11"
title: An invented cap
rules:
  V_max:
    clause: 4.1.8.11.(2)(c)
    title: Short-period cap on base shear
    per: direction
    unit: kN
    applies_if: cap_applies
    expr: 2/3 * S_0_2 * IE * W / RdRo
    evidence: unconfirmed
