article: S16 27.5
clause: Mechanics
title: Members of a braced bay in the storey model
per: member
inputs:
  member_bay: {key: bay, title: Braced bay that the member is part of, type: reference, refers_to: element, if_absent: No member is part of a bay, column_unless: [earthquake, Cf, Tf, Vf]}
rules:
  bay_stands_here:
    title: The member's bay is braced, and stands in its storey
    expr: at(element_kind, member_bay) == "braced_bay" and at(at(stands, member_bay), member_level)
    evidence: secondary
  in_bay:
    title: The member is part of a braced bay
    cases:
      - when: known(member_bay) and not has_plan
        refuse: "bay needs the storey model. Add analysis: static or modal."
      - when: known(member_bay) and has_plan and not (member_type in ("brace", "column") and bay_stands_here)
        refuse: Only a brace or column can be part of a bay, which must be an element with bracing that stands in the member's storey.
      - {when: otherwise, expr: known(member_bay), usual: true}
    if_false: The member is in no bay
    evidence: secondary
    examples:
      - {given: {member_bay: 0}, expect: refused}
      - {given: {analysis: static, member_bay: 0, member_level: 0, member_type: brace, EI: 1}, expect: refused}
  length_in_bay:
    title: Length of the member, between centres
    unit: mm
    applies_if: in_bay
    cases:
      - {when: member_type == "brace", expr: 'convert(at(at(brace_length, member_bay), member_level), "m", "mm")', usual: true}
      - {when: otherwise, expr: 'convert(at(hs, member_level), "m", "mm")', usual: true}
    evidence: secondary
  force_in_bay:
    title: Earthquake force from the bay, before sway effects
    symbol: P_bay
    unit: kN
    applies_if: in_bay
    cases:
      - when: member_type == "brace"
        expr: at(at(V_element * brace_length / (braces_acting * brace_run), member_bay), member_level)
        usual: true
      - when: otherwise
        expr: at(at(M_element / bay_width, member_bay), member_level)
        reading: A column takes the whole overturning moment at the foot of its storey. For less, give earthquake.
        usual: true
    evidence: secondary
  P_from_bay:
    title: Earthquake force from the bay, with sway effects
    unit: kN
    applies_if: in_bay and not known(stated_Cf) and not known(stated_Tf)
    expr: at(at(U2, member_direction), member_level) * force_in_bay
    evidence: secondary
  far_under_bay:
    title: A typed force is far under the bay's
    args: {typed: kN}
    applies_if: in_bay
    expr: typed < 0.8 * force_in_bay
    evidence: secondary
    examples:
      - {given: {in_bay: true, typed: 80, force_in_bay: 100}, expect: false}
      - {given: {in_bay: true, typed: 79, force_in_bay: 100}, expect: true}
  P_across_bay:
    title: Further force from the other direction
    note: The bay's force already holds it.
    unit: kN
    applies_if: applies(P_from_bay) and P_earthquake == P_from_bay
    expr: 0
    evidence: secondary
  of_brace_here:
    title: A force in a brace of this bay and storey
    per: [element, level, member]
    args: {brace_force: kN}
    unit: kN
    applies_if: >-
      in_bay and member_type == "brace" and at(element_number, member_bay) == element_number and at(hx, member_level) == hx
    expr: brace_force
    evidence: secondary
  braces_listed:
    title: A brace of the storey is listed
    per: [element, level]
    expr: count(member) > 0 and Any(applies(of_brace_here(0)), member)
    if_false: No brace of a bay is listed
    evidence: secondary
  brace_rise: {title: Sine of a brace's slope, symbol: sin_theta, per: [element, level], expr: hs / brace_length, evidence: secondary}
  bay_Tu:
    {title: Probable tension in the storey's brace, symbol: Tu, per: [element, level], unit: kN, applies_if: has_plan and braces_listed,
     expr: "Largest(of_brace_here(Tu), member)", evidence: secondary}
  bay_Cu:
    {title: Probable compression in the storey's brace, symbol: Cu, per: [element, level], unit: kN, applies_if: has_plan and braces_listed,
     expr: "Largest(of_brace_here(Cu), member)", evidence: secondary}
  bay_Cu_buckled:
    {title: Compression in the storey's brace after buckling, symbol: C′_u, per: [element, level], unit: kN,
     applies_if: has_plan and braces_listed, expr: "Smallest(of_brace_here(Cu_buckled), member)", evidence: secondary}
  pull_on_column:
    title: Load that a storey's braces put on the top of its own column
    per: [element, level]
    args: {pushing: kN}
    unit: kN
    cases:
      - {when: not stands, expr: 0, usual: true}
      - {when: stands and bracing == "chevron", title: Half the beam's unbalanced load, expr: (bay_Tu - pushing) * brace_rise / 2}
      - {when: stands and bracing != "chevron", expr: bay_Tu * brace_rise, usual: true}
    evidence: secondary
  push_on_column:
    title: Load that a storey's compression brace puts on the column below
    per: [element, level]
    args: {pushing: kN}
    unit: kN
    cases:
      - {when: not stands or bracing == "diagonal", expr: 0, usual: true}
      - {when: otherwise, expr: pushing * brace_rise, usual: true}
    evidence: secondary
  column_load_buckling:
    title: Load from this storey's braces and those above, at Cu
    symbol: N_Cu
    per: [element, level]
    unit: kN
    expr: SumFromTop(pull_on_column(bay_Cu) + above(push_on_column(bay_Cu), 0))
    evidence: secondary
  column_load_buckled:
    title: Load from this storey's braces and those above, after buckling
    symbol: N_buckled
    per: [element, level]
    unit: kN
    expr: SumFromTop(pull_on_column(bay_Cu_buckled) + above(push_on_column(bay_Cu_buckled), 0))
    evidence: secondary
  C_from_braces:
    clause: S16 27.1.2
    title: Compression with the braces above at their probable resistances
    note: It needs a brace listed for the column's storey and for each above.
    unit: kN
    applies_if: in_bay and member_type == "column"
    expr: C_gravity + at(at(Max(column_load_buckling, column_load_buckled), member_bay), member_level)
    evidence: unconfirmed
  Q_chevron:
    title: Unbalanced load at the middle of a chevron's beam
    per: [element, level]
    unit: kN
    applies_if: has_plan and braces_listed and bracing == "chevron"
    expr: (bay_Tu - bay_Cu_buckled) * brace_rise
    result: optional
    evidence: secondary
  M_chevron:
    title: Moment from that load in a simply supported beam
    per: [element, level]
    unit: kN*m
    applies_if: has_plan and applies(Q_chevron)
    expr: Q_chevron * bay_width / 4
    result: optional
    evidence: secondary
  P_chevron:
    title: Force that the braces put along a chevron's beam
    per: [element, level]
    unit: kN
    applies_if: has_plan and applies(Q_chevron)
    expr: (bay_Tu + bay_Cu) * brace_run / brace_length
    result: optional
    evidence: secondary
reminders:
  chevron_beam:
    clause: S16 27.5
    title: The beam of a chevron
    per: element
    when: has_plan and known(bracing) and bracing == "chevron"
    message: "Not checked: the chevron's beams, under gravity load with no help from the braces, and the braces' unbalanced load."
    evidence: unconfirmed
warnings:
  brace_differs:
    title: The brace differs from that of the model
    when: in_bay and member_type == "brace" and far_apart(A / at(at(brace_area, member_bay), member_level))
    message: Its area is over 20% from the bay's brace_area, which sets the forces.
    evidence: secondary
  member_across_bay:
    title: The member's direction is not that of its bay
    when: in_bay and at(at(alignment, member_direction), member_bay) == 0
    message: Its direction is across its bay, so it takes the wrong system and sway factor. Correct direction.
    evidence: secondary
  force_differs:
    title: The typed force is under the bay's
    when: >-
      in_bay and (far_under_bay(P_earthquake) or far_under_bay(stated_Cf) or member_type == "brace" and far_under_bay(stated_Tf))
    message: "The typed force is used, but the bay gives {force_in_bay} from the earthquake alone."
    evidence: secondary
  length_differs:
    title: The typed length differs from the bay's
    when: in_bay and far_apart(L / length_in_bay)
    message: "The typed length is used, but the bay gives {length_in_bay} between centres."
    evidence: secondary
