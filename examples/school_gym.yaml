# A gym with a mezzanine, known by its areas and pressures. The rooftop unit moves with the roof.
format: 1
title: School gym
edition: nbc2020
locality: Ottawa (City Hall), ON
site_class: D
importance: high
irregularities: []

levels:                               # m, m² and kPa; dead is in kN, and adds to the pressures
  - {name: Mezzanine, elevation: 4, area: 216, dead_pressure: 3.6, partition_pressure: 1.0, storage_pressure: 4.8,
     perimeter: 120, wall_pressure: 0.9}
  - {name: Roof, elevation: 8.5, area: 864, dead_pressure: 1.2, snow_pressure: 2.32, dead: 90,
     perimeter: 120, wall_pressure: 0.9}

directions:
  x: {system: steel_cbf_ld}
  y: {system: steel_cbf_ld}

components:
  - {name: Rooftop unit, category: 11, level: Roof, weight: 18}
  - {name: Main duct, category: 15, level: Roof, above_level: -1.2, weight: 4}
