article: "4.1.8.9"
title: Mixed and stacked systems
cause: system
per: [direction, level]
inputs:
  second_system:
    title: A second system that shares every storey
    clause: 4.1.8.9.(3)
    per: direction
    type: text
    choices_from: systems.system
    if_absent: No two systems share a storey
  storey_system:
    key: storey_systems
    title: The system in the storey below a level, where it differs from the direction's
    clause: 4.1.8.9.(4)
    type: text
    choices_from: systems.system
    partial: true
rules:
  stacked:
    clause: 4.1.8.9.(4)
    title: The system changes with height
    per: direction
    expr: count(level) > 0 and Any(known(storey_system), level)
    if_false: The system is the same at every height
    if_true: The system changes with height
    evidence: adopted_text
  mixed:
    clause: 4.1.8.9.(3)
    title: The direction has more than one system
    per: direction
    expr: known(second_system) or stacked
    evidence: adopted_text
  weight_from_top:
    clause: 4.1.8.9.(4)
    title: Weight at and above the level
    per: level
    unit: kN
    expr: SumFromTop(Wx)
    evidence: adopted_text
  starts_rooftop:
    clause: 4.1.8.9.(4)
    title: A light rooftop structure of one or two storeys starts here
    per: level
    expr: storeys_above in (0, 1) and not is_lowest and weight_from_top < Max(0.10 * W, 0.30 * below(Wx))
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8], Wx: [1000, 299]}, expect: [false, true]}
      - {given: {hx: [4, 8], Wx: [1000, 300]}, expect: [false, false]}
      - {given: {hx: [1, 2, 3, 4], Wx: [9000, 50, 400, 400]}, expect: [false, false, true, true]}
  rooftop:
    clause: 4.1.8.9.(4)
    title: The storey is part of a light rooftop structure with its own system
    expr: known(storey_system) and (starts_rooftop or below(starts_rooftop, False))
    reading: Only storeys listed under storey_systems can be a rooftop structure. To count another, list it there.
    evidence: adopted_text
  own_system:
    clause: 4.1.8.9.(4)
    title: System of the storey
    cases:
      - {when: known(storey_system), expr: storey_system, usual: true}
      - {when: otherwise, expr: system, usual: true}
    evidence: adopted_text
  main_system:
    clause: 4.1.8.9.(4)
    title: System of a storey below any rooftop structure
    applies_if: not rooftop
    expr: own_system
    evidence: adopted_text
  shared_system:
    clause: 4.1.8.9.(3)
    title: The other system in the storey, or the same one again
    cases:
      - {when: known(second_system), expr: second_system, usual: true}
      - {when: otherwise, expr: own_system, usual: true}
    evidence: adopted_text
  system_RdRo:
    clause: 4.1.8.9.(3)
    title: RdRo of a system
    per: building
    args: {sfrs: text}
    expr: systems.Rd(sfrs) * systems.Ro(sfrs)
    evidence: adopted_text
  lower_system:
    clause: 4.1.8.9.(3)
    title: The system in the storey with the lower RdRo
    cases:
      - {when: system_RdRo(shared_system) < system_RdRo(own_system), expr: shared_system}
      - {when: otherwise, expr: own_system}
    evidence: adopted_text
    examples:
      - {given: {system: steel_cbf_ld, second_system: cfs_wall_gypsum}, expect: cfs_wall_gypsum}
      - {given: {system: steel_cbf_ld, second_system: steel_mf_ld}, expect: steel_cbf_ld}
  RdRo_passed_down:
    clause: 4.1.8.9.(4)
    title: Limit that the storey puts on the RdRo of those below
    words: {NL: oo}
    cases:
      - {when: rooftop, expr: oo}
      - {when: not rooftop, expr: system_RdRo(lower_system), usual: true}
    evidence: adopted_text
  RdRo_ceiling:
    clause: 4.1.8.9.(4)
    title: Lowest RdRo of the storeys above
    words: {NL: oo}
    expr: MinFromTop(RdRo_passed_down)
    evidence: adopted_text
  governing_system:
    clause: 4.1.8.9.(3)
    title: System whose factors set the base shear
    serves: {4.1.8.3.(3): true, 4.1.8.9.(3): known(second_system)}
    per: direction
    cases:
      - {when: not mixed, expr: system, usual: true}
      - {when: mixed, title: The lowest RdRo, expr: "AtSmallest(lower_system, RdRo_passed_down, level)"}
    result: optional
    evidence: adopted_text
  factors_as_tabulated:
    clause: 4.1.8.9.(4)
    title: The direction's factors are those of the table
    per: direction
    expr: Rd * Ro == system_RdRo(governing_system) and (known(joined_RdRo) or RdRo == Rd * Ro)
    evidence: adopted_text
  RdRo_storey:
    clause: 4.1.8.9.(4)
    title: RdRo for the storey
    applies_if: stacked
    cases:
      - when: not factors_as_tabulated
        refuse: Rd, Ro and RdRo cannot be given together with storey_systems. Change the table in an overlay instead.
      - when: factors_as_tabulated and known(joined_RdRo)
        expr: Min(system_RdRo(lower_system), RdRo_ceiling, joined_RdRo)
      - {when: otherwise, expr: "Min(system_RdRo(lower_system), RdRo_ceiling)", usual: true}
    result: optional
    evidence: adopted_text
    examples:
      - {given: {storey_system: [steel_ebf_d, steel_cbf_ld, steel_cbf_md], hx: [4, 8, 12], Wx: 1}, expect: [2.6, 2.6, 3.9]}
      - {given: {storey_system: [steel_ebf_d, steel_other], hx: [4, 8], Wx: [100, 10]}, expect: [6, 1]}
      - {given: {storey_system: steel_ebf_d, hx: 4, Wx: 1, joined_RdRo: 2}, expect: 2}
      - {given: {storey_system: steel_ebf_d, hx: 4, Wx: 1, Rd: 1.5}, expect: refused}
  several_RdRo:
    clause: 4.1.8.9.(4)
    title: The main storeys differ in RdRo
    per: direction
    expr: stacked and Any(not rooftop and RdRo_storey != RdRo, level)
    evidence: adopted_text
  Rd_storey:
    clause: 4.1.8.9.(4)
    title: Rd of the storey's system
    symbol: Rd
    applies_if: stacked
    expr: systems.Rd(lower_system)
    result: optional
    min: 1
    evidence: adopted_text
  Ro_storey:
    clause: 4.1.8.9.(4)
    title: Ro of the storey's system
    symbol: Ro
    applies_if: stacked
    expr: systems.Ro(lower_system)
    result: optional
    min: 1
    evidence: adopted_text
  Vx_storey:
    clause: 4.1.8.9.(4)
    title: Storey shear at the storey's own RdRo
    unit: kN
    applies_if: stacked
    expr: Vx * RdRo / RdRo_storey
    result: optional
    evidence: adopted_text
    examples:
      - {given: {stacked: true, Vx: 100, RdRo: 6, RdRo_storey: 2}, expect: 300}
