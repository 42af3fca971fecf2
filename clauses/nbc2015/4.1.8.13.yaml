article: "4.1.8.13"
title: Deflection and drift
per: [direction, level]
rules:
  amplification:
    clause: 4.1.8.13.(2)
    title: Factor from elastic to expected deflection
    per: direction
    cases:
      - when: ratcheting_hazard and known(type_9) and type_9
        title: Raised for Type 9
        clause: 4.1.8.10.(6)
        expr: ratcheting_factor * RdRo / IE
      - when: otherwise
        expr: RdRo / IE
        usual: true
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.5, irregularities: [9], RdRo: 6, IE: 1.5}, expect: 4.8}
  drift_decided:
    clause: 4.1.8.13.(3)
    title: The verdict on drift does not hang on an undeclared Type 9
    note: The last term is reached only when Type 9 is unknown, and so asks for the irregularities.
    expr: >-
      known(type_9) or not ratcheting_hazard or drift_ratio > drift_limit
      or ratcheting_factor * drift_ratio <= drift_limit or type_9
    evidence: adopted_text
    examples:
      - given: {short_index: 1, drift_limit: 0.024, drift_ratio: [0.02, 0.0201, 0.024, 0.0241]}
        expect: [true, needs_input, needs_input, true]
checks:
  drift:
    clause: 4.1.8.13.(3)
    title: Storey drift
    applies_if: drift_decided
    demand: drift_ratio
    relation: "<="
    limit: drift_limit
    message: Stiffen the storey.
    evidence: adopted_text
    examples:
      - {given: {irregularities: [], importance: normal, drift_ratio: [0.0249, 0.025, 0.0251]}, expect: [pass, pass, fail]}
warnings:
  type_9_unknown:
    clause: 4.1.8.10.(6)
    title: Deflections leave out the Type 9 factor
    per: direction
    when: ratcheting_hazard and not known(type_9) and Any(known(drift_ratio), level)
    message: Irregularities are not declared. With Type 9, the drifts would be 20% higher than shown.
    evidence: adopted_text
    examples:
      - {given: {short_index: 1, drift_ratio: 0.01}, expect: true}
