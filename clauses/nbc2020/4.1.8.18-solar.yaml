article: "4.1.8.18"
clause: 4.1.8.18.(17)
title: Ballasted solar arrays
per: component
applies_if: ballasted
inputs:
  ballasted:
    title: It is an interconnected rooftop solar array, held by friction
    type: boolean
    default: false
    if_false: No component is a ballasted solar array
  roof_occupied: {title: The roof is normally occupied, type: boolean}
  roof_slope: {title: Slope of the roof under the array, unit: deg, min: 0, max: 90}
  parapet_height: {title: Height of the parapet around the roof, unit: mm, min: 0}
  array_height: {title: Height of the array's centre of mass above the roof, unit: mm, min: 10}
  array_base: {title: Least plan dimension of the array's base, unit: mm, min: 50}
  friction: {title: Kinetic friction coefficient from tests, clause: 4.1.8.18.(18), above: 0, max: 3}
  array_gap: {title: Clearance to other arrays and fixed objects, unit: mm, min: 0}
  parapet_gap: {title: Clearance to the parapet, unit: mm, min: 0}
scenarios:
  sliding:
    clause: 4.1.8.18.(17)(e)
    title: a sliding array
    with: {Cp: 1.0, Ar: 1.0, Ax: 3.0, Rp: 1.25, damped: false}
    evidence: adopted_text
rules:
  Vp_array:
    clause: 4.1.8.18.(17)(e)
    title: Force that friction must resist
    unit: kN
    expr: under(sliding, Vp)
    result: optional
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, S_0_2: 0.5, IE: 1, Wp: 10}, expect: 3.6}
  array_gap_min:
    clause: 4.1.8.18.(17)(f)
    title: Least clearance around the array
    unit: mm
    empirical: {short_index: ""}
    expr: Max(225, 1500 * (short_index - 0.4)**2)
    evidence: adopted_text
  parapet_gap_min:
    clause: 4.1.8.18.(17)(g)
    title: Least clearance to the parapet
    unit: mm
    empirical: {short_index: ""}
    expr: Max(450, 3000 * (short_index - 0.4)**2)
    evidence: adopted_text
checks:
  array_hazard:
    title: Hazard for a ballasted array
    demand: short_index
    relation: "<="
    limit: 1.0
    message: Anchor the array.
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, short_index: 1}, expect: pass}
      - {given: {ballasted: true, short_index: 1.01}, expect: fail}
  array_roof_use:
    clause: 4.1.8.18.(17)(a)
    title: Unoccupied roof
    holds: not roof_occupied
    message: Anchor the array.
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, roof_occupied: true}, expect: fail}
  array_parapet:
    clause: 4.1.8.18.(17)(b)
    title: Height of the parapet
    demand: parapet_height
    relation: ">="
    limit: Max(array_height + 150, 400)
    unit: mm
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, parapet_height: 450, array_height: 300}, expect: pass}
      - {given: {ballasted: true, parapet_height: 449, array_height: 300}, expect: fail}
      - {given: {ballasted: true, parapet_height: 399, array_height: 100}, expect: fail}
  array_stability:
    clause: 4.1.8.18.(17)(c)
    title: Height of the array
    demand: array_height
    relation: "<"
    limit: Min(900, array_base / 2)
    unit: mm
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, array_height: 899, array_base: 4000}, expect: pass}
      - {given: {ballasted: true, array_height: 900, array_base: 4000}, expect: fail}
      - {given: {ballasted: true, array_height: 500, array_base: 1000}, expect: fail}
  array_slope:
    clause: 4.1.8.18.(17)(d)
    title: Slope of the roof
    demand: roof_slope
    relation: "<="
    limit: 3
    unit: deg
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, roof_slope: 3}, expect: pass}
      - {given: {ballasted: true, roof_slope: 3.1}, expect: fail}
  array_friction:
    clause: 4.1.8.18.(17)(e)
    title: Friction
    demand: Vp_array
    relation: "<="
    limit: 0.7 * friction * Wp
    unit: kN
    message: Anchor the array. More ballast does not help, since it raises the force as much as the friction.
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, Vp_array: 3.5, friction: 0.5, Wp: 10}, expect: pass}
      - {given: {ballasted: true, Vp_array: 3.51, friction: 0.5, Wp: 10}, expect: fail}
  array_clearance:
    clause: 4.1.8.18.(17)(f)
    title: Clearance around the array
    demand: array_gap
    relation: ">="
    limit: array_gap_min
    unit: mm
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, array_gap: 375, short_index: 0.9}, expect: pass}
      - {given: {ballasted: true, array_gap: 374, short_index: 0.9}, expect: fail}
      - {given: {ballasted: true, array_gap: 224, short_index: 0.5}, expect: fail}
  array_parapet_clearance:
    clause: 4.1.8.18.(17)(g)
    title: Clearance to the parapet
    demand: parapet_gap
    relation: ">="
    limit: parapet_gap_min
    unit: mm
    evidence: adopted_text
    examples:
      - {given: {ballasted: true, parapet_gap: 750, short_index: 0.9}, expect: pass}
      - {given: {ballasted: true, parapet_gap: 749, short_index: 0.9}, expect: fail}
      - {given: {ballasted: true, parapet_gap: 449, short_index: 0.5}, expect: fail}
reminders:
  friction_tests:
    clause: 4.1.8.18.(18)
    title: Friction tests
    when: true
    message: Take the friction from accredited ASTM G115 tests of the real array and roofing, in the worst weather.
    evidence: adopted_text
