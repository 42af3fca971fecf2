article: "4.1.8.15"
title: One storey with a flexible roof
per: direction
inputs:
  Delta_D: {key: roof_deflection, title: Elastic deflection of a flexible roof in its own plane, clause: 4.1.8.15.(4), unit: mm, min: 0}
  Delta_B: {key: system_deflection, title: Mean elastic deflection of the system under that roof, clause: 4.1.8.15.(4), unit: mm, above: 0}
  stated_deck_roof:
    key: deck_roof
    title: The roof diaphragm is of steel deck or wood
    clause: 4.1.8.15.(4)
    per: building
    type: boolean
    if_false: The roof is not of steel deck or wood
rules:
  has_deck_roof:
    clause: 4.1.8.15.(4)
    title: The roof is of steel deck or wood
    expr: known(diaphragm_length) or flexible_diaphragms or known(Delta_D) or diaphragm != "elastic" or stated_deck_roof
    if_false: The roof is not of steel deck or wood
    evidence: adopted_text
  deck_storey:
    clause: 4.1.8.15.(4)
    title: One ductile storey under a deck roof
    expr: N == 1 and Rd > 1.5 and has_deck_roof
    evidence: adopted_text
    examples:
      - {given: {N: 1, Rd: 1.51, stated_deck_roof: true}, expect: true}
      - {given: {N: 1, Rd: 1.5, stated_deck_roof: true}, expect: false}
  soft_roof:
    clause: 4.1.8.15.(4)
    title: The roof's flexibility raises the demand on the system
    expr: deck_storey and Delta_D > 0.5 * Delta_B
    if_false: No deck roof deflects over half as much as the system
    evidence: adopted_text
    examples:
      - {given: {N: 1, Rd: 1.51, Delta_D: 5.1, Delta_B: 10}, expect: true}
      - {given: {N: 1, Rd: 1.5, Delta_D: 5.1, Delta_B: 10}, expect: false}
      - {given: {N: 1, Rd: 3, Delta_D: 5, Delta_B: 10}, expect: false}
  soft_roof_deformation:
    clause: 4.1.8.15.(4)
    title: Deformation that the system must take, as the first option
    unit: mm
    applies_if: soft_roof
    expr: Ro * Rd * (Delta_B + Delta_D) - Ro * Delta_D
    result: optional
    evidence: adopted_text
    examples:
      - {given: {N: 1, Rd: 3, Ro: 1.3, Delta_D: 20, Delta_B: 10}, expect: 91}
  soft_roof_factor:
    clause: 4.1.8.15.(4)
    title: Factor on the system's forces, as the second option
    applies_if: soft_roof
    expr: Rd * (1 + Delta_D / Delta_B) / (Rd + Delta_D / Delta_B)
    result: optional
    evidence: adopted_text
    examples:
      - {given: {N: 1, Rd: 3, Delta_D: 20, Delta_B: 10}, expect: 1.8}
  V_soft_roof:
    clause: 4.1.8.15.(4)
    title: Base shear raised for the roof's flexibility, as the second option
    unit: kN
    applies_if: soft_roof
    expr: soft_roof_factor * V_design
    result: optional
    evidence: adopted_text
    examples:
      - {given: {soft_roof: true, soft_roof_factor: 1.8, V: 100}, expect: 180}
reminders:
  soft_roof_unknown:
    clause: 4.1.8.15.(4)
    title: A flexible roof may raise the demand
    when: deck_storey and not known(soft_roof)
    message: A steel deck or wood roof that deflects over half as much as the system raises the demand on the system.
    asks_for: [Delta_D, Delta_B]
    evidence: adopted_text
    examples:
      - {given: {N: 1, Rd: 3, diaphragm_length: 80}, expect: true}
      - {given: {N: 1, Rd: 1.51, diaphragm: ductile_steel_deck}, expect: true}
      - {given: {N: 1, Rd: 1.5, diaphragm: ductile_steel_deck}, expect: false}
      - {given: {N: 1, Rd: 3}, expect: needs_input}
      - {given: {N: 1, Rd: 3, stated_deck_roof: false}, expect: false}
  soft_roof_design:
    clause: 4.1.8.15.(4)
    title: Design for a flexible roof
    when: soft_roof
    message: >-
      Take the larger deformation, the raised force or a special study for the system; and design the roof and its chords
      for inelastic higher modes.
    evidence: adopted_text
  roof_drift_left_out:
    clause: 4.1.8.15.(4)
    title: Drift under a flexible roof
    when: soft_roof
    message: The drifts leave out the roof's own deflection, and the deformation that it adds to the system.
    qualifies: [drift, separation, infill_separation]
    evidence: adopted_text
warnings:
  soft_roof_demand:
    clause: 4.1.8.15.(4)
    title: The roof is flexible
    when: soft_roof
    message: >-
      The roof is flexible. Either let the system deform by {soft_roof_deformation}, or multiply its forces by
      {soft_roof_factor}, for a base shear of {V_soft_roof}.
    evidence: adopted_text
    examples:
      - {given: {soft_roof: true}, expect: true}
  soft_roof_untested:
    clause: 4.1.8.15.(4)
    title: The deck roof is not tested
    when: soft_roof_unknown
    message: A deck roof can raise the demand on the system above V. Give roof_deflection and system_deflection to test it.
    evidence: adopted_text
    examples:
      - {given: {N: 1, Rd: 3, diaphragm: ductile_steel_deck}, expect: true}
