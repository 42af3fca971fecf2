article: "4.1.8.6"
clause: "4.1.8.6"
title: Irregularities
rules:
  is_stiff_wall:
    title: A concrete or masonry wall
    args: {sfrs: text}
    expr: systems.material(sfrs) in ("concrete", "masonry") and systems.period_class(sfrs) == "wall"
    reading: Tilt-up counts as concrete walls.
    evidence: adopted_text
  stiff_walls:
    title: The storey has concrete or masonry walls alone
    per: [direction, level]
    expr: is_stiff_wall(own_system) and is_stiff_wall(shared_system)
    evidence: adopted_text
  drifts_past_next:
    title: The storey's drift ratio is over 130% of a neighbour's
    per: [direction, level]
    expr: >-
      has_storey_above and elastic_drift > 1.3 * above(elastic_drift)
      or applies(below(hx)) and not penthouse and elastic_drift > 1.3 * below(elastic_drift)
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8, 12], Wx: 1, elastic_drift: [0.0013, 0.001, 0.0013]}, expect: [false, false, false]}
      - {given: {hx: [4, 8, 12], Wx: 1, elastic_drift: [0.00131, 0.001, 0.00131]}, expect: [true, false, true]}
  soft_storey:
    title: The storey has a stiffness irregularity
    per: [direction, level]
    cases:
      - {when: stiff_walls, expr: soft_beside_next or soft_beside_three}
      - {when: not stiff_walls, expr: drifts_past_next}
    evidence: adopted_text
    examples:
      - {given: {system: masonry_wall_d, soft_beside_next: true, drifts_past_next: false}, expect: true}
      - {given: {system: steel_plate_wall_d, soft_beside_next: true, drifts_past_next: false}, expect: false}
  type_10: {title: "Type 10, sloped column", expr: 10 in irregularities, evidence: adopted_text}
  irregular:
    title: The building is irregular
    applies_if: count(direction) > 0
    expr: type_1 or type_2 or type_3 or type_4 or type_5 or type_6 or type_7 or type_8 or type_9 or type_10
    result: optional
    evidence: adopted_text
