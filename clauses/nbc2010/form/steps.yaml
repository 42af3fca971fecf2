# The workbench's steps, for all three editions. A key that an edition lacks is left out of its form.
format: 1
steps:
  - title: Site
    groups:
      - title: Where it is
        show: [title, locality, coordinates]
      - title: Ground
        hint: Give the site class, or a measured Vs30.
        keys: [site_class, Vs30]
      - ask: Is there more in the geotechnical report?
        hint: Blow counts, shear strength, soil over rock, soft clay or liquefaction.
        keys: [N60, su, Vs_soil, soil_over_rock, soft_clay, liquefiable, hard_rock_credit]
      - title: Hazard
        show: [hazard]
        keys: [interpolation]

  - title: Building
    groups:
      - title: Use and shape
        keys: [importance, irregularities]
      - title: Levels
        hint: Each floor and roof above the base, with its height and its seismic weight.
        list: levels
        for: {levels: [elevation, weight]}
        results: [Wx]
      - ask: Are there basements?
        hint: List them among the levels, and name the level where ground motion enters. It and those below are left out.
        show: [base]
        keys: [height_above_grade]
      - ask: Find the weights from dead, snow and storage loads?
        hint: Leave the seismic weight blank at these levels. The code's shares are applied for you.
        for: {levels: [dead, snow, storage, tanks]}
        results: [Wx]
      - ask: Take the weights off from areas and pressures?
        hint: Leave the seismic weight blank at these levels. Any loads in kN above are added.
        for: {levels: [area, dead_pressure, partition_pressure, snow_pressure, storage_pressure, perimeter, wall_pressure]}
        results: [Wx]
      - ask: Is there a penthouse?
        keys: [penthouse_is_storey]
        for: {levels: [penthouse]}
      - ask: Is there an adjacent building?
        keys: [neighbour]
        for: {directions: [neighbour_deflection, gap, joined_RdRo]}
      - ask: Are the levels not known yet, or some of them below grade?
        hint: With no levels, give the height here, and the weight W as your own value under Analysis.
        keys: [hn, N, storey_height]

  - title: Systems
    groups:
      - title: Lateral systems
        list: directions
        across: true
        names: [x, y]
        for: {directions: [system]}
      - ask: Is there a podium, or another change of system with height?
        hint: Pick the system of each storey that differs. A storey goes by the level at its top.
        for: {directions: [storey_systems]}
      - ask: Do you know the system's overstrength?
        hint: It sets the capacity-design forces on foundations, diaphragms and a podium.
        for: {directions: [overstrength]}
      - ask: Do two systems share the load, or is the system not in the table?
        for: {directions: [second_system, equivalent_system]}
      - ask: Is it a wood building?
        keys: [continuous_wood_storeys, gypsum_walls_excluded]
      - ask: Is the roof a steel deck or wood diaphragm?
        keys: [flexible_diaphragms, deck_roof, tilt_up_frames]
        for: {directions: [diaphragm_length, roof_deflection, system_deflection]}
      - ask: Design the diaphragms, chords and collectors?
        for: {directions: [diaphragm, diaphragm_span, diaphragm_depth, collector_length, transfer_forces, diaphragm_capacity]}
      - ask: Are there stiff walls or panels that are not part of the system?
        keys: [stiff_infill]
        for: {directions: [period_with_other_framing, infill_gaps]}
      - ask: Check the foundations or basement walls?
        keys: [foundation, basement, tie_column_load, pile_load, pile_embedment, pile_moment_ratio]
        for:
          directions: [foundation_rotation, foundation_slip, foundation_rocks, overturning_capacity, foundation_shear_resistance,
                       foundation_moment_resistance, raised_shear_resistance, raised_moment_resistance]

  - title: Analysis
    groups:
      - title: Period and drift
        hint: With no period, the code's formula is used. Give displacements or drifts for the drift check.
        for: {directions: [period, displacement_shear, displacements, drifts]}
      - ask: Do you have results from ETABS?
        hint: Export the story definitions, the mass summary and the story results to one Excel workbook.
        show: [export]
      - ask: Did you run a dynamic analysis?
        keys: [dynamic_method]
        for: {directions: [Ve, from_spectrum]}
      - ask: Analyse the walls and frames here?
        hint: Floors are rigid rectangles. Give their size and centre of mass, then draw the walls and frames on the plan.
        keys: [analysis]
        show: [plan]
        list: elements
        for:
          levels: [plan_x, plan_y, x_cm, y_cm, radius_of_gyration]
          elements: [direction, position, length, thickness, modulus, cracking]
        details:
          - {title: Place, keys: [x, y, angle, top, number]}
          - {title: Stiffness in place of a wall's sizes, keys: [EI, GA, stiffness]}
          - {title: Braced bay, keys: [bracing, bay_width, brace_area, column_area]}
      - ask: Change how that analysis treats torsion, scaling or axes?
        keys: [torsion_method, scale_from]
        for: {directions: [axis]}
      - ask: Check torsion from your own analysis?
        for: {directions: [Dnx, ex, max_displacements, mean_displacements, max_over_average, torsion_unmeasured]}
      - ask: Test for irregularities from storey data?
        for: {directions: [stiffness_test, self_centring, stiffnesses, system_widths, strengths, QG, Qy]}
      - ask: Find the period by Rayleigh's method?
        for: {directions: [rayleigh_forces, rayleigh_displacements]}
      - ask: Use the simplified method for low hazard?
        keys: [simplified_method, rock_site, N60_below_foundations, su_below_foundations]
        for: {directions: [simplified_displacements]}
      - ask: Is the building isolated or damped?
        keys: [isolated, damped, inherent_damping, damping_verified, Sa_0_2_damped, isolated_weight, isolator_displacement,
               isolator_displacement_deviation, isolator_capacity]
        for:
          directions: [nonlinear_shear, nonlinear_shear_deviation, isolated_period, fixed_base_period, force_at_TDD,
                       force_at_half_TDD, wind_displacement, damped_period, nonlinear_drifts, nonlinear_drift_deviations]
      - ask: Replace a computed value with your own?
        hint: The report marks it as given by the engineer.
        show: [given]

  - title: Components
    groups:
      - title: Parapets, cladding, equipment and other components
        list: components
        keys: [all_components_listed]
        for: {components: [category, variant, elevation, weight, connection]}
        results: [Vp, Vp_connection]
        details:
          - title: Place and behaviour
            keys: [level, above_level, period, floor_weight, deflection, rational_analysis, pendulum, on_side, tank,
                   unreinforced_masonry, floor_live_load, equipment_weight, Ssed, Ssed_frequent]
          - {title: Anchors, keys: [anchor, embedment, anchor_diameter, anchor_in_tension, connection_yield]}
          - {title: Glass, keys: [glass, Dp, fallout_drift, C1, C2, pane_height, pane_width, glass_top, interlayer, sealant_bead]}
          - title: Ballasted solar array
            keys: [ballasted, roof_occupied, roof_slope, parapet_height, array_height, array_base, friction, array_gap, parapet_gap]

  - title: Members
    groups:
      - title: Steel members
        hint: Give each member's forces and section under More.
        list: members
        for: {members: [type, direction, level, section, Fy, A, r, L]}
        results: [Cf, Tf]
        details:
          - title: Forces
            keys: [dead, live, storage_live, snow, earthquake, earthquake_across, Cf, Tf, Vf, Cf_capacity, limit_to_elastic,
                   supports_discontinuity, system, bay]
          - {title: Section, keys: [K, Z, b, t, d, w, Fu, class_H, Ane, slotted_area, slot_eccentricity]}
          - title: Brace connection
            keys: [An, Agv, Ut, gusset_t, gusset_Fy, gusset_Fu, gusset_An, gusset_Agv, gusset_Ut, connection_width,
                   connection_length, hinge_clearance]
          - {title: Braced-frame column, keys: [U1, weak_axis]}
          - title: Moment-frame joint
            keys: [beams, columns, beam_Z, beam_Fy, beam_d, beam_b, beam_t, beam_w, Vh, hinge_offset, column_hinges,
                   hinges_at_base_only, connection_rotation, fixed_base, panel_zone_credit]
          - {title: Link, keys: [e, Pf]}
          - {title: Buckling-restrained brace, keys: [omega, beta, tested_drift]}
          - {title: Plate wall, keys: [h, Ac, Ab, Ic]}
      - ask: Check the frame's stability under gravity load?
        for: {levels: [gravity_load]}

  - title: Sign-off
    groups:
      - {title: Reports, show: [reports]}
      - {title: Title block, show: [title_block, assumptions]}
      - {ask: "Put your office's letterhead on the reports?", show: [office]}
      - {ask: Amend the code with an overlay?, show: [overlays]}
      - {title: Compliance, show: [duties]}

plan: {axis: direction, position: position, length: length, along: {x: x, y: y}, force: V_element, prefix: W,
       starts: {analysis: static}}

# What a study of a proposed change starts from.
study:
  localities: all
  site_classes: [A, B, C, D, E]
  systems: [steel_cbf_md, steel_mf_d, concrete_wall_md, timber_wall_nailed]
  heights: {from: 4, to: 60, step: 4}
  storey_height: 3.5
  importance: normal
  irregularities: []
