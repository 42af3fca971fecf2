article: "4.1.8.11"
title: Fundamental period
cause: period
per: direction
inputs:
  period: {title: Period from your analysis, clause: 4.1.8.11.(3)(d), unit: s, above: 0, max: 30, basic: true}
rules:
  period_class:
    clause: 4.1.8.11.(3)
    title: Kind of structure, for the period
    expr: systems.period_class(system)
    reading: >-
      Each system is assigned to a period formula. Those for moment frames need frames that take all the lateral
      force, unrestrained by stiffer elements; if they do not, write given: {period_class: other}.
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
      - when: not known(period)
        title: By formula
        expr: T_formula
      - when: known(period)
        title: Computed, within its limit
        clause: 4.1.8.11.(3)(d)
        expr: Min(period, period_multiple * T_formula)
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
    applies_if: known(period)
    cases:
      - {when: is_wall(mode_class), expr: "Min(period, 4.0)"}
      - {when: otherwise, expr: "Min(period, 2.0)"}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {mode_class: coupled_wall, period: 4.4}, expect: 4.0}
      - {given: {mode_class: braced_frame, period: 4.4}, expect: 2.0}
