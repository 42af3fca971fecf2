article: "4.1.8.18"
title: Components and equipment
per: component
rules:
  Vp:
    clause: 4.1.8.18.(1)
    title: Lateral force on the component
    unit: kN
    expr: 0.3 * S_0_2 * IE * Sp * Wp
    result: required
    evidence: adopted_text
    examples:
      - {given: {S_0_2: 1.24, IE: 1.3, Sp: 3, Wp: 10}, expect: 14.508}
