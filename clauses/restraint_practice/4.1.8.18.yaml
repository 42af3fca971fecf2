article: "4.1.8.18"
clause: "4.1.8.18"
title: Non-ductile restraint and anchorage
per: component
rules:
  Cp_connection:
    title: Cp for the connection
    cases:
      - {when: connection_kind == "non_ductile", title: Any non-ductile restraint, expr: 2.0}
      - {when: otherwise, expr: Cp, usual: true}
    evidence: secondary
    examples:
      - {given: {connection: non_ductile, category: 11}, expect: 2.0}
      - {given: {connection: ductile, category: 11}, expect: 1.0}
  Vp_anchorage:
    title: Force on non-ductile anchorage
    unit: kN
    applies_if: connection_kind != "ductile"
    expr: Max(2 * Vp, Vp_connection)
    reading: Shallow anchors count as non-ductile anchorage, and practice never lowers the force on a connection. For neither, leave this overlay out.
    result: optional
    evidence: secondary
    examples:
      - {given: {connection: shallow_anchor, Vp: 10, Vp_connection: 13}, expect: 20}
      - {given: {connection: non_ductile, Vp: 10, Vp_connection: 40}, expect: 40}
