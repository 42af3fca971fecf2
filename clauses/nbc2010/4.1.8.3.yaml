article: "4.1.8.3"
title: General requirements
inputs:
  stiff_infill:
    title: The building has stiff walls or panels that are not part of the system
    clause: 4.1.8.3.(6)
    type: boolean
    if_false: The building has no stiff walls or panels outside its system
  infill_gap:
    key: infill_gaps
    title: Gap between stiff infill and the structure, in the storey below
    clause: 4.1.8.3.(6)
    per: [direction, level]
    unit: mm
    min: 0
    uniform: true
    partial: true
    if_absent: No gap around infill is listed
  T_stiffened:
    key: period_with_other_framing
    title: Period from your analysis, with the stiffness of framing outside the system
    clause: 4.1.8.3.(7)(a)
    per: direction
    unit: s
    above: 0
    max: 30
rules:
  infill_gap_min:
    clause: 4.1.8.3.(6)
    title: Least gap around stiff infill
    per: [direction, level]
    unit: mm
    applies_if: known(infill_gap) or known(stiff_infill) and stiff_infill
    expr: convert(storey_drift * hs, "m", "mm")
    result: optional
    supplementary: true
    evidence: unconfirmed
    examples:
      - {given: {stiff_infill: true, storey_drift: 0.01, hs: 4}, expect: 40}
  T_for_forces:
    clause: 4.1.8.3.(7)(a)
    title: Computed period for finding forces
    per: direction
    unit: s
    cases:
      - when: known(T_stiffened) and not applies(T_computed)
        refuse: period_with_other_framing is compared with the period of the system alone. Add period.
      - when: known(T_stiffened) and applies(T_computed) and T_stiffened < 0.85 * T_computed
        title: Other framing shortens it by over 15%
        expr: T_stiffened
      - {when: otherwise, expr: T_computed, usual: true}
    above: 0
    evidence: unconfirmed
    examples:
      - {given: {period: 1, T_stiffened: 0.849}, expect: 0.849}
      - {given: {period: 1, T_stiffened: 0.85}, expect: 1}
      - {given: {T_stiffened: 0.85}, expect: refused}
checks:
  infill_separation:
    clause: 4.1.8.3.(6)
    title: Gap around stiff infill
    per: [direction, level]
    applies_if: known(infill_gap)
    demand: infill_gap
    relation: ">="
    limit: infill_gap_min
    unit: mm
    message: Widen the gap, or make the infill part of the system.
    evidence: unconfirmed
    examples:
      - {given: {infill_gap: [40, 39.9], infill_gap_min: 40}, expect: [pass, fail]}
reminders:
  material_standards:
    clause: 4.1.8.3.(1)
    title: Material standards
    when: count(direction) > 0
    message: Design and detail the system to its material standard, for the ductility chosen.
    evidence: unconfirmed
  path_to_ground:
    clause: 4.1.8.3.(2)
    title: Load path
    when: count(direction) > 0
    message: Show how each mass's inertia reaches the ground.
    evidence: unconfirmed
  whole_load:
    clause: 4.1.8.3.(4)
    title: The system takes the whole load
    when: count(direction) > 0
    message: Give the system all of the load, with no help from other framing.
    evidence: unconfirmed
  gravity_framing:
    clause: 4.1.8.3.(5)
    title: Framing outside the system
    when: count(direction) > 0
    message: Show that other framing stays elastic, or keeps carrying gravity load, at the expected deflections.
    evidence: unconfirmed
  infill:
    clause: 4.1.8.3.(6)
    title: Stiff walls and panels
    when: count(direction) > 0 and (Any(Any(known(infill_gap), level), direction) or stiff_infill)
    message: Keep any concrete, masonry or precast infill clear of the deflected structure, or make it part of the system.
    evidence: unconfirmed
    examples:
      - {given: {stiff_infill: false}, expect: false}
      - {given: {}, expect: needs_input}
  outside_stiffness:
    clause: 4.1.8.3.(7)
    title: Stiffness from outside the system
    when: count(direction) > 0
    message: >-
      Count other framing's stiffness where it cuts the period by over 15%, adds irregularity or harms the system; never
      to lessen drift or torsion.
    evidence: unconfirmed
  model_realism:
    clause: 4.1.8.3.(8)
    title: The structural model
    when: count(direction) > 0
    message: Model the real mass and stiffness, with cracking, joint size and sway.
    evidence: unconfirmed
