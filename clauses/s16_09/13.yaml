article: S16 13
clause: S16 13
title: Sections and resistances
per: member
inputs:
  stated_member_system: {key: system, title: "The member's system, if not that of its direction", type: text, choices_from: systems.system}
  section: {title: Shape of the section, type: text, choices: [i_shape, rectangular_hss, round_hss, angle]}
  class_H: {title: The hollow section is Class H, type: boolean, default: false}
  Fy: {title: Specified yield stress, unit: MPa, min: 100, max: 1000, aliases: [fy, FY]}
  Fu: {title: Specified tensile strength, unit: MPa, min: 150, max: 1500, aliases: [fu, FU]}
  A: {title: Gross area, unit: mm^2, min: 10}
  Ane: {title: Effective net area, unit: mm^2, min: 10}
  slotted_area: {title: "Net area at the slot of a hollow section, to find Ane", clause: S16 12.3.3.4, unit: mm^2, min: 10}
  slot_eccentricity: {title: Distance from the gusset to the centroid of half the section, clause: S16 12.3.3.4, unit: mm, min: 0}
  r: {title: Radius of gyration about the buckling axis, unit: mm, min: 1}
  L: {title: "Length of a brace or column; bay width of a link or plate wall", unit: mm, min: 100, aliases: [l], otherwise: length_in_bay}
  K: {title: Effective length factor, above: 0, max: 10}
  Z: {title: Plastic section modulus, unit: mm^3, min: 1000}
  b: {title: "Flange width, larger side, diameter or longer leg", unit: mm, min: 10}
  t: {title: "Flange, wall or leg thickness", unit: mm, min: 1}
  d: {title: Depth of the section, unit: mm, min: 10}
  w: {title: "Thickness of the web, panel zone or infill plate", unit: mm, min: 0.5}
  An: {title: Net tension area of the member's end block, unit: mm^2, min: 0}
  Agv: {title: Gross shear area of the member's end block, unit: mm^2, min: 0}
  Ut: {title: Efficiency of that block in tension, above: 0, max: 1}
  Vf: {title: "Factored shear on a link, panel zone or plate wall", unit: kN, min: 0}
rules:
  phi: {title: Resistance factor, per: building, expr: 0.9, above: 0, max: 1, evidence: secondary}
  phi_u: {title: Resistance factor for fracture, per: building, expr: 0.75, above: 0, max: 1, evidence: secondary}
  E: {title: Elastic modulus of steel, per: building, unit: MPa, expr: 200000, above: 0, evidence: secondary}
  member_system:
    clause: S16 27.1
    title: System that the member is part of
    cases:
      - when: not known(stated_member_system) and at(mixed, member_direction)
        refuse: The member's direction has several systems. Add system to the member, naming its own.
      - when: known(stated_member_system) and known(member_direction) and not system_in_direction
        refuse: The member's system is not one of its direction's. Correct it, or remove it.
      - when: known(stated_member_system) and (not known(member_direction) or system_in_direction)
        expr: stated_member_system
        usual: true
      - {when: otherwise, expr: "at(system, member_direction)", usual: true}
    evidence: secondary
    examples:
      - {given: {member_direction: 0, system: steel_mf_d, second_system: steel_ebf_d}, expect: refused}
      - {given: {stated_member_system: steel_mf_d}, expect: steel_mf_d}
      - {given: {stated_member_system: steel_mf_d, member_direction: 0, system: steel_ebf_d}, expect: refused}
      - {given: {stated_member_system: steel_mf_d, member_direction: 0, system: steel_ebf_d, second_system: steel_mf_d}, expect: steel_mf_d}
  system_in_direction:
    clause: S16 27.1
    title: The member's system is one of its direction's
    expr: >-
      at(stated_member_system == system or mixed and Any(stated_member_system in (own_system, shared_system), level),
      member_direction)
    evidence: secondary
  in_tension:
    clause: S16 13.2
    title: The member is checked in tension
    expr: member_type == "brace" or member_type == "column" and applies(Tf) and Tf > 0
    evidence: secondary
    examples:
      - {given: {member_type: column, Tf: 10}, expect: true}
  hollow:
    clause: S16 27.1.7
    title: The section is hollow
    expr: member_type in ("brace", "column") and section in ("rectangular_hss", "round_hss")
    evidence: secondary
  slenderness:
    clause: S16 13.3.1
    title: Slenderness ratio
    symbol: (K L/r)
    applies_if: member_type in ("brace", "column")
    expr: K * L / r
    result: optional
    evidence: secondary
  curve_exponent:
    clause: S16 13.3.1
    title: Exponent of the column curve
    symbol: n
    cases:
      - {when: class_H and hollow, expr: 2.24}
      - {when: otherwise, expr: 1.34}
    evidence: secondary
    examples:
      - {given: {class_H: true, hollow: true}, expect: 2.24}
  lambda_at:
    symbol: lambda
    clause: S16 13.3.1
    title: Slenderness parameter
    args: {fy: MPa}
    expr: slenderness * sqrt(fy / (pi**2 * E))
    evidence: secondary
  Cr_at:
    symbol: Cr
    clause: S16 13.3.1
    title: Compressive resistance at a yield stress
    args: {fy: MPa}
    unit: kN
    expr: convert(phi * A * fy * (1 + lambda_at(fy)**(2 * curve_exponent))**(-1 / curve_exponent), "N", "kN")
    evidence: secondary
  Cr:
    clause: S16 13.3.1
    title: Compressive resistance
    unit: kN
    applies_if: member_type in ("brace", "column")
    expr: Cr_at(Fy)
    result: required
    evidence: secondary
    examples:
      - {given: {member_type: column, K: 1, A: 9280, r: 64.6, L: 1100, Fy: 350}, expect: 2883, note: Published}
      - {given: {member_type: column, K: 1, A: 13600, r: 77.2, L: 6000, Fy: 345}, expect: 2450, note: Published}
  block_shear:
    clause: S16 13.11
    title: Block shear resistance
    per: building
    args: {net: mm^2, gross: mm^2, efficiency: "", fy: MPa, fu: MPa}
    unit: kN
    cases:
      - {when: fy <= 460, expr: 'convert(phi_u * (efficiency * net * fu + 0.6 * gross * (fy + fu) / 2), "N", "kN")'}
      - {when: fy > 460, expr: 'convert(phi_u * (efficiency * net * fu + 0.6 * gross * fy), "N", "kN")'}
    evidence: secondary
    examples:
      - {given: {net: 2266, gross: 13197, efficiency: 1, fy: 345, fu: 450}, expect: 3125, note: Published}
      - {given: {net: 1000, gross: 1000, efficiency: 1, fy: 460, fu: 540}, expect: 630}
      - {given: {net: 1000, gross: 1000, efficiency: 1, fy: 470, fu: 540}, expect: 616.5}
  Tr_yield:
    clause: S16 13.2
    title: Tensile resistance by yielding
    unit: kN
    applies_if: member_type == "restrained_core" or in_tension
    expr: convert(phi * A * Fy, "N", "kN")
    result: optional
    evidence: secondary
  net_area:
    clause: S16 12.3.3.4
    title: Effective net area
    symbol: Ane
    unit: mm^2
    cases:
      - {when: known(slotted_area) and known(Ane), refuse: The member has both Ane and slotted_area. Keep one.}
      - when: known(slotted_area) and not known(Ane) and slot_eccentricity / connection_length > 0.1
        title: With shear lag
        expr: (1.1 - slot_eccentricity / connection_length) * slotted_area
      - {when: known(slotted_area) and not known(Ane) and slot_eccentricity / connection_length <= 0.1, expr: slotted_area}
      - {when: otherwise, expr: Ane, usual: true}
    evidence: secondary
    examples:
      - {given: {slotted_area: 4000, slot_eccentricity: 60, connection_length: 300}, expect: 3600}
      - {given: {slotted_area: 4000, slot_eccentricity: 31, connection_length: 300}, expect: 3986.7}
      - {given: {slotted_area: 4000, slot_eccentricity: 30, connection_length: 300}, expect: 4000}
      - {given: {slotted_area: 4000, slot_eccentricity: 29, connection_length: 300}, expect: 4000}
      - {given: {slotted_area: 4000, Ane: 4000}, expect: refused}
  Tr_fracture:
    clause: S16 13.2
    title: Tensile resistance by fracture of the net section or its end block
    unit: kN
    applies_if: in_tension
    expr: Min(convert(phi_u * net_area * Fu, "N", "kN"), block_shear(An, Agv, Ut, Fy, Fu))
    evidence: secondary
  Tr:
    clause: S16 13.2
    title: Tensile resistance
    unit: kN
    applies_if: in_tension
    expr: Min(Tr_yield, Tr_fracture)
    result: optional
    evidence: secondary
    examples:
      - {given: {member_type: brace, A: 5000, Ane: 4000, Fy: 350, Fu: 450, An: 2266, Agv: 13197, Ut: 1}, expect: 1350}
      - {given: {member_type: brace, A: 5000, Ane: 5000, Fy: 350, Fu: 450, An: 2266, Agv: 13197, Ut: 1}, expect: 1575}
  width_ratio:
    clause: S16 Table 2
    title: Width over thickness of the flange, wall or leg
    cases:
      - {when: section == "i_shape", expr: b / (2 * t)}
      - {when: section == "rectangular_hss", expr: (b - 4 * t) / t}
      - {when: 'section in ("round_hss", "angle")', expr: b / t}
    evidence: secondary
    examples:
      - {given: {section: i_shape, b: 300, t: 20}, expect: 7.5}
      - {given: {section: rectangular_hss, b: 152, t: 9.5}, expect: 12}
      - {given: {section: round_hss, b: 200, t: 10}, expect: 20}
  width_limit:
    clause: S16 Table 2
    title: Limit on width over thickness for a class of section
    per: building
    args: {shape: text, grade: "", fy: MPa}
    empirical: {fy: MPa}
    cases:
      - {when: shape == "i_shape" and grade == 1, expr: 145 / sqrt(fy)}
      - {when: shape == "i_shape" and grade != 1, expr: 170 / sqrt(fy)}
      - {when: shape == "rectangular_hss" and grade == 1, expr: 420 / sqrt(fy)}
      - {when: shape == "rectangular_hss" and grade != 1, expr: 525 / sqrt(fy)}
      - {when: shape == "round_hss" and grade == 1, expr: 13000 / fy}
      - {when: shape == "round_hss" and grade != 1, expr: 18000 / fy}
      - {when: otherwise, refuse: Class limits are held for I-shapes and hollow sections only. Choose one of those.}
    evidence: secondary
    examples:
      - {given: {shape: i_shape, grade: 1, fy: 400}, expect: 7.25}
      - {given: {shape: i_shape, grade: 2, fy: 400}, expect: 8.5}
      - {given: {shape: rectangular_hss, grade: 1, fy: 400}, expect: 21}
      - {given: {shape: rectangular_hss, grade: 2, fy: 400}, expect: 26.25}
      - {given: {shape: round_hss, grade: 1, fy: 400}, expect: 32.5}
      - {given: {shape: round_hss, grade: 2, fy: 400}, expect: 45}
      - {given: {shape: angle, grade: 2, fy: 400}, expect: refused}
  axial_ratio:
    clause: S16 Table 2
    title: Compression over factored yield resistance
    expr: C_design / convert(phi * A * Fy, "N", "kN")
    evidence: secondary
  web_limit:
    clause: S16 Table 2
    title: Limit on the web's depth over thickness
    per: building
    args: {grade: "", fy: MPa, load: ""}
    empirical: {fy: MPa}
    cases:
      - {when: grade == 1, expr: 1100 * (1 - 0.39 * load) / sqrt(fy)}
      - {when: otherwise, expr: 1700 * (1 - 0.61 * load) / sqrt(fy)}
    evidence: secondary
    examples:
      - {given: {grade: 1, fy: 400, load: 0.5}, expect: 44.275}
      - {given: {grade: 2, fy: 400, load: 0.5}, expect: 59.075}
  Mp:
    title: Plastic moment
    unit: kN*m
    expr: convert(Z * Fy, "N*mm", "kN*m")
    evidence: secondary
  tension_only:
    clause: S16 27.5.2
    title: The brace works in tension only
    expr: member_type == "brace" and is_tension_only(member_system)
    evidence: secondary
checks:
  compression:
    clause: S16 13.3.1
    title: Axial compression alone
    applies_if: member_type in ("brace", "column") and not tension_only
    demand: C_design
    relation: "<="
    limit: Cr
    unit: kN
    evidence: secondary
    examples:
      - {given: {member_type: column, C_design: 500, Cr: 500}, expect: pass}
      - {given: {member_type: column, C_design: 501, Cr: 500}, expect: fail}
  tension:
    clause: S16 13.2
    title: Tension
    applies_if: in_tension
    demand: Tf
    relation: "<="
    limit: Tr
    unit: kN
    evidence: secondary
    examples:
      - {given: {member_type: brace, Tf: 500, Tr: 500}, expect: pass}
      - {given: {member_type: brace, Tf: 501, Tr: 500}, expect: fail}
