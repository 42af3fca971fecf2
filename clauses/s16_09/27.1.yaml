article: S16 27.1
clause: S16 27.1
title: General provisions
per: direction
inputs:
  gravity_load: {title: Factored gravity load on the level, clause: S16 8.4, per: level, unit: kN, above: 0}
  stated_C_capacity:
    key: Cf_capacity
    title: Compression in a braced-frame column with the braces at their probable resistances, gravity included
    per: member
    unit: kN
    min: 0
    otherwise: C_from_braces
  hinges_at_base_only: {title: The column is expected to hinge at its base alone, clause: S16 27.1.5.1, per: member, type: boolean, default: false}
tables:
  height_increases:
    clause: S16 27.5.2, 27.6.2
    title: Increase of braced-frame forces with height
    note: The increase starts at a height in m, and runs at a rate per m.
    file: height_increases.csv
    keys: [system]
    columns: {system: {type: text}, start: {}, rate: {}, most: {}}
    evidence: secondary
rules:
  steel:
    title: The direction has a structural steel system
    expr: >-
      systems.material(system) == "steel"
      or mixed and Any("steel" in (systems.material(own_system), systems.material(shared_system)), level)
    evidence: secondary
  is_concentric:
    clause: S16 27.5
    title: Concentric bracing with a ductility class
    per: building
    args: {sfrs: text}
    expr: sfrs in ("steel_cbf_md", "steel_cbf_md_tension_only", "steel_cbf_ld", "steel_cbf_ld_tension_only")
    evidence: secondary
  increase_for:
    clause: S16 27.5.2, 27.6.2
    title: Increase with height for a system
    args: {sfrs: text}
    empirical: {height: m}
    cases:
      - when: is_concentric(sfrs)
        expr: >-
          Min(1 + height_increases.rate(sfrs) * Max(height - height_increases.start(sfrs), 0),
          height_increases.most(sfrs))
        reading: The increase for braced frames applies at any hazard, and uses the height above grade. For another, give largest_increase.
      - when: sfrs in ("steel_mf_cc", "steel_braced_cc", "steel_plate_wall_cc") and short_index >= 0.35
        clause: S16 27.11.3
        expr: Min(1 + 0.02 * Max(height - 15, 0), Max(RdRo / 1.3, 1))
      - when: otherwise
        expr: 1
    evidence: secondary
    examples:
      - {given: {sfrs: steel_cbf_md, height: 32}, expect: 1}
      - {given: {sfrs: steel_cbf_md, height: 33}, expect: 1.03}
      - {given: {sfrs: steel_cbf_md, height: 31}, expect: 1}
      - {given: {sfrs: steel_cbf_md, height: 50}, expect: 1.24}
      - {given: {sfrs: steel_cbf_md_tension_only, height: 19}, expect: 1.09}
      - {given: {sfrs: steel_cbf_md_tension_only, height: 30}, expect: 1.12}
      - {given: {sfrs: steel_cbf_ld, height: 58}, expect: 1.2}
      - {given: {sfrs: steel_cbf_ld_tension_only, height: 36}, expect: 1.12}
      - {given: {sfrs: steel_braced_cc, height: 15.5, short_index: 0.35, RdRo: 1.95}, expect: 1.01}
      - {given: {sfrs: steel_braced_cc, height: 15, short_index: 0.35, RdRo: 1.95}, expect: 1}
      - {given: {sfrs: steel_braced_cc, height: 14.5, short_index: 0.35, RdRo: 1.95}, expect: 1}
      - {given: {sfrs: steel_braced_cc, height: 25, short_index: 0.349, RdRo: 1.95}, expect: 1}
      - {given: {sfrs: steel_braced_cc, height: 60, short_index: 0.5, RdRo: 1.95}, expect: 1.5}
      - {given: {sfrs: steel_braced_cc_assembly, height: 25, short_index: 0.5}, expect: 1}
  largest_increase:
    clause: S16 27.5.2, 27.6.2
    title: Largest increase of any system in the direction
    cases:
      - {when: not mixed, expr: increase_for(system), usual: true}
      - {when: mixed, expr: "Largest(Max(increase_for(main_system), increase_for(shared_system)), level)"}
    evidence: secondary
    examples:
      - {given: {system: steel_mf_d, second_system: steel_cbf_md, height: 34}, expect: 1.06}
  force_increase:
    clause: S16 27.5.2, 27.6.2
    title: Factor on the system's forces for height
    applies_if: steel and largest_increase > 1
    expr: largest_increase
    result: optional
    min: 1
    evidence: secondary
    examples:
      - {given: {steel: true, largest_increase: 1}, expect: not_applicable}
      - {given: {steel: true, largest_increase: 1.01}, expect: 1.01}
  V_increased:
    clause: S16 27.5.2, 27.6.2
    title: Base shear for the steel system, with the increase for height
    unit: kN
    applies_if: applies(force_increase)
    expr: force_increase * V_design
    result: optional
    evidence: secondary
    examples:
      - {given: {force_increase: 1.12, V: 1000}, expect: 1120}
  notional_load:
    clause: S16 8.4
    title: Notional lateral load at the level
    per: [direction, level]
    unit: kN
    applies_if: steel
    expr: 0.005 * gravity_load
    result: optional
    evidence: secondary
    examples:
      - {given: {steel: true, gravity_load: 4000}, expect: 20}
  storey_gravity:
    clause: S16 27.1.8.2
    title: Factored gravity load on the storey's columns
    per: level
    unit: kN
    expr: SumFromTop(gravity_load)
    evidence: unconfirmed
  Rd_sway:
    clause: S16 27.1.8.2
    title: Rd of the storey
    per: [direction, level]
    cases:
      - {when: stacked, expr: systems.Rd(lower_system)}
      - {when: not stacked, expr: Rd, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {storey_system: [concrete_wall_cc, steel_mf_d]}, expect: [1.5, 5]}
  U2:
    clause: S16 27.1.8.2
    title: Amplification for sway
    per: [direction, level]
    applies_if: steel
    expr: 1 + storey_gravity * Rd_sway * elastic_drift / (Vx * V_analysis / V)
    reading: The storey shear is that of the static distribution, scaled to the shear under which the drift was found. For another, give U2.
    result: optional
    min: 1
    evidence: unconfirmed
    examples:
      - {given: {steel: true, gravity_load: 5000, Rd: 3, elastic_drift: 0.002, Vx: [600, 300], V: 600, V_analysis: 600}, expect: [1.1, 1.1]}
  probable_yield:
    clause: S16 27.1.7
    title: Probable yield stress of other than a hollow section
    per: building
    args: {fy: MPa}
    unit: MPa
    expr: Max(1.1 * fy, 385)
    evidence: secondary
    examples:
      - {given: {fy: 300}, expect: 385}
      - {given: {fy: 400}, expect: 440}
  RyFy:
    clause: S16 27.1.7
    title: Probable yield stress
    per: member
    unit: MPa
    cases:
      - {when: hollow, expr: "Max(1.1 * Fy, 460)"}
      - {when: not hollow, expr: probable_yield(Fy)}
    min: 100
    evidence: secondary
    examples:
      - {given: {hollow: true, Fy: 350}, expect: 460}
      - {given: {hollow: false, Fy: 345}, expect: 385}
  is_steel_kind:
    title: A steel system of that kind
    per: building
    args: {sfrs: text, structure_kind: text}
    expr: systems.material(sfrs) == "steel" and systems.period_class(sfrs) == structure_kind
    evidence: unconfirmed
  system_family:
    title: The kind of member belongs to its system
    per: member
    cases:
      - {when: member_type == "other", expr: true}
      - {when: 'member_type in ("brace", "column")', expr: 'is_steel_kind(member_system, "braced_frame")'}
      - {when: member_type == "plate_wall", expr: 'is_steel_kind(member_system, "wall")'}
      - {when: member_type == "joint", expr: 'member_system in ("steel_mf_d", "steel_mf_md", "steel_mf_ld")'}
      - {when: member_type == "link", expr: member_system == "steel_ebf_d"}
      - {when: member_type == "restrained_core", expr: member_system == "steel_brbf_d"}
    evidence: unconfirmed
    examples:
      - {given: {member_type: other}, expect: true}
      - {given: {member_type: brace, member_system: steel_mf_d}, expect: false}
      - {given: {member_type: plate_wall, member_system: concrete_wall_d}, expect: false}
      - {given: {member_type: joint, member_system: steel_mf_md}, expect: true}
      - {given: {member_type: link, member_system: steel_ebf_d}, expect: true}
      - {given: {member_type: restrained_core, member_system: steel_ebf_d}, expect: false}
  protected_column:
    clause: S16 27.1.2
    title: The column must outlast the braces that it serves
    per: member
    expr: >-
      member_type == "column" and seismic_detailing
      and (is_concentric(member_system) or member_system in ("steel_brbf_d", "steel_ebf_d"))
    evidence: unconfirmed
  P_ceiling:
    clause: S16 27.1.2
    title: Earthquake force for RdRo of 1.3
    per: member
    unit: kN
    expr: P_seismic * at(RdRo, member_direction) / 1.3
    evidence: unconfirmed
  C_capacity:
    clause: S16 27.1.2
    title: Capacity-design compression
    per: member
    unit: kN
    applies_if: protected_column
    cases:
      - {when: limit_to_elastic and known(stated_C_capacity), expr: "Min(stated_C_capacity, C_gravity + P_ceiling)"}
      - {when: limit_to_elastic and not known(stated_C_capacity), title: The force for RdRo of 1.3, expr: C_gravity + P_ceiling}
      - when: not limit_to_elastic and not known(stated_C_capacity) and known(stated_Cf)
        expr: stated_Cf
        reading: A Cf that is stated for a braced-frame column is its capacity-design force. If it is not, add Cf_capacity.
      - {when: otherwise, expr: stated_C_capacity, usual: true}
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {protected_column: true, limit_to_elastic: true, stated_C_capacity: 3087, C_gravity: 560, P_ceiling: 1959}, expect: 2519}
      - {given: {protected_column: true, limit_to_elastic: true, C_gravity: 560, P_ceiling: 1959}, expect: 2519}
      - {given: {protected_column: true, stated_Cf: 3400}, expect: 3400}
      - {given: {protected_column: true, stated_C_capacity: 3087}, expect: 3087}
      - {given: {protected_column: true, Cf: 1213}, expect: needs_input}
  C_design:
    clause: S16 27.1.2
    title: Compression to design the member for
    per: member
    unit: kN
    cases:
      - {when: protected_column, expr: "Max(Cf, C_capacity)", usual: true, evidence: unconfirmed}
      - {when: not protected_column, expr: Cf, usual: true}
    evidence: secondary
    examples:
      - {given: {protected_column: true, Cf: 1213, C_capacity: 3087}, expect: 3087}
  dissipates:
    clause: S16 27.1.5.1
    title: The member is expected to yield
    per: member
    cases:
      - {when: member_type == "brace", expr: is_concentric(member_system)}
      - {when: 'member_type in ("link", "restrained_core")', expr: true}
      - {when: member_type == "plate_wall", expr: not is_conventional(member_system)}
      - {when: member_type == "joint", expr: column_hinges}
      - {when: otherwise, expr: false}
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_cbf_md}, expect: true}
      - {given: {member_type: link}, expect: true}
      - {given: {member_type: plate_wall, member_system: steel_plate_wall_cc}, expect: false}
      - {given: {member_type: joint, column_hinges: true}, expect: true}
      - {given: {member_type: column}, expect: false}
  Fy_ceiling:
    clause: S16 27.1.5.1
    title: Most yield stress of steel that is expected to yield
    per: building
    unit: MPa
    expr: 350
    evidence: secondary
  Fy_limit:
    clause: S16 27.1.5.1
    title: Most yield stress of the member
    per: member
    unit: MPa
    cases:
      - {when: member_type == "joint" and hinges_at_base_only, title: A column that hinges at its base alone, expr: 450}
      - {when: otherwise, expr: Fy_ceiling, usual: true}
    evidence: secondary
    examples:
      - {given: {member_type: joint, hinges_at_base_only: true}, expect: 450}
checks:
  sway_amplification:
    clause: S16 27.1.8.2
    title: Sway amplification
    per: [direction, level]
    applies_if: steel
    demand: U2
    relation: "<="
    limit: 1.4
    reading: The limit of 1.4 is a requirement on the frame, not a cap on the factor. To cap it, give U2.
    message: Stiffen the storey.
    evidence: unconfirmed
    examples:
      - {given: {steel: true, U2: [1.4, 1.41]}, expect: [pass, fail]}
  yield_stress:
    clause: S16 27.1.5.1
    title: Yield stress of steel that is expected to yield
    per: member
    applies_if: dissipates
    demand: Fy
    relation: "<="
    limit: Fy_limit
    unit: MPa
    evidence: unconfirmed
    examples:
      - {given: {dissipates: true, member_type: brace, Fy: 350}, expect: pass}
      - {given: {dissipates: true, member_type: brace, Fy: 351}, expect: fail}
reminders:
  steel_detailing:
    clause: S16 27
    title: What Clause 27 requires in general, and is not checked
    per: building
    when: count(member) > 0 or count(direction) > 0 and Any(steel, direction)
    message: >-
      Not checked: steel and weld toughness, bolts, protected zones, splices, anchorage, collectors, and any member not
      listed under members.
    evidence: unconfirmed
  tall_conventional:
    clause: S16 27.11.3
    title: Conventional construction over 15 m
    when: conventional and applies(force_increase)
    message: Conventional construction over 15 m has further conditions, which are not held here.
    evidence: unconfirmed
    examples:
      - {given: {system: steel_braced_cc, force_increase: 1.1}, expect: true}
  plain_member:
    title: What a brace or column outside 27.5 and 27.6 needs, and is not checked
    per: member
    when: member_type in ("brace", "column") and not is_concentric(member_system)
    message: "Only axial resistance is checked. Not checked: section class, slenderness, bending, and capacity design."
    qualifies: [compression, tension]
    evidence: unconfirmed
warnings:
  member_out_of_place:
    title: The member does not belong to its system
    per: member
    when: not system_family
    message: This kind of member does not belong to the system named, so Clause 27 is not properly applied to it.
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, member_system: steel_cbf_md}, expect: true}
      - {given: {member_type: link, member_system: steel_ebf_d}, expect: false}
