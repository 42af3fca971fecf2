# The workbench's steps.
format: 1
steps:
  - title: Site
    groups:
      - title: Where it is
        hint: The locality counts only if the NBC's spectrum is borrowed.
        show: [title, locality]
      - {title: Ground, keys: [site_class, Vs30]}
      - ask: Is there more in the geotechnical report?
        keys: [asce_site_class, Vs30_estimated, soft_clay, liquefiable, special_soil]
      - {title: Hazard, show: [hazard], keys: [method]}

  - title: Building
    groups:
      - {title: Use and shape, keys: [importance, regular]}
      - title: Levels
        hint: Each floor and roof above the base, with its height and its seismic weight.
        list: levels
        for: {levels: [elevation, weight]}
        results: [Wx]
      - ask: Are there basements?
        hint: List them among the levels, and name the level where ground motion enters. It and those below are left out.
        show: [base]
      - ask: Find the weights from dead, snow and storage loads?
        hint: Leave the seismic weight blank at these levels.
        keys: [flat_roof_snow, neglect_light_loads]
        for: {levels: [dead, snow, storage, tanks, equipment_in_dead]}
        results: [Wx]
      - ask: Take the weights off from areas and pressures?
        for: {levels: [area, dead_pressure, partition_pressure, snow_pressure, storage_pressure, perimeter, wall_pressure]}
        results: [Wx]
      - {ask: "Is there a penthouse?", for: {levels: [penthouse]}}
      - {ask: "Is there an adjacent building?", for: {directions: [neighbour_deflection, gap]}}
      - {ask: "Are the levels not known yet?", keys: [hn, N]}

  - title: Systems
    groups:
      - {title: Lateral systems, list: directions, across: true, names: [x, y], for: {directions: [system]}}
      - {ask: "Overrule our pairing of an NBC system?", for: {directions: [asce_system, bearing_walls]}}
      - {ask: "Is there a podium, or do two systems share the load?", for: {directions: [second_system, storey_systems]}}
      - ask: Claim redundancy, a higher limit or a lower force?
        keys: [cap_SDS]
        for: {directions: [rho, height_increase]}
      - {ask: "Are the diaphragms flexible?", keys: [flexible_diaphragms]}

  - title: Analysis
    groups:
      - title: Period and drift
        hint: With no period, the standard's formula is used. Give displacements or drifts for the drift check.
        for: {directions: [period, displacement_shear, displacements, drifts]}
      - ask: Does another period formula or drift limit apply?
        keys: [finishes_take_drift]
        for: {directions: [period_by_storeys, from_spectrum, cantilever_masonry]}
      - {ask: "Check stability?", for: {levels: [gravity_load, live, live_pressure], directions: [beta]}}
      - {ask: "Check torsion?", keys: [one_sided_strength], for: {directions: [TIR, Dnx, edge_ratio]}}
      - {ask: "Test for irregularities from storey data?", for: {directions: [stiffnesses, strengths, system_widths]}}
      - {ask: "Replace a computed value with your own?", show: [given]}

  - title: Components
    groups:
      - title: Parapets, cladding, equipment and other components
        list: components
        for: {components: [elevation, weight, Ip, CAR, Rpo]}
        results: [Fp]
        details:
          - {title: Place and kind, keys: [level, above_level, component_type]}

  - title: Sign-off
    groups:
      - {title: Reports, show: [reports]}
      - {title: Title block, show: [title_block, assumptions]}
      - {ask: "Put your office's letterhead on the reports?", show: [office]}
      - {ask: "Amend the code with an overlay?", show: [overlays]}
      - {title: Duties, show: [duties]}
