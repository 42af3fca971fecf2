format: 1
name: nbc2020
title: National Building Code of Canada 2020
kind: edition
words: {short_title: NBC 2020}
also_known_as: [NBCC 2020, CNB 2020, CNBC 2020, 2020 NBC, 2020 NBCC, "2020"]
parent: nbc2015
includes: [s16_19]
note: Read in the BC Building Code 2024, with the National Research Council's errata of March 2025.
repeal: [site_factors, PGA_ref, site_specific, study_supplied, hard_rock_credit, hard_rock_factor,
         F_0_2, F_0_5, F_1_0, F_2_0, F_5_0, F_10_0,
         F_0_2_site, F_0_5_site, F_1_0_site, F_2_0_site, F_5_0_site, F_10_0_site,
         foreign_irregularity, Vs_soil, soil_alone, Sa_damped]
sentences: {file: sentences.csv, under: 4.1.8}
renumber:
  4.1.8.4.(6): 4.1.8.4.(4)
  4.1.8.4.(8): 4.1.8.4.(5)
  4.1.8.10.(3): 4.1.8.10.(4)
  4.1.8.10.(4): 4.1.8.10.(5)
  4.1.8.10.(5): 4.1.8.10.(7)
  4.1.8.10.(6): 4.1.8.10.(8)
  4.1.8.10.(7): 4.1.8.10.(9)
  4.1.8.18.(7)(d): 4.1.8.18.(7)(f)
  4.1.8.18.(7)(e): 4.1.8.18.(7)(g)
  Table 4.1.8.4.A: Table 4.1.8.4.-B
  Table 4.1.8.5: Table 4.1.8.5.-A
regrade: {Mechanics: secondary, T_rayleigh: secondary, model_limits: secondary, torsion_left_out: secondary}
front_page:
  forces:
    - {name: V_nonlinear, when: nonlinear_required}
    - {name: Vs, when: simplified_used}
    - {name: Vd}
    - name: V
      caveats: {dynamic_lacking: "Not yet the design force: a dynamic analysis is required, and V sets its minimum."}
  raised: {V_weak_storey: weak_storey_factor, V_increased: force_increase, V_soft_roof: soft_roof_factor, V_frequent: ""}
  show: [site_class, site_designation, Vs30, seismic_category, IE, S_0_2, S_0_5, S_1_0, S_2_0, W, hn, system, second_system, Rd, Ro, Ta, V, V_over_W, dynamic_scale, soft_roof_deformation,
         B_direction, V_element, M_element,
         Vp, Vp_connection, Vp_frequent]
  storey_notes:
    stacked: Fx, Vx and Mx are for the lowest RdRo. Each system's own shear is under 4.1.8.9.
    Vd: Fx, Vx and Mx are static values, which add up to V and not to Vd.
  stack: {when: stacked, system: own_system, show: [Rd_storey, Ro_storey, Vx_storey, Vx_capacity], replaces: [system, Rd, Ro]}
decisions:
  4.1.8.6:
    clause: Table 4.1.8.6
    title: Irregularity
    rows:
      type_1: {found: found_1, tests: [soft_beside_next, soft_beside_three, drifts_past_next]}
      type_2: {found: found_2, tests: [weight_step]}
      type_3: {found: found_3, tests: [width_step]}
      type_4: {}
      type_5: {}
      type_6: {found: found_6, tests: [weak_storey]}
      type_7: {found: found_7, tests: [found_7]}
      type_8: {found: found_8}
      type_9: {found: found_9, tests: [found_9]}
      type_10: {}
drawing_notes: [Sa_0_2, Sa_0_5, Sa_1_0, Sa_2_0, Sa_5_0, Sa_10_0, site_class, site_designation, Vs30, seismic_category,
                importance, IE, system, second_system, Rd, Ro, Ta, W, drift_limit, soft_roof_deformation]
hazard:
  file: localities.csv
  credit: National Research Council archive, doi 10.4224/nqzr-dz38, model-transcribed from a copy
  probability: 2
  basis: for this site's designation
  match: {designation: site_designation}
  numbered: {XV: Vs30}
  ranges: {XA: [1500, 3000], XB: [760, 1500], XC: [360, 760], XD: [180, 360], XE: [140, 180]}
  unmatched: >-
    The bundled values are for designations XA to XE only. Site Class F needs site-specific values, rock under soil needs
    those for X760, and a measured Vs30 needs those for that velocity, as XC is not X450.
# Inherited rules that were read again in this edition's text. Any other is unconfirmed.
read_in_text: [
  # 4.1.3.2
  member_kind, P_combined, P_storey, P_weak_storey, P_seismic, P_storage, C_gravity, C_gravity_least, P_design, Cf,
  Tf, other_loads, storage_unstated,
  # 4.1.8.1
  seismic_detailing, Fs_by_N60, Fs_by_su, Fs, unreinforced, cold_formed, Rs, Vs_at, Vs, Fx_simplified, Tx_simplified,
  simplified_drift_ratio, Vs_connections, Vsp, simplified_short_index, simplified_long_index, simplified_allowed,
  simplified_method_permitted, simplified_masonry, simplified_cold_formed, simplified_drift, simplified_load_path,
  simplified_axes, simplified_connections, simplified_appendages, simplified_governs, general_articles_apply,
  simplified_used, material_rules_waived,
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
  site_classes, buried_rock, velocity_is_of_rock, class_by_tests, measured_site_class, softer, T_on_liquefiable,
  liquefiable_site, site_study, liquefiable_unproven, spectrum_off_corners,
  # 4.1.8.5
  importance_factors, IE,
  # 4.1.8.6
  type_1, type_2, type_3, type_6, type_7, type_4, type_5, type_8, disagreement_1, disagreement_2, disagreement_3,
  disagreement_6, disagreement_7, penthouse, has_storey_above, storey_stiffness, soft_beside_next,
  mean_stiffness_above, mean_stiffness_below, soft_beside_three, found_1, weight_step, found_2, width_step, found_3,
  weak_storey, found_6, found_7, found_8, Vx_least, Qy_floor, alpha, alpha_limit, found_9, type_9, disagreement_9,
  # 4.1.8.7
  static_as_regular, static_as_irregular, static_allowed, static_procedure_permitted, other_direction,
  # 4.1.8.8
  combine_directions, share_across, orthogonal_loading, second_axis,
  # 4.1.8.9
  Rd, Ro, RdRo, is_tension_only, storey_height_limit, h_limit, height_limit, equivalence, stacked, mixed,
  weight_from_top, starts_rooftop, rooftop, own_system, main_system, shared_system, system_RdRo, lower_system,
  RdRo_passed_down, RdRo_ceiling, governing_system, factors_as_tabulated, RdRo_storey, several_RdRo, Rd_storey,
  Ro_storey, Vx_storey, too_many_storeys, table_height_limit,
  # 4.1.8.10
  V_weak_storey, Rd_lowest, less_stiff_than_above, compared_with_above, must_be_unbroken, has_unbroken_wall,
  long_period_walls, weak_storey_permitted, wall_continuity, walls_to_foundation, weak_storey_forces, is_light_wood,
  light_wood, tall_wood, ratcheting_hazard, ratcheting_factor, type_9_factor, needs_nonlinear_study, wood_continuity,
  gravity_demand, gravity_demand_unmeasured,
  # 4.1.8.11
  mode_class, higher_mode, is_wall_frame, storey_mode, highest_Mv, leading_J, is_wall, spectral_ratio, Mv_at, J_at,
  Mv, J, rayleigh_data, T_computed, period_class, shares_period_formula, one_period_class, T_formula, period_multiple,
  Ta, T_deflection, deflection, S_Ta, V_Ta, V_min, V_max, cap_applies, V, V_design, V_over_W, V_deflection, S_floor,
  S_cap, Ft, sum_Wh, Fx, Vx, Mx_full, Jx, Mx, M_base, Bx, B_direction, B, needs_dynamic_torsion, static_torsion,
  accidental_eccentricity, Tx_plus, Tx_minus, Tx, static_torsion_permitted, torsion, torsion_other_direction,
  torsion_method_unknown, Mv_0_5, Mv_1_0, Mv_2_0, Mv_5_0, J_0_5, J_1_0, J_2_0, J_5_0, J_between, T_deck,
  deck_period_unused, mid_rise_wood,
  # 4.1.8.12
  short_period_reduction, Ved, V_dynamic, least_static_share, static_share, Vd, dynamic_scale, Vd_deflection,
  Tx_dynamic, mass_shift, dynamic_lacking, linear_dynamic, may_shift_masses, shift_share, dynamic_model,
  modal_spectrum, ground_motions, dynamic_torsion, dynamic_shear_lacking, mass_up_x, mass_down_x, mass_up_y,
  mass_down_y, modal, model_scale, Vx_dynamic, shifts_masses, elastic_torque, not_the_design_force,
  wood_dynamic_shear_lacking,
  # 4.1.8.13
  model_deflects, elastic_displacement, spectrum_scaled, deflection_scale, V_analysis, least_deflection_shear,
  shear_correction, RdRo_deflection, least_analysis_shear, amplification, Delta, elastic_drift, drift_ratio,
  storey_drift, drift_limit, drift, deflection_shear, sway_effects, drift_shear_unstated, displacements_too_low,
  sway_elastic, racking_elastic, decided_despite_type_9, drift_decided, movement_left_out, type_9_left_out,
  type_9_unknown,
  # 4.1.8.14
  own_sway, gap_min, joined, separation, neighbour_unchecked, link_design, joined_factor_lacking, link_study,
  joined_factor_unused, summed_drifts,
  # 4.1.8.15
  F_diaphragm_min, is_wood_wall, wood_walls, diaphragm_may_yield, podium_slab, diaphragm_yields, on_wood_walls,
  diaphragm_factor, F_inertial, F_diaphragm, F_struts, F_edges, load_path, ductile_diaphragms, diaphragm_edges,
  deck_may_not_yield, weak_storey_factor, capacity_factor, Fx_design, V_elastic, V_elastic_reduced, support_listed,
  has_offset, discontinuous, support_factor, changes_above, varies_in_RdRo, change_count, changes_overhead,
  V_upper_capacity, V_handed_down, V_excess, Vx_capacity, under_a_change_of_RdRo, capacity_protected, P_capacity,
  discontinuity_supports, below_a_change, shared_columns, has_deck_roof, deck_storey, soft_roof,
  soft_roof_deformation, soft_roof_factor, V_soft_roof, soft_roof_unknown, soft_roof_design, roof_drift_left_out,
  soft_roof_demand, soft_roof_untested,
  # 4.1.8.16
  piled, footings_need_ties, pile_tension, tie_force, pile_embedded, pile_caps_and_basements, footing_ties,
  ductile_piles, basement_walls, ground_capacity, liquefaction, foundation_moves, M_design, M_elastic, M_capacity,
  V_foundation, M_rocking, M_foundation, shear_meets_ceiling, moment_meets_ceiling, foundation_shear,
  foundation_shear_nonlinear, foundation_overturning, foundation_movement, foundation_strength,
  # 4.1.8.17
  slope_stability,
  # 4.1.8.18
  component_factors, height_by_level, component_height, variant_by_period, is_equipment, variant, table_category,
  loaded_access_floor, Wp_design, Cp, Ar, Rp, Ax, Sp, exemption_possible, Vp_required, above_the_roof, not_rigid,
  connected, side_mounted, power_actuated, shallow_embedment, connection_kind, Cp_connection, Rp_connection,
  Vp_connection, fastener_force, weight_if_supporting, floor_weight, component_deflection, chain_force,
  tank_or_flexible, component_mass, anchor_permitted, vertical_force, analysed_force, others_possible,
  other_equipment_possible, any_component, unlisted_components, component_movement, unlisted_equipment,
  rigidity_unproven, access_floors, unlisted_tanks, worst_direction, own_deflection, no_stray_load, hanger_rods,
  pendulum_supports, glazed, storage_racks, unlisted_glass, clear_drift, glass_stays_clear, glass_exempt,
  glass_fallout,
  # 4.1.8.19
  linear_analysis_valid, nonlinear_required, record_factor, V_nonlinear, drift_of_records, drift_ratio_nonlinear,
  T_nonlinear, T_scaled_from, T_scaled_to, inherent_damping_limit, drift_nonlinear, isolation_practice,
  isolation_model, isolation_records, isolation_site_spectrum, irregular_nonlinear,
  # 4.1.8.20
  TDD, Rd_detailing, wind_displacement_limit, isolation_period, restoring_force, isolated_ductility, isolator_travel,
  isolation_wind, isolated_design_values, isolator_prototypes, isolator_samples, isolation_diaphragm,
  isolated_framing, isolator_design,
  # 4.1.8.21
  damping_practice, dampers_across_isolators, damping_model, damping_records,
  # 4.1.8.22
  Rd_damped, damped_design_values, damper_prototypes, damper_samples, damper_parts, damped_framing, damper_durability,
  damper_access,
  ]
