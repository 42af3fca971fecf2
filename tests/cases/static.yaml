# The static procedure, model-computed from the provisions by a separate implementation.
# `storeys` stands for that many equal levels, named L1 upward. `tolerance` is relative.
vancouver-D-2010:
  source: "The cap on a soft site."
  tolerance: 0.00001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.94, Sa_0_5: 0.64, Sa_1_0: 0.33, Sa_2_0: 0.17, PGA: 0.46}}
    site_class: D
    importance: normal
    irregularities: []
    directions: {x: {system: steel_cbf_md}}
  expect: {W: 1000, S_0_2: 1.034, S_0_5: 0.7488, S_1_0: 0.3861, S_2_0: 0.1989, directions.x.Ta: 0.2, directions.x.S_Ta: 1.034,
    directions.x.J: 1.0, directions.x.V: 176.7521, directions.x.Ft: 0, directions.x.M_base: 1178.348, directions.x.levels.L1.Fx: 58.91738,
    directions.x.levels.L1.Vx: 176.7521, directions.x.levels.L1.Mx: 471.339, directions.x.levels.L2.Fx: 117.8348,
    directions.x.levels.L2.Vx: 117.8348, directions.x.levels.L2.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
vancouver-E-2010:
  source: "The cap on a soft site."
  tolerance: 0.00001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.94, Sa_0_5: 0.64, Sa_1_0: 0.33, Sa_2_0: 0.17, PGA: 0.46}}
    site_class: E
    importance: normal
    irregularities: []
    directions: {x: {system: steel_cbf_md}}
  expect: {W: 1000, S_0_2: 0.89112, S_0_5: 0.89112, S_1_0: 0.6072, S_2_0: 0.3128, directions.x.Ta: 0.2, directions.x.S_Ta: 0.89112,
    directions.x.J: 1.0, directions.x.V: 152.3282, directions.x.Ft: 0, directions.x.M_base: 1015.521, directions.x.levels.L1.Fx: 50.77607,
    directions.x.levels.L1.Vx: 152.3282, directions.x.levels.L1.Mx: 406.2085, directions.x.levels.L2.Fx: 101.5521,
    directions.x.levels.L2.Vx: 101.5521, directions.x.levels.L2.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
vancouver-D-2015:
  source: "The cap on a soft site."
  tolerance: 0.00001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.848, Sa_0_5: 0.751, Sa_1_0: 0.425, Sa_2_0: 0.257, Sa_5_0: 0.08, Sa_10_0: 0.029, PGA: 0.369}}
    site_class: D
    importance: normal
    irregularities: []
    directions: {x: {system: steel_cbf_md}}
  expect: {W: 1000, S_0_2: 0.8701086, S_0_5: 0.8701086, S_1_0: 0.539155, S_2_0: 0.3406535, directions.x.Ta: 0.2, directions.x.S_Ta: 0.8701086,
    directions.x.J: 1.0, directions.x.V: 223.1048, directions.x.Ft: 0, directions.x.M_base: 1487.365, directions.x.levels.L1.Fx: 74.36826,
    directions.x.levels.L1.Vx: 223.1048, directions.x.levels.L1.Mx: 594.9461, directions.x.levels.L2.Fx: 148.7365,
    directions.x.levels.L2.Vx: 148.7365, directions.x.levels.L2.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
vancouver-E-2015:
  source: "The cap on a soft site."
  tolerance: 0.00001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.848, Sa_0_5: 0.751, Sa_1_0: 0.425, Sa_2_0: 0.257, Sa_5_0: 0.08, Sa_10_0: 0.029, PGA: 0.369}}
    site_class: E
    importance: normal
    irregularities: []
    directions: {x: {system: steel_cbf_md}}
  expect: {W: 1000, S_0_2: 1.018206, S_0_5: 1.018206, S_1_0: 0.6779175, S_2_0: 0.457974, directions.x.Ta: 0.2, directions.x.S_Ta: 1.018206,
    directions.x.J: 1.0, directions.x.V: 261.0784, directions.x.Ft: 0, directions.x.M_base: 1740.523, directions.x.levels.L1.Fx: 87.02614,
    directions.x.levels.L1.Vx: 261.0784, directions.x.levels.L1.Mx: 696.2091, directions.x.levels.L2.Fx: 174.0523,
    directions.x.levels.L2.Vx: 174.0523, directions.x.levels.L2.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
vancouver-D-2020:
  source: "The cap on a soft site."
  tolerance: 0.00001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.13, Sa_0_5: 1.18, Sa_1_0: 0.837, Sa_2_0: 0.509, Sa_5_0: 0.153, Sa_10_0: 0.0571, PGA: 0.52}}
    site_class: D
    importance: normal
    irregularities: []
    directions: {x: {system: steel_cbf_md}}
  expect: {W: 1000, S_0_2: 1.18, S_0_5: 1.18, S_1_0: 0.837, S_2_0: 0.509, seismic_category: SC4, directions.x.Ta: 0.2,
    directions.x.S_Ta: 1.18, directions.x.J: 1.0, directions.x.V: 302.5641, directions.x.Ft: 0, directions.x.M_base: 2017.094,
    directions.x.levels.L1.Fx: 100.8547, directions.x.levels.L1.Vx: 302.5641, directions.x.levels.L1.Mx: 806.8376,
    directions.x.levels.L2.Fx: 201.7094, directions.x.levels.L2.Vx: 201.7094, directions.x.levels.L2.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
vancouver-E-2020:
  source: "The cap on a soft site."
  tolerance: 0.00001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.13, Sa_0_5: 1.24, Sa_1_0: 0.954, Sa_2_0: 0.606, Sa_5_0: 0.188, Sa_10_0: 0.067, PGA: 0.525}}
    site_class: E
    importance: normal
    irregularities: []
    directions: {x: {system: steel_cbf_md}}
  expect: {W: 1000, S_0_2: 1.24, S_0_5: 1.24, S_1_0: 0.954, S_2_0: 0.606, seismic_category: SC4, directions.x.Ta: 0.2,
    directions.x.S_Ta: 1.24, directions.x.J: 1.0, directions.x.V: 317.9487, directions.x.Ft: 0, directions.x.M_base: 2119.658,
    directions.x.levels.L1.Fx: 105.9829, directions.x.levels.L1.Vx: 317.9487, directions.x.levels.L1.Mx: 847.8632,
    directions.x.levels.L2.Fx: 211.9658, directions.x.levels.L2.Vx: 211.9658, directions.x.levels.L2.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
montreal-wall-2010:
  source: "The product S Mv is interpolated, not Mv alone."
  tolerance: 0.00001
  storeys: {count: 12, height: 3.2, weight: 5000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.64, Sa_0_5: 0.31, Sa_1_0: 0.14, Sa_2_0: 0.048, PGA: 0.33}}
    site_class: C
    importance: normal
    irregularities: []
    directions: {x: {system: concrete_wall_d, period: 1.5}}
  expect: {W: 60000, S_0_2: 0.64, S_0_5: 0.31, S_1_0: 0.14, S_2_0: 0.048, directions.x.Ta: 1.5, directions.x.S_Ta: 0.094,
    directions.x.J: 0.6, directions.x.V: 1315.714, directions.x.Ft: 138.15, directions.x.M_base: 22024.0, directions.x.V_deflection: 1315.714,
    directions.x.levels.L1.Fx: 15.09698, directions.x.levels.L1.Vx: 1315.714, directions.x.levels.L1.Mx: 21303.19,
    directions.x.levels.L7.Fx: 105.6788, directions.x.levels.L7.Vx: 998.6777, directions.x.levels.L7.Mx: 9829.608,
    directions.x.levels.L12.Fx: 319.3137, directions.x.levels.L12.Vx: 319.3137, directions.x.levels.L12.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
montreal-wall-2015:
  source: "The product S Mv is interpolated, not Mv alone."
  tolerance: 0.00001
  storeys: {count: 12, height: 3.2, weight: 5000}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.595, Sa_0_5: 0.311, Sa_1_0: 0.148, Sa_2_0: 0.068, Sa_5_0: 0.0176, Sa_10_0: 0.0062, PGA: 0.379}}
    site_class: C
    importance: normal
    irregularities: []
    directions: {x: {system: concrete_wall_d, period: 1.5}}
  expect: {W: 60000, S_0_2: 0.595, S_0_5: 0.311, S_1_0: 0.148, S_2_0: 0.068, directions.x.Ta: 1.5, directions.x.S_Ta: 0.108,
    directions.x.J: 0.5929972, directions.x.V: 1470.054, directions.x.Ft: 154.3556, directions.x.M_base: 24320.32,
    directions.x.V_deflection: 1470.054, directions.x.levels.L1.Fx: 16.86792, directions.x.levels.L1.Vx: 1470.054,
    directions.x.levels.L1.Mx: 23583.2, directions.x.levels.L7.Fx: 118.0755, directions.x.levels.L7.Vx: 1115.827,
    directions.x.levels.L7.Mx: 10980.51, directions.x.levels.L12.Fx: 356.7707, directions.x.levels.L12.Vx: 356.7707,
    directions.x.levels.L12.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
montreal-wall-2020:
  source: "The product S Mv is interpolated, not Mv alone."
  tolerance: 0.00001
  storeys: {count: 12, height: 3.2, weight: 5000}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.839, Sa_0_5: 0.489, Sa_1_0: 0.256, Sa_2_0: 0.115, Sa_5_0: 0.03, Sa_10_0: 0.00968, PGA: 0.459}}
    site_class: C
    importance: normal
    irregularities: []
    directions: {x: {system: concrete_wall_d, period: 1.5}}
  expect: {W: 60000, S_0_2: 0.839, S_0_5: 0.489, S_1_0: 0.256, S_2_0: 0.115, seismic_category: SC4, directions.x.Ta: 1.5,
    directions.x.S_Ta: 0.1855, directions.x.J: 0.622325, directions.x.V: 2399.383, directions.x.Ft: 251.9353,
    directions.x.M_base: 41658.19, directions.x.V_deflection: 2399.383, directions.x.levels.L1.Fx: 27.53139,
    directions.x.levels.L1.Vx: 2399.383, directions.x.levels.L1.Mx: 39988.52, directions.x.levels.L7.Fx: 192.7197,
    directions.x.levels.L7.Vx: 1821.224, directions.x.levels.L7.Mx: 17936.86, directions.x.levels.L12.Fx: 582.3119,
    directions.x.levels.L12.Vx: 582.3119, directions.x.levels.L12.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
components-2010:
  source: "Sp bounds; the short-period value differs by edition."
  tolerance: 0.00001
  storeys: {count: 4, height: 4, weight: 3000}
  project:
    edition: nbc2010
    hazard: {nbc2010: {Sa_0_2: 0.94, Sa_0_5: 0.64, Sa_1_0: 0.33, Sa_2_0: 0.17, PGA: 0.46}}
    site_class: E
    importance: high
    components: [{name: Chiller, category: 11, elevation: 16, weight: 10, variant: flexible}, {name: Pipe, category: 15, elevation: 0,
        weight: 10}, {name: Stack, category: 21, elevation: 16, weight: 10}, {name: Parapet, category: 2, elevation: 16,
        weight: 10}]
    directions: {x: {system: steel_ebf_d}}
  expect: {W: 12000, S_0_2: 0.89112, S_0_5: 0.89112, S_1_0: 0.6072, S_2_0: 0.3128, directions.x.Ta: 0.4, directions.x.S_Ta: 0.89112,
    directions.x.J: 1.0, directions.x.V: 1544.608, directions.x.Ft: 0, directions.x.M_base: 18535.3, directions.x.levels.L1.Fx: 154.4608,
    directions.x.levels.L1.Vx: 1544.608, directions.x.levels.L1.Mx: 12356.86, directions.x.levels.L3.Fx: 463.3824,
    directions.x.levels.L3.Vx: 1081.226, directions.x.levels.L3.Mx: 2471.373, directions.x.levels.L4.Fx: 617.8432,
    directions.x.levels.L4.Vx: 617.8432, directions.x.levels.L4.Mx: 0, components.Chiller.Vp: 10.4261, components.Pipe.Vp: 2.432758,
    components.Stack.Vp: 13.90147, components.Parapet.Vp: 10.4261}
  checks: {height_limit: pass}
components-2015:
  source: "Sp bounds; the short-period value differs by edition."
  tolerance: 0.00001
  storeys: {count: 4, height: 4, weight: 3000}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.848, Sa_0_5: 0.751, Sa_1_0: 0.425, Sa_2_0: 0.257, Sa_5_0: 0.08, Sa_10_0: 0.029, PGA: 0.369}}
    site_class: E
    importance: high
    components: [{name: Chiller, category: 11, elevation: 16, weight: 10, variant: flexible}, {name: Pipe, category: 15, elevation: 0,
        weight: 10}, {name: Stack, category: 21, elevation: 16, weight: 10}, {name: Parapet, category: 2, elevation: 16,
        weight: 10}]
    directions: {x: {system: steel_ebf_d}}
  expect: {W: 12000, S_0_2: 1.018206, S_0_5: 1.018206, S_1_0: 0.6779175, S_2_0: 0.457974, directions.x.Ta: 0.4, directions.x.S_Ta: 1.018206,
    directions.x.J: 1.0, directions.x.V: 2647.335, directions.x.Ft: 0, directions.x.M_base: 31768.02, directions.x.levels.L1.Fx: 264.7335,
    directions.x.levels.L1.Vx: 2647.335, directions.x.levels.L1.Mx: 21178.68, directions.x.levels.L3.Fx: 794.2005,
    directions.x.levels.L3.Vx: 1853.135, directions.x.levels.L3.Mx: 4235.736, directions.x.levels.L4.Fx: 1058.934,
    directions.x.levels.L4.Vx: 1058.934, directions.x.levels.L4.Mx: 0, components.Chiller.Vp: 9.596172, components.Pipe.Vp: 2.239107,
    components.Stack.Vp: 12.7949, components.Parapet.Vp: 9.596172}
  checks: {height_limit: pass}
components-2020:
  source: "Sp bounds; the short-period value differs by edition."
  tolerance: 0.00001
  storeys: {count: 4, height: 4, weight: 3000}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.13, Sa_0_5: 1.24, Sa_1_0: 0.954, Sa_2_0: 0.606, Sa_5_0: 0.188, Sa_10_0: 0.067, PGA: 0.525}}
    site_class: E
    importance: high
    components: [{name: Chiller, category: 11, elevation: 16, weight: 10, variant: flexible}, {name: Pipe, category: 15, elevation: 0,
        weight: 10}, {name: Stack, category: 21, elevation: 16, weight: 10}, {name: Parapet, category: 2, elevation: 16,
        weight: 10}]
    directions: {x: {system: steel_ebf_d}}
  expect: {W: 12000, S_0_2: 1.24, S_0_5: 1.24, S_1_0: 0.954, S_2_0: 0.606, seismic_category: SC4, directions.x.Ta: 0.4,
    directions.x.S_Ta: 1.24, directions.x.J: 1.0, directions.x.V: 3224.0, directions.x.Ft: 0, directions.x.M_base: 38688.0,
    directions.x.levels.L1.Fx: 322.4, directions.x.levels.L1.Vx: 3224.0, directions.x.levels.L1.Mx: 25792.0,
    directions.x.levels.L3.Fx: 967.2, directions.x.levels.L3.Vx: 2256.8, directions.x.levels.L3.Mx: 5158.4,
    directions.x.levels.L4.Fx: 1289.6, directions.x.levels.L4.Vx: 1289.6, directions.x.levels.L4.Mx: 0, components.Chiller.Vp: 14.508,
    components.Pipe.Vp: 3.3852, components.Stack.Vp: 19.344, components.Parapet.Vp: 14.508}
  checks: {height_limit: pass}
tall-wall-held-at-4s:
  source: "Values held at 4.0 s; Ft capped."
  tolerance: 0.00001
  storeys: {count: 40, height: 4, weight: 6000}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.738, Sa_0_5: 0.321, Sa_1_0: 0.152, Sa_2_0: 0.0669, Sa_5_0: 0.0171, Sa_10_0: 0.00596,
        PGA: 0.422}}
    site_class: B
    importance: normal
    irregularities: []
    directions: {x: {system: concrete_wall_d, period: 4.4}}
  expect: {W: 240000, S_0_2: 0.738, S_0_5: 0.321, S_1_0: 0.152, S_2_0: 0.0669, seismic_category: SC3, directions.x.Ta: 4.4,
    directions.x.S_Ta: 0.02706, directions.x.J: 0.285614, directions.x.V: 3934.771, directions.x.Ft: 983.6927,
    directions.x.M_base: 135982.9, directions.x.V_deflection: 3934.771, directions.x.levels.L1.Fx: 3.598876,
    directions.x.levels.L1.Vx: 3934.771, directions.x.levels.L1.Mx: 145191.0, directions.x.levels.L21.Fx: 75.57639,
    directions.x.levels.L21.Vx: 3179.007, directions.x.levels.L21.Mx: 152775.3, directions.x.levels.L40.Fx: 1127.648,
    directions.x.levels.L40.Vx: 1127.648, directions.x.levels.L40.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: fail}
frame-floor:
  source: "Floor at 2.0 s."
  tolerance: 0.00001
  storeys: {count: 16, height: 3.8, weight: 4000}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.595, Sa_0_5: 0.311, Sa_1_0: 0.148, Sa_2_0: 0.068, Sa_5_0: 0.0176, Sa_10_0: 0.0062, PGA: 0.379}}
    site_class: D
    importance: normal
    irregularities: []
    directions: {x: {system: steel_mf_d, period: 3.1}}
  expect: {W: 64000, S_0_2: 0.5938576, S_0_5: 0.3726029, S_1_0: 0.1935958, S_2_0: 0.0923712, directions.x.Ta: 2.776118,
    directions.x.S_Ta: 0.07488844, directions.x.J: 0.8361674, directions.x.V: 788.2342, directions.x.Ft: 153.1762,
    directions.x.M_base: 29983.74, directions.x.V_deflection: 788.2342, directions.x.levels.L1.Fx: 4.669545,
    directions.x.levels.L1.Vx: 788.2342, directions.x.levels.L1.Mx: 28040.02, directions.x.levels.L9.Fx: 42.0259,
    directions.x.levels.L9.Vx: 620.1306, directions.x.levels.L9.Mx: 10917.3, directions.x.levels.L16.Fx: 227.8889,
    directions.x.levels.L16.Vx: 227.8889, directions.x.levels.L16.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: fail}
no-cap-low-Rd:
  source: "No cap when Rd is under 1.5; over the height limit."
  tolerance: 0.00001
  storeys: {count: 2, height: 3, weight: 800}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.1, Sa_0_5: 0.884, Sa_1_0: 0.513, Sa_2_0: 0.312, Sa_5_0: 0.0882, Sa_10_0: 0.0372, PGA: 0.479}}
    site_class: C
    importance: normal
    directions: {x: {system: masonry_unreinforced}}
  expect: {W: 1600, S_0_2: 1.1, S_0_5: 0.884, S_1_0: 0.513, S_2_0: 0.312, seismic_category: SC4, directions.x.Ta: 0.1916829,
    directions.x.S_Ta: 1.1, directions.x.J: 1.0, directions.x.V: 1760.0, directions.x.Ft: 0, directions.x.M_base: 8800.0,
    directions.x.levels.L1.Fx: 586.6667, directions.x.levels.L1.Vx: 1760.0, directions.x.levels.L1.Mx: 3520.0,
    directions.x.levels.L2.Fx: 1173.333, directions.x.levels.L2.Vx: 1173.333, directions.x.levels.L2.Mx: 0}
  checks: {height_limit: fail}
no-cap-site-F:
  source: "No cap on site F; site-specific values."
  tolerance: 0.00001
  storeys: {count: 2, height: 4, weight: 900}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.2, Sa_0_5: 0.7, Sa_1_0: 0.6, Sa_2_0: 0.4, Sa_5_0: 0.15, Sa_10_0: 0.06}}
    site_class: F
    importance: normal
    directions: {x: {system: steel_cbf_md}}
  expect: {W: 1800, S_0_2: 1.2, S_0_5: 0.7, S_1_0: 0.6, S_2_0: 0.4, seismic_category: SC4, directions.x.Ta: 0.2, directions.x.S_Ta: 1.2,
    directions.x.J: 1.0, directions.x.V: 553.8462, directions.x.Ft: 0, directions.x.M_base: 3692.308, directions.x.levels.L1.Fx: 184.6154,
    directions.x.levels.L1.Vx: 553.8462, directions.x.levels.L1.Mx: 1476.923, directions.x.levels.L2.Fx: 369.2308,
    directions.x.levels.L2.Vx: 369.2308, directions.x.levels.L2.Mx: 0}
  checks: {height_limit: pass}
typed-period-limited:
  source: "A computed 1.5 s is limited to 0.6 s for strength only."
  tolerance: 0.00001
  storeys: {count: 3, height: 4, weight: 2000}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.1, Sa_0_5: 0.884, Sa_1_0: 0.513, Sa_2_0: 0.312, Sa_5_0: 0.0882, Sa_10_0: 0.0372, PGA: 0.479}}
    site_class: C
    importance: normal
    irregularities: []
    directions: {x: {system: steel_cbf_md, period: 1.5}}
  expect: {W: 6000, S_0_2: 1.1, S_0_5: 0.884, S_1_0: 0.513, S_2_0: 0.312, seismic_category: SC4, directions.x.Ta: 0.6,
    directions.x.S_Ta: 0.8098, directions.x.J: 0.9890265, directions.x.V: 1245.846, directions.x.Ft: 0, directions.x.M_base: 11500.3,
    directions.x.V_deflection: 634.6154, directions.x.levels.L1.Fx: 207.641, directions.x.levels.L1.Vx: 1245.846,
    directions.x.levels.L1.Mx: 6612.107, directions.x.levels.L2.Fx: 415.2821, directions.x.levels.L2.Vx: 1038.205,
    directions.x.levels.L2.Mx: 2491.692, directions.x.levels.L3.Fx: 622.9231, directions.x.levels.L3.Vx: 622.9231,
    directions.x.levels.L3.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
irregular-past-half-second:
  source: "An irregular building at 0.5 s exactly needs dynamic analysis."
  tolerance: 0.00001
  storeys: {count: 5, height: 3, weight: 2000}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.848, Sa_0_5: 0.751, Sa_1_0: 0.425, Sa_2_0: 0.257, Sa_5_0: 0.08, Sa_10_0: 0.029, PGA: 0.369}}
    site_class: C
    importance: normal
    irregularities: [3]
    directions: {x: {system: concrete_wall_md, period: 0.5}}
  expect: {W: 10000, S_0_2: 0.848, S_0_5: 0.751, S_1_0: 0.425, S_2_0: 0.257, directions.x.Ta: 0.5, directions.x.S_Ta: 0.751,
    directions.x.J: 1.0, directions.x.V: 2682.143, directions.x.Ft: 0, directions.x.M_base: 29503.57, directions.x.V_deflection: 2682.143,
    directions.x.levels.L1.Fx: 178.8095, directions.x.levels.L1.Vx: 2682.143, directions.x.levels.L1.Mx: 21457.14,
    directions.x.levels.L3.Fx: 536.4286, directions.x.levels.L3.Vx: 2145.714, directions.x.levels.L3.Mx: 7510.0,
    directions.x.levels.L5.Fx: 894.0476, directions.x.levels.L5.Vx: 894.0476, directions.x.levels.L5.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: fail}
category-boundary:
  source: "IE S(1.0) is 0.3 exactly: SC3, though 1.5 * 0.2 > 0.3 in floats."
  tolerance: 0.00001
  storeys: {count: 10, height: 4, weight: 2000}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.45, Sa_0_5: 0.33, Sa_1_0: 0.2, Sa_2_0: 0.1, Sa_5_0: 0.03, Sa_10_0: 0.01}}
    site_class: C
    importance: post_disaster
    irregularities: []
    directions: {x: {system: steel_mf_ld}}
  expect: {W: 20000, S_0_2: 0.45, S_0_5: 0.33, S_1_0: 0.2, S_2_0: 0.1, seismic_category: SC3, directions.x.Ta: 1.35196,
    directions.x.S_Ta: 0.164804, directions.x.J: 0.9530164, directions.x.V: 1901.584, directions.x.Ft: 179.9606,
    directions.x.M_base: 52800.81, directions.x.levels.L1.Fx: 31.30225, directions.x.levels.L1.Vx: 1901.584,
    directions.x.levels.L1.Mx: 45926.13, directions.x.levels.L6.Fx: 187.8135, directions.x.levels.L6.Vx: 1432.051,
    directions.x.levels.L6.Mx: 14148.18, directions.x.levels.L10.Fx: 492.9831, directions.x.levels.L10.Vx: 492.9831,
    directions.x.levels.L10.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
drift-post-disaster:
  source: "The limit is 1% and the second storey exceeds it."
  tolerance: 0.00001
  storeys: {count: 3, height: 4, weight: 2500}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.1, Sa_0_5: 0.884, Sa_1_0: 0.513, Sa_2_0: 0.312, Sa_5_0: 0.0882, Sa_10_0: 0.0372, PGA: 0.479}}
    site_class: C
    importance: post_disaster
    irregularities: []
    directions: {x: {system: steel_ebf_d, displacements: {L1: 9, L2: 20, L3: 29}}}
  expect: {W: 7500, S_0_2: 1.1, S_0_5: 0.884, S_1_0: 0.513, S_2_0: 0.312, seismic_category: SC4, directions.x.Ta: 0.3,
    directions.x.S_Ta: 1.028, directions.x.J: 1.0, directions.x.V: 1657.5, directions.x.Ft: 0, directions.x.M_base: 15470.0,
    directions.x.levels.L1.Fx: 276.25, directions.x.levels.L1.Vx: 1657.5, directions.x.levels.L1.Mx: 8840.0,
    directions.x.levels.L2.Fx: 552.5, directions.x.levels.L2.Vx: 1381.25, directions.x.levels.L2.Mx: 3315.0,
    directions.x.levels.L3.Fx: 828.75, directions.x.levels.L3.Vx: 828.75, directions.x.levels.L3.Mx: 0, directions.x.levels.L1.drift_ratio: 0.009,
    directions.x.levels.L2.drift_ratio: 0.011, directions.x.levels.L3.drift_ratio: 0.009}
  checks: {height_limit: pass, static_procedure_permitted: pass, drift: fail}
