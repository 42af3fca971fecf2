article: "4.1.8.16"
clause: "4.1.8.16"
title: Foundations
rules:
  severe_hazard:
    title: The hazard is severe
    expr: seismic_category == "SC4"
    if_false: The seismic category is not SC4
    evidence: adopted_text
    examples:
      - {given: {seismic_category: SC4}, expect: true}
