article: "12.8.7"
clause: 12.8.7
title: Gravity load for stability
per: level
inputs:
  gravity_load: {title: Gravity load on the level for stability, unit: kN, min: 0, weighs: true}
  live: {title: "Live load on the level, apart from storage", unit: kN, min: 0, weighs: true}
  live_pressure: {symbol: q_L, title: Heaviest live load on the level, unit: kPa, min: 0, max: 200}
rules:
  level_gravity:
    symbol: P_level
    title: Gravity load on the level
    note: The threshold is 100 psf.
    unit: kN
    cases:
      - {when: known(gravity_load) or not has_parts, expr: gravity_load, usual: true}
      - when: not known(gravity_load) and has_parts and known(live_pressure) and live_pressure <= 4.79
        expr: total_dead + tanks + 0.2 * live + 0.4 * total_storage
      - when: otherwise
        expr: total_dead + tanks + 0.4 * (live + total_storage)
        reading: Storage, and live load whose pressure is not given, count as heavy. For light live load, give live_pressure.
    evidence: secondary
    examples:
      - {given: {gravity_load: 1200}, expect: 1200}
      - {given: {dead: 1000, live: 500, live_pressure: 4.79}, expect: 1100}
      - {given: {dead: 1000, live: 500, live_pressure: 4.8, storage: 100}, expect: 1240}
  Px:
    title: Gravity load at and above the level
    unit: kN
    expr: SumFromTop(level_gravity)
    evidence: secondary
    examples:
      - {given: {gravity_load: [1200, 800]}, expect: [2000, 800]}
