article: "4.1.8.9"
title: Systems and their height limits
cause: system
tables:
  systems:
    clause: Table 4.1.8.9
    title: Force modification factors and height limits
    note: NL is no limit and NP is not permitted. The storey limit holds in SC4.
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
      limit_SC1: &limit {unit: m, words: {NL: oo, NP: 0}}
      limit_SC2: *limit
      limit_SC3: *limit
      limit_SC4: *limit
      storey_limit: {words: {NL: oo}}
    evidence: adopted_text
rules:
  column_limit:
    clause: 4.1.8.9.(1)
    title: Height limit in the column for this hazard
    args: {sfrs: text}
    unit: m
    words: {NL: oo, NP: 0}
    cases:
      - {when: seismic_category == "SC1", expr: systems.limit_SC1(sfrs)}
      - {when: seismic_category == "SC2", expr: systems.limit_SC2(sfrs)}
      - {when: seismic_category == "SC3", expr: systems.limit_SC3(sfrs)}
      - {when: seismic_category == "SC4", expr: systems.limit_SC4(sfrs)}
    evidence: adopted_text
    examples:
      - {given: {sfrs: masonry_wall_cc, seismic_category: SC1}, expect: NL}
      - {given: {sfrs: masonry_wall_cc, seismic_category: SC2}, expect: 60}
      - {given: {sfrs: masonry_wall_cc, seismic_category: SC3}, expect: 30}
      - {given: {sfrs: masonry_wall_cc, seismic_category: SC4}, expect: 15}
  system_limit:
    clause: 4.1.8.9.(1)
    title: Height limit of a system
    args: {sfrs: text}
    unit: m
    words: {NL: oo, NP: 0}
    cases:
      - when: seismic_category == "SC4" and too_many_storeys(sfrs)
        title: Not permitted with this many storeys
        expr: 0
      - when: sfrs == "concrete_mf_cc" and seismic_category == "SC4" and long_index <= 0.3 and not too_many_storeys(sfrs)
        title: Raised by a note to the table
        expr: 15
      - when: otherwise
        expr: column_limit(sfrs)
        usual: true
    evidence: adopted_text
    examples:
      - {given: {sfrs: concrete_mf_cc, N: 2, short_index: 0.8, long_index: 0.299}, expect: 15}
      - {given: {sfrs: concrete_mf_cc, N: 2, short_index: 0.8, long_index: 0.3}, expect: 15}
      - {given: {sfrs: concrete_mf_cc, N: 2, short_index: 0.8, long_index: 0.301}, expect: 10}
      - {given: {sfrs: concrete_mf_cc, N: 3, short_index: 0.8, long_index: 0.3}, expect: NP}
      - {given: {sfrs: concrete_mf_cc, N: 3, short_index: 0.75, long_index: 0.3}, expect: 20}
