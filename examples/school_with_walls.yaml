# Three storeys with more wall at one end, analysed by the storey model. The building is invented.
format: 1
title: School with eccentric walls, Ottawa
edition: nbc2015
locality: Ottawa (City Hall), ON
site_class: C
importance: high
irregularities: []
neighbour: none
analysis: static
levels:
  - {name: L2, elevation: 4, weight: 6200, plan_x: 42, plan_y: 18, x_cm: 21, y_cm: 9}
  - {name: L3, elevation: 8, weight: 6200, plan_x: 42, plan_y: 18, x_cm: 21, y_cm: 9}
  - {name: Roof, elevation: 12, weight: 4800, plan_x: 42, plan_y: 18, x_cm: 21, y_cm: 9}
directions:
  x: {system: concrete_wall_md, foundation_rotation: 0.0005}
  y: {system: concrete_wall_md, foundation_rotation: 0.0005}
elements:   # position is y for a wall along x, and x for one along y
  - {name: South, direction: x, position: 0, x: 12, length: 7, thickness: 250, modulus: 25000, cracking: 0.5}
  - {name: North, direction: x, position: 18, x: 30, length: 6, thickness: 250, modulus: 25000, cracking: 0.5}
  - {name: West, direction: y, position: 0, length: 7, thickness: 250, modulus: 25000, cracking: 0.5}
  - {name: Stair, direction: y, position: 16, y: 14, length: 4, thickness: 250, modulus: 25000, cracking: 0.5}
  - {name: East, direction: y, position: 42, length: 6, thickness: 250, modulus: 25000, cracking: 0.5}
