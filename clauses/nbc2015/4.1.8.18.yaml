article: "4.1.8.18"
title: Components and equipment
per: component
tables:
  component_factors:
    clause: Table 4.1.8.18
    title: Component factors
    file: components.csv
    keys: [category, variant]
    columns: {category: {}, variant: {type: text}, description: {type: text}, Cp: {}, Ar: {}, Rp: {}}
    evidence: adopted_text
rules:
  Vp_required:
    clause: 4.1.8.18.(2)
    title: The component must be designed for Vp
    expr: category < 6 or category > 22 or significant_hazard or importance == "post_disaster" or isolated or damped
    result: optional
    evidence: adopted_text
    examples:
      - {given: {category: 5, significant_hazard: false, importance: high}, expect: true}
      - {given: {category: 6, significant_hazard: false, importance: high}, expect: false}
      - {given: {category: 22, significant_hazard: false, importance: high}, expect: false}
      - {given: {category: 23, significant_hazard: false, importance: high}, expect: true}
      - {given: {category: 11, significant_hazard: false, importance: post_disaster}, expect: true}
      - {given: {category: 11, significant_hazard: false, importance: low, damped: true}, expect: true}
