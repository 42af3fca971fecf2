article: "4.1.8.13"
title: Deflection and drift
per: [direction, level]
inputs:
  displacement:
    symbol: delta
    key: displacements
    title: "Elastic displacement under V, V_deflection or their dynamic counterpart, torsion included"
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
rules:
  V_analysis:
    clause: 4.1.8.13.(2)
    title: Base shear under which the displacements were found
    per: direction
    unit: kN
    cases:
      - when: not known(displacement_shear) and not known(Ve) and not stacked and V_deflection == V
        title: The only design shear
        expr: V
      - when: otherwise
        expr: displacement_shear
        usual: true
    above: 0
    evidence: adopted_text
    examples:
      - {given: {V: 100, V_deflection: 100}, expect: 100}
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
    cases:
      - when: known(stated_drift)
        expr: Abs(stated_drift)
        usual: true
      - when: otherwise
        expr: convert(Abs(displacement - below(displacement, 0)), "mm", "m") / hs
        usual: true
    evidence: adopted_text
    examples:
      - {given: {stated_drift: 0.002}, expect: 0.002}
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
  deflection_shear:
    clause: 4.1.8.13.(2)
    title: Displacements were found under enough force
    per: direction
    applies_if: known(displacement_shear) or (known(Ve) or stacked) and Any(known(elastic_drift), level)
    demand: displacement_shear
    relation: ">="
    limit: 0.995 * least_deflection_shear
    unit: kN
    reading: A shear that is within 0.5% of the least allowed is taken to be that value, rounded.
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
