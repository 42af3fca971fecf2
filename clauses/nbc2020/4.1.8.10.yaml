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
    clause: 4.1.8.10.(2)
    title: The building's importance restricts its system
    cases:
      - {when: importance == "high", clause: 4.1.8.10.(3), expr: count(direction) > 0}
      - {when: otherwise, expr: importance == "post_disaster" and count(direction) > 0, usual: true}
    evidence: adopted_text
  Rd_min:
    clause: 4.1.8.10.(2)
    title: Least Rd
    applies_if: protected
    cases:
      - {when: importance == "post_disaster", expr: 2.0}
      - {when: importance == "high" and seismic_category == "SC4", clause: 4.1.8.10.(3), expr: 2.0}
      - {when: otherwise, clause: 4.1.8.10.(3), expr: 1.5}
    evidence: adopted_text
    examples:
      - {given: {importance: high, seismic_category: SC4}, expect: 2.0}
      - {given: {importance: high, seismic_category: SC3}, expect: 1.5}
  barred_type:
    clause: 4.1.8.10.(2)
    title: The building has an irregularity that its importance bars
    cases:
      - when: importance == "post_disaster"
        expr: type_6 or significant_hazard and barred_in_high_hazard
      - when: otherwise
        clause: 4.1.8.10.(3)
        expr: type_6 or seismic_category == "SC4" and barred_in_high_hazard
    evidence: adopted_text
    examples:
      - {given: {importance: post_disaster, seismic_category: SC3, irregularities: [10]}, expect: true}
      - {given: {importance: high, seismic_category: SC3, irregularities: [10]}, expect: false}
      - {given: {importance: high, seismic_category: SC4, irregularities: [10]}, expect: true}
      - {given: {importance: high, seismic_category: SC1, irregularities: [6]}, expect: true}
  barred_in_high_hazard:
    clause: 4.1.8.10.(2)
    title: The building has an irregularity that high hazard bars
    expr: type_1 or type_3 or type_4 or type_5 or type_7 or type_9 or type_10
    evidence: adopted_text
  softer_than_above:
    clause: 4.1.8.10.(2)
    title: The storey is softer than the one above
    per: [direction, level]
    cases:
      - {when: stiff_walls, expr: less_stiff_than_above}
      - {when: not stiff_walls, expr: elastic_drift > above(elastic_drift)}
    evidence: adopted_text
    examples:
      - {given: {stiff_walls: true, stiffness: [99, 100]}, expect: [true, not_applicable]}
      - {given: {stiff_walls: false, elastic_drift: [0.00101, 0.001, 0.001]}, expect: [true, false, not_applicable]}
  is_cross_laminated:
    clause: 4.1.8.10.(6)
    title: A cross-laminated timber wall
    args: {sfrs: text}
    expr: sfrs in ("timber_clt_wall_md", "timber_clt_wall_ld")
    evidence: adopted_text
checks:
  cross_laminated_regularity:
    clause: 4.1.8.10.(6)
    title: Tall cross-laminated walls without barred irregularities
    per: direction
    applies_if: >-
      (is_cross_laminated(system) or mixed and Any(is_cross_laminated(own_system) or is_cross_laminated(shared_system), level))
      and significant_hazard and tall_wood
    holds: not (type_4 or type_5 or type_6 or type_8 or type_9 or type_10)
    message: Types 4, 5, 6, 8, 9 and 10 are barred.
    evidence: adopted_text
    examples:
      - {given: {system: timber_clt_wall_md, significant_hazard: true, tall_wood: true, irregularities: [8]}, expect: fail}
      - {given: {system: timber_clt_wall_md, significant_hazard: true, tall_wood: true, irregularities: [7]}, expect: pass}
reminders:
  vertical_acceleration:
    clause: 4.1.8.10.(10)
    title: Sloped columns
    when: significant_hazard and type_10
    message: Design for the vertical acceleration that the sloped columns cause.
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, irregularities: [10]}, expect: true}
