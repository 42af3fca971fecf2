article: "4.1.8.13"
title: Deflection and drift
per: [direction, level]
rules:
  amplification:
    clause: 4.1.8.13.(2)
    title: Factor from elastic to expected deflection
    per: direction
    cases:
      - {when: type_9_factor != 1, title: Raised for Type 9, expr: type_9_factor * RdRo_deflection / IE}
      - {when: otherwise, expr: RdRo_deflection / IE, usual: true}
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.5, irregularities: [9], RdRo: 6, IE: 1.5}, expect: 4.8}
  Delta:
    clause: 4.1.8.13.(2)
    title: Expected deflection
    unit: mm
    applies_if: not nonlinear_required
    cases:
      - when: foundation_moves
        title: With the foundation's movement
        expr: amplification * Abs(elastic_displacement) + convert(foundation_rotation * hx, "m", "mm") + foundation_slip
      - {when: not foundation_moves, expr: amplification * Abs(elastic_displacement), usual: true}
    evidence: adopted_text
    examples:
      - {given: {amplification: 4, displacement: 10, foundation_rotation: 0.002, foundation_slip: 3, hx: 8}, expect: 59}
  drift_ratio:
    clause: 4.1.8.13.(2)
    title: Expected drift ratio of the storey
    applies_if: not nonlinear_required
    cases:
      - {when: foundation_moves, title: With the foundation's rotation, expr: amplification * elastic_drift + foundation_rotation}
      - {when: not foundation_moves, expr: amplification * elastic_drift, usual: true}
    evidence: adopted_text
    examples:
      - {given: {amplification: 4, hx: [4, 8], displacement: [-9, -20]}, expect: [0.009, 0.011]}
      - {given: {amplification: 4, elastic_drift: 0.002, foundation_rotation: 0.003}, expect: 0.011}
  storey_drift:
    clause: 4.1.8.13.(2)
    title: Expected drift ratio, from whichever analysis governs
    cases:
      - {when: nonlinear_required, expr: drift_ratio_nonlinear}
      - {when: not nonlinear_required, expr: drift_ratio, usual: true}
    evidence: adopted_text
    examples:
      - {given: {isolated: true, drift_ratio_nonlinear: 0.004}, expect: 0.004}
      - {given: {drift_ratio: 0.01}, expect: 0.01}
  decided_despite_type_9:
    clause: 4.1.8.13.(3)
    title: A drift passes or fails whether or not the building has Type 9
    note: The last term is reached only when Type 9 is unknown, and so asks for the irregularities.
    per: building
    args: {ratio: "", most: ""}
    expr: known(type_9) or not ratcheting_hazard or ratio > most or ratcheting_factor * ratio <= most or type_9
    evidence: adopted_text
    examples:
      - {given: {short_index: 1, most: 0.024, ratio: 0.02}, expect: true}
      - {given: {short_index: 1, most: 0.024, ratio: 0.0201}, expect: needs_input}
      - {given: {short_index: 1, most: 0.024, ratio: 0.024}, expect: needs_input}
      - {given: {short_index: 1, most: 0.024, ratio: 0.0241}, expect: true}
  drift_decided:
    clause: 4.1.8.13.(3)
    title: The verdict on drift does not hang on an undeclared Type 9
    expr: decided_despite_type_9(drift_ratio, drift_limit)
    evidence: adopted_text
    examples:
      - {given: {short_index: 1, drift_limit: 0.024, drift_ratio: [0.02, 0.0201]}, expect: [true, needs_input]}
checks:
  drift:
    clause: 4.1.8.13.(3)
    title: Storey drift
    applies_if: not nonlinear_required and drift_decided
    demand: drift_ratio
    relation: "<="
    limit: drift_limit
    message: Stiffen the storey.
    evidence: adopted_text
    examples:
      - {given: {irregularities: [], importance: normal, drift_ratio: [0.0249, 0.025, 0.0251]}, expect: [pass, pass, fail]}
reminders:
  movement_left_out:
    clause: 4.1.8.13.(2)
    title: Foundation movement in the drifts
    per: direction
    when: not nonlinear_required and not foundation_moves
    message: The drifts leave out the foundation's movement.
    asks_for: [foundation_rotation]
    qualifies: [drift, separation, infill_separation]
    evidence: adopted_text
  type_9_left_out:
    clause: 4.1.8.10.(6)
    title: The Type 9 factor on deflections
    per: building
    serves: [4.1.8.13.(2)]
    when: count(direction) > 0 and ratcheting_hazard and not known(type_9)
    message: The deflections leave out the factor for Type 9, which is not ruled out.
    asks_for: [irregularities]
    qualifies: [separation, infill_separation, drift_nonlinear]
    evidence: adopted_text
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
