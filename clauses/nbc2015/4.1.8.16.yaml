article: "4.1.8.16"
clause: "4.1.8.16"
title: Piles, ties, basements and the ground
inputs:
  tie_column_load: {title: The larger factored load of two columns joined by a tie, clause: 4.1.8.16.(9), unit: kN, above: 0, if_absent: No tie is listed}
  foundation:
    title: Kind of foundation
    note: Drilled piers and caissons count as piles. With piles and footings together, choose mixed.
    type: text
    choices: [footings, raft, piles, wood_piles, mixed]
    labels: {footings: spread footings, wood_piles: wood piles, mixed: piles and footings}
  stated_basement: {key: basement, title: The building has basement walls, clause: 4.1.8.16.(7), type: boolean, if_false: The building has no basement}
  pile_load: {title: Factored compression on a pile, clause: 4.1.8.16.(6)(c), unit: kN, above: 0}
  pile_embedment: {title: Embedment of the piles in their caps, clause: 4.1.8.16.(6)(b), unit: mm, min: 0, if_absent: No pile is listed}
  pile_moment_ratio: {title: Earthquake moment in a pile over its moment capacity, clause: 4.1.8.16.(8)(a), min: 0, max: 10}
rules:
  severe_hazard:
    title: The hazard is severe
    expr: short_index > 0.75
    if_false: The short-period hazard index is not over 0.75
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.75}, expect: false}
      - {given: {short_index: 0.751}, expect: true}
  piled:
    clause: 4.1.8.16.(6)
    title: The building stands on piles
    expr: known(pile_load) or known(pile_embedment) or known(pile_moment_ratio) or foundation in ("piles", "wood_piles", "mixed")
    if_false: The building has no piles
    evidence: adopted_text
  footings_need_ties:
    clause: 4.1.8.16.(8)(b)
    title: Spread footings must be tied
    expr: severe_hazard and site_class in ("E", "F") and foundation in ("footings", "mixed")
    evidence: adopted_text
  pile_tension:
    clause: 4.1.8.16.(6)(c)
    title: Least tension for the connection of a pile
    unit: kN
    applies_if: count(direction) > 0 and significant_hazard and piled and not (known(foundation) and foundation == "wood_piles")
    expr: 0.15 * pile_load
    result: optional
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, pile_load: 2000}, expect: 300}
      - {given: {significant_hazard: true, pile_load: 2000, foundation: wood_piles}, expect: not_applicable}
  tie_force:
    clause: 4.1.8.16.(9)
    title: Force in a tie between pile caps or footings
    unit: kN
    applies_if: count(direction) > 0 and significant_hazard and (known(tie_column_load) or piled or footings_need_ties)
    expr: 0.10 * short_index * tie_column_load
    result: optional
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, short_index: 0.8, tie_column_load: 2000}, expect: 160}
checks:
  pile_embedded:
    clause: 4.1.8.16.(6)(b)
    title: Embedment of the piles
    applies_if: significant_hazard and known(pile_embedment)
    demand: pile_embedment
    relation: ">="
    limit: 100
    unit: mm
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, pile_embedment: 100}, expect: pass}
      - {given: {significant_hazard: true, pile_embedment: 99}, expect: fail}
reminders:
  pile_caps_and_basements:
    clause: 4.1.8.16.(6)
    title: Piles
    when: count(direction) > 0 and significant_hazard and piled
    message: Tie any piles or their caps in two directions, embed them 100 mm, and connect all but wood ones for tension.
    evidence: adopted_text
  footing_ties:
    clause: 4.1.8.16.(8)(b)
    title: Ties between footings
    when: count(direction) > 0 and footings_need_ties
    message: Tie any spread footings together in two directions.
    evidence: adopted_text
    examples:
      - {given: {severe_hazard: true, site_class: E, foundation: footings}, expect: true}
      - {given: {severe_hazard: true, site_class: E}, expect: needs_input}
      - {given: {severe_hazard: true, site_class: D}, expect: false}
  ductile_piles:
    clause: 4.1.8.16.(8)(a)
    title: Piles that may yield
    when: count(direction) > 0 and severe_hazard and piled and pile_moment_ratio > 0.75
    message: Detail for cyclic yielding any pile whose earthquake moment is over 75% of its capacity.
    evidence: adopted_text
    examples:
      - {given: {severe_hazard: true, pile_moment_ratio: 0.75}, expect: false}
      - {given: {severe_hazard: true, pile_moment_ratio: 0.76}, expect: true}
  basement_walls:
    clause: 4.1.8.16.(7)
    title: Basement walls
    when: count(direction) > 0 and significant_hazard and (h_grade > 0 or stated_basement)
    message: Design any basement walls for seismic earth pressure.
    evidence: adopted_text
  ground_capacity:
    clause: 4.1.8.16.(5)
    title: Capacity of the ground
    when: count(direction) > 0
    message: Keep the soil and rock within their capacity.
    evidence: adopted_text
  liquefaction:
    clause: 4.1.8.16.(10)
    title: Liquefaction
    when: count(direction) > 0
    message: Assess the risk of liquefaction, and design for what it would do.
    evidence: adopted_text
