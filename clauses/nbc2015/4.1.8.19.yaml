article: "4.1.8.19"
title: Non-linear analysis of isolated and damped buildings
per: direction
inputs:
  inherent_damping:
    {title: Inherent damping in the non-linear analysis, clause: 4.1.8.19.(3)(b), per: building, min: 0, max: 0.5, note: 0.025 is 2.5%.}
  damping_verified:
    {title: A rational analysis verifies that damping, clause: 4.1.8.19.(3)(b), per: building, type: boolean, default: false}
  nonlinear_shear_mean: {key: nonlinear_shear, title: Mean of the analyses' peak base shears, clause: 4.1.8.20.(3), unit: kN, above: 0}
  nonlinear_shear_deviation: {title: Standard deviation of those base shears, clause: 4.1.8.20.(3), unit: kN, min: 0}
  nonlinear_drift_mean:
    {key: nonlinear_drifts, title: Mean of the analyses' peak drift ratios, clause: 4.1.8.20.(3), per: [direction, level], above: 0, max: 0.2}
  nonlinear_drift_deviation:
    {key: nonlinear_drift_deviations, title: Standard deviation of those drift ratios, clause: 4.1.8.20.(3), per: [direction, level],
     min: 0, max: 0.2}
rules:
  nonlinear_required:
    clause: 4.1.8.19.(3)
    title: The building needs non-linear analysis
    per: building
    serves: {4.1.8.19.(1): isolated, 4.1.8.21.(1): damped}
    expr: isolated or damped
    if_true: An isolated or damped building takes its results from non-linear analysis
    if_false: The building is neither isolated nor damped
    evidence: adopted_text
  record_factor:
    clause: 4.1.8.20.(3)
    title: Factor from the mean of the analyses to the design value
    per: building
    args: {spread: ""}
    expr: Max(1 + IE * spread, sqrt(IE))
    evidence: adopted_text
    examples:
      - {given: {IE: 1.5, spread: 0.2}, expect: 1.3}
      - {given: {IE: 1.5, spread: 0.1}, expect: 1.2247}
  V_nonlinear:
    clause: 4.1.8.20.(3)
    title: Design base shear from the non-linear analyses
    unit: kN
    serves: {4.1.8.20.(3): isolated, 4.1.8.22.(1): damped}
    applies_if: nonlinear_required
    expr: record_factor(nonlinear_shear_deviation / nonlinear_shear_mean) * nonlinear_shear_mean
    result: optional
    evidence: adopted_text
    examples:
      - {given: {damped: true, IE: 1.5, nonlinear_shear_mean: 1000, nonlinear_shear_deviation: 200}, expect: 1300}
  drift_of_records:
    clause: 4.1.8.20.(3)
    title: Drift ratio from the analyses' mean and spread
    per: [direction, level]
    expr: type_9_factor * record_factor(nonlinear_drift_deviation / nonlinear_drift_mean) * nonlinear_drift_mean
    evidence: adopted_text
    examples:
      - {given: {short_index: 1, irregularities: [9], IE: 1, nonlinear_drift_mean: 0.022, nonlinear_drift_deviation: 0.001}, expect: 0.0276}
  drift_ratio_nonlinear:
    clause: 4.1.8.20.(3)
    title: Design drift ratio from the non-linear analyses
    per: [direction, level]
    serves: {4.1.8.20.(3): isolated, 4.1.8.22.(1): damped, 4.1.8.13.(5): isolated, 4.1.8.13.(6): damped}
    applies_if: nonlinear_required
    cases:
      - {when: foundation_moves, title: With the foundation's rotation, expr: drift_of_records + foundation_rotation}
      - {when: not foundation_moves, expr: drift_of_records, usual: true}
    result: optional
    evidence: adopted_text
    examples:
      - {given: {isolated: true, IE: 1, nonlinear_drift_mean: 0.004, nonlinear_drift_deviation: 0.001}, expect: 0.005}
      - {given: {damped: true, drift_of_records: 0.011, foundation_rotation: 0.02}, expect: 0.031}
  T_nonlinear:
    clause: 4.1.8.19.(4)(c)
    title: Period that the records are scaled around
    unit: s
    applies_if: nonlinear_required
    cases:
      - {when: isolated, expr: isolated_period, usual: true}
      - {when: not isolated, expr: damped_period, usual: true}
    above: 0
    evidence: adopted_text
  T_scaled_from:
    clause: 4.1.8.19.(4)(c)
    title: Shortest period for scaling the records
    unit: s
    serves: &scaling {4.1.8.19.(4): isolated, 4.1.8.21.(5): damped}
    applies_if: nonlinear_required
    expr: 0.2 * T_nonlinear
    result: optional
    evidence: adopted_text
    examples:
      - {given: {isolated: true, isolated_period: 3}, expect: 0.6}
  T_scaled_to:
    clause: 4.1.8.19.(4)(c)
    title: Longest period for scaling the records
    unit: s
    serves: *scaling
    applies_if: nonlinear_required
    expr: 1.5 * T_nonlinear
    result: optional
    evidence: adopted_text
    examples:
      - {given: {damped: true, damped_period: 2}, expect: 3}
checks:
  linear_analysis_valid:
    clause: 4.1.8.19.(3)
    title: Linear analysis covers the structure
    per: building
    serves: {4.1.8.19.(3): isolated, 4.1.8.21.(4): damped, 4.1.8.7.(1): true, 4.1.8.12.(1): true}
    applies_if: nonlinear_required and count(direction) > 0
    holds: false
    waived_if: All(known(V_nonlinear), direction)
    message: An isolated or damped building needs non-linear analysis. Its result is given as nonlinear_shear in each direction.
    evidence: adopted_text
    examples:
      - {given: {isolated: true}, expect: fail}
  inherent_damping_limit:
    clause: 4.1.8.19.(3)(b)
    title: Inherent damping
    per: building
    serves: {4.1.8.19.(3): isolated, 4.1.8.21.(4): damped}
    applies_if: nonlinear_required and count(direction) > 0
    demand: inherent_damping
    relation: "<="
    limit: 0.025
    waived_if: damping_verified
    message: More damping needs a rational analysis.
    evidence: adopted_text
    examples:
      - {given: {isolated: true, inherent_damping: 0.025}, expect: pass}
      - {given: {isolated: true, inherent_damping: 0.026}, expect: fail}
  drift_nonlinear:
    clause: 4.1.8.13.(3)
    title: Storey drift from the non-linear analyses
    per: [direction, level]
    serves: {4.1.8.22.(2): damped, 4.1.8.13.(1): true}
    applies_if: nonlinear_required
    demand: drift_ratio_nonlinear
    relation: "<="
    limit: drift_limit
    evidence: adopted_text
    examples:
      - {given: {damped: true, importance: high, drift_ratio_nonlinear: [0.02, 0.0201]}, expect: [pass, fail]}
reminders:
  isolation_practice:
    clause: 4.1.8.19.(2)
    title: Design of an isolated building
    per: building
    when: isolated
    message: Design every part to these two Articles, the rest of the Subsection, and current practice.
    evidence: adopted_text
  isolation_model:
    clause: 4.1.8.19.(3)
    title: Model of an isolated building
    per: building
    serves: [4.1.8.12.(1)]
    when: isolated
    message: Analyse in three dimensions, with each isolator non-linear over its lifetime range of properties and the rest elastic.
    evidence: adopted_text
  isolation_records:
    clause: 4.1.8.19.(4)
    title: Records on firm ground
    per: building
    when: isolated and site_class in ("A", "B", "C")
    message: Select and scale the records to S(T), from 0.2 to 1.5 times the isolated period.
    evidence: adopted_text
  isolation_site_spectrum:
    clause: 4.1.8.19.(4)
    title: Records on soft ground
    per: building
    when: isolated and site_class not in ("A", "B", "C")
    message: Select and scale the records to a site-specific spectrum, from 0.2 to 1.5 times the isolated period.
    evidence: adopted_text
  irregular_nonlinear:
    clause: 4.1.8.6.(3)
    title: Irregularities of an isolated or damped building
    per: building
    when: count(direction) > 0 and significant_hazard and irregular and nonlinear_required
    message: Model the irregularities in the non-linear analysis, and meet their restrictions and design provisions.
    evidence: adopted_text
