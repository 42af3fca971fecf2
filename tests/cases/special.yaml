# Special provisions, model-computed from the provisions by a separate implementation.
# `storeys` stands for that many equal levels, named L1 upward. `tolerance` is relative.
mid-rise-wood:
  source: "The 1.2 factor follows from using a computed period, even one under the formula value."
  tolerance: 0.00001
  storeys: {count: 6, height: 3, weight: 900}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.839, Sa_0_5: 0.489, Sa_1_0: 0.256, Sa_2_0: 0.115, Sa_5_0: 0.03, Sa_10_0: 0.00968, PGA: 0.459}}
    site_class: C
    importance: normal
    continuous_wood_storeys: 6
    irregularities: []
    directions: {x: {system: timber_wall_nailed, period: 0.42}}
  expect: {W: 5400, S_0_2: 0.839, S_0_5: 0.489, S_1_0: 0.256, S_2_0: 0.115, seismic_category: SC4, directions.x.Ta: 0.42,
    directions.x.S_Ta: 0.5823333, directions.x.J: 0.9203333, directions.x.V: 592.2353, directions.x.Ft: 0, directions.x.M_base: 7085.7,
    directions.x.V_deflection: 592.2353, directions.x.levels.L1.Fx: 28.20168, directions.x.levels.L1.Vx: 592.2353,
    directions.x.levels.L1.Mx: 5581.598, directions.x.levels.L4.Fx: 112.8067, directions.x.levels.L4.Vx: 423.0252,
    directions.x.levels.L4.Mx: 1438.286, directions.x.levels.L6.Fx: 169.2101, directions.x.levels.L6.Vx: 169.2101,
    directions.x.levels.L6.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
mid-rise-wood-uncapped:
  source: "The 1.2 factor below the cap."
  tolerance: 0.00001
  storeys: {count: 6, height: 3, weight: 900}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.595, Sa_0_5: 0.311, Sa_1_0: 0.148, Sa_2_0: 0.068, Sa_5_0: 0.0176, Sa_10_0: 0.0062, PGA: 0.379}}
    site_class: C
    importance: normal
    continuous_wood_storeys: 6
    irregularities: []
    directions: {x: {system: timber_wall_nailed, period: 0.85}}
  expect: {W: 5400, S_0_2: 0.595, S_0_5: 0.311, S_1_0: 0.148, S_2_0: 0.068, directions.x.Ta: 0.85, directions.x.S_Ta: 0.1969,
    directions.x.J: 0.7778494, directions.x.V: 267.4444, directions.x.Ft: 15.91294, directions.x.M_base: 2766.299,
    directions.x.V_deflection: 267.4444, directions.x.levels.L1.Fx: 11.97769, directions.x.levels.L1.Vx: 267.4444,
    directions.x.levels.L1.Mx: 2312.15, directions.x.levels.L4.Fx: 47.91076, directions.x.levels.L4.Vx: 195.5783,
    directions.x.levels.L4.Mx: 706.3398, directions.x.levels.L6.Fx: 87.77908, directions.x.levels.L6.Vx: 87.77908,
    directions.x.levels.L6.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
deck-roof-period:
  source: "One storey, steel deck roof."
  tolerance: 0.00001
  storeys: {count: 1, height: 8, weight: 4000}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.595, Sa_0_5: 0.311, Sa_1_0: 0.148, Sa_2_0: 0.068, Sa_5_0: 0.0176, Sa_10_0: 0.0062, PGA: 0.379}}
    site_class: D
    importance: normal
    irregularities: []
    directions: {x: {system: steel_cbf_ld, diaphragm_length: 60}}
  expect: {W: 4000, S_0_2: 0.5938576, S_0_5: 0.3726029, S_1_0: 0.1935958, S_2_0: 0.0923712, directions.x.Ta: 0.52, directions.x.S_Ta: 0.3654426,
    directions.x.J: 0.9935257, directions.x.V: 562.2194, directions.x.Ft: 0, directions.x.M_base: 4468.635,
    directions.x.levels.L1.Fx: 562.2194, directions.x.levels.L1.Vx: 562.2194, directions.x.levels.L1.Mx: 0}
  checks: {height_limit: pass, static_procedure_permitted: pass}
dynamic-regular:
  source: "Scaled up to 80% of V."
  tolerance: 0.00001
  storeys: {count: 22, height: 3, weight: 6000}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.1, Sa_0_5: 0.884, Sa_1_0: 0.513, Sa_2_0: 0.312, Sa_5_0: 0.0882, Sa_10_0: 0.0372, PGA: 0.479}}
    site_class: C
    importance: normal
    irregularities: []
    directions: {x: {system: concrete_wall_d, period: 2.1, Ve: 25000}}
  expect: {W: 132000, S_0_2: 1.1, S_0_5: 0.884, S_1_0: 0.513, S_2_0: 0.312, seismic_category: SC4, directions.x.Ta: 2.1,
    directions.x.S_Ta: 0.30454, directions.x.J: 0.7169718, directions.x.V: 7878.06, directions.x.Ft: 1158.075,
    directions.x.M_base: 271612.1, directions.x.V_deflection: 7878.06, directions.x.levels.L1.Fx: 26.56121,
    directions.x.levels.L1.Vx: 7878.06, directions.x.levels.L1.Mx: 262283.0, directions.x.levels.L12.Fx: 318.7345,
    directions.x.levels.L12.Vx: 6125.021, directions.x.levels.L12.Mx: 114975.2, directions.x.levels.L22.Fx: 1742.421,
    directions.x.levels.L22.Vx: 1742.421, directions.x.levels.L22.Mx: 0, directions.x.Vd: 6302.448}
  checks: {height_limit: pass, static_procedure_permitted: fail}
dynamic-irregular:
  source: "Scaled up to 100% of V."
  tolerance: 0.00001
  storeys: {count: 22, height: 3, weight: 6000}
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 1.1, Sa_0_5: 0.884, Sa_1_0: 0.513, Sa_2_0: 0.312, Sa_5_0: 0.0882, Sa_10_0: 0.0372, PGA: 0.479}}
    site_class: C
    importance: normal
    irregularities: [3]
    directions: {x: {system: concrete_wall_d, period: 2.1, Ve: 25000}}
  expect: {W: 132000, S_0_2: 1.1, S_0_5: 0.884, S_1_0: 0.513, S_2_0: 0.312, seismic_category: SC4, directions.x.Ta: 2.1,
    directions.x.S_Ta: 0.30454, directions.x.J: 0.7169718, directions.x.V: 7878.06, directions.x.Ft: 1158.075,
    directions.x.M_base: 271612.1, directions.x.V_deflection: 7878.06, directions.x.levels.L1.Fx: 26.56121,
    directions.x.levels.L1.Vx: 7878.06, directions.x.levels.L1.Mx: 262283.0, directions.x.levels.L12.Fx: 318.7345,
    directions.x.levels.L12.Vx: 6125.021, directions.x.levels.L12.Mx: 114975.2, directions.x.levels.L22.Fx: 1742.421,
    directions.x.levels.L22.Vx: 1742.421, directions.x.levels.L22.Mx: 0, directions.x.Vd: 7878.06}
  checks: {height_limit: pass, static_procedure_permitted: fail}
dynamic-short-period:
  source: "Ve reduced by the short-period factor."
  tolerance: 0.00001
  storeys: {count: 3, height: 3, weight: 3000}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.595, Sa_0_5: 0.311, Sa_1_0: 0.148, Sa_2_0: 0.068, Sa_5_0: 0.0176, Sa_10_0: 0.0062, PGA: 0.379}}
    site_class: C
    importance: normal
    irregularities: []
    directions: {x: {system: concrete_wall_md, Ve: 5200}}
  expect: {W: 9000, S_0_2: 0.595, S_0_5: 0.311, S_1_0: 0.148, S_2_0: 0.068, directions.x.Ta: 0.2598076, directions.x.S_Ta: 0.5383821,
    directions.x.J: 1.0, directions.x.V: 1275.0, directions.x.Ft: 0, directions.x.M_base: 8925.0, directions.x.levels.L1.Fx: 212.5,
    directions.x.levels.L1.Vx: 1275.0, directions.x.levels.L1.Mx: 5100.0, directions.x.levels.L2.Fx: 425.0,
    directions.x.levels.L2.Vx: 1062.5, directions.x.levels.L2.Mx: 1912.5, directions.x.levels.L3.Fx: 637.5,
    directions.x.levels.L3.Vx: 637.5, directions.x.levels.L3.Mx: 0, directions.x.Vd: 1368.297}
  checks: {height_limit: pass, static_procedure_permitted: pass}
connections:
  source: "Rp for the connection differs from the component's."
  tolerance: 0.00001
  storeys: {count: 4, height: 4, weight: 3000}
  project:
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.848, Sa_0_5: 0.751, Sa_1_0: 0.425, Sa_2_0: 0.257, Sa_5_0: 0.08, Sa_10_0: 0.029, PGA: 0.369}}
    site_class: C
    importance: normal
    components: [{name: Fan, category: 11, elevation: 8, weight: 10, variant: flexible, connection: shallow_anchor}, {name: Duct,
        category: 15, elevation: 12, weight: 10, connection: non_ductile}]
    directions: {x: {system: steel_ebf_d}}
  expect: {W: 12000, S_0_2: 0.848, S_0_5: 0.751, S_1_0: 0.425, S_2_0: 0.257, directions.x.Ta: 0.4, directions.x.S_Ta: 0.7833333,
    directions.x.J: 1.0, directions.x.V: 1502.0, directions.x.Ft: 0, directions.x.M_base: 18024.0, directions.x.levels.L1.Fx: 150.2,
    directions.x.levels.L1.Vx: 1502.0, directions.x.levels.L1.Mx: 12016.0, directions.x.levels.L3.Fx: 450.6,
    directions.x.levels.L3.Vx: 1051.4, directions.x.levels.L3.Mx: 2403.2, directions.x.levels.L4.Fx: 600.8,
    directions.x.levels.L4.Vx: 600.8, directions.x.levels.L4.Mx: 0, components.Fan.Vp_connection: 8.48, components.Duct.Vp_connection: 6.36}
  checks: {height_limit: pass}
