article: "4.1.8.12"
clause: Mechanics
title: The load that the elements share
per: [direction, level]
applies_if: has_plan
rules:
  static_load:
    title: Static force at the level, scaled up to any typed dynamic shear
    symbol: F_static
    unit: kN
    cases:
      - {when: known(Ve), expr: Fx * V_design / V}
      - {when: not known(Ve), expr: Fx, usual: true}
    evidence: secondary
    examples:
      - {given: {analysis: static, Ve: 900, Fx: [10, 20], V: 30, V_design: 45}, expect: [15, 30]}
  element_load:
    title: Force at the level that the elements share
    symbol: F_shared
    unit: kN
    expr: static_load
    evidence: secondary
  element_J:
    title: Reduction of the elements' moments at the foot of the storey
    symbol: J_foot
    expr: below(Jx, J)
    evidence: secondary
warnings:
  other_direction_unloaded:
    title: Elements across the only direction
    per: building
    when: count(direction) == 1
    message: Only one direction is listed, so the forces in elements that lie across it are too low to design for. List both.
    evidence: secondary
