article: S16 27.7
clause: S16 27.7
title: Links of eccentrically braced frames
per: member
applies_if: member_type == "link"
inputs:
  e: {title: Length of the link, unit: mm, min: 50}
  Pf: {title: Factored axial force in the link, unit: kN, min: 0}
rules:
  Vp_link:
    title: Plastic shear of the link
    unit: kN
    expr: convert(0.55 * w * d * Fy, "N", "kN")
    result: required
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, w: 10, d: 400, Fy: 350}, expect: 770}
  V_link_nominal:
    title: Nominal strength of the link
    unit: kN
    expr: Min(Vp_link, 2 * Mp / convert(e, "mm", "m"))
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, Vp_link: 770, Mp: 500, e: 2000}, expect: 500}
  link_axial_limit:
    title: Axial force up to which the link keeps its full strength
    unit: kN
    expr: convert(0.15 * A * Fy, "N", "kN")
    evidence: unconfirmed
  Vr_link_full:
    title: Shear resistance of the link, before any loss to axial force
    symbol: Vr
    unit: kN
    expr: phi * V_link_nominal
    evidence: unconfirmed
  Vr_link:
    title: Shear resistance of the link
    unit: kN
    applies_if: Pf <= link_axial_limit
    expr: Vr_link_full
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, V_link_nominal: 770, A: 10000, Fy: 350, Pf: 525}, expect: 693}
      - {given: {member_type: link, V_link_nominal: 770, A: 10000, Fy: 350, Pf: 526}, expect: not_applicable}
  V_link_probable:
    title: Link shear that the braces must resist
    unit: kN
    expr: 1.3 * (RyFy / Fy) * V_link_nominal
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, Fy: 350, V_link_nominal: 700}, expect: 1001}
  link_rotation:
    title: Inelastic rotation of a centre link
    unit: rad
    cases:
      - when: at(spectrum_scaled, member_direction)
        expr: L / e * 3 * at(deflection_scale, member_direction) * at(at(elastic_drift, member_direction), member_level)
      - when: otherwise
        expr: L / e * 3 * at(at(elastic_drift, member_direction), member_level)
        usual: true
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, L: 8000, e: 1000, elastic_drift: [0.001, 0.002], member_direction: 0, member_level: 1}, expect: 0.048}
      - given: {member_type: link, L: 8000, e: 1000, elastic_drift: [0.004, 0.008], member_direction: 0, member_level: 1,
                spectrum_scaled: true, deflection_scale: 0.25}
        expect: 0.048
  link_rotation_limit:
    title: Limit on the link's rotation
    unit: rad
    expr: interpolate(convert(e, "mm", "m") * Vp_link / Mp, (1.6, 0.08), (2.6, 0.02))
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, Vp_link: 500, Mp: 500, e: 1000}, expect: 0.08}
      - {given: {member_type: link, Vp_link: 500, Mp: 500, e: 2100}, expect: 0.05}
      - {given: {member_type: link, Vp_link: 500, Mp: 500, e: 3000}, expect: 0.02}
checks:
  link_axial_force:
    title: Axial force in the link
    demand: Pf
    relation: "<="
    limit: link_axial_limit
    unit: kN
    message: The link's resistance must be reduced, by a rule that is not held here. Its shear is not checked.
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, A: 10000, Fy: 350, Pf: 525}, expect: pass}
      - {given: {member_type: link, A: 10000, Fy: 350, Pf: 526}, expect: fail}
  link_shear:
    title: Link shear
    note: Axial force only lowers the resistance, so too high a shear fails whatever it is.
    demand: Vf
    relation: "<="
    limit: Vr_link_full
    unit: kN
    applies_if: Pf <= link_axial_limit or Vf > phi * Vp_link or Vf > Vr_link_full
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, Vf: 600, Pf: 0, link_axial_limit: 500, Vr_link_full: 600}, expect: pass}
      - {given: {member_type: link, Vf: 601, Pf: 0, link_axial_limit: 500, Vr_link_full: 600}, expect: fail}
      - {given: {member_type: link, Vf: 600, Pf: 500, link_axial_limit: 500, Vr_link_full: 600}, expect: pass}
      - {given: {member_type: link, Vf: 600, Pf: 501, link_axial_limit: 500, Vr_link_full: 600, Vp_link: 770}, expect: not_applicable}
      - {given: {member_type: link, Vf: 601, Pf: 501, link_axial_limit: 500, Vr_link_full: 600, Vp_link: 770}, expect: fail}
      - {given: {member_type: link, Vf: 693, Pf: 501, link_axial_limit: 500, Vr_link_full: 693, Vp_link: 770}, expect: not_applicable}
      - {given: {member_type: link, Vf: 694, Vp_link: 770}, expect: fail}
  link_length:
    title: Link length
    demand: e
    relation: ">="
    limit: d
    unit: mm
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, e: 400, d: 400}, expect: pass}
      - {given: {member_type: link, e: 399, d: 400}, expect: fail}
  link_rotation_capacity:
    title: Link rotation
    demand: link_rotation
    relation: "<="
    limit: link_rotation_limit
    unit: rad
    evidence: unconfirmed
    examples:
      - {given: {member_type: link, link_rotation: 0.08, link_rotation_limit: 0.08}, expect: pass}
      - {given: {member_type: link, link_rotation: 0.081, link_rotation_limit: 0.08}, expect: fail}
reminders:
  link_detailing:
    title: What an eccentric frame needs, and is not checked
    when: true
    message: >-
      The rotation is for a link at mid-span. Not checked: the link's class, stiffeners and lateral bracing, links
      beside a column, and the beam, braces and columns under the link's probable shear.
    evidence: unconfirmed
    examples:
      - {given: {member_type: link}, expect: true}
