article: "4.1.8.1"
title: Where earthquake design is required
rules:
  provisions_apply:
    clause: 4.1.8.1.(1)
    title: Earthquake design is required
    expr: S_0_2 > 0.12
    result: optional
    evidence: adopted_text
    examples:
      - {given: {S_0_2: 0.119}, expect: false}
      - {given: {S_0_2: 0.12}, expect: false}
      - {given: {S_0_2: 0.121}, expect: true}
warnings:
  exempt:
    clause: 4.1.8.1.(1)
    title: Exempt for low hazard
    when: not provisions_apply
    message: The hazard is so low that these forces are not required. They are for information, and no check applies.
    evidence: adopted_text
