# Model-computed by plain arithmetic from the provisions; each source shows the working.
frame-with-walls:
  source: "RdRo 2.8; other structure, 0.05 x 81^0.75; wall row at ratio 40: (0.25 - 0.065 x 0.35) x 16000 / 2.8."
  tolerance: 0.00001
  storeys: {count: 16, height: 5.0625, weight: 1000}
  project:
    <<: &eastern
      edition: nbc2020
      hazard: {nbc2020: {Sa_0_2: 0.8, Sa_0_5: 0.4, Sa_1_0: 0.2, Sa_2_0: 0.1, Sa_5_0: 0.02}}
      site_class: C
      importance: normal
      irregularities: []
    directions:
      x: {system: steel_mf_d, second_system: concrete_wall_md}
      y: {system: concrete_wall_md, second_system: steel_mf_d}
  expect: {directions.x.Ta: 1.35, directions.x.Rd: 2, directions.x.V: 1298.571, directions.x.J: 0.5305,
    directions.y.V: 1298.571, directions.y.J: 0.5305}
  checks: {height_limit: fail}
wood-on-a-podium:
  source: "The podium's RdRo of 2.8 sets V = 0.5333 x 3000 / 2.8. The top storey takes half of that x 2.8 / 5.1."
  tolerance: 0.00001
  storeys: {count: 3, height: 3, weight: 1000}
  project:
    <<: *eastern
    directions: {x: {system: timber_wall_nailed, storey_systems: {L1: concrete_wall_md}}}
  expect: {directions.x.V: 571.4286, directions.x.levels.L3.Vx_storey: 156.8627, directions.x.levels.L1.Vx_storey: 571.4286}
brittle-penthouse:
  source: "A light rooftop structure does not lower the RdRo below it: V = 0.5333 x 2100 / 5.6."
  tolerance: 0.00001
  project:
    <<: *eastern
    levels: [{name: L1, elevation: 3, weight: 1000}, {name: L2, elevation: 6, weight: 1000}, {name: L3, elevation: 9, weight: 100}]
    directions: {x: {system: concrete_wall_d, storey_systems: {L3: steel_braced_cc}}}
  expect: {directions.x.V: 200, directions.x.levels.L3.RdRo_storey: 1.95}
simplified-2015:
  source: "Fs 1.6. In x, Ts = 0.7 s: 1.6 x 0.05 x 7000 / 1.5. In y, Ts = 1.03 s: 1.6 x 0.035 x 7000 / 1.5."
  tolerance: 0.00001
  storeys: {count: 7, height: 4, weight: 1000}
  project:
    <<: &quiet {site_class: D, importance: normal, irregularities: [], simplified_method: true, N60_below_foundations: 20}
    edition: nbc2015
    hazard: {nbc2015: {Sa_0_2: 0.09, Sa_0_5: 0.06, Sa_1_0: 0.035, Sa_2_0: 0.018, Sa_5_0: 0.005, PGA: 0.05}}
    directions: {x: {system: steel_braced_cc}, y: {system: steel_mf_cc}}
  expect: {directions.x.Vs: 373.3333, directions.y.Vs: 261.3333, directions.x.levels.L7.Fx_simplified: 93.33333}
  checks: {simplified_method_permitted: pass}
simplified-2020:
  source: "X450 values. In x the cap, 1.6 x 0.06 x 2000 / 1.5. In y, Rs = 1 and no cap: 1.6 x 0.09 x 2000."
  tolerance: 0.00001
  storeys: {count: 2, height: 3, weight: 1000}
  project:
    <<: *quiet
    edition: nbc2020
    locality: Winnipeg
    hazard: {nbc2020: {Sa_0_2_X450: 0.09, Sa_0_5_X450: 0.06, Sa_1_0_X450: 0.035, Sa_2_0_X450: 0.019}}
    directions: {x: {system: steel_braced_cc}, y: {system: masonry_unreinforced}}
  expect: {directions.x.Vs: 128, directions.y.Vs: 288}
  checks: {simplified_method_permitted: fail}
frequent-earthquake:
  source: "At 5%, the cap is 0.609 x 1000 / 1.3. Drift: 0.001 x 609 / 221. Vp: 0.3 x 0.777 x 1.5 x 2 x 10."
  tolerance: 0.00001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: post_disaster
    irregularities: []
    directions: {x: {system: steel_ebf_d, displacements: {L1: 4, L2: 8}}}
    components: [{name: Pipe, category: 15, elevation: 8, weight: 10}]
  expect: {directions.x.V: 221, directions.x.V_frequent: 468.4615, directions.x.levels.L1.drift_ratio_frequent: 0.002755656,
    components.Pipe.Vp_frequent: 6.993}
  checks: {drift_frequent: pass, minimum_Rd: pass, no_softer_storey: pass}
published-struts:
  source: "Published compressive resistances, and the provisions' model-computed probable resistances of an HSS brace."
  tolerance: 0.001
  project:
    edition: nbc2020
    members:
      - {name: A, type: column, system: steel_braced_cc, K: 1, A: 3620, r: 48.0, L: 4400, Fy: 350}
      - {name: B, type: column, system: steel_braced_cc, K: 1, A: 7150, r: 61.7, L: 6000, Fy: 350}
      - {name: C, type: brace, system: steel_cbf_md, section: rectangular_hss, K: 1, A: 5210, r: 57.6, L: 5000, Fy: 350}
  expect: {members.A.Cr: 542, members.B.Cr: 992, members.C.Cr: 835, members.C.Tu: 2397, members.C.Cu: 1228,
    members.C.Cu_buckled: 479}
no-levels:
  source: "10 m at 3.5 m a storey is 3 storeys, so Ta = 0.3 s. The cap gives 0.5333 x 3000 / 3."
  tolerance: 0.00001
  project: {<<: *eastern, hn: 10, storey_height: 3.5, given: {W: 3000}, directions: {x: {system: timber_mf_md}}}
  expect: {directions.x.Ta: 0.3, directions.x.V: 533.3333}
