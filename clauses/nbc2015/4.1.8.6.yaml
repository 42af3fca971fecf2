article: "4.1.8.6"
title: Irregularities
rules:
  type_9: {title: "Type 9, gravity-induced lateral demand", expr: 9 in irregularities, evidence: adopted_text}
  irregular:
    title: The building is irregular
    expr: type_1 or type_2 or type_3 or type_4 or type_5 or type_6 or type_7 or type_8 or type_9
    result: optional
    evidence: adopted_text
warnings:
  foreign_irregularity:
    title: A declared type belongs to a later edition
    when: 10 in irregularities
    message: This edition has no Type 10, so declaring it has no effect.
    evidence: adopted_text
    examples:
      - {given: {irregularities: [10]}, expect: true}
      - {given: {irregularities: [9]}, expect: false}
