article: S16 27.2
title: Moment frames
rules:
  hinge_load_limited:
    clause: S16 27.2.3.1
    title: The hazard limits the load on a hinging column
    expr: seismic_category == "SC4"
    evidence: secondary
    examples:
      - {given: {seismic_category: SC4}, expect: true}
      - {given: {seismic_category: SC3}, expect: false}
  hinge_load_limit:
    clause: S16 27.2.3.1
    title: Most compression on a hinging column
    per: member
    unit: kN
    applies_if: member_type == "joint"
    cases:
      - {when: member_system == "steel_mf_d", expr: ductile_hinge_load}
      - when: otherwise
        expr: ductile_hinge_load
        reading: The limit for ductile frames is applied to the less ductile ones too. For another, give hinge_load_limit.
        evidence: unconfirmed
    evidence: secondary
    examples:
      - {given: {member_type: joint, member_system: steel_mf_d, A: 20000, Fy: 350}, expect: 2100}
      - {given: {member_type: joint, member_system: steel_mf_md, A: 20000, Fy: 350}, expect: 2100}
