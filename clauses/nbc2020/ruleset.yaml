format: 1
name: nbc2020
title: National Building Code of Canada 2020
kind: edition
also_known_as: [NBCC 2020, CNB 2020, CNBC 2020, 2020 NBC, 2020 NBCC, "2020"]
parent: nbc2015
includes: [s16_19]
note: Read in the BC Building Code 2024, with the National Research Council's errata of March 2025.
repeal: [site_factors, PGA_ref, site_specific, study_supplied, hard_rock_credit, hard_rock_factor,
         F_0_2, F_0_5, F_1_0, F_2_0, F_5_0, F_10_0,
         F_0_2_site, F_0_5_site, F_1_0_site, F_2_0_site, F_5_0_site, F_10_0_site,
         foreign_irregularity]
renumber:
  4.1.8.4.(8): 4.1.8.4.(5)
  4.1.8.10.(3): 4.1.8.10.(4)
  4.1.8.10.(4): 4.1.8.10.(5)
  4.1.8.10.(6): 4.1.8.10.(8)
  4.1.8.10.(7): 4.1.8.10.(9)
  4.1.8.18.(7)(e): 4.1.8.18.(7)(g)
  minimum_Rd: 4.1.8.10.(2), (3)
  permitted_irregularities: 4.1.8.10.(2), (3)
  no_softer_storey: 4.1.8.10.(2), (3)
  Table 4.1.8.4.A: 4.1.8.4.(3)
hazard:
  file: localities.csv
  credit: National Research Council archive, doi 10.4224/nqzr-dz38, model-transcribed from a copy
  probability: 2
  basis: for this site's designation
  match: {designation: site_designation}
  numbered: {XV: Vs30}
  ranges: {XA: [1500, 3000], XB: [760, 1500], XC: [360, 760], XD: [180, 360], XE: [140, 180]}
  unmatched: >-
    The bundled values are for designations XA to XE only. Site Class F needs site-specific values, and a measured
    Vs30 needs the values for that velocity, as XC is not X450.
