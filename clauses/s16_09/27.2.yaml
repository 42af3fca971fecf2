article: S16 27.2
clause: S16 27.2
title: Moment-frame joints
note: A joint's A, Z, Fy, b, t, d, w and Cf are those of its column, which is an I-shape.
per: member
applies_if: member_type == "joint"
inputs:
  beams: {title: Beams that hinge at the joint, type: integer, choices: [1, 2]}
  columns: {title: Column lengths that meet at the joint, type: integer, choices: [1, 2]}
  beam_Z: {title: Plastic modulus of a beam, unit: mm^3, min: 1000}
  beam_Fy: {title: Yield stress of a beam, unit: MPa, min: 100, max: 1000}
  beam_d: {title: Depth of a beam, unit: mm, min: 10}
  beam_b: {title: Flange width of a beam, unit: mm, min: 10}
  beam_t: {title: Flange thickness of a beam, unit: mm, min: 1}
  beam_w: {title: Web thickness of a beam, unit: mm, min: 1}
  Vh: {title: Shear at a beam's hinge, unit: kN, min: 0}
  hinge_offset: {title: Distance from the column face to the hinge, unit: mm, min: 0}
  column_hinges: {title: The column is expected to hinge, clause: S16 27.2.3.1, type: boolean}
  connection_rotation: {title: Rotation for which the connection is qualified, unit: rad, above: 0, max: 0.2}
  fixed_base: {title: The column's base is fixed, clause: S16 27.2.3.1, type: boolean, default: true}
  panel_zone_credit:
    title: The column's flanges may be counted in the panel zone
    note: The standard's condition for this was not found.
    clause: S16 27.2.4.2
    type: boolean
    default: false
rules:
  M_probable:
    clause: S16 27.2.2
    title: Probable moment of a beam
    unit: kN*m
    expr: convert(1.1 * probable_yield(beam_Fy) * beam_Z, "N*mm", "kN*m")
    result: required
    evidence: secondary
    examples:
      - {given: {member_type: joint, beam_Fy: 345, beam_Z: 2e6}, expect: 847}
  M_beams:
    clause: S16 27.2.3
    title: Probable beam moments at the column's centre
    unit: kN*m
    cases:
      - when: member_system == "steel_mf_d"
        expr: beam_moments
        usual: true
      - when: otherwise
        expr: beam_moments
        reading: The strong-column rule of ductile frames is applied to the less ductile ones too. For less, give M_beams.
        evidence: unconfirmed
    evidence: secondary
    examples:
      - {given: {member_type: joint, member_system: steel_mf_d, beam_moments: 5}, expect: 5}
      - {given: {member_type: joint, member_system: steel_mf_md, beam_moments: 5}, expect: 5}
  beam_moments:
    clause: S16 27.2.3
    title: Sum of the beams' moments
    unit: kN*m
    expr: beams * (M_probable + Vh * convert(hinge_offset + d / 2, "mm", "m"))
    reading: Both beams are taken as alike, and so are both column lengths. If they differ, give beam_moments and Mrc.
    evidence: secondary
    examples:
      - {given: {member_type: joint, beams: 2, M_probable: 847, Vh: 300, hinge_offset: 300, d: 400}, expect: 1994}
  Mrc_reduced:
    clause: S16 27.2.3
    title: Column moment resistance, reduced for compression
    unit: kN*m
    expr: 1.18 * phi * Mp * (1 - axial_ratio)
    evidence: secondary
  Mrc:
    clause: S16 27.2.3
    title: Column moment resistance
    unit: kN*m
    expr: Min(Mrc_reduced, phi * Mp)
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint, Z: 4e6, Fy: 350, A: 20000, Cf: 3150}, expect: 743.4}
      - {given: {member_type: joint, Z: 4e6, Fy: 350, A: 20000, Cf: 0}, expect: 1260}
  hinge_load_limited:
    clause: S16 27.2.3.1
    title: The hazard limits the load on a hinging column
    per: member
    expr: long_index > 0.30
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint, long_index: 0.3}, expect: false}
      - {given: {member_type: joint, long_index: 0.301}, expect: true}
  hinge_load_limit:
    clause: S16 27.2.3.1
    title: Most compression on a hinging column
    unit: kN
    cases:
      - {when: member_system == "steel_mf_md", expr: 'convert(0.50 * A * Fy, "N", "kN")', evidence: unconfirmed}
      - {when: member_system == "steel_mf_d", expr: ductile_hinge_load}
      - when: otherwise
        expr: ductile_hinge_load
        reading: The limit for ductile frames is applied to limited-ductility ones too. For another, give hinge_load_limit.
        evidence: unconfirmed
    evidence: secondary
    examples:
      - {given: {member_type: joint, member_system: steel_mf_md, A: 20000, Fy: 350}, expect: 3500}
      - {given: {member_type: joint, member_system: steel_mf_d, A: 20000, Fy: 350}, expect: 2100}
      - {given: {member_type: joint, member_system: steel_mf_ld, A: 20000, Fy: 350}, expect: 2100}
  ductile_hinge_load:
    clause: S16 27.2.3.1
    title: Most compression on a hinging column of a ductile frame
    unit: kN
    expr: convert(0.30 * A * Fy, "N", "kN")
    evidence: secondary
  hinging_web_limit:
    clause: S16 27.2.3.1
    title: Limit on the web of a hinging column
    cases:
      - when: fixed_base and heavily_loaded
        title: A fixed base under heavy load
        expr: Min(web_limit(1, Fy, axial_ratio), fixed_base_web_limit)
      - {when: otherwise, expr: "web_limit(1, Fy, axial_ratio)", usual: true}
    evidence: secondary
    examples:
      - {given: {member_type: joint, Fy: 400, A: 10000, Cf: 900}, expect: 35}
      - {given: {member_type: joint, Fy: 400, A: 10000, Cf: 900, fixed_base: false}, expect: 49.64}
  heavily_loaded:
    clause: S16 27.2.3.1
    title: The column carries over 0.15 of its yield load
    expr: Cf > convert(0.15 * A * Fy, "N", "kN")
    evidence: secondary
    examples:
      - {given: {member_type: joint, Fy: 400, A: 10000, Cf: 600}, expect: false}
      - {given: {member_type: joint, Fy: 400, A: 10000, Cf: 601}, expect: true}
  fixed_base_web_limit:
    clause: S16 27.2.3.1
    title: Limit on the web at a fixed base
    empirical: {Fy: MPa}
    expr: 700 / sqrt(Fy)
    evidence: secondary
  Vr_panel:
    clause: S16 27.2.4.2
    title: Shear resistance of the panel zone
    unit: kN
    cases:
      - when: panel_zone_credit
        title: With the flanges
        expr: convert(Min(0.55 * (1 + 3 * b * t**2 / (d * beam_d * w)), 0.66) * phi * d * w * Fy, "N", "kN")
      - when: not panel_zone_credit
        expr: convert(0.55 * phi * d * w * Fy, "N", "kN")
        reading: "Of the two resistances of a panel zone, the lower is taken. For the higher, write panel_zone_credit: true."
        usual: true
    result: optional
    evidence: secondary
    examples:
      - {given: {member_type: joint, d: 400, w: 20, Fy: 350}, expect: 1386}
      - {given: {member_type: joint, panel_zone_credit: true, b: 400, t: 20, d: 400, w: 20, beam_d: 600, Fy: 350}, expect: 1524.6}
      - {given: {member_type: joint, panel_zone_credit: true, b: 400, t: 40, d: 400, w: 20, beam_d: 600, Fy: 350}, expect: 1663.2}
  beam_class:
    title: Class that the beams must meet
    cases:
      - {when: member_system == "steel_mf_d", expr: 1}
      - {when: otherwise, expr: 2}
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint, member_system: steel_mf_d}, expect: 1}
      - {given: {member_type: joint, member_system: steel_mf_ld}, expect: 2}
  rotation_required:
    title: Rotation that the connection must reach
    unit: rad
    cases:
      - {when: member_system == "steel_mf_md", expr: 0.03}
      - {when: member_system == "steel_mf_ld", expr: 0.02}
      - {when: otherwise, expr: 0.04}
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint, member_system: steel_mf_d}, expect: 0.04}
      - {given: {member_type: joint, member_system: steel_mf_md}, expect: 0.03}
      - {given: {member_type: joint, member_system: steel_mf_ld}, expect: 0.02}
checks:
  strong_column:
    clause: S16 27.2.3
    title: Columns stronger than beams
    demand: M_beams
    relation: "<="
    limit: columns * Mrc
    unit: kN*m
    evidence: secondary
    examples:
      - {given: {member_type: joint, M_beams: 2000, columns: 2, Mrc: 1000}, expect: pass}
      - {given: {member_type: joint, M_beams: 2001, columns: 2, Mrc: 1000}, expect: fail}
  hinging_column_load:
    clause: S16 27.2.3.1
    title: Compression on a hinging column
    applies_if: column_hinges and hinge_load_limited
    demand: Cf
    relation: "<="
    limit: hinge_load_limit
    unit: kN
    evidence: secondary
    examples:
      - {given: {member_type: joint, column_hinges: true, hinge_load_limited: true, Cf: 900, hinge_load_limit: 900}, expect: pass}
      - {given: {member_type: joint, column_hinges: true, hinge_load_limited: true, Cf: 901, hinge_load_limit: 900}, expect: fail}
  hinging_column_flange:
    clause: S16 27.2.3.1
    title: Flange of a hinging column is Class 1
    applies_if: column_hinges
    demand: b / (2 * t)
    relation: "<="
    limit: width_limit("i_shape", 1, Fy)
    evidence: secondary
    examples:
      - {given: {member_type: joint, column_hinges: true, b: 290, t: 20, Fy: 400}, expect: pass}
      - {given: {member_type: joint, column_hinges: true, b: 291, t: 20, Fy: 400}, expect: fail}
  hinging_column_web:
    clause: S16 27.2.3.1
    title: Web of a hinging column
    applies_if: column_hinges
    demand: (d - 2 * t) / w
    relation: "<="
    limit: hinging_web_limit
    evidence: secondary
    examples:
      - {given: {member_type: joint, column_hinges: true, d: 590, t: 20, w: 10, Fy: 400, axial_ratio: 0, heavily_loaded: false}, expect: pass}
      - {given: {member_type: joint, column_hinges: true, d: 591, t: 20, w: 10, Fy: 400, axial_ratio: 0, heavily_loaded: false}, expect: fail}
  panel_zone:
    clause: S16 27.2.4.2
    title: Panel zone shear
    demand: Vf
    relation: "<="
    limit: Vr_panel
    unit: kN
    evidence: secondary
    examples:
      - {given: {member_type: joint, Vf: 900, Vr_panel: 900}, expect: pass}
      - {given: {member_type: joint, Vf: 901, Vr_panel: 900}, expect: fail}
  beam_flange:
    title: Class of the beam's flange
    demand: beam_b / (2 * beam_t)
    relation: "<="
    limit: width_limit("i_shape", beam_class, beam_Fy)
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint, beam_class: 2, beam_b: 340, beam_t: 20, beam_Fy: 400}, expect: pass}
      - {given: {member_type: joint, beam_class: 2, beam_b: 341, beam_t: 20, beam_Fy: 400}, expect: fail}
  beam_web:
    title: Class of the beam's web
    demand: (beam_d - 2 * beam_t) / beam_w
    relation: "<="
    limit: web_limit(beam_class, beam_Fy, 0)
    reading: The beam is taken to carry no axial force. If it does, check its web separately.
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint, beam_class: 2, beam_d: 890, beam_t: 20, beam_w: 10, beam_Fy: 400}, expect: pass}
      - {given: {member_type: joint, beam_class: 2, beam_d: 891, beam_t: 20, beam_w: 10, beam_Fy: 400}, expect: fail}
  joint_rotation:
    title: Rotation capacity of the connection
    demand: connection_rotation
    relation: ">="
    limit: rotation_required
    unit: rad
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint, connection_rotation: 0.04, rotation_required: 0.04}, expect: pass}
      - {given: {member_type: joint, connection_rotation: 0.039, rotation_required: 0.04}, expect: fail}
  beam_yield_stress:
    clause: S16 27.1.5.1
    title: Yield stress of the beams
    demand: beam_Fy
    relation: "<="
    limit: Fy_ceiling
    unit: MPa
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint, beam_Fy: 350}, expect: pass}
      - {given: {member_type: joint, beam_Fy: 351}, expect: fail}
reminders:
  joint_detailing:
    title: What a moment frame needs, and is not checked
    when: true
    message: >-
      Not checked: lateral bracing of beams and columns, continuity and doubler plates, panel zone slenderness, the
      connection's own strength, and columns under combined forces.
    evidence: unconfirmed
    examples:
      - {given: {member_type: joint}, expect: true}
