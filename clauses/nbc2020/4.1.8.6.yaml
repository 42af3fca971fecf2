article: "4.1.8.6"
title: Irregularities
rules:
  type_10: {title: "Type 10, sloped column", expr: 10 in irregularities, evidence: adopted_text}
  irregular:
    title: The building is irregular
    expr: type_1 or type_2 or type_3 or type_4 or type_5 or type_6 or type_7 or type_8 or type_9 or type_10
    result: optional
    evidence: adopted_text
