# A braced frame from base shear to gusset. The building and its member forces are invented.
format: 1
title: Three-storey braced frame, Victoria
edition: nbc2015
locality: Victoria, BC
site_class: C
importance: normal
irregularities: []
levels:
  - {name: L2, elevation: 4, weight: 2400, gravity_load: 3100}
  - {name: L3, elevation: 8, weight: 2400, gravity_load: 3100}
  - {name: Roof, elevation: 12, weight: 1700, gravity_load: 1750}
directions:
  x:
    system: steel_cbf_md
    displacements: {L2: 6.5, L3: 13, Roof: 18.5}
members:
  - name: Brace 1                     # HSS 152 x 152 x 9.5
    type: brace
    direction: x
    section: rectangular_hss
    A: 5210
    r: 57.6
    b: 152.4
    t: 9.53
    L: 5000
    K: 1.0
    Fy: 350
    Fu: 450
    Ane: 7200                         # with two cover plates over the slots; the bare section has 4450
    An: 0                             # the block at the brace's slotted end
    Agv: 15250
    Ut: 1.0
    dead: 35
    live: 20
    snow: 4
    earthquake: 760
    gusset_t: 20
    gusset_Fy: 300
    gusset_Fu: 450
    connection_width: 152
    connection_length: 400
    gusset_An: 3040
    gusset_Agv: 16000
    gusset_Ut: 1.0
    hinge_clearance: 45
  - name: Column 1                    # W310 x 158
    type: column
    direction: x
    section: i_shape
    A: 20100
    r: 78.9
    Z: 2670000
    b: 310
    t: 25.1
    d: 327
    w: 15.5
    L: 4000
    K: 1.0
    Fy: 345
    dead: 620
    live: 240
    snow: 45
    earthquake: 1070
    Cf_capacity: 3400                 # from the braces' probable resistances, with gravity load
    U1: 1.05
