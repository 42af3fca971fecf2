article: "4.1.8.23"
clause: "4.1.8.23"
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
  Ssed_frequent: {title: Ssed in the more frequent earthquake, per: component, unit: g, above: 0, max: 50}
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
    with: {IE: 1.0, RdRo: 1.3}
    reading: The short-period cap still follows the system's real Rd.
    evidence: adopted_text
  elastic_connection:
    title: an elastic connection
    with: {Rp: Rp_frequent, Ssed: Ssed_frequent}
    reading: The force on a connection keeps the building's IE.
    evidence: adopted_text
rules:
  frequent_value:
    title: Hazard value of the more frequent earthquake
    args: {at_5_percent: g, at_10_percent: g}
    unit: g
    cases:
      - {when: importance == "post_disaster", clause: 4.1.8.23.(2), expr: at_5_percent}
      - {when: otherwise, clause: 4.1.8.23.(3), expr: at_10_percent}
    evidence: adopted_text
    examples:
      - {given: {importance: high, at_5_percent: 0.8, at_10_percent: 0.6}, expect: 0.6}
  stays_elastic:
    title: The whole structure must stay elastic
    expr: >-
      importance == "post_disaster" and seismic_category != "SC1"
      or importance == "high" and seismic_category in ("SC3", "SC4")
    evidence: adopted_text
    examples:
      - {given: {importance: post_disaster, seismic_category: SC1}, expect: false}
      - {given: {importance: post_disaster, seismic_category: SC2}, expect: true}
      - {given: {importance: high, seismic_category: SC2}, expect: false}
      - {given: {importance: high, seismic_category: SC3}, expect: true}
  gravity_frame_stays_elastic:
    clause: 4.1.8.23.(4)
    title: Framing outside the system must stay elastic
    expr: importance == "normal" and seismic_category == "SC4" and height > 30
    evidence: adopted_text
    examples:
      - {given: {importance: normal, seismic_category: SC4, height: 30}, expect: false}
      - {given: {importance: normal, seismic_category: SC4, height: 30.1}, expect: true}
      - {given: {importance: normal, seismic_category: SC3, height: 90}, expect: false}
  V_frequent:
    title: Base shear to be resisted elastically
    per: direction
    unit: kN
    applies_if: stays_elastic or gravity_frame_stays_elastic
    expr: under(frequent, under(elastic, V))
    result: optional
    evidence: adopted_text
  Fx_frequent:
    title: Lateral force at the level, to be resisted elastically
    per: [direction, level]
    unit: kN
    applies_if: stays_elastic or gravity_frame_stays_elastic
    expr: Fx * V_frequent / V
    result: optional
    evidence: adopted_text
  frequent_drift_factor:
    title: Factor on the elastic drifts
    note: The elastic case has an RdRo of 1.3. Multiplying by it gives the shear for an RdRo of 1.
    per: direction
    applies_if: stays_elastic
    expr: under(frequent, under(elastic, V_deflection * RdRo)) / V_analysis
    reading: The design case's displacements are scaled by the ratio of base shears, with no factor for Type 9.
    evidence: adopted_text
  drift_ratio_frequent:
    title: Drift ratio in the more frequent earthquake
    per: [direction, level]
    applies_if: stays_elastic
    expr: frequent_drift_factor * elastic_drift
    result: optional
    evidence: adopted_text
  Rp_frequent:
    title: Rp for an elastic connection
    cases:
      - {when: importance == "post_disaster", clause: 4.1.8.23.(2), expr: 1.5}
      - {when: otherwise, clause: 4.1.8.23.(3), expr: 1.3}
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
    title: Force that the connection must resist elastically
    per: component
    unit: kN
    applies_if: connection_stays_elastic
    expr: under(frequent, under(elastic_connection, Vp))
    result: optional
    evidence: adopted_text
checks:
  drift_frequent:
    title: Storey drift in the more frequent earthquake
    per: [direction, level]
    applies_if: stays_elastic
    demand: drift_ratio_frequent
    relation: "<="
    limit: 0.005
    message: Stiffen the storey.
    evidence: adopted_text
    examples:
      - {given: {stays_elastic: true, drift_ratio_frequent: [0.005, 0.00501]}, expect: [pass, fail]}
reminders:
  elastic_structure:
    title: An elastic structure
    when: count(direction) > 0 and stays_elastic
    message: Show that the structure stays elastic under V_frequent, the shear for the 5% or 10% hazard values.
    evidence: adopted_text
  elastic_connections:
    title: Elastic connections
    per: component
    when: connection_stays_elastic
    message: Show that the connections stay elastic under Vp_frequent, the force for the 5% or 10% hazard values.
    evidence: adopted_text
  elastic_gravity_frame:
    clause: 4.1.8.23.(4)
    title: An elastic gravity frame
    when: count(direction) > 0 and gravity_frame_stays_elastic
    message: Show that framing outside the system stays elastic under V_frequent, the shear for the 10% hazard values.
    evidence: adopted_text
    examples:
      - {given: {gravity_frame_stays_elastic: true}, expect: true}
