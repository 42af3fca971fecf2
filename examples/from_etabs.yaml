# From ETABS tables and a hazard file to a report, with no number retyped. The ETABS values are invented.
# The hazard file has the National Research Council's layout, and its figures for Granville Street and 41st Avenue.
format: 1
title: Four-storey office, from ETABS
edition: NBCC 2020
locality: Vancouver (Granville & 41 Ave), BC
hazard:
  nbc2020: etabs/nrc_hazard_2020.csv
site_class: C
importance: normal
irregularities: []
levels: [etabs/story_definitions.csv, etabs/mass_summary.csv]
directions:
  x:
    system: steel_ebf_d
    drifts: {file: etabs/story_drifts.csv, case: EQX}
    max_over_average: {file: etabs/max_over_average_displacements.csv, case: EQX}
  y:
    system: steel_ebf_d
    drifts: {file: etabs/story_drifts.csv, case: EQY}
    max_over_average: {file: etabs/max_over_average_displacements.csv, case: EQY}
