article: "4.1.8.15"
title: Diaphragms
per: direction
inputs:
  diaphragm:
    title: How the diaphragms are designed to behave
    clause: 4.1.8.15.(2)
    type: text
    choices: [elastic, ductile_wood, ductile_steel_deck]
    default: elastic
    labels: {elastic: elastic, ductile_wood: ductile wood, ductile_steel_deck: ductile steel roof deck}
  transfer_force:
    key: transfer_forces
    title: Force that the diaphragm passes between parts of the system, at their capacity
    clause: 4.1.8.15.(1)(a)
    per: [direction, level]
    unit: kN
    min: 0
    partial: true
  diaphragm_span:
    {title: Span of the diaphragm between two lines of the system, clause: 4.1.8.15.(1), per: [direction, level], unit: m, above: 0, uniform: true}
  diaphragm_depth:
    {title: Depth of the diaphragm between its chords, clause: 4.1.8.15.(1), per: [direction, level], unit: m, above: 0, uniform: true}
  collector_length:
    {title: Length of diaphragm edge that a collector gathers, clause: 4.1.8.15.(1), per: [direction, level], unit: m, above: 0, uniform: true}
  diaphragm_capacity:
    {title: Total lateral force at which a ductile diaphragm reaches its capacity, clause: 4.1.8.15.(3), per: [direction, level], unit: kN,
     above: 0, uniform: true, partial: true}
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
  diaphragm_may_yield:
    clause: 4.1.8.15.(2)
    title: The direction has diaphragms that may yield
    expr: diaphragm == "ductile_wood" or diaphragm == "ductile_steel_deck" and N < 4
    if_false: No diaphragm is designed to yield
    evidence: unconfirmed
    examples:
      - {given: {diaphragm: ductile_steel_deck, N: 3}, expect: true}
      - {given: {diaphragm: ductile_steel_deck, N: 4}, expect: false}
  podium_slab:
    clause: 4.1.8.15.(2)
    title: The level tops a storey of a podium under wood walls
    per: [direction, level]
    expr: stacked and wood_walls and systems.material(own_system) != "timber"
    evidence: unconfirmed
  diaphragm_yields:
    clause: 4.1.8.15.(2)
    title: The level's diaphragm may yield
    note: Steel deck may yield only as a roof. The slab on a podium under wood walls is not wood.
    per: [direction, level]
    expr: >-
      diaphragm_may_yield
      and (diaphragm == "ductile_steel_deck" and hx >= hn or diaphragm == "ductile_wood" and not podium_slab)
    evidence: unconfirmed
    examples:
      - {given: {diaphragm: ductile_steel_deck, hx: [7.7, 8]}, expect: [false, true]}
      - {given: {diaphragm: ductile_wood, system: timber_wall_nailed, storey_system: [concrete_wall_d, timber_wall_nailed]}, expect: [false, true]}
  on_wood_walls:
    clause: 4.1.8.15.(2)(a)
    title: The wood diaphragms act with wood walls alone
    expr: >-
      diaphragm == "ductile_wood" and wood_walls
      and (not mixed or All(not diaphragm_yields or is_wood_wall(own_system) and is_wood_wall(shared_system), level))
    evidence: unconfirmed
  diaphragm_factor:
    clause: 4.1.8.15.(1)(a)
    title: Factor on the storey force, for a diaphragm
    cases:
      - {when: not diaphragm_may_yield, expr: capacity_factor, usual: true}
      - {when: diaphragm_may_yield and on_wood_walls, clause: 4.1.8.15.(2)(a), title: Wood on wood walls, expr: weak_storey_factor}
      - when: otherwise
        clause: 4.1.8.15.(2)
        title: A ductile diaphragm
        expr: Max(RdRo / 2.0, weak_storey_factor)
        reading: A ductile diaphragm is not designed for less than the system's own force. For less, give diaphragm_factor.
    evidence: unconfirmed
    examples:
      - {given: {type_6: false, overstrength: 1.6, RdRo: 3.9}, expect: 1.6}
      - {given: {type_6: false, diaphragm: ductile_steel_deck, N: 3, RdRo: 3.9}, expect: 1.95}
      - {given: {type_6: false, diaphragm: ductile_steel_deck, N: 4, overstrength: 3, RdRo: 3.9}, expect: 3}
      - {given: {type_6: false, diaphragm: ductile_wood, system: masonry_wall_md}, expect: 1.5}
      - {given: {type_6: false, diaphragm: ductile_wood, system: timber_wall_nailed}, expect: 1}
  F_inertial:
    clause: 4.1.8.15.(1)(a)
    title: Force on the diaphragm from its own mass
    per: [direction, level]
    unit: kN
    cases:
      - {when: diaphragm_may_yield and not diaphragm_yields, title: This one may not yield, expr: capacity_factor * Fx_design}
      - {when: otherwise, expr: diaphragm_factor * Fx_design, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {diaphragm: ductile_steel_deck, hx: [4, 8], capacity_factor: 2.2, diaphragm_factor: 1.3, Fx_design: 100}, expect: [220, 130]}
  F_diaphragm:
    clause: 4.1.8.15.(1)
    title: Force on the diaphragm
    per: [direction, level]
    unit: kN
    cases:
      - {when: known(transfer_force), title: With the force transferred, expr: "Max(F_inertial + transfer_force, F_diaphragm_min)"}
      - {when: otherwise, expr: "Max(F_inertial, F_diaphragm_min)", usual: true}
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {V: 1, diaphragm_factor: 1.5, Fx: [100, 300], F_diaphragm_min: 200}, expect: [200, 450]}
      - {given: {F_inertial: 150, transfer_force: 80, F_diaphragm_min: 200}, expect: 230}
  F_struts:
    clause: 4.1.8.15.(3)
    title: Force on a ductile diaphragm, for its struts
    per: [direction, level]
    unit: kN
    applies_if: diaphragm_yields
    cases:
      - {when: known(transfer_force), expr: capacity_factor * Fx_design + transfer_force}
      - {when: otherwise, expr: capacity_factor * Fx_design, usual: true}
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {diaphragm_yields: true, capacity_factor: 2, Fx_design: 100}, expect: 200}
      - {given: {diaphragm_yields: true, capacity_factor: 2, Fx_design: 100, transfer_force: 30}, expect: 230}
  F_edges:
    clause: 4.1.8.15.(1)
    title: Force on the diaphragm, for its chords, collectors and connections
    per: [direction, level]
    unit: kN
    cases:
      - {when: diaphragm_yields, clause: 4.1.8.15.(3), title: Its own capacity, expr: "Max(diaphragm_capacity, F_diaphragm)"}
      - {when: not diaphragm_yields, expr: F_diaphragm, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {diaphragm_yields: [false, true], diaphragm_capacity: 500, F_diaphragm: 400}, expect: [400, 500]}
  chord_force:
    clause: 4.1.8.15.(1)
    title: Force in a chord
    per: [direction, level]
    unit: kN
    applies_if: known(diaphragm_span) and not known(transfer_force)
    expr: F_edges * diaphragm_span / (8 * diaphragm_depth)
    reading: &one_span >-
      The diaphragm is one simple span under uniform load, with no opening or transfer force. For any other, find the
      chord and collector forces from its total force.
    result: optional
    supplementary: true
    evidence: unconfirmed
    examples:
      - {given: {F_edges: 800, diaphragm_span: 40, diaphragm_depth: 20}, expect: 200}
  collector_force:
    clause: 4.1.8.15.(1)
    title: Force in a collector
    per: [direction, level]
    unit: kN
    applies_if: known(collector_length) and not known(transfer_force)
    cases:
      - {when: collector_length > diaphragm_depth, refuse: A collector cannot gather more than the diaphragm's depth. Correct one of the two.}
      - {when: otherwise, expr: F_edges / 2 * collector_length / diaphragm_depth, usual: true}
    reading: *one_span
    result: optional
    supplementary: true
    evidence: unconfirmed
    examples:
      - {given: {F_edges: 800, collector_length: [5, 20, 20.1], diaphragm_depth: 20}, expect: [100, 400, refused]}
reminders:
  load_path:
    clause: 4.1.8.15.(1)
    title: Diaphragms
    serves: [4.1.8.18.(9)]
    per: building
    when: count(direction) > 0
    message: >-
      Design each diaphragm, with its chords, collectors and connections, for its force, its openings, and any force that it
      transfers between parts of the system.
    evidence: unconfirmed
  ductile_diaphragms:
    clause: 4.1.8.15.(2)
    title: Ductile diaphragms
    when: diaphragm_may_yield
    message: Detail the diaphragms that may yield to their material standard's rules for ductility.
    evidence: unconfirmed
  diaphragm_edges:
    clause: 4.1.8.15.(3)
    title: The edges of ductile diaphragms
    when: diaphragm_may_yield
    message: Design struts for the system's capacity, and chords, collectors and connections for the diaphragm's.
    evidence: unconfirmed
warnings:
  deck_may_not_yield:
    clause: 4.1.8.15.(2)
    title: The steel deck may not yield
    when: diaphragm == "ductile_steel_deck" and not diaphragm_may_yield
    message: A steel deck roof may yield only in a building of under 4 storeys, so this one is taken as elastic.
    evidence: unconfirmed
    examples:
      - {given: {diaphragm: ductile_steel_deck, N: 4}, expect: true}
