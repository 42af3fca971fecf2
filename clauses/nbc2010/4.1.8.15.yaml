article: "4.1.8.15"
title: Diaphragms and capacity design
per: direction
inputs:
  overstrength: {title: The system's capacity over its design force, min: 1, max: 20}
  diaphragm:
    title: How the diaphragms are designed to behave
    clause: 4.1.8.15.(2)
    type: text
    choices: [elastic, ductile_wood, ductile_steel_deck]
    default: elastic
rules:
  F_diaphragm_min:
    clause: 4.1.8.15.(1)(b)
    title: Least force on each diaphragm
    unit: kN
    expr: V_design / N
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {V: 900, N: 3}, expect: 300}
  is_wood_wall:
    clause: 4.1.8.15.(2)
    title: A wood wall
    per: building
    args: {sfrs: text}
    expr: systems.material(sfrs) == "timber" and systems.period_class(sfrs) == "wall"
    evidence: unconfirmed
  wood_walls:
    clause: 4.1.8.15.(2)
    title: The direction has wood walls
    expr: is_wood_wall(system) or mixed and Any(is_wood_wall(own_system) or is_wood_wall(shared_system), level)
    evidence: unconfirmed
  diaphragm_factor:
    clause: 4.1.8.15.(1)(a)
    title: Factor on the storey force, for a diaphragm
    cases:
      - when: diaphragm == "elastic"
        expr: Min(overstrength, RdRo / 1.0)
      - when: >-
          diaphragm == "ductile_steel_deck" and N < 4
          or diaphragm == "ductile_wood" and not wood_walls
        clause: 4.1.8.15.(2)
        expr: Max(RdRo / 2.0, 1)
        reading: A ductile diaphragm is not designed for less than the storey force itself.
      - when: otherwise
        refuse: >-
          The force for a ductile diaphragm covers steel decks under 4 storeys, and wood diaphragms on other than wood
          walls. Remove diaphragm, and give overstrength.
    evidence: unconfirmed
    examples:
      - {given: {overstrength: 1.6, RdRo: 3.9}, expect: 1.6}
      - {given: {overstrength: 5, RdRo: 3.9}, expect: 3.9}
      - {given: {diaphragm: ductile_steel_deck, N: 3, RdRo: 3.9}, expect: 1.95}
      - {given: {diaphragm: ductile_steel_deck, N: 4}, expect: refused}
      - {given: {diaphragm: ductile_wood, system: masonry_wall_md}, expect: 1.5}
      - {given: {diaphragm: ductile_wood, system: timber_wall_nailed}, expect: refused}
  F_diaphragm:
    clause: 4.1.8.15.(1)
    title: Force on the diaphragm
    per: [direction, level]
    unit: kN
    expr: Max(diaphragm_factor * Fx * V_design / V, F_diaphragm_min)
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {V: 1, diaphragm_factor: 1.5, Fx: [100, 300], F_diaphragm_min: 200}, expect: [200, 450]}
  V_elastic:
    clause: 4.1.8.15.(7)
    title: Base shear that capacity design need not exceed
    unit: kN
    expr: V_design * RdRo / 1.0
    result: optional
    evidence: unconfirmed
  V_elastic_reduced:
    clause: 4.1.8.15.(7)
    title: Base shear that capacity design need not exceed, where RdRo of 1.3 is allowed
    unit: kN
    expr: V_design * RdRo / 1.3
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {V: 100, RdRo: 3.9}, expect: 300}
reminders:
  load_path:
    clause: 4.1.8.15.(1)
    title: Diaphragms
    per: building
    when: count(direction) > 0
    message: Design each diaphragm for the force at the system's capacity, and for at least V/N.
    evidence: unconfirmed
