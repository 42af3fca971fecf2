article: "4.1.8.6"
clause: 4.1.8.6.(1)
title: Irregularities found from storey data
per: [direction, level]
inputs:
  stiffness: {key: stiffnesses, title: Lateral stiffness of the storey below, unit: kN/mm, above: 0}
  system_width: {key: system_widths, title: Plan dimension of the system in the storey below, unit: m, above: 0, uniform: true}
  strength: {key: strengths, title: Shear strength of the storey below, unit: kN, above: 0}
  flexible_diaphragms: {title: The diaphragms are flexible, per: building, type: boolean, default: false}
rules:
  penthouse:
    title: A light one-storey penthouse, which is ignored
    per: level
    expr: is_top and not is_lowest and Wx < 0.10 * below(Wx) and (not known(stated_penthouse) or stated_penthouse)
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8], Wx: [1000, 99]}, expect: [false, true]}
      - {given: {hx: [4, 8], Wx: [1000, 100]}, expect: [false, false]}
  has_storey_above:
    title: There is a storey above to compare with
    per: level
    expr: not is_top and not above(penthouse)
    evidence: adopted_text
  has_storey_below:
    title: There is a storey below to compare stiffness with
    per: level
    expr: not is_lowest and not penthouse
    evidence: adopted_text
  storey_stiffness:
    title: Lateral stiffness of the storey
    symbol: k_storey
    unit: kN/mm
    cases:
      - {when: has_plan and not known(stiffness), expr: model_stiffness, usual: true}
      - {when: otherwise, expr: stiffness, usual: true}
    evidence: adopted_text
  soft_beside_next:
    title: Under 70% as stiff as a neighbouring storey
    expr: >-
      has_storey_above and storey_stiffness < 0.70 * above(storey_stiffness)
      or has_storey_below and storey_stiffness < 0.70 * below(storey_stiffness)
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8, 12], Wx: 1, stiffness: [70, 100, 70]}, expect: [false, false, false]}
      - {given: {hx: [4, 8, 12], Wx: 1, stiffness: [69, 100, 69]}, expect: [true, false, true]}
  mean_stiffness_above:
    title: Mean stiffness of the three storeys above
    unit: kN/mm
    applies_if: has_storey_above and above(has_storey_above) and above(above(has_storey_above))
    expr: (above(storey_stiffness) + above(above(storey_stiffness)) + above(above(above(storey_stiffness)))) / 3
    evidence: adopted_text
    examples:
      - given: {hx: [4, 8, 12, 16], Wx: 1, stiffness: [10, 20, 30, 70]}
        expect: [40, not_applicable, not_applicable, not_applicable]
  mean_stiffness_below:
    title: Mean stiffness of the three storeys below
    unit: kN/mm
    applies_if: has_storey_below and below(has_storey_below) and below(below(has_storey_below))
    expr: (below(storey_stiffness) + below(below(storey_stiffness)) + below(below(below(storey_stiffness)))) / 3
    evidence: adopted_text
    examples:
      - given: {hx: [4, 8, 12, 16], Wx: 1, stiffness: [10, 20, 30, 70]}
        expect: [not_applicable, not_applicable, not_applicable, 20]
  soft_beside_three:
    title: Under 80% as stiff as the mean of three neighbouring storeys
    expr: >-
      applies(mean_stiffness_above) and storey_stiffness < 0.80 * mean_stiffness_above
      or applies(mean_stiffness_below) and storey_stiffness < 0.80 * mean_stiffness_below
    evidence: adopted_text
    examples:
      - {given: {stiffness: [80, 79, 79], mean_stiffness_above: [100, 100, 1], mean_stiffness_below: [100, 1, 100]}, expect: [false, true, true]}
  soft_storey:
    title: The storey has a stiffness irregularity
    expr: soft_beside_next or soft_beside_three
    evidence: adopted_text
  found_1:
    title: The storey data show Type 1
    per: building
    expr: Any(Any(soft_storey, level), direction)
    result: optional
    supplementary: true
    evidence: adopted_text
  weight_step:
    title: This level or the next weighs over 150% of the other
    note: A roof that is lighter than the floor below is ignored.
    per: level
    expr: has_storey_above and (above(Wx) > 1.5 * Wx or above(has_storey_above) and Wx > 1.5 * above(Wx))
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8, 12], Wx: [1500, 1000, 1500]}, expect: [false, false, false]}
      - {given: {hx: [4, 8, 12], Wx: [1501, 1000, 1501]}, expect: [true, true, false]}
      - {given: {hx: [4, 8, 12], Wx: [1000, 400, 30]}, expect: [false, false, false], note: A light roof under a penthouse}
  found_2:
    title: The weights show Type 2
    per: building
    applies_if: count(direction) > 0
    expr: Any(weight_step, level)
    result: optional
    supplementary: true
    evidence: adopted_text
  width_step:
    title: The system here or in the next storey is over 130% as wide as in the other
    expr: has_storey_above and (system_width > 1.3 * above(system_width) or above(system_width) > 1.3 * system_width)
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8, 12], Wx: 1, system_width: [13, 10, 13]}, expect: [false, false, false]}
      - {given: {hx: [4, 8, 12], Wx: 1, system_width: [13.1, 10, 13.1]}, expect: [true, true, false]}
  found_3:
    title: The storey data show Type 3
    per: building
    expr: Any(Any(width_step, level), direction)
    result: optional
    supplementary: true
    evidence: adopted_text
  weak_storey:
    title: The storey is weaker than the one above
    expr: has_storey_above and strength < above(strength)
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8, 12], Wx: 1, strength: [99, 100, 100]}, expect: [true, false, false]}
  found_6:
    title: The storey data show Type 6
    per: building
    expr: Any(Any(weak_storey, level), direction)
    result: optional
    supplementary: true
    evidence: adopted_text
  found_7:
    title: The storey data show Type 7
    note: Table 4.1.8.6 has this type only where the diaphragms are not flexible.
    per: building
    applies_if: not flexible_diaphragms
    expr: B > 1.7 or Any(B_direction > 1.7, direction)
    result: optional
    supplementary: true
    evidence: unconfirmed
    examples:
      - {given: {B_direction: 1.7}, expect: false}
      - {given: {B: 1.7, B_direction: 1.71}, expect: true}
      - {given: {B: 1.71}, expect: true}
      - {given: {B: 1.71, flexible_diaphragms: true}, expect: not_applicable}
  found_8:
    title: An element lies along neither axis
    per: building
    applies_if: has_plan
    expr: Any(skewed, element)
    result: optional
    supplementary: true
    evidence: unconfirmed
