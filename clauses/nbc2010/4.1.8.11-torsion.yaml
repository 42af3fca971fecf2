article: "4.1.8.11"
title: Torsion
per: [direction, level]
inputs:
  Dnx: {title: Plan dimension across the direction of loading, clause: 4.1.8.11.(10), unit: m, above: 0, uniform: true, otherwise: plan_width}
  ex: {title: Distance from the centre of rigidity to the centre of mass, clause: 4.1.8.11.(10), unit: m, uniform: true, otherwise: model_eccentricity}
  delta_max:
    key: max_displacements
    title: Largest edge displacement, with the forces at ±0.10 Dnx
    clause: 4.1.8.11.(9)
    unit: mm
    above: 0
  delta_ave:
    key: mean_displacements
    title: Mean of the two edge displacements, with the forces at ±0.10 Dnx
    clause: 4.1.8.11.(9)
    unit: mm
    above: 0
  stated_Bx:
    key: max_over_average
    title: Largest over mean edge displacement, if those are not given
    note: It is a ratio of displacements, not of drifts.
    clause: 4.1.8.11.(9)
    min: 1
    max: 100
    otherwise: model_Bx
  torsion_unmeasured:
    title: The analysis gives no edge displacements at the level
    note: B is then found from the other levels. It is set for a storey that an ETABS table leaves out.
    clause: 4.1.8.11.(9)
    type: boolean
    partial: true
rules:
  Bx:
    clause: 4.1.8.11.(9)
    title: Torsional sensitivity at the level
    applies_if: not penthouse and not (known(torsion_unmeasured) and torsion_unmeasured and not known(stated_Bx) and not known(delta_max))
    cases:
      - when: known(stated_Bx) and (known(delta_max) or known(delta_ave))
        refuse: Give max_over_average, or max_displacements with mean_displacements, but not both.
      - when: not known(stated_Bx) and known(delta_max) and known(delta_ave) and delta_max < delta_ave
        refuse: The largest displacement is under the mean. Check that the two are not swapped.
      - when: not known(stated_Bx) and (known(delta_max) or known(delta_ave)) and delta_max >= delta_ave
        expr: delta_max / delta_ave
        usual: true
      - when: otherwise
        expr: stated_Bx
        usual: true
    result: optional
    min: 1
    evidence: unconfirmed
    examples:
      - {given: {penthouse: false, delta_max: [18, 10, 9.9], delta_ave: 10}, expect: [1.8, 1, refused]}
      - {given: {penthouse: false, stated_Bx: 1.3}, expect: 1.3}
      - {given: {penthouse: false, torsion_unmeasured: true}, expect: not_applicable}
      - {given: {penthouse: false, stated_Bx: 1.3, delta_max: 4}, expect: refused}
  B_direction:
    clause: 4.1.8.11.(9)
    title: Largest torsional sensitivity in the direction
    per: direction
    expr: Largest(Bx, level)
    result: optional
    min: 1
    evidence: unconfirmed
  B:
    clause: 4.1.8.11.(9)
    title: Torsional sensitivity of the building
    per: building
    expr: Largest(B_direction, direction)
    result: optional
    min: 1
    evidence: unconfirmed
  needs_dynamic_torsion:
    clause: 4.1.8.11.(10)(b)
    title: Torsion must come from a dynamic analysis
    per: building
    expr: >-
      significant_hazard and (known(type_7) and type_7 or known(B) and B > 1.7
      or Any(Any(known(Bx) and Bx > 1.7, level), direction))
    if_false: B is not shown to be over 1.7 in significant hazard
    if_true: B is over 1.7 in significant hazard
    evidence: unconfirmed
    examples:
      - {given: {significant_hazard: true, flexible_diaphragms: true, B: 1.7}, expect: false}
      - {given: {significant_hazard: true, flexible_diaphragms: true, B: 1.71}, expect: true}
      - {given: {significant_hazard: true, flexible_diaphragms: true, B: 1, Bx: 1.7}, expect: false}
      - {given: {significant_hazard: true, flexible_diaphragms: true, B: 1, Bx: 1.71}, expect: true}
      - {given: {significant_hazard: false, B: 2}, expect: false}
  static_torsion:
    clause: 4.1.8.11.(10)(a)
    title: Static torques are applied
    expr: not needs_dynamic_torsion and (not known(Ve) or known(ex))
    if_false: Torsion comes from the dynamic analysis
    evidence: unconfirmed
  accidental_eccentricity:
    clause: 4.1.8.11.(10)
    title: Accidental eccentricity
    symbol: e_a
    unit: m
    expr: 0.10 * Dnx
    evidence: unconfirmed
  Tx_plus:
    clause: 4.1.8.11.(10)
    title: Torsional moment, first case
    unit: kN*m
    expr: Fx * (ex + accidental_eccentricity)
    result: optional
    min: -1e12
    applies_if: static_torsion
    evidence: unconfirmed
    examples:
      - {given: {significant_hazard: false, Fx: 100, ex: 0, Dnx: 30}, expect: 300}
  Tx_minus:
    clause: 4.1.8.11.(10)
    title: Torsional moment, second case
    unit: kN*m
    expr: Fx * (ex - accidental_eccentricity)
    result: optional
    min: -1e12
    applies_if: static_torsion
    evidence: unconfirmed
    examples:
      - {given: {significant_hazard: false, Fx: 100, ex: 1, Dnx: 30}, expect: -200}
  Tx:
    clause: 4.1.8.11.(10)
    title: Larger torsional moment
    serves: [4.1.8.11.(8)]
    unit: kN*m
    expr: Max(Abs(Tx_plus), Abs(Tx_minus))
    result: optional
    applies_if: static_torsion
    evidence: unconfirmed
    examples:
      - {given: {significant_hazard: false, Fx: 100, ex: -1, Dnx: 30}, expect: 400}
checks:
  static_torsion_permitted:
    clause: 4.1.8.11.(10)(b)
    title: Static torsion permitted
    per: building
    serves: [4.1.8.11.(8)]
    applies_if: count(direction) > 0 and needs_dynamic_torsion
    holds: false
    waived_if: All(known(Ve), direction)
    message: With B over 1.7 at this hazard, torsion must come from a dynamic analysis.
    evidence: unconfirmed
    examples:
      - {given: {needs_dynamic_torsion: true}, expect: fail}
reminders:
  torsion:
    clause: 4.1.8.11.(10)
    title: Torsion
    per: building
    when: count(direction) > 0 and count(level) > 0 and Any(Any(static_torsion and not known(Tx), level), direction)
    message: Apply the storey forces at their eccentricity, ±0.10 of the plan dimension.
    asks_for: [Dnx, ex]
    evidence: unconfirmed
  torsion_other_direction:
    clause: 4.1.8.11.(9)
    title: B in the other direction
    per: building
    when: count(direction) == 1
    message: Only one direction is listed, and B also turns on the other direction.
    evidence: unconfirmed
  torsion_method_unknown:
    clause: 4.1.8.11.(10)(b)
    title: Whether static torsion is allowed
    per: building
    serves: [4.1.8.11.(8)]
    when: count(direction) > 0 and significant_hazard and not needs_dynamic_torsion and not known(type_7)
    message: Static torques hold only if B is at most 1.7.
    asks_for: [stated_Bx]
    evidence: unconfirmed
