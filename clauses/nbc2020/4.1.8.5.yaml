article: "4.1.8.5"
title: Seismic category
cause: site
rules:
  short_index:
    clause: 4.1.8.5.(2)
    title: Short-period hazard index
    expr: IE * S(0.2)
    result: optional
    evidence: adopted_text
  long_index:
    clause: 4.1.8.5.(2)
    title: Long-period hazard index
    expr: IE * S(1.0)
    result: optional
    evidence: adopted_text
  seismic_category:
    clause: 4.1.8.5.(2)
    title: Seismic category
    cases:
      - when: short_index < 0.2 and long_index < 0.1
        expr: '"SC1"'
      - when: (short_index >= 0.2 or long_index >= 0.1) and short_index < 0.35 and long_index < 0.2
        expr: '"SC2"'
      - when: (short_index >= 0.35 or long_index >= 0.2) and short_index <= 0.75 and long_index <= 0.3
        expr: '"SC3"'
      - when: short_index > 0.75 or long_index > 0.3
        expr: '"SC4"'
    result: optional
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.199, long_index: 0.099}, expect: SC1}
      - {given: {short_index: 0.2, long_index: 0.099}, expect: SC2}
      - {given: {short_index: 0.199, long_index: 0.1}, expect: SC2}
      - {given: {short_index: 0.349, long_index: 0.199}, expect: SC2}
      - {given: {short_index: 0.35, long_index: 0.05}, expect: SC3}
      - {given: {short_index: 0.1, long_index: 0.2}, expect: SC3}
      - {given: {short_index: 0.75, long_index: 0.3}, expect: SC3}
      - {given: {short_index: 0.751, long_index: 0.05}, expect: SC4}
      - {given: {short_index: 0.1, long_index: 0.301}, expect: SC4}
  significant_hazard:
    clause: 4.1.8.7.(1)(a)
    title: The hazard is significant
    expr: seismic_category in ("SC3", "SC4")
    if_true: The seismic category is SC3 or SC4
    if_false: The seismic category is SC1 or SC2
    evidence: adopted_text
    examples:
      - {given: {seismic_category: SC2}, expect: false}
      - {given: {seismic_category: SC3}, expect: true}
