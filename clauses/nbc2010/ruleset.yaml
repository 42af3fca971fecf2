format: 1
name: nbc2010
title: National Building Code of Canada 2010
kind: edition
also_known_as: [NBCC 2010, CNB 2010, CNBC 2010, 2010 NBC, 2010 NBCC, "2010"]
scopes:
  direction: {key: directions}
  element: {key: elements, aliases: [wall, frame, pier, mur], after: 4.1.8.12}
  mode: {key: modes, count: mode_count, after: 4.1.8.11}
  level:
    key: levels
    order_by: hx
    hint: With no levels, state hn and N, and W as a given result.
    aliases: [storey, story, floor, level name, niveau, étage]
  component: {key: components, aliases: [equipment, item, tag, composant, élément], complete_if: all_components_listed}
  member: {key: members, aliases: [mark, membrure], judged_whole: true}
includes: [s16_09]
checks_apply_if: provisions_apply
checks_always_apply: [4.1.8.1]
sentences:
  file: sentences.csv
  under: 4.1.8
  partial: >-
    This list is partial. Only parts of the 2010 text could be read, so it may lack Sentences, and Article 4.1.8.16 stands
    as one entry. Check it against the code.
words:
  short_title: NBC 2010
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
  plan: Plan of the lowest storey
  plan_caption: The lowest storey, with its centres of mass (CM) and rigidity (CR)
  drawing_notes: Seismic design data for the drawings
  spectrum_export: no IE, Rd or Ro and no header line
form: form/steps.yaml
headline: V
from_analysis: [displacement, stated_drift, simplified_displacement, Ve, Delta_D, Delta_B, foundation_rotation, foundation_slip,
                nonlinear_shear_mean, nonlinear_drift_mean, Dp, elastic_deflection, P_earthquake, P_across, stated_Cf, stated_Tf, Vf, Pf]
summary: [site_class, seismic_category, IE, S_0_2, S_0_5, S_1_0, S_2_0, W, hn,
          system, second_system, Rd, Ro, T_model, Ta, B_direction, S_Ta, Mv, J, V, V_over_W, Ft, M_base, V_weak_storey, V_soft_roof, V_nonlinear, Ve, Vd, dynamic_scale, V_frequent, Vs, gap_min,
          V_foundation, M_foundation,
          hx, Wx, Fx, Vx, Mx, Vx_dynamic, V_element, M_element, Vx_storey, Vx_capacity, Tx, Tx_dynamic, Fx_simplified, drift_ratio, drift_ratio_nonlinear,
          variant, Sp, Vp, Vp_connection, Vp_frequent, Vsp, Vp_required,
          member_kind, Cf, Tf]
front_page:
  forces:
    - {name: Vd}
    - name: V
      caveats: {dynamic_lacking: "Not yet the design force: a dynamic analysis is required, and V sets its minimum."}
  raised: {V_weak_storey: weak_storey_factor, V_increased: force_increase}
  show: [site_class, IE, S_0_2, S_0_5, S_1_0, S_2_0, W, hn, system, second_system, Rd, Ro, Ta, V, V_over_W, dynamic_scale, B_direction, V_element, M_element,
         Vp, Vp_connection]
  storey_notes:
    stacked: Fx, Vx and Mx are for the lowest RdRo. Each system's own shear is under 4.1.8.9.
    Vd: Fx, Vx and Mx are static values, which add up to V and not to Vd.
  stack: {when: stacked, system: own_system, show: [Rd_storey, Ro_storey, Vx_storey, Vx_capacity], replaces: [system, Rd, Ro]}
decisions:
  4.1.8.6:
    clause: Table 4.1.8.6
    title: Irregularity
    rows:
      type_1: {found: found_1, tests: [soft_beside_next, soft_beside_three]}
      type_2: {found: found_2, tests: [weight_step]}
      type_3: {found: found_3, tests: [width_step]}
      type_4: {}
      type_5: {}
      type_6: {found: found_6, tests: [weak_storey]}
      type_7: {found: found_7, tests: [found_7]}
      type_8: {found: found_8}
drawing_notes: [Sa_0_2, Sa_0_5, Sa_1_0, Sa_2_0, site_class, Fa, Fv, short_index,
                importance, IE, system, second_system, Rd, Ro, Ta, W, drift_limit]
hazard:
  file: localities.csv
  credit: figures of Natural Resources Canada and the National Research Council, through a third-party copy
  probability: 2
  basis: for Site Class C
  site_class: C
labels:
  NL: no limit
  NP: not permitted
  steel_mf: steel moment frame
  concrete_mf: concrete moment frame
  other_mf: other moment frame
  cfs: cold-formed steel
plan:
  size: [plan_x, plan_y]
  centre_of_mass: [x_cm, y_cm]
  point: [element_x, element_y]
  angle: element_angle
  lengths: [wall_length, bay_width]
  centre_of_rigidity: centre_of_rigidity
  load_angle: load_angle
  period: T_mode
  shapes: {shape_x: x, shape_y: y, shape_twist: twist}
causes:
  hazard: Hazard values
  site: Site effects and spectrum
  system: System factors
  period: Period
  higher_modes: Higher modes
  floor_and_cap: Floor and cap
spectrum: {function: S, period: Ta, until: 5, export_until: 10, bounds: [S_floor, S_cap]}
diagrams:
  Fx: {title: Storey force}
  Vx: {title: Storey shear, stepped: true}
  Mx: {title: Overturning moment, base: M_base}
  drift_ratio: {title: Drift ratio, stepped: true}
pickers:
  system: {show: [Rd, Ro], verdict: height_limit}
study:
  lists: {site_classes: site_class, systems: system, heights: hn, periods: Ta}
  measure: V_over_W
  per_unit_of: W
  columns: [seismic_category, Ta, S_Ta, Mv, RdRo]
  checks: [height_limit, minimum_Rd, static_procedure_permitted]
  barred_by: [height_limit, minimum_Rd]
  groups: [site_class, system]
  curves_against: Ta
  curves_for_each: system
  match_headings: [site_class, site_designation, designation]
  map: canada.json
articles:
  4.1.3.2: Member forces
  4.1.8.1: Low hazard
  4.1.8.2: Weight and height
  4.1.8.3: General requirements
  4.1.8.3.(8): The storey model
  4.1.8.4: Site and spectrum
  4.1.8.5: Importance and level of hazard
  4.1.8.6: Irregularities
  4.1.8.7: Method of analysis
  4.1.8.8: Direction of loading
  4.1.8.9: Systems
  4.1.8.10: Further restrictions
  4.1.8.11: Static procedure
  4.1.8.12: Dynamic analysis
  4.1.8.13: Deflection and drift
  4.1.8.14: Separation
  4.1.8.15: Diaphragms and capacity design
  4.1.8.16: Foundations
  4.1.8.17: Site stability
  4.1.8.18: Components
  4.1.8.19: Isolation
  4.1.8.20: Design with isolation
  4.1.8.21: Damping
  4.1.8.22: Design with damping
  4.1.8.23: Performance in more frequent earthquakes
