article: "4.1.8.15"
title: One storey with a flexible roof
per: direction
inputs:
  Delta_D: {key: roof_deflection, title: Elastic deflection of a flexible roof in its own plane, clause: 4.1.8.15.(4), unit: mm, min: 0}
  Delta_B: {key: system_deflection, title: Mean elastic deflection of the system under that roof, clause: 4.1.8.15.(4), unit: mm, above: 0}
rules:
  soft_roof:
    clause: 4.1.8.15.(4)
    title: The roof's flexibility raises the demand on the system
    expr: >-
      N == 1 and (known(diaphragm_length) or flexible_diaphragms or known(Delta_D))
      and Rd > 1.5 and Delta_D > 0.5 * Delta_B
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
reminders:
  soft_roof_unknown:
    clause: 4.1.8.15.(4)
    title: A flexible roof may raise the demand
    when: not known(soft_roof) and N == 1
    message: A flexible roof can raise the demand on the system. Give roof_deflection and system_deflection to test it.
    evidence: adopted_text
    examples:
      - {given: {N: 1, Rd: 3, diaphragm_length: 80}, expect: true}
      - {given: {N: 1, Rd: 3}, expect: false}
warnings:
  soft_roof_demand:
    clause: 4.1.8.15.(4)
    title: The roof is flexible
    when: soft_roof
    message: Either let the system take soft_roof_deformation, or multiply its forces by soft_roof_factor.
    evidence: adopted_text
    examples:
      - {given: {soft_roof: true}, expect: true}
