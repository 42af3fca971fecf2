article: "4.1.8.14"
title: Separation
per: direction
inputs:
  neighbour_deflection: {title: Expected deflection of the adjacent building, unit: mm, min: 0, if_absent: No adjacent building is listed}
  gap: {title: Clear gap to the adjacent building, unit: mm, min: 0, if_absent: No adjacent building is listed}
  joined_RdRo: {title: RdRo of a building that is rigidly joined to this one, clause: 4.1.8.14.(3), min: 1, max: 20, if_absent: No building is rigidly joined to this one}
  neighbour:
    title: Adjacent building
    per: building
    type: text
    choices: [none, separated, rigidly_joined, flexibly_joined]
    labels: {rigidly_joined: rigidly joined, flexibly_joined: joined by a flexible or damped link}
rules:
  own_sway:
    clause: 4.1.8.14.(1)
    title: Largest expected deflection of this building
    symbol: Delta_max
    unit: mm
    expr: Largest(Delta, level)
    min: 0
    evidence: adopted_text
  gap_min:
    clause: 4.1.8.14.(1)
    title: Least gap to the adjacent building
    unit: mm
    applies_if: known(neighbour_deflection) or known(gap)
    expr: sqrt(own_sway**2 + neighbour_deflection**2)
    reading: This building's largest deflection is used, whatever the height of its neighbour. For less, give gap_min.
    result: optional
    evidence: adopted_text
    examples:
      - {given: {Delta: [10, 30], neighbour_deflection: 40}, expect: 50}
  joined:
    clause: 4.1.8.14.(2)
    title: The building is joined to another
    per: building
    expr: Any(known(joined_RdRo), direction) or neighbour in ("rigidly_joined", "flexibly_joined")
    evidence: adopted_text
checks:
  separation:
    clause: 4.1.8.14.(1)
    title: Gap to the adjacent building
    applies_if: known(neighbour_deflection) or known(gap)
    demand: gap
    relation: ">="
    limit: gap_min
    unit: mm
    message: Widen the gap, or join the buildings.
    evidence: adopted_text
    examples:
      - {given: {gap: 50, gap_min: 50}, expect: pass}
      - {given: {gap: 49, gap_min: 50}, expect: fail}
reminders:
  neighbour_unchecked:
    clause: 4.1.8.14.(1)
    title: Adjacent buildings
    per: building
    when: count(direction) > 0 and not Any(known(gap), direction) and not joined and neighbour != "none"
    message: Keep clear of any adjacent building by the root sum of squares of the two deflections, or join them.
    evidence: adopted_text
    examples:
      - {given: {neighbour: none}, expect: false}
      - {given: {neighbour: separated}, expect: true}
  link_design:
    clause: 4.1.8.14.(2)
    title: The link between buildings
    per: building
    when: count(direction) > 0 and joined
    message: Design any link for both buildings' mass, stiffness, strength, ductility and motion.
    evidence: adopted_text
  joined_factor_lacking:
    clause: 4.1.8.14.(3)
    title: RdRo of a joined building
    per: building
    when: count(direction) > 0 and not All(known(joined_RdRo), direction) and neighbour == "rigidly_joined"
    message: Rigidly joined buildings share their lowest RdRo.
    asks_for: [joined_RdRo]
    evidence: adopted_text
  link_study:
    clause: 4.1.8.14.(4)
    title: A flexible link
    per: building
    when: count(direction) > 0 and neighbour == "flexibly_joined"
    message: Make a special study of any flexible or damped link.
    evidence: adopted_text
warnings:
  joined_factor_unused:
    clause: 4.1.8.14.(3)
    title: The joined building's RdRo is not given
    when: neighbour == "rigidly_joined" and not known(joined_RdRo)
    message: The building is rigidly joined to another. If that one's RdRo is lower, these forces are too low; give joined_RdRo.
    evidence: adopted_text
