article: "4.1.8.11"
title: An invented proposal, to raise the short-period cap
rules:
  V_max:
    clause: 4.1.8.11.(2)(c)
    title: Short-period cap on base shear
    per: direction
    unit: kN
    applies_if: cap_applies
    expr: Max(3/4 * S_0_2, S_0_5) * IE * W / RdRo
    evidence: unconfirmed
