article: "4.1.8.11"
title: Higher modes
cause: higher_modes
tables:
  higher_modes:
    clause: Table 4.1.8.11
    title: Mv and J
    note: The rows at a ratio of 0 carry the table's note that both factors run to 1 there.
    file: higher_modes.csv
    keys: [mode_class]
    along: ratio
    ends: hold
    columns:
      {mode_class: {type: text}, ratio: {},
       Mv_0_5: {}, Mv_1_0: {}, Mv_2_0: {}, Mv_5_0: {}, J_0_5: {}, J_1_0: {}, J_2_0: {}, J_5_0: {}}
    evidence: adopted_text
rules:
  SMv:
    clause: 4.1.8.11.(6)
    title: Product of the spectrum and Mv
    args: {T: s, mode: text}
    unit: g
    cases:
      - when: interpolation == "linear"
        expr: >-
          interpolate(T,
            (0.5, S(0.5) * Mv_0_5(mode)),
            (1.0, S(1.0) * Mv_1_0(mode)),
            (2.0, S(2.0) * Mv_2_0(mode)),
            (5.0, S(5.0) * Mv_5_0(mode)))
        usual: true
      - when: interpolation == "log_log"
        title: Mv itself is interpolated
        expr: >-
          S(T) * interpolate(T,
            (0.5, Mv_0_5(mode)),
            (1.0, Mv_1_0(mode)),
            (2.0, Mv_2_0(mode)),
            (5.0, Mv_5_0(mode)))
    evidence: adopted_text
    examples:
      - {given: {T: 1.5, mode: wall, spectral_ratio: 40, S_1_0: 0.2, S_2_0: 0.1}, expect: 0.2175}
      - {given: {T: 1.5, mode: wall, spectral_ratio: 40, S_1_0: 0.2, S_2_0: 0.1, interpolation: log_log}, expect: 0.2067}
      - {given: {T: 5, mode: wall, spectral_ratio: 2.5, S_5_0: 0.1}, expect: 0.115}
