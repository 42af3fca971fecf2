article: "4.1.8.15"
title: Capacity design
per: direction
inputs:
  overstrength:
    title: The system's capacity over its design force
    note: Where the system changes with height, it is that of the upper one.
    min: 1
    max: 20
  supports_discontinuity:
    title: The member supports a wall, column or frame that stops above it
    clause: 4.1.8.15.(4)
    per: member
    type: boolean
    default: false
rules:
  weak_storey_factor:
    clause: 4.1.8.10.(1)
    title: Factor on the system's forces for a weak storey
    cases:
      - {when: (known(type_6) or very_low_hazard) and type_6, title: A weak storey, expr: RdRo}
      - {when: otherwise, expr: 1, usual: true}
    min: 1
    evidence: unconfirmed
    examples:
      - {given: {type_6: true, RdRo: 3.9}, expect: 3.9}
      - {given: {very_low_hazard: true}, expect: needs_input}
  capacity_factor:
    clause: 4.1.8.15.(7)
    title: Factor from the design force to the system's capacity
    cases:
      - {when: weak_storey_factor == 1, expr: "Min(overstrength, RdRo / 1.0)", usual: true}
      - {when: otherwise, title: A weak storey, expr: "Min(overstrength * weak_storey_factor, RdRo / 1.0)"}
    min: 1
    evidence: unconfirmed
    examples:
      - {given: {type_6: false, overstrength: 5, RdRo: 3.9}, expect: 3.9}
      - {given: {type_6: true, overstrength: 1.1, RdRo: 3.9}, expect: 3.9}
  Fx_design:
    clause: 4.1.8.15.(1)(a)
    title: Design force at the level
    per: [direction, level]
    unit: kN
    cases:
      - {when: V_design == V, expr: Fx, usual: true}
      - {when: otherwise, title: Scaled to the dynamic shear, expr: Fx * V_design / V}
    evidence: unconfirmed
    examples:
      - {given: {Fx: 100, V_design: 120, V: 100}, expect: 120}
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
  support_listed:
    clause: 4.1.8.15.(4)
    title: A member is stated to support a wall or frame that stops
    per: building
    expr: count(member) > 0 and Any(supports_discontinuity, member)
    if_false: No member is stated to support one
    evidence: unconfirmed
  has_offset:
    clause: 4.1.8.15.(4)
    title: The system is set back, offset or changed
    expr: type_3 or type_4 or type_5 or stacked
    if_false: The system has no setback, offset or change with height
    evidence: unconfirmed
  discontinuous:
    clause: 4.1.8.15.(4)
    title: A wall, column or frame may stop short of the foundation
    expr: significant_hazard and (has_offset or support_listed)
    evidence: unconfirmed
    examples:
      - {given: {significant_hazard: true, irregularities: [5]}, expect: true}
      - {given: {significant_hazard: true, irregularities: [2]}, expect: false}
      - {given: {significant_hazard: false, irregularities: [5]}, expect: false}
  support_factor:
    clause: 4.1.8.15.(4)
    title: Factor on the earthquake forces from a wall or frame, for what supports it
    applies_if: discontinuous
    expr: capacity_factor
    result: optional
    min: 1
    evidence: unconfirmed
  changes_above:
    clause: 4.1.8.15.(5)
    title: The system in the next storey has another RdRo
    per: [direction, level]
    expr: stacked and not is_top and not above(rooftop) and above(system_RdRo(lower_system)) != system_RdRo(lower_system)
    evidence: unconfirmed
  varies_in_RdRo:
    clause: 4.1.8.15.(5)
    title: RdRo changes with height
    expr: stacked and Any(changes_above, level)
    if_false: RdRo does not change with height
    evidence: unconfirmed
  change_count:
    clause: 4.1.8.15.(5)
    title: What the level adds to the number of changes
    per: [direction, level]
    cases:
      - {when: changes_above, expr: 1}
      - {when: not changes_above, expr: 0, usual: true}
    evidence: unconfirmed
  changes_overhead:
    clause: 4.1.8.15.(5)
    title: Changes of RdRo above the storey
    per: [direction, level]
    expr: SumFromTop(change_count)
    evidence: unconfirmed
  V_upper_capacity:
    clause: 4.1.8.15.(5)
    title: Shear that the upper system delivers at its capacity
    per: [direction, level]
    unit: kN
    applies_if: changes_above
    expr: overstrength * above(Vx_storey) * V_design / V
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {changes_above: [true, false], overstrength: 2, Vx_storey: [900, 300], V: 1}, expect: [600, not_applicable]}
  V_handed_down:
    clause: 4.1.8.15.(5)
    title: Excess of that shear over what the storey's design shear holds for the levels above
    per: [direction, level]
    unit: kN
    cases:
      - {when: changes_above, expr: "Max(V_upper_capacity - above(Vx) * (RdRo / RdRo_storey) * V_design / V, 0)", usual: true}
      - {when: not changes_above, expr: 0, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {changes_above: [true, false], V_upper_capacity: 600, Vx: [900, 500], RdRo: 3, RdRo_storey: 3, V: 1}, expect: [100, 0]}
  V_excess:
    clause: 4.1.8.15.(5)
    title: Excess shear from all changes above the storey
    per: [direction, level]
    unit: kN
    expr: SumFromTop(V_handed_down)
    evidence: unconfirmed
  Vx_capacity:
    clause: 4.1.8.15.(5)
    title: Storey shear with the upper system at its capacity
    per: [direction, level]
    unit: kN
    applies_if: varies_in_RdRo and changes_overhead > 0
    expr: Min(Vx_storey * V_design / V + V_excess, Vx * V_elastic / V)
    reading: >-
      Below a change of system, the upper system's capacity acts together with the lower levels' own design forces. For
      another combination, give Vx_capacity.
    result: optional
    evidence: unconfirmed
    examples:
      - given: {storey_system: [concrete_wall_md, timber_wall_nailed], hx: [4, 7], Wx: 1000, V: 900, Vx: [900, 510], overstrength: 2.5}
        expect: [1090, not_applicable]
        note: The wood's shear is 510 x 2.8 / 5.1 = 280, and 700 at capacity. The podium adds its own 390.
  under_a_change_of_RdRo:
    clause: 4.1.8.15.(5)
    title: RdRo changes somewhere above the member
    per: member
    expr: at(varies_in_RdRo, member_direction) and at(at(changes_overhead, member_direction), member_level) > 0
    evidence: unconfirmed
  capacity_protected:
    clause: 4.1.8.15.(4)
    title: The member must resist the capacity of the system above it
    per: member
    expr: known(P_earthquake) and (supports_discontinuity and significant_hazard or under_a_change_of_RdRo)
    evidence: unconfirmed
  P_capacity:
    clause: 4.1.8.15.(4), (5)
    title: Earthquake force in the member, with the system above at its capacity
    per: member
    unit: kN
    applies_if: capacity_protected
    expr: Max(Min(at(overstrength, member_direction) * P_seismic, at(RdRo, member_direction) * P_combined), P_seismic)
    reading: The whole of the member's earthquake force is taken to come from above. If only part does, give P_capacity.
    evidence: unconfirmed
    examples:
      - {given: {capacity_protected: true, member_direction: 0, overstrength: 2, RdRo: 3, P_seismic: 100, P_combined: 100}, expect: 200}
      - {given: {capacity_protected: true, member_direction: 0, overstrength: 4, RdRo: 3, P_seismic: 100, P_combined: 100}, expect: 300}
reminders:
  discontinuity_supports:
    clause: 4.1.8.15.(4)
    title: What supports a wall or frame that stops
    per: building
    when: count(direction) > 0 and Any(discontinuous, direction)
    message: Design whatever carries a discontinued wall, column or frame for the lateral capacity of what it carries.
    evidence: unconfirmed
  below_a_change:
    clause: 4.1.8.15.(5)
    title: The system below a change of RdRo
    per: building
    when: count(direction) > 0 and Any(varies_in_RdRo, direction)
    message: Design the system below the change for the shear and overturning at the upper system's capacity.
    evidence: unconfirmed
  shared_columns:
    clause: 4.1.8.15.(6)
    title: Columns and walls loaded from both axes
    per: building
    when: count(direction) > 0
    message: Design any column or wall that serves both axes for all that frames into it yielding at once.
    evidence: unconfirmed
