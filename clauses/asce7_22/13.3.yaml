article: "13.3"
clause: 13.3.1
title: Components
per: component
inputs:
  stated_z: {key: elevation, title: Height of the component above the base, unit: m, min: 0, max: 1000, basic: true, aliases: [elev, hx], hint: Or name its level.}
  component_level: {key: level, title: Level that carries the component, type: reference, refers_to: level, column_unless: [elevation]}
  above_level: {symbol: h_offset, title: "Height of the component above its level, negative if it hangs below", unit: m, min: -50, max: 100, default: 0}
  Wp: {key: weight, title: Weight of the component, unit: kN, above: 0, basic: true, weighs: true, aliases: [Wp, mass, poids, masse]}
  stated_Ip: {key: Ip, symbol: I_p, title: "Importance factor of the component, 1.0 or 1.5", min: 1, max: 1.5, basic: true}
  stated_CAR: {key: CAR, symbol: C_AR, title: Resonance factor from the standard's tables, min: 1, max: 4, basic: true, hint: Or give component_type.}
  stated_Rpo: {key: Rpo, symbol: R_po, title: Strength factor from the standard's tables, min: 1, max: 4, basic: true, hint: Or give component_type.}
  component_type: {title: "Kind of component, in place of CAR and Rpo", type: text, choices_from: component_factors.component_type}
tables:
  component_factors:
    title: Factors for some components
    note: These rows have one source. Typing CAR and Rpo from the standard is better.
    file: components.csv
    keys: [component_type]
    columns: {component_type: {type: text}, description: {type: text}, CAR_grade: {}, CAR_above: {}, Rpo: {}, Omega0p: {}}
    evidence: secondary
rules:
  z:
    title: Height of the component above the base
    unit: m
    cases:
      - {when: known(component_level) and known(stated_z), refuse: A component has both an elevation and a level. Keep one.}
      - {when: known(component_level) and not known(stated_z), expr: "Max(at(hx, component_level) + above_level, 0)", usual: true}
      - {when: otherwise, expr: stated_z, usual: true}
    evidence: secondary
    examples:
      - {given: {stated_z: 4, component_level: 0}, expect: refused}
      - {given: {hx: 8, component_level: 0, above_level: -1}, expect: 7}
      - {given: {stated_z: 4}, expect: 4}
  above_grade:
    title: The component is above grade
    expr: z > 0
    reading: Grade is taken to be at the base.
    evidence: secondary
    examples:
      - {given: {z: 0}, expect: false}
      - {given: {z: 0.1}, expect: true}
  z_over_h:
    symbol: z/h
    title: Relative height of the component
    expr: Min(z / hn, 1)
    min: 0
    max: 1
    evidence: secondary
    examples:
      - {given: {z: 3, hn: 12}, expect: 0.25}
      - {given: {z: 14, hn: 12}, expect: 1}
  has_system:
    title: The building's system is known
    per: building
    expr: count(direction) > 0 and seismic_design
    if_false: The building's system is not used
    evidence: secondary
    examples:
      - {given: {design_category: A}, expect: false}
  Ta_least:
    symbol: T_a
    title: The shorter of the approximate periods
    per: building
    unit: s
    expr: Smallest(Ta, direction)
    evidence: secondary
    examples:
      - {given: {Ta: 0.5}, expect: 0.5}
  Hf:
    title: Amplification with height
    empirical: {Ta_least: s}
    cases:
      - {when: not above_grade, expr: 1.0}
      - when: above_grade and has_system
        title: Eq. 13.3-4
        expr: 1 + Min(1 / Ta_least, 2.5) * z_over_h + Max(1 - (0.4 / Ta_least)**2, 0) * z_over_h**10
      - {when: otherwise, title: Eq. 13.3-5, expr: 1 + 2.5 * z_over_h}
    result: optional
    min: 1
    evidence: secondary
    examples:
      - {given: {z: 0}, expect: 1}
      - {given: {z: 10, hn: 10, has_system: true, Ta: 0.8}, expect: 3}
      - {given: {z: 5, hn: 10, has_system: true, Ta: 0.2}, expect: 2.25}
      - {given: {z: 10, hn: 10, has_system: false}, expect: 3.5}
  ductility_of:
    title: Ductility that a system gives
    per: building
    args: {sfrs: text}
    expr: sqrt(1.1 * systems.R(sfrs) / (Ie * systems.Omega0(sfrs)))
    evidence: secondary
    examples:
      - {given: {sfrs: steel_ebf, Ie: 1.1}, expect: 2}
  ductility:
    title: Least ductility of the direction's systems
    per: direction
    cases:
      - {when: not stacked and not known(second_system), expr: sqrt(1.1 * R / (Ie * Omega0)), usual: true}
      - {when: not stacked and known(second_system), expr: "Min(ductility_of(paired_system), ductility_of(paired_second_system))"}
      - {when: stacked, expr: "Smallest(Min(ductility_of(own_system), ductility_of(beside(own_system))), level)"}
    evidence: secondary
    examples:
      - {given: {R: 8, Omega0: 2, Ie: 1.1}, expect: 2}
      - {given: {seismic_design: true, system: steel_scbf, second_system: steel_smf, Ie: 1.1}, expect: 1.633}
      - {given: {seismic_design: true, storey_system: [steel_scbf, steel_ebf], Ie: 1.1}, expect: 1.732}
  R_mu:
    symbol: R_μ
    title: Reduction for the building's ductility, Eq. 13.3-6
    cases:
      - {when: not above_grade, expr: 1.0}
      - {when: above_grade and has_system, expr: "Max(Smallest(ductility, direction), 1.3)", usual: true}
      - {when: otherwise, expr: 1.3}
    result: optional
    min: 1
    evidence: secondary
    examples:
      - {given: {z: 0}, expect: 1}
      - {given: {z: 4, has_system: true, ductility: 2}, expect: 2}
      - {given: {z: 4, has_system: true, ductility: 1.1}, expect: 1.3}
      - {given: {z: 4, has_system: false}, expect: 1.3}
  Ip:
    title: Importance factor of the component
    cases:
      - {when: stated_Ip == 1 or stated_Ip == 1.5, expr: stated_Ip, usual: true}
      - {when: otherwise, refuse: Ip is 1.0 or 1.5. Write one of those.}
    evidence: secondary
    examples:
      - {given: {stated_Ip: 1.5}, expect: 1.5}
      - {given: {stated_Ip: 1.25}, expect: refused}
  CAR:
    symbol: C_AR
    title: Resonance factor
    cases:
      - {when: not known(stated_CAR) and known(component_type) and above_grade, expr: component_factors.CAR_above(component_type)}
      - {when: not known(stated_CAR) and known(component_type) and not above_grade, expr: component_factors.CAR_grade(component_type)}
      - {when: otherwise, expr: stated_CAR, usual: true}
    evidence: secondary
    examples:
      - {given: {component_type: cantilever, z: 4}, expect: 2.2}
      - {given: {component_type: cantilever, z: 0}, expect: 1.8}
      - {given: {stated_CAR: 1.4}, expect: 1.4}
  Rpo:
    symbol: R_po
    title: Strength factor of the component
    cases:
      - {when: not known(stated_Rpo) and known(component_type), expr: component_factors.Rpo(component_type), usual: true}
      - {when: otherwise, expr: stated_Rpo, usual: true}
    evidence: secondary
    examples:
      - {given: {component_type: air_handler}, expect: 2}
      - {given: {stated_Rpo: 1.3}, expect: 1.3}
  Omega0p:
    symbol: Ω_0p
    title: Overstrength factor for the anchorage
    applies_if: known(component_type)
    expr: component_factors.Omega0p(component_type)
    result: optional
    evidence: secondary
    examples:
      - {given: {component_type: cantilever}, expect: 1.75}
  Fp_formula:
    title: Force before its limits, Eq. 13.3-1
    unit: kN
    expr: 0.4 * SDS * Ip * Wp * (Hf / R_mu) * (CAR / Rpo)
    evidence: secondary
    examples:
      - {given: {SDS: 1, Ip: 1.5, Wp: 10, Hf: 3, R_mu: 2, CAR: 1.4, Rpo: 2}, expect: 6.3}
  Fp:
    title: Lateral force on the component
    unit: kN
    expr: Min(Max(Fp_formula, 0.3 * SDS * Ip * Wp), 1.6 * SDS * Ip * Wp)
    result: optional
    evidence: secondary
    examples:
      - {given: {SDS: 1, Ip: 1.5, Wp: 10, Fp_formula: 6.3}, expect: 6.3}
      - {given: {SDS: 1, Ip: 1.5, Wp: 10, Fp_formula: 3}, expect: 4.5}
      - {given: {SDS: 1, Ip: 1.5, Wp: 10, Fp_formula: 30}, expect: 24}
  Fp_vertical:
    title: Vertical force on the component
    unit: kN
    expr: 0.2 * SDS * Wp
    result: optional
    evidence: secondary
    examples:
      - {given: {SDS: 1.2, Wp: 10}, expect: 2.4}
warnings:
  component_force_lacking:
    title: Force on the component
    when: not known(Fp)
    message: No force was found. Give the component its weight, its elevation or level, Ip, and either CAR and Rpo or component_type.
    evidence: secondary
    examples:
      - {given: {Wp: 10}, expect: true}
