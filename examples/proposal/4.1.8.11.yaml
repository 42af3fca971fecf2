format: 1
title: An invented proposal, to raise the short-period cap
rules:
  V_max:
    expr: Max(3/4 * S(0.2), S(0.5)) * IE * W / RdRo
    examples:
      - {given: {Rd: 3, Ro: 1.3, site_class: C, S_0_2: 0.8, S_0_5: 0.4, IE: 1, W: 3900}, expect: 600}
