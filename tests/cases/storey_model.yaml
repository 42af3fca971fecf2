# Model-computed: OpenSeesPy 3.7 solved each building in three dimensions. `tolerance` is relative.
model-1-frames-static-nbc2020:
  source: OpenSeesPy 3.7
  tolerance: 0.0001
  project:
    edition: nbc2020
    hazard:
      nbc2020: {Sa_0_2: 1.15, Sa_0_5: 0.924, Sa_1_0: 0.533, Sa_2_0: 0.323, Sa_5_0: 0.0904, Sa_10_0: 0.0378, PGA: 0.5}
    site_class: C
    importance: high
    irregularities: []
    analysis: static
    levels:
    - {name: L1, elevation: 4.5, weight: 2160, plan_x: 24, plan_y: 18, x_cm: 12.38, y_cm: 8.97}
    directions:
      x: {system: steel_cbf_md}
      y: {system: steel_cbf_md}
    elements:
    - name: X1
      direction: x
      position: 1.4
      stiffness: {L1: 17.6}
    - name: X2
      direction: x
      position: 6.9
      stiffness: {L1: 32.7}
    - name: X3
      direction: x
      position: 16.2
      stiffness: {L1: 24.5}
    - name: Y1
      direction: y
      position: 3.7
      stiffness: {L1: 19.5}
    - name: Y2
      direction: y
      position: 13.9
      stiffness: {L1: 25.0}
    - name: Y3
      direction: y
      position: 20.5
      stiffness: {L1: 52.0}
  expect: {directions.x.T_model: 0.3409539, directions.x.Ta: 0.225, directions.x.V: 665.28, directions.x.levels.L1.Bx: 1.217517, directions.x.levels.L1.edge_displacement: 10.92058,
    directions.y.T_model: 0.3001807, directions.y.Ta: 0.225, directions.y.V: 665.28, directions.y.levels.L1.Bx: 1.757887, directions.y.levels.L1.edge_displacement: 15.42727,
    elements.X1.levels.L1.V_element: 175.897, elements.X2.levels.L1.V_element: 299.5278, elements.X3.levels.L1.V_element: 257.9943,
    elements.Y1.levels.L1.V_element: 260.8411, elements.Y2.levels.L1.V_element: 193.0728, elements.Y3.levels.L1.V_element: 341.775}
model-3-walls-static-nbc2015:
  source: OpenSeesPy 3.7
  tolerance: 0.0001
  project:
    edition: nbc2015
    hazard:
      nbc2015: {Sa_0_2: 0.595, Sa_0_5: 0.582, Sa_1_0: 0.408, Sa_2_0: 0.265, Sa_5_0: 0.0943, Sa_10_0: 0.0336, PGA: 0.283}
    site_class: C
    importance: normal
    irregularities: []
    analysis: static
    levels:
    - {name: L1, elevation: 4.5, weight: 2880, plan_x: 24, plan_y: 15, x_cm: 11.29, y_cm: 7.84}
    - {name: L2, elevation: 8.5, weight: 2880, plan_x: 24, plan_y: 15, x_cm: 12.27, y_cm: 7.92}
    - {name: L3, elevation: 12.5, weight: 2304.0, plan_x: 24, plan_y: 15, x_cm: 12.33, y_cm: 7.52}
    directions:
      x: {system: concrete_wall_md}
      y: {system: concrete_wall_md}
    elements:
    - {name: X1, direction: x, position: 2.3, EI: 11800000.0}
    - {name: X2, direction: x, position: 10.1, EI: 6880000.0}
    - {name: X3, direction: x, position: 13.7, EI: 5750000.0, GA: 308000.0}
    - {name: Y1, direction: y, position: 4.4, EI: 7180000.0, GA: 452000.0}
    - {name: Y2, direction: y, position: 8.2, EI: 5940000.0}
    - {name: Y3, direction: y, position: 22.2, EI: 9470000.0}
  expect: {directions.x.T_model: 0.6092143, directions.x.Ta: 0.6092143, directions.x.V: 1566.701, directions.x.levels.L1.Bx: 1.248327,
    directions.x.levels.L1.edge_displacement: 7.285488, directions.x.levels.L3.Bx: 1.217791, directions.x.levels.L3.edge_displacement: 36.82852,
    directions.y.T_model: 0.6380742, directions.y.Ta: 0.6380742, directions.y.V: 1537.776, directions.y.levels.L1.Bx: 1.525877, directions.y.levels.L1.edge_displacement: 10.33897,
    directions.y.levels.L3.Bx: 1.467813, directions.y.levels.L3.edge_displacement: 49.75826, elements.X1.levels.L1.V_element: 887.9171,
    elements.X1.levels.L3.V_element: 336.7017, elements.X2.levels.L1.V_element: 645.4497, elements.X2.levels.L3.V_element: 170.6994,
    elements.X3.levels.L1.V_element: 176.8109, elements.X3.levels.L3.V_element: 228.2836, elements.Y1.levels.L1.V_element: 327.4209,
    elements.Y1.levels.L3.V_element: 331.5634, elements.Y2.levels.L1.V_element: 794.4206, elements.Y2.levels.L3.V_element: 136.0486,
    elements.Y3.levels.L1.V_element: 767.9345, elements.Y3.levels.L3.V_element: 332.5874}
model-5-mixed-static-nbc2020:
  source: OpenSeesPy 3.7
  tolerance: 0.0001
  project:
    edition: nbc2020
    hazard:
      nbc2020: {Sa_0_2: 0.571, Sa_0_5: 0.341, Sa_1_0: 0.181, Sa_2_0: 0.084, Sa_5_0: 0.0225, Sa_10_0: 0.00747, PGA: 0.304}
    site_class: C
    importance: normal
    irregularities: []
    analysis: static
    levels:
    - {name: L1, elevation: 4.5, weight: 6048, plan_x: 36, plan_y: 24, x_cm: 17.77, y_cm: 12.51}
    - {name: L2, elevation: 8.5, weight: 6048, plan_x: 36, plan_y: 24, x_cm: 17.96, y_cm: 12.35}
    - {name: L3, elevation: 12.5, weight: 6048, plan_x: 36, plan_y: 24, x_cm: 17.79, y_cm: 12.24}
    - {name: L4, elevation: 16.5, weight: 6048, plan_x: 36, plan_y: 24, x_cm: 17.71, y_cm: 12.55}
    - {name: L5, elevation: 20.5, weight: 4838.400000000001, plan_x: 36, plan_y: 24, x_cm: 18.6, y_cm: 12.34}
    directions:
      x: {system: concrete_wall_md}
      y: {system: concrete_wall_md}
    elements:
    - {name: X1, direction: x, position: 0.4, EI: 116000000.0}
    - name: X2
      direction: x
      position: 13.6
      stiffness: {L1: 242.0, L2: 223.0, L3: 204.0, L4: 184.0, L5: 165.0}
    - {name: X3, direction: x, position: 19.7, EI: 52200000.0, GA: 5840000.0}
    - {name: Y1, direction: y, position: 6.1, EI: 57800000.0, GA: 7570000.0}
    - name: Y2
      direction: y
      position: 19.7
      stiffness: {L1: 444.0, L2: 409.0, L3: 373.0, L4: 338.0, L5: 302.0}
    - {name: Y3, direction: y, position: 33.0, EI: 109000000.0}
  expect: {directions.x.T_model: 0.6271856, directions.x.Ta: 0.6271856, directions.x.V: 3145.605, directions.x.levels.L1.Bx: 1.434909,
    directions.x.levels.L1.edge_displacement: 3.007781, directions.x.levels.L5.Bx: 1.389129, directions.x.levels.L5.edge_displacement: 29.71006,
    directions.y.T_model: 0.5445135, directions.y.Ta: 0.5445135, directions.y.V: 3399.034, directions.y.levels.L1.Bx: 1.865617, directions.y.levels.L1.edge_displacement: 3.90788,
    directions.y.levels.L5.Bx: 1.895722, directions.y.levels.L5.edge_displacement: 36.29601, elements.X1.levels.L1.V_element: 2014.864,
    elements.X1.levels.L5.V_element: 108.2896, elements.X2.levels.L1.V_element: 536.6832, elements.X2.levels.L5.V_element: 899.9025,
    elements.X3.levels.L1.V_element: 874.0363, elements.X3.levels.L5.V_element: 73.92881, elements.Y1.levels.L1.V_element: 1440.975,
    elements.Y1.levels.L5.V_element: 101.1826, elements.Y2.levels.L1.V_element: 854.007, elements.Y2.levels.L5.V_element: 1216.783,
    elements.Y3.levels.L1.V_element: 1780.23, elements.Y3.levels.L5.V_element: 252.8259}
model-1-walls-modal-nbc2020:
  source: OpenSeesPy 3.7
  tolerance: 0.0001
  project:
    edition: nbc2020
    hazard:
      nbc2020: {Sa_0_2: 0.145, Sa_0_5: 0.0994, Sa_1_0: 0.0534, Sa_2_0: 0.0239, Sa_5_0: 0.00568, Sa_10_0: 0.00195, PGA: 0.0646}
    site_class: C
    importance: normal
    irregularities: []
    analysis: modal
    levels:
    - {name: L1, elevation: 4.5, weight: 6048, plan_x: 36, plan_y: 24, x_cm: 18.89, y_cm: 12.23}
    directions:
      x: {system: concrete_wall_md}
      y: {system: concrete_wall_md}
    elements:
    - {name: X1, direction: x, position: 2.9, EI: 936000.0}
    - {name: X2, direction: x, position: 14.2, EI: 859000.0, GA: 142000.0}
    - {name: X3, direction: x, position: 21.0, EI: 1020000.0, GA: 53100.0}
    - {name: Y1, direction: y, position: 3.5, EI: 856000.0, GA: 50300.0}
    - {name: Y2, direction: y, position: 16.1, EI: 1610000.0, GA: 127000.0}
    - {name: Y3, direction: y, position: 32.8, EI: 1010000.0, GA: 74300.0}
  expect: {modes.1.T_mode: 0.8256631, modes.2.T_mode: 0.7961041, modes.3.T_mode: 0.6055034, directions.x.T_model: 0.6686279, directions.x.Ta: 0.3089651,
    directions.x.V: 214.704, directions.x.levels.L1.Bx: 1.472061, directions.x.levels.L1.edge_displacement: 6.610473, directions.x.Ve: 379.438,
    directions.x.Vd: 171.7632, directions.y.T_model: 0.8062794, directions.y.Ta: 0.3089651, directions.y.V: 214.704, directions.y.levels.L1.Bx: 1.405711,
    directions.y.levels.L1.edge_displacement: 7.999589, directions.y.Ve: 417.972, directions.y.Vd: 171.7632, elements.X1.levels.L1.V_element: 127.7581,
    elements.X2.levels.L1.V_element: 56.17248, elements.X3.levels.L1.V_element: 45.02526, elements.Y1.levels.L1.V_element: 51.84638,
    elements.Y2.levels.L1.V_element: 89.4173, elements.Y3.levels.L1.V_element: 73.42197}
model-4-frames-modal-nbc2010:
  source: OpenSeesPy 3.7
  tolerance: 0.0001
  project:
    edition: nbc2010
    hazard:
      nbc2010: {Sa_0_2: 0.15, Sa_0_5: 0.11, Sa_1_0: 0.07, Sa_2_0: 0.024, PGA: 0.049}
    site_class: C
    importance: high
    irregularities: []
    analysis: modal
    levels:
    - {name: L1, elevation: 4.5, weight: 5760, plan_x: 30, plan_y: 24, x_cm: 15.65, y_cm: 12.43}
    - {name: L2, elevation: 7.5, weight: 5760, plan_x: 30, plan_y: 24, x_cm: 15.53, y_cm: 12.46}
    - {name: L3, elevation: 10.5, weight: 5760, plan_x: 30, plan_y: 24, x_cm: 14.56, y_cm: 12.49}
    - {name: L4, elevation: 13.5, weight: 4608.0, plan_x: 30, plan_y: 24, x_cm: 15.31, y_cm: 11.4}
    directions:
      x: {system: steel_cbf_md}
      y: {system: steel_cbf_md}
    elements:
    - name: X1
      direction: x
      position: 0.1
      stiffness: {L1: 333.0, L2: 299.0, L3: 266.0, L4: 233.0}
    - name: X2
      direction: x
      position: 7.3
      stiffness: {L1: 422.0, L2: 380.0, L3: 337.0, L4: 295.0}
    - name: X3
      direction: x
      position: 22.8
      stiffness: {L1: 197.0, L2: 177.0, L3: 157.0, L4: 138.0}
    - name: Y1
      direction: y
      position: 2.1
      stiffness: {L1: 223.0, L2: 200.0, L3: 178.0, L4: 156.0}
    - name: Y2
      direction: y
      position: 9.8
      stiffness: {L1: 380.0, L2: 342.0, L3: 304.0, L4: 266.0}
    - name: Y3
      direction: y
      position: 25.0
      stiffness: {L1: 320.0, L2: 288.0, L3: 256.0, L4: 224.0}
  expect: {modes.1.T_mode: 0.5255127, modes.2.T_mode: 0.4565373, modes.3.T_mode: 0.354753, directions.x.T_model: 0.4508265, directions.x.Ta: 0.4508265,
    directions.x.V: 729.6, directions.x.levels.L1.Bx: 1.450902, directions.x.levels.L1.edge_displacement: 1.309281, directions.x.levels.L4.Bx: 1.441314,
    directions.x.levels.L4.edge_displacement: 4.181108, directions.x.Ve: 1570.745, directions.x.Vd: 583.68, directions.y.T_model: 0.4577678,
    directions.y.Ta: 0.4577678, directions.y.V: 729.6, directions.y.levels.L1.Bx: 1.461579, directions.y.levels.L1.edge_displacement: 1.222698,
    directions.y.levels.L4.Bx: 1.456271, directions.y.levels.L4.edge_displacement: 3.925862, directions.y.Ve: 1955.688, directions.y.Vd: 583.68,
    elements.X1.levels.L1.V_element: 203.754, elements.X1.levels.L4.V_element: 68.98312, elements.X2.levels.L1.V_element: 255.362, elements.X2.levels.L4.V_element: 81.77618,
    elements.X3.levels.L1.V_element: 266.3764, elements.X3.levels.L4.V_element: 83.98123, elements.Y1.levels.L1.V_element: 170.0531,
    elements.Y1.levels.L4.V_element: 54.42702, elements.Y2.levels.L1.V_element: 253.0119, elements.Y2.levels.L4.V_element: 82.3294,
    elements.Y3.levels.L1.V_element: 282.6777, elements.Y3.levels.L4.V_element: 94.67566}
model-8-walls-modal-nbc2020:
  source: OpenSeesPy 3.7
  tolerance: 0.0001
  project:
    edition: nbc2020
    hazard:
      nbc2020: {Sa_0_2: 0.773, Sa_0_5: 0.46, Sa_1_0: 0.248, Sa_2_0: 0.114, Sa_5_0: 0.0306, Sa_10_0: 0.0101, PGA: 0.407}
    site_class: C
    importance: normal
    irregularities: [3]
    analysis: modal
    levels:
    - {name: L1, elevation: 4.5, weight: 4536, plan_x: 36, plan_y: 18, x_cm: 16.97, y_cm: 8.88}
    - {name: L2, elevation: 7.5, weight: 4536, plan_x: 36, plan_y: 18, x_cm: 17.83, y_cm: 8.66}
    - {name: L3, elevation: 10.5, weight: 4536, plan_x: 36, plan_y: 18, x_cm: 17.15, y_cm: 9.43}
    - {name: L4, elevation: 13.5, weight: 4536, plan_x: 36, plan_y: 18, x_cm: 18.02, y_cm: 8.69}
    - {name: L5, elevation: 16.5, weight: 4536, plan_x: 36, plan_y: 18, x_cm: 18.23, y_cm: 9.34}
    - {name: L6, elevation: 19.5, weight: 4536, plan_x: 36, plan_y: 18, x_cm: 16.96, y_cm: 8.48}
    - {name: L7, elevation: 22.5, weight: 4536, plan_x: 36, plan_y: 18, x_cm: 17.24, y_cm: 9.24}
    - {name: L8, elevation: 25.5, weight: 3628.8, plan_x: 36, plan_y: 18, x_cm: 17.27, y_cm: 9.22}
    directions:
      x: {system: concrete_wall_md}
      y: {system: concrete_wall_md}
    elements:
    - {name: X1, direction: x, position: 2.4, EI: 66900000.0}
    - {name: X2, direction: x, position: 9.3, EI: 114000000.0, GA: 7930000.0, top: L5}
    - {name: X3, direction: x, position: 15.2, EI: 105000000.0, GA: 7450000.0}
    - {name: Y1, direction: y, position: 0.4, EI: 74200000.0, GA: 4180000.0}
    - {name: Y2, direction: y, position: 15.1, EI: 152000000.0}
    - {name: Y3, direction: y, position: 35.8, EI: 130000000.0, GA: 31400000.0}
  expect: {modes.1.T_mode: 0.962548, modes.2.T_mode: 0.8679445, modes.3.T_mode: 0.6653802, directions.x.T_model: 0.9603425, directions.x.Ta: 0.9603425,
    directions.x.V: 3535.952, directions.x.levels.L1.Bx: 1.067345, directions.x.levels.L1.edge_displacement: 2.696823, directions.x.levels.L8.Bx: 1.083748,
    directions.x.levels.L8.edge_displacement: 50.84149, directions.x.Ve: 8754.111, directions.x.Vd: 3535.952, directions.y.T_model: 0.8333809,
    directions.y.Ta: 0.8333809, directions.y.V: 4163.836, directions.y.levels.L1.Bx: 1.56965, directions.y.levels.L1.edge_displacement: 3.579315,
    directions.y.levels.L8.Bx: 1.524695, directions.y.levels.L8.edge_displacement: 65.43566, directions.y.Ve: 8423.377, directions.y.Vd: 4163.836,
    elements.X1.levels.L1.V_element: 1793.004, elements.X1.levels.L8.V_element: 382.0432, elements.X2.levels.L1.V_element: 941.4566,
    elements.X3.levels.L1.V_element: 934.3858, elements.X3.levels.L8.V_element: 739.2701, elements.Y1.levels.L1.V_element: 982.6728,
    elements.Y1.levels.L8.V_element: 610.653, elements.Y2.levels.L1.V_element: 3544.943, elements.Y2.levels.L8.V_element: 457.1242,
    elements.Y3.levels.L1.V_element: 1747.194, elements.Y3.levels.L8.V_element: 496.8613}
model-12-mixed-modal-nbc2015:
  source: OpenSeesPy 3.7
  tolerance: 0.0001
  project:
    edition: nbc2015
    hazard:
      nbc2015: {Sa_0_2: 0.595, Sa_0_5: 0.311, Sa_1_0: 0.148, Sa_2_0: 0.068, Sa_5_0: 0.0176, Sa_10_0: 0.0062, PGA: 0.379}
    site_class: C
    importance: high
    irregularities: [3]
    analysis: modal
    levels:
    - {name: L1, elevation: 4.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 15.59, y_cm: 12.53}
    - {name: L2, elevation: 7.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 15.5, y_cm: 12.18}
    - {name: L3, elevation: 10.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 14.17, y_cm: 11.57}
    - {name: L4, elevation: 13.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 14.28, y_cm: 12.11}
    - {name: L5, elevation: 16.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 15.71, y_cm: 12.13}
    - {name: L6, elevation: 19.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 14.99, y_cm: 12.63}
    - {name: L7, elevation: 22.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 14.8, y_cm: 12.01}
    - {name: L8, elevation: 25.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 14.13, y_cm: 12.16}
    - {name: L9, elevation: 28.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 14.82, y_cm: 11.69}
    - {name: L10, elevation: 31.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 14.38, y_cm: 12.51}
    - {name: L11, elevation: 34.5, weight: 5040, plan_x: 30, plan_y: 24, x_cm: 15.56, y_cm: 12.09}
    - {name: L12, elevation: 37.5, weight: 4032.0, plan_x: 30, plan_y: 24, x_cm: 14.34, y_cm: 11.9}
    directions:
      x: {system: concrete_wall_md}
      y: {system: concrete_wall_md}
    elements:
    - {name: X1, direction: x, position: 1.3, EI: 324000000.0}
    - name: X2
      direction: x
      position: 8.1
      stiffness: {L1: 262.0, L2: 253.0, L3: 244.0, L4: 235.0, L5: 227.0, L6: 218.0, L7: 209.0, L8: 200.0, L9: 192.0, L10: 183.0, L11: 174.0,
        L12: 166.0}
    - {name: X3, direction: x, position: 21.0, EI: 330000000.0}
    - {name: Y1, direction: y, position: 3.2, EI: 605000000.0, GA: 48000000.0}
    - name: Y2
      direction: y
      position: 9.8
      stiffness: {L1: 549.0, L2: 531.0, L3: 513.0, L4: 494.0, L5: 476.0, L6: 458.0, L7: 439.0, L8: 421.0, L9: 403.0, L10: 384.0, L11: 366.0,
        L12: 348.0}
    - {name: Y3, direction: y, position: 24.2, EI: 437000000.0, GA: 54100000.0}
  expect: {modes.1.T_mode: 1.155807, modes.2.T_mode: 1.01052, modes.3.T_mode: 0.7420908, directions.x.T_model: 1.111889, directions.x.Ta: 1.111889,
    directions.x.V: 4435.941, directions.x.levels.L1.Bx: 1.250814, directions.x.levels.L1.edge_displacement: 1.639365, directions.x.levels.L12.Bx: 1.271402,
    directions.x.levels.L12.edge_displacement: 64.32786, directions.x.Ve: 8587.171, directions.x.Vd: 4435.941, directions.y.T_model: 0.8527535,
    directions.y.Ta: 0.8527535, directions.y.V: 5790.179, directions.y.levels.L1.Bx: 1.595254, directions.y.levels.L1.edge_displacement: 2.186336,
    directions.y.levels.L12.Bx: 1.754999, directions.y.levels.L12.edge_displacement: 78.98952, directions.y.Ve: 8675.318, directions.y.Vd: 5790.179,
    elements.X1.levels.L1.V_element: 2539.37, elements.X1.levels.L12.V_element: 444.3964, elements.X2.levels.L1.V_element: 215.5898,
    elements.X2.levels.L12.V_element: 533.4214, elements.X3.levels.L1.V_element: 2867.603, elements.X3.levels.L12.V_element: 546.3545,
    elements.Y1.levels.L1.V_element: 3205.437, elements.Y1.levels.L12.V_element: 580.9581, elements.Y2.levels.L1.V_element: 535.7952,
    elements.Y2.levels.L12.V_element: 1005.964, elements.Y3.levels.L1.V_element: 3399.372, elements.Y3.levels.L12.V_element: 896.2791}
