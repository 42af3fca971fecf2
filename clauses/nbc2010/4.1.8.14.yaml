article: "4.1.8.14"
title: Separation
per: direction
inputs:
  neighbour_deflection: {title: Expected deflection of the adjacent building, unit: mm, min: 0}
  gap: {title: Clear gap to the adjacent building, unit: mm, min: 0}
  joined_RdRo: {title: RdRo of a building that is rigidly joined to this one, clause: 4.1.8.14.(3), min: 1, max: 20}
rules:
  gap_min:
    clause: 4.1.8.14.(1)
    title: Least gap to the adjacent building
    unit: mm
    applies_if: known(neighbour_deflection) or known(gap)
    expr: sqrt(Largest(Delta, level)**2 + neighbour_deflection**2)
    reading: This building's largest deflection is used, whatever the height of its neighbour.
    result: optional
    evidence: adopted_text
    examples:
      - {given: {Delta: [10, 30], neighbour_deflection: 40}, expect: 50}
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
