article: "4.1.8.10"
title: Further restrictions
inputs:
  penthouse_is_storey:
    title: A light penthouse counts in the test for a softer storey
    clause: 4.1.8.10.(2)
    type: boolean
    default: true
rules:
  V_weak_storey:
    clause: 4.1.8.10.(1)
    title: Base shear for the system of a building with a weak storey
    per: direction
    unit: kN
    applies_if: type_6
    expr: V_design * RdRo
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {type_6: true, V: 100, RdRo: 3.9}, expect: 390}
  very_low_hazard:
    clause: 4.1.8.10.(1)
    title: The hazard is low enough for a weak storey
    expr: short_index < 0.2
    evidence: unconfirmed
    examples:
      - {given: {short_index: 0.199}, expect: true}
      - {given: {short_index: 0.2}, expect: false}
  protected:
    clause: 4.1.8.10.(2)
    title: The building's importance restricts its system
    expr: importance == "post_disaster" and count(direction) > 0
    evidence: unconfirmed
  Rd_min:
    clause: 4.1.8.10.(2)
    title: Least Rd
    applies_if: protected
    expr: 2.0
    evidence: unconfirmed
  Rd_lowest:
    clause: 4.1.8.10.(2)
    title: Lowest Rd of any system in the direction
    per: direction
    cases:
      - {when: not mixed, expr: Rd, usual: true}
      - {when: mixed, expr: "Min(Rd, Smallest(Min(systems.Rd(own_system), systems.Rd(shared_system)), level))"}
    evidence: unconfirmed
    examples:
      - {given: {storey_system: [concrete_wall_d, steel_other], hx: [4, 8], Wx: [100, 10]}, expect: 1}
  barred_type:
    clause: 4.1.8.10.(2)
    title: The building has an irregularity that its importance bars
    expr: type_6 or significant_hazard and (type_1 or type_3 or type_4 or type_5 or type_7)
    if_false: The building has no barred type of irregularity
    evidence: unconfirmed
    examples:
      - {given: {importance: post_disaster, irregularities: [6], significant_hazard: false}, expect: true}
      - {given: {importance: post_disaster, irregularities: [3], significant_hazard: false}, expect: false}
      - {given: {importance: post_disaster, irregularities: [3], significant_hazard: true}, expect: true}
      - {given: {importance: post_disaster, irregularities: [2, 8], significant_hazard: true}, expect: false}
  less_stiff_than_above:
    clause: 4.1.8.10.(2)
    title: The storey is less stiff than the one above
    per: [direction, level]
    expr: storey_stiffness < above(storey_stiffness)
    evidence: unconfirmed
    examples:
      - {given: {stiffness: [99, 100, 100]}, expect: [true, false, not_applicable]}
  softer_than_above:
    clause: 4.1.8.10.(2)
    title: The storey is softer than the one above
    per: [direction, level]
    expr: less_stiff_than_above
    evidence: unconfirmed
  compared_with_above:
    clause: 4.1.8.10.(2)
    title: The storey is compared with the one above
    per: level
    cases:
      - when: not is_top and above(penthouse)
        expr: penthouse_is_storey
        reading: >-
          A light penthouse counts as a storey here, since only Table 4.1.8.6 excuses it. To leave it out, write
          penthouse_is_storey: false.
      - {when: otherwise, expr: has_storey_above, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {hx: [4, 8], Wx: [1000, 99]}, expect: [true, false]}
      - {given: {hx: [4, 8], Wx: [1000, 99], penthouse_is_storey: false}, expect: [false, false]}
  must_be_unbroken:
    clause: 4.1.8.10.(3)
    title: A wall that may have to run unbroken
    args: {sfrs: text}
    expr: systems.period_class(sfrs) == "wall"
    evidence: unconfirmed
  has_unbroken_wall:
    clause: 4.1.8.10.(3)
    title: The direction has a wall that may have to run unbroken
    per: direction
    expr: not mixed and must_be_unbroken(system) or mixed and Any(must_be_unbroken(own_system) or must_be_unbroken(shared_system), level)
    if_false: The system has no wall of the kind meant
    evidence: unconfirmed
  long_period_walls:
    clause: 4.1.8.10.(3)
    title: Walls must run unbroken to the foundation
    per: direction
    expr: Ta >= 1.0 and long_index > 0.25 and has_unbroken_wall
    evidence: unconfirmed
    examples:
      - {given: {Ta: 1.0, long_index: 0.251, system: concrete_wall_d}, expect: true}
      - {given: {Ta: 0.99, long_index: 0.251, system: concrete_wall_d}, expect: false}
      - {given: {Ta: 1.0, long_index: 0.25, system: concrete_wall_d}, expect: false}
      - {given: {Ta: 1.0, long_index: 0.3, system: steel_mf_d}, expect: false}
      - {given: {Ta: 1.0, long_index: 0.3, system: steel_mf_d, second_system: concrete_wall_d}, expect: true}
checks:
  weak_storey_permitted:
    clause: 4.1.8.10.(1)
    title: Weak storey permitted
    applies_if: count(direction) > 0 and type_6
    holds: very_low_hazard
    message: A weak storey is allowed only in the lowest band of hazard.
    evidence: unconfirmed
    examples:
      - {given: {type_6: true, very_low_hazard: false}, expect: fail}
      - {given: {type_6: true, very_low_hazard: true}, expect: pass}
  minimum_Rd:
    clause: 4.1.8.10.(2)
    title: Minimum Rd
    per: direction
    applies_if: protected
    demand: Rd_lowest
    relation: ">="
    limit: Rd_min
    message: Choose a more ductile system.
    evidence: unconfirmed
    examples:
      - {given: {importance: post_disaster, Rd: 2.0}, expect: pass}
      - {given: {importance: post_disaster, Rd: 1.99}, expect: fail}
      - {given: {importance: normal, Rd: 1}, expect: not_applicable}
  permitted_irregularities:
    clause: 4.1.8.10.(2)
    title: Irregularities permitted for this importance
    applies_if: protected
    holds: not barred_type
    message: The building has a type of irregularity that its importance category bars.
    evidence: unconfirmed
    examples:
      - {given: {protected: true, barred_type: true}, expect: fail}
      - {given: {protected: true, barred_type: false}, expect: pass}
  no_softer_storey:
    clause: 4.1.8.10.(2)
    title: No storey softer than the one above
    per: [direction, level]
    applies_if: protected and compared_with_above
    holds: not softer_than_above
    message: Stiffen this storey.
    evidence: unconfirmed
    examples:
      - {given: {protected: true, compared_with_above: true, softer_than_above: [true, false]}, expect: [fail, pass]}
  wall_continuity:
    clause: 4.1.8.10.(3)
    title: Walls without discontinuity or offset
    per: direction
    applies_if: long_period_walls
    holds: not (type_4 or type_5)
    message: Types 4 and 5 are barred at this period and hazard.
    evidence: unconfirmed
    examples:
      - {given: {long_period_walls: true, irregularities: [4]}, expect: fail}
      - {given: {long_period_walls: true, irregularities: [3]}, expect: pass}
reminders:
  walls_to_foundation:
    clause: 4.1.8.10.(3)
    title: Walls run to the foundation
    per: direction
    when: long_period_walls
    message: Carry each wall unbroken from its top to the foundation.
    evidence: unconfirmed
    examples:
      - {given: {long_period_walls: true}, expect: true}
warnings:
  weak_storey_forces:
    clause: 4.1.8.10.(1)
    title: Forces for a weak storey
    when: count(direction) > 0 and known(type_6) and type_6
    message: "With a weak storey, multiply the forces on the system by {weak_storey_factor}, for a base shear of {V_weak_storey}."
    per: direction
    evidence: unconfirmed
    examples:
      - {given: {type_6: true}, expect: true}
