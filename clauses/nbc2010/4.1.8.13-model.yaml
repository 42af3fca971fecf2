article: "4.1.8.13"
clause: Mechanics
title: Deflections from the storey model
per: [direction, level]
applies_if: analysed
rules:
  sway_combined:
    title: Elastic edge displacement, all modes combined
    symbol: delta_CQC
    per: [direction, level]
    unit: mm
    expr: solved(structure, modal_displacement, S_mode, damping)
    evidence: secondary
  sway_elastic:
    clause: 4.1.8.12.(4)
    title: Elastic edge displacement, with accidental torsion
    symbol: delta_elastic
    per: [direction, level]
    unit: mm
    cases:
      - when: not shifts_masses
        expr: sway_combined + solved(structure, torque_displacement, elastic_torque)
        usual: true
      - when: shifts_masses and axis == "x"
        expr: Max(under(mass_up_y, sway_combined), under(mass_down_y, sway_combined))
        usual: true
      - when: shifts_masses and axis == "y"
        expr: Max(under(mass_up_x, sway_combined), under(mass_down_x, sway_combined))
        usual: true
    evidence: adopted_text
  racking_combined:
    title: Elastic edge drift, all modes combined
    symbol: d_CQC
    per: [direction, level]
    unit: mm
    expr: solved(structure, modal_drift, S_mode, damping)
    evidence: secondary
  racking_elastic:
    clause: 4.1.8.12.(4)
    title: Elastic edge drift, with accidental torsion
    symbol: d_elastic
    per: [direction, level]
    unit: mm
    cases:
      - when: not shifts_masses
        expr: racking_combined + solved(structure, torque_drift, elastic_torque)
        usual: true
      - when: shifts_masses and axis == "x"
        expr: Max(under(mass_up_y, racking_combined), under(mass_down_y, racking_combined))
        usual: true
      - when: shifts_masses and axis == "y"
        expr: Max(under(mass_up_x, racking_combined), under(mass_down_x, racking_combined))
        usual: true
    evidence: adopted_text
  model_displacement:
    title: Largest edge displacement, for a base shear of V
    symbol: delta
    unit: mm
    cases:
      - {when: modal, expr: sway_elastic * V / Ve_model, usual: true}
      - {when: not modal, expr: edge_displacement, usual: true}
    evidence: secondary
  model_drift:
    title: Largest edge drift ratio, for a base shear of V
    cases:
      - {when: modal, expr: 'convert(racking_elastic, "mm", "m") / hs * V / Ve_model', usual: true}
      - {when: not modal, expr: 'convert(solved(structure, static_drift, Fx, model_offset), "mm", "m") / hs', usual: true}
    evidence: secondary
