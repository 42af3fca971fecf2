article: "4.1.8.13"
title: Deflection and drift
per: [direction, level]
inputs:
  displacement:
    key: displacements
    title: Elastic displacement under the design forces, torsion included
    unit: mm
    min: -10000
    max: 10000
    basic: true
rules:
  amplification:
    clause: 4.1.8.13.(2)
    title: Factor from elastic to expected deflection
    per: direction
    expr: RdRo / IE
    evidence: adopted_text
  Delta:
    clause: 4.1.8.13.(2)
    title: Expected deflection
    unit: mm
    expr: amplification * Abs(displacement)
    result: optional
    evidence: adopted_text
  elastic_drift:
    clause: 4.1.8.13.(2)
    title: Elastic drift ratio of the storey
    expr: convert(Abs(displacement - below(displacement, 0)), "mm", "m") / hs
    evidence: adopted_text
  drift_ratio:
    clause: 4.1.8.13.(2)
    title: Expected drift ratio of the storey
    expr: amplification * elastic_drift
    result: optional
    evidence: adopted_text
    examples:
      - {given: {amplification: 4, hx: [4, 8], displacement: [9, 20]}, expect: [0.009, 0.011]}
      - {given: {amplification: 4, hx: [4, 8], displacement: [-9, -20]}, expect: [0.009, 0.011]}
  drift_limit:
    clause: 4.1.8.13.(3)
    title: Limit on the drift ratio
    per: building
    cases:
      - {when: importance == "post_disaster", expr: 0.01}
      - {when: importance == "high", expr: 0.02}
      - {when: 'importance in ("low", "normal")', expr: 0.025}
    evidence: adopted_text
    examples:
      - {given: {importance: high}, expect: 0.02}
checks:
  drift:
    clause: 4.1.8.13.(3)
    title: Storey drift
    demand: drift_ratio
    relation: "<="
    limit: drift_limit
    message: Stiffen the storey.
    evidence: adopted_text
    examples:
      - {given: {importance: normal, drift_ratio: [0.0249, 0.025, 0.0251]}, expect: [pass, pass, fail]}
