article: S16 27.9
clause: S16 27.9
title: Plate walls
note: Fy and w are those of the infill plate, and L is the distance between its columns.
per: member
applies_if: member_type == "plate_wall"
inputs:
  h: {title: Storey height of the plate wall, unit: mm, min: 100}
  Ac: {title: Area of a boundary column, unit: mm^2, min: 10}
  Ab: {title: Area of a boundary beam, unit: mm^2, min: 10}
  Ic: {title: Moment of inertia of a boundary column, unit: mm^4, min: 10000}
rules:
  field_tangent:
    title: Tangent of the tension field's angle
    expr: ((1 + w * L / (2 * Ac)) / (1 + w * h * (1 / Ab + h**3 / (360 * Ic * L))))**0.25
    evidence: unconfirmed
    examples:
      - {given: {member_type: plate_wall, w: 5, L: 4000, h: 3600, Ac: 20000, Ab: 9000, Ic: 1e9}, expect: 0.8044}
  field_angle:
    title: Angle of the tension field
    unit: deg
    expr: Min(45, Max(38, convert(atan(field_tangent), "rad", "deg")))
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: plate_wall, field_tangent: 0.8391}, expect: 40}
      - {given: {member_type: plate_wall, field_tangent: 0.5}, expect: 38}
      - {given: {member_type: plate_wall, field_tangent: 1.5}, expect: 45}
  Vr_infill:
    title: Shear resistance of the infill plate
    unit: kN
    expr: convert(0.4 * phi * Fy * w * L * sin(convert(2 * field_angle, "deg", "rad")), "N", "kN")
    result: required
    evidence: unconfirmed
    examples:
      - {given: {member_type: plate_wall, Fy: 300, w: 5, L: 4000, field_angle: 40}, expect: 2127}
  column_flexibility:
    title: Flexibility of the boundary columns
    expr: 0.7 * h * (w / (2 * L * Ic))**0.25
    result: optional
    evidence: unconfirmed
    examples:
      - {given: {member_type: plate_wall, h: 3000, w: 8, L: 4000, Ic: 1e9}, expect: 2.1}
checks:
  infill_shear:
    title: Infill plate shear
    demand: Vf
    relation: "<="
    limit: Vr_infill
    unit: kN
    evidence: unconfirmed
    examples:
      - {given: {member_type: plate_wall, Vf: 2000, Vr_infill: 2000}, expect: pass}
      - {given: {member_type: plate_wall, Vf: 2001, Vr_infill: 2000}, expect: fail}
  boundary_stiffness:
    title: Flexibility of the boundary columns
    demand: column_flexibility
    relation: "<="
    limit: 2.5
    evidence: unconfirmed
    examples:
      - {given: {member_type: plate_wall, column_flexibility: 2.5}, expect: pass}
      - {given: {member_type: plate_wall, column_flexibility: 2.51}, expect: fail}
reminders:
  plate_wall_detailing:
    title: What a plate wall needs, and is not checked
    when: true
    message: "Not checked: boundary beams and columns under the yielded plate, their joints, the plate's connections, and openings."
    evidence: unconfirmed
    examples:
      - {given: {member_type: plate_wall}, expect: true}
