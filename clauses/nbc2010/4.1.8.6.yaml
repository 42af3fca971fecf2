article: "4.1.8.6"
clause: 4.1.8.6.(1)
title: Irregularities
inputs:
  irregularities:
    title: Irregularity types declared
    type: set
    choices: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    labels: {1: stiffness, 2: weight, 3: geometry, 4: in-plane break, 5: offset, 6: weak storey, 7: torsion,
             8: non-orthogonal, 9: gravity-induced, 10: sloped column}
    note: Type 4 is not for braced or moment frames.
    hint: "[] declares a regular building."
    basic: true
rules:
  type_1:
    title: Type 1, stiffness
    expr: (known(found_1) and found_1) or 1 in irregularities
    if_true: The building has Type 1
    if_false: The building has no Type 1
    evidence: adopted_text
  type_2:
    title: Type 2, weight
    expr: (known(found_2) and found_2) or 2 in irregularities
    if_true: The building has Type 2
    if_false: The building has no Type 2
    evidence: adopted_text
  type_3:
    title: Type 3, geometry
    expr: (known(found_3) and found_3) or 3 in irregularities
    if_true: The building has Type 3
    if_false: The building has no Type 3
    evidence: adopted_text
  type_6:
    title: Type 6, weak storey
    expr: (known(found_6) and found_6) or 6 in irregularities
    if_true: The building has Type 6
    if_false: The building has no Type 6
    evidence: adopted_text
  type_7:
    title: Type 7, torsion
    expr: (known(found_7) and found_7) or 7 in irregularities
    if_true: The building has Type 7
    if_false: The building has no Type 7
    evidence: unconfirmed
  type_4: {title: "Type 4, in-plane discontinuity", expr: 4 in irregularities, evidence: adopted_text, if_true: The building has Type 4, if_false: The building has no Type 4}
  type_5: {title: "Type 5, out-of-plane offset", expr: 5 in irregularities, evidence: adopted_text, if_true: The building has Type 5, if_false: The building has no Type 5}
  type_8: {title: "Type 8, non-orthogonal system", expr: (known(found_8) and found_8) or 8 in irregularities, evidence: unconfirmed, if_true: The building has Type 8, if_false: The building has no Type 8}
  irregular:
    title: The building is irregular
    serves: [4.1.8.6.(2)]
    applies_if: count(direction) > 0
    expr: type_1 or type_2 or type_3 or type_4 or type_5 or type_6 or type_7 or type_8
    result: optional
    if_true: The building is irregular
    if_false: The building is regular
    evidence: adopted_text
warnings:
  disagreement_1:
    title: The data and the declaration differ on Type 1
    when: known(found_1) and found_1 != (known(irregularities) and 1 in irregularities)
    message: The storey data and irregularities disagree on Type 1 (stiffness). It is taken to exist. Correct the declaration or the data.
    evidence: adopted_text
    examples:
      - {given: {found_1: true, irregularities: []}, expect: true}
      - {given: {found_1: false, irregularities: [1]}, expect: true}
      - {given: {found_1: true, irregularities: [1]}, expect: false}
  disagreement_2:
    title: The data and the declaration differ on Type 2
    when: known(found_2) and found_2 != (known(irregularities) and 2 in irregularities)
    message: The storey data and irregularities disagree on Type 2 (weight). It is taken to exist. Correct the declaration or the data.
    evidence: adopted_text
    examples:
      - {given: {found_2: true, irregularities: []}, expect: true}
      - {given: {found_2: false, irregularities: [2]}, expect: true}
      - {given: {found_2: true, irregularities: [2]}, expect: false}
  disagreement_3:
    title: The data and the declaration differ on Type 3
    when: known(found_3) and found_3 != (known(irregularities) and 3 in irregularities)
    message: The storey data and irregularities disagree on Type 3 (geometry). It is taken to exist. Correct the declaration or the data.
    evidence: adopted_text
    examples:
      - {given: {found_3: true, irregularities: []}, expect: true}
      - {given: {found_3: false, irregularities: [3]}, expect: true}
      - {given: {found_3: true, irregularities: [3]}, expect: false}
  disagreement_6:
    title: The data and the declaration differ on Type 6
    when: known(found_6) and found_6 != (known(irregularities) and 6 in irregularities)
    message: The storey data and irregularities disagree on Type 6 (weak storey). It is taken to exist. Correct the declaration or the data.
    evidence: adopted_text
    examples:
      - {given: {found_6: true, irregularities: []}, expect: true}
      - {given: {found_6: false, irregularities: [6]}, expect: true}
      - {given: {found_6: true, irregularities: [6]}, expect: false}
  disagreement_7:
    title: The data and the declaration differ on Type 7
    when: known(found_7) and found_7 != (known(irregularities) and 7 in irregularities)
    message: The storey data and irregularities disagree on Type 7 (torsion). It is taken to exist. Correct the declaration or the data.
    evidence: unconfirmed
    examples:
      - {given: {found_7: true, irregularities: []}, expect: true}
      - {given: {found_7: false, irregularities: [7]}, expect: true}
      - {given: {found_7: true, irregularities: [7]}, expect: false}
  foreign_irregularity:
    title: A declared type belongs to a later edition
    when: 9 in irregularities or 10 in irregularities
    message: This edition has no Type 9 or 10, so declaring them has no effect.
    evidence: unconfirmed
    examples:
      - {given: {irregularities: [9]}, expect: true}
      - {given: {irregularities: [8]}, expect: false}
