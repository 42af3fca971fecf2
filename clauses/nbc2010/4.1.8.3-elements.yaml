article: 4.1.8.3.(8)
clause: Mechanics
title: Walls, frames and braced bays
per: [element, level]
applies_if: has_plan
inputs:
  element_number: {key: number, title: Place of the element in the list, per: element, implied_by: order}
  element_axis: {key: direction, title: Axis that the element lies along, per: element, type: text, choices: [x, y], basic: true}
  position: {title: "Its y if it lies along x, or its x if it lies along y", per: element, unit: m, basic: true}
  stated_angle: {key: angle, title: "Angle from x toward y, if it lies along neither", per: element, unit: deg, min: -180, max: 180}
  stated_x: {key: x, title: "Middle of the element, along x", per: element, unit: m}
  stated_y: {key: y, title: "Middle of the element, along y", per: element, unit: m}
  element_top: {key: top, title: Level at which the element stops, per: element, type: reference, refers_to: level}
  EI: {title: Bending rigidity of a cantilever, symbol: E I, unit: kN*m^2, above: 0, uniform: true, partial: true}
  GA: {title: Shear rigidity of a cantilever, symbol: G A, unit: kN, above: 0, uniform: true, partial: true}
  element_spring: {key: stiffness, title: Lateral stiffness of the storey of a frame, symbol: k, unit: kN/mm, above: 0, uniform: true, partial: true}
  wall_length: {key: length, title: Length of the wall, symbol: l_w, unit: m, min: 0.2, max: 300, uniform: true, partial: true}
  wall_thickness: {key: thickness, title: Thickness of the wall, symbol: t_w, unit: mm, min: 20, max: 5000, uniform: true, partial: true}
  wall_modulus: {key: modulus, title: Elastic modulus of the wall, symbol: E_w, unit: MPa, min: 500, max: 250000, uniform: true, partial: true}
  cracking: {title: Share of the wall's rigidity that is left after cracking, above: 0, max: 1, uniform: true, partial: true}
  bay_width: {title: Width of the braced bay, per: element, unit: m, min: 0.5, max: 50}
  bracing:
    title: Pattern of the braces in each storey
    per: element
    type: text
    choices: [diagonal, cross, cross_tension_only, chevron]
    labels: {diagonal: one diagonal, cross_tension_only: "cross, tension only"}
  brace_area: {title: Area of one brace, symbol: A_b, unit: mm^2, min: 50, uniform: true, partial: true}
  column_area: {title: Area of one column of the bay, symbol: A_c, unit: mm^2, min: 200, uniform: true, partial: true}
rules:
  element_angle:
    title: Angle of the element
    per: element
    unit: deg
    cases:
      - when: known(stated_angle) and (known(element_axis) or known(position))
        refuse: Give direction and position, or angle with x and y, but not both.
      - when: known(stated_angle) and not known(element_axis) and not known(position) and flexible_diaphragms
        refuse: Tributary widths need elements along x or y. Give direction and position.
      - {when: known(stated_angle) and not known(element_axis) and not known(position) and not flexible_diaphragms, expr: stated_angle, usual: true}
      - {when: not known(stated_angle) and element_axis == "x", expr: 0, usual: true}
      - {when: not known(stated_angle) and element_axis == "y", expr: 90, usual: true}
    min: -180
    evidence: secondary
    examples:
      - {given: {analysis: static, stated_angle: 30}, expect: 30}
      - {given: {analysis: static, stated_angle: 30, position: 2}, expect: refused}
      - {given: {analysis: static, stated_angle: 30, flexible_diaphragms: true}, expect: refused}
  element_x:
    title: A point on the element, along x
    per: element
    unit: m
    cases:
      - when: not known(stated_angle) and element_axis == "y" and known(stated_x)
        refuse: For an element along y, position is its x. Remove x.
      - {when: not known(stated_angle) and element_axis == "y" and not known(stated_x), expr: position, usual: true}
      - {when: not known(stated_angle) and element_axis == "x" and not known(stated_x), expr: "Smallest(x_cm, level)", usual: true}
      - {when: otherwise, expr: stated_x, usual: true}
    min: -1e6
    evidence: secondary
    examples:
      - {given: {analysis: static, stated_angle: 30, stated_x: 4}, expect: 4}
      - {given: {analysis: static, element_axis: y, stated_x: 4}, expect: refused}
  element_y:
    title: A point on the element, along y
    per: element
    unit: m
    cases:
      - when: not known(stated_angle) and element_axis == "x" and known(stated_y)
        refuse: For an element along x, position is its y. Remove y.
      - {when: not known(stated_angle) and element_axis == "x" and not known(stated_y), expr: position, usual: true}
      - {when: not known(stated_angle) and element_axis == "y" and not known(stated_y), expr: "Smallest(y_cm, level)", usual: true}
      - {when: otherwise, expr: stated_y, usual: true}
    min: -1e6
    evidence: secondary
    examples:
      - {given: {analysis: static, stated_angle: 30, stated_y: 4}, expect: 4}
      - {given: {analysis: static, element_axis: x, stated_y: 4}, expect: refused}
  element_elevation:
    title: Height of the element's top
    per: element
    unit: m
    cases:
      - {when: known(element_top), expr: "at(hx, element_top)", usual: true}
      - {when: otherwise, expr: "Largest(hx, level)", usual: true}
    evidence: secondary
  stands:
    title: The element is in the storey
    expr: not known(element_top) or hx <= element_elevation
    if_false: The element stops lower down
    evidence: secondary
    examples:
      - {given: {analysis: static, hx: [4, 8], element_top: 0}, expect: [true, false]}
      - {given: {analysis: static, hx: [4, 4.1], element_top: 0}, expect: [true, false]}
  given_as_cantilever: {title: It is given by its rigidities, per: element, expr: "Any(known(EI) or known(GA), level)", evidence: secondary}
  given_as_frame: {title: It is given by its storey stiffness, per: element, expr: "Any(known(element_spring), level)", evidence: secondary}
  given_as_wall:
    title: It is given by its size
    per: element
    expr: Any(known(wall_length) or known(wall_thickness) or known(wall_modulus) or known(cracking), level)
    evidence: secondary
  given_as_bay:
    title: It is given by its braces
    per: element
    expr: known(bay_width) or known(bracing) or Any(known(brace_area) or known(column_area), level)
    evidence: secondary
  element_kind:
    title: Kind of element
    per: element
    cases:
      - {when: given_as_cantilever and not (given_as_frame or given_as_wall or given_as_bay), expr: '"cantilever"', usual: true}
      - {when: given_as_frame and not (given_as_cantilever or given_as_wall or given_as_bay), expr: '"frame"', usual: true}
      - {when: given_as_wall and not (given_as_cantilever or given_as_frame or given_as_bay), expr: '"wall"', usual: true}
      - {when: given_as_bay and not (given_as_cantilever or given_as_frame or given_as_wall), expr: '"braced_bay"', usual: true}
      - when: otherwise
        refuse: >-
          Describe the element in just one way: by EI; by stiffness; by length, thickness, modulus and cracking; or by bay_width,
          bracing, brace_area and column_area.
    evidence: secondary
    examples:
      - {given: {analysis: static, EI: 1, element_spring: 1}, expect: refused}
      - {given: {analysis: static}, expect: refused}
  brace_run:
    title: Horizontal reach of a brace
    per: element
    unit: m
    cases:
      - {when: bracing == "chevron", expr: bay_width / 2, usual: true}
      - {when: bracing != "chevron", expr: bay_width, usual: true}
    evidence: secondary
  tension_only_system:
    title: A system of the storey has tension-only braces
    per: [direction, level]
    expr: is_tension_only(own_system) or is_tension_only(shared_system)
    evidence: secondary
  compression_system:
    title: A system of the storey has tension-compression braces
    per: [direction, level]
    expr: own_system in ("steel_cbf_md", "steel_cbf_ld") or shared_system in ("steel_cbf_md", "steel_cbf_ld")
    evidence: secondary
  bracing_clashes:
    title: The bay's braces are not those of its system
    per: [direction, element, level]
    cases:
      - {when: bracing == "cross_tension_only", expr: compression_system and not tension_only_system, usual: true}
      - {when: bracing != "cross_tension_only", expr: tension_only_system and not compression_system, usual: true}
    evidence: secondary
  bay_clashes:
    title: The bay does not suit a direction that loads it
    per: element
    expr: Any(Any(stands and alignment != 0 and bracing_clashes, level), direction)
    if_false: The bay suits its system
    evidence: secondary
  braces_acting:
    title: Braces that share a storey's shear
    symbol: n
    per: element
    cases:
      - when: bay_clashes
        refuse: A tension-only system needs bracing cross_tension_only, and a tension-compression one any other. Correct bracing or system.
      - {when: 'not bay_clashes and bracing in ("cross", "chevron")', expr: 2, usual: true}
      - {when: 'not bay_clashes and bracing in ("diagonal", "cross_tension_only")', expr: 1, usual: true}
    evidence: secondary
    examples:
      - {given: {analysis: static, bay_clashes: true, bracing: cross}, expect: refused}
  brace_length:
    title: Length of a brace, between centres
    symbol: L_b
    unit: m
    expr: sqrt(brace_run**2 + hs**2)
    evidence: secondary
    examples:
      - {given: {analysis: static, bracing: chevron, bay_width: 6, hs: 4}, expect: 5}
  bending_rigidity:
    title: Bending rigidity
    symbol: E I
    unit: kN*m^2
    applies_if: stands and element_kind != "frame"
    cases:
      - {when: element_kind == "cantilever", expr: EI, usual: true}
      - when: element_kind == "wall"
        expr: cracking * convert(wall_modulus, "MPa", "kPa") * convert(wall_thickness, "mm", "m") * wall_length**3 / 12
        usual: true
      - when: 'element_kind in ("braced_bay", "frame")'
        expr: convert(E * column_area, "N", "kN") * bay_width**2 / 2
        reading: A braced bay is a cantilever that bends by its columns and shears by its braces, with rigid beams. For another, give EI and GA.
        usual: true
    above: 0
    evidence: secondary
    examples:
      - {given: {analysis: static, wall_length: 6, wall_thickness: 250, wall_modulus: 25000, cracking: 0.5}, expect: 56250000}
      - {given: {analysis: static, bay_width: 6, column_area: 10000}, expect: 36000000}
  shear_stiffness:
    title: Stiffness of the storey in shear
    symbol: k
    unit: kN/mm
    applies_if: stands and (element_kind != "cantilever" or Any(known(GA), level))
    cases:
      - {when: element_kind == "frame", expr: element_spring, usual: true}
      - {when: element_kind == "cantilever", expr: 'convert(GA / hs, "kN/m", "kN/mm")', usual: true}
      - when: element_kind == "wall"
        expr: convert(cracking * wall_modulus / 2.4 * wall_thickness * 5/6 * wall_length / hs, "N/mm", "kN/mm")
        reading: >-
          A wall's shear rigidity takes a Poisson's ratio of 0.2, five sixths of its area, and the same cracking as in bending.
          For another, give EI and GA.
        usual: true
      - when: element_kind == "braced_bay"
        expr: convert(braces_acting * convert(E * brace_area, "N", "kN") * brace_run**2 / brace_length**3, "kN/m", "kN/mm")
        usual: true
    above: 0
    evidence: secondary
    examples:
      - {given: {analysis: static, wall_length: 6, wall_thickness: 240, wall_modulus: 25000, cracking: 0.5, hs: 4}, expect: 1562.5}
      - {given: {analysis: static, bay_clashes: false, bracing: chevron, bay_width: 6, brace_area: 5000, hs: 4}, expect: 144}
      - {given: {analysis: static, bay_clashes: false, bracing: diagonal, bay_width: 3, brace_area: 5000, hs: 4}, expect: 72}
  mean_storey_height: {title: Mean height of a storey, symbol: h_mean, per: building, unit: m, expr: "Largest(hx, level) / count(level)", evidence: secondary}
  racking_stiffness:
    title: Stiffness of the element's storey by itself
    symbol: k_r
    unit: kN/mm
    cases:
      - {when: not stands, expr: 0, usual: true}
      - {when: 'stands and element_kind in ("frame", "braced_bay")', expr: shear_stiffness, usual: true}
      - when: otherwise
        expr: convert(12 * bending_rigidity / mean_storey_height**3, "kN/m", "kN/mm")
        reading: >-
          For Type 1, a wall's storey stiffness follows its section alone, at the mean storey height, since shear over drift falls
          up any cantilever. For another measure, give stiffnesses.
        usual: true
    evidence: secondary
    examples:
      - {given: {analysis: static, hx: [4, 8], EI: 16000000}, expect: [3000, 3000]}
  alignment:
    title: Share of the element's stiffness along the load
    per: [direction, element]
    expr: (1 + cos(convert(2 * (element_angle - load_angle), "deg", "rad"))) / 2
    evidence: secondary
  model_stiffness:
    title: Stiffness of the storey, from its elements
    symbol: k_storey
    per: [direction, level]
    unit: kN/mm
    expr: Sum(alignment * racking_stiffness, element)
    evidence: secondary
  skewed:
    title: The element lies along neither axis
    per: element
    expr: known(stated_angle) and stated_angle not in (-180, -90, 0, 90, 180)
    evidence: secondary
    examples:
      - {given: {analysis: static, stated_angle: 30}, expect: true}
      - {given: {analysis: static, stated_angle: -90}, expect: false}
  base_share:
    title: The element's base shear along the load, with no accidental torsion
    symbol: V_base
    per: [direction, element]
    unit: kN
    expr: solved(structure, base_share, Fx)
    min: -1e12
    evidence: secondary
  line_position:
    title: Place of an element that lies along the load
    per: [direction, element, level]
    unit: m
    applies_if: stands and element_axis == axis
    expr: position
    min: -1e6
    evidence: secondary
warnings:
  flexible_mass_uneven:
    title: A flexible floor's mass is uneven
    per: building
    when: flexible_diaphragms and Any(far_apart(2 * x_cm / plan_x) or far_apart(2 * y_cm / plan_y), level)
    message: Tributary widths take each floor's weight as even, but a centre of mass is far from the middle. Share the load yourself.
    evidence: secondary
  flexible_overhang:
    title: A flexible floor overhangs its elements
    per: direction
    when: flexible_diaphragms and Any(far_apart(Min(1, (Largest(line_position, element) - Smallest(line_position, element)) / plan_width)), level)
    message: Over 20% of a flexible floor's width lies beyond its outer elements. Tributary widths leave out the cantilever's effects.
    evidence: secondary
