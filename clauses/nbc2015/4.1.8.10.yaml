article: "4.1.8.10"
title: Further restrictions
inputs:
  continuous_wood_storeys:
    title: Storeys of continuous wood construction
    clause: 4.1.8.10.(4)
    type: integer
    min: 0
    max: 100
  gypsum_walls_excluded:
    title: Walls of wood and gypsum panels together do not count as wood-panel walls
    clause: 4.1.8.10.(4)
    type: boolean
    default: false
rules:
  barred_type:
    clause: 4.1.8.10.(2)
    title: The building has an irregularity that its importance bars
    expr: type_6 or significant_hazard and (type_1 or type_3 or type_4 or type_5 or type_7 or type_9)
    if_false: The building has no barred type of irregularity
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
    cases:
      - when: sfrs == "timber_wall_gypsum"
        expr: not gypsum_walls_excluded
        reading: "Walls of wood and gypsum panels together count as wood-panel walls. For the other reading, write gypsum_walls_excluded: true."
      - when: otherwise
        expr: sfrs in ("timber_wall_nailed", "timber_braced_md", "timber_braced_ld", "timber_mf_md", "timber_mf_ld")
        usual: true
    evidence: adopted_text
  light_wood:
    clause: 4.1.8.10.(4)
    title: The direction has wood-panel walls or timber frames
    per: direction
    cases:
      - {when: not mixed, expr: is_light_wood(system), usual: true}
      - {when: mixed, expr: "Any(is_light_wood(own_system) or is_light_wood(shared_system), level)"}
    if_false: The system has no wood-panel wall or timber frame
    evidence: adopted_text
    examples:
      - {given: {system: concrete_wall_d, storey_system: [concrete_wall_d, timber_wall_nailed]}, expect: true}
      - {given: {system: timber_wall_gypsum}, expect: true}
      - {given: {system: timber_wall_gypsum, gypsum_walls_excluded: true}, expect: false}
  tall_wood:
    clause: 4.1.8.10.(4)
    title: Over four storeys of continuous wood
    expr: (known(continuous_wood_storeys) or N > 4) and continuous_wood_storeys > 4
    if_false: There are at most four storeys of wood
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
  type_9_factor:
    clause: 4.1.8.10.(6)
    title: Factor on deflections for gravity-induced demand
    cases:
      - {when: ratcheting_hazard and known(type_9) and type_9, expr: ratcheting_factor}
      - {when: otherwise, expr: 1, usual: true}
    serves: {4.1.8.10.(6): ratcheting_hazard and type_9}
    min: 1
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.5, irregularities: [9]}, expect: 1.2}
      - {given: {short_index: 0.5, irregularities: []}, expect: 1}
  needs_nonlinear_study:
    clause: 4.1.8.10.(7)
    title: Gravity-induced demand calls for a non-linear analysis
    per: direction
    expr: ratcheting_hazard and type_9 and Any(not penthouse and alpha > 2 * alpha_limit, level)
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.5, type_9: true, penthouse: false, alpha: 0.06}, expect: false}
      - {given: {short_index: 0.5, type_9: true, penthouse: false, alpha: 0.061}, expect: true}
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
    message: Non-linear dynamic analysis is required. Its result is given as nonlinear_drifts.
    waived_if: known(nonlinear_drift_mean)
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.5, type_9: true, penthouse: false, alpha: [0.06, 0.061]}, expect: [pass, fail]}
reminders:
  gravity_demand_unmeasured:
    clause: 4.1.8.10.(5)
    title: The ratio of gravity-induced demand
    per: direction
    when: type_9 and not Any(known(alpha), level)
    message: Find α, the gravity-induced demand over the system's resistance.
    asks_for: [QG, Qy]
    evidence: adopted_text
  ratcheting_study:
    clause: 4.1.8.10.(7)
    title: A study of gravity-induced demand
    per: direction
    when: needs_nonlinear_study
    message: Show by non-linear dynamic analysis that the building is acceptable.
    evidence: adopted_text
