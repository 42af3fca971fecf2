article: S16 27.5
title: Columns of concentrically braced frames
per: member
applies_if: member_type == "column" and is_concentric(member_system)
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
reminders:
  column_detailing:
    clause: S16 27.5.5
    title: What a braced-frame column needs, and is not checked
    when: true
    message: >-
      Cf must come from the braces' probable resistances. Not checked: Cf combined with M_added, and continuity.
    evidence: unconfirmed
