article: S16 27.11
clause: S16 27.11
title: Conventional construction
rules:
  is_conventional:
    title: Conventional steel construction
    args: {sfrs: text}
    expr: >-
      sfrs in ("steel_mf_cc", "steel_braced_cc", "steel_plate_wall_cc",
      "steel_mf_cc_assembly", "steel_braced_cc_assembly", "steel_plate_wall_cc_assembly")
    evidence: unconfirmed
  conventional:
    title: The direction has conventional steel construction
    per: direction
    expr: is_conventional(system) or mixed and Any(is_conventional(own_system) or is_conventional(shared_system), level)
    evidence: unconfirmed
    examples:
      - {given: {system: concrete_wall_cc, second_system: steel_braced_cc}, expect: true}
  brittle_connections_raised:
    title: The hazard raises the force on connections that are not ductile
    expr: short_index > 0.45
    evidence: unconfirmed
    examples:
      - {given: {short_index: 0.45}, expect: false}
      - {given: {short_index: 0.451}, expect: true}
  P_brittle_connection:
    title: Earthquake force on a connection that does not fail in a ductile mode
    per: member
    unit: kN
    applies_if: member_type == "brace" and is_conventional(member_system) and brittle_connections_raised
    expr: systems.Rd(member_system) * P_seismic
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, member_system: steel_braced_cc, short_index: 0.5, P_seismic: 200}, expect: 300}
reminders:
  conventional_connections:
    title: Connections in conventional construction
    per: direction
    when: conventional and brittle_connections_raised
    message: Make the system's connections fail in a ductile mode, or design them for Rd times the earthquake load.
    evidence: unconfirmed
    examples:
      - {given: {system: steel_mf_cc, short_index: 0.5}, expect: true}
