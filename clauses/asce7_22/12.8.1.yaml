article: "12.8.1"
clause: 12.8.1.1
title: Base shear
note: The standard permits this procedure for any height, period and irregularity (12.6).
cause: floor_and_cap
per: direction
inputs:
  method:
    title: Method for Cs
    note: Method 1 reads the multi-period spectrum, and needs all 22 of its values. Method 2 reads SDS and SD1.
    per: building
    type: integer
    choices: [1, 2]
    default: 2
  cap_SDS:
    title: The lower SDS for a low, regular building is claimed
    clause: 12.8.1.3
    per: building
    type: boolean
    default: false
    if_false: The lower SDS is not claimed
rules:
  multi_period:
    title: Method 1 is used
    per: building
    cases:
      - when: method == 1 and hazard_borrowed
        refuse: Method 1 needs the spectrum below 0.2 s, which a borrowed one lacks. Use Method 2, or type all 22 values.
      - {when: otherwise, expr: method == 1, usual: true}
    if_true: Method 1 is used
    if_false: Method 2 is used
    evidence: secondary
    examples:
      - {given: {method: 1, hazard_borrowed: true}, expect: refused}
      - {given: {method: 1}, expect: true}
  may_cap_SDS:
    clause: 12.8.1.3
    title: The building may take the lower SDS
    per: building
    expr: >-
      not multi_period and is_regular and N <= 5 and short_period_building and risk_category in ("I", "II")
      and not site_class in ("E", "F") and All(rho == 1 and R >= 3, direction)
    reading: The lower SDS is for Method 2 only, and every direction must qualify.
    evidence: secondary
    examples:
      - {given: {is_regular: true, N: 5, T: 0.5, importance: normal, site_class: D, rho: 1, R: 3}, expect: true}
      - {given: {is_regular: true, N: 6, T: 0.5, importance: normal, site_class: D, rho: 1, R: 3}, expect: false}
      - {given: {is_regular: true, N: 5, T: 0.5, importance: normal, site_class: D, rho: 1, R: 2.9}, expect: false}
      - {given: {is_regular: true, N: 5, T: 0.5, importance: high, site_class: D, rho: 1, R: 3}, expect: false}
      - {given: {is_regular: true, N: 5, T: 0.5, importance: normal, site_class: E, rho: 1, R: 3}, expect: false}
      - {given: {is_regular: true, N: 5, T: 0.5, importance: normal, site_class: D, rho: 1.3, R: 3}, expect: false}
  SDS_used:
    clause: 12.8.1.3
    symbol: S_DS
    title: SDS for Cs and the vertical effect
    per: building
    unit: g
    cases:
      - {when: cap_SDS and may_cap_SDS, title: "A low, regular building", expr: "Min(SDS, Max(1.0, 0.7 * SDS))"}
      - {when: otherwise, expr: SDS, usual: true}
    evidence: secondary
    examples:
      - {given: {cap_SDS: true, may_cap_SDS: true, SDS: 1.6}, expect: 1.12}
      - {given: {cap_SDS: true, may_cap_SDS: true, SDS: 1.2}, expect: 1.0}
      - {given: {cap_SDS: true, may_cap_SDS: true, SDS: 0.8}, expect: 0.8}
      - {given: {SDS: 1.6}, expect: 1.6}
  Cs_spectrum:
    clause: 12.8.1.1, Eq. 12.8-2
    title: Cs from the multi-period spectrum
    applies_if: seismic_design and multi_period
    expr: Sa_static(T) * Ie / R
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, method: 1, T: 0.1, T_peak: 0.5, SaM_peak: 1.8, Ie: 1, R: 8}, expect: 0.15}
  Cs_plateau:
    clause: 12.8.1.1, Eq. 12.8-3
    title: Cs on the plateau
    applies_if: seismic_design and not multi_period
    expr: SDS_used * Ie / R
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, SDS: 1.2, Ie: 1.25, R: 6}, expect: 0.25}
  Cs_cap:
    clause: 12.8.1.1, Eq. 12.8-4 or 12.8-5
    title: Cap on Cs at the period
    applies_if: seismic_design and not multi_period
    expr: Sa_falling(T) * Ie / R
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, SD1: 0.6, T: 1.5, Ie: 1.25, R: 5}, expect: 0.1}
      - {given: {seismic_design: true, SD1: 0.6, T: 5, TL: 4, Ie: 1, R: 4}, expect: 0.024}
  Cs_floor:
    clause: 12.8.1.1, Eq. 12.8-6
    title: Floor on Cs
    applies_if: seismic_design
    expr: Max(0.044 * SDS_used * Ie, 0.01)
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, SDS: 1, Ie: 1.5}, expect: 0.066}
      - {given: {seismic_design: true, SDS: 0.2, Ie: 1}, expect: 0.01}
  Cs_near_fault:
    clause: 12.8.1.1, Eq. 12.8-7
    title: Floor on Cs near a fault
    applies_if: seismic_design and S1_tested >= 0.6
    expr: 0.5 * S1 * Ie / R
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, S1: 0.6, Ie: 1.25, R: 5}, expect: 0.075}
      - {given: {seismic_design: true, S1: 0.59, Ie: 1.25, R: 5}, expect: not_applicable}
  Cs:
    title: Seismic response coefficient
    cases:
      - {when: not seismic_design, clause: "11.7", title: Category A, expr: 0.01, evidence: unconfirmed}
      - {when: seismic_design and multi_period and applies(Cs_near_fault), expr: "Max(Cs_spectrum, Cs_floor, Cs_near_fault)", usual: true}
      - {when: seismic_design and multi_period and not applies(Cs_near_fault), expr: "Max(Cs_spectrum, Cs_floor)", usual: true}
      - {when: seismic_design and not multi_period and applies(Cs_near_fault), expr: "Max(Min(Cs_plateau, Cs_cap), Cs_floor, Cs_near_fault)", usual: true}
      - {when: otherwise, expr: "Max(Min(Cs_plateau, Cs_cap), Cs_floor)", usual: true}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {seismic_design: false}, expect: 0.01}
      - {given: {seismic_design: true, method: 1, Cs_spectrum: 0.03, SDS: 1, S1: 0.8, Ie: 1, R: 8}, expect: 0.05}
      - {given: {seismic_design: true, method: 1, Cs_spectrum: 0.03, SDS: 1, S1: 0.4, Ie: 1, R: 8}, expect: 0.044}
      - {given: {seismic_design: true, SDS: 1, SD1: 0.6, S1: 0.8, T: 3, Ie: 1, R: 8}, expect: 0.05}
      - {given: {seismic_design: true, SDS: 1, SD1: 0.6, S1: 0.4, T: 1, Ie: 1, R: 8}, expect: 0.075}
      - {given: {seismic_design: true, SDS: 1, SD1: 0.6, S1: 0.4, T: 0.3, Ie: 1, R: 8}, expect: 0.125}
  V:
    clause: 12.8.1
    title: Base shear
    unit: kN
    cases:
      - {when: seismic_design, expr: Cs * W, usual: true}
      - {when: not seismic_design, clause: "11.7", title: Category A, expr: Cs * W}
    result: required
    above: 0
    evidence: secondary
    examples:
      - {given: {seismic_design: true, Cs: 0.125, W: 8000}, expect: 1000}
      - {given: {seismic_design: false, W: 8000}, expect: 80}
warnings:
  cap_not_allowed:
    clause: 12.8.1.3
    title: The lower SDS is not allowed
    per: building
    when: cap_SDS and seismic_design and not may_cap_SDS
    message: >-
      The full SDS is used. The lower one needs Method 2, a regular building of at most 5 storeys, T of at most 0.5 s, ρ of 1.0,
      R of at least 3, Risk Category I or II, and a site that is not Class E or F.
    evidence: secondary
    examples:
      - {given: {cap_SDS: true, seismic_design: true, may_cap_SDS: false}, expect: true}
