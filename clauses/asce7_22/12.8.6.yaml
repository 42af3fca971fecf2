article: "12.8.6"
clause: 12.8.6
title: Drift, stability and separation
per: [direction, level]
applies_if: seismic_design
inputs:
  displacement:
    symbol: delta_e
    key: displacements
    title: Elastic displacement under displacement_shear
    note: At the centre of mass; or at the worst edge, with a torsional irregularity in Categories C to F.
    unit: mm
    min: -10000
    max: 10000
    aliases: [déplacement, déplacements, disp, deflection]
  stated_drift:
    key: drifts
    title: Elastic drift ratio of the storey below, used in place of the difference of displacements
    min: -0.1
    max: 0.1
    aliases: [drift ratio, glissement]
  displacement_shear:
    title: Base shear under which the displacements or drifts were found
    note: It is always asked for, since the same file's displacements may be under another code's forces.
    per: direction
    unit: kN
    above: 0
  from_spectrum: {title: The displacements come from a response spectrum analysis, per: direction, type: boolean}
  finishes_take_drift:
    {title: "Walls, partitions and ceilings are designed for the drift", clause: 12.12.1, per: building, type: boolean, default: false}
  cantilever_masonry: {title: The masonry walls act as cantilevers from their base, clause: 12.12.1, per: direction, type: boolean, default: false}
  shear_ratio: {key: beta, symbol: β, title: Shear demand of the storey over its capacity, clause: 12.8.7, above: 0, max: 1, uniform: true}
  neighbour_deflection: {title: Design displacement of the adjacent building, clause: 12.12.2, per: direction, unit: mm, min: 0, if_absent: No adjacent building is given}
  gap: {title: Clear gap to the adjacent building, clause: 12.12.2, per: direction, unit: mm, min: 0, if_absent: No adjacent building is given}
tables:
  drift_limits:
    clause: 12.12.1, Table 12.12-1
    title: Allowable storey drift over storey height
    file: drift_limits.csv
    keys: [structure, risk_category]
    columns: {structure: {type: text}, risk_category: {type: text}, limit: {}}
    evidence: secondary
scenarios:
  for_drift:
    title: the forces for drift
    with: {T: T_drift, Cs_floor: 0}
    evidence: secondary
rules:
  T_drift:
    title: Period for drift, with no upper limit
    per: direction
    unit: s
    cases:
      - {when: known(T_computed), expr: T_computed, usual: true}
      - {when: not known(T_computed), expr: Ta, usual: true}
    evidence: secondary
    examples:
      - {given: {seismic_design: true, T_computed: 2}, expect: 2}
      - {given: {seismic_design: true, Ta: 1}, expect: 1}
  V_drift:
    title: Base shear for drift, without the floor of Eq. 12.8-6
    per: direction
    unit: kN
    applies_if: known(displacement_shear)
    expr: under(for_drift, V)
    result: optional
    above: 0
    evidence: secondary
    examples:
      - given: {seismic_design: true, displacement_shear: 1, SDS: 1, SD1: 0.6, S1: 0.4, Ie: 1, R: 8, Ta: 1, T_computed: 3, W: 1000}
        expect: 25
      - given: {seismic_design: true, displacement_shear: 1, SDS: 1, SD1: 0.6, S1: 0.6, Ie: 1, R: 8, Ta: 1, T_computed: 3, W: 1000}
        expect: 37.5
  drift_scale:
    title: Scale from the analysis to the forces for drift
    per: direction
    cases:
      - when: known(displacement_shear)
        expr: V_drift / displacement_shear
        usual: true
        reading: Displacements are scaled by base shear alone, so the analysis should spread its load as Fx does.
      - {when: otherwise, expr: V / displacement_shear, usual: true}
    evidence: secondary
    examples:
      - {given: {seismic_design: true, V_drift: 800, displacement_shear: 1000}, expect: 0.8}
      - {given: {seismic_design: true, V: 800}, expect: needs_input}
  analysed_drift:
    title: Elastic drift ratio in the analysis
    cases:
      - {when: known(stated_drift), expr: Abs(stated_drift), usual: true}
      - when: not known(stated_drift) and known(from_spectrum) and from_spectrum
        expr: Abs(stated_drift)
        title: Combined modal displacements cannot be differenced
      - {when: otherwise, expr: 'convert(Abs(displacement - below(displacement, 0)), "mm", "m") / hs', usual: true}
    evidence: secondary
    examples:
      - {given: {seismic_design: true, stated_drift: -0.002}, expect: 0.002}
      - {given: {seismic_design: true, hx: 4, displacement: 8, from_spectrum: true}, expect: needs_input}
      - {given: {seismic_design: true, hx: [4, 7], displacement: [8, 11]}, expect: [0.002, 0.001]}
  design_displacement:
    symbol: δ_DE
    title: Design displacement, Eq. 12.8-16
    note: The diaphragm's own deflection is not added.
    unit: mm
    expr: Cd * drift_scale * Abs(displacement) / Ie
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, Cd: 5, drift_scale: 0.8, displacement: 10, Ie: 1.25}, expect: 32}
  drift_ratio:
    symbol: Δ/h
    title: Design drift ratio
    expr: Cd * drift_scale * analysed_drift / Ie
    result: optional
    min: 0
    evidence: secondary
    examples:
      - {given: {seismic_design: true, Cd: 5, drift_scale: 0.8, analysed_drift: 0.002, Ie: 1.25}, expect: 0.0064}
  has_masonry:
    clause: 12.12.1
    title: Masonry shear walls resist some of the load
    per: direction
    cases:
      - when: not stacked
        expr: systems.drift_class(paired_system) == "masonry" or systems.drift_class(beside(paired_system)) == "masonry"
        usual: true
      - when: stacked
        expr: Any(systems.drift_class(own_system) == "masonry" or systems.drift_class(beside(own_system)) == "masonry", level)
        usual: true
    evidence: secondary
    examples:
      - {given: {seismic_design: true, system: masonry_wall_d}, expect: true}
      - {given: {seismic_design: true, storey_system: [steel_scbf, steel_smf]}, expect: false}
  drift_row:
    clause: 12.12.1
    title: Row of Table 12.12-1
    per: direction
    cases:
      - {when: has_masonry and cantilever_masonry, expr: '"masonry_cantilever"'}
      - {when: has_masonry and not cantilever_masonry, expr: '"masonry_other"'}
      - {when: "not has_masonry and not Any(has_masonry, direction) and finishes_take_drift and N <= 4", expr: '"low_rise"'}
      - {when: otherwise, expr: '"general"', usual: true}
    evidence: secondary
    examples:
      - {given: {seismic_design: true, has_masonry: true, cantilever_masonry: true}, expect: masonry_cantilever}
      - {given: {seismic_design: true, has_masonry: true}, expect: masonry_other}
      - {given: {seismic_design: true, has_masonry: false, finishes_take_drift: true, N: 4}, expect: low_rise}
      - {given: {seismic_design: true, has_masonry: false, finishes_take_drift: true, N: 5}, expect: general}
  drift_limit:
    clause: 12.12.1
    title: Allowable drift ratio
    per: direction
    words: {NL: oo}
    cases:
      - {when: drift_row == "low_rise" and N == 1, title: One storey, expr: oo}
      - when: not (drift_row == "low_rise" and N == 1) and high_category and frames_only
        clause: 12.12.1.1
        expr: drift_limits.limit(drift_row, risk_category) / rho
      - {when: otherwise, expr: "drift_limits.limit(drift_row, risk_category)", usual: true}
    result: optional
    evidence: secondary
    examples:
      - {given: {design_category: D, system: steel_smf, finishes_take_drift: true, N: 1}, expect: NL}
      - {given: {design_category: D, system: steel_smf, importance: normal}, expect: 0.01538}
      - {given: {design_category: D, system: steel_scbf, importance: high}, expect: 0.015}
      - {given: {design_category: C, system: steel_smf, importance: post_disaster, finishes_take_drift: true, N: 3}, expect: 0.015}
      - {given: {design_category: C, system: masonry_wall_d, importance: normal}, expect: 0.007}
  theta:
    clause: 12.8.7
    symbol: θ
    title: Stability coefficient, Eq. 12.8-18
    note: The drift is the elastic one under Vx, so the analysis is scaled to V.
    expr: Px * analysed_drift * (V / displacement_shear) / Vx
    result: optional
    min: 0
    evidence: secondary
    examples:
      - {given: {seismic_design: true, Px: 20000, analysed_drift: 0.004, V: 1000, displacement_shear: 2000, Vx: 800}, expect: 0.05}
  theta_max:
    clause: 12.8.7
    symbol: θ_max
    title: Limit on the stability coefficient, Eq. 12.8-19
    cases:
      - {when: known(shear_ratio), expr: "Max(Min(0.5 / (Max(shear_ratio, 1.25 / Omega0) * Cd), 0.25), 0.1)", evidence: unconfirmed}
      - {when: not known(shear_ratio), title: β is 1.0, expr: "Max(Min(0.5 / Cd, 0.25), 0.1)"}
    evidence: secondary
    examples:
      - {given: {seismic_design: true, Cd: 4, Omega0: 2, shear_ratio: [0.8, 0.3]}, expect: [0.15625, 0.2]}
      - {given: {seismic_design: true, Cd: 1.5}, expect: 0.25}
      - {given: {seismic_design: true, Cd: 4}, expect: 0.125}
      - {given: {seismic_design: true, Cd: 8}, expect: 0.1}
  p_delta_factor:
    clause: 12.8.7
    title: Factor on forces and drifts for P-delta
    applies_if: theta <= theta_max
    cases:
      - {when: theta <= 0.1, expr: 1.0}
      - {when: theta > 0.1, expr: 1 / (1 - theta)}
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, theta: [0.1, 0.102, 0.2, 0.201], theta_max: 0.2}, expect: [1, 1.1136, 1.25, not_applicable]}
  checked_drift:
    clause: 12.12.1
    symbol: Δ/h
    title: Drift ratio, with any P-delta effect
    cases:
      - {when: known(p_delta_factor) and p_delta_factor != 1, expr: p_delta_factor * drift_ratio}
      - {when: otherwise, expr: drift_ratio, usual: true}
    evidence: secondary
    examples:
      - {given: {seismic_design: true, drift_ratio: 0.01, p_delta_factor: [1, 1.25]}, expect: [0.01, 0.0125]}
  gap_min:
    clause: 12.12.2
    title: Least separation
    per: direction
    unit: mm
    applies_if: known(neighbour_deflection) or known(gap)
    expr: sqrt(Largest(design_displacement, level)**2 + neighbour_deflection**2)
    result: optional
    evidence: secondary
    examples:
      - {given: {seismic_design: true, design_displacement: [20, 40], neighbour_deflection: 30}, expect: 50}
checks:
  drift:
    clause: 12.12.1
    title: Storey drift
    demand: checked_drift
    relation: "<="
    limit: drift_limit
    message: The storey drifts too far.
    evidence: secondary
    examples:
      - {given: {seismic_design: true, checked_drift: [0.02, 0.0201], drift_limit: 0.02}, expect: [pass, fail]}
  stability:
    clause: 12.8.7
    title: Stability
    demand: theta
    relation: "<="
    limit: theta_max
    message: The storey may be unstable. Stiffen it.
    evidence: secondary
    examples:
      - {given: {seismic_design: true, theta: [0.125, 0.126], Cd: 4}, expect: [pass, fail]}
  separation:
    clause: 12.12.2
    title: Separation
    per: direction
    applies_if: known(neighbour_deflection) or known(gap)
    demand: gap_min
    relation: "<="
    limit: gap
    unit: mm
    message: The buildings may pound.
    evidence: secondary
    examples:
      - {given: {seismic_design: true, gap_min: 50, gap: 50}, expect: pass}
      - {given: {seismic_design: true, gap_min: 50, gap: 49}, expect: fail}
warnings:
  odd_displacements:
    title: The displacements fall with height
    per: direction
    when: Any(applies(below(hx)) and Abs(displacement) < 0.9 * Abs(below(displacement)), level)
    message: A level moves less than the one below. Check that the displacements are not listed upside down.
    evidence: unconfirmed
    examples:
      - {given: {seismic_design: true, hx: [4, 8], displacement: [10, 9]}, expect: false}
      - {given: {seismic_design: true, hx: [4, 8], displacement: [10, 8.9]}, expect: true}
reminders:
  drift_at_edge:
    title: Drift at the edge
    per: direction
    when: design_category != "B" and known(drift_scale) and torsional_irregularity
    qualifies: [drift]
    message: With a torsional irregularity, the displacements or drifts must be those at the worst edge.
    evidence: secondary
    examples:
      - {given: {design_category: D, drift_scale: 1, TIR: 1.3}, expect: true}
  p_delta_unknown:
    clause: 12.8.7
    title: P-delta
    per: direction
    when: known(drift_scale) and not All(known(theta), level)
    asks_for: [gravity_load]
    qualifies: [drift]
    message: The drifts leave out any P-delta effect, since the gravity load is not known.
    evidence: secondary
    examples:
      - {given: {design_category: D, drift_scale: 1}, expect: true}
  p_delta_forces:
    clause: 12.8.7
    title: P-delta in members
    per: direction
    when: Any(known(p_delta_factor) and p_delta_factor != 1, level)
    message: Multiply each storey's member forces by its P-delta factor. Fx and Vx do not include it.
    evidence: secondary
    examples:
      - {given: {design_category: D, p_delta_factor: 1.2}, expect: true}
