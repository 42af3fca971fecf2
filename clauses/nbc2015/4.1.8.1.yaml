article: "4.1.8.1"
title: Simplified method for low hazard
applies_if: simplified_method
inputs:
  simplified_method:
    title: Use the simplified method for low hazard
    type: boolean
    default: false
    if_false: The simplified method is not used
  rock_site: {title: The foundations bear on rock, clause: 4.1.8.1.(2), type: boolean, default: false}
  N60_below: {key: N60_below_foundations, title: Mean N60 of the 30 m below the foundations, clause: 4.1.8.1.(2), min: 0, max: 1000}
  su_below: {key: su_below_foundations, title: Mean su of the 30 m below the foundations, clause: 4.1.8.1.(2), unit: kPa, above: 0}
  simplified_displacement:
    key: simplified_displacements
    title: Elastic displacement under the simplified method's forces
    clause: 4.1.8.1.(10)
    per: [direction, level]
    unit: mm
    min: -10000
    max: 10000
  masonry_part:
    key: unreinforced_masonry
    title: The component is of unreinforced masonry
    clause: 4.1.8.1.(14)
    per: component
    type: boolean
    if_false: No component is of unreinforced masonry
rules:
  Fs_by_N60:
    clause: 4.1.8.1.(2)
    title: Site coefficient from penetration resistance
    cases:
      - {when: N60_below > 50, expr: 1.0}
      - {when: 15 <= N60_below <= 50, expr: 1.6}
      - {when: N60_below < 15, expr: 2.8}
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, N60_below: 51}, expect: 1.0}
      - {given: {simplified_method: true, N60_below: 50}, expect: 1.6}
      - {given: {simplified_method: true, N60_below: 15}, expect: 1.6}
      - {given: {simplified_method: true, N60_below: 14.5}, expect: 2.8}
  Fs_by_su:
    clause: 4.1.8.1.(2)
    title: Site coefficient from shear strength
    cases:
      - {when: su_below > 100, expr: 1.0}
      - {when: 50 <= su_below <= 100, expr: 1.6}
      - {when: su_below < 50, expr: 2.8}
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, su_below: 101}, expect: 1.0}
      - {given: {simplified_method: true, su_below: 100}, expect: 1.6}
      - {given: {simplified_method: true, su_below: 50}, expect: 1.6}
      - {given: {simplified_method: true, su_below: 49}, expect: 2.8}
  Fs:
    clause: 4.1.8.1.(2)
    title: Site coefficient
    note: Either test is enough for a band, and all other ground takes 2.8.
    cases:
      - {when: rock_site, expr: 1.0}
      - {when: not rock_site and known(N60_below) and known(su_below), expr: "Min(Fs_by_N60, Fs_by_su)"}
      - {when: not rock_site and known(su_below) and not known(N60_below), expr: Fs_by_su, usual: true}
      - {when: not rock_site and known(N60_below) and not known(su_below), expr: Fs_by_N60, usual: true}
      - {when: otherwise, title: With no data on the soil, expr: 2.8}
    result: optional
    min: 1
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, rock_site: true}, expect: 1.0}
      - {given: {simplified_method: true, N60_below: 60, su_below: 60}, expect: 1.0}
      - {given: {simplified_method: true, su_below: 20}, expect: 2.8}
      - {given: {simplified_method: true, N60_below: 20}, expect: 1.6}
      - {given: {simplified_method: true}, expect: 2.8}
  Sa_reference:
    clause: 4.1.8.1.(7)
    title: Spectral acceleration on the reference ground
    args: {T: s}
    unit: g
    expr: interpolate(T, (0.2, Sa_0_2), (0.5, Sa_0_5), (1.0, Sa_1_0), (2.0, Sa_2_0))
    evidence: adopted_text
  unreinforced:
    clause: 4.1.8.1.(4)
    title: The direction has unreinforced masonry
    per: direction
    expr: system == "masonry_unreinforced" or mixed and Any("masonry_unreinforced" in (own_system, shared_system), level)
    if_false: The system is not unreinforced masonry
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, system: steel_other, second_system: masonry_unreinforced}, expect: true}
  cold_formed:
    clause: 4.1.8.1.(5)
    title: The direction has cold-formed steel
    per: direction
    expr: >-
      systems.material(system) == "cfs"
      or mixed and Any("cfs" in (systems.material(own_system), systems.material(shared_system)), level)
    if_false: The system is not cold-formed steel
    evidence: adopted_text
  Rs:
    clause: 4.1.8.1.(7)
    title: Force modification factor of the simplified method
    per: direction
    cases:
      - {when: unreinforced or type_6, expr: 1.0}
      - {when: otherwise, expr: 1.5}
    result: optional
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, system: masonry_unreinforced}, expect: 1.0}
      - {given: {simplified_method: true, system: steel_other, irregularities: [6]}, expect: 1.0}
      - {given: {simplified_method: true, system: steel_other, irregularities: []}, expect: 1.5}
  Vs_at:
    symbol: Vs
    clause: 4.1.8.1.(7)
    title: Simplified base shear at a period
    per: direction
    args: {T: s}
    unit: kN
    expr: Fs * Sa_reference(Min(T, 1.0)) * IE * W / Rs
    evidence: adopted_text
  Vs_uncapped:
    clause: 4.1.8.1.(7)
    title: Simplified base shear before its cap
    per: direction
    unit: kN
    expr: Max(Vs_at(T_formula), Vs_at(1.0))
    evidence: adopted_text
  Vs:
    clause: 4.1.8.1.(7)
    title: Base shear by the simplified method
    serves: [4.1.8.1.(6)]
    per: direction
    unit: kN
    cases:
      - {when: Rs == 1.5, expr: "Min(Vs_at(0.5), Vs_uncapped)"}
      - {when: otherwise, expr: Vs_uncapped}
    result: required
    evidence: adopted_text
  Fx_simplified:
    clause: 4.1.8.1.(8)
    title: Lateral force at the level, by the simplified method
    per: [direction, level]
    unit: kN
    expr: Vs * Wx * hx / sum_Wh
    result: optional
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, Vs: 30, Wx: 500, hx: [4, 8]}, expect: [10, 20]}
  Tx_simplified:
    clause: 4.1.8.1.(9)
    title: Torsional moment, in either sense, by the simplified method
    per: [direction, level]
    unit: kN*m
    expr: 0.1 * Dnx * Fx_simplified
    result: optional
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, Fx_simplified: 20, Dnx: 30}, expect: 60}
  simplified_drift_ratio:
    clause: 4.1.8.1.(10)
    title: Expected drift ratio, by the simplified method
    per: [direction, level]
    expr: convert(Abs(simplified_displacement - below(simplified_displacement, 0)), "mm", "m") / hs * Rs / IE
    result: optional
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, simplified_displacement: 8, hs: 4, Rs: 1.5, IE: 1.5}, expect: 0.002}
  Vs_connections:
    clause: 4.1.8.1.(12)
    title: Base shear for diaphragms, tie-downs and frame connections
    per: direction
    unit: kN
    applies_if: Rs == 1.5
    expr: 1.33 * Vs
    result: optional
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, Rs: 1.5, Vs: 100}, expect: 133}
  Vsp_basic:
    clause: 4.1.8.1.(13)
    title: Simplified force on a parapet, appendage or tower
    per: component
    unit: kN
    expr: 0.1 * Fs * IE * Wp
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, Fs: 1.6, IE: 1.3, Wp: 10}, expect: 2.08}
  Vsp:
    clause: 4.1.8.1.(13)
    title: Force on the component, by the simplified method
    per: component
    unit: kN
    applies_if: category in (2, 3, 5)
    cases:
      - {when: masonry_part, clause: 4.1.8.1.(14), expr: 2 * Vsp_basic}
      - {when: not masonry_part, expr: Vsp_basic}
    result: required
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, category: 2, masonry_part: true, Vsp_basic: 2}, expect: 4}
      - {given: {simplified_method: true, category: 2, masonry_part: false, Vsp_basic: 2}, expect: 2}
  simplified_short_index:
    clause: 4.1.8.1.(2)
    title: Short-period index of the simplified method
    expr: IE * Fs * Sa_reference(0.2)
    evidence: adopted_text
  simplified_long_index:
    clause: 4.1.8.1.(2)
    title: Long-period index of the simplified method
    expr: IE * Fs * Sa_reference(2.0)
    evidence: adopted_text
  simplified_allowed:
    clause: 4.1.8.1.(2)
    title: The hazard is low enough for the simplified method
    expr: simplified_short_index < 0.16 and simplified_long_index < 0.03
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, simplified_short_index: 0.159, simplified_long_index: 0.0299}, expect: true}
      - {given: {simplified_method: true, simplified_short_index: 0.16, simplified_long_index: 0.0299}, expect: false}
      - {given: {simplified_method: true, simplified_short_index: 0.159, simplified_long_index: 0.03}, expect: false}
checks:
  simplified_method_permitted:
    clause: 4.1.8.1.(2)
    title: Simplified method permitted
    holds: simplified_allowed
    message: The hazard is too high. Use V, not Vs.
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, simplified_allowed: false}, expect: fail}
      - {given: {simplified_method: true, simplified_allowed: true}, expect: pass}
  simplified_masonry:
    clause: 4.1.8.1.(4)
    title: Unreinforced masonry permitted by the simplified method
    per: direction
    applies_if: unreinforced
    holds: IE <= 1.0 and height < 30
    message: It needs an IE of at most 1 and a height under 30 m.
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, system: masonry_unreinforced, IE: 1, height: 29.9}, expect: pass}
      - {given: {simplified_method: true, system: masonry_unreinforced, IE: 1, height: 30}, expect: fail}
      - {given: {simplified_method: true, system: masonry_unreinforced, IE: 1.01, height: 9}, expect: fail}
  simplified_cold_formed:
    clause: 4.1.8.1.(5)
    title: Height of cold-formed steel under the simplified method
    per: direction
    applies_if: cold_formed
    demand: height
    relation: "<"
    limit: 15
    unit: m
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, system: cfs_wall_wood, height: 14.9}, expect: pass}
      - {given: {simplified_method: true, system: cfs_wall_wood, height: 15}, expect: fail}
  simplified_drift:
    clause: 4.1.8.1.(11)
    title: Storey drift by the simplified method
    per: [direction, level]
    demand: simplified_drift_ratio
    relation: "<="
    limit: drift_limit
    evidence: adopted_text
    examples:
      - {given: {simplified_method: true, importance: high, simplified_drift_ratio: [0.02, 0.0201]}, expect: [pass, fail]}
reminders:
  simplified_load_path:
    clause: 4.1.8.1.(3)
    title: System and load path
    when: count(direction) > 0 and simplified_allowed
    message: Show the system, and how each mass's inertia reaches the ground.
    evidence: adopted_text
  simplified_axes:
    clause: 4.1.8.1.(6)
    title: Two axes
    when: count(direction) == 1 and simplified_allowed
    message: Only one direction is listed. Design for the other direction too, by itself.
    evidence: adopted_text
  simplified_connections:
    clause: 4.1.8.1.(12)
    title: Raised forces
    when: count(direction) > 0 and simplified_allowed and Any(Rs == 1.5, direction)
    message: >-
      Add 33% for diaphragms and their parts, tie-downs in wood or drywall, anchor bolts of braced frames, and the
      connections of braced frames, precast concrete and steel moment frames.
    evidence: adopted_text
  simplified_appendages:
    clause: 4.1.8.1.(13)
    title: Parapets and appendages that are not listed
    serves: [4.1.8.1.(14)]
    when: simplified_allowed and others_possible
    message: Design any parapet, cantilever wall, outside ornament, tower, chimney or penthouse for Vsp, doubled if unreinforced masonry.
    evidence: adopted_text
warnings:
  simplified_governs:
    clause: 4.1.8.1.(1)
    title: The simplified method governs
    when: simplified_allowed
    message: The simplified method replaces the rest of the Subsection. Design for Vs; any V shown is for information.
    evidence: adopted_text
