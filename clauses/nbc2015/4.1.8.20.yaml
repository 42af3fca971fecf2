article: "4.1.8.20"
title: Design with isolation
per: direction
applies_if: isolated
inputs:
  isolated_period: {title: Period on the isolators' post-yield stiffness, clause: 4.1.8.20.(1), unit: s, above: 0, max: 30}
  fixed_base_period: {title: "Period of the structure above the isolators, on a fixed base", clause: 4.1.8.20.(1), unit: s, above: 0, max: 30}
  Wb: {key: isolated_weight, title: Seismic weight above the isolators, clause: 4.1.8.20.(2), per: building, unit: kN, above: 0, weighs: true}
  force_at_TDD: {title: Lateral force of the isolators at the total design displacement of the centre of mass, clause: 4.1.8.20.(2), unit: kN, min: 0}
  force_at_half_TDD: {title: Their lateral force at half of it, clause: 4.1.8.20.(2), unit: kN, min: 0}
  isolator_displacement:
    {title: "Mean of the analyses' peak displacements at the worst isolator, as a vector sum", clause: 4.1.8.20.(9), per: building,
     unit: mm, above: 0}
  isolator_displacement_deviation: {title: Standard deviation of those displacements, clause: 4.1.8.20.(9), per: building, unit: mm, min: 0}
  isolator_capacity: {title: Displacement that the isolator can take, clause: 4.1.8.20.(9), per: building, unit: mm, above: 0}
  wind_displacement: {title: Movement across the isolators under service wind, clause: 4.1.8.20.(10), unit: mm, min: 0}
rules:
  TDD:
    clause: 4.1.8.20.(9)
    title: Total design displacement of the worst isolator
    per: building
    unit: mm
    expr: record_factor(isolator_displacement_deviation / isolator_displacement) * isolator_displacement
    result: optional
    evidence: adopted_text
    examples:
      - {given: {isolated: true, IE: 1.5, isolator_displacement: 300, isolator_displacement_deviation: 60}, expect: 390}
  Rd_detailing:
    clause: 4.1.8.20.(7)
    title: Least Rd for detailing an isolated building
    per: building
    cases:
      - {when: IE < 1.5, expr: 1.5}
      - {when: IE >= 1.5, expr: 2.0}
    evidence: adopted_text
    examples:
      - {given: {isolated: true, IE: 1.49}, expect: 1.5}
      - {given: {isolated: true, IE: 1.5}, expect: 2.0}
  wind_displacement_limit:
    clause: 4.1.8.20.(10)
    title: Limit on movement under wind
    note: The ratio is that of 4.1.3.5.(3). Where a material standard sets another, give this limit.
    per: building
    unit: mm
    expr: convert(Smallest(hs, level), "m", "mm") / 500
    evidence: adopted_text
    examples:
      - {given: {isolated: true, hs: [4, 3]}, expect: 6}
checks:
  isolation_period:
    clause: 4.1.8.20.(1)
    title: Period of the isolated building
    demand: isolated_period
    relation: ">"
    limit: 3 * fixed_base_period
    unit: s
    evidence: adopted_text
    examples:
      - {given: {isolated: true, isolated_period: 2.41, fixed_base_period: 0.8}, expect: pass}
      - {given: {isolated: true, isolated_period: 2.4, fixed_base_period: 0.8}, expect: fail}
  restoring_force:
    clause: 4.1.8.20.(2)
    title: Restoring force
    demand: force_at_TDD - force_at_half_TDD
    relation: ">="
    limit: 0.025 * Wb
    unit: kN
    evidence: adopted_text
    examples:
      - {given: {isolated: true, force_at_TDD: 1500, force_at_half_TDD: 1000, Wb: 20000}, expect: pass}
      - {given: {isolated: true, force_at_TDD: 1499, force_at_half_TDD: 1000, Wb: 20000}, expect: fail}
  isolated_ductility:
    clause: 4.1.8.20.(7)
    title: Ductility of an isolated building's system
    demand: Rd_lowest
    relation: ">="
    limit: Rd_detailing
    message: Choose a more ductile system.
    evidence: adopted_text
    examples:
      - {given: {isolated: true, IE: 1, Rd: 1.5}, expect: pass}
      - {given: {isolated: true, IE: 1, Rd: 1.49}, expect: fail}
  isolator_travel:
    clause: 4.1.8.20.(9)
    title: Displacement of the isolators
    per: building
    demand: TDD
    relation: "<="
    limit: isolator_capacity
    unit: mm
    evidence: adopted_text
    examples:
      - {given: {isolated: true, TDD: 400, isolator_capacity: 400}, expect: pass}
      - {given: {isolated: true, TDD: 401, isolator_capacity: 400}, expect: fail}
  isolation_wind:
    clause: 4.1.8.20.(10)
    title: Movement of the isolators under wind
    demand: wind_displacement
    relation: "<="
    limit: wind_displacement_limit
    unit: mm
    evidence: adopted_text
    examples:
      - {given: {isolated: true, wind_displacement: 6, hs: 3}, expect: pass}
      - {given: {isolated: true, wind_displacement: 6.1, hs: 3}, expect: fail}
reminders:
  isolated_design_values:
    clause: 4.1.8.20.(3)
    title: Design values
    per: building
    when: true
    message: Take every design force and deflection as the worse of mean + IE × deviation and √IE × mean.
    evidence: adopted_text
  isolator_prototypes:
    clause: 4.1.8.20.(4)
    title: Prototype tests
    per: building
    when: true
    message: Test two or more full-size isolators of each main type and size, with any dampers and wind restraints.
    evidence: adopted_text
  isolator_samples:
    clause: 4.1.8.20.(5)
    title: Production tests
    per: building
    when: true
    message: Test a sample of the isolators before they are installed.
    evidence: adopted_text
  isolation_diaphragm:
    clause: 4.1.8.20.(6)
    title: Continuity above the isolators
    per: building
    when: true
    message: Tie the structure together just above the isolators.
    evidence: adopted_text
  isolated_framing:
    clause: 4.1.8.20.(7)
    title: Framing of an isolated building
    per: building
    when: true
    message: Design all framing for the analyses' forces, unreduced.
    evidence: adopted_text
  isolator_design:
    clause: 4.1.8.20.(9)
    title: Each isolator
    per: building
    when: true
    message: Design each isolator for its own forces and its own total design displacement.
    evidence: adopted_text
