# Over 60 m tall in Vancouver, so the static procedure is not permitted. The building is invented.
format: 1
title: Sixteen-storey wall tower, Vancouver
edition: nbc2020
locality: Vancouver (City Hall), BC
site_class: C
importance: normal
irregularities: []
neighbour: none
analysis: modal
levels:
  - {name: L2, elevation: 5, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L3, elevation: 8.75, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L4, elevation: 12.5, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L5, elevation: 16.25, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L6, elevation: 20, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L7, elevation: 23.75, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L8, elevation: 27.5, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L9, elevation: 31.25, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L10, elevation: 35, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L11, elevation: 38.75, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L12, elevation: 42.5, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L13, elevation: 46.25, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L14, elevation: 50, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L15, elevation: 53.75, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: L16, elevation: 57.5, weight: 6600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
  - {name: Roof, elevation: 61.25, weight: 5600, plan_x: 28, plan_y: 24, x_cm: 14, y_cm: 12}
directions:
  x: {system: concrete_wall_d, foundation_rotation: 0.001}
  y: {system: concrete_wall_d, foundation_rotation: 0.001}
elements:
  - {name: A, direction: x, position: 2, length: 12, thickness: 500, modulus: 30000, cracking: 0.5}
  - {name: B, direction: x, position: 21, length: 13, thickness: 500, modulus: 30000, cracking: 0.5}
  - {name: C, direction: y, position: 3, length: 12, thickness: 500, modulus: 30000, cracking: 0.5}
  - {name: D, direction: y, position: 26, length: 11, thickness: 500, modulus: 30000, cracking: 0.5}
