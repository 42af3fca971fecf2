article: S16 27.5
title: Columns of concentrically braced frames
per: member
applies_if: member_type == "column" and is_concentric(member_system)
inputs:
  U1: {title: Factor on the column's moment for its own curvature, clause: S16 13.8.2, min: 1, max: 10, note: It is at least 1 in a braced frame.}
  weak_axis:
    title: The added moment bends the column about its weak axis
    note: Z is the modulus about the axis that bends.
    clause: S16 13.8.2
    type: boolean
    default: false
rules:
  M_added:
    clause: S16 27.5.5
    title: Moment to add to the column
    unit: kN*m
    expr: 0.2 * Mp
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: column, member_system: steel_cbf_md, Z: 1e6, Fy: 350}, expect: 70}
  bending_share:
    clause: S16 13.8.2
    title: Weight of bending in the interaction
    cases:
      - {when: section == "i_shape" and not weak_axis, expr: 0.85}
      - {when: section == "i_shape" and weak_axis, expr: "Min(0.6 + 0.4 * lambda_at(Fy), 0.85)"}
      - {when: otherwise, expr: 1.0, evidence: unconfirmed}
    evidence: secondary
    examples:
      - {given: {member_type: column, member_system: steel_cbf_md, section: i_shape}, expect: 0.85}
      - {given: {member_type: column, member_system: steel_cbf_md, section: i_shape, weak_axis: true, slenderness: 30, Fy: 350}, expect: 0.7598}
      - {given: {member_type: column, member_system: steel_cbf_md, section: round_hss}, expect: 1}
  column_interaction:
    clause: S16 13.8.2
    title: Interaction of compression and the added moment
    expr: C_design / Cr + bending_share * U1 * M_added / (phi * Mp)
    result: optional
    evidence: secondary
    examples:
      - {given: {member_type: column, member_system: steel_cbf_md, section: i_shape, C_design: 3400, Cr: 4089, U1: 1, Z: 2160000, Fy: 345}, expect: 1.0204}
checks:
  column_flange:
    clause: S16 27.5.5
    title: Column flange or wall is Class 1 or 2
    demand: width_ratio
    relation: "<="
    limit: width_limit(section, 2, Fy)
    evidence: unconfirmed
    examples:
      - {given: {member_type: column, member_system: steel_cbf_md, section: round_hss, Fy: 400, width_ratio: 45}, expect: pass}
      - {given: {member_type: column, member_system: steel_cbf_md, section: round_hss, Fy: 400, width_ratio: 46}, expect: fail}
  column_web:
    clause: S16 27.5.5
    title: Column web is Class 1 or 2
    applies_if: section == "i_shape"
    demand: (d - 2 * t) / w
    relation: "<="
    limit: web_limit(2, Fy, axial_ratio)
    evidence: unconfirmed
    examples:
      - {given: {member_type: column, member_system: steel_cbf_md, section: i_shape, Fy: 400, axial_ratio: 0, d: 890, t: 20, w: 10}, expect: pass}
      - {given: {member_type: column, member_system: steel_cbf_md, section: i_shape, Fy: 400, axial_ratio: 0, d: 891, t: 20, w: 10}, expect: fail}
  column_combined:
    clause: S16 27.5.5
    title: Compression with the added moment
    demand: column_interaction
    relation: "<="
    limit: 1.0
    evidence: unconfirmed
    examples:
      - {given: {member_type: column, member_system: steel_cbf_md, column_interaction: 1}, expect: pass}
      - {given: {member_type: column, member_system: steel_cbf_md, column_interaction: 1.01}, expect: fail}
reminders:
  column_detailing:
    clause: S16 27.5.5
    title: What a braced-frame column needs, and is not checked
    when: true
    message: >-
      Not checked: any other moment, lateral-torsional buckling, tension at the braces' probable resistances, splices and
      continuity.
    evidence: unconfirmed
