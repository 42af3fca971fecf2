format: 1
name: asce7_22
title: ASCE/SEI 7-22, equivalent lateral force procedure, from secondary sources
kind: edition
also_known_as: [ASCE 7-22, ASCE/SEI 7-22]
note: The standard's text was not available. Every rule is secondary at best.
counterpart:
  of: nbc2020
  pairings: [risk_category, paired_system, paired_second_system]
  borrowing:
    flag: hazard_borrowed
    keeps: [S1, TL]
    periods:
      {SaM_0_2: 0.2, SaM_0_25: 0.25, SaM_0_3: 0.3, SaM_0_4: 0.4, SaM_0_5: 0.5, SaM_0_75: 0.75, SaM_1_0: 1.0,
       SaM_1_5: 1.5, SaM_2_0: 2.0, SaM_3_0: 3.0, SaM_4_0: 4.0, SaM_5_0: 5.0, SaM_7_5: 7.5, SaM_10_0: 10.0}
  spectrum:
    title: Hazard and spectrum
    period_title: Period
    ours: {function: Sa_static, period: T}
    theirs: {function: S, period: Ta}
  factors:
    importance: {title: Importance, ours: Ie, theirs: IE}
    system: {title: System factors, ours: R, theirs: RdRo, divides: true}
    higher_modes: {title: Higher modes, theirs: Mv}
    weight: {title: Seismic weight, ours: W, theirs: W}
  remainder: {cause: floor_and_cap, title: Floors and caps}
  cautions:
    analysis: &period The NBC's computed period does not carry over, so Ta is used. To compare like with like, give it as period.
    rayleigh_displacements: *period
    isolated: Isolation is not evaluated. These forces are for a fixed base.
    damped: Added damping is not evaluated. These forces are for a building without it.
    irregularities: The NBC's irregularities are not ASCE's. Test for those with storey data before declaring the building regular.
    max_over_average: &torsion The NBC's torsion ratio is for another eccentricity, and is not used. Give TIR.
    max_displacements: *torsion
scopes:
  direction: {key: directions}
  level:
    key: levels
    order_by: hx
    hint: With no levels, state hn and N, and W as a given result.
    aliases: [storey, story, floor, level name, niveau, étage]
  component: {key: components, aliases: [equipment, item, tag, composant, élément]}
words:
  short_title: ASCE 7-22
  subject: building
  general_sheet: Building
  untitled: Earthquake loads
  results: Design forces
  answer: Design for
  general: Building and site
  inputs: Site and building
  by_level: Storeys
  span: Storeys below
  nothing_to_compare: No two storeys to compare
  drawing_notes: Seismic design data for the drawings
  spectrum_export: no Ie or R and no header line
form: form/steps.yaml
headline: V
summary: [risk_category, Ie, site_class, SDS, SD1, S1, design_category, W, hn,
          governing_system, R, Omega0, Cd, Ta, T, Cs, V, rho, rho_V, k, M_base, gap_min,
          hx, Wx, Fx, Vx, Mx, Mta, drift_ratio, theta, Fp]
front_page:
  forces: [{name: V}]
  raised: {rho_V: rho}
  show: [risk_category, Ie, site_class, SDS, SD1, S1, design_category, W, hn, governing_system, R, Omega0, Cd, T, Cs, V, Fp]
drawing_notes: [SDS, SD1, S1, site_class, risk_category, Ie, design_category, governing_system, R, Omega0, Cd, Cs, W]
labels:
  NL: no limit
  NP: not permitted
  steel_mf: steel moment frame
  concrete_mf: concrete moment frame
  ebf_brbf: eccentric or buckling-restrained bracing
causes:
  hazard: Hazard values
  site: Site effects and spectrum
  importance: Importance
  system: System factors
  period: Period
  weight: Seismic weight
  floor_and_cap: Floors and caps
spectrum: {function: Sa, period: T, until: 4, export_until: 10}
diagrams:
  Fx: {title: Storey force}
  Vx: {title: Storey shear, stepped: true}
  Mx: {title: Overturning moment, base: M_base}
  drift_ratio: {title: Drift ratio, stepped: true}
pickers:
  system: {show: [R, Cd], verdict: height_limit}
study:
  lists: {systems: system, heights: hn}
  measure: Cs
  per_unit_of: W
  columns: [design_category, T, R]
  checks: [height_limit]
  barred_by: [height_limit]
  groups: [system]
articles:
  "1.5": Risk category
  "11.4": Hazard and spectrum
  "11.4.5": Design spectra
  "11.6": Seismic design category
  "11.7": Category A
  "12.2": Systems
  "12.3": Irregularities and redundancy
  "12.4": Load effects
  "12.7": Weight
  "12.8": Equivalent lateral force procedure
  "12.8.1": Base shear
  "12.8.2": Period
  "12.8.3": Distribution, overturning and torsion
  "12.8.6": Drift, stability and separation
  "12.8.7": Gravity load for stability
  "12.12": Drift and separation
  "12.13": Foundations
  "13.3": Components
  "20.2": Site class
  "21.4": Design values from a spectrum
