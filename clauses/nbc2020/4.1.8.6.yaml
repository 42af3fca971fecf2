article: "4.1.8.6"
clause: 4.1.8.6.(1)
title: Irregularities
inputs:
  stiffness_test:
    title: Test for Type 1
    per: direction
    type: text
    choices: [by_system, stiffness, drift]
    default: by_system
rules:
  is_stiff_wall:
    title: A concrete or masonry wall
    args: {sfrs: text}
    cases:
      - when: sfrs in ("concrete_tilt_up_md", "concrete_tilt_up_ld", "concrete_tilt_up_cc")
        expr: true
        reading: Tilt-up counts as concrete walls. To test its drifts instead, give has_stiff_wall and stiff_walls as false.
      - when: otherwise
        expr: systems.material(sfrs) in ("concrete", "masonry") and systems.period_class(sfrs) == "wall"
        usual: true
    evidence: adopted_text
    examples:
      - {given: {sfrs: concrete_tilt_up_md}, expect: true}
  stiff_walls:
    title: The storey has concrete or masonry walls alone
    per: [direction, level]
    expr: is_stiff_wall(own_system) and is_stiff_wall(shared_system)
    evidence: adopted_text
  has_stiff_wall:
    title: The storey has concrete or masonry walls
    per: [direction, level]
    expr: is_stiff_wall(own_system) or is_stiff_wall(shared_system)
    evidence: adopted_text
  has_storey_below:
    title: There is a storey below to compare stiffness with
    note: Note 5 to the table excuses the added stiffness of a storey below grade.
    per: level
    expr: not is_lowest and not penthouse and below(hx) > h_grade
    evidence: adopted_text
    examples:
      - {given: {hx: [3, 7, 11], Wx: 1, h_grade: 3}, expect: [false, false, true]}
      - {given: {hx: [3.1, 7], Wx: 1, h_grade: 3}, expect: [false, true]}
  drifts_past_next:
    title: The storey's drift ratio is over 130% of a neighbour's
    per: [direction, level]
    expr: >-
      has_storey_above and elastic_drift > 1.3 * above(elastic_drift)
      or has_storey_below and elastic_drift > 1.3 * below(elastic_drift)
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8, 12], Wx: 1, elastic_drift: [0.0013, 0.001, 0.0013]}, expect: [false, false, false]}
      - {given: {hx: [4, 8, 12], Wx: 1, elastic_drift: [0.00131, 0.001, 0.00131]}, expect: [true, false, true]}
  soft_storey:
    title: The storey has a stiffness irregularity
    per: [direction, level]
    cases:
      - when: stiffness_test == "stiffness" or stiffness_test == "by_system" and stiff_walls
        expr: soft_beside_next or soft_beside_three
      - when: stiffness_test == "drift" or stiffness_test == "by_system" and not stiff_walls and not has_stiff_wall
        expr: drifts_past_next
      - when: otherwise
        expr: soft_beside_next or soft_beside_three or drifts_past_next
        reading: Walls that share a storey with another system take both tests for Type 1. For one alone, state stiffness_test.
    evidence: adopted_text
    examples:
      - {given: {system: masonry_wall_d, soft_beside_next: true, drifts_past_next: false}, expect: true}
      - {given: {system: steel_plate_wall_d, soft_beside_next: true, drifts_past_next: false}, expect: false}
      - {given: {system: steel_mf_d, second_system: masonry_wall_d, soft_beside_next: true, drifts_past_next: false}, expect: true}
  type_10: {title: "Type 10, sloped column", expr: 10 in irregularities, evidence: adopted_text, if_true: The building has Type 10, if_false: The building has no Type 10}
  irregular:
    title: The building is irregular
    applies_if: count(direction) > 0
    expr: type_1 or type_2 or type_3 or type_4 or type_5 or type_6 or type_7 or type_8 or type_9 or type_10
    result: optional
    if_true: The building is irregular
    if_false: The building is regular
    evidence: adopted_text
