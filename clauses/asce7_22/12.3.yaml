article: "12.3"
clause: 12.3.2
title: Irregularities and redundancy
per: [direction, level]
inputs:
  stated_regular:
    key: regular
    title: The building has none of ASCE's irregularities
    note: The NBC's irregularities are other types, and are not read. Any figures given overrule this.
    per: building
    type: boolean
  TIR:
    title: Largest over mean edge drift of the storey, with 5% accidental eccentricity
    min: 1
    max: 20
    uniform: true
  one_sided_strength:
    title: Over 75% of a storey's strength lies on one side of its centre of mass
    per: building
    type: boolean
    default: false
  stiffness: {key: stiffnesses, symbol: K, title: Lateral stiffness of the storey below, unit: kN/mm, above: 0}
  strength: {key: strengths, symbol: V_r, title: Shear strength of the storey below, unit: kN, above: 0}
  system_width: {key: system_widths, symbol: L_sys, title: Plan dimension of the system in the storey below, unit: m, above: 0}
  stated_rho:
    key: rho
    symbol: ρ
    title: Redundancy factor that the engineer has shown, 1.0 or 1.3
    clause: 12.3.4
    per: direction
    min: 1
    max: 1.3
    if_absent: No redundancy is claimed
rules:
  declared_regular:
    title: The building is declared regular
    per: building
    expr: known(stated_regular) and stated_regular
    if_true: The building is declared regular
    if_false: The building is not declared regular
    evidence: secondary
    examples:
      - {given: {stated_regular: true}, expect: true}
  twists:
    title: The torsional ratio is over 1.2
    expr: (known(TIR) or not declared_regular) and TIR > 1.2
    evidence: secondary
    examples:
      - {given: {TIR: [1.2, 1.21], stated_regular: true}, expect: [false, true]}
      - {given: {stated_regular: true}, expect: false}
      - {given: {stated_regular: false}, expect: needs_input}
  twists_badly:
    title: The torsional ratio is over 1.4 at some storey
    per: direction
    expr: Any((known(TIR) or not declared_regular) and TIR > 1.4, level)
    evidence: secondary
    examples:
      - {given: {TIR: [1.1, 1.4]}, expect: false}
      - {given: {TIR: [1.1, 1.41]}, expect: true}
  torsional_irregularity:
    title: Horizontal Type 1, torsion
    per: building
    applies_if: seismic_design and count(direction) > 0
    expr: one_sided_strength or Any(Any(twists, level), direction)
    if_false: There is no torsional irregularity
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, TIR: [1.1, 1.3]}, expect: true}
      - {given: {seismic_design: true, TIR: 1.1, one_sided_strength: true}, expect: true}
      - {given: {seismic_design: true, TIR: 1.1}, expect: false}
  extreme_torsion:
    title: The torsional ratio is over 1.4
    per: building
    expr: Any(twists_badly, direction)
    evidence: secondary
    examples:
      - {given: {TIR: 1.5}, expect: true}
  has_storey_above:
    title: A storey lies above
    per: level
    expr: applies(above(hx))
    if_false: No storey lies above
    evidence: secondary
    examples:
      - {given: {hx: [4, 8]}, expect: [true, false]}
  storeys_from_top:
    title: Storeys from this one to the top
    per: level
    expr: SumFromTop(hx / hx)
    evidence: secondary
    examples:
      - {given: {hx: [4, 8, 12]}, expect: [3, 2, 1]}
  stiffness_over_next:
    title: Stiffness over that of the storey above
    applies_if: has_storey_above
    expr: stiffness / above(stiffness)
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], stiffness: [60, 100]}, expect: [0.6, not_applicable]}
  stiffness_of_two:
    title: Stiffness of the storey and the one above, added
    unit: kN/mm
    applies_if: has_storey_above
    expr: stiffness + above(stiffness)
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], stiffness: [60, 100]}, expect: [160, not_applicable]}
  stiffness_over_three:
    title: Stiffness over the mean of the three storeys above
    applies_if: storeys_from_top > 3
    expr: 3 * stiffness / above(stiffness + above(stiffness_of_two))
    evidence: secondary
    examples:
      - {given: {hx: [3, 6, 9, 12], stiffness: [60, 90, 100, 110]}, expect: [0.6, not_applicable, not_applicable, not_applicable]}
      - {given: {hx: [3, 6, 9, 12]}, expect: [needs_input, not_applicable, not_applicable, not_applicable]}
  drifts_given:
    title: Every storey's drift is known
    per: direction
    expr: All(known(analysed_drift), level)
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], analysed_drift: 0.001}, expect: true}
  even_drifts:
    title: No drift ratio is over 130% of the one above
    per: direction
    expr: All(not has_storey_above or analysed_drift <= 1.3 * above(analysed_drift), level)
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], analysed_drift: [0.0013, 0.001]}, expect: true}
      - {given: {hx: [4, 8], analysed_drift: [0.00131, 0.001]}, expect: false}
  stiffness_exempt:
    title: Types 1a and 1b are ignored
    per: direction
    expr: N == 1 or N == 2 and design_category in ("B", "C", "D") or drifts_given and even_drifts
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], design_category: D}, expect: true}
      - {given: {hx: [4, 8], design_category: E}, expect: false}
      - {given: {hx: [4, 8], design_category: E, analysed_drift: 0.001}, expect: true}
  stiffness_tested:
    title: The storey's stiffness is tested
    note: Uneven drifts call for the test even in a building that is declared regular.
    expr: has_storey_above and not stiffness_exempt and (known(stiffness) or not declared_regular or drifts_given)
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], stiffness_exempt: false}, expect: [true, false]}
      - {given: {hx: [4, 8], design_category: E, stated_regular: true, analysed_drift: [0.003, 0.001]}, expect: [true, false]}
  soft_storey:
    title: Vertical Type 1a, a soft storey
    applies_if: seismic_design
    expr: stiffness_tested and (stiffness_over_next < 0.7 or applies(stiffness_over_three) and stiffness_over_three < 0.8)
    evidence: secondary
    examples:
      - {given: {seismic_design: true, stiffness_tested: true, stiffness_over_next: [0.69, 0.7, 1], stiffness_over_three: [1, 0.8, 0.79]}, expect: [true, false, true]}
  extreme_soft_storey:
    title: Vertical Type 1b, an extremely soft storey
    applies_if: seismic_design
    expr: stiffness_tested and (stiffness_over_next < 0.6 or applies(stiffness_over_three) and stiffness_over_three < 0.7)
    evidence: secondary
    examples:
      - {given: {seismic_design: true, stiffness_tested: true, stiffness_over_next: [0.59, 0.6, 1], stiffness_over_three: [1, 0.7, 0.69]}, expect: [true, false, true]}
  setback:
    title: Vertical Type 2, a change in width
    applies_if: seismic_design
    expr: >-
      has_storey_above and (known(system_width) or not declared_regular)
      and Max(system_width / above(system_width), above(system_width) / system_width) > 1.3
    evidence: secondary
    examples:
      - {given: {seismic_design: true, hx: [3, 6, 9], system_width: [13, 10, 13.1]}, expect: [false, true, false]}
  strength_ratio:
    title: Strength over that of the storey above
    applies_if: has_storey_above and (known(strength) or not declared_regular)
    expr: strength / above(strength)
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], strength: [70, 100]}, expect: [0.7, not_applicable]}
  least_strength_ratio:
    clause: 12.3.3
    title: Least strength over that of the storey above
    per: building
    cases:
      - {when: 'design_category in ("E", "F")', title: Type 4a, expr: 0.8}
      - {when: otherwise, title: Type 4b, expr: 0.65}
    evidence: secondary
    examples:
      - {given: {design_category: F}, expect: 0.8}
      - {given: {design_category: D}, expect: 0.65}
  weak_storey:
    title: Vertical Type 4a, a weak storey
    applies_if: seismic_design
    expr: applies(strength_ratio) and strength_ratio < 1
    evidence: secondary
    examples:
      - {given: {seismic_design: true, strength_ratio: [0.99, 1]}, expect: [true, false]}
  stiffness_irregularity:
    title: Vertical Type 1, stiffness
    per: direction
    expr: Any(soft_storey, level)
    applies_if: seismic_design
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, soft_storey: [true, false]}, expect: true}
  geometric_irregularity:
    title: Vertical Type 2, geometry
    per: direction
    expr: Any(setback, level)
    applies_if: seismic_design
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, setback: [false, false]}, expect: false}
  strength_irregularity:
    title: Vertical Type 4, strength
    per: direction
    expr: Any(weak_storey, level)
    applies_if: seismic_design
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, weak_storey: [true, false]}, expect: true}
  is_regular:
    title: The building is regular
    per: building
    expr: >-
      stated_regular and not torsional_irregularity
      and not Any(stiffness_irregularity or geometric_irregularity or strength_irregularity, direction)
    evidence: secondary
    examples:
      - {given: {design_category: D, hx: [4, 8], stated_regular: true}, expect: true}
      - {given: {design_category: D, hx: [4, 8], stated_regular: true, TIR: 1.3}, expect: false}
  twists_both_ways:
    clause: 12.3.4
    title: The torsional ratio is shown to be over 1.4 in every direction
    per: building
    expr: All(known(twists_badly) and twists_badly, direction)
    evidence: secondary
    examples:
      - {given: {TIR: 1.5}, expect: true}
      - {given: {hx: 4}, expect: false}
  rho:
    clause: 12.3.4
    symbol: ρ
    title: Redundancy factor
    per: direction
    applies_if: seismic_design
    cases:
      - when: known(stated_rho) and stated_rho != 1 and stated_rho != 1.3
        refuse: rho is 1.0 or 1.3. Write one of those, or remove it.
      - {when: "not high_category and (not known(stated_rho) or stated_rho == 1 or stated_rho == 1.3)", expr: 1.0}
      - {when: high_category and known(stated_rho) and stated_rho == 1 and not twists_both_ways, title: Redundancy is shown, expr: 1.0}
      - {when: otherwise, title: "Category D, E or F, with no redundancy to credit", expr: 1.3}
    result: optional
    evidence: secondary
    examples:
      - {given: {design_category: D, stated_rho: 1.2}, expect: refused}
      - {given: {design_category: C}, expect: 1.0}
      - {given: {design_category: D, stated_rho: 1}, expect: 1.0}
      - {given: {design_category: D, stated_rho: 1, TIR: 1.5}, expect: 1.3}
      - {given: {design_category: D}, expect: 1.3}
  rho_V:
    clause: 12.4.2
    symbol: ρV
    title: Base shear with redundancy, for member strength
    note: ρ is not in V, Fx, drift, θ or Fp.
    per: direction
    unit: kN
    expr: rho * V
    result: optional
    evidence: secondary
    examples:
      - {given: {rho: 1.3, V: 1000}, expect: 1300}
  Ev_over_D:
    clause: 12.4.2
    symbol: Ev/D
    title: Vertical effect, as a share of the dead load
    per: building
    applies_if: seismic_design
    expr: 0.2 * SDS_used
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, SDS: 1.2}, expect: 0.24}
checks:
  no_extreme_soft_storey:
    clause: 12.3.3
    title: No extremely soft storey
    per: direction
    applies_if: design_category in ("E", "F")
    holds: not Any(extreme_soft_storey, level)
    message: Vertical Type 1b is barred in Categories E and F.
    evidence: secondary
    examples:
      - {given: {design_category: E, hx: [4, 8], stiffness: [59, 100]}, expect: fail}
      - {given: {design_category: E, hx: [4, 8], stiffness: [60, 100]}, expect: pass}
  weak_storey_limit:
    clause: 12.3.3
    title: Strength against the storey above
    applies_if: high_category and applies(strength_ratio)
    demand: strength_ratio
    relation: ">="
    limit: least_strength_ratio
    message: A storey this much weaker than the one above is barred in this design category.
    evidence: secondary
    examples:
      - {given: {design_category: D, strength_ratio: [0.64, 0.65]}, expect: [fail, pass]}
      - {given: {design_category: E, strength_ratio: [0.79, 0.8]}, expect: [fail, pass]}
reminders:
  extreme_weak_storey:
    clause: 12.3.3
    title: An extremely weak storey
    per: direction
    when: design_category in ("B", "C") and Any(applies(strength_ratio) and strength_ratio < 0.65, level)
    asks_for: [strength]
    message: Vertical Type 4b is limited in Categories B and C. See the standard for the limit.
    evidence: secondary
    examples:
      - {given: {design_category: C, strength_ratio: 0.64}, expect: true}
      - {given: {design_category: C, strength_ratio: 0.65}, expect: false}
  other_irregularities:
    title: Irregularities that are not tested
    per: building
    when: seismic_design and not declared_regular
    message: >-
      Look for the other irregularities, such as re-entrant corners, openings, offsets, non-parallel systems and strength
      that lies to one side, and meet what they require.
    evidence: secondary
    examples:
      - {given: {design_category: D}, expect: true}
  redundancy_shown:
    clause: 12.3.4
    title: Redundancy
    per: direction
    when: high_category and rho == 1
    message: Show that the system is redundant, and that the torsional ratio is not over 1.4 in both directions.
    evidence: secondary
    examples:
      - {given: {design_category: D, stated_rho: 1}, expect: true}
