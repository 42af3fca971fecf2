format: 1
name: nbc2015
title: National Building Code of Canada 2015
kind: edition
words: {short_title: NBC 2015}
also_known_as: [NBCC 2015, CNB 2015, CNBC 2015, 2015 NBC, 2015 NBCC, "2015"]
parent: nbc2010
includes: [s16_14]
note: Read in Ontario Regulation 332/12. Any Ontario departure from the national text is undetected.
checks_apply_if: general_articles_apply
checks_always_apply: [4.1.8.1, 4.1.3.2, S16 13]
sentences: {file: sentences.csv, under: 4.1.8}
repeal: [provisions_apply, exempt, Fa_site, Fv_site, short_period_factors, long_period_factors, S_4_0, ratio_row,
         foundation_design]
renumber:
  4.1.8.4.(5): 4.1.8.4.(6)
  4.1.8.4.(6): 4.1.8.4.(8)
  4.1.8.11.(4): 4.1.8.11.(5)
  4.1.8.11.(5): 4.1.8.11.(6)
  4.1.8.11.(6): 4.1.8.11.(7)
  4.1.8.11.(7): 4.1.8.11.(8)
  4.1.8.11.(8): 4.1.8.11.(9)
  4.1.8.11.(9): 4.1.8.11.(10)
  4.1.8.11.(10): 4.1.8.11.(11)
  4.1.8.15.(4): 4.1.8.15.(5)
  4.1.8.15.(5): 4.1.8.15.(6)
  4.1.8.15.(6): 4.1.8.15.(7)
  4.1.8.15.(7): 4.1.8.15.(8)
  4.1.8.18.(4): 4.1.8.18.(3)
  4.1.8.18.(5): 4.1.8.18.(4)
  4.1.8.18.(6): 4.1.8.18.(5)
  4.1.8.18.(7): 4.1.8.18.(6)
  4.1.8.18.(8): 4.1.8.18.(7)
  4.1.8.18.(9): 4.1.8.18.(8)
  4.1.8.18.(10): 4.1.8.18.(9)
  4.1.8.18.(11): 4.1.8.18.(10)
  4.1.8.18.(12): 4.1.8.18.(11)
  4.1.8.18.(13): 4.1.8.18.(12)
  P_capacity: 4.1.8.15.(5), (6)
  isolated: 4.1.8.19.(1)
  damped: 4.1.8.21.(1)
  not_the_design_force: 4.1.8.19.(3)
regrade: {Mechanics: secondary, T_rayleigh: secondary, model_limits: secondary, torsion_left_out: secondary}
front_page:
  forces:
    - {name: V_nonlinear, when: nonlinear_required}
    - {name: Vs, when: simplified_used}
    - {name: Vd}
    - name: V
      caveats: {dynamic_lacking: "Not yet the design force: a dynamic analysis is required, and V sets its minimum."}
  raised: {V_weak_storey: weak_storey_factor, V_increased: force_increase, V_soft_roof: soft_roof_factor}
  show: [site_class, IE, S_0_2, S_0_5, S_1_0, S_2_0, W, hn, system, second_system, Rd, Ro, Ta, V, V_over_W, dynamic_scale, soft_roof_deformation,
         B_direction, V_element, M_element,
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
      type_9: {found: found_9, tests: [found_9]}
drawing_notes: [Sa_0_2, Sa_0_5, Sa_1_0, Sa_2_0, Sa_5_0, Sa_10_0, PGA, site_class, Fa, Fv, short_index,
                importance, IE, system, second_system, Rd, Ro, Ta, W, drift_limit, soft_roof_deformation]
hazard:
  file: localities.csv
  credit: figures of Natural Resources Canada and the National Research Council, through third-party copies; most are the proposed values in Metten's paper
  probability: 2
  basis: for Site Class C
  site_class: C
# Inherited rules that were read again in this edition's text. Any other is unconfirmed.
read_in_text: [
  # 4.1.3.2
  member_kind, P_combined, P_storey, P_weak_storey, P_seismic, P_storage, C_gravity, C_gravity_least, P_design, Cf,
  Tf, other_loads, storage_unstated,
  # 4.1.8.2
  Wx, W, above_main, is_top, is_lowest, storeys_above, levels_from_top, stands_on_roof, main_elevation, storey_count,
  h_top, base_at_grade, hn, N, height, h_grade, hs, penthouse_left_out, has_cladding, taken_off, floor_dead,
  partition_load, cladding_load, total_dead, total_snow, total_storage, heavy_partitions, light_partitions,
  cladding_left_out, snow_left_out,
  # 4.1.8.3
  infill_gap_min, T_for_forces, infill_separation, material_standards, path_to_ground, whole_load, gravity_framing,
  infill, outside_stiffness, model_realism,
  # 4.1.8.3.(8)
  analysed, has_plan, twists,
  # 4.1.8.4
  site_classes, soil_alone, class_by_Vs30, class_by_N60, class_by_su, buried_rock, velocity_is_of_rock,
  class_by_tests, class_by_properties, measured_site_class, softer, site_class, T_on_liquefiable, liquefiable_site,
  soil_profile, site_study, liquefiable_unproven, site_specific, spectrum_off_corners,
  # 4.1.8.5
  importance_factors, IE, short_index, long_index, significant_hazard,
  # 4.1.8.6
  type_1, type_2, type_3, type_6, type_7, type_4, type_5, type_8, disagreement_1, disagreement_2, disagreement_3,
  disagreement_6, disagreement_7, penthouse, has_storey_above, has_storey_below, storey_stiffness, soft_beside_next,
  mean_stiffness_above, mean_stiffness_below, soft_beside_three, soft_storey, found_1, weight_step, found_2,
  width_step, found_3, weak_storey, found_6, found_7, found_8,
  # 4.1.8.7
  static_as_regular, static_as_irregular, static_allowed, other_direction,
  # 4.1.8.8
  combine_directions, share_across, orthogonal_loading, second_axis,
  # 4.1.8.9
  Rd, Ro, RdRo, is_tension_only, column_limit, storey_height_limit, height_limit, equivalence, stacked, mixed,
  weight_from_top, starts_rooftop, rooftop, own_system, main_system, shared_system, system_RdRo, lower_system,
  RdRo_passed_down, RdRo_ceiling, governing_system, factors_as_tabulated, RdRo_storey, several_RdRo, Rd_storey,
  Ro_storey, Vx_storey,
  # 4.1.8.10
  V_weak_storey, very_low_hazard, protected, Rd_min, Rd_lowest, less_stiff_than_above, softer_than_above,
  compared_with_above, has_unbroken_wall, long_period_walls, weak_storey_permitted, minimum_Rd,
  permitted_irregularities, no_softer_storey, wall_continuity, walls_to_foundation, weak_storey_forces,
  # 4.1.8.11
  mode_class, higher_mode, is_wall_frame, storey_mode, highest_Mv, leading_J, is_wall, Mv, J, rayleigh_data,
  T_computed, period_class, shares_period_formula, one_period_class, T_formula, period_multiple, T_deflection,
  deflection, S_Ta, V_Ta, V_min, cap_applies, V_design, V_over_W, V_deflection, S_floor, S_cap, Ft, sum_Wh, Fx, Vx,
  Mx_full, Jx, Mx, M_base, Bx, B_direction, B, needs_dynamic_torsion, static_torsion, accidental_eccentricity,
  Tx_plus, Tx_minus, Tx, static_torsion_permitted, torsion, torsion_other_direction, torsion_method_unknown,
  # 4.1.8.12
  Ved, V_dynamic, least_static_share, Vd, dynamic_scale, Vd_deflection, Tx_dynamic, mass_shift, linear_dynamic,
  may_shift_masses, shift_share, dynamic_model, modal_spectrum, ground_motions, dynamic_torsion,
  dynamic_shear_lacking, mass_up_x, mass_down_x, mass_up_y, mass_down_y, modal, model_scale, Vx_dynamic,
  shifts_masses, elastic_torque, not_the_design_force,
  # 4.1.8.13
  model_deflects, elastic_displacement, spectrum_scaled, deflection_scale, V_analysis, least_deflection_shear,
  shear_correction, RdRo_deflection, least_analysis_shear, elastic_drift, drift_limit, deflection_shear, sway_effects,
  drift_shear_unstated, displacements_too_low, sway_elastic, racking_elastic,
  # 4.1.8.14
  gap_min, joined, separation, neighbour_unchecked, link_design, joined_factor_lacking, link_study,
  joined_factor_unused,
  # 4.1.8.15
  F_diaphragm_min, is_wood_wall, wood_walls, diaphragm_may_yield, podium_slab, diaphragm_yields, on_wood_walls,
  diaphragm_factor, F_inertial, F_diaphragm, F_struts, F_edges, load_path, ductile_diaphragms, diaphragm_edges,
  deck_may_not_yield, weak_storey_factor, capacity_factor, Fx_design, V_elastic, V_elastic_reduced, support_listed,
  has_offset, discontinuous, support_factor, changes_above, varies_in_RdRo, change_count, changes_overhead,
  V_upper_capacity, V_handed_down, V_excess, Vx_capacity, under_a_change_of_RdRo, capacity_protected, P_capacity,
  discontinuity_supports, below_a_change, shared_columns,
  # 4.1.8.17
  slope_stability,
  # 4.1.8.18
  height_by_level, component_height, variant_by_period, is_equipment, variant, table_category, loaded_access_floor,
  Wp_design, Cp, Ar, Rp, Ax, Sp, above_the_roof, not_rigid, connected, side_mounted, power_actuated,
  shallow_embedment, connection_kind, barred_in_tension, Cp_connection, Rp_connection, Vp_connection, fastener_force,
  weight_if_supporting, floor_weight, component_deflection, chain_force, tank_or_flexible, component_mass,
  anchor_permitted, vertical_force, no_friction, analysed_force, others_possible, other_equipment_possible,
  any_component, unlisted_components, component_movement, unlisted_equipment, rigidity_unproven, access_floors,
  unlisted_tanks, worst_direction, own_deflection, no_stray_load, hanger_rods, pendulum_supports,
  ]
