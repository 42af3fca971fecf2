article: "4.1.8.2"
clause: 4.1.8.2.(1)
title: Loads from areas and pressures
note: The code says which loads make up the weight. Multiplying them out, and sharing a wall between levels, is ordinary practice.
per: level
inputs:
  area:
    symbol: A_floor
    title: Area of the floor or roof
    unit: m^2
    above: 0
    max: 1000000
    hint: The level's pressures act on it.
    aliases: [floor area, roof area, aire, superficie]
    column_with: [dead_pressure, partition_pressure, snow_pressure, storage_pressure]
  dead_pressure:
    symbol: q_D
    title: Dead load on the area
    note: Include columns, permanent partitions and services. Other partitions have partition_pressure.
    unit: kPa
    above: 0
    max: 200
    if_absent: No dead load is given as a pressure
    aliases: [dead load pressure, pression permanente]
  partition_pressure:
    symbol: q_part
    title: Allowance for partitions that may be moved or added
    unit: kPa
    min: 0
    max: 20
    if_absent: No partition allowance is given as a pressure
    aliases: [partition allowance, pression des cloisons]
  snow_pressure:
    symbol: q_S
    title: Full design snow load on the area
    note: This is the load on the roof, not on the ground. Add any drift under snow, in kN.
    unit: kPa
    min: 0
    max: 100
    if_absent: No snow load is given as a pressure
    aliases: [snow load pressure, pression de neige]
  storage_pressure:
    symbol: q_st
    title: Full storage load on the area
    note: It acts on the whole area. For part of a floor, give storage in kN. A parking garage does not count as storage.
    unit: kPa
    min: 0
    max: 200
    if_absent: No storage load is given as a pressure
    aliases: [storage load pressure, pression d'entreposage]
  perimeter:
    symbol: L_wall
    title: Length of the cladding
    unit: m
    above: 0
    max: 10000
    hint: The level's wall_pressure acts along it.
    if_absent: No cladding is taken off
    aliases: [périmètre]
    column_with: [wall_pressure]
  wall_pressure:
    symbol: q_wall
    title: Weight of the cladding, by area of wall
    unit: kPa
    min: 0
    max: 50
    hint: For a level with no cladding, write 0 or remove perimeter.
    if_absent: No cladding is taken off
    aliases: [cladding pressure, pression du revêtement]
rules:
  has_cladding:
    title: The level's cladding is taken off
    note: Beside a dead load in kN, which may hold the cladding, a perimeter alone asks for nothing.
    expr: known(wall_pressure) or known(perimeter) and known(dead_pressure)
    evidence: unconfirmed
  taken_off:
    title: Some of the level's load is given as a pressure
    note: It only picks a route, so it is graded as a stated weight is.
    expr: >-
      known(dead_pressure) or known(partition_pressure) or known(snow_pressure) or known(storage_pressure)
      or known(wall_pressure)
    evidence: secondary
  floor_dead:
    symbol: D_floor
    title: Dead load of the floor or roof
    unit: kN
    applies_if: known(dead) or taken_off
    cases:
      - {when: known(dead_pressure) and known(dead), expr: dead + area * dead_pressure, usual: true}
      - {when: known(dead_pressure) and not known(dead), expr: area * dead_pressure, usual: true}
      - {when: not known(dead_pressure), expr: dead, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {area: 864, dead_pressure: 1.2}, expect: 1036.8}
      - {given: {area: 864, dead_pressure: 1.2, dead: 100}, expect: 1136.8}
      - {given: {dead: 100}, expect: 100}
      - {given: {dead_pressure: 1.2}, expect: needs_input}
  partition_load:
    symbol: D_part
    title: Partitions, at no more than 0.5 kPa
    unit: kN
    applies_if: known(partition_pressure)
    expr: area * Min(partition_pressure, 0.5)
    reading: >-
      The partition allowance is taken to be the code's minimum, which need not count for over 0.5 kPa. To count
      partitions in full, add them to dead_pressure.
    evidence: unconfirmed
    examples:
      - {given: {area: 600, partition_pressure: 1.0}, expect: 300}
      - {given: {area: 600, partition_pressure: 0.4}, expect: 240}
  wall_height:
    symbol: h_wall
    title: Height of cladding that the level carries
    unit: m
    expr: (hs + above(hs, 0)) / 2
    reading: >-
      A level carries its own cladding over half of each adjoining storey, and the lowest half storey goes to the base.
      Add a parapet under dead, or give wall_height.
    evidence: unconfirmed
    examples:
      - {given: {hx: [5, 9, 12]}, expect: [4.5, 3.5, 1.5]}
  cladding_load:
    symbol: D_wall
    title: Cladding
    unit: kN
    applies_if: has_cladding
    expr: perimeter * wall_height * wall_pressure
    evidence: unconfirmed
    examples:
      - {given: {hx: [5, 9], perimeter: 100, wall_pressure: 1.2}, expect: [540, 240]}
      - {given: {hx: 5, wall_pressure: 1.2}, expect: needs_input}
  total_dead:
    symbol: D_level
    title: Dead load of the level
    unit: kN
    cases:
      - {when: known(partition_pressure) and has_cladding, expr: floor_dead + partition_load + cladding_load, usual: true}
      - {when: known(partition_pressure) and not has_cladding, expr: floor_dead + partition_load, usual: true}
      - {when: not known(partition_pressure) and has_cladding, expr: floor_dead + cladding_load, usual: true}
      - {when: otherwise, expr: floor_dead, usual: true}
    above: 0
    evidence: unconfirmed
    examples:
      - {given: {hx: 4, area: 600, dead_pressure: 4, partition_pressure: 1, perimeter: 100, wall_pressure: 1.5}, expect: 3000}
      - {given: {area: 600, dead: 900, partition_pressure: 1}, expect: 1200}
      - {given: {hx: 4, dead: 900, perimeter: 100, wall_pressure: 1.5}, expect: 1200}
      - {given: {hx: 4, dead: 900, perimeter: 100}, expect: 900}
      - {given: {hx: 4, area: 600, dead_pressure: 4, perimeter: 100}, expect: needs_input}
  total_snow:
    symbol: S_level
    title: Snow load of the level
    unit: kN
    cases:
      - {when: known(snow_pressure) and snow > 0, expr: snow + area * snow_pressure, usual: true}
      - {when: known(snow_pressure) and snow == 0, expr: area * snow_pressure, usual: true}
      - {when: otherwise, expr: snow, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {area: 864, snow_pressure: 2.32}, expect: 2004.5}
      - {given: {area: 864, snow_pressure: 2.32, snow: 100}, expect: 2104.5}
      - {given: {snow: 100}, expect: 100}
  total_storage:
    symbol: L_storage
    title: Storage load of the level
    unit: kN
    cases:
      - {when: known(storage_pressure) and storage > 0, expr: storage + area * storage_pressure, usual: true}
      - {when: known(storage_pressure) and storage == 0, expr: area * storage_pressure, usual: true}
      - {when: otherwise, expr: storage, usual: true}
    evidence: unconfirmed
    examples:
      - {given: {area: 200, storage_pressure: 4.8}, expect: 960}
      - {given: {area: 200, storage_pressure: 4.8, storage: 40}, expect: 1000}
      - {given: {storage: 40}, expect: 40}
warnings:
  heavy_partitions:
    title: The partition allowance is over the code's minimum
    when: known(partition_pressure) and partition_pressure > 1
    message: >-
      Only 0.5 kPa of the partition allowance is counted. That relief is for the minimum allowance of 1 kPa, so put
      partitions that are known to weigh more in dead_pressure.
    evidence: unconfirmed
    examples:
      - {given: {partition_pressure: 1}, expect: false}
      - {given: {partition_pressure: 1.01}, expect: true}
  light_partitions:
    title: The partition allowance is under the code's minimum
    when: known(partition_pressure) and partition_pressure > 0 and partition_pressure < 0.5
    message: Where an allowance for partitions is required, at least 0.5 kPa of it counts. This one is less.
    evidence: unconfirmed
    examples:
      - {given: {partition_pressure: 0.5}, expect: false}
      - {given: {partition_pressure: 0.49}, expect: true}
      - {given: {partition_pressure: 0}, expect: false}
  cladding_left_out:
    title: A level has no cladding
    when: not has_cladding and (taken_off and Any(has_cladding, level) or known(perimeter) and known(dead))
    message: No cladding is added to this level. Give it perimeter and wall_pressure, which may be 0.
    evidence: unconfirmed
    examples:
      - {given: {has_cladding: [false, true], dead_pressure: 3}, expect: [true, false]}
      - {given: {dead_pressure: 3}, expect: false}
      - {given: {dead: 900, perimeter: 100}, expect: true}
  snow_left_out:
    title: The top level has no snow
    when: taken_off and is_top and not known(snow_pressure) and snow == 0
    message: "The top level has no snow load. Give it snow_pressure, which may be 0."
    evidence: unconfirmed
    examples:
      - {given: {hx: [4, 8], dead_pressure: 3}, expect: [false, true]}
      - {given: {hx: 4, dead_pressure: 3, snow_pressure: 0}, expect: false}
