article: "4.1.8.18"
title: Connections and further requirements for components
per: component
inputs:
  connection:
    title: Kind of connection
    note: Glue and power-actuated fasteners are non-ductile. A shallow anchor is any in concrete, adhesive ones too, embedded under 8 diameters.
    clause: 4.1.8.18.(8)
    type: text
    choices: [ductile, non_ductile, shallow_anchor]
    basic: true
    aliases: [assemblage, fixation]
    synonyms: {shallow_anchor: [ancrage peu profond]}
    labels: {ductile: ductile, non_ductile: non-ductile, shallow_anchor: shallow anchor}
  anchor:
    title: Kind of anchor
    clause: 4.1.8.18.(8)
    type: text
    choices: [none, cast_in, post_installed, drop_in, power_actuated]
    labels: {cast_in: cast-in, post_installed: post-installed, drop_in: drop-in, power_actuated: power-actuated}
    if_absent: No kind of anchor is listed
    column_with: [anchor_in_tension, embedment, anchor_diameter]
  embedment: {title: Embedment of the anchors, clause: 4.1.8.18.(8)(c), unit: mm, above: 0, if_absent: No embedment is listed}
  anchor_diameter: {title: Diameter of the anchors, clause: 4.1.8.18.(8)(c), unit: mm, min: 1, if_absent: No embedment is listed}
  anchor_in_tension: {title: The earthquake puts the anchors in tension, clause: 4.1.8.18.(8)(d), type: boolean}
  on_side:
    title: It hangs on the side of the building, above the first level
    clause: 4.1.8.18.(8)(e)
    type: boolean
  connection_yield: {title: Yield force of the connection's body, clause: 4.1.8.18.(8)(e), unit: kN, above: 0}
  tank: {title: The rigid equipment is a tank, clause: 4.1.8.18.(6), type: boolean, default: true}
  rational_analysis: {title: Its force comes from a rational analysis, clause: 4.1.8.18.(6), type: boolean, default: false}
  stated_floor_weight:
    key: floor_weight
    title: Weight of the supporting floor, if no level is at this elevation
    clause: 4.1.8.18.(6)
    unit: kN
    above: 0
    weighs: true
  elastic_deflection: {key: deflection, title: Elastic deflection under Vp, clause: 4.1.8.18.(10), unit: mm, min: 0, if_absent: No deflection of a component is listed}
  pendulum: {title: It hangs free on chains, clause: 4.1.8.18.(13), type: boolean, default: false, if_false: No component is designed to swing free}
scenarios:
  connected:
    clause: 4.1.8.18.(8)
    title: the connection
    with: {Cp: Cp_connection, Rp: Rp_connection}
    evidence: unconfirmed
rules:
  side_mounted:
    clause: 4.1.8.18.(8)(e)
    title: A wall, parapet or appendage on the side of the building, above the first level
    expr: category in (1, 2, 3) and component_height > 0 and on_side
    evidence: unconfirmed
  power_actuated:
    clause: 4.1.8.18.(8)(b)
    title: The fasteners are power-actuated
    expr: known(anchor) and anchor == "power_actuated"
    evidence: unconfirmed
  shallow_embedment:
    clause: 4.1.8.18.(8)(c)
    title: The anchors are embedded less than 8 diameters
    expr: (known(embedment) or known(anchor_diameter)) and embedment < 8 * anchor_diameter
    evidence: unconfirmed
    examples:
      - {given: {embedment: 95, anchor_diameter: 12}, expect: true}
      - {given: {embedment: 96, anchor_diameter: 12}, expect: false}
  connection_kind:
    clause: 4.1.8.18.(8)
    title: Kind of connection as anchored
    cases:
      - when: power_actuated
        clause: 4.1.8.18.(8)(b)
        expr: '"non_ductile"'
      - when: not power_actuated and not (known(connection) and connection == "non_ductile") and shallow_embedment
        clause: 4.1.8.18.(8)(c)
        expr: '"shallow_anchor"'
      - {when: otherwise, expr: connection, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {connection: ductile, anchor: power_actuated}, expect: non_ductile}
      - {given: {connection: ductile, embedment: 95, anchor_diameter: 12}, expect: shallow_anchor}
      - {given: {connection: ductile, embedment: 96, anchor_diameter: 12}, expect: ductile}
      - {given: {connection: non_ductile, embedment: 50, anchor_diameter: 12}, expect: non_ductile}
  barred_in_tension:
    clause: 4.1.8.18.(8)(d)
    title: The anchor may not be used in tension
    expr: anchor in ("power_actuated", "drop_in")
    evidence: unconfirmed
  Cp_connection:
    clause: 4.1.8.18.(8)
    title: Cp for the connection
    cases:
      - {when: (connection_kind == "non_ductile" or connection == "non_ductile") and side_mounted, clause: 4.1.8.18.(8)(e), expr: 2.0}
      - {when: otherwise, expr: Cp, usual: true}
    above: 0
    evidence: unconfirmed
    examples:
      - {given: {connection: non_ductile, category: 1, hp: 8, on_side: true}, expect: 2.0}
      - {given: {connection: non_ductile, category: 1, hp: 8, on_side: false}, expect: 1.0}
      - {given: {connection: non_ductile, category: 1, hp: 8}, expect: needs_input}
      - {given: {embedment: 50, anchor_diameter: 12, category: 1, hp: 8, on_side: true}, expect: needs_input}
  Rp_connection:
    clause: 4.1.8.18.(8)
    title: Rp for the connection
    cases:
      - {when: connection_kind == "ductile", expr: Rp}
      - {when: connection_kind == "non_ductile", clause: 4.1.8.18.(8)(b), expr: 1.0}
      - when: connection_kind == "shallow_anchor"
        clause: 4.1.8.18.(8)(c)
        expr: Min(1.5, Rp)
        reading: The value for shallow anchors never raises Rp above the table's. To raise it, give Rp_connection.
    result: optional
    above: 0
    evidence: unconfirmed
    examples:
      - {given: {connection: ductile, Rp: 2.5}, expect: 2.5}
      - {given: {connection: non_ductile, Rp: 2.5}, expect: 1.0}
      - {given: {connection: shallow_anchor, Rp: 2.5}, expect: 1.5}
      - {given: {connection: shallow_anchor, Rp: 1.25}, expect: 1.25}
  Vp_connection:
    clause: 4.1.8.18.(8)
    title: Lateral force on the connection
    unit: kN
    expr: under(connected, Vp)
    result: optional
    evidence: unconfirmed
  fastener_force:
    clause: 4.1.8.18.(8)(e)
    title: Force on the other parts of a ductile connection
    unit: kN
    applies_if: side_mounted and connection_kind != "non_ductile"
    expr: 2.0 * connection_yield
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {side_mounted: true, connection: ductile, connection_yield: 12}, expect: 24}
  weight_if_supporting:
    clause: 4.1.8.18.(6)
    title: Weight of a level at the component's elevation
    per: level
    args: {elevation: m}
    unit: kN
    applies_if: hx == elevation
    expr: Wx
    evidence: unconfirmed
  floor_weight:
    clause: 4.1.8.18.(6)
    title: Weight of the supporting floor
    unit: kN
    cases:
      - when: not known(stated_floor_weight) and known(component_level)
        expr: at(Wx, component_level)
        usual: true
      - when: not known(stated_floor_weight) and not known(component_level) and known(Largest(weight_if_supporting(hp), level))
        expr: Largest(weight_if_supporting(hp), level)
        usual: true
      - {when: otherwise, expr: stated_floor_weight, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {hx: [4, 8], Wx: [900, 700], hp: 8}, expect: 700}
      - {given: {hx: [4, 8], Wx: [900, 700], component_level: 0, above_level: 1}, expect: 900}
      - {given: {hx: [4, 8], Wx: [900, 700], hp: 6}, expect: needs_input}
  component_deflection:
    clause: 4.1.8.18.(10)
    title: Expected deflection of the component
    unit: mm
    applies_if: known(elastic_deflection)
    expr: elastic_deflection * Rp / IE
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {elastic_deflection: 6, Rp: 2.5, IE: 1.5}, expect: 10}
  chain_force:
    clause: 4.1.8.18.(13)
    title: Load on the chains of a free-hanging component
    unit: kN
    applies_if: pendulum
    expr: 2.0 * Wp
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {pendulum: true, Wp: 3}, expect: 6}
  tank_or_flexible:
    clause: 4.1.8.18.(6)
    title: The component is a tank or flexible equipment
    expr: category in (13, 14, 20, 21) or variant == "flexible" or category in (11, 12) and tank
    if_false: No component is a tank or flexible equipment
    evidence: unconfirmed
checks:
  component_mass:
    clause: 4.1.8.18.(6)
    title: Light enough beside its floor
    applies_if: Vp_required and tank_or_flexible and (component_height > 0 or known(stated_floor_weight))
    demand: Wp
    relation: "<="
    limit: 0.10 * floor_weight
    unit: kN
    reading: >-
      Categories 20 and 21 count as flexible equipment, and rigid equipment as a tank.
      One at the base has no supporting floor, unless floor_weight is stated. To excuse rigid equipment, write tank: false.
    waived_if: rational_analysis
    message: "Its force must come from a rational analysis, not from Vp. Once it does, write rational_analysis: true."
    evidence: unconfirmed
    examples:
      - {given: {Vp_required: true, hp: 4, category: 11, Wp: 100, floor_weight: 1000}, expect: pass}
      - {given: {Vp_required: true, hp: 4, category: 11, Wp: 101, floor_weight: 1000}, expect: fail}
      - {given: {Vp_required: true, hp: 4, category: 11, variant: rigid, tank: false}, expect: not_applicable}
  anchor_permitted:
    clause: 4.1.8.18.(8)(d)
    title: Anchor permitted
    applies_if: Vp_required and known(anchor) and barred_in_tension
    holds: not anchor_in_tension
    message: This kind of anchor may not carry tension. Choose another.
    evidence: unconfirmed
    examples:
      - {given: {Vp_required: true, anchor: power_actuated, anchor_in_tension: true}, expect: fail}
      - {given: {Vp_required: true, anchor: power_actuated, anchor_in_tension: false}, expect: pass}
      - {given: {Vp_required: true, anchor: cast_in}, expect: not_applicable}
reminders:
  vertical_force:
    clause: 4.1.8.18.(7)
    title: Horizontal cantilevers
    when: category == 6 and Vp_required
    message: Apply Vp vertically, both up and down.
    evidence: unconfirmed
    examples:
      - {given: {category: 6, Vp_required: true}, expect: true}
  no_friction:
    clause: 4.1.8.18.(8)
    title: Connections
    per: building
    when: any_component
    message: >-
      Design each connection for gravity as well as its lateral force, with no credit for friction, and with no
      power-actuated or drop-in anchor in tension.
    evidence: unconfirmed
  analysed_force:
    clause: 4.1.8.18.(6)
    title: A force from rational analysis
    when: rational_analysis
    message: Design for the force from the rational analysis, in place of Vp.
    evidence: unconfirmed
