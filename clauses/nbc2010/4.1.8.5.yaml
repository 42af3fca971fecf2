article: "4.1.8.5"
title: Importance and level of hazard
cause: system
inputs:
  importance:
    {title: Importance category, type: text, choices_from: importance_factors.importance, basic: true,
     labels: {low: Low, normal: Normal, high: High, post_disaster: Post-disaster},
     aliases: [importance category, catégorie de risque], synonyms: {low: [faible], normal: [normale], high: [élevé, élevée], post_disaster: [protection civile]}}
tables:
  importance_factors:
    clause: Table 4.1.8.5
    title: Importance factors
    file: importance.csv
    keys: [importance]
    columns: {importance: {type: text}, IE: {}}
    evidence: secondary
rules:
  IE:
    clause: 4.1.8.5.(1)
    title: Importance factor
    expr: importance_factors.IE(importance)
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {importance: low}, expect: 0.8}
      - {given: {importance: post_disaster}, expect: 1.5}
  short_index:
    clause: 4.1.8.9.(1)
    title: Short-period hazard index
    cause: site
    expr: IE * Fa * Sa_0_2
    result: optional
    evidence: adopted_text
  long_index:
    clause: 4.1.8.9.(1)
    title: Long-period hazard index
    cause: site
    expr: IE * Fv * Sa_1_0
    result: optional
    evidence: adopted_text
  significant_hazard:
    clause: 4.1.8.7.(1)(a)
    title: The hazard is significant
    expr: short_index >= 0.35
    if_true: The short-period hazard index is 0.35 or more
    if_false: The short-period hazard index is under 0.35
    evidence: unconfirmed
    examples:
      - {given: {short_index: 0.349}, expect: false}
      - {given: {short_index: 0.35}, expect: true}
      - {given: {short_index: 0.351}, expect: true}
