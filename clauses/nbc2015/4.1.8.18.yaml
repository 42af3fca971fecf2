article: "4.1.8.18"
title: Components and equipment
per: component
inputs:
  Sa_damped:
    key: Sa_0_2_damped
    title: Mean spectral acceleration at 0.2 s at the base of a damped building, from its non-linear analysis
    clause: 4.1.8.18.(16)
    per: building
    unit: g
    above: 0
    max: 50
tables:
  component_factors:
    clause: Table 4.1.8.18
    title: Component factors
    file: components.csv
    keys: [category, variant]
    columns: {category: {}, variant: {type: text}, description: {type: text}, Cp: {}, Ar: {}, Rp: {}}
    evidence: adopted_text
rules:
  Vp:
    clause: 4.1.8.18.(1)
    title: Lateral force on the component
    unit: kN
    cases:
      - {when: not damped, expr: 0.3 * Fa * Sa_0_2 * IE * Sp * Wp_design, usual: true}
      - {when: damped, clause: 4.1.8.18.(16), title: "A damped building, with Fa of 1", expr: 0.3 * Sa_damped * IE * Sp * Wp_design}
    evidence: adopted_text
    examples:
      - {given: {Fa: 1.1, Sa_0_2: 0.9, IE: 1.3, Sp: 2, Wp: 10}, expect: 7.722}
      - {given: {damped: true, Fa: 1.1, Sa_damped: 0.8, IE: 1.3, Sp: 2, Wp: 10}, expect: 6.24}
  exemption_possible:
    clause: 4.1.8.18.(2)
    title: Most categories of component are exempt
    per: building
    expr: not significant_hazard and importance != "post_disaster" and not isolated and not damped
    evidence: adopted_text
  Vp_required:
    clause: 4.1.8.18.(2)
    title: The component must be designed for Vp
    expr: general_articles_apply and (category < 6 or category > 22 or not exemption_possible)
    if_false: The components are exempt at this hazard
    result: optional
    evidence: adopted_text
    examples:
      - {given: {category: 5, significant_hazard: false, importance: high}, expect: true}
      - {given: {category: 6, significant_hazard: false, importance: high}, expect: false}
      - {given: {category: 22, significant_hazard: false, importance: high}, expect: false}
      - {given: {category: 23, significant_hazard: false, importance: high}, expect: true}
      - {given: {category: 11, significant_hazard: false, importance: post_disaster}, expect: true}
      - {given: {category: 11, significant_hazard: false, importance: low, damped: true}, expect: true}
  glazed:
    clause: 4.1.8.18.(14)
    title: The component is a pane of glass
    expr: known(Dp) or known(fallout_drift) or known(C1) or known(glass) or known(pane_height) or known(glass_top)
    if_false: No component is glass
    evidence: adopted_text
reminders:
  storage_racks:
    clause: 4.1.8.18.(13)
    title: Pallet racks
    per: building
    when: others_possible or count(component) > 0 and Any(category in (23, 24), component)
    message: Design any free-standing pallet racks for Vp, or by a rational analysis that performs as well.
    evidence: adopted_text
  unlisted_glass:
    clause: 4.1.8.18.(14)
    title: Glass that is not listed
    per: building
    serves: [4.1.8.18.(15)]
    when: significant_hazard and others_possible
    message: Show that any glass stays in its frame at the building's drift, or is exempt.
    evidence: adopted_text
