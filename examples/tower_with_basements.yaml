# A ten-storey wall tower over two basements. The building is invented.
# Elevations are geodetic, as on the drawings. Heights are measured from the base, and P1 and P2 are left out with it.
format: 1
title: Tower with basements
edition: nbc2020
locality: Vancouver (City Hall), BC
site_class: C
importance: normal
irregularities: []
base: G
levels:
  - {name: Roof, elevation: 72.5, dead: =640*7.5, snow: =640*1.64}
  - {name: L10, elevation: 69.5, dead: =640*8.2}
  - {name: L9, elevation: 66.5, dead: =640*8.2}
  - {name: L8, elevation: 63.5, dead: =640*8.2}
  - {name: L7, elevation: 60.5, dead: =640*8.2}
  - {name: L6, elevation: 57.5, dead: =640*8.2}
  - {name: L5, elevation: 54.5, dead: =640*8.2}
  - {name: L4, elevation: 51.5, dead: =640*8.2}
  - {name: L3, elevation: 48.5, dead: =640*8.2}
  - {name: L2, elevation: 45.5, dead: =640*8.6}
  - {name: G, elevation: 41.5, dead: =1500*12}
  - {name: P1, elevation: 38, dead: =1500*9}
  - {name: P2, elevation: 35, dead: =1500*9}
directions:
  x: {system: concrete_wall_d, period: 1.1}
  y: {system: concrete_coupled_wall_d, period: 0.9}
