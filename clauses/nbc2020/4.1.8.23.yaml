article: "4.1.8.23"
clause: 4.1.8.23.(2), (3)
title: Performance in more frequent earthquakes
inputs:
  Sa_0_2_5pct: {title: "Sa(0.2) at 5% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_0_5_5pct: {title: "Sa(0.5) at 5% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_1_0_5pct: {title: "Sa(1.0) at 5% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_2_0_5pct: {title: "Sa(2.0) at 5% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_5_0_5pct: {title: "Sa(5.0) at 5% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_10_0_5pct: {title: "Sa(10.0) at 5% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_0_2_10pct: {title: "Sa(0.2) at 10% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_0_5_10pct: {title: "Sa(0.5) at 10% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_1_0_10pct: {title: "Sa(1.0) at 10% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_2_0_10pct: {title: "Sa(2.0) at 10% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_5_0_10pct: {title: "Sa(5.0) at 10% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_10_0_10pct: {title: "Sa(10.0) at 10% in 50 years", group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Ssed_frequent: {title: "Not used, since damped buildings are exempt from 4.1.8.23", per: component, unit: g, above: 0, max: 50}
scenarios:
  frequent:
    title: the more frequent earthquake
    with:
      Sa_0_2: frequent_value(Sa_0_2_5pct, Sa_0_2_10pct)
      Sa_0_5: frequent_value(Sa_0_5_5pct, Sa_0_5_10pct)
      Sa_1_0: frequent_value(Sa_1_0_5pct, Sa_1_0_10pct)
      Sa_2_0: frequent_value(Sa_2_0_5pct, Sa_2_0_10pct)
      Sa_5_0: frequent_value(Sa_5_0_5pct, Sa_5_0_10pct)
      Sa_10_0: frequent_value(Sa_10_0_5pct, Sa_10_0_10pct)
    evidence: adopted_text
  elastic:
    title: elastic behaviour
    note: The cap of 4.1.8.11.(2)(c) turns on the system's own Rd.
    with: {IE: 1.0, RdRo: 1.3}
    evidence: adopted_text
  elastic_connection:
    title: an elastic connection
    note: Only Rp is replaced, so IE stays.
    with: {Rp: Rp_frequent}
    evidence: adopted_text
rules:
  frequent_value:
    title: Hazard value of the more frequent earthquake
    args: {at_5_percent: g, at_10_percent: g}
    unit: g
    cases:
      - {when: importance == "post_disaster", expr: at_5_percent}
      - {when: otherwise, expr: at_10_percent}
    evidence: adopted_text
    examples:
      - {given: {importance: high, at_5_percent: 0.8, at_10_percent: 0.6}, expect: 0.6}
  exempt_from_performance:
    clause: 4.1.8.23.(1)
    title: The building is exempt from this Article
    serves: {4.1.8.23.(1): nonlinear_required}
    expr: nonlinear_required
    if_true: Isolated and damped buildings are exempt
    evidence: adopted_text
  stays_elastic:
    title: The whole structure must stay elastic
    expr: >-
      not exempt_from_performance and (importance == "post_disaster" and seismic_category != "SC1"
      or importance == "high" and seismic_category in ("SC3", "SC4"))
    evidence: adopted_text
    examples:
      - {given: {importance: post_disaster, seismic_category: SC1}, expect: false}
      - {given: {importance: post_disaster, seismic_category: SC2}, expect: true}
      - {given: {importance: high, seismic_category: SC2}, expect: false}
      - {given: {importance: high, seismic_category: SC3}, expect: true}
  gravity_frame_stays_elastic:
    clause: 4.1.8.23.(4)
    title: Framing outside the system must stay elastic
    expr: not exempt_from_performance and importance == "normal" and seismic_category == "SC4" and height > 30
    evidence: adopted_text
    examples:
      - {given: {importance: normal, seismic_category: SC4, height: 30}, expect: false}
      - {given: {importance: normal, seismic_category: SC4, height: 30.1}, expect: true}
      - {given: {importance: normal, seismic_category: SC3, height: 90}, expect: false}
  performance_required:
    clause: 4.1.8.23.(2), (3), (4)
    title: The building has a further load case
    expr: stays_elastic or gravity_frame_stays_elastic
    if_false: Sentences (2) to (4) do not apply
    evidence: adopted_text
  V_frequent:
    clause: 4.1.8.23.(2), (3), (4)
    title: Elastic base shear in the more frequent earthquake
    serves: &by_importance
      {4.1.8.23.(2): importance == "post_disaster", 4.1.8.23.(3): importance == "high", 4.1.8.23.(4): importance == "normal"}
    per: direction
    unit: kN
    applies_if: performance_required
    expr: under(frequent, under(elastic, V))
    result: optional
    evidence: adopted_text
  Fx_frequent:
    clause: 4.1.8.23.(2), (3), (4)
    title: Lateral force at the level, to be resisted elastically
    serves: *by_importance
    per: [direction, level]
    unit: kN
    applies_if: performance_required
    expr: Fx * V_frequent / V
    result: optional
    evidence: adopted_text
  frequent_drift_factor:
    title: Factor on the elastic drifts
    note: The elastic case has an RdRo of 1.3. Multiplying by it gives the shear for an RdRo of 1.
    per: direction
    applies_if: stays_elastic
    expr: type_9_factor * under(frequent, under(elastic, V_deflection * RdRo)) / V_analysis
    reading: The design case's displacements are scaled by the ratio of base shears. For a separate analysis, give drift_ratio_frequent.
    evidence: adopted_text
  drift_ratio_frequent:
    title: Drift ratio in the more frequent earthquake
    serves: &protected {4.1.8.23.(2): importance == "post_disaster", 4.1.8.23.(3): importance == "high"}
    per: [direction, level]
    applies_if: stays_elastic
    cases:
      - when: foundation_moves
        title: With the foundation's rotation
        expr: frequent_drift_factor * elastic_drift + foundation_rotation
        reading: The foundation's rotation counts in full in the more frequent earthquake. For less, give drift_ratio_frequent.
      - {when: not foundation_moves, expr: frequent_drift_factor * elastic_drift, usual: true}
    result: optional
    evidence: adopted_text
    examples:
      - {given: {stays_elastic: true, frequent_drift_factor: 3, elastic_drift: 0.001, foundation_rotation: 0.001}, expect: 0.004}
  frequent_drift_limit:
    title: Limit on that drift ratio
    expr: 0.005
    evidence: adopted_text
  accidental_torsion_waived:
    clause: 4.1.8.23.(5)
    title: Accidental torsion may be left out of this load case
    applies_if: count(direction) > 0 and performance_required
    expr: B <= 1.7
    result: optional
    evidence: adopted_text
    examples:
      - {given: {performance_required: true, B: 1.7}, expect: true}
      - {given: {performance_required: true, B: 1.71}, expect: false}
  Rp_frequent:
    title: Rp for an elastic connection
    cases:
      - {when: importance == "post_disaster", expr: 1.5}
      - {when: otherwise, expr: 1.3}
    evidence: adopted_text
    examples:
      - {given: {importance: high}, expect: 1.3}
  connection_stays_elastic:
    title: The component's connection must stay elastic
    per: component
    expr: stays_elastic and Rp > Rp_frequent
    evidence: adopted_text
    examples:
      - {given: {stays_elastic: true, importance: post_disaster, Rp: 1.5}, expect: false}
      - {given: {stays_elastic: true, importance: post_disaster, Rp: 1.51}, expect: true}
  Vp_frequent:
    title: Elastic force on the connection, in the more frequent earthquake
    note: Only the hazard and Rp are replaced, so IE keeps its value.
    serves: *protected
    per: component
    unit: kN
    applies_if: stays_elastic and connection_stays_elastic
    expr: under(frequent, under(elastic_connection, Vp))
    result: optional
    evidence: adopted_text
checks:
  drift_frequent:
    title: Storey drift in the more frequent earthquake
    serves: *protected
    per: [direction, level]
    applies_if: stays_elastic and decided_despite_type_9(drift_ratio_frequent, frequent_drift_limit)
    demand: drift_ratio_frequent
    relation: "<="
    limit: frequent_drift_limit
    message: Stiffen the storey.
    evidence: adopted_text
    examples:
      - {given: {stays_elastic: true, irregularities: [], drift_ratio_frequent: [0.005, 0.00501]}, expect: [pass, fail]}
reminders:
  elastic_structure:
    title: An elastic structure
    serves: *protected
    when: count(direction) > 0 and stays_elastic
    message: Show that the structure, and the connections of its components, stay elastic in the more frequent earthquake.
    evidence: adopted_text
  elastic_connections:
    title: Elastic connections
    serves: *protected
    per: component
    when: stays_elastic and connection_stays_elastic
    message: Show that the connections stay elastic under their force for the more frequent earthquake.
    evidence: adopted_text
  elastic_gravity_frame:
    clause: 4.1.8.23.(4)
    title: An elastic gravity frame
    when: count(direction) > 0 and gravity_frame_stays_elastic
    message: Show that framing outside the system stays elastic in the more frequent earthquake.
    evidence: adopted_text
    examples:
      - {given: {gravity_frame_stays_elastic: true}, expect: true}
  elastic_model:
    clause: 4.1.8.23.(6)
    title: The model for this load case
    when: count(direction) > 0 and performance_required
    message: Model the system, and any other framing that is included, with elastic properties.
    evidence: adopted_text
  design_case_still_holds:
    clause: 4.1.8.23.(7)
    title: The rest of the Subsection
    when: count(direction) > 0 and performance_required
    message: Keep to the rest of the Subsection in any change made for this load case.
    evidence: adopted_text
  frequent_movement_left_out:
    clause: 4.1.8.13.(2)
    title: Foundation movement in the more frequent earthquake
    per: direction
    when: stays_elastic and not foundation_moves
    message: The drifts leave out the foundation's movement.
    asks_for: [foundation_rotation]
    qualifies: [drift_frequent]
    evidence: adopted_text
warnings:
  Ssed_frequent_unused:
    clause: 4.1.8.23.(1)
    title: A value is not used
    per: component
    when: known(Ssed_frequent)
    message: Ssed_frequent is ignored, since damped buildings are exempt from this Article.
    evidence: adopted_text
    examples:
      - {given: {Ssed_frequent: 1}, expect: true}
  yields_too_soon:
    title: The system's capacity is under the elastic demand
    per: direction
    when: stays_elastic and overstrength * V_design < V_frequent
    message: >-
      The stated overstrength gives a capacity under {V_frequent}, so the system would not stay elastic in the more frequent
      earthquake. Strengthen it. The forces on diaphragms and foundations rise with it.
    evidence: adopted_text
    examples:
      - {given: {stays_elastic: true, overstrength: 2, V: 100, V_frequent: 200}, expect: false}
      - {given: {stays_elastic: true, overstrength: 2, V: 100, V_frequent: 201}, expect: true}
