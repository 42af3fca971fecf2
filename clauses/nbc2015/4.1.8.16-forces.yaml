article: "4.1.8.16"
title: Forces on the foundations, and their movement
per: direction
inputs:
  foundation_rotation:
    title: Expected rotation of the foundation
    note: It is the full movement, and is not amplified. Write 0 if the displacements already hold it.
    clause: 4.1.8.16.(1)
    unit: rad
    min: 0
    max: 0.1
  foundation_slip: {title: Expected sliding of the foundation, clause: 4.1.8.16.(1), unit: mm, min: 0, default: 0}
  stated_M_capacity:
    {key: overturning_capacity, title: "Overturning capacity of the system, if not its overstrength times the moment",
     clause: 4.1.8.16.(2), unit: kN*m, above: 0}
  foundation_rocks:
    title: Neither the footing nor the system is restrained from rotating
    note: Piles, rafts, soil anchors, and floors tied to basement walls are restraints.
    clause: 4.1.8.16.(4)
    type: boolean
    default: false
    if_false: No footing is designed to rock
  Vr_foundation:
    {key: foundation_shear_resistance, title: Factored shear resistance of the foundation, clause: 4.1.8.16.(2), unit: kN, above: 0,
     if_absent: No resistance of the foundation is listed}
  Mr_foundation:
    {key: foundation_moment_resistance, title: Factored overturning resistance of the foundation, clause: 4.1.8.16.(2), unit: kN*m,
     above: 0, if_absent: No resistance of the foundation is listed}
  Vr_raised:
    key: raised_shear_resistance
    title: Shear resistance of the foundation with raised strengths
    note: &raised Take 1.5 times the factored bearing and 1.3 times other factored resistances, but gravity's share unraised.
    clause: 4.1.8.16.(3)
    unit: kN
    above: 0
  Mr_raised:
    {key: raised_moment_resistance, title: Overturning resistance of the foundation with raised strengths, note: *raised,
     clause: 4.1.8.16.(3), unit: kN*m, above: 0}
rules:
  foundation_moves:
    clause: 4.1.8.16.(1)
    title: The foundation's movement is stated
    expr: known(foundation_rotation) or foundation_slip > 0
    evidence: adopted_text
  M_design:
    clause: 4.1.8.16.(2)
    title: Design overturning moment at the base
    unit: kN*m
    cases:
      - {when: V_design == V, expr: M_base, usual: true}
      - {when: otherwise, title: Scaled to the dynamic shear, expr: M_base * V_design / V}
    evidence: adopted_text
    examples:
      - {given: {M_base: 1000, V_design: 120, V: 100}, expect: 1200}
  M_elastic:
    clause: 4.1.8.16.(3)
    title: Overturning moment that the raised resistance need not exceed
    unit: kN*m
    applies_if: not nonlinear_required
    expr: M_design * RdRo / 1.0
    result: optional
    evidence: adopted_text
    examples:
      - {given: {M_design: 1000, RdRo: 5.6}, expect: 5600}
  M_capacity:
    clause: 4.1.8.16.(2)
    title: Overturning capacity of the system
    unit: kN*m
    cases:
      - {when: known(stated_M_capacity), expr: stated_M_capacity, usual: true}
      - {when: otherwise, expr: overstrength * weak_storey_factor * M_design, usual: true}
    evidence: adopted_text
    examples:
      - {given: {stated_M_capacity: 3000}, expect: 3000}
      - {given: {type_6: false, overstrength: 2, M_design: 1000}, expect: 2000}
  V_foundation:
    clause: 4.1.8.16.(2)
    title: Shear that the foundation must exceed
    unit: kN
    applies_if: not nonlinear_required
    expr: capacity_factor * V_design
    result: optional
    evidence: adopted_text
    examples:
      - {given: {capacity_factor: 2, V: 100}, expect: 200}
  M_rocking:
    clause: 4.1.8.16.(4)
    title: Least design moment of a footing that is free to rock
    unit: kN*m
    serves: [4.1.8.15.(9)]
    applies_if: foundation_rocks and not nonlinear_required
    cases:
      - when: known(foundation) and foundation not in ("footings", "mixed") or not known(foundation) and known(piled)
        refuse: >-
          Piles and rafts are restrained from rotating. Remove foundation_rocks, or write foundation: mixed if the
          system stands on footings and the piles are elsewhere.
      - {when: otherwise, expr: "Max(0.75 * M_capacity, M_design * RdRo / 2.0)", usual: true}
    result: optional
    evidence: adopted_text
    examples:
      - {given: {foundation_rocks: true, M_capacity: 4000, M_design: 1000, RdRo: 5.6}, expect: 3000}
      - {given: {foundation_rocks: true, M_capacity: 3000, M_design: 1000, RdRo: 5.6}, expect: 2800}
      - {given: {foundation_rocks: true, foundation: piles}, expect: refused}
      - {given: {foundation_rocks: true, pile_load: 1000}, expect: refused}
  M_foundation:
    clause: 4.1.8.16.(2)
    title: Overturning moment that the foundation must exceed
    unit: kN*m
    applies_if: not nonlinear_required
    cases:
      - {when: foundation_rocks, title: A footing that is free to rock, expr: "Min(M_rocking, M_capacity, M_elastic)"}
      - {when: not foundation_rocks, expr: "Min(M_capacity, M_elastic)", usual: true}
    result: optional
    evidence: adopted_text
    examples:
      - {given: {M_capacity: 6000, M_elastic: 5600}, expect: 5600}
      - {given: {foundation_rocks: true, M_rocking: 3000, M_capacity: 4000, M_elastic: 5600}, expect: 3000}
  shear_meets_ceiling:
    clause: 4.1.8.16.(3)
    title: The raised shear resistance reaches the elastic shear
    expr: known(Vr_raised) and Vr_raised >= V_elastic
    evidence: adopted_text
    examples:
      - {given: {Vr_raised: 560, V_elastic: 560}, expect: true}
      - {given: {Vr_raised: 559, V_elastic: 560}, expect: false}
  moment_meets_ceiling:
    clause: 4.1.8.16.(3)
    title: The raised overturning resistance reaches the elastic moment
    expr: known(Mr_raised) and Mr_raised >= M_elastic
    evidence: adopted_text
    examples:
      - {given: {Mr_raised: 560, M_elastic: 560}, expect: true}
      - {given: {Mr_raised: 559, M_elastic: 560}, expect: false}
checks:
  foundation_shear:
    clause: 4.1.8.16.(2)
    title: Shear resistance of the foundation
    applies_if: known(Vr_foundation)
    demand: V_foundation
    relation: "<="
    limit: Vr_foundation
    unit: kN
    waived_if: shear_meets_ceiling
    message: The foundation must be stronger than the system, unless its raised resistance reaches the elastic shear.
    evidence: adopted_text
    examples:
      - {given: {V_foundation: 200, Vr_foundation: 200}, expect: pass}
      - {given: {V_foundation: 201, Vr_foundation: 200}, expect: fail}
  foundation_shear_nonlinear:
    clause: 4.1.8.16.(2)
    title: Shear resistance of the foundation against the non-linear shear
    applies_if: known(Vr_foundation) and nonlinear_required
    demand: V_nonlinear
    relation: "<="
    limit: Vr_foundation
    unit: kN
    evidence: adopted_text
    examples:
      - {given: {damped: true, V_nonlinear: 990, Vr_foundation: 990}, expect: pass}
      - {given: {damped: true, V_nonlinear: 991, Vr_foundation: 990}, expect: fail}
  foundation_overturning:
    clause: 4.1.8.16.(2)
    title: Overturning resistance of the foundation
    serves: {4.1.8.16.(4): foundation_rocks, 4.1.8.15.(9): foundation_rocks}
    applies_if: known(Mr_foundation)
    demand: M_foundation
    relation: "<="
    limit: Mr_foundation
    unit: kN*m
    waived_if: moment_meets_ceiling
    message: The foundation must be stronger than the system, unless its raised resistance reaches the elastic moment.
    evidence: adopted_text
    examples:
      - {given: {M_foundation: 200, Mr_foundation: 200}, expect: pass}
      - {given: {M_foundation: 201, Mr_foundation: 200}, expect: fail}
reminders:
  foundation_movement:
    clause: 4.1.8.16.(1)
    title: Foundation movement
    per: building
    serves: [4.1.8.15.(10)]
    when: count(direction) > 0
    message: Show that the system and the other framing can take the displacement that foundation movement adds.
    evidence: adopted_text
  foundation_strength:
    clause: 4.1.8.16.(2)
    title: Strength of the foundations
    per: building
    serves:
      4.1.8.16.(3): nonlinear_required
      4.1.8.16.(4): &rocks Any(foundation_rocks, direction)
      4.1.8.15.(9): *rocks
    when: count(direction) > 0 and not All(known(Vr_foundation) and known(Mr_foundation) and not nonlinear_required, direction)
    message: Make the foundations stronger in shear and overturning than the system's capacity.
    qualifies: [foundation_shear_nonlinear]
    evidence: adopted_text
