article: "4.1.8.1"
clause: Mechanics
title: Forces in the elements, by either method
per: [direction, level]
applies_if: has_plan
rules:
  element_load:
    title: Force at the level that the elements share
    symbol: F_shared
    unit: kN
    cases:
      - {when: simplified_method and simplified_allowed, expr: Fx_simplified, usual: true}
      - {when: otherwise, expr: static_load, usual: true}
    evidence: secondary
    examples:
      - {given: {analysis: static, simplified_method: true, simplified_allowed: true, Fx_simplified: 70, static_load: 10}, expect: 70}
      - {given: {analysis: static, simplified_method: true, simplified_allowed: false, static_load: 10}, expect: 10}
  element_J:
    title: Reduction of the elements' moments at the foot of the storey
    symbol: J_foot
    cases:
      - {when: simplified_method and simplified_allowed, title: The simplified method has none, expr: 1}
      - {when: otherwise, expr: "below(Jx, J)", usual: true}
    evidence: secondary
    examples:
      - {given: {analysis: static, simplified_method: true, simplified_allowed: true}, expect: 1}
warnings:
  simplified_and_modal:
    title: A modal analysis beside the simplified method
    per: building
    when: modal and simplified_method and simplified_allowed
    message: "The elements' forces are scaled to Vd, and not to Vs. For the simplified method's, set analysis: static."
    evidence: secondary
  elements_not_nonlinear:
    title: The elements' forces are not those of the non-linear analysis
    per: direction
    when: known(V_nonlinear)
    message: The elements' forces are those of the linear, fixed-base model. Take design forces from the non-linear analysis.
    evidence: secondary
