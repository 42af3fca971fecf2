article: S16 27.5
clause: S16 27.5
title: Concentric braces and their gussets
per: member
applies_if: member_type == "brace" and is_concentric(member_system)
inputs:
  gusset_t: {title: Thickness of the gusset, unit: mm, min: 1}
  gusset_Fy: {title: Yield stress of the gusset, unit: MPa, min: 100, max: 1000}
  gusset_Fu: {title: Tensile strength of the gusset, unit: MPa, min: 150, max: 1500}
  gusset_An: {title: Net tension area of the gusset's block, unit: mm^2, min: 0}
  gusset_Agv: {title: Gross shear area of the gusset's block, unit: mm^2, min: 0}
  gusset_Ut: {title: Efficiency of that block in tension, above: 0, max: 1}
  connection_width: {title: Width between the outer welds or bolt lines, unit: mm, min: 0}
  connection_length: {title: Length of the welds or bolt group, unit: mm, min: 10}
  hinge_clearance: {title: Free length of gusset at the end of the brace, unit: mm, min: 0}
  limit_to_elastic: {title: Limit the capacity-design forces to those for RdRo of 1.3, clause: S16 27.1.2, type: boolean, default: false}
rules:
  slenderness_limit:
    clause: S16 27.5.3.1
    title: Most slenderness of a brace
    cases:
      - {when: member_system == "steel_cbf_ld_tension_only" and N <= 2, expr: 300, evidence: unconfirmed}
      - {when: otherwise, expr: 200}
    evidence: secondary
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_ld_tension_only, N: 2}, expect: 300}
      - {given: {member_type: brace, member_system: steel_cbf_ld_tension_only, N: 3}, expect: 200}
  fracture_hazard:
    clause: S16 27.5.3.1
    title: The hazard bars stocky hollow braces
    expr: short_index >= 0.75 or long_index >= 0.30
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, short_index: 0.749, long_index: 0.299}, expect: false}
      - {given: {member_type: brace, member_system: steel_cbf_md, short_index: 0.75, long_index: 0.1}, expect: true}
      - {given: {member_type: brace, member_system: steel_cbf_md, short_index: 0.1, long_index: 0.3}, expect: true}
  stocky_width_limit:
    clause: S16 27.5.3.2
    title: Limit on width over thickness at a slenderness of 100
    empirical: {Fy: MPa}
    cases:
      - {when: section == "rectangular_hss", expr: 330 / sqrt(Fy)}
      - {when: section == "round_hss", expr: 10000 / Fy}
      - {when: section == "angle", expr: 145 / sqrt(Fy)}
    applies_if: section != "i_shape"
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, section: rectangular_hss, Fy: 400}, expect: 16.5}
      - {given: {member_type: brace, member_system: steel_cbf_md, section: round_hss, Fy: 400}, expect: 25}
      - {given: {member_type: brace, member_system: steel_cbf_md, section: angle, Fy: 400}, expect: 7.25}
  slender_width_limit:
    clause: S16 27.5.3.2
    title: Limit on width over thickness at a slenderness of 200
    empirical: {Fy: MPa}
    cases:
      - {when: section == "rectangular_hss", expr: 420 / sqrt(Fy)}
      - {when: section == "round_hss", expr: 13000 / Fy}
      - {when: section == "angle", expr: 170 / sqrt(Fy)}
    applies_if: section != "i_shape"
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, section: rectangular_hss, Fy: 400}, expect: 21}
      - {given: {member_type: brace, member_system: steel_cbf_md, section: round_hss, Fy: 400}, expect: 32.5}
      - {given: {member_type: brace, member_system: steel_cbf_md, section: angle, Fy: 400}, expect: 8.5}
  brace_width_limit:
    clause: S16 27.5.3.2
    title: Limit on the brace's width over thickness
    cases:
      - {when: short_index >= 0.35, expr: "interpolate(slenderness, (100, stocky_width_limit), (200, slender_width_limit))"}
      - {when: short_index < 0.35, expr: slender_width_limit}
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, section: round_hss, Fy: 400, slenderness: 140, short_index: 0.35}, expect: 28}
      - {given: {member_type: brace, member_system: steel_cbf_md, section: round_hss, Fy: 400, slenderness: 140, short_index: 0.349}, expect: 32.5}
  Tu:
    clause: S16 27.5.3.4
    title: Probable tensile resistance
    unit: kN
    expr: convert(A * RyFy, "N", "kN")
    result: optional
    evidence: unconfirmed
  Cu:
    clause: S16 27.5.3.4
    title: Probable compressive resistance
    unit: kN
    expr: Min(Tu, 1.2 * Cr_at(RyFy) / phi)
    result: optional
    evidence: unconfirmed
  Cu_buckled:
    clause: S16 27.5.3.4
    title: Probable resistance after buckling
    symbol: C′_u
    unit: kN
    expr: Min(0.2 * Tu, Cr_at(RyFy) / phi)
    result: optional
    evidence: unconfirmed
  P_elastic:
    clause: S16 27.1.2
    title: Brace force for RdRo of 1.3, with gravity load adding to it
    unit: kN
    applies_if: limit_to_elastic
    expr: P_ceiling + Max(C_gravity, -C_gravity_least)
    evidence: unconfirmed
    examples:
      - given: {member_type: brace, member_system: steel_cbf_md, limit_to_elastic: true, member_direction: 0, RdRo: 3.9,
                P_seismic: 100, P_dead: 20, P_live: 10, P_snow: 4}
        expect: 326
  T_connection:
    clause: S16 27.5.4
    title: Tension on the connection
    unit: kN
    cases:
      - {when: limit_to_elastic, expr: "Min(Tu, P_elastic)"}
      - {when: not limit_to_elastic, expr: Tu, usual: true}
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, limit_to_elastic: true, Tu: 900, P_elastic: 326}, expect: 326}
  C_connection:
    clause: S16 27.5.4
    title: Compression on the connection
    unit: kN
    cases:
      - {when: limit_to_elastic, expr: "Min(Cu, P_elastic)"}
      - {when: not limit_to_elastic, expr: Cu, usual: true}
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, limit_to_elastic: true, Cu: 300, P_elastic: 326}, expect: 300}
  whitmore_width:
    clause: S16 27.5.4
    title: Whitmore width of the gusset
    note: Common practice, not a formula of the standard. The plate must really be this wide.
    unit: mm
    expr: connection_width + 2 * connection_length * tan(convert(30, "deg", "rad"))
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, connection_width: 150, connection_length: 300}, expect: 496.4}
  Tr_gusset:
    clause: S16 27.5.4
    title: Yield resistance of the gusset
    unit: kN
    expr: convert(phi * whitmore_width * gusset_t * gusset_Fy, "N", "kN")
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, whitmore_width: 500, gusset_t: 20, gusset_Fy: 300}, expect: 2700}
  Tr_gusset_block:
    clause: S16 27.5.4
    title: Block shear resistance of the gusset
    unit: kN
    expr: block_shear(gusset_An, gusset_Agv, gusset_Ut, gusset_Fy, gusset_Fu)
    result: optional
    evidence: unconfirmed
checks:
  brace_slenderness:
    clause: S16 27.5.3.1
    title: Brace slenderness
    demand: slenderness
    relation: "<="
    limit: slenderness_limit
    evidence: secondary
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, slenderness: 200}, expect: pass}
      - {given: {member_type: brace, member_system: steel_cbf_md, slenderness: 201}, expect: fail}
  brace_not_stocky:
    clause: S16 27.5.3.1
    title: Least slenderness of a hollow brace
    applies_if: hollow and fracture_hazard
    demand: slenderness
    relation: ">="
    limit: 70
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, hollow: true, fracture_hazard: true, slenderness: 70}, expect: pass}
      - {given: {member_type: brace, member_system: steel_cbf_md, hollow: true, fracture_hazard: true, slenderness: 69}, expect: fail}
  brace_local_buckling:
    clause: S16 27.5.3.2
    title: Brace width over thickness
    applies_if: section != "i_shape"
    demand: width_ratio
    relation: "<="
    limit: brace_width_limit
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, section: angle, width_ratio: 8, brace_width_limit: 8}, expect: pass}
      - {given: {member_type: brace, member_system: steel_cbf_md, section: angle, width_ratio: 8.1, brace_width_limit: 8}, expect: fail}
  brace_net_section:
    clause: S16 27.5.4
    title: Net section of the brace under its probable tension
    demand: T_connection
    relation: "<="
    limit: Tr_fracture
    unit: kN
    message: Reinforce the net section, and count the plates in Ane.
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, Tu: 900, Tr_fracture: 900}, expect: pass}
      - {given: {member_type: brace, member_system: steel_cbf_md, Tu: 901, Tr_fracture: 900}, expect: fail}
  gusset_yield:
    clause: S16 27.5.4
    title: Gusset yield
    demand: T_connection
    relation: "<="
    limit: Tr_gusset
    unit: kN
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, Tu: 900, Tr_gusset: 900}, expect: pass}
      - {given: {member_type: brace, member_system: steel_cbf_md, Tu: 901, Tr_gusset: 900}, expect: fail}
  gusset_block_shear:
    clause: S16 27.5.4
    title: Gusset block shear
    demand: T_connection
    relation: "<="
    limit: Tr_gusset_block
    unit: kN
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, Tu: 900, Tr_gusset_block: 900}, expect: pass}
      - {given: {member_type: brace, member_system: steel_cbf_md, Tu: 901, Tr_gusset_block: 900}, expect: fail}
  gusset_hinge:
    clause: S16 27.5.4
    title: Free length for the gusset's hinge
    note: Common practice, not a formula of the standard.
    demand: hinge_clearance
    relation: ">="
    limit: 2 * gusset_t
    unit: mm
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md, hinge_clearance: 40, gusset_t: 20}, expect: pass}
      - {given: {member_type: brace, member_system: steel_cbf_md, hinge_clearance: 39, gusset_t: 20}, expect: fail}
reminders:
  brace_detailing:
    title: What a braced frame needs, and is not checked
    when: true
    message: >-
      Not checked: gusset buckling under Cu, welds and bolts, local buckling of I-shaped braces, built-up braces, the
      balance of tension and compression braces, and beams under Tu and C'u.
    evidence: unconfirmed
