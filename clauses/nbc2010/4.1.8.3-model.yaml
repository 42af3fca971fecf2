article: 4.1.8.3.(8)
clause: Mechanics
title: The storey model
note: These are rules of mechanics and not of the code. They are graded by their agreement with another program.
per: level
inputs:
  analysis:
    title: Analysis by the storey model
    note: Without it, nothing is analysed.
    per: building
    type: text
    choices: [static, modal]
    labels: {static: Equivalent static, modal: Modal response spectrum}
    if_absent: The storey model is not used
  axis:
    {title: "Axis of the plan, if the direction is not named x or y", per: direction, type: text, choices: [x, y], implied_by: name}
  plan_x: {title: Size of the floor along x, unit: m, min: 0.5, max: 2000}
  plan_y: {title: Size of the floor along y, unit: m, min: 0.5, max: 2000}
  x_cm: {title: "Centre of mass, along x", unit: m, min: 0}
  y_cm: {title: "Centre of mass, along y", unit: m, min: 0}
  stated_gyration:
    {key: radius_of_gyration, title: "Radius of gyration of the mass, if not that of a uniform floor", unit: m, above: 0}
models:
  structure:
    title: The storey model
    note: >-
      Floors have two translations and a twist. Elements are planar, fixed at the base, and stiff only in their plane. There are
      no coupling beams or soil springs.
    solver: storey_model
    with:
      gravity: 9.80665
      flexible: floors_flexible
      restrained: twist_held
      load_angle: load_angle
      spring: chain_spring
      elevation: hx
      weight: Wx
      gyration: gyration
      plan_x: floor_x
      plan_y: floor_y
      mass_x: mass_x
      mass_y: mass_y
      angle: element_angle
      point_x: element_x
      point_y: element_y
      bending_rigidity: bending_rigidity
      shear_stiffness: shear_stiffness
    evidence: secondary
scenarios:
  hand_check:
    title: the check by Rayleigh's method
    with: {rayleigh_data: true, rayleigh_force: Fx, rayleigh_displacement: restrained_displacement}
    evidence: secondary
rules:
  most_levels: {title: Most levels that the model takes, per: building, expr: 120, evidence: secondary}
  too_tall:
    title: The building has too many levels for the model
    per: building
    expr: count(level) > most_levels
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], most_levels: 2}, expect: false}
      - {given: {hx: [4, 8], most_levels: 1.99}, expect: true}
  axes_clash:
    title: Two directions share an axis
    per: building
    expr: count(direction) not in (0, 1) and (count(direction) != 2 or Sum(load_angle, direction) != 90)
    evidence: secondary
  analysed:
    clause: 4.1.8.3.(8)
    title: The storey model is used
    per: building
    cases:
      - when: known(analysis) and too_tall
        refuse: The storey model takes at most 120 levels. Use a full model, and give its results.
      - when: known(analysis) and not too_tall and axes_clash
        refuse: The storey model takes one direction along x and one along y. Correct axis.
      - {when: otherwise, expr: known(analysis), usual: true}
    if_false: The storey model is not used
    examples:
      - {given: {analysis: static, too_tall: true}, expect: refused}
      - {given: {analysis: static, axes_clash: true}, expect: refused}
      - {given: {analysis: static, too_tall: false}, expect: true}
    evidence: adopted_text
  has_plan:
    clause: 4.1.8.3.(8)
    title: The model has elements in plan
    per: building
    expr: analysed and count(element) > 0
    if_false: No elements are analysed
    evidence: adopted_text
  twists:
    clause: 4.1.8.3.(8)
    title: The model's floors are rigid, and twist
    per: building
    expr: has_plan and not flexible_diaphragms
    if_false: The model has no torsion
    evidence: adopted_text
  floors_flexible:
    title: Floors share load by tributary width
    per: building
    cases:
      - {when: has_plan and flexible_diaphragms, expr: 1, usual: true}
      - {when: otherwise, expr: 0, usual: true}
    evidence: secondary
  twist_held: {title: Floors are held from twisting, per: building, expr: 0, evidence: secondary}
  load_angle:
    title: Angle of the loading
    per: direction
    unit: deg
    cases:
      - {when: axis == "x", expr: 0, usual: true}
      - {when: axis == "y", expr: 90, usual: true}
    evidence: secondary
  chain_spring:
    title: Stiffness of the storey in a shear building
    per: [direction, level]
    unit: kN/mm
    applies_if: not has_plan
    expr: stiffness
    evidence: secondary
  floor_x:
    title: Size of the floor along x
    unit: m
    applies_if: has_plan
    cases:
      - {when: x_cm > plan_x, refuse: The centre of mass is outside the floor. Correct x_cm or plan_x.}
      - {when: otherwise, expr: plan_x, usual: true}
    evidence: secondary
    examples:
      - {given: {analysis: static, plan_x: 20, x_cm: [20, 20.1]}, expect: [20, refused]}
  floor_y:
    title: Size of the floor along y
    unit: m
    applies_if: has_plan
    cases:
      - {when: y_cm > plan_y, refuse: The centre of mass is outside the floor. Correct y_cm or plan_y.}
      - {when: otherwise, expr: plan_y, usual: true}
    evidence: secondary
    examples:
      - {given: {analysis: static, plan_y: 20, y_cm: [20, 20.1]}, expect: [20, refused]}
  mass_x: {title: "Centre of mass as modelled, along x", unit: m, applies_if: has_plan, expr: x_cm, evidence: secondary}
  mass_y: {title: "Centre of mass as modelled, along y", unit: m, applies_if: has_plan, expr: y_cm, evidence: secondary}
  gyration:
    title: Radius of gyration of the floor's mass
    symbol: r_m
    unit: m
    applies_if: has_plan
    cases:
      - {when: known(stated_gyration), expr: stated_gyration, usual: true}
      - {when: otherwise, expr: sqrt((plan_x**2 + plan_y**2) / 12), usual: true}
    evidence: secondary
    examples:
      - {given: {analysis: static, plan_x: 24, plan_y: 18}, expect: 8.660}
      - {given: {analysis: static, stated_gyration: 7}, expect: 7}
  T_model:
    title: First period, with the floors held to move along the load
    per: direction
    unit: s
    applies_if: analysed
    expr: solved(structure, restrained_period)
    result: required
    above: 0
    evidence: secondary
  plan_width:
    title: Size of the floor across the load
    per: [direction, level]
    unit: m
    applies_if: has_plan
    cases:
      - {when: axis == "x", expr: plan_y, usual: true}
      - {when: axis == "y", expr: plan_x, usual: true}
    evidence: secondary
  centre_of_rigidity:
    title: Centre of rigidity of the storey, across the load
    note: It is where the storey's shear must act for no twist, under forces that rise with weight times height.
    symbol: CR
    per: [direction, level]
    unit: m
    applies_if: twists
    expr: solved(structure, centre_of_rigidity)
    result: optional
    min: -1e6
    evidence: secondary
  model_eccentricity:
    title: Distance from the centre of rigidity to the centre of mass
    per: [direction, level]
    unit: m
    applies_if: twists and analysis == "static"
    cases:
      - {when: axis == "x", expr: y_cm - centre_of_rigidity, usual: true}
      - {when: axis == "y", expr: x_cm - centre_of_rigidity, usual: true}
    min: -1e6
    evidence: secondary
  model_offset:
    title: Accidental eccentricity in the model
    per: [direction, level]
    unit: m
    cases:
      - {when: twists, expr: accidental_eccentricity, usual: true}
      - {when: not twists, expr: 0, usual: true}
    evidence: secondary
  edge_displacement:
    title: Largest edge displacement under the static forces
    note: Fx acts at the accidental eccentricity from the centre of mass, either way.
    symbol: delta_edge
    per: [direction, level]
    unit: mm
    applies_if: analysed
    expr: solved(structure, static_displacement, Fx, model_offset)
    result: optional
    evidence: secondary
  model_Bx:
    title: Torsional sensitivity in the model
    symbol: Bx_model
    per: [direction, level]
    applies_if: twists and not known(delta_max) and not known(delta_ave)
    expr: solved(structure, edge_ratio, Fx, model_offset)
    evidence: secondary
  restrained_displacement:
    title: Displacement under the static forces, with no twist
    symbol: delta_held
    per: [direction, level]
    unit: mm
    applies_if: analysed
    expr: solved(structure, restrained_displacement, Fx)
    evidence: secondary
  T_check:
    title: "Check: Rayleigh's period, a little under the model's"
    per: direction
    unit: s
    applies_if: analysed
    expr: under(hand_check, T_rayleigh)
    result: optional
    evidence: secondary
  V_resisted:
    title: "Check: the elements' base shears add up to V"
    per: direction
    unit: kN
    applies_if: has_plan
    expr: Sum(base_share, element)
    result: optional
    evidence: secondary
  far_apart:
    title: A typed value is far from the model's
    per: building
    args: {ratio: ""}
    expr: ratio > 1.2 or ratio < 0.8
    evidence: secondary
    examples:
      - {given: {ratio: 1.2}, expect: false}
      - {given: {ratio: 1.21}, expect: true}
      - {given: {ratio: 0.8}, expect: false}
      - {given: {ratio: 0.79}, expect: true}
reminders:
  model_limits:
    clause: 4.1.8.3.(8)
    title: Limits of the storey model
    per: building
    when: analysed
    message: >-
      Show that the storey model suits the building. It has no coupling beams, soil springs or sway effects, and its floors are
      either rigid or fully flexible.
    evidence: secondary
  torsion_left_out:
    clause: 4.1.8.3.(8)
    title: Torsion is not modelled
    per: building
    when: analysed and not twists
    message: The model leaves out torsion.
    qualifies: [drift, separation, infill_separation]
    evidence: secondary
warnings:
  shear_building:
    title: A shear building
    per: building
    when: analysed and not has_plan
    message: With no elements, the building is analysed as a shear building. Torsion is left out.
    evidence: secondary
  elements_idle:
    title: The elements are not analysed
    per: element
    when: not analysed and element_number == 1
    message: "The elements are listed, but nothing is analysed. Add analysis: static or modal."
    evidence: secondary
    examples:
      - {given: {}, expect: true}
  model_too_soft:
    title: The model's period is implausibly long
    per: [direction, level]
    when: analysed and T_model > 5 * T_formula and storey_stiffness == Smallest(storey_stiffness, level)
    message: "The period, {T_model}, is over five times that by formula, and this storey is the softest. Check its stiffness and units."
    evidence: secondary
    examples:
      - {given: {analysis: static, T_model: 2.5, T_formula: 0.5, storey_stiffness: 1}, expect: false}
      - {given: {analysis: static, T_model: 2.51, T_formula: 0.5, storey_stiffness: [1, 2]}, expect: [true, false]}
  model_too_stiff:
    title: The model's period is implausibly short
    per: [direction, level]
    when: analysed and T_model < 0.05 * T_formula and storey_stiffness == Largest(storey_stiffness, level)
    message: "The period, {T_model}, is under a twentieth of that by formula, and this storey is the stiffest. Check its stiffness and units."
    evidence: secondary
    examples:
      - {given: {analysis: static, T_model: 0.05, T_formula: 1, storey_stiffness: 1}, expect: false}
      - {given: {analysis: static, T_model: 0.049, T_formula: 1, storey_stiffness: [1, 2]}, expect: [false, true]}
  period_disagrees:
    title: The typed period differs from the model's
    per: direction
    when: analysed and far_apart(period / T_model)
    message: "The typed period is used, but the model gives {T_model}."
    evidence: secondary
  Bx_disagrees:
    title: The typed torsional sensitivity differs from the model's
    per: direction
    when: twists and Any(far_apart(stated_Bx / model_Bx), level)
    message: The typed max_over_average is used, but is over 20% from the model's.
    evidence: secondary
  stiffness_disagrees:
    title: The typed stiffness differs from the model's
    per: direction
    when: has_plan and Any(far_apart(stiffness / model_stiffness), level)
    message: The typed stiffnesses test for Type 1, but the elements alone are analysed, and give stiffnesses over 20% from them.
    evidence: secondary
  displacement_disagrees:
    title: The typed displacements differ from the model's
    per: direction
    when: analysed and not model_deflects and far_apart(Largest(elastic_drift, level) / Largest(model_drift, level) * V / V_analysis)
    message: The typed displacements or drifts are used, but the largest drift is over 20% from the model's.
    evidence: secondary
  width_disagrees:
    title: The typed plan dimension differs from the model's
    per: direction
    when: has_plan and Any(far_apart(Dnx / plan_width), level)
    message: The typed Dnx is used, but is over 20% from the plan's size.
    evidence: secondary
