article: "4.1.8.18"
title: Components and equipment
per: component
inputs:
  Ssed: {title: Peak spectral acceleration of the floor in a damped building, clause: 4.1.8.18.(16), unit: g, above: 0, max: 50}
rules:
  Vp:
    clause: 4.1.8.18.(1)
    title: Lateral force on the component
    unit: kN
    cases:
      - {when: not damped, expr: 0.3 * S_0_2 * IE * Sp * Wp, usual: true}
      - {when: damped, clause: 4.1.8.18.(16), expr: Ssed * IE * (Cp * Ar / Rp) * Wp}
    result: required
    evidence: adopted_text
    examples:
      - {given: {S_0_2: 1.24, IE: 1.3, Sp: 3, Wp: 10}, expect: 14.508}
      - {given: {damped: true, Ssed: 2, IE: 1.3, category: 15, Wp: 3}, expect: 2.6}
