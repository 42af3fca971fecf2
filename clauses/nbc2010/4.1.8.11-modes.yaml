article: "4.1.8.11"
title: Higher modes
cause: higher_modes
tables:
  higher_modes:
    clause: Table 4.1.8.11
    title: Mv and J
    file: higher_modes.csv
    keys: [mode_class, ratio]
    columns:
      {mode_class: {type: text}, ratio: {type: text}, Mv_1_0: {}, Mv_2_0: {}, Mv_4_0: {}, J_0_5: {}, J_2_0: {}, J_4_0: {}}
    evidence: secondary
rules:
  mode_class:
    clause: 4.1.8.11.(5)
    title: Kind of structure for higher modes
    note: A wall is coupled when its coupling beams carry at least 66% of its overturning moment. For another row, give mode_class.
    per: direction
    cases:
      - when: not mixed
        expr: systems.mode_class(system)
        usual: true
      - when: mixed
        title: The system with the highest Mv
        expr: AtSmallest(storey_mode, -leading_J, level)
    evidence: secondary
  higher_mode:
    clause: 4.1.8.11.(5)
    title: Of two kinds of structure, the one with the higher Mv
    per: direction
    args: {first: text, second: text}
    cases:
      - when: >-
          Mv_at(Ta, second) > Mv_at(Ta, first)
          or Mv_at(Ta, second) == Mv_at(Ta, first) and J_at(Ta, second) > J_at(Ta, first)
        expr: second
      - {when: otherwise, expr: first}
    reading: Where mixed systems have the same Mv, the one with the higher J is taken. For the other, give mode_class.
    evidence: secondary
  is_wall_frame:
    clause: 4.1.8.11.(5)
    title: A wall that shares its storey with a moment frame
    args: {first: text, second: text}
    expr: is_wall(systems.mode_class(first)) and systems.mode_class(second) == "moment_frame"
    evidence: secondary
  storey_mode:
    clause: 4.1.8.11.(5)
    title: Kind of structure in the storey, for higher modes
    per: [direction, level]
    cases:
      - when: is_wall_frame(main_system, shared_system) or is_wall_frame(shared_system, main_system)
        title: A wall-frame system
        expr: '"wall"'
      - when: otherwise
        expr: higher_mode(systems.mode_class(main_system), systems.mode_class(shared_system))
        usual: true
    evidence: secondary
    examples:
      - {given: {system: concrete_mf_d, second_system: concrete_wall_d}, expect: wall}
  highest_Mv:
    clause: 4.1.8.11.(5)
    title: Highest Mv of any system
    per: direction
    expr: Largest(Mv_at(Ta, storey_mode), level)
    evidence: secondary
  leading_J:
    clause: 4.1.8.11.(5)
    title: J of a system that has the highest Mv
    per: [direction, level]
    applies_if: mixed and Mv_at(Ta, storey_mode) == highest_Mv
    expr: J_at(Ta, storey_mode)
    evidence: secondary
  is_wall:
    clause: 4.1.8.11.(2)(a)
    title: A wall, coupled wall or wall-frame
    args: {mode: text}
    expr: mode in ("wall", "coupled_wall")
    evidence: secondary
  spectral_ratio:
    clause: 4.1.8.11.(5)
    title: Shape of the spectrum
    expr: Sa_0_2 / Sa_2_0
    result: optional
    evidence: secondary
  ratio_row:
    clause: 4.1.8.11.(5)
    title: Row of the higher-mode table
    cases:
      - {when: spectral_ratio < 8.0, expr: '"below_8"'}
      - {when: spectral_ratio >= 8.0, expr: '"8_or_more"'}
    evidence: secondary
    examples:
      - {given: {Sa_0_2: 0.79, Sa_2_0: 0.1}, expect: below_8}
      - {given: {Sa_0_2: 0.8, Sa_2_0: 0.1}, expect: 8_or_more}
      - {given: {Sa_0_2: 0.81, Sa_2_0: 0.1}, expect: 8_or_more}
  SMv:
    symbol: S Mv
    clause: 4.1.8.11.(5)
    title: Product of the spectrum and Mv
    args: {T: s, mode: text}
    unit: g
    expr: >-
      interpolate(T,
        (1.0, S(1.0) * higher_modes.Mv_1_0(mode, ratio_row)),
        (2.0, S(2.0) * higher_modes.Mv_2_0(mode, ratio_row)),
        (4.0, S(4.0) * higher_modes.Mv_4_0(mode, ratio_row)))
    evidence: secondary
    examples:
      - {given: {T: 1.5, mode: wall, ratio_row: 8_or_more, S_1_0: 0.14, S_2_0: 0.048}, expect: 0.1228}
  Mv_at:
    symbol: Mv
    clause: 4.1.8.11.(5)
    title: Higher-mode factor at a period
    args: {T: s, mode: text}
    cases:
      - when: T <= 1.0
        expr: higher_modes.Mv_1_0(mode, ratio_row)
      - when: T >= 2.0 and not is_wall(mode)
        title: Held at 2.0 s
        expr: higher_modes.Mv_2_0(mode, ratio_row)
      - when: otherwise
        title: The product is interpolated, not Mv alone
        expr: SMv(T, mode) / S(T)
    evidence: secondary
    examples:
      - {given: {T: 1.0, mode: wall, ratio_row: 8_or_more}, expect: 1}
      - {given: {T: 3, mode: braced_frame, ratio_row: 8_or_more}, expect: 1.5}
      - {given: {T: 5, mode: wall, ratio_row: 8_or_more, S_4_0: 0.024}, expect: 3}
  J_at:
    symbol: J
    clause: 4.1.8.11.(5)
    title: Overturning reduction factor at a period
    args: {T: s, mode: text}
    expr: >-
      interpolate(T,
        (0.5, higher_modes.J_0_5(mode, ratio_row)),
        (2.0, higher_modes.J_2_0(mode, ratio_row)),
        (4.0, higher_modes.J_4_0(mode, ratio_row)))
    evidence: secondary
    examples:
      - {given: {T: 1.5, mode: wall, ratio_row: 8_or_more}, expect: 0.6}
  Mv:
    clause: 4.1.8.11.(5)
    title: Higher-mode factor
    per: direction
    expr: Mv_at(Ta, mode_class)
    result: optional
    above: 0
    evidence: secondary
  J:
    clause: 4.1.8.11.(5)
    title: Overturning reduction factor at the base
    per: direction
    expr: J_at(Ta, mode_class)
    result: optional
    above: 0
    max: 1
    evidence: secondary
