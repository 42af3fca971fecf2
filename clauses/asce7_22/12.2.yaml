article: "12.2"
clause: 12.2.1
title: Systems and their height limits
cause: system
per: direction
inputs:
  system:
    title: Seismic force resisting system, by its ASCE or NBC name
    type: text
    choices_from: pairings.system
    hint: "On the command line, `clausegraph rules show systems --edition asce7_22` lists them."
    basic: true
  stated_system:
    key: asce_system
    title: The ASCE system, in place of the one paired with the NBC's
    type: text
    choices_from: systems.system
  bearing_walls:
    title: The shear walls carry the gravity load
    type: boolean
  second_system:
    title: A second system that shares every storey
    clause: 12.2.3
    type: text
    choices_from: pairings.system
    if_absent: No two systems share a storey
  storey_system:
    key: storey_systems
    title: The system in the storey below a level, where it differs from the direction's
    clause: 12.2.3
    per: [direction, level]
    type: text
    choices_from: pairings.system
    partial: true
  height_increase:
    title: The higher limit is claimed, since no one plane takes over 60% of the force
    note: Special concrete walls must also be cast in place.
    clause: 12.2.5.4
    type: boolean
    default: false
  flexible_diaphragms:
    {title: The diaphragms are flexible, per: building, type: boolean, default: false, if_true: The diaphragms are flexible,
     if_false: The diaphragms are not flexible}
tables:
  systems:
    clause: 12.2.1, Table 12.2-1
    title: Design coefficients and height limits
    note: NL is no limit and NP is not permitted. Heights are converted exactly from feet. Dual systems are left out.
    file: systems.csv
    keys: [system]
    columns:
      system: {type: text}
      row: {type: text}
      description: {type: text}
      period_class: {type: text}
      drift_class: {type: text}
      R: {}
      Omega0: {}
      Cd: {}
      least_height: {unit: m}
      increase: {type: text}
      limit_B: {unit: m, words: &limits {NL: oo, NP: 0}, evidence_from: evidence_B}
      limit_C: {unit: m, words: *limits, evidence_from: evidence_C}
      limit_D: {unit: m, words: *limits, evidence_from: evidence_D}
      limit_E: {unit: m, words: *limits, evidence_from: evidence_E}
      limit_F: {unit: m, words: *limits, evidence_from: evidence_F}
    evidence: secondary
  pairings:
    clause: 12.2.1
    title: Our pairing of the NBC's systems with those of Table 12.2-1
    note: It is part of neither code. A wall has one row if it carries the gravity load, and another if a frame does.
    file: pairings.csv
    keys: [system]
    columns: {system: {type: text}, description: {type: text}, code: {type: text}, bearing: {type: text}, framed: {type: text}}
    evidence: secondary
rules:
  counterpart:
    title: The row of Table 12.2-1 for a system
    args: {named: text}
    cases:
      - {when: pairings.code(named) == "own", expr: pairings.bearing(named), usual: true}
      - when: pairings.code(named) == "unpaired"
        refuse: >-
          This NBC system has no counterpart in ASCE 7-22. Name the one to use as asce_system, from
          `clausegraph rules show systems --edition asce7_22`. A second or storey system must be one that has a counterpart.
      - when: pairings.code(named) == "nbc" and pairings.bearing(named) != pairings.framed(named) and not known(bearing_walls)
        expr: pairings.bearing(named)
        usual: true
        reading: >-
          NBC systems are paired with ASCE's by kind, and their detailing is not equivalent. Walls are taken to carry the
          gravity load, which never gives the higher R. If a frame carries it, give bearing_walls: false; for another system, asce_system.
      - when: pairings.code(named) == "nbc" and known(bearing_walls) and not bearing_walls
        expr: pairings.framed(named)
        usual: true
        reading: &paired NBC systems are paired with ASCE's by kind, and their detailing is not equivalent. For another, give asce_system.
      - {when: otherwise, expr: pairings.bearing(named), usual: true, reading: *paired}
    evidence: secondary
    examples:
      - {given: {named: steel_smf}, expect: steel_smf}
      - {given: {named: concrete_wall_md}, expect: refused}
      - {given: {named: concrete_wall_d}, expect: concrete_wall_special_bearing}
      - {given: {named: concrete_wall_d, bearing_walls: false}, expect: concrete_wall_special_frame}
      - {given: {named: steel_cbf_md}, expect: steel_scbf}
  paired_system:
    title: System in Table 12.2-1
    applies_if: seismic_design
    cases:
      - {when: known(stated_system), expr: stated_system, usual: true}
      - {when: not known(stated_system), expr: counterpart(system), usual: true}
    evidence: secondary
    examples:
      - {given: {seismic_design: true, system: concrete_wall_md, stated_system: concrete_wall_ordinary_frame}, expect: concrete_wall_ordinary_frame}
      - {given: {seismic_design: true, system: steel_mf_d}, expect: steel_smf}
  paired_second_system:
    clause: 12.2.3
    title: Second system in Table 12.2-1
    applies_if: seismic_design and known(second_system)
    expr: counterpart(second_system)
    evidence: secondary
    examples:
      - {given: {seismic_design: true, second_system: steel_ebf_d}, expect: steel_ebf}
  stacked:
    clause: 12.2.3
    title: The system changes with height
    expr: count(level) > 0 and Any(known(storey_system), level)
    if_false: The system is the same at every height
    if_true: The system changes with height
    evidence: secondary
    examples:
      - {given: {storey_system: steel_smf}, expect: true}
  own_system:
    clause: 12.2.3
    title: System in the storey
    per: [direction, level]
    applies_if: seismic_design
    cases:
      - {when: known(storey_system), expr: counterpart(storey_system), usual: true}
      - {when: not known(storey_system), expr: paired_system, usual: true}
    evidence: secondary
    examples:
      - {given: {seismic_design: true, storey_system: timber_wall_nailed, system: steel_smf}, expect: wood_wall_panel_bearing}
      - {given: {seismic_design: true, system: steel_smf}, expect: steel_smf}
  beside:
    clause: 12.2.3
    title: The system that shares a storey with another, or else that other
    args: {sfrs: text}
    cases:
      - {when: known(second_system), expr: paired_second_system, usual: true}
      - {when: not known(second_system), expr: sfrs, usual: true}
    evidence: secondary
    examples:
      - {given: {sfrs: steel_smf, second_system: steel_scbf, seismic_design: true}, expect: steel_scbf}
      - {given: {sfrs: steel_smf}, expect: steel_smf}
  less_ductile:
    clause: 12.2.3
    title: Of a system and any beside it, that with the lower R
    args: {sfrs: text}
    cases:
      - when: >-
          known(second_system) and (systems.R(paired_second_system) < systems.R(sfrs)
          or systems.R(paired_second_system) == systems.R(sfrs) and systems.Cd(paired_second_system) > systems.Cd(sfrs))
        expr: paired_second_system
        reading: Of two systems with the same R, that with the larger Cd governs.
      - {when: otherwise, expr: sfrs, usual: true}
    evidence: secondary
    examples:
      - {given: {sfrs: steel_smf, second_system: steel_scbf, seismic_design: true}, expect: steel_scbf}
      - {given: {sfrs: steel_ebf, second_system: steel_smf, seismic_design: true}, expect: steel_smf}
      - {given: {sfrs: steel_scbf, second_system: steel_smf, seismic_design: true}, expect: steel_scbf}
  governing_system:
    title: System
    cases:
      - {when: not stacked and not known(second_system), expr: paired_system, usual: true}
      - {when: not stacked and known(second_system), clause: 12.2.3, expr: less_ductile(paired_system)}
      - when: stacked
        clause: 12.2.3
        expr: AtSmallest(less_ductile(own_system), -Cd_if_least_ductile, level)
        reading: The forces at every level are for the lowest R, with the largest Cd that goes with it. An upper system with a higher R may keep its own, R_storey.
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, system: steel_smf}, expect: steel_smf}
      - {given: {seismic_design: true, system: steel_smf, second_system: steel_scbf}, expect: steel_scbf}
      - {given: {seismic_design: true, storey_system: [steel_smf, steel_ocbf]}, expect: steel_ocbf}
      - {given: {seismic_design: true, storey_system: [steel_ebf, steel_smf]}, expect: steel_smf}
  R:
    title: Response modification coefficient
    expr: systems.R(governing_system)
    result: optional
    min: 1
    evidence: secondary
    examples:
      - {given: {governing_system: steel_scbf}, expect: 6}
  Omega0:
    symbol: Ω_0
    title: Overstrength factor
    expr: systems.Omega0(governing_system)
    result: optional
    min: 1
    evidence: secondary
    examples:
      - {given: {governing_system: steel_scbf}, expect: 2}
  Cd:
    title: Deflection amplification factor
    expr: systems.Cd(governing_system)
    result: optional
    min: 1
    evidence: secondary
    examples:
      - {given: {governing_system: steel_scbf}, expect: 5}
  Omega0_flexible:
    symbol: Ω_0,flex
    title: Overstrength factor that flexible diaphragms allow
    applies_if: flexible_diaphragms and Omega0 >= 2.5
    expr: Omega0 - 0.5
    result: optional
    evidence: secondary
    examples:
      - {given: {flexible_diaphragms: true, Omega0: 2.5}, expect: 2}
      - {given: {flexible_diaphragms: true, Omega0: 2.45}, expect: not_applicable}
  R_own:
    clause: 12.2.3
    title: R of the storey's own systems
    per: [direction, level]
    applies_if: stacked
    expr: systems.R(less_ductile(own_system))
    evidence: secondary
    examples:
      - {given: {seismic_design: true, storey_system: [steel_smf, steel_ocbf]}, expect: [8, 3.25]}
  Cd_if_least_ductile:
    clause: 12.2.3
    title: Cd of a storey whose R is the lowest
    per: [direction, level]
    applies_if: stacked and R_own == Smallest(R_own, level)
    expr: systems.Cd(less_ductile(own_system))
    evidence: secondary
    examples:
      - {given: {seismic_design: true, storey_system: [steel_smf, steel_ocbf]}, expect: [not_applicable, 3.25]}
  R_storey:
    clause: 12.2.3
    title: Lowest R at or above the storey
    per: [direction, level]
    expr: MinFromTop(R_own)
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, storey_system: [steel_smf, steel_ocbf, steel_smf]}, expect: [3.25, 3.25, 8]}
  reaction_factor:
    clause: 12.2.3
    title: Factor on the storey's reactions, if it is designed with its own R
    per: [direction, level]
    applies_if: stacked and applies(below(hx)) and R_storey != below(R_storey)
    expr: R_storey / below(R_storey)
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, hx: [4, 8], storey_system: [concrete_wall_special_bearing, steel_smf]}, expect: [not_applicable, 1.6]}
  tabled_limit:
    title: Height limit for the design category
    per: building
    args: {sfrs: text}
    unit: m
    words: *limits
    cases:
      - {when: design_category == "B", expr: systems.limit_B(sfrs), usual: true}
      - {when: design_category == "C", expr: systems.limit_C(sfrs), usual: true}
      - {when: design_category == "D", expr: systems.limit_D(sfrs), usual: true}
      - {when: design_category == "E", expr: systems.limit_E(sfrs), usual: true}
      - {when: design_category == "F", expr: systems.limit_F(sfrs), usual: true}
      - {when: otherwise, expr: oo}
    evidence: secondary
    examples:
      - {given: {sfrs: concrete_omf, design_category: A}, expect: NL}
      - {given: {sfrs: concrete_omf, design_category: B}, expect: NL}
      - {given: {sfrs: concrete_omf, design_category: C}, expect: NP}
      - {given: {sfrs: steel_stmf, design_category: D}, expect: 48.77}
      - {given: {sfrs: steel_stmf, design_category: E}, expect: 30.48}
      - {given: {sfrs: steel_stmf, design_category: F}, expect: NP}
  may_go_higher:
    clause: 12.2.5.4
    title: The system takes the higher limit
    args: {sfrs: text}
    expr: height_increase and high_category and systems.increase(sfrs) == "yes" and not extreme_torsion
    evidence: secondary
    examples:
      - {given: {sfrs: steel_ebf, height_increase: true, design_category: D, TIR: 1.4}, expect: true}
      - {given: {sfrs: steel_ebf, height_increase: true, design_category: D, TIR: 1.41}, expect: false}
      - {given: {sfrs: steel_ebf, height_increase: true, design_category: D}, expect: needs_input}
  system_limit:
    title: Height limit of a system
    note: The higher limits are 240 and 160 ft.
    args: {sfrs: text}
    unit: m
    words: *limits
    cases:
      - {when: may_go_higher(sfrs) and design_category != "F", clause: 12.2.5.4, expr: 73.152}
      - {when: may_go_higher(sfrs) and design_category == "F", clause: 12.2.5.4, expr: 48.768}
      - {when: otherwise, expr: tabled_limit(sfrs), usual: true}
    evidence: secondary
    examples:
      - {given: {sfrs: steel_ebf, height_increase: true, design_category: E, TIR: 1.1}, expect: 73.15}
      - {given: {sfrs: steel_ebf, height_increase: true, design_category: F, TIR: 1.1}, expect: 48.77}
      - {given: {sfrs: steel_ocbf, height_increase: true, design_category: D, TIR: 1.1}, expect: 10.67}
  h_limit:
    title: Height limit
    unit: m
    words: *limits
    applies_if: seismic_design
    cases:
      - {when: not stacked and not known(second_system), expr: system_limit(paired_system), usual: true}
      - when: not stacked and known(second_system)
        clause: 12.2.3
        expr: Min(system_limit(paired_system), system_limit(paired_second_system))
      - when: stacked
        clause: 12.2.3
        expr: Smallest(Min(system_limit(own_system), system_limit(beside(own_system))), level)
        reading: Each of several systems is held to its limit for the whole building's height. For another limit, give h_limit.
    result: optional
    evidence: secondary
    examples:
      - {given: {design_category: D, system: steel_smf}, expect: NL}
      - {given: {design_category: D, system: steel_smf, second_system: steel_scbf}, expect: 48.77}
      - {given: {design_category: D, storey_system: [steel_smf, wood_wall_panel_bearing]}, expect: 19.81}
  h_least:
    title: Least height for the system
    unit: m
    applies_if: seismic_design
    cases:
      - {when: not stacked, expr: "Max(systems.least_height(paired_system), systems.least_height(beside(paired_system)))", usual: true}
      - {when: stacked, expr: "Largest(Max(systems.least_height(own_system), systems.least_height(beside(own_system))), level)", usual: true}
    evidence: secondary
    examples:
      - {given: {design_category: D, system: concrete_coupled_wall_frame}, expect: 18.29}
      - {given: {design_category: D, storey_system: [steel_smf, steel_scbf]}, expect: 0}
checks:
  height_limit:
    title: Height limit
    applies_if: seismic_design
    demand: hn
    relation: "<="
    limit: h_limit
    unit: m
    message: >-
      The system is not permitted in this design category at this height. The exceptions for light or one-storey
      buildings and for penthouses, such as 12.2.5.6 and 12.2.5.7, are not evaluated.
    evidence: secondary
    examples:
      - {given: {seismic_design: true, hn: 48.768, h_limit: 48.768}, expect: pass}
      - {given: {seismic_design: true, hn: 48.8, h_limit: 48.768}, expect: fail}
  least_height:
    title: Least height of a coupled wall building
    applies_if: h_least > 0
    demand: hn
    relation: ">="
    limit: h_least
    unit: m
    message: Ductile coupled walls take these factors only in a building of 60 ft or more. Name special walls as asce_system.
    evidence: secondary
    examples:
      - {given: {hn: 18.288, h_least: 18.288}, expect: pass}
      - {given: {hn: 18.2, h_least: 18.288}, expect: fail}
warnings:
  system_named_twice:
    title: An ASCE system is named, and then overruled or qualified
    when: >-
      known(system) and pairings.code(system) == "own"
      and (known(stated_system) and stated_system != system or known(bearing_walls))
    message: system is already one of ASCE's. asce_system replaces it, and bearing_walls does not change it.
    evidence: secondary
    examples:
      - {given: {system: steel_scbf, stated_system: steel_smf}, expect: true}
      - {given: {system: steel_cbf_md, stated_system: steel_smf}, expect: false}
reminders:
  detailing:
    title: Detailing
    per: building
    when: seismic_design
    message: >-
      Detail each system as its row of Table 12.2-1 requires. Diaphragms, collectors, wall anchorage, directions of
      loading and foundations are not evaluated.
    evidence: secondary
    examples:
      - {given: {design_category: B}, expect: true}
