article: "4.1.8.9"
title: Systems and their height limits
cause: system
per: direction
inputs:
  system:
    title: Seismic force resisting system
    type: text
    choices_from: systems.system
    hint: "On the command line, `clausegraph rules show systems` lists them."
    basic: true
  equivalent_system:
    title: The system is not in the table, and borrows the factors of the one named
    clause: 4.1.8.9.(5)
    type: boolean
    default: false
    if_false: The system is one that the table lists
tables:
  systems:
    clause: Table 4.1.8.9
    title: Force modification factors and height limits
    note: NL is no limit and NP is not permitted.
    file: systems.csv
    keys: [system]
    columns:
      system: {type: text}
      description: {type: text}
      material: {type: text}
      period_class: {type: text}
      mode_class: {type: text}
      Rd: {evidence_from: evidence_RdRo}
      Ro: {evidence_from: evidence_RdRo}
      limit_very_low: &limit {unit: m, words: {NL: oo, NP: 0}, evidence_from: evidence_limits}
      limit_low: *limit
      limit_moderate: *limit
      limit_high: *limit
      limit_long: *limit
    evidence: secondary
rules:
  Rd:
    clause: 4.1.8.9.(1)
    title: Ductility-related force modification factor
    expr: systems.Rd(governing_system)
    result: optional
    min: 1
    evidence: adopted_text
  Ro:
    clause: 4.1.8.9.(1)
    title: Overstrength-related force modification factor
    serves: [4.1.8.9.(2)]
    expr: systems.Ro(governing_system)
    result: optional
    min: 1
    evidence: adopted_text
  RdRo:
    clause: 4.1.8.9.(1)
    title: Combined force modification factor
    cases:
      - when: not known(joined_RdRo)
        expr: Rd * Ro
        usual: true
      - when: known(joined_RdRo)
        title: Rigidly joined to another building
        clause: 4.1.8.14.(3)
        expr: Min(Rd * Ro, joined_RdRo)
    result: optional
    min: 1
    evidence: adopted_text
    examples:
      - {given: {system: steel_cbf_md}, expect: 3.9}
      - {given: {system: steel_cbf_md, joined_RdRo: 2.6}, expect: 2.6}
  is_tension_only:
    clause: 4.1.8.9.(1)
    title: A system whose braces work in tension only
    per: building
    args: {sfrs: text}
    expr: sfrs in ("steel_cbf_md_tension_only", "steel_cbf_ld_tension_only")
    evidence: secondary
  column_limit:
    clause: 4.1.8.9.(1)
    title: Height limit in the column for this hazard
    per: building
    args: {sfrs: text}
    unit: m
    words: {NL: oo, NP: 0}
    cases:
      - {when: short_index < 0.2, expr: systems.limit_very_low(sfrs)}
      - {when: 0.2 <= short_index < 0.35, expr: systems.limit_low(sfrs)}
      - {when: 0.35 <= short_index <= 0.75, expr: systems.limit_moderate(sfrs)}
      - {when: short_index > 0.75, expr: systems.limit_high(sfrs)}
    evidence: adopted_text
    examples:
      - {given: {sfrs: masonry_wall_cc, short_index: 0.199}, expect: NL}
      - {given: {sfrs: masonry_wall_cc, short_index: 0.2}, expect: 60}
      - {given: {sfrs: masonry_wall_cc, short_index: 0.349}, expect: 60}
      - {given: {sfrs: masonry_wall_cc, short_index: 0.35}, expect: 30}
      - {given: {sfrs: masonry_wall_cc, short_index: 0.75}, expect: 30}
      - {given: {sfrs: masonry_wall_cc, short_index: 0.751}, expect: 15}
  system_limit:
    clause: 4.1.8.9.(1)
    title: Height limit of a system
    per: building
    args: {sfrs: text}
    unit: m
    words: {NL: oo, NP: 0}
    cases:
      - {when: long_index <= 0.3, expr: column_limit(sfrs)}
      - {when: long_index > 0.3, expr: "Min(column_limit(sfrs), systems.limit_long(sfrs))"}
    evidence: adopted_text
    examples:
      - {given: {sfrs: steel_mf_ld, short_index: 0.5, long_index: 0.299}, expect: 60}
      - {given: {sfrs: steel_mf_ld, short_index: 0.5, long_index: 0.3}, expect: 60}
      - {given: {sfrs: steel_mf_ld, short_index: 0.5, long_index: 0.301}, expect: 30}
  storey_height_limit:
    clause: 4.1.8.9.(1)
    title: Height limit that the storey's systems set
    per: [direction, level]
    unit: m
    words: {NL: oo, NP: 0}
    cases:
      - {when: rooftop and system_limit(own_system) > 0, title: A permitted rooftop structure, expr: oo}
      - {when: otherwise, expr: "Min(system_limit(own_system), system_limit(shared_system))", usual: true}
    reading: >-
      Each of several systems is held to its limit for the whole building's height. That of a light rooftop structure
      need only be permitted. For another limit, give h_limit.
    evidence: adopted_text
    examples:
      - {given: {rooftop: true, own_system: steel_cbf_md, short_index: 0.9, long_index: 0.5}, expect: NL}
      - {given: {rooftop: true, own_system: masonry_unreinforced, system: steel_mf_d, short_index: 0.9, long_index: 0.5}, expect: NP}
  h_limit:
    clause: 4.1.8.9.(1)
    title: Height limit
    unit: m
    words: {NL: oo, NP: 0}
    cases:
      - when: not mixed
        expr: system_limit(system)
        usual: true
      - when: mixed
        expr: Smallest(storey_height_limit, level)
    result: optional
    evidence: adopted_text
    examples:
      - given: {system: steel_ebf_d, second_system: steel_cbf_md, hn: 4, N: 1, short_index: 0.5, long_index: 0.1}
        expect: 40
checks:
  height_limit:
    clause: 4.1.8.9.(1)
    title: Height limit
    demand: height
    relation: "<="
    limit: h_limit
    unit: m
    message: The system is not permitted here at this height or number of storeys.
    evidence: adopted_text
    examples:
      - {given: {height: 39.9, h_limit: 40}, expect: pass}
      - {given: {height: 40, h_limit: 40}, expect: pass}
      - {given: {height: 40.1, h_limit: 40}, expect: fail}
reminders:
  equivalence:
    clause: 4.1.8.9.(5)
    title: An equivalent system
    when: equivalent_system
    message: Show by tests, research and analysis that the system performs as well as the one whose factors it takes.
    evidence: adopted_text
