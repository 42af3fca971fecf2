article: "4.1.8.13"
title: Deflection and drift
per: [direction, level]
inputs:
  displacement:
    symbol: delta
    key: displacements
    title: "Elastic displacement under the design shear or that for deflections, torsion included"
    unit: mm
    min: -10000
    max: 10000
    basic: true
    aliases: [déplacement, déplacements, disp, deflection]
  stated_drift:
    key: drifts
    title: Elastic drift ratio of the storey below, used in place of the difference of displacements
    min: -0.1
    max: 0.1
    basic: true
    aliases: [drift ratio, glissement]
  displacement_shear:
    title: Base shear under which the displacements or drifts were found
    per: direction
    unit: kN
    above: 0
    if_absent: The displacements are those under the design shear
  from_spectrum:
    title: The displacements or drifts come from a response spectrum analysis
    note: An ETABS table says so itself. Left out, they do if displacement_shear is Ve.
    per: direction
    type: boolean
rules:
  model_deflects:
    clause: 4.1.8.13.(2)
    title: The deflections come from the storey model
    per: direction
    expr: analysed and not Any(known(displacement) or known(stated_drift), level)
    if_true: The deflections come from the storey model
    evidence: adopted_text
  elastic_displacement:
    clause: 4.1.8.13.(2)
    title: Elastic displacement
    symbol: delta
    unit: mm
    cases:
      - {when: model_deflects, expr: model_displacement, usual: true}
      - {when: not model_deflects, expr: displacement, usual: true}
    min: -10000
    evidence: adopted_text
  spectrum_scaled:
    clause: 4.1.8.12.(10)
    title: The displacements are the dynamic analysis's own, to be scaled
    per: direction
    cases:
      - when: known(Ve) and known(displacement_shear) and known(from_spectrum)
        expr: from_spectrum
      - when: not known(Ve) or not known(displacement_shear)
        expr: false
        usual: true
      - when: otherwise
        expr: Abs(displacement_shear - Ve) <= 0.005 * Ve
        reading: Displacements under a shear within 0.5% of Ve are the dynamic analysis's own. If they are not, state from_spectrum.
        usual: true
    if_true: The displacements are the dynamic analysis's own
    if_false: The displacements are taken as they are given
    evidence: unconfirmed
    examples:
      - {given: {Ve: 1000, displacement_shear: 1005}, expect: true}
      - {given: {Ve: 1000, displacement_shear: 1005.1}, expect: false}
      - {given: {Ve: 1000, displacement_shear: 200, from_spectrum: true}, expect: true}
      - {given: {Ve: 1000, displacement_shear: 1000, from_spectrum: false}, expect: false}
      - {given: {Ve: 1000, from_spectrum: true}, expect: false}
  deflection_scale:
    clause: 4.1.8.12.(10)
    title: Factor on the dynamic analysis's displacements and drifts
    per: direction
    applies_if: spectrum_scaled
    expr: Vd_deflection / displacement_shear
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {Ve: 6800, displacement_shear: 6800, Vd_deflection: 1700}, expect: 0.25}
  V_analysis:
    clause: 4.1.8.13.(2)
    title: Base shear under which the displacements were found
    per: direction
    unit: kN
    cases:
      - when: model_deflects and known(displacement_shear)
        refuse: displacement_shear is for typed displacements or drifts. Remove it.
      - {when: model_deflects and not known(displacement_shear), expr: V, usual: true}
      - when: not model_deflects and not known(displacement_shear) and not known(Ve) and not stacked and V_deflection == V
        title: The only design shear
        expr: V
      - when: otherwise
        expr: displacement_shear
        usual: true
    above: 0
    evidence: adopted_text
    examples:
      - {given: {V: 100, V_deflection: 100}, expect: 100}
      - {given: {analysis: static, displacement_shear: 80}, expect: refused}
      - {given: {V: 100, V_deflection: 80}, expect: needs_input}
      - {given: {V: 100, V_deflection: 80, displacement_shear: 80}, expect: 80}
  least_deflection_shear:
    clause: 4.1.8.13.(2)
    title: Least base shear for finding deflections
    per: direction
    unit: kN
    cases:
      - {when: known(Ve), expr: Vd_deflection}
      - {when: otherwise, expr: V_deflection, usual: true}
    evidence: adopted_text
    examples:
      - {given: {Ve: 900, Vd_deflection: 80}, expect: 80}
      - {given: {V_deflection: 100}, expect: 100}
  shear_correction:
    clause: 4.1.8.13.(2)
    title: Factor from the shear of the displacements to that for the lowest RdRo
    note: With several values of RdRo, the displacements may come from the forces for any one of them.
    per: direction
    applies_if: several_RdRo
    expr: Max(least_deflection_shear / displacement_shear, 1)
    min: 1
    evidence: adopted_text
    examples:
      - {given: {several_RdRo: true, least_deflection_shear: 180, displacement_shear: 100}, expect: 1.8}
  RdRo_deflection:
    clause: 4.1.8.13.(2)
    title: RdRo of the forces that gave the displacements
    per: direction
    cases:
      - {when: model_deflects, title: Scaled to the shear for deflections, expr: RdRo * least_deflection_shear / V, usual: true}
      - {when: spectrum_scaled and not model_deflects, title: With the dynamic analysis's scaling, expr: deflection_scale * RdRo}
      - {when: not model_deflects and not spectrum_scaled and several_RdRo, expr: shear_correction * RdRo}
      - {when: not model_deflects and not spectrum_scaled and not several_RdRo, expr: RdRo, usual: true}
    above: 0
    evidence: adopted_text
    examples:
      - {given: {several_RdRo: true, shear_correction: 1.8, RdRo: 2.8}, expect: 5.04}
      - {given: {spectrum_scaled: true, deflection_scale: 0.25, RdRo: 5.6}, expect: 1.4}
  least_analysis_shear:
    clause: 4.1.8.13.(2)
    title: Least base shear that the displacements may come from
    per: direction
    unit: kN
    cases:
      - {when: several_RdRo, expr: "least_deflection_shear * RdRo / Largest(RdRo_storey, level)"}
      - {when: not several_RdRo, expr: least_deflection_shear, usual: true}
    evidence: adopted_text
    examples:
      - {given: {several_RdRo: true, least_deflection_shear: 100, RdRo: 3, RdRo_storey: [3, 5]}, expect: 60}
  amplification:
    clause: 4.1.8.13.(2)
    title: Factor from elastic to expected deflection
    per: direction
    expr: RdRo_deflection / IE
    evidence: adopted_text
  Delta:
    clause: 4.1.8.13.(2)
    title: Expected deflection
    unit: mm
    expr: amplification * Abs(elastic_displacement)
    result: optional
    supplementary: true
    evidence: adopted_text
  elastic_drift:
    clause: 4.1.8.13.(2)
    title: Elastic drift ratio of the storey
    note: A spectrum's displacements are separate peaks, and their difference understates the drift, so its drifts are needed.
    cases:
      - when: not model_deflects and (known(stated_drift) or spectrum_scaled or known(from_spectrum) and from_spectrum)
        expr: Abs(stated_drift)
        usual: true
      - {when: model_deflects, expr: model_drift, usual: true}
      - when: otherwise
        expr: convert(Abs(displacement - below(displacement, 0)), "mm", "m") / hs
        usual: true
    evidence: adopted_text
    examples:
      - {given: {stated_drift: 0.002}, expect: 0.002}
      - {given: {from_spectrum: true, hx: 4, displacement: 8}, expect: needs_input}
  drift_ratio:
    clause: 4.1.8.13.(2)
    title: Expected drift ratio of the storey
    serves: [4.1.8.13.(1)]
    expr: amplification * elastic_drift
    result: optional
    evidence: adopted_text
    examples:
      - {given: {amplification: 4, hx: [4, 8], displacement: [9, 20]}, expect: [0.009, 0.011]}
      - {given: {amplification: 4, hx: [4, 8], displacement: [-9, -20]}, expect: [0.009, 0.011]}
  storey_drift:
    clause: 4.1.8.13.(2)
    title: Expected drift ratio, from whichever analysis governs
    expr: drift_ratio
    examples:
      - {given: {drift_ratio: 0.01}, expect: 0.01}
    evidence: adopted_text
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
  deflection_shear:
    clause: 4.1.8.13.(2)
    title: Shear behind the displacements
    per: direction
    applies_if: not model_deflects and not spectrum_scaled and (known(displacement_shear) or (known(Ve) or stacked) and Any(known(elastic_drift), level))
    demand: displacement_shear
    relation: ">="
    limit: 0.995 * least_analysis_shear
    unit: kN
    reading: A shear that is within 0.5% of the least allowed is taken to be that value, rounded. To be exact, give the shear unrounded.
    message: The drifts are too low. Rerun the analysis with the design forces.
    evidence: adopted_text
    examples:
      - {given: {displacement_shear: 995, least_deflection_shear: 1000}, expect: pass}
      - {given: {displacement_shear: 994, least_deflection_shear: 1000}, expect: fail}
reminders:
  sway_effects:
    clause: 4.1.8.13.(4)
    title: Sway effects
    per: building
    when: count(direction) > 0
    message: Allow for gravity load acting through the expected deflections.
    evidence: adopted_text
  drift_shear_unstated:
    clause: 4.1.8.13.(2)
    title: The shear behind the displacements
    per: direction
    when: known(Ve) and not model_deflects and not known(displacement_shear) and Any(known(elastic_drift), level)
    message: The displacements are taken to be already scaled to the design shear.
    asks_for: [displacement_shear]
    qualifies: [drift]
    evidence: adopted_text
    examples:
      - {given: {Ve: 1, elastic_drift: 0.001}, expect: true}
  displacements_too_low:
    clause: 4.1.8.13.(2)
    title: Displacements from too low a force
    per: direction
    when: known(deflection_shear) and not deflection_shear
    message: The displacements were found under too low a shear, so the drifts are too low.
    qualifies: [drift, separation, infill_separation]
    evidence: adopted_text
