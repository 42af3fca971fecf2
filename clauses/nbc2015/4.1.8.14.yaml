article: "4.1.8.14"
title: Separation
per: direction
rules:
  summed_drifts:
    clause: 4.1.8.14.(1)
    title: Deflection from the non-linear drifts
    unit: mm
    expr: convert(Sum(drift_ratio_nonlinear * hs, level), "m", "mm") + foundation_slip
    reading: Every storey is taken to reach its peak drift at once. For less, give own_sway.
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8], drift_ratio_nonlinear: [0.01, 0.005]}, expect: 60}
  own_sway:
    clause: 4.1.8.14.(1)
    title: Largest expected deflection of this building
    unit: mm
    cases:
      - {when: not nonlinear_required, expr: "Largest(Delta, level)", usual: true}
      - {when: isolated, title: With the isolators' displacement, expr: summed_drifts + TDD}
      - {when: otherwise, expr: summed_drifts}
    min: 0
    evidence: adopted_text
    examples:
      - {given: {Delta: [10, 30]}, expect: 30}
      - {given: {isolated: true, summed_drifts: 60, TDD: 350}, expect: 410}
      - {given: {damped: true, summed_drifts: 60}, expect: 60}
