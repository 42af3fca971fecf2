# A concrete wall tower in the east, where higher modes matter. The building and its displacements are invented.
format: 1
title: Twelve-storey wall tower, Montréal
edition: nbc2020
locality: Montréal (City Hall), QC
site_class: C
importance: normal
irregularities: []
levels:
  - {name: L2, elevation: 3.2, weight: 5000}
  - {name: L3, elevation: 6.4, weight: 5000}
  - {name: L4, elevation: 9.6, weight: 5000}
  - {name: L5, elevation: 12.8, weight: 5000}
  - {name: L6, elevation: 16, weight: 5000}
  - {name: L7, elevation: 19.2, weight: 5000}
  - {name: L8, elevation: 22.4, weight: 5000}
  - {name: L9, elevation: 25.6, weight: 5000}
  - {name: L10, elevation: 28.8, weight: 5000}
  - {name: L11, elevation: 32, weight: 5000}
  - {name: L12, elevation: 35.2, weight: 5000}
  - {name: Roof, elevation: 38.4, weight: 5000}
directions:
  x:
    system: concrete_wall_d
    period: 1.5
    displacements:
      {L2: 0.4, L3: 1.5, L4: 3.2, L5: 5.4, L6: 8, L7: 10.9, L8: 14, L9: 17.3, L10: 20.7, L11: 24.1, L12: 27.6, Roof: 31.1}
  y:
    system: concrete_coupled_wall_d
    period: 1.2
components:
  - {name: Cooling tower, category: 11, variant: flexible, elevation: 38.4, weight: 45}
