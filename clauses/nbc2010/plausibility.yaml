article: Plausibility
clause: not a provision
title: Values that are possible, but more often a slip of unit or typing
warnings:
  odd_storey_height:
    title: A storey is very tall or very low
    when: count(level) > 0 and Any(hs > 15 or hs < 1.5, level)
    message: A storey is over 15 m or under 1.5 m high. Check the elevations and their unit.
    evidence: unconfirmed
    examples:
      - {given: {hs: [15, 1.5]}, expect: false}
      - {given: {hs: 15.1}, expect: true}
      - {given: {hs: 1.49}, expect: true}
  odd_weight:
    title: A level is very heavy
    when: count(level) > 0 and Any(Wx > 150000, level)
    message: A level weighs over 150 000 kN. Check that its weight is not in kg, N or lb.
    evidence: unconfirmed
    examples:
      - {given: {Wx: 150000}, expect: false}
      - {given: {Wx: 151000}, expect: true}
  odd_component_weight:
    title: A component is very heavy
    per: component
    when: Wp > 1000
    message: It weighs over 1000 kN. Check that its weight is not in kg, N or lb.
    evidence: unconfirmed
    examples:
      - {given: {Wp: 1000}, expect: false}
      - {given: {Wp: 1001}, expect: true}
  odd_hazard:
    title: The hazard is very high
    when: Sa_0_2 > 4 or Sa_0_5 > 4
    message: A spectral acceleration is over 4 g. Check that the values are in g.
    evidence: unconfirmed
    examples:
      - {given: {Sa_0_2: 4, Sa_0_5: 4}, expect: false}
      - {given: {Sa_0_2: 4.1, Sa_0_5: 4}, expect: true}
      - {given: {Sa_0_2: 4, Sa_0_5: 4.1}, expect: true}
  odd_spectrum:
    title: The spectrum rises at long periods
    when: Sa_2_0 > Sa_1_0 or Sa_1_0 > 1.2 * Sa_0_5
    message: The hazard values rise with period past 0.5 s. Check them for a slipped decimal or a swap.
    evidence: unconfirmed
    examples:
      - {given: {Sa_0_5: 0.5, Sa_1_0: 0.6, Sa_2_0: 0.6}, expect: false}
      - {given: {Sa_0_5: 0.5, Sa_1_0: 0.61, Sa_2_0: 0.6}, expect: true}
      - {given: {Sa_0_5: 0.5, Sa_1_0: 0.6, Sa_2_0: 0.61}, expect: true}
  odd_drift:
    title: The drifts are very small
    per: direction
    when: Largest(elastic_drift, level) < 0.00002
    message: No elastic drift reaches 1/50 000. Check that the displacements are in mm, not m; the drift check rests on them.
    evidence: unconfirmed
    examples:
      - {given: {elastic_drift: 0.00002}, expect: false}
      - {given: {elastic_drift: 0.0000199}, expect: true}
  odd_displacements:
    title: The displacements fall with height
    per: direction
    when: Any(applies(below(hx)) and Abs(displacement) < 0.9 * Abs(below(displacement)), level)
    message: A level moves less than the one below. Check that the displacements are not listed upside down.
    evidence: unconfirmed
    examples:
      - {given: {hx: [4, 8], displacement: [10, 9]}, expect: false}
      - {given: {hx: [4, 8], displacement: [10, 8.9]}, expect: true}
  odd_period:
    title: The computed period is far from the formula's
    per: direction
    when: T_computed > 8 * T_formula or T_computed < 0.1 * T_formula
    message: The computed period is over 8 times the formula's, or under a tenth of it. Check that it is a period in s, not a frequency.
    evidence: unconfirmed
    examples:
      - {given: {T_formula: 1, T_computed: 8}, expect: false}
      - {given: {T_formula: 1, T_computed: 8.1}, expect: true}
      - {given: {T_formula: 1, T_computed: 0.1}, expect: false}
      - {given: {T_formula: 1, T_computed: 0.099}, expect: true}
  odd_pressure:
    title: A pressure is very high
    per: level
    when: >-
      known(dead_pressure) and dead_pressure > 20 or known(snow_pressure) and snow_pressure > 15
      or known(storage_pressure) and storage_pressure > 40 or known(wall_pressure) and wall_pressure > 10
    message: A pressure is very high. Check that it is in kPa, not psf.
    evidence: unconfirmed
    examples:
      - {given: {dead_pressure: 20, snow_pressure: 15, storage_pressure: 40, wall_pressure: 10}, expect: false}
      - {given: {dead_pressure: 20.1}, expect: true}
      - {given: {snow_pressure: 15.1}, expect: true}
      - {given: {storage_pressure: 40.1}, expect: true}
      - {given: {wall_pressure: 10.1}, expect: true}
