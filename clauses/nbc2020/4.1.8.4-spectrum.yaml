article: "4.1.8.4"
title: Design spectrum
cause: site
inputs:
  PGA: {title: Peak ground acceleration, group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  Sa_0_2_X450: {title: Spectral acceleration at 0.2 s for X450, group: hazard, unit: g, above: 0, max: 10}
  Sa_1_0_X450: {title: Spectral acceleration at 1.0 s for X450, group: hazard, unit: g, above: 0, max: 10}
  interpolation:
    clause: 4.1.8.4.(6)
    title: Interpolation of the spectrum
    type: text
    choices: [linear, log_log]
    default: linear
rules:
  S_0_2:
    clause: 4.1.8.4.(6)
    title: Design spectrum at 0.2 s and under
    unit: g
    expr: Max(Sa_0_2, Sa_0_5)
    result: optional
    above: 0
    evidence: adopted_text
  S_0_5:
    clause: 4.1.8.4.(6)
    title: Design spectrum at 0.5 s
    unit: g
    expr: Sa_0_5
    result: optional
    above: 0
    evidence: adopted_text
  S_1_0:
    clause: 4.1.8.4.(6)
    title: Design spectrum at 1.0 s
    unit: g
    expr: Sa_1_0
    result: optional
    above: 0
    evidence: adopted_text
  S_2_0:
    clause: 4.1.8.4.(6)
    title: Design spectrum at 2.0 s
    unit: g
    expr: Sa_2_0
    result: optional
    above: 0
    evidence: adopted_text
  S_5_0:
    clause: 4.1.8.4.(6)
    title: Design spectrum at 5.0 s
    unit: g
    expr: Sa_5_0
    result: optional
    above: 0
    evidence: adopted_text
  S_10_0:
    clause: 4.1.8.4.(6)
    title: Design spectrum at 10.0 s and over
    unit: g
    expr: Sa_10_0
    result: optional
    above: 0
    evidence: adopted_text
  S:
    clause: 4.1.8.4.(6)
    title: Design spectrum
    args: {T: s}
    unit: g
    cases:
      - when: interpolation == "linear"
        expr: interpolate(T, (0.2, S_0_2), (0.5, S_0_5), (1.0, S_1_0), (2.0, S_2_0), (5.0, S_5_0), (10.0, S_10_0))
        usual: true
      - when: interpolation == "log_log"
        expr: interpolate_log(T, (0.2, S_0_2), (0.5, S_0_5), (1.0, S_1_0), (2.0, S_2_0), (5.0, S_5_0), (10.0, S_10_0))
    reading: "The spectrum is flat past 10 s, and linear between periods unless the project says interpolation: log_log."
    evidence: adopted_text
    examples:
      - {given: {T: 0.7, S_0_5: 0.6, S_1_0: 0.4}, expect: 0.52}
      - {given: {T: 0.7, S_0_5: 0.6, S_1_0: 0.4, interpolation: log_log}, expect: 0.4928}
      - {given: {T: 0.1, Sa_0_2: 1.13, Sa_0_5: 1.24}, expect: 1.24}
  Fa:
    clause: 4.1.8.4.(7)
    title: Short-period site coefficient, for use in other standards
    applies_if: known(Sa_0_2_X450)
    expr: S(0.2) / Sa_0_2_X450
    result: optional
    evidence: adopted_text
    examples:
      - {given: {S_0_2: 1.2, Sa_0_2_X450: 1.0}, expect: 1.2}
  Fv:
    clause: 4.1.8.4.(7)
    title: Long-period site coefficient, for use in other standards
    applies_if: known(Sa_1_0_X450)
    expr: S(1.0) / Sa_1_0_X450
    result: optional
    evidence: adopted_text
    examples:
      - {given: {S_1_0: 0.8, Sa_1_0_X450: 0.5}, expect: 1.6}
