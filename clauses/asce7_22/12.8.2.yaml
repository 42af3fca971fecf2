article: "12.8.2"
clause: 12.8.2
title: Period
cause: period
per: direction
inputs:
  T_computed: {key: period, title: Period from your analysis, unit: s, above: 0, max: 30, basic: true, aliases: [période]}
  period_by_storeys: {title: The approximate period is 0.1 s for each storey, type: boolean, default: false}
tables:
  period_factors:
    clause: 12.8.2.1
    title: Factors for the approximate period, with the height in feet
    file: periods.csv
    keys: [period_class]
    columns: {period_class: {type: text}, Ct: {}, x: {}}
    evidence: secondary
rules:
  period_of:
    clause: 12.8.2.1
    title: Approximate period of a system, Eq. 12.8-8
    note: The height is put into feet, since the metric factors are rounded. Concentric bracing and undetailed steel count as other systems.
    symbol: T_a
    per: building
    args: {sfrs: text}
    unit: s
    empirical: {hn: m}
    expr: period_factors.Ct(systems.period_class(sfrs)) * (hn / 0.3048)**period_factors.x(systems.period_class(sfrs))
    evidence: secondary
    examples:
      - {given: {sfrs: steel_smf, hn: 30.48}, expect: 1.115}
      - {given: {sfrs: concrete_smf, hn: 30.48}, expect: 1.0095}
      - {given: {sfrs: steel_ebf, hn: 30.48}, expect: 0.9487}
      - {given: {sfrs: steel_scbf, hn: 30.48}, expect: 0.6325}
  frames_only:
    clause: 12.8.2.1
    title: Moment frames alone resist the load
    cases:
      - when: not stacked
        expr: systems.drift_class(paired_system) == "moment_frame" and systems.drift_class(beside(paired_system)) == "moment_frame"
        usual: true
      - when: stacked
        expr: All(systems.drift_class(own_system) == "moment_frame" and systems.drift_class(beside(own_system)) == "moment_frame", level)
        usual: true
    evidence: secondary
    examples:
      - {given: {seismic_design: true, system: steel_smf}, expect: true}
      - {given: {seismic_design: true, storey_system: [steel_scbf, steel_smf]}, expect: false}
  may_count_storeys:
    clause: 12.8.2.1
    title: The period may be found from the number of storeys
    expr: frames_only and N <= 12 and hn / N >= 3
    evidence: secondary
    examples:
      - {given: {frames_only: true, N: 12, hn: 36}, expect: true}
      - {given: {frames_only: true, N: 13, hn: 45}, expect: false}
      - {given: {frames_only: true, N: 12, hn: 35.9}, expect: false}
  period_from_storeys:
    clause: 12.8.2.1
    title: Approximate period from the number of storeys, Eq. 12.8-9
    symbol: T_a
    per: building
    unit: s
    empirical: {N: ""}
    expr: 0.1 * N
    evidence: secondary
    examples:
      - {given: {N: 7}, expect: 0.7}
  Ta:
    clause: 12.8.2.1
    title: Approximate period
    unit: s
    applies_if: seismic_design
    cases:
      - {when: period_by_storeys and may_count_storeys, expr: period_from_storeys}
      - when: period_by_storeys and not may_count_storeys
        refuse: period_by_storeys is for moment frames of up to 12 storeys that average 3 m or more. Remove it.
      - {when: not period_by_storeys and not stacked and not known(second_system), expr: period_of(paired_system), usual: true}
      - when: not period_by_storeys and not stacked and known(second_system)
        expr: Min(period_of(paired_system), period_of(paired_second_system))
        reading: &shortest Several systems take the shortest of their approximate periods. For another, give Ta.
      - {when: otherwise, expr: "Smallest(Min(period_of(own_system), period_of(beside(own_system))), level)", reading: *shortest}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {seismic_design: true, system: steel_smf, period_by_storeys: true, N: 4, hn: 14}, expect: 0.4}
      - {given: {seismic_design: true, system: steel_scbf, period_by_storeys: true, N: 4, hn: 14}, expect: refused}
      - {given: {seismic_design: true, system: steel_smf, hn: 30.48}, expect: 1.115}
      - {given: {seismic_design: true, system: steel_smf, second_system: steel_ebf, hn: 30.48}, expect: 0.9487}
      - {given: {seismic_design: true, storey_system: [steel_scbf, steel_smf], hn: 30.48}, expect: 0.6325}
  Cu:
    title: Coefficient for the upper limit on the period
    per: building
    applies_if: seismic_design
    expr: interpolate(SD1, (0.1, 1.7), (0.15, 1.6), (0.2, 1.5), (0.3, 1.4))
    reading: Cu is linear between the tabled values of SD1. For another, give Cu.
    min: 1
    evidence: secondary
    examples:
      - {given: {seismic_design: true, SD1: 0.08}, expect: 1.7}
      - {given: {seismic_design: true, SD1: 0.175}, expect: 1.55}
      - {given: {seismic_design: true, SD1: 0.25}, expect: 1.45}
      - {given: {seismic_design: true, SD1: 0.6}, expect: 1.4}
  T:
    title: Period for design
    unit: s
    applies_if: seismic_design
    cases:
      - {when: known(T_computed), expr: "Min(T_computed, Cu * Ta)", usual: true}
      - {when: not known(T_computed), title: No period is computed, expr: Ta}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {seismic_design: true, T_computed: 2, Cu: 1.4, Ta: 1}, expect: 1.4}
      - {given: {seismic_design: true, T_computed: 0.8, Cu: 1.4, Ta: 1}, expect: 0.8}
      - {given: {seismic_design: true, Ta: 1}, expect: 1}
