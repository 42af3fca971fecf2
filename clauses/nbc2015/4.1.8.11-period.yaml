article: "4.1.8.11"
title: Period of one storey with a flexible roof
cause: period
per: direction
inputs:
  diaphragm_length:
    title: Shortest span of a steel deck or wood roof between vertical elements, for one storey
    clause: 4.1.8.11.(4)
    unit: m
    above: 0
    max: 1000
    if_absent: The longer period for a deck roof is not claimed
rules:
  T_deck:
    clause: 4.1.8.11.(4)
    title: Period with a steel deck or wood roof
    note: The formula for frames is for steel ones alone.
    unit: s
    applies_if: >-
      known(diaphragm_length) and N == 1 and (period_class == "wall"
      or period_class in ("steel_mf", "braced_frame") and systems.material(system) == "steel")
    empirical: {hn: m, diaphragm_length: m}
    cases:
      - when: known(stated_deck_roof) and not stated_deck_roof
        refuse: diaphragm_length is for a roof of steel deck or wood, but deck_roof is false. Remove one of them.
      - {when: period_class == "wall" and (not known(stated_deck_roof) or stated_deck_roof), expr: 0.05 * hn**0.75 + 0.004 * diaphragm_length}
      - {when: otherwise, expr: 0.035 * hn + 0.004 * diaphragm_length}
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {system: masonry_wall_md, N: 1, hn: 16, diaphragm_length: 50}, expect: 0.6}
      - {given: {system: masonry_wall_md, N: 1, hn: 16, diaphragm_length: 50, stated_deck_roof: false}, expect: refused}
      - {given: {system: steel_cbf_ld, N: 1, hn: 8, diaphragm_length: 60}, expect: 0.52}
      - {given: {system: steel_cbf_ld, N: 2, hn: 8, diaphragm_length: 60}, expect: not_applicable}
      - {given: {system: timber_braced_md, N: 1, hn: 8, diaphragm_length: 60}, expect: not_applicable}
  Ta:
    clause: 4.1.8.11.(3)
    title: Period for strength
    unit: s
    cases:
      - when: not applies(T_computed) and not applies(T_deck)
        expr: T_formula
        usual: true
      - when: applies(T_computed) and not applies(T_deck)
        title: Computed, up to its limit
        clause: 4.1.8.11.(3)(d)
        expr: Min(T_for_forces, period_multiple * T_formula)
        usual: true
      - when: not applies(T_computed) and applies(T_deck)
        clause: 4.1.8.11.(4)
        expr: T_deck
      - when: applies(T_computed) and applies(T_deck)
        title: Computed, up to its limit
        clause: 4.1.8.11.(4)
        expr: Min(T_for_forces, 1.5 * T_deck)
    result: optional
    above: 0
    evidence: adopted_text
    examples:
      - {given: {period_class: braced_frame, hn: 12, period: 1.5}, expect: 0.6}
      - {given: {T_deck: 0.5, period: 1.5}, expect: 0.75}
      - {given: {T_deck: 0.5}, expect: 0.5}
warnings:
  deck_period_unused:
    clause: 4.1.8.11.(4)
    title: The diaphragm length is not used
    when: known(diaphragm_length) and not applies(T_deck)
    message: diaphragm_length is ignored. It serves one storey of walls or of steel frames only.
    evidence: adopted_text
    examples:
      - {given: {diaphragm_length: 60, N: 2}, expect: true}
