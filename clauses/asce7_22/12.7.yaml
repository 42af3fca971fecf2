article: "12.7"
clause: 12.7.2
title: Weight and height
cause: weight
per: level
inputs:
  hx:
    {key: elevation, title: Height of the level above the base, unit: m, above: 0, max: 1000,
     basic: true, aliases: [elev, hx, height above base, level height, hauteur au-dessus de la base, cote]}
  level_weight:
    symbol: W_stated
    key: weight
    title: Seismic weight of the level
    unit: kN
    above: 0
    hint: Or give dead, with any snow, storage and tanks; or area with dead_pressure.
    basic: true
    weighs: true
    aliases: [W, Wx, seismic weight, storey weight, story weight, mass, poids, poids sismique, masse]
  dead:
    title: Dead load of the level, with permanent equipment and roof gardens
    unit: kN
    above: 0
    hint: Or give area with dead_pressure.
    weighs: true
    aliases: [dead load, DL, charge permanente, charge morte, permanente]
  snow:
    {title: Uniform design snow load beside any pressure, unit: kN, min: 0, default: 0,
     weighs: true, aliases: [snow load, SL, neige, charge de neige]}
  storage:
    {title: Full storage load beside any pressure, note: A public garage does not count as storage., unit: kN, min: 0, default: 0,
     weighs: true, aliases: [storage load, entreposage, stockage]}
  tanks:
    {title: Normal contents of tanks and bins, unit: kN, min: 0, default: 0,
     weighs: true, aliases: [tank, tank contents, réservoirs, réservoir]}
  area:
    {symbol: A_floor, title: Area of the floor or roof, unit: m^2, above: 0, max: 1000000, hint: The level's pressures act on it.,
     aliases: [floor area, roof area, aire, superficie], column_with: [dead_pressure, partition_pressure, snow_pressure, storage_pressure]}
  dead_pressure:
    {symbol: q_D, title: Dead load on the area, unit: kPa, above: 0, max: 200, aliases: [dead load pressure, pression permanente]}
  partition_pressure:
    {symbol: q_part, title: Weight of partitions on the area, unit: kPa, min: 0, max: 20, aliases: [partition allowance, pression des cloisons]}
  snow_pressure:
    {symbol: q_S, title: Uniform design snow load on the area, unit: kPa, min: 0, max: 100, aliases: [snow load pressure, pression de neige]}
  storage_pressure:
    {symbol: q_st, title: Full storage load on the area, unit: kPa, min: 0, max: 200, aliases: [storage load pressure, pression d'entreposage]}
  perimeter:
    {symbol: L_wall, title: Length of the cladding, unit: m, above: 0, max: 10000, aliases: [périmètre], column_with: [wall_pressure]}
  wall_pressure:
    {symbol: q_wall, title: "Weight of the cladding, by area of wall", unit: kPa, min: 0, max: 50, aliases: [cladding pressure, pression du revêtement]}
  flat_roof_snow: {symbol: p_f, title: Flat-roof snow load, per: building, unit: kPa, min: 0, max: 100}
  neglect_light_loads:
    title: Storage and contents are left out where they add little
    per: building
    type: boolean
    default: false
  equipment_in_dead: {title: The part of the dead load that is equipment and roof gardens, unit: kN, min: 0}
  stated_penthouse: {key: penthouse, title: "The level is a penthouse, above the main structure", type: boolean}
  stated_hn: {key: hn, title: "Height of the building, where no levels are listed", per: building, unit: m, above: 0, max: 1000}
  stated_N: {key: N, title: "Storeys above the base, if not one for each level", per: building, type: integer, min: 1, max: 2000}
rules:
  has_parts:
    title: The level's weight is given in parts
    expr: >-
      known(dead) or known(dead_pressure) or known(partition_pressure) or known(snow_pressure) or known(storage_pressure)
      or known(wall_pressure)
    evidence: secondary
    examples:
      - {given: {dead: 100}, expect: true}
      - {given: {level_weight: 100}, expect: false}
  floor_dead:
    symbol: D_floor
    title: Dead load of the floor or roof
    unit: kN
    cases:
      - {when: known(dead_pressure) and known(dead), expr: dead + area * dead_pressure, usual: true}
      - {when: known(dead_pressure) and not known(dead), expr: area * dead_pressure, usual: true}
      - {when: not known(dead_pressure), expr: dead, usual: true}
    evidence: secondary
    examples:
      - {given: {area: 500, dead_pressure: 3, dead: 100}, expect: 1600}
      - {given: {area: 500, dead_pressure: 3}, expect: 1500}
      - {given: {dead: 100}, expect: 100}
  partition_load:
    symbol: D_part
    title: Partitions, at no less than 0.48 kPa
    unit: kN
    applies_if: known(partition_pressure) and partition_pressure > 0
    expr: area * Max(partition_pressure, 0.48)
    reading: partition_pressure is taken as the partitions' real weight, and counts in full.
    evidence: secondary
    examples:
      - {given: {area: 600, partition_pressure: 1.0}, expect: 600}
      - {given: {area: 600, partition_pressure: 0.3}, expect: 288}
  cladding_load:
    symbol: D_wall
    title: Cladding, over half of each adjoining storey
    unit: kN
    applies_if: known(wall_pressure) or known(perimeter) and known(dead_pressure)
    expr: perimeter * (hs + above(hs, 0)) / 2 * wall_pressure
    evidence: secondary
    examples:
      - {given: {hx: [5, 9], perimeter: 100, wall_pressure: 1.2}, expect: [540, 240]}
  total_dead:
    symbol: D_level
    title: Dead load of the level
    unit: kN
    cases:
      - {when: applies(partition_load) and applies(cladding_load), expr: floor_dead + partition_load + cladding_load, usual: true}
      - {when: applies(partition_load) and not applies(cladding_load), expr: floor_dead + partition_load, usual: true}
      - {when: not applies(partition_load) and applies(cladding_load), expr: floor_dead + cladding_load, usual: true}
      - {when: otherwise, expr: floor_dead, usual: true}
    above: 0
    evidence: secondary
    examples:
      - {given: {hx: 4, area: 600, dead_pressure: 4, partition_pressure: 1, perimeter: 100, wall_pressure: 1.5}, expect: 3300}
      - {given: {area: 600, dead: 900, partition_pressure: 1}, expect: 1500}
      - {given: {hx: 4, dead: 900, perimeter: 100, wall_pressure: 1.5}, expect: 1200}
      - {given: {dead: 900}, expect: 900}
      - {given: {dead: 900, partition_pressure: 1}, expect: needs_input}
  total_snow:
    symbol: S_level
    title: Snow load of the level
    unit: kN
    cases:
      - {when: known(snow_pressure), expr: snow + area * snow_pressure, usual: true}
      - {when: not known(snow_pressure), expr: snow, usual: true}
    evidence: secondary
    examples:
      - {given: {area: 800, snow_pressure: 2.5, snow: 100}, expect: 2100}
      - {given: {snow: 100}, expect: 100}
  total_storage:
    symbol: L_storage
    title: Storage load of the level
    unit: kN
    cases:
      - {when: known(storage_pressure), expr: storage + area * storage_pressure, usual: true}
      - {when: not known(storage_pressure), expr: storage, usual: true}
    evidence: secondary
    examples:
      - {given: {area: 200, storage_pressure: 4.8, storage: 40}, expect: 1000}
      - {given: {storage: 40}, expect: 40}
  roof_snow:
    symbol: p_f
    title: Flat-roof snow load
    unit: kPa
    cases:
      - {when: not known(flat_roof_snow) and known(snow_pressure), expr: snow_pressure, usual: true}
      - {when: otherwise, expr: flat_roof_snow, usual: true}
    evidence: secondary
    examples:
      - {given: {snow_pressure: 2}, expect: 2}
      - {given: {snow_pressure: 2, flat_roof_snow: 2.4}, expect: 2.4}
  snow_weight:
    symbol: W_snow
    title: Snow that counts
    note: The threshold is 45 psf.
    unit: kN
    cases:
      - {when: total_snow == 0, expr: 0, usual: true}
      - {when: total_snow != 0 and known(roof_snow) and roof_snow <= 2.1546, title: Light snow, expr: 0}
      - when: otherwise
        expr: 0.15 * total_snow
        usual: true
        reading: The snow load is taken as given, though ASCE 7-22's is a strength-level load and the NBC's is not.
    evidence: secondary
    examples:
      - {given: {dead: 100}, expect: 0}
      - {given: {snow: 1000, flat_roof_snow: 2.1546}, expect: 0}
      - {given: {snow: 1000, flat_roof_snow: 2.16}, expect: 150}
      - {given: {snow: 1000}, expect: 150}
  light_loads_neglected:
    title: Storage and contents are left out
    expr: >-
      neglect_light_loads
      and 0.25 * total_storage + tanks + equipment_in_dead <= 0.05 * (total_dead - equipment_in_dead + snow_weight)
    evidence: secondary
    examples:
      - {given: {neglect_light_loads: true, dead: 1020, equipment_in_dead: 20, storage: 80, tanks: 10}, expect: true}
      - {given: {neglect_light_loads: true, dead: 1020, equipment_in_dead: 20, storage: 80, tanks: 11}, expect: false}
  Wx:
    title: Seismic weight of the level
    unit: kN
    cases:
      - when: not known(level_weight) and has_parts and not light_loads_neglected
        expr: total_dead + 0.25 * total_storage + tanks + snow_weight
        usual: true
      - when: not known(level_weight) and has_parts and light_loads_neglected
        title: Storage and contents add at most 5%
        expr: total_dead + snow_weight
      - when: known(level_weight) and (has_parts or snow + storage + tanks > 0)
        refuse: A level has both a weight and its parts. Give weight alone, or only the loads and pressures that make it up.
      - {when: otherwise, title: Stated as one figure, expr: level_weight, usual: true}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {dead: 2400, snow: 1600, storage: 100, tanks: 50}, expect: 2715}
      - {given: {dead: 2400, storage: 100, neglect_light_loads: true, equipment_in_dead: 0}, expect: 2400}
      - {given: {level_weight: 900, snow: 10}, expect: refused}
      - {given: {level_weight: 900}, expect: 900}
  W:
    title: Seismic weight of the building
    per: building
    unit: kN
    expr: Sum(Wx, level)
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {Wx: [3600, 2805]}, expect: 6405}
  main_elevation:
    clause: 12.8.2
    symbol: hx
    title: Height of a level of the main structure
    cause: period
    unit: m
    cases:
      - when: known(stated_penthouse) and stated_penthouse and not (applies(below(hx)) and above(known(stated_penthouse) and stated_penthouse, True))
        refuse: A penthouse stands on the main roof, with only penthouse levels above it. Remove penthouse, or add it above.
      - {when: not (known(stated_penthouse) and stated_penthouse), expr: hx, usual: true}
      - {when: otherwise, title: A penthouse does not count, expr: 0}
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], stated_penthouse: [false, true]}, expect: [4, 0]}
      - {given: {hx: [4, 8], stated_penthouse: [true, false]}, expect: [refused, 8]}
  hn:
    clause: 12.8.2
    title: Height of the main structure above the base
    cause: period
    per: building
    unit: m
    cases:
      - when: count(level) > 0 and (not known(stated_hn) or stated_hn == Largest(main_elevation, level))
        expr: Largest(main_elevation, level)
        usual: true
      - {when: count(level) == 0, expr: stated_hn, usual: true}
      - {when: otherwise, refuse: "hn differs from the elevation of the top level that is not a penthouse. Remove hn, or correct the levels."}
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {hx: [4, 8]}, expect: 8}
      - {given: {hx: [4, 8], stated_hn: 9}, expect: refused}
  N:
    clause: 12.8.2
    title: Storeys above the base
    cause: period
    per: building
    cases:
      - {when: count(level) > 0 and not known(stated_N), expr: "Sum(main_elevation / hx, level)", usual: true}
      - {when: otherwise, expr: stated_N, usual: true}
    min: 1
    evidence: secondary
    examples:
      - {given: {hx: [4, 8, 12], stated_penthouse: [false, false, true]}, expect: 2}
      - {given: {hx: [4, 8, 12], stated_N: 4}, expect: 4}
  hs:
    clause: 12.8.6
    title: Height of the storey below the level
    unit: m
    expr: hx - below(hx, 0)
    above: 0
    evidence: secondary
    examples:
      - {given: {hx: [4.5, 8, 11]}, expect: [4.5, 3.5, 3]}
warnings:
  snow_assumed_heavy:
    title: The flat-roof snow load is not known
    when: snow > 0 and not known(roof_snow)
    message: 15% of the snow is counted, as it is where the flat-roof load is over 2.15 kPa. If it is not, give flat_roof_snow.
    evidence: secondary
    examples:
      - {given: {snow: 100}, expect: true}
      - {given: {snow: 100, flat_roof_snow: 1}, expect: false}
  light_top_level:
    clause: 12.8.2
    title: The top level is light
    when: not has_storey_above and applies(below(hx)) and not known(stated_penthouse) and Wx < 0.1 * below(Wx)
    message: >-
      This level weighs under 10% of the one below, yet counts in hn, which lengthens the period. Say whether it is a
      penthouse, with penthouse: true or false.
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], Wx: [1000, 99]}, expect: [false, true]}
      - {given: {hx: [4, 8], Wx: [1000, 100]}, expect: [false, false]}
  few_storeys:
    clause: 12.8.2
    title: Fewer storeys are stated than there are levels
    per: building
    when: known(stated_N) and count(level) > 0 and stated_N < Sum(main_elevation / hx, level)
    message: N is less than the number of levels. It can relax the drift limit and the irregularity tests, so check it.
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], stated_N: 1}, expect: true}
      - {given: {hx: [4, 8], stated_N: 2}, expect: false}
