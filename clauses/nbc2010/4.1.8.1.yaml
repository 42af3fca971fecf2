article: "4.1.8.1"
title: Where earthquake design is required
rules:
  provisions_apply:
    clause: 4.1.8.1.(1)
    title: Earthquake design is required
    expr: S(0.2) > 0.12
    result: optional
    if_false: "S(0.2) is at most 0.12, so no earthquake design is required"
    evidence: adopted_text
    examples:
      - {given: {S_0_2: 0.119}, expect: false}
      - {given: {S_0_2: 0.12}, expect: false}
      - {given: {S_0_2: 0.121}, expect: true}
  seismic_detailing:
    clause: 4.1.8.1.(1)
    title: The material standards' seismic rules apply
    expr: true
    examples:
      - {given: {}, expect: true}
    evidence: adopted_text
warnings:
  exempt:
    clause: 4.1.8.1.(1)
    title: Exempt for low hazard
    when: not provisions_apply
    message: The hazard is so low that these forces are not required. They are for information, and no check applies.
    evidence: adopted_text
