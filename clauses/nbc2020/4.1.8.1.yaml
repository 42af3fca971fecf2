article: "4.1.8.1"
title: Simplified method for low hazard
applies_if: simplified_method
inputs:
  Sa_0_5_X450: {title: Spectral acceleration at 0.5 s for X450, group: hazard, unit: g, above: 0, max: 10}
  Sa_2_0_X450: {title: Spectral acceleration at 2.0 s for X450, group: hazard, unit: g, above: 0, max: 10}
rules:
  Sa_reference:
    clause: 4.1.8.1.(7)
    title: Spectral acceleration on the reference ground
    args: {T: s}
    unit: g
    expr: interpolate(T, (0.2, Sa_0_2_X450), (0.5, Sa_0_5_X450), (1.0, Sa_1_0_X450), (2.0, Sa_2_0_X450))
    evidence: adopted_text
  Vs_uncapped:
    clause: 4.1.8.1.(7)
    title: Simplified base shear before its cap
    per: direction
    unit: kN
    expr: Vs_at(T_formula)
    evidence: adopted_text
  Vsp_basic:
    clause: 4.1.8.1.(13)
    title: Simplified force on a parapet, appendage or tower
    per: component
    unit: kN
    expr: 0.9 * Sa_reference(0.2) * Fs * IE * Wp
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, Sa_0_2_X450: 0.1, Fs: 1.6, IE: 1, Wp: 10}, expect: 1.44}
