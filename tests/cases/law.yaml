# Model-computed from the legal text. `tolerance` is relative. `never_pass` and `never_fail` name checks;
# `applies` and `does_not_apply` name Sentences of the compliance list.
storage-companion:
  source: 4.1.3.2.(7)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L2, elevation: 4, dead: 2000, storage: 3000}
    - {name: Roof, elevation: 8, dead: 1500}
    directions:
      x: {system: steel_cbf_md}
    members:
    - {name: C1, type: column, direction: x, A: 9000, r: 78, L: 4000, K: 1.0, Fy: 345, dead: 500, live: 0, snow: 0, earthquake: 800,
      storage_live: 1200}
  expect: {members.C1.Cf: 2500}
  checks: {compression: fail}
light-penthouse:
  source: 4.1.8.2
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L2, elevation: 4, weight: 5000}
    - {name: L3, elevation: 8, weight: 5000}
    - {name: L4, elevation: 12, weight: 5000}
    - {name: Roof, elevation: 16, weight: 4700}
    - {name: Penthouse, elevation: 20, weight: 300}
    directions:
      x: {system: steel_mf_d}
    components:
    - {name: Roof unit, category: 11, variant: flexible, elevation: 16, weight: 10}
  expect: {hn: 16, directions.x.V: 2001.2, components.Roof unit.Vp: 9.9}
steel-deck-relief-is-for-roofs:
  source: 4.1.8.15.(2)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L2, elevation: 4, weight: 3000}
    - {name: L3, elevation: 8, weight: 3000}
    - {name: Roof, elevation: 12, weight: 1000}
    directions:
      x: {system: steel_cbf_ld, diaphragm: ductile_steel_deck, overstrength: 2.2}
  expect: {directions.x.levels.L3.F_diaphragm: 2618, directions.x.levels.L2.F_diaphragm: 1309, directions.x.levels.Roof.F_diaphragm: 793.3}
wood-diaphragm-on-wood-walls:
  source: 4.1.8.15.(2)(a)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L2, elevation: 3, weight: 600}
    - {name: Roof, elevation: 6, weight: 400}
    directions:
      x: {system: timber_wall_nailed, diaphragm: ductile_wood}
  expect: {directions.x.levels.Roof.F_diaphragm: 99.05, directions.x.levels.L2.F_diaphragm: 86.67}
weak-storey-diaphragm:
  source: 4.1.8.10.(1) with 4.1.8.15.(8)
  tolerance: 0.002
  project:
    edition: nbc2015
    locality: Calgary, AB
    importance: normal
    site_class: C
    irregularities: [6]
    levels:
    - {name: L2, elevation: 4, weight: 3000}
    - {name: Roof, elevation: 8, weight: 2500}
    directions:
      x: {system: steel_cbf_md, overstrength: 1.1}
  expect: {directions.x.levels.Roof.F_diaphragm: 440}
dual-system-softer-storey:
  source: 4.1.8.10.(2)(d)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: post_disaster
    irregularities: []
    levels:
    - {name: L2, elevation: 4, weight: 5000}
    - {name: L3, elevation: 8, weight: 5000}
    - {name: Roof, elevation: 12, weight: 5000}
    directions:
      x:
        system: concrete_wall_d
        second_system: concrete_mf_d
        stiffnesses: {L2: 2000, L3: 1600, Roof: 1700}
        drifts: {L2: 0.0004, L3: 0.00045, Roof: 0.0005}
  checks: {no_softer_storey: fail}
elevator-machinery:
  source: 4.1.8.18.(3)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    hn: 20
    components:
    - {name: Lift machine, category: 22, variant: rigid, period: 0.3, elevation: 20, weight: 10}
  expect: {components.Lift machine.Vp: 9.9}
soil-over-rock-2015:
  source: Table 4.1.8.4.A, Note 1
  tolerance: 0.001
  project:
    edition: nbc2015
    locality: Vancouver (City Hall), BC
    importance: normal
    Vs30: 900
    soil_over_rock: 5
    N60: 10
    irregularities: []
    levels:
    - {name: L2, elevation: 4, weight: 3000}
    - {name: Roof, elevation: 8, weight: 2500}
    directions:
      x: {system: steel_mf_d}
  expect: {site_class: E, directions.x.V: 746.7}
soft-clay-designation:
  source: Table 4.1.8.4.-A
  tolerance: 0.001
  project:
    edition: nbc2020
    hazard:
      nbc2020: {Sa_0_2: 1.1, Sa_0_5: 1.2, Sa_1_0: 0.85, Sa_2_0: 0.52, Sa_5_0: 0.16, Sa_10_0: 0.06}
    site_class: E
    Vs30: 175
    importance: normal
    irregularities: []
    levels:
    - {name: Roof, elevation: 5, weight: 1000}
    directions:
      x: {system: steel_mf_d}
    soft_clay: true
  expect: {site_designation: XE}
dynamic-torsion:
  source: 4.1.8.12.(4)(a), (10)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: [7]
    levels:
    - {name: L2, elevation: 4, weight: 5000}
    - {name: Roof, elevation: 8, weight: 5000}
    directions:
      x:
        system: concrete_wall_d
        Ve: 6000
        Dnx: 30
        ex: 0
        max_over_average: {L2: 1.9, Roof: 1.9}
  expect: {directions.x.levels.Roof.Tx_dynamic: 4652}
wall-frame-row:
  source: Table 4.1.8.11
  tolerance: 0.002
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L2, elevation: 25, weight: 25000}
    - {name: Roof, elevation: 50, weight: 25000}
    directions:
      x: {system: concrete_wall_d, second_system: concrete_mf_d, period: 2.6}
  expect: {directions.x.J: 0.912, directions.x.V_deflection: 2727}
wood-and-gypsum:
  source: 4.1.8.11.(12)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    continuous_wood_storeys: 5
    levels:
    - {name: L2, elevation: 3, weight: 1000}
    - {name: L3, elevation: 6, weight: 1000}
    - {name: L4, elevation: 9, weight: 1000}
    - {name: L5, elevation: 12, weight: 1000}
    - {name: Roof, elevation: 15, weight: 1000}
    directions:
      x: {system: timber_wall_gypsum, period: 0.75}
  expect: {directions.x.V: 1232.6}
stiff-basement:
  source: Table 4.1.8.6, note 5
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    N: 3
    height_above_grade: 12
    levels:
    - {name: Grade, elevation: 3, weight: 5000}
    - {name: L2, elevation: 7, weight: 5000}
    - {name: L3, elevation: 11, weight: 5000}
    - {name: Roof, elevation: 15, weight: 5000}
    directions:
      x:
        system: concrete_wall_d
        stiffnesses: {Grade: 9000, L2: 2000, L3: 2000, Roof: 2000}
  checks: {static_procedure_permitted: pass}
floor-on-Qy:
  source: 4.1.8.10.(7)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: Roof, elevation: 5, weight: 1000}
    directions:
      x:
        system: steel_mf_d
        QG: {Roof: 4.5}
        Qy: {Roof: 130}
  expect: {directions.x.levels.Roof.alpha: 0.02545}
  checks: {static_procedure_permitted: pass}
isolated:
  source: 4.1.8.20.(8), 4.1.8.23.(1), 4.1.8.13.(5)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: post_disaster
    irregularities: []
    isolated: true
    levels:
    - {name: L2, elevation: 15, weight: 5000}
    - {name: L3, elevation: 30, weight: 5000}
    - {name: Roof, elevation: 45, weight: 5000}
    directions:
      x:
        system: steel_cbf_md
        displacements: {L2: 36, L3: 73, Roof: 111}
  never_fail: [height_limit]
  never_pass: [drift, drift_frequent]
simplified-route:
  source: 4.1.8.1.(1)
  tolerance: 0.001
  project:
    edition: nbc2020
    site_class: C
    importance: post_disaster
    irregularities: []
    simplified_method: true
    rock_site: true
    hazard:
      nbc2020: {Sa_0_2: 0.08, Sa_0_5: 0.05, Sa_1_0: 0.025, Sa_2_0: 0.01, Sa_5_0: 0.003, Sa_10_0: 0.001, Sa_0_2_X450: 0.075, Sa_0_5_X450: 0.045,
        Sa_1_0_X450: 0.022, Sa_2_0_X450: 0.009}
    levels:
    - {name: Roof, elevation: 5, weight: 1000}
    directions:
      x: {system: steel_braced_cc}
  expect: {directions.x.Vs: 45}
  never_fail: [minimum_Rd]
given-mode-class:
  source: 4.1.8.11.(6)
  tolerance: 0.001
  project:
    edition: nbc2015
    locality: Montréal (City Hall), QC
    importance: normal
    site_class: C
    irregularities: []
    levels:
    - {name: Roof, elevation: 40, weight: 50000}
    directions:
      x:
        system: concrete_coupled_wall_d
        given: {mode_class: wall}
  checks: {height_limit: pass}
foundations-are-named:
  source: 4.1.8.3, 4.1.8.16, 4.1.8.17
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: D
    importance: normal
    irregularities: []
    liquefiable: true
    levels:
    - {name: L2, elevation: 4, weight: 5000}
    - {name: Roof, elevation: 8, weight: 5000}
    directions:
      x:
        system: concrete_wall_d
        displacements: {L2: 17, Roof: 34}
        Dnx: 20
        ex: 0
      y:
        system: concrete_wall_d
        displacements: {L2: 17, Roof: 34}
        Dnx: 20
        ex: 0
  applies: [4.1.8.3.(5), 4.1.8.3.(6), 4.1.8.16.(1), 4.1.8.16.(2), 4.1.8.16.(10), 4.1.8.17.(1)]
  does_not_apply: [4.1.8.20.(1), 4.1.8.22.(1)]
podium-capacity-design:
  source: 4.1.8.15.(5), (6)
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: [4, 5]
    continuous_wood_storeys: 3
    levels:
    - {name: L2, elevation: 4, weight: 2800}
    - {name: L3, elevation: 7, weight: 2000}
    - {name: L4, elevation: 10, weight: 2000}
    - {name: Roof, elevation: 13, weight: 1500}
    directions:
      x:
        system: timber_wall_nailed
        storey_systems: {L2: concrete_wall_d}
    members:
    - {name: Podium chord, type: other, direction: x, level: L2, dead: 0, live: 0, snow: 0, earthquake: 500}
  applies: [4.1.8.15.(5), 4.1.8.15.(6)]
podium-drift:
  source: 4.1.8.13.(2)
  tolerance: 0.001
  project:
    edition: nbc2020
    directions:
      x:
        system: timber_wall_nailed
        displacements: {L2 podium: 0.8, L3: 11, L4: 22, L5: 33, L6: 43, Roof: 52}
        storey_systems: {L2 podium: concrete_wall_md}
      y:
        system: timber_wall_nailed
        displacements: {L2 podium: 0.9, L3: 12, L4: 24, L5: 36, L6: 47, Roof: 57}
        storey_systems: {L2 podium: concrete_wall_md}
    levels:
    - {name: L2 podium, elevation: 4.2, weight: 14500}
    - {name: L3, elevation: 7.2, weight: 2600}
    - {name: L4, elevation: 10.2, weight: 2600}
    - {name: L5, elevation: 13.2, weight: 2600}
    - {name: L6, elevation: 16.2, weight: 2600}
    - {name: Roof, elevation: 19.2, weight: 1700}
    locality: Victoria, BC
    site_class: D
    importance: normal
    irregularities: [2]
    continuous_wood_storeys: 5
    components:
    - {name: RTU-1, category: 11, variant: flexible, elevation: 19.2, weight: 2200 lb, connection: shallow_anchor}
  never_pass: [drift]
overloaded-brace:
  source: S16 13.2
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L2, elevation: 4, weight: 3600, gravity_load: 4500}
    - {name: L3, elevation: 8, weight: 3600, gravity_load: 4500}
    - {name: Roof, elevation: 12, weight: 2400, gravity_load: 2500}
    directions:
      x:
        system: steel_cbf_md_tension_only
        displacements: {L2: 6, L3: 12, Roof: 17}
    members:
    - {name: TO, type: brace, direction: x, section: rectangular_hss, A: 1990, r: 33.2, b: 88.9, t: 6.35, L: 5657, K: 1, Fy: 350, dead: 0,
      live: 0, snow: 0, earthquake: 1540}
  checks: {tension: fail}
hinging-column-web:
  source: S16 27.2.3.1
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L2, elevation: 4, weight: 3600, gravity_load: 4500}
    - {name: L3, elevation: 8, weight: 3600, gravity_load: 4500}
    - {name: Roof, elevation: 12, weight: 2400, gravity_load: 2500}
    directions:
      x:
        system: steel_mf_d
        displacements: {L2: 6, L3: 12, Roof: 17}
    members:
    - {name: J, type: joint, direction: x, section: i_shape, A: 22200, Z: 5360000, b: 325, t: 21.6, d: 616, w: 14.0, Fy: 345, Cf: 1900,
      column_hinges: true, beam_Z: 1000000.0, beam_Fy: 345}
  checks: {hinging_column_web: fail}
damped-components-2015:
  source: "4.1.8.18.(16): 0.3 x 0.5 x 1.0 x 3 x 10, with Fa of 1."
  tolerance: 0.001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2015
    locality: Vancouver (City Hall), BC
    site_class: E
    importance: normal
    irregularities: []
    isolated: true
    damped: true
    Sa_0_2_damped: 0.5
    directions: {x: {system: steel_cbf_md}}
    components: [{name: Fan, category: 11, elevation: 8, weight: 10}]
  expect: {components.Fan.Vp: 4.5}
  applies: [4.1.8.18.(16), 4.1.8.21.(3), 4.1.8.22.(8)]
ballasted-array:
  source: "4.1.8.18.(17): 0.72 x 0.6 x 10 against 0.7 x 0.6 x 10."
  tolerance: 0.001
  project:
    edition: nbc2020
    hazard: {nbc2020: {Sa_0_2: 0.6, Sa_0_5: 0.4, Sa_1_0: 0.2, Sa_2_0: 0.1}}
    importance: normal
    hn: 8
    components: [{name: Array, category: 18, elevation: 8, weight: 10, ballasted: true, friction: 0.6}]
  expect: {components.Array.Vp_array: 4.32}
  checks: {array_friction: fail, array_hazard: pass}
  applies: [4.1.8.18.(18)]
frame-with-bracing:
  source: "Table 4.1.8.11, note 4. Both have an Mv of 1, and the moment frame the higher J: 1 - 0.03 x 7.47 / 15 at 1.0 s."
  tolerance: 0.001
  storeys: {count: 2, height: 4, weight: 500}
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    directions: {x: {system: steel_ebf_d, second_system: steel_mf_d, given: {Ta: 1.0}}}
  expect: {directions.x.J: 0.9851}
isolated-gap:
  source: '4.1.8.14.(1): the gap is under the neighbour''s deflection alone.'
  tolerance: 0.001
  project:
    edition: nbc2020
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L1, elevation: 4, weight: 3000}
    - {name: L2, elevation: 8, weight: 3000}
    - {name: L3, elevation: 12, weight: 3000}
    directions:
      x:
        system: concrete_wall_d
        nonlinear_shear: 2000
        nonlinear_shear_deviation: 200
        nonlinear_drifts: {L1: 0.002, L2: 0.002, L3: 0.002}
        nonlinear_drift_deviations: {L1: 0.0005, L2: 0.0005, L3: 0.0005}
        gap: 1
        neighbour_deflection: 100
        isolated_period: 3
        fixed_base_period: 0.4
      y:
        system: concrete_wall_d
        nonlinear_shear: 2000
        nonlinear_shear_deviation: 200
        nonlinear_drifts: {L1: 0.002, L2: 0.002, L3: 0.002}
        nonlinear_drift_deviations: {L1: 0.0005, L2: 0.0005, L3: 0.0005}
        gap: 1
        neighbour_deflection: 100
        isolated_period: 3
        fixed_base_period: 0.4
    isolated: true
    neighbour: separated
    isolator_displacement: 300
    isolator_displacement_deviation: 50
    isolator_capacity: 500
  checks: {separation: fail}
damped-core:
  source: 'S16 27.8: 2 x 0.011 x 4000 mm against 1 mm.'
  tolerance: 0.001
  project:
    format: 1
    edition: nbc2015
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L1, elevation: 4, weight: 3000}
    - {name: L2, elevation: 8, weight: 3000}
    - {name: L3, elevation: 12, weight: 3000}
    directions:
      x:
        system: steel_brbf_d
        nonlinear_shear: 900
        nonlinear_shear_deviation: 90
        nonlinear_drifts: {L1: 0.01, L2: 0.01, L3: 0.01}
        nonlinear_drift_deviations: {L1: 0.001, L2: 0.001, L3: 0.001}
      y:
        system: steel_brbf_d
        nonlinear_shear: 900
        nonlinear_shear_deviation: 90
        nonlinear_drifts: {L1: 0.01, L2: 0.01, L3: 0.01}
        nonlinear_drift_deviations: {L1: 0.001, L2: 0.001, L3: 0.001}
    damped: true
    members:
    - {name: B, type: restrained_core, direction: x, A: 2000, Fy: 300, Cf: 100, Tf: 100, level: L1, tested_drift: 1}
  checks: {core_deformation: fail}
tension-without-live-load:
  source: Live and snow load can only raise Tf above 4990 kN.
  tolerance: 0.001
  project:
    format: 1
    edition: nbc2015
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L1, elevation: 4, weight: 3000}
    - {name: L2, elevation: 8, weight: 3000}
    - {name: L3, elevation: 12, weight: 3000}
    directions:
      x: {system: steel_cbf_md_tension_only}
      y: {system: steel_cbf_md_tension_only}
    members:
    - {name: B, type: brace, direction: x, section: rectangular_hss, A: 5210, r: 57.6, b: 152.4, t: 9.53, L: 5000, K: 1, Fy: 350, dead: 10,
      earthquake: 5000}
  checks: {tension: fail}
link-without-axial-force:
  source: Axial force can only lower Vr below 693 kN.
  tolerance: 0.001
  project:
    format: 1
    edition: nbc2015
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L1, elevation: 4, weight: 3000}
    - {name: L2, elevation: 8, weight: 3000}
    - {name: L3, elevation: 12, weight: 3000}
    directions:
      x: {system: steel_ebf_d}
      y: {system: steel_ebf_d}
    members:
    - {name: B, type: link, direction: x, w: 10, d: 400, Fy: 350, Vf: 5000, A: 9000, Z: 1500000, e: 800}
  checks: {link_shear: fail}
joint-without-column-load:
  source: The beams give at least 4235 kN m, and the columns at most 311.
  tolerance: 0.001
  project:
    format: 1
    edition: nbc2015
    locality: Vancouver (City Hall), BC
    site_class: C
    importance: normal
    irregularities: []
    levels:
    - {name: L1, elevation: 4, weight: 3000}
    - {name: L2, elevation: 8, weight: 3000}
    - {name: L3, elevation: 12, weight: 3000}
    directions:
      x: {system: steel_mf_d}
      y: {system: steel_mf_d}
    members:
    - {name: B, type: joint, direction: x, beam_Z: 5000000, beam_Fy: 345, Z: 500000, Fy: 345, beams: 2, columns: 2}
  checks: {strong_column: fail}
