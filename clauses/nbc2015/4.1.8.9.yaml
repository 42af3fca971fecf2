article: "4.1.8.9"
title: Systems and their height limits
cause: system
inputs:
  tilt_up_frames:
    title: The tilt-up construction has frames, not only walls
    type: boolean
    default: true
tables:
  systems:
    clause: Table 4.1.8.9
    title: Force modification factors and height limits
    note: NL is no limit and NP is not permitted. The storey limit holds where the last column does.
    file: systems.csv
    keys: [system]
    columns:
      system: {type: text}
      description: {type: text}
      material: {type: text}
      period_class: {type: text}
      mode_class: {type: text}
      Rd: {}
      Ro: {}
      limit_very_low: &limit {unit: m, words: {NL: oo, NP: 0}}
      limit_low: *limit
      limit_moderate: *limit
      limit_high: *limit
      limit_long: *limit
      storey_limit: {words: {NL: oo}}
    evidence: adopted_text
rules:
  too_many_storeys:
    clause: Table 4.1.8.9
    title: More storeys than the table's notes allow
    note: The limit on tilt-up is for frames, which it is taken to have unless the project says not.
    args: {sfrs: text}
    expr: >-
      systems.storey_limit(sfrs) < oo and N > systems.storey_limit(sfrs)
      and (sfrs != "concrete_tilt_up_ld" or tilt_up_frames)
    evidence: adopted_text
    examples:
      - {given: {sfrs: concrete_mf_cc, N: 2}, expect: false}
      - {given: {sfrs: concrete_mf_cc, N: 3}, expect: true}
      - {given: {sfrs: concrete_tilt_up_ld, N: 3}, expect: false}
      - {given: {sfrs: concrete_tilt_up_ld, N: 4}, expect: true}
      - {given: {sfrs: concrete_tilt_up_ld, N: 4, tilt_up_frames: false}, expect: false}
  system_limit:
    clause: 4.1.8.9.(1)
    title: Height limit of a system
    args: {sfrs: text}
    unit: m
    words: {NL: oo, NP: 0}
    cases:
      - when: long_index <= 0.3
        expr: column_limit(sfrs)
      - when: long_index > 0.3 and not too_many_storeys(sfrs)
        expr: Min(column_limit(sfrs), systems.limit_long(sfrs))
        usual: true
      - when: long_index > 0.3 and too_many_storeys(sfrs)
        title: Not permitted with this many storeys
        expr: 0
    evidence: adopted_text
    examples:
      - {given: {sfrs: concrete_mf_cc, N: 3, short_index: 0.8, long_index: 0.299}, expect: 15}
      - {given: {sfrs: concrete_mf_cc, N: 3, short_index: 0.8, long_index: 0.3}, expect: 15}
      - {given: {sfrs: concrete_mf_cc, N: 2, short_index: 0.8, long_index: 0.301}, expect: 10}
      - {given: {sfrs: concrete_mf_cc, N: 3, short_index: 0.8, long_index: 0.301}, expect: NP}
  table_height_limit:
    clause: 4.1.8.9.(1)
    title: Height limit from the table
    per: direction
    unit: m
    words: {NL: oo, NP: 0}
    cases:
      - {when: not mixed, expr: system_limit(system), usual: true}
      - {when: mixed, expr: "Smallest(storey_height_limit, level)"}
    evidence: adopted_text
    examples:
      - given: {system: steel_ebf_d, second_system: steel_cbf_md, hn: 4, N: 1, short_index: 0.5, long_index: 0.1}
        expect: 40
  h_limit:
    clause: 4.1.8.9.(1)
    title: Height limit
    per: direction
    unit: m
    serves: {4.1.8.20.(8): isolated}
    cases:
      - when: isolated and table_height_limit > 0
        title: Lifted for an isolated building
        expr: oo
        reading: Isolation lifts a height limit, but does not admit a system that is not permitted. To admit it, give h_limit.
      - {when: otherwise, expr: table_height_limit, usual: true}
    evidence: adopted_text
    examples:
      - {given: {isolated: true, table_height_limit: 40}, expect: NL}
      - {given: {isolated: true, table_height_limit: 0}, expect: NP}
