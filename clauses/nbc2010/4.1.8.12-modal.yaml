article: "4.1.8.12"
clause: Mechanics
title: Modal analysis of the storey model
per: direction
inputs:
  torsion_method:
    title: Accidental torsion in the modal analysis
    clause: 4.1.8.12.(4)
    per: building
    type: text
    choices: [torques, mass_shift]
    labels: {torques: static torques, mass_shift: shifted masses}
    default: torques
  scale_from:
    title: Model whose base shear sets the scale
    note: Scaling from the restrained model is recalled from the Commentary, and is unconfirmed.
    per: building
    type: text
    choices: [whole_model, restrained_model]
    default: whole_model
scenarios:
  held: {title: the model held from twisting, with: {twist_held: 1}, evidence: unconfirmed}
  mass_up_x: {title: masses moved along x, clause: 4.1.8.12.(4)(b), with: {mass_x: x_cm + shift_share * plan_x}, evidence: adopted_text}
  mass_down_x: {title: masses moved against x, clause: 4.1.8.12.(4)(b), with: {mass_x: x_cm - shift_share * plan_x}, evidence: adopted_text}
  mass_up_y: {title: masses moved along y, clause: 4.1.8.12.(4)(b), with: {mass_y: y_cm + shift_share * plan_y}, evidence: adopted_text}
  mass_down_y: {title: masses moved against y, clause: 4.1.8.12.(4)(b), with: {mass_y: y_cm - shift_share * plan_y}, evidence: adopted_text}
rules:
  modal:
    clause: 4.1.8.12.(1)
    title: The storey model is analysed by its modes
    per: building
    cases:
      - when: analysed and analysis == "modal" and has_plan and flexible_diaphragms
        refuse: "A modal analysis needs rigid floors. Write analysis: static, or use a full model."
      - {when: otherwise, expr: analysed and analysis == "modal", usual: true}
    if_false: No modal analysis is made here
    evidence: adopted_text
    examples:
      - {given: {analysis: modal, flexible_diaphragms: true}, expect: refused}
  mode_count:
    title: Number of modes
    per: building
    cases:
      - {when: modal and has_plan, expr: 3 * count(level)}
      - {when: modal and not has_plan, expr: count(direction) * count(level)}
      - {when: not modal, expr: 0}
    evidence: secondary
    examples:
      - {given: {analysis: modal, hx: [4, 8]}, expect: 6}
      - {given: {analysis: modal, has_plan: false, hx: [4, 8]}, expect: 2}
      - {given: {}, expect: 0}
  damping: {title: Damping ratio for combining modes, per: building, expr: 0.05, evidence: secondary}
  T_mode:
    title: Period of the mode
    per: mode
    unit: s
    applies_if: modal
    expr: solved(structure, period)
    result: optional
    above: 0
    evidence: secondary
  S_mode:
    title: Spectral acceleration at the mode's period
    per: mode
    unit: g
    applies_if: modal
    expr: S(T_mode)
    evidence: secondary
  mass_share:
    title: Share of the mass that takes part in the mode
    per: [direction, mode]
    applies_if: modal
    expr: solved(structure, mass_share)
    result: optional
    evidence: secondary
  V_mode:
    title: Elastic base shear of the mode
    per: [direction, mode]
    unit: kN
    applies_if: modal
    expr: mass_share * W * S_mode
    result: optional
    evidence: secondary
  shape_x: {title: Mode shape along x, per: [mode, level], applies_if: modal, expr: "solved(structure, shape_x)", min: -1, evidence: secondary}
  shape_y: {title: Mode shape along y, per: [mode, level], applies_if: modal, expr: "solved(structure, shape_y)", min: -1, evidence: secondary}
  shape_twist:
    {title: Mode shape in twist, per: [mode, level], applies_if: modal, expr: "solved(structure, shape_twist)", min: -1, evidence: secondary}
  mass_total:
    title: "Check: the modes' shares of the mass add up to 1"
    applies_if: modal
    expr: Sum(mass_share, mode)
    result: optional
    evidence: secondary
  V_combined:
    title: Elastic base shear, all modes combined
    note: All modes are combined, at 5% damping.
    unit: kN
    applies_if: modal
    expr: solved(structure, modal_base_shear, S_mode, damping)
    evidence: secondary
  Ve_model:
    title: Elastic base shear of the storey model
    serves: [4.1.8.12.(2), 4.1.8.12.(5)]
    unit: kN
    applies_if: modal
    cases:
      - {when: scale_from == "whole_model", expr: V_combined, usual: true}
      - {when: scale_from == "restrained_model", title: From the model held from twisting, expr: "under(held, V_combined)"}
    above: 0
    evidence: secondary
  Vx_elastic:
    title: Elastic storey shear, all modes combined
    per: [direction, level]
    unit: kN
    applies_if: modal
    expr: solved(structure, modal_storey_shear, S_mode, damping)
    evidence: secondary
  model_scale:
    clause: 4.1.8.12.(10)
    title: Factor from the model's elastic results to design values
    applies_if: modal
    expr: Vd / Ve_model
    evidence: adopted_text
  Vx_dynamic:
    clause: 4.1.8.12.(10)
    title: Design storey shear from the modal analysis
    per: [direction, level]
    unit: kN
    applies_if: modal
    expr: Vx_elastic * model_scale
    result: optional
    supplementary: true
    evidence: adopted_text
  shifts_masses:
    clause: 4.1.8.12.(4)(b)
    title: The masses are shifted for accidental torsion
    per: building
    cases:
      - when: modal and twists and torsion_method == "mass_shift" and not may_shift_masses
        refuse: "At this B, accidental torsion must come from static torques. Remove torsion_method."
      - {when: otherwise, expr: modal and twists and torsion_method == "mass_shift", usual: true}
    evidence: adopted_text
    examples:
      - {given: {analysis: modal, torsion_method: mass_shift, B: 1.7}, expect: refused}
      - {given: {analysis: modal, torsion_method: mass_shift, B: 1.69}, expect: true}
  elastic_torque:
    clause: 4.1.8.12.(4)(a)
    title: Accidental torque on the elastic model
    symbol: Tx_elastic
    per: [direction, level]
    unit: kN*m
    expr: model_offset * Fx * (RdRo / IE)
    evidence: adopted_text
warnings:
  Ve_disagrees:
    title: The typed elastic base shear differs from the model's
    when: modal and far_apart(Ve / Ve_model)
    message: "The typed Ve is used, but the model gives {Ve_model}."
    evidence: secondary
