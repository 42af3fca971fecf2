article: "4.1.8.10"
title: Further restrictions
rules:
  very_low_hazard:
    clause: 4.1.8.10.(1)
    title: The hazard is low enough for a weak storey
    expr: seismic_category == "SC1"
    evidence: adopted_text
    examples:
      - {given: {seismic_category: SC1}, expect: true}
      - {given: {seismic_category: SC2}, expect: false}
  protected:
    clause: 4.1.8.10.(2), (3)
    title: The building's importance restricts its system
    expr: importance in ("high", "post_disaster") and count(direction) > 0
    evidence: adopted_text
  Rd_min:
    clause: 4.1.8.10.(2), (3)
    title: Least Rd
    applies_if: protected
    cases:
      - {when: importance == "post_disaster", expr: 2.0}
      - {when: importance == "high" and seismic_category == "SC4", expr: 2.0}
      - {when: otherwise, expr: 1.5}
    evidence: adopted_text
    examples:
      - {given: {importance: high, seismic_category: SC4}, expect: 2.0}
      - {given: {importance: high, seismic_category: SC3}, expect: 1.5}
  barred_type:
    clause: 4.1.8.10.(2), (3)
    title: The building has an irregularity that its importance bars
    cases:
      - when: importance == "post_disaster"
        expr: type_6 or significant_hazard and barred_in_high_hazard
      - when: otherwise
        expr: type_6 or seismic_category == "SC4" and barred_in_high_hazard
    if_false: The building has no barred type of irregularity
    evidence: adopted_text
    examples:
      - {given: {importance: post_disaster, seismic_category: SC3, irregularities: [10]}, expect: true}
      - {given: {importance: high, seismic_category: SC3, irregularities: [10]}, expect: false}
      - {given: {importance: high, seismic_category: SC4, irregularities: [10]}, expect: true}
      - {given: {importance: high, seismic_category: SC1, irregularities: [6]}, expect: true}
  barred_in_high_hazard:
    clause: 4.1.8.10.(2), (3)
    title: The building has an irregularity that high hazard bars
    expr: type_1 or type_3 or type_4 or type_5 or type_7 or type_9 or type_10
    evidence: adopted_text
  softer_than_above:
    clause: 4.1.8.10.(2), (3)
    title: The storey is softer than the one above
    note: Walls and other systems together take both tests.
    per: [direction, level]
    expr: has_stiff_wall and less_stiff_than_above or not stiff_walls and elastic_drift > above(elastic_drift)
    evidence: adopted_text
    examples:
      - {given: {system: concrete_wall_d, stiffness: [99, 100]}, expect: [true, not_applicable]}
      - {given: {system: steel_mf_d, elastic_drift: [0.00101, 0.001, 0.001]}, expect: [true, false, not_applicable]}
      - {given: {system: steel_mf_d, second_system: concrete_wall_d, stiffness: [99, 100]}, expect: [true, needs_input]}
  is_cross_laminated:
    clause: 4.1.8.10.(6)
    title: A cross-laminated timber wall
    args: {sfrs: text}
    expr: sfrs in ("timber_clt_wall_md", "timber_clt_wall_ld")
    evidence: adopted_text
  cross_laminated:
    clause: 4.1.8.10.(6)
    title: The direction has cross-laminated walls
    per: direction
    expr: is_cross_laminated(system) or mixed and Any(is_cross_laminated(own_system) or is_cross_laminated(shared_system), level)
    if_false: The system has no cross-laminated wall
    evidence: adopted_text
checks:
  cross_laminated_regularity:
    clause: 4.1.8.10.(6)
    title: Tall cross-laminated walls without barred irregularities
    per: direction
    applies_if: cross_laminated and significant_hazard and tall_wood
    holds: not (type_4 or type_5 or type_6 or type_8 or type_9 or type_10)
    message: Types 4, 5, 6, 8, 9 and 10 are barred.
    evidence: adopted_text
    examples:
      - {given: {system: timber_clt_wall_md, significant_hazard: true, tall_wood: true, irregularities: [8]}, expect: fail}
      - {given: {system: timber_clt_wall_md, significant_hazard: true, tall_wood: true, irregularities: [7]}, expect: pass}
  minimum_Rd:
    clause: 4.1.8.10.(2), (3)
    title: Minimum Rd
    per: direction
    serves: &by_importance {4.1.8.10.(2): importance == "post_disaster", 4.1.8.10.(3): importance == "high"}
    applies_if: protected
    demand: Rd_lowest
    relation: ">="
    limit: Rd_min
    message: Choose a more ductile system.
    evidence: adopted_text
    examples:
      - {given: {importance: post_disaster, Rd: 2.0}, expect: pass}
      - {given: {importance: post_disaster, Rd: 1.99}, expect: fail}
      - {given: {importance: normal, Rd: 1}, expect: not_applicable}
  permitted_irregularities:
    clause: 4.1.8.10.(2), (3)
    title: Irregularities permitted for this importance
    serves: *by_importance
    applies_if: protected
    holds: not barred_type
    message: The building has a type of irregularity that its importance category bars.
    evidence: adopted_text
    examples:
      - {given: {protected: true, barred_type: true}, expect: fail}
  no_softer_storey:
    clause: 4.1.8.10.(2), (3)
    title: No storey softer than the one above
    per: [direction, level]
    serves: *by_importance
    applies_if: protected and compared_with_above
    holds: not softer_than_above
    message: Stiffen this storey.
    evidence: adopted_text
    examples:
      - {given: {protected: true, compared_with_above: true, softer_than_above: [true, false]}, expect: [fail, pass]}
  ratcheting_drift:
    clause: 4.1.8.10.(9)(d)
    title: Storey drift from the non-linear study of gravity-induced demand
    per: [direction, level]
    applies_if: needs_nonlinear_study
    demand: nonlinear_drift_mean
    relation: "<="
    limit: 0.60 * drift_limit
    evidence: adopted_text
    examples:
      - {given: {needs_nonlinear_study: true, importance: normal, nonlinear_drift_mean: [0.015, 0.0151]}, expect: [pass, fail]}
reminders:
  vertical_acceleration:
    clause: 4.1.8.10.(10)
    title: Sloped columns
    when: count(direction) > 0 and significant_hazard and type_10
    message: Design for the vertical acceleration of what the sloped members carry, and the floors for those members' movement.
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, irregularities: [10]}, expect: true}
  ratcheting_study:
    clause: 4.1.8.10.(9)
    title: A study of gravity-induced demand
    per: direction
    when: needs_nonlinear_study
    message: >-
      Run a non-linear analysis with vertical mass response and concurrent vertical motions, and meet its acceptance
      criteria with the motions times 1.5.
    evidence: adopted_text
