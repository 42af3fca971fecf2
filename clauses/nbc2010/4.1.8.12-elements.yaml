article: "4.1.8.12"
clause: Mechanics
title: Forces in the elements
per: [direction, element, level]
applies_if: has_plan and stands
rules:
  shear_combined:
    title: Elastic shear in the element, all modes combined
    symbol: V_CQC
    unit: kN
    expr: solved(structure, modal_shear, S_mode, damping)
    evidence: secondary
  shear_under_load:
    title: Shear in the element, for one direction of loading
    symbol: V_load
    unit: kN
    cases:
      - {when: not modal, expr: "solved(structure, static_shear, element_load, model_offset)", usual: true}
      - when: modal and not shifts_masses
        expr: (solved(structure, modal_shear, S_mode, damping) + solved(structure, torque_shear, elastic_torque)) * model_scale
        usual: true
      - when: modal and shifts_masses and axis == "x"
        expr: Max(under(mass_up_y, shear_combined), under(mass_down_y, shear_combined)) * model_scale
        usual: true
      - when: modal and shifts_masses and axis == "y"
        expr: Max(under(mass_up_x, shear_combined), under(mass_down_x, shear_combined)) * model_scale
        usual: true
    evidence: secondary
  moment_combined:
    title: Elastic moment in the element, all modes combined
    symbol: M_CQC
    unit: kN*m
    expr: solved(structure, modal_moment, S_mode, damping)
    evidence: secondary
  moment_under_load:
    title: Moment in the element, for one direction of loading
    symbol: M_load
    unit: kN*m
    cases:
      - {when: not modal, expr: "element_J * solved(structure, static_moment, element_load, model_offset)", usual: true}
      - when: modal and not shifts_masses
        expr: (solved(structure, modal_moment, S_mode, damping) + solved(structure, torque_moment, elastic_torque)) * model_scale
        usual: true
      - when: modal and shifts_masses and axis == "x"
        expr: Max(under(mass_up_y, moment_combined), under(mass_down_y, moment_combined)) * model_scale
        usual: true
      - when: modal and shifts_masses and axis == "y"
        expr: Max(under(mass_up_x, moment_combined), under(mass_down_x, moment_combined)) * model_scale
        usual: true
    evidence: secondary
  V_element:
    title: Design shear in the storey below
    note: It is before any factor for a weak storey, for height, or for a flexible roof.
    per: [element, level]
    unit: kN
    cases:
      - when: combine_directions
        clause: 4.1.8.8.(1)
        title: All of one direction with part of the other
        expr: (1 - share_across) * Largest(shear_under_load, direction) + share_across * Sum(shear_under_load, direction)
      - {when: not combine_directions, expr: "Largest(shear_under_load, direction)", usual: true}
    result: required
    supplementary: true
    evidence: secondary
  M_element:
    title: Design moment at the foot of that storey
    per: [element, level]
    unit: kN*m
    cases:
      - when: combine_directions
        clause: 4.1.8.8.(1)
        title: All of one direction with part of the other
        expr: (1 - share_across) * Largest(moment_under_load, direction) + share_across * Sum(moment_under_load, direction)
      - {when: not combine_directions, expr: "Largest(moment_under_load, direction)", usual: true}
    result: optional
    supplementary: true
    evidence: secondary
