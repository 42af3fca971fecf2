article: "4.1.8.10"
title: Further restrictions
inputs:
  continuous_wood_storeys:
    title: Storeys of continuous wood construction
    clause: 4.1.8.10.(4)
    type: integer
    min: 0
    max: 100
rules:
  barred_type:
    clause: 4.1.8.10.(2)
    title: The building has an irregularity that its importance bars
    expr: type_6 or significant_hazard and (type_1 or type_3 or type_4 or type_5 or type_7 or type_9)
    evidence: adopted_text
    examples:
      - {given: {irregularities: [9], significant_hazard: true}, expect: true}
      - {given: {irregularities: [9], significant_hazard: false}, expect: false}
  must_be_unbroken:
    clause: 4.1.8.10.(3)
    title: A wall that may have to run unbroken
    args: {sfrs: text}
    expr: systems.period_class(sfrs) == "wall" and systems.material(sfrs) != "timber"
    evidence: adopted_text
    examples:
      - {given: {sfrs: timber_wall_nailed}, expect: false}
  is_light_wood:
    clause: 4.1.8.10.(4)
    title: A wood-panel wall or a timber frame
    args: {sfrs: text}
    expr: sfrs in ("timber_wall_nailed", "timber_braced_md", "timber_braced_ld", "timber_mf_md", "timber_mf_ld")
    reading: Gypsum-combination and cross-laminated walls are not wood-panel walls.
    evidence: adopted_text
  light_wood:
    clause: 4.1.8.10.(4)
    title: The direction has wood-panel walls or timber frames
    per: direction
    cases:
      - {when: not mixed, expr: is_light_wood(system), usual: true}
      - {when: mixed, expr: "Any(is_light_wood(own_system) or is_light_wood(shared_system), level)"}
    evidence: adopted_text
    examples:
      - {given: {system: concrete_wall_d, storey_system: [concrete_wall_d, timber_wall_nailed]}, expect: true}
      - {given: {system: timber_wall_gypsum}, expect: false}
  tall_wood:
    clause: 4.1.8.10.(4)
    title: Over four storeys of continuous wood
    expr: (known(continuous_wood_storeys) or N > 4) and continuous_wood_storeys > 4
    evidence: adopted_text
    examples:
      - {given: {continuous_wood_storeys: 4}, expect: false}
      - {given: {continuous_wood_storeys: 5}, expect: true}
      - {given: {N: 4}, expect: false}
      - {given: {N: 5}, expect: needs_input}
  ratcheting_hazard:
    clause: 4.1.8.10.(6)
    title: The hazard is high enough for gravity-induced demand to matter
    expr: short_index >= 0.5
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.499}, expect: false}
      - {given: {short_index: 0.5}, expect: true}
  ratcheting_factor:
    clause: 4.1.8.10.(6)
    title: Factor on the deflections of a Type 9 building
    expr: 1.2
    evidence: adopted_text
checks:
  wood_continuity:
    clause: 4.1.8.10.(4)
    title: Tall wood without discontinuity or offset
    per: direction
    applies_if: light_wood and significant_hazard and tall_wood
    holds: not (type_4 or type_5)
    message: Types 4 and 5 are barred.
    evidence: adopted_text
    examples:
      - {given: {light_wood: true, significant_hazard: true, tall_wood: true, irregularities: [5]}, expect: fail}
      - {given: {light_wood: true, significant_hazard: true, tall_wood: true, irregularities: [6]}, expect: pass}
  gravity_demand:
    clause: 4.1.8.10.(7)
    title: Gravity-induced demand within linear analysis
    per: [direction, level]
    applies_if: ratcheting_hazard and type_9 and not penthouse
    demand: alpha
    relation: "<="
    limit: 2 * alpha_limit
    message: Non-linear dynamic analysis is required.
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.5, type_9: true, penthouse: false, alpha: [0.06, 0.061]}, expect: [pass, fail]}
