article: "4.1.8.7"
title: Method of analysis
rules:
  needs_dynamic_type:
    clause: 4.1.8.7.(1)(c)
    title: An irregularity that the static procedure cannot cover
    expr: type_1 or type_7 or type_9 or type_10
    evidence: adopted_text
    examples:
      - {given: {irregularities: [1]}, expect: true}
      - {given: {irregularities: [10]}, expect: true}
      - {given: {irregularities: [2, 3, 4, 5, 6, 8]}, expect: false}
