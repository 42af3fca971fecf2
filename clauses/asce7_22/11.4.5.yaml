article: "11.4.5"
clause: 11.4.5.1
title: Design spectra
cause: site
inputs:
  SaM_0: {title: MCER acceleration at 0 s, symbol: SaM(0), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_01: {title: MCER acceleration at 0.01 s, symbol: SaM(0.01), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_02: {title: MCER acceleration at 0.02 s, symbol: SaM(0.02), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_03: {title: MCER acceleration at 0.03 s, symbol: SaM(0.03), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_05: {title: MCER acceleration at 0.05 s, symbol: SaM(0.05), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_075: {title: MCER acceleration at 0.075 s, symbol: SaM(0.075), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_1: {title: MCER acceleration at 0.1 s, symbol: SaM(0.1), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_15: {title: MCER acceleration at 0.15 s, symbol: SaM(0.15), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_2: {title: MCER acceleration at 0.2 s, symbol: SaM(0.2), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_25: {title: MCER acceleration at 0.25 s, symbol: SaM(0.25), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_3: {title: MCER acceleration at 0.3 s, symbol: SaM(0.3), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_4: {title: MCER acceleration at 0.4 s, symbol: SaM(0.4), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_5: {title: MCER acceleration at 0.5 s, symbol: SaM(0.5), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_0_75: {title: MCER acceleration at 0.75 s, symbol: SaM(0.75), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_1_0: {title: MCER acceleration at 1.0 s, symbol: SaM(1.0), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_1_5: {title: MCER acceleration at 1.5 s, symbol: SaM(1.5), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_2_0: {title: MCER acceleration at 2.0 s, symbol: SaM(2.0), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_3_0: {title: MCER acceleration at 3.0 s, symbol: SaM(3.0), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_4_0: {title: MCER acceleration at 4.0 s, symbol: SaM(4.0), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_5_0: {title: MCER acceleration at 5.0 s, symbol: SaM(5.0), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_7_5: {title: MCER acceleration at 7.5 s, symbol: SaM(7.5), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
  SaM_10_0: {title: MCER acceleration at 10.0 s, symbol: SaM(10.0), group: hazard, cause: hazard, unit: g, above: 0, max: 10}
rules:
  Sa_listed:
    title: Multi-period design spectrum, up to 10 s
    args: {t: s}
    unit: g
    expr: >-
      2/3 * interpolate(t, (0, SaM_0), (0.01, SaM_0_01), (0.02, SaM_0_02), (0.03, SaM_0_03), (0.05, SaM_0_05),
      (0.075, SaM_0_075), (0.1, SaM_0_1), (0.15, SaM_0_15), (0.2, SaM_0_2), (0.25, SaM_0_25), (0.3, SaM_0_3),
      (0.4, SaM_0_4), (0.5, SaM_0_5), (0.75, SaM_0_75), (1.0, SaM_1_0), (1.5, SaM_1_5), (2.0, SaM_2_0),
      (3.0, SaM_3_0), (4.0, SaM_4_0), (5.0, SaM_5_0), (7.5, SaM_7_5), (10.0, SaM_10_0))
    evidence: secondary
    examples:
      - {given: {t: 0.6, SaM_0_5: 1.725, SaM_0_75: 1.32}, expect: 1.042}
  decay:
    title: The spectrum past 10 s, over its value there
    args: {t: s}
    empirical: {t: s, TL: s}
    expr: 10 * Min(1 / t, TL / t**2)
    evidence: secondary
    examples:
      - {given: {t: 12, TL: 16}, expect: 0.8333}
  Sa_multi:
    title: Multi-period design spectrum
    args: {t: s}
    unit: g
    cases:
      - {when: t <= 10, expr: Sa_listed(t), usual: true}
      - {when: otherwise, expr: Sa_listed(10) * decay(t)}
    evidence: secondary
    examples:
      - {given: {t: 10, SaM_7_5: 0.09, SaM_10_0: 0.06}, expect: 0.04}
      - {given: {t: 10.2, SaM_7_5: 0.09, SaM_10_0: 0.06, TL: 12}, expect: 0.03922}
      - {given: {t: 16, SaM_7_5: 0.09, SaM_10_0: 0.06, TL: 12}, expect: 0.01875}
      - {given: {t: 12, SaM_7_5: 0.09, SaM_10_0: 0.06, TL: 8}, expect: 0.02222}
  SaM_peak:
    title: Peak of the MCER spectrum
    unit: g
    expr: >-
      Max(SaM_0, SaM_0_01, SaM_0_02, SaM_0_03, SaM_0_05, SaM_0_075, SaM_0_1, SaM_0_15, SaM_0_2, SaM_0_25, SaM_0_3,
      SaM_0_4, SaM_0_5, SaM_0_75, SaM_1_0, SaM_1_5, SaM_2_0, SaM_3_0, SaM_4_0, SaM_5_0, SaM_7_5, SaM_10_0)
    evidence: secondary
    examples:
      - given: &los_angeles
          {SaM_0: 0.975, SaM_0_01: 0.99, SaM_0_02: 1.005, SaM_0_03: 1.08, SaM_0_05: 1.35, SaM_0_075: 1.71,
          SaM_0_1: 1.995, SaM_0_15: 2.295, SaM_0_2: 2.43, SaM_0_25: 2.4, SaM_0_3: 2.265, SaM_0_4: 1.98,
          SaM_0_5: 1.725, SaM_0_75: 1.32, SaM_1_0: 1.05, SaM_1_5: 0.66, SaM_2_0: 0.465, SaM_3_0: 0.285,
          SaM_4_0: 0.195, SaM_5_0: 0.15, SaM_7_5: 0.0945, SaM_10_0: 0.063}
        expect: 2.43
  period_if_peak:
    title: The period, if the spectrum peaks there
    args: {t: s, a: g}
    unit: s
    cases:
      - {when: a == SaM_peak, expr: t, usual: true}
      - {when: a != SaM_peak, expr: 0, usual: true}
    evidence: secondary
    examples:
      - {given: {t: 0.2, a: 2, SaM_peak: 2}, expect: 0.2}
      - {given: {t: 0.2, a: 1.9, SaM_peak: 2}, expect: 0}
  T_peak:
    title: Longest period at which the spectrum peaks
    unit: s
    expr: >-
      Max(period_if_peak(0.01, SaM_0_01), period_if_peak(0.02, SaM_0_02), period_if_peak(0.03, SaM_0_03),
      period_if_peak(0.05, SaM_0_05), period_if_peak(0.075, SaM_0_075), period_if_peak(0.1, SaM_0_1),
      period_if_peak(0.15, SaM_0_15), period_if_peak(0.2, SaM_0_2), period_if_peak(0.25, SaM_0_25),
      period_if_peak(0.3, SaM_0_3), period_if_peak(0.4, SaM_0_4), period_if_peak(0.5, SaM_0_5),
      period_if_peak(0.75, SaM_0_75), period_if_peak(1.0, SaM_1_0), period_if_peak(1.5, SaM_1_5),
      period_if_peak(2.0, SaM_2_0), period_if_peak(3.0, SaM_3_0), period_if_peak(4.0, SaM_4_0),
      period_if_peak(5.0, SaM_5_0), period_if_peak(7.5, SaM_7_5), period_if_peak(10.0, SaM_10_0))
    evidence: secondary
    examples:
      - {given: *los_angeles, expect: 0.2}
  SDS_spectrum:
    clause: "21.4"
    title: SDS from the spectrum
    symbol: S_DS
    unit: g
    expr: >-
      0.9 * 2/3 * Max(SaM_0_2, SaM_0_25, SaM_0_3, SaM_0_4, SaM_0_5, SaM_0_75, SaM_1_0, SaM_1_5, SaM_2_0, SaM_3_0,
      SaM_4_0, SaM_5_0)
    evidence: secondary
    examples:
      - {given: *los_angeles, expect: 1.458}
  stiff_ground:
    clause: "21.4"
    title: Vs30 is known to be over 1450 ft/s
    cases:
      - {when: known(Vs30), expr: Vs30 > 441.96}
      - when: not known(Vs30) and hazard_borrowed and not known(own_site_class)
        expr: known(site_class) and site_class in ("A", "B")
        reading: The NBC's Class C lies on both sides of 1450 ft/s, so it takes the longer range of periods. Vs30 settles it.
      - {when: otherwise, expr: 'known(site_class) and site_class in ("A", "B", "BC", "C")'}
    evidence: secondary
    examples:
      - {given: {Vs30: 441.96}, expect: false}
      - {given: {Vs30: 442}, expect: true}
      - {given: {stated_site_class: C}, expect: true}
      - {given: {stated_site_class: C, hazard_borrowed: true}, expect: false}
  SD1_spectrum:
    clause: "21.4"
    title: SD1 from the spectrum
    symbol: S_D1
    unit: g
    cases:
      - when: hazard_borrowed and stiff_ground
        expr: 2/3 * Max(SaM_1_0, 0.9 * 2 * SaM_2_0)
        reading: &tabled A borrowed spectrum is read at the NBC's own periods only, since the straight lines between them overstate T·Sa.
      - when: hazard_borrowed and not stiff_ground
        expr: 2/3 * Max(SaM_1_0, 0.9 * Max(2 * SaM_2_0, 5 * SaM_5_0))
        reading: *tabled
      - when: not hazard_borrowed and stiff_ground
        expr: 2/3 * Max(SaM_1_0, 0.9 * Max(1.5 * SaM_1_5, 2 * SaM_2_0))
      - when: otherwise
        expr: 2/3 * Max(SaM_1_0, 0.9 * Max(1.5 * SaM_1_5, 2 * SaM_2_0, 3 * SaM_3_0, 4 * SaM_4_0, 5 * SaM_5_0))
    evidence: secondary
    examples:
      - {given: {stiff_ground: true, SaM_1_0: 0.6, SaM_1_5: 0.5, SaM_2_0: 0.4}, expect: 0.48}
      - {given: {stiff_ground: false, SaM_1_0: 0.6, SaM_1_5: 0.5, SaM_2_0: 0.4, SaM_3_0: 0.3, SaM_4_0: 0.2, SaM_5_0: 0.1}, expect: 0.54}
      - {given: *los_angeles, expect: 0.7}
      - {given: {hazard_borrowed: true, stiff_ground: true, SaM_1_0: 0.6, SaM_2_0: 0.4}, expect: 0.48}
      - {given: {hazard_borrowed: true, stiff_ground: false, SaM_1_0: 0.6, SaM_2_0: 0.3, SaM_5_0: 0.15}, expect: 0.45}
  Ts:
    clause: 11.4.5.2
    title: Period at the end of the plateau
    unit: s
    empirical: {SD1: g, SDS: g}
    expr: SD1 / SDS
    result: optional
    evidence: secondary
    examples:
      - {given: {SDS: 1.25, SD1: 0.5}, expect: 0.4}
  T0:
    clause: 11.4.5.2
    title: Period at the start of the plateau
    symbol: T_0
    unit: s
    expr: 0.2 * Ts
    result: optional
    evidence: secondary
    examples:
      - {given: {Ts: 0.4}, expect: 0.08}
  Sa_falling:
    clause: 11.4.5.2
    title: Falling branch of the two-period spectrum
    note: No mapped TL is under 4 s, so it is asked for only past that.
    symbol: Sa_fall
    args: {t: s}
    unit: g
    empirical: {t: s, TL: s}
    cases:
      - {when: t <= 4 or t <= TL, expr: SD1 / t, usual: true}
      - {when: otherwise, title: Past the long-period transition, expr: SD1 * TL / t**2}
    evidence: secondary
    examples:
      - {given: {t: 4, SD1: 0.6}, expect: 0.15}
      - {given: {t: 4.01, SD1: 0.6}, expect: needs_input}
      - {given: {t: 5.8, SD1: 0.58, TL: 6}, expect: 0.1}
      - {given: {t: 6.2, SD1: 0.62, TL: 6}, expect: 0.09677}
  Sa_static:
    clause: 12.8.1.1
    title: The spectrum as the static procedure reads it, held flat at short periods
    args: {t: s}
    unit: g
    cases:
      - {when: multi_period and t < T_peak, title: Before the peak, expr: 2/3 * SaM_peak}
      - {when: multi_period and not t < T_peak, expr: Sa_multi(t), usual: true}
      - {when: otherwise, expr: "Min(SDS, Sa_falling(t))", usual: true}
    evidence: secondary
    examples:
      - {given: {method: 1, t: 0.195, T_peak: 0.2, SaM_peak: 1.8}, expect: 1.2}
      - {given: {method: 1, t: 0.2, T_peak: 0.2, SaM_peak: 1.8, SaM_0_15: 1.7, SaM_0_2: 1.8, SaM_0_25: 1.5}, expect: 1.2}
      - {given: {method: 1, t: 0.205, T_peak: 0.2, SaM_peak: 1.8, SaM_0_2: 1.8, SaM_0_25: 1.5}, expect: 1.18}
      - {given: {t: 0.05, SDS: 1, SD1: 0.5}, expect: 1}
      - {given: {t: 2, SDS: 1, SD1: 0.5}, expect: 0.25}
  Sa:
    clause: 11.4.5
    title: Design spectrum
    args: {t: s}
    unit: g
    cases:
      - {when: multi_period, expr: Sa_multi(t)}
      - {when: not multi_period and t < T0, clause: 11.4.5.2, expr: SDS * (0.4 + 0.6 * t / T0)}
      - {when: otherwise, clause: 11.4.5.2, expr: Sa_static(t), usual: true}
    evidence: secondary
    examples:
      - {given: {method: 1, t: 0.6, SaM_0_5: 1.725, SaM_0_75: 1.32}, expect: 1.042}
      - {given: {t: 0, SDS: 1, SD1: 0.5}, expect: 0.4}
      - {given: {t: 0.098, SDS: 1, SD1: 0.5}, expect: 0.988}
      - {given: {t: 0.102, SDS: 1, SD1: 0.5}, expect: 1}
      - {given: {t: 1, SDS: 1, SD1: 0.5}, expect: 0.5}
  Sa_T:
    clause: 11.4.5
    title: Design spectrum at the period
    symbol: Sa(T)
    per: direction
    unit: g
    expr: Sa(T)
    result: optional
    evidence: secondary
    examples:
      - {given: {T: 2, SDS: 1, SD1: 0.5}, expect: 0.25}
