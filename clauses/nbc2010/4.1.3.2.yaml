article: "4.1.3.2"
clause: 4.1.3.2.(2)
title: Member forces under load case 5
per: member
inputs:
  member_type:
    key: type
    title: Kind of member
    type: text
    choices: [brace, column, joint, link, restrained_core, plate_wall, other]
    note: A column is one of a braced frame; a joint is one of a moment frame; other gives its forces alone.
    basic: true
  member_direction: {key: direction, title: Direction whose system the member is part of, type: reference, refers_to: direction, basic: true}
  member_level: {key: level, title: Level at the top of the member's storey, type: reference, refers_to: level}
  P_dead: {key: dead, title: "Axial force from dead load, compression positive", unit: kN}
  P_live: {key: live, title: "Axial force from live load, compression positive", unit: kN}
  stated_storage_live:
    key: storage_live
    title: Axial force from live load in storage, equipment and service areas, compression positive
    note: It is not part of live.
    clause: 4.1.3.2.(7)
    unit: kN
  P_snow: {key: snow, title: "Axial force from snow load, compression positive", unit: kN}
  P_earthquake: {key: earthquake, title: "Axial force under V, or under Vd with a dynamic analysis, sway effects included", unit: kN, otherwise: P_from_bay}
  P_across: {key: earthquake_across, title: Axial force from the earthquake in the other direction, unit: kN, otherwise: P_across_bay}
  stated_Cf: {key: Cf, title: "Factored compression, in place of its parts", unit: kN, min: 0}
  stated_Tf: {key: Tf, title: "Factored tension, in place of its parts", unit: kN, min: 0}
rules:
  member_kind:
    title: Kind of member
    cases:
      - when: member_type in ("joint", "link") and known(section) and section != "i_shape"
        refuse: The rules for joints and links are for I-shapes only.
      - {when: otherwise, expr: member_type, usual: true}
    result: required
    evidence: secondary
    examples:
      - {given: {member_type: link, section: round_hss}, expect: refused}
  P_combined:
    clause: 4.1.8.8
    title: Earthquake force, with the other direction where it is required
    unit: kN
    cases:
      - when: combine_directions
        expr: Max(Abs(P_earthquake) + share_across * Abs(P_across), share_across * Abs(P_earthquake) + Abs(P_across))
      - when: not combine_directions
        expr: Abs(P_earthquake)
    evidence: unconfirmed
    examples:
      - {given: {combine_directions: true, P_earthquake: 100, P_across: -200}, expect: 230}
      - {given: {combine_directions: false, P_earthquake: -100}, expect: 100}
  P_storey:
    clause: 4.1.8.9.(4)
    title: Earthquake force at the storey's own RdRo
    unit: kN
    cases:
      - when: at(stacked, member_direction)
        expr: at(at(RdRo / RdRo_storey, member_direction), member_level) * P_combined
      - when: otherwise
        expr: P_combined
        usual: true
    evidence: unconfirmed
    examples:
      - {given: {member_direction: 0, member_level: 0, stacked: true, RdRo: 6, RdRo_storey: 2, P_combined: 100}, expect: 300}
  P_weak_storey:
    clause: 4.1.8.10.(1)
    title: Earthquake force, with any increase for a weak storey
    unit: kN
    cases:
      - {when: type_6, expr: "at(RdRo, member_direction) * P_storey"}
      - {when: not type_6, expr: P_storey, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {member_direction: 0, type_6: true, RdRo: 1.95, P_storey: 100}, expect: 195}
  P_seismic:
    title: Earthquake force in the member
    note: The stated force is that under V, or under Vd. The factors for height, a weak storey and a storey's own RdRo are applied here.
    unit: kN
    cases:
      - when: at(applies(force_increase), member_direction)
        title: With the increase for height
        expr: at(force_increase, member_direction) * P_weak_storey
      - when: otherwise
        expr: P_weak_storey
        usual: true
    evidence: unconfirmed
    examples:
      - {given: {member_direction: 0, force_increase: 1.2, P_weak_storey: 100}, expect: 120}
      - {given: {member_direction: 0, system: concrete_wall_d, P_weak_storey: 100}, expect: 100}
  P_storage:
    clause: 4.1.3.2.(7)
    title: Axial force from storage, equipment and service areas
    unit: kN
    cases:
      - {when: known(stated_storage_live), expr: stated_storage_live, usual: true}
      - {when: otherwise, expr: 0, usual: true}
    min: -1e9
    evidence: unconfirmed
    examples:
      - {given: {stated_storage_live: 40}, expect: 40}
  C_gravity:
    title: Compression from gravity load
    note: Under Sentence (3), a companion load counts only where it adds to the force.
    unit: kN
    expr: 1.0 * P_dead + 0.5 * Max(P_live, 0) + 1.0 * Max(P_storage, 0) + 0.25 * Max(P_snow, 0)
    min: -1e9
    evidence: unconfirmed
    examples:
      - {given: {P_dead: 100, P_live: 60, stated_storage_live: 20, P_snow: 40}, expect: 160}
  C_gravity_least:
    title: Least compression from gravity load
    unit: kN
    expr: 1.0 * P_dead + 0.5 * Min(P_live, 0) + 1.0 * Min(P_storage, 0) + 0.25 * Min(P_snow, 0)
    min: -1e9
    evidence: unconfirmed
    examples:
      - {given: {P_dead: 100, P_live: -60, stated_storage_live: -20, P_snow: -40}, expect: 40}
  P_design:
    title: Earthquake force to design the member for
    unit: kN
    cases:
      - {when: capacity_protected, title: The capacity of the system above, expr: P_capacity}
      - {when: not capacity_protected, expr: P_seismic, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {capacity_protected: true, P_capacity: 200}, expect: 200}
  Cf:
    title: Factored compression
    unit: kN
    cases:
      - when: known(stated_Cf) and known(P_earthquake)
        refuse: The member has both Cf and an earthquake force. Give Cf and Tf, or dead, live, snow and earthquake.
      - when: known(stated_Cf) and not known(P_earthquake)
        expr: stated_Cf
        evidence: secondary
        usual: true
      - when: otherwise
        expr: Max(C_gravity + 1.0 * P_design, 0)
        usual: true
    applies_if: member_type in ("brace", "column", "joint", "restrained_core", "other")
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: other, P_dead: 100, P_seismic: 400, P_live: 60, P_snow: 40}, expect: 540}
      - {given: {member_type: other, stated_Cf: 500}, expect: 500}
      - {given: {member_type: other, stated_Cf: 500, P_earthquake: 1}, expect: refused}
  Tf:
    title: Factored tension
    unit: kN
    cases:
      - when: known(stated_Tf) and known(P_earthquake)
        refuse: The member has both Tf and an earthquake force. Give Cf and Tf, or dead, live, snow and earthquake.
      - when: known(stated_Tf) and not known(P_earthquake)
        expr: stated_Tf
        evidence: secondary
        usual: true
      - when: otherwise
        expr: Max(1.0 * P_design - C_gravity_least, 0)
        usual: true
    applies_if: member_type in ("brace", "restrained_core") or known(P_earthquake) or known(stated_Tf)
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: brace, P_dead: 100, P_seismic: 400, P_live: 60, P_snow: -40}, expect: 310}
      - {given: {member_type: other, stated_Tf: 500}, expect: 500}
      - {given: {member_type: other, stated_Tf: 500, P_earthquake: 1}, expect: refused}
reminders:
  other_loads:
    title: Further parts of the load case
    per: building
    when: count(member) > 0 and Any(known(P_earthquake), member)
    message: >-
      Add any crane load, earth pressure or prestress to the members' forces. Where dead load resists uplift, leave out
      the allowance for partitions.
    evidence: unconfirmed
warnings:
  storage_unstated:
    clause: 4.1.3.2.(7)
    title: The member has no storage load
    when: known(P_earthquake) and not known(stated_storage_live) and count(level) > 0 and Any(storage > 0, level)
    message: >-
      The building holds storage, which counts in full and not at half. Give the member storage_live, or 0 if it carries
      none.
    evidence: unconfirmed
    examples:
      - {given: {P_earthquake: 1, storage: [0, 10]}, expect: true}
      - {given: {P_earthquake: 1, storage: [0, 10], stated_storage_live: 0}, expect: false}
