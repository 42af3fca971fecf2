article: "4.1.8.1"
title: Which Articles apply
rules:
  general_articles_apply:
    clause: 4.1.8.1.(1)
    title: The general Articles apply
    expr: not simplified_method or not simplified_allowed
    result: optional
    if_false: The simplified method of 4.1.8.1 is used instead
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, simplified_allowed: true}, expect: false}
      - {given: {simplified_method: true, simplified_allowed: false}, expect: true}
  simplified_used:
    clause: 4.1.8.1.(1)
    title: The simplified method gives the design force
    expr: not general_articles_apply
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, simplified_allowed: true}, expect: true}
  material_rules_waived:
    clause: 4.1.8.1.(15)
    title: The material standards' seismic rules are waived
    applies_if: simplified_method and simplified_allowed
    expr: true
    result: optional
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, simplified_allowed: true}, expect: true}
  seismic_detailing:
    clause: 4.1.8.1.(15)
    title: The material standards' seismic rules apply
    expr: not applies(material_rules_waived)
    evidence: adopted_text
