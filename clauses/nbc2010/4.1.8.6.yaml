article: "4.1.8.6"
title: Irregularities
inputs:
  irregularities:
    title: Irregularity types that the building has
    type: set
    choices: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    hint: "[] declares a regular building."
    basic: true
rules:
  type_1: {title: "Type 1, stiffness", expr: 1 in irregularities, evidence: adopted_text}
  type_2: {title: "Type 2, weight", expr: 2 in irregularities, evidence: adopted_text}
  type_3: {title: "Type 3, geometry", expr: 3 in irregularities, evidence: adopted_text}
  type_4: {title: "Type 4, in-plane discontinuity", expr: 4 in irregularities, evidence: adopted_text}
  type_5: {title: "Type 5, out-of-plane offset", expr: 5 in irregularities, evidence: adopted_text}
  type_6: {title: "Type 6, weak storey", expr: 6 in irregularities, evidence: adopted_text}
  type_7: {title: "Type 7, torsion", expr: 7 in irregularities, evidence: unconfirmed}
  type_8: {title: "Type 8, non-orthogonal system", expr: 8 in irregularities, evidence: unconfirmed}
  irregular:
    title: The building is irregular
    expr: type_1 or type_2 or type_3 or type_4 or type_5 or type_6 or type_7 or type_8
    result: optional
    evidence: adopted_text
warnings:
  foreign_irregularity:
    title: A declared type belongs to a later edition
    when: 9 in irregularities or 10 in irregularities
    message: This edition has no Type 9 or 10, so declaring them has no effect.
    evidence: unconfirmed
    examples:
      - {given: {irregularities: [9]}, expect: true}
      - {given: {irregularities: [8]}, expect: false}
