article: "4.1.8.11"
title: Higher modes
cause: higher_modes
tables:
  higher_modes:
    clause: Table 4.1.8.11
    title: Mv and J
    file: higher_modes.csv
    keys: [mode_class]
    along: ratio
    ends: hold
    columns:
      {mode_class: {type: text}, ratio: {},
       Mv_0_5: {}, Mv_1_0: {}, Mv_2_0: {}, Mv_5_0: {}, J_0_5: {}, J_1_0: {}, J_2_0: {}, J_5_0: {}}
    reading: Below a spectral ratio of 5 and above 65, the end rows hold. For other values, give Mv and J.
    evidence: adopted_text
rules:
  spectral_ratio:
    clause: 4.1.8.11.(6)
    title: Shape of the spectrum
    expr: S(0.2) / S(5.0)
    result: optional
    evidence: adopted_text
  Mv_0_5:
    clause: 4.1.8.11.(6)
    title: Mv for this site at 0.5 s
    args: {mode: text}
    expr: higher_modes.Mv_0_5(mode, spectral_ratio)
    evidence: adopted_text
  Mv_1_0:
    clause: 4.1.8.11.(6)
    title: Mv for this site at 1.0 s
    args: {mode: text}
    expr: higher_modes.Mv_1_0(mode, spectral_ratio)
    evidence: adopted_text
  Mv_2_0:
    clause: 4.1.8.11.(6)
    title: Mv for this site at 2.0 s
    args: {mode: text}
    expr: higher_modes.Mv_2_0(mode, spectral_ratio)
    evidence: adopted_text
  Mv_5_0:
    clause: 4.1.8.11.(6)
    title: Mv for this site at 5.0 s
    args: {mode: text}
    expr: higher_modes.Mv_5_0(mode, spectral_ratio)
    evidence: adopted_text
  J_0_5:
    clause: 4.1.8.11.(6)
    title: J for this site at 0.5 s
    args: {mode: text}
    expr: higher_modes.J_0_5(mode, spectral_ratio)
    evidence: adopted_text
  J_1_0:
    clause: 4.1.8.11.(6)
    title: J for this site at 1.0 s
    args: {mode: text}
    expr: higher_modes.J_1_0(mode, spectral_ratio)
    evidence: adopted_text
  J_2_0:
    clause: 4.1.8.11.(6)
    title: J for this site at 2.0 s
    args: {mode: text}
    expr: higher_modes.J_2_0(mode, spectral_ratio)
    evidence: adopted_text
  J_5_0:
    clause: 4.1.8.11.(6)
    title: J for this site at 5.0 s
    args: {mode: text}
    expr: higher_modes.J_5_0(mode, spectral_ratio)
    evidence: adopted_text
  SMv:
    clause: 4.1.8.11.(6)
    title: Product of the spectrum and Mv
    args: {T: s, mode: text}
    unit: g
    expr: >-
      interpolate(T,
        (0.5, S(0.5) * Mv_0_5(mode)),
        (1.0, S(1.0) * Mv_1_0(mode)),
        (2.0, S(2.0) * Mv_2_0(mode)),
        (5.0, S(5.0) * Mv_5_0(mode)))
    evidence: adopted_text
    examples:
      - {given: {T: 1.5, mode: wall, spectral_ratio: 30, S_1_0: 0.2, S_2_0: 0.1}, expect: 0.18275}
      - {given: {T: 2, mode: wall, spectral_ratio: 90, S_2_0: 0.1}, expect: 0.225}
  Mv_at:
    clause: 4.1.8.11.(6)
    title: Higher-mode factor at a period
    args: {T: s, mode: text}
    cases:
      - when: T <= 0.5
        expr: Mv_0_5(mode)
      - when: T >= 2.0 and not is_wall(mode)
        title: Held at 2.0 s
        expr: Mv_2_0(mode)
      - when: T > 4.0 and is_wall(mode)
        title: The product is held at 4.0 s
        expr: SMv(4.0, mode) / S(T)
      - when: otherwise
        title: From the product of the spectrum and Mv
        expr: SMv(T, mode) / S(T)
    evidence: adopted_text
    examples:
      - {given: {T: 0.5, mode: wall, spectral_ratio: 40}, expect: 1}
      - {given: {T: 3, mode: other, spectral_ratio: 20}, expect: 1.18}
  J_between:
    symbol: J_table
    clause: 4.1.8.11.(6)
    title: J between the tabulated periods
    args: {T: s, mode: text}
    expr: >-
      interpolate(T,
        (0.5, J_0_5(mode)),
        (1.0, J_1_0(mode)),
        (2.0, J_2_0(mode)),
        (5.0, J_5_0(mode)))
    evidence: adopted_text
  J_at:
    clause: 4.1.8.11.(6)
    title: Overturning reduction factor at a period
    args: {T: s, mode: text}
    cases:
      - {when: T > 4.0 and is_wall(mode), title: Held at 4.0 s, expr: "J_between(4.0, mode)"}
      - {when: T > 2.0 and not is_wall(mode), title: Held at 2.0 s, expr: "J_between(2.0, mode)"}
      - {when: otherwise, expr: "J_between(T, mode)"}
    evidence: adopted_text
    examples:
      - {given: {T: 4.1, mode: wall, spectral_ratio: 20}, expect: 0.4333}
      - {given: {T: 3.9, mode: wall, spectral_ratio: 20}, expect: 0.4417}
      - {given: {T: 1.5, mode: wall, spectral_ratio: 20}, expect: 0.7}
      - {given: {T: 2.05, mode: other, spectral_ratio: 20}, expect: 0.6}
      - {given: {T: 1.95, mode: other, spectral_ratio: 20}, expect: 0.61}
