article: "4.1.8.11"
title: Fundamental period
cause: period
per: direction
inputs:
  period: {title: Period from your analysis, clause: 4.1.8.11.(3)(d), unit: s, above: 0, max: 30, basic: true, if_absent: The period is by formula}
  rayleigh_force:
    key: rayleigh_forces
    title: Lateral forces for a Rayleigh period
    clause: 4.1.8.11.(3)(d)
    per: [direction, level]
    unit: kN
    above: 0
  rayleigh_displacement:
    key: rayleigh_displacements
    title: Displacements under those forces
    clause: 4.1.8.11.(3)(d)
    per: [direction, level]
    unit: mm
    above: 0
rules:
  rayleigh_data:
    clause: 4.1.8.11.(3)(d)
    title: The direction has data for a Rayleigh period
    expr: count(level) > 0 and Any(known(rayleigh_force) or known(rayleigh_displacement), level)
    if_false: No Rayleigh period is asked for
    evidence: secondary
  T_rayleigh:
    clause: 4.1.8.11.(3)(d)
    title: Period by Rayleigh's method
    note: A method of mechanics, not a formula of the code. Gravity is 9810 mm/s².
    unit: s
    applies_if: rayleigh_data
    empirical: {Wx: kN, rayleigh_force: kN, rayleigh_displacement: mm}
    expr: >-
      2 * pi * sqrt(Sum(Wx * rayleigh_displacement**2, level)
      / (9810 * Sum(rayleigh_force * rayleigh_displacement, level)))
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {Wx: 981, rayleigh_force: 100, rayleigh_displacement: 10}, expect: 0.6283, note: "100 t on 10 kN/mm"}
  T_computed:
    clause: 4.1.8.11.(3)(d)
    title: Computed period
    unit: s
    applies_if: known(period) or rayleigh_data or analysed
    cases:
      - {when: known(period) and not rayleigh_data, expr: period, usual: true}
      - {when: rayleigh_data and not known(period), expr: T_rayleigh, usual: true}
      - {when: not known(period) and not rayleigh_data, expr: T_model, usual: true}
      - {when: otherwise, refuse: The direction has both a period and Rayleigh data. Keep one.}
    above: 0
    if_true: The period is computed
    evidence: secondary
    examples:
      - {given: {rayleigh_data: true, T_rayleigh: 0.6}, expect: 0.6}
      - {given: {rayleigh_data: true, period: 0.5}, expect: refused}
  period_class:
    clause: 4.1.8.11.(3)
    title: Kind of structure for the period
    note: >-
      The formulas for moment frames need frames that take all the lateral force, unrestrained by stiffer elements.
      If they do not, give period_class as other.
    cases:
      - when: not mixed or one_period_class
        expr: systems.period_class(governing_system)
        usual: true
      - when: mixed and not one_period_class
        expr: '"other"'
        reading: Mixed systems with different period formulas count as an "other" structure. For one formula, give period_class.
    evidence: secondary
    examples:
      - {given: {system: steel_mf_d, second_system: steel_cbf_md}, expect: other}
      - {given: {system: steel_ebf_d, second_system: steel_cbf_md}, expect: braced_frame}
  shares_period_formula:
    clause: 4.1.8.11.(3)
    title: A system with the same period formula as the governing one
    args: {sfrs: text}
    expr: systems.period_class(sfrs) == systems.period_class(governing_system)
    evidence: secondary
  one_period_class:
    clause: 4.1.8.11.(3)
    title: All the systems share a period formula
    expr: All(rooftop or shares_period_formula(main_system) and shares_period_formula(shared_system), level)
    evidence: secondary
  T_formula:
    clause: 4.1.8.11.(3)
    title: Period by formula
    unit: s
    empirical: {hn: m}
    cases:
      - {when: period_class == "steel_mf", clause: 4.1.8.11.(3)(a), expr: 0.085 * hn**0.75}
      - {when: period_class == "concrete_mf", clause: 4.1.8.11.(3)(a), expr: 0.075 * hn**0.75}
      - {when: period_class == "other_mf", clause: 4.1.8.11.(3)(a), expr: 0.1 * N}
      - {when: period_class == "braced_frame", clause: 4.1.8.11.(3)(b), expr: 0.025 * hn}
      - {when: 'period_class in ("wall", "other")', clause: 4.1.8.11.(3)(c), expr: 0.05 * hn**0.75}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {period_class: steel_mf, hn: 16}, expect: 0.68}
      - {given: {period_class: concrete_mf, hn: 16}, expect: 0.6}
      - {given: {period_class: other_mf, N: 4}, expect: 0.4}
      - {given: {period_class: braced_frame, hn: 22}, expect: 0.55}
      - {given: {period_class: wall, hn: 16}, expect: 0.4}
  period_multiple:
    clause: 4.1.8.11.(3)(d)
    title: Most that a computed period may be, as a multiple of the formula
    cases:
      - {when: 'period_class in ("steel_mf", "concrete_mf", "other_mf")', expr: 1.5}
      - {when: 'period_class in ("braced_frame", "wall")', expr: 2.0}
      - {when: period_class == "other", expr: 1.0}
    above: 0
    evidence: secondary
    examples:
      - {given: {period_class: other_mf}, expect: 1.5}
      - {given: {period_class: other}, expect: 1.0}
  Ta:
    clause: 4.1.8.11.(3)
    title: Period for strength
    unit: s
    cases:
      - when: not applies(T_computed)
        expr: T_formula
        usual: true
      - when: applies(T_computed)
        title: Computed, up to its limit
        clause: 4.1.8.11.(3)(d)
        expr: Min(T_for_forces, period_multiple * T_formula)
        usual: true
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {period_class: braced_frame, hn: 12, period: 1.5}, expect: 0.6}
      - {given: {period_class: braced_frame, hn: 12, period: 0.2}, expect: 0.2}
  T_deflection:
    clause: 4.1.8.11.(3)(d)(v)
    title: Period for deflections
    unit: s
    applies_if: applies(T_computed)
    cases:
      - {when: is_wall(mode_class), expr: "Min(T_computed, 4.0)"}
      - {when: otherwise, expr: "Min(T_computed, 2.0)"}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {mode_class: coupled_wall, period: 4.4}, expect: 4.0}
      - {given: {mode_class: braced_frame, period: 4.4}, expect: 2.0}
