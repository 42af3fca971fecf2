# Results from outside publications and programs; each case names its source.
# `storeys` stands for that many equal levels, named L1 upward. `tolerance` is relative.
metten-2015-worksheet:
  source: "A. Metten, Short Period Base Shear Calculation Using the Proposed Provisions for NBCC 2015, Fig. 6 (prints 0.86 and 0.22 W, read from graphs)"
  tolerance: 0.02
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.848, Sa_0_5: 0.751, Sa_1_0: 0.425, Sa_2_0: 0.257, Sa_5_0: 0.08, Sa_10_0: 0.029, PGA: 0.369}}
    site_class: D
    importance: normal
    directions: {x: {system: steel_cbf_md}}
  expect: {S_0_2: 0.86, S_0_5: 0.86, directions.x.V: 220}
toronto-web-guide:
  source: "A web guide's Toronto example, with its own period typed in; its V before its faulty cap step"
  tolerance: 0.002
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.22, Sa_0_5: 0.13, Sa_1_0: 0.06, Sa_2_0: 0.02, Sa_5_0: 0.006, Sa_10_0: 0.002}}
    site_class: C
    importance: normal
    levels: [{name: L1, elevation: 3.666667, dead: 3600}, {name: L2, elevation: 7.333333, dead: 3600}, {name: L3, elevation: 11.0,
        dead: 3600}, {name: L4, elevation: 14.666667, dead: 3600}, {name: L5, elevation: 18.333333, dead: 3600},
      {name: L6, elevation: 22.0, dead: 3600, snow: 1620}]
    directions: {x: {system: steel_cbf_ld, period: 0.506}}
  expect: {W: 22005, directions.x.S_Ta: 0.129, directions.x.V: 1092}
strathmore-smax:
  source: "BC Building Code 2024, Appendix C example: the larger of 2/3 S(0.2) and S(0.5) is 0.127333. Ordinates past 0.5 s are fillers; W equals RdRo"
  tolerance: 0.00001
  storeys: {count: 1, height: 4, weight: 3.9}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.191, Sa_0_5: 0.125, Sa_1_0: 0.07, Sa_2_0: 0.03, Sa_5_0: 0.01, Sa_10_0: 0.004}}
    site_class: C
    importance: normal
    directions: {x: {system: steel_cbf_md}}
  expect: {directions.x.V: 0.127333}
staad-frame-period:
  source: "STAAD.Pro verification example for NBC 2005; the period and spectrum steps are the same in 2010"
  tolerance: 0.00001
  storeys: {count: 3, height: 5, weight: 200}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.28, Sa_0_5: 0.17, Sa_1_0: 0.11, Sa_2_0: 0.063}}
    site_class: C
    importance: high
    directions: {x: {system: concrete_mf_d, period: 0.467}}
  expect: {directions.x.Ta: 0.467, directions.x.S_Ta: 0.1821}
braced-six-storey:
  source: "Figures in an outside open-source test suite"
  tolerance: 0.00001
  storeys: {count: 6, height: 6, weight: 980.665}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.848, Sa_0_5: 0.751, Sa_1_0: 0.425, Sa_2_0: 0.257, Sa_5_0: 0.08, Sa_10_0: 0.029}}
    site_class: C
    importance: normal
    directions: {x: {system: steel_cbf_md}}
  expect: {directions.x.Ta: 0.9, directions.x.S_Ta: 0.4902, directions.x.J: 0.963093, directions.x.V: 739.574, directions.x.Ft: 46.593}
concrete-frame-capped:
  source: "Figures in an outside open-source test suite"
  tolerance: 0.00001
  storeys: {count: 2, height: 5, weight: 1400}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.848, Sa_0_5: 0.751, Sa_1_0: 0.425, Sa_2_0: 0.257, Sa_5_0: 0.08, Sa_10_0: 0.029}}
    site_class: C
    importance: normal
    directions: {x: {system: concrete_mf_d}}
  expect: {directions.x.Ta: 0.421756, directions.x.S_Ta: 0.776299, directions.x.V: 309.235}
clt-walls-log-log:
  source: "Output of an outside CLT wall design script (RoyaAlizadeh) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 8, height: 3, weight: 1000}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.659, Sa_0_5: 0.345, Sa_1_0: 0.179, Sa_2_0: 0.0818, Sa_5_0: 0.0216, Sa_10_0: 0.00729}}
    site_class: C
    importance: normal
    interpolation: log_log
    directions: {x: {system: timber_clt_wall_md}}
  expect: {directions.x.V: 861.568529, directions.x.levels.L8.Fx: 191.459673, directions.x.M_base: 12853.910904}
lf10-0:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 6, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.93, Sa_0_5: 0.63, Sa_1_0: 0.32, Sa_2_0: 0.17, PGA: 0.46}}
    site_class: D
    importance: post_disaster
    directions: {x: {system: steel_cbf_md, period: 1.89}}
  expect: {directions.x.Ta: 1.11, directions.x.S_Ta: 0.35813, directions.x.J: 0.9186667, directions.x.V: 1652.908, directions.x.Ft: 128.4309}
lf10-1:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 20, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.76, Sa_0_5: 0.52, Sa_1_0: 0.3, Sa_2_0: 0.16, PGA: 0.36}}
    site_class: D
    importance: post_disaster
    directions: {x: {system: steel_mf_d}}
  expect: {directions.x.Ta: 2.144582, directions.x.S_Ta: 0.1850601, directions.x.J: 0.9, directions.x.V: 1536.0, directions.x.Ft: 230.5855}
lf10-2:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 4, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.38, Sa_0_5: 0.25, Sa_1_0: 0.15, Sa_2_0: 0.086, PGA: 0.18}}
    site_class: C
    importance: low
    directions: {x: {system: steel_cbf_md}}
  expect: {directions.x.Ta: 0.37, directions.x.S_Ta: 0.3063333, directions.x.J: 1.0, directions.x.V: 415.7265, directions.x.Ft: 0.0}
lf10-3:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 4, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.95, Sa_0_5: 0.65, Sa_1_0: 0.34, Sa_2_0: 0.17, PGA: 0.47}}
    site_class: A
    importance: normal
    directions: {x: {system: steel_plate_wall_cc_assembly, period: 3.0}}
  expect: {directions.x.Ta: 0.7545644, directions.x.S_Ta: 0.2657719, directions.x.J: 0.9321162, directions.x.V: 1090.346,
    directions.x.Ft: 57.59154}
lf10-4:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 4, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.94, Sa_0_5: 0.64, Sa_1_0: 0.33, Sa_2_0: 0.17, PGA: 0.46}}
    site_class: D
    importance: high
    directions: {x: {system: steel_brbf_d, period: 3.62}}
  expect: {directions.x.Ta: 0.74, directions.x.S_Ta: 0.574704, directions.x.J: 0.968, directions.x.V: 1245.192, directions.x.Ft: 64.50095}
lf10-5:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 2, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.1, Sa_0_5: 0.069, Sa_1_0: 0.041, Sa_2_0: 0.026, PGA: 0.06}}
    site_class: C
    importance: low
    directions: {x: {system: steel_cbf_ld, period: 2.92}}
  expect: {directions.x.Ta: 0.37, directions.x.S_Ta: 0.08243333, directions.x.J: 1.0, directions.x.V: 82.05128, directions.x.Ft: 0.0}
lf10-6:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 4, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.22, Sa_0_5: 0.13, Sa_1_0: 0.067, Sa_2_0: 0.021, PGA: 0.12}}
    site_class: C
    importance: post_disaster
    directions: {x: {system: steel_plate_wall_d, period: 3.32}}
  expect: {directions.x.Ta: 0.7545644, directions.x.S_Ta: 0.09792489, directions.x.J: 0.8981743, directions.x.V: 146.8873,
    directions.x.Ft: 7.758516}
lf10-7:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 20, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.095, Sa_0_5: 0.057, Sa_1_0: 0.026, Sa_2_0: 0.008, PGA: 0.036}}
    site_class: D
    importance: post_disaster
    directions: {x: {system: steel_brbf_d, period: 2.63}}
  expect: {directions.x.Ta: 2.63, directions.x.S_Ta: 0.009436, directions.x.J: 0.6, directions.x.V: 210.0, directions.x.Ft: 38.661}
lf10-8:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 9, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.15, Sa_0_5: 0.11, Sa_1_0: 0.07, Sa_2_0: 0.024, PGA: 0.049}}
    site_class: D
    importance: low
    directions: {x: {system: steel_mf_ld, period: 3.06}}
  expect: {directions.x.Ta: 1.767435, directions.x.S_Ta: 0.04857721, directions.x.J: 0.9155044, directions.x.V: 269.043,
    directions.x.Ft: 33.28612}
lf10-9:
  source: "Output of the LF10 application (Lateral Forces NBC 2010, amritpal-singh/lf10) for inputs chosen here"
  tolerance: 0.00001
  storeys: {count: 20, height: 3.7, weight: 2000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.095, Sa_0_5: 0.057, Sa_1_0: 0.026, Sa_2_0: 0.008, PGA: 0.036}}
    site_class: C
    importance: post_disaster
    directions: {x: {system: steel_mf_md}}
  expect: {directions.x.Ta: 2.144582, directions.x.S_Ta: 0.007710835, directions.x.J: 0.7, directions.x.V: 109.7143,
    directions.x.Ft: 16.47039}
