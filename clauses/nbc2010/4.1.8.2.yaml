article: "4.1.8.2"
clause: 4.1.8.2.(1)
title: Weight and height
note: hn and N are graded as the period formulas that use them are.
inputs:
  hx:
    {key: elevation, title: Height of the level above the base, per: level, unit: m, above: 0, max: 1000,
     basic: true, aliases: [elev, hx, height above base, level height, hauteur au-dessus de la base, cote]}
  level_weight:
    symbol: W_stated
    key: weight
    title: Seismic weight of the level
    per: level
    unit: kN
    above: 0
    hint: Or give dead, with any snow, storage and tanks; or area with dead_pressure.
    basic: true
    weighs: true
    aliases: [W, Wx, seismic weight, storey weight, story weight, mass, poids, poids sismique, masse]
  dead:
    title: Dead load of the level
    per: level
    unit: kN
    above: 0
    note: The allowance for partitions need not be over 0.5 kPa.
    hint: Or give area with dead_pressure.
    weighs: true
    aliases: [dead load, DL, charge permanente, charge morte, permanente]
  snow:
    {title: Full design snow load beside any pressure, per: level, unit: kN, min: 0, default: 0,
     weighs: true, aliases: [snow load, SL, neige, charge de neige]}
  storage:
    title: Full storage load beside any pressure
    per: level
    unit: kN
    min: 0
    default: 0
    note: A parking garage does not count as storage.
    weighs: true
    aliases: [storage load, entreposage, stockage]
  tanks:
    {title: Contents of tanks, per: level, unit: kN, min: 0, default: 0,
     weighs: true, aliases: [tank, tank contents, réservoirs, réservoir]}
  stated_penthouse:
    key: penthouse
    title: The level is a penthouse, above the main structure
    note: Left out, a top level under 10% of the weight below is one.
    per: level
    type: boolean
  stated_hn: {key: hn, title: "Height of the building, where no levels are listed", unit: m, above: 0, max: 1000}
  stated_N: {key: N, title: "Storeys above grade, if not one for each level", type: integer, min: 1, max: 2000}
  storey_height: {title: "Typical storey height, to find N where no levels are listed", unit: m, min: 2, max: 50}
  stated_height: {key: height_above_grade, title: "Height above grade, if the base is not at grade", unit: m, above: 0, max: 1000}
rules:
  Wx:
    title: Seismic weight of the level
    per: level
    unit: kN
    cases:
      - when: not known(level_weight) and (known(dead) or taken_off)
        expr: total_dead + 0.25 * total_snow + 0.60 * total_storage + tanks
        usual: true
      - when: known(level_weight) and (known(dead) or taken_off or snow + storage + tanks > 0)
        refuse: A level has both a weight and its parts. Give weight alone, or only the loads and pressures that make it up.
      - when: otherwise
        title: Stated as one figure
        clause: 4.1.8.11.(4)
        expr: level_weight
        usual: true
        evidence: secondary
    result: optional
    above: 0
    supplementary: true
    evidence: unconfirmed
    examples:
      - {given: {dead: 2400, snow: 1620, storage: 100, tanks: 50}, expect: 2915}
      - {given: {level_weight: 900}, expect: 900}
      - {given: {level_weight: 900, snow: 10}, expect: refused}
      - {given: {snow: 10}, expect: needs_input}
      - {given: {area: 500, dead_pressure: 3, snow_pressure: 2, storage_pressure: 5, tanks: 50}, expect: 3300}
      - {given: {level_weight: 900, area: 500}, expect: 900}
      - {given: {level_weight: 900, area: 500, snow_pressure: 2}, expect: refused}
      - {given: {area: 500, snow_pressure: 2, partition_pressure: 1}, expect: needs_input}
  W:
    clause: 4.1.8.11.(4)
    title: Seismic weight of the building
    unit: kN
    expr: Sum(Wx, level)
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {Wx: [3600, 2805]}, expect: 6405}
  above_main:
    title: The level stands above the main structure
    per: level
    cases:
      - when: known(stated_penthouse) and stated_penthouse and not stands_on_roof
        refuse: A penthouse stands on the main roof, with only penthouse levels above it. Remove penthouse, or add it above.
      - when: known(stated_penthouse) and stated_penthouse and stands_on_roof
        expr: true
      - when: otherwise
        expr: known(penthouse) and penthouse and not (known(stated_hn) and stated_hn == hx)
        usual: true
    evidence: secondary
    examples:
      - {given: {hx: [4, 8, 11], stated_penthouse: [false, true, true]}, expect: [false, true, true]}
      - {given: {hx: [4, 8, 11], stated_penthouse: [true, true, false]}, expect: [refused, refused, false]}
      - {given: {hx: [4, 8], Wx: [1000, 99], stated_penthouse: false}, expect: [false, false]}
  is_top:
    title: The level is the top one
    per: level
    expr: not applies(above(hx))
    if_true: This is the top level
    if_false: There is a level above
    evidence: secondary
    examples:
      - {given: {hx: [4, 8]}, expect: [false, true]}
  is_lowest:
    title: The level is the lowest one
    per: level
    expr: not applies(below(hx))
    if_true: This is the lowest level
    if_false: There is a level below
    evidence: secondary
    examples:
      - {given: {hx: [4, 8]}, expect: [true, false]}
  storeys_above:
    title: Number of storeys above the level
    per: level
    cases:
      - {when: is_top, expr: 0, usual: true}
      - {when: not is_top, expr: above(levels_from_top), usual: true}
    evidence: secondary
    examples:
      - {given: {hx: [4, 8, 12]}, expect: [2, 1, 0]}
  levels_from_top:
    title: Number of levels from the top down to this one
    per: level
    expr: SumFromTop(1)
    evidence: secondary
  stands_on_roof:
    title: The level has one below it, and only a penthouse above
    per: level
    expr: not is_lowest and above(known(stated_penthouse) and stated_penthouse, True)
    evidence: secondary
  main_elevation:
    title: Height of a level of the main structure
    symbol: hx
    per: level
    unit: m
    applies_if: not above_main
    expr: hx
    evidence: secondary
  storey_count:
    title: What the level adds to the number of storeys
    per: level
    cases:
      - {when: above_main, expr: 0}
      - {when: not above_main, expr: 1, usual: true}
    evidence: secondary
  h_top:
    title: Height of the highest level, any penthouse included
    unit: m
    cases:
      - {when: "count(level) > 0 and Any(above_main, level)", expr: "Largest(hx, level)"}
      - {when: otherwise, expr: hn, usual: true}
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], Wx: [1000, 99]}, expect: 8}
  base_at_grade:
    title: The base is at grade
    expr: not known(stated_height) or stated_height == hn or stated_height == h_top
    evidence: secondary
  hn:
    title: Height of the main structure above the base
    unit: m
    cases:
      - when: count(level) > 0 and (not known(stated_hn) or stated_hn == Largest(main_elevation, level))
        expr: Largest(main_elevation, level)
        usual: true
      - when: count(level) == 0
        expr: stated_hn
        usual: true
      - when: otherwise
        refuse: hn differs from the elevation of the top level. Remove hn, or correct the levels.
    result: optional
    above: 0
    evidence: secondary
    examples:
      - {given: {hx: [4, 8]}, expect: 8}
      - {given: {hx: [4, 8], stated_hn: 9}, expect: refused}
      - {given: {hx: [4, 8], Wx: [1000, 99]}, expect: 4}
      - {given: {hx: [4, 8], Wx: [1000, 99], stated_hn: 8}, expect: 8}
      - {given: {hx: [4, 8], Wx: [1000, 99], stated_hn: 4}, expect: 4}
  N:
    title: Storeys above grade
    cases:
      - when: count(level) > 0 and not known(stated_N) and base_at_grade
        expr: Sum(storey_count, level)
        usual: true
        reading: The base is at grade, unless the project states N or height_above_grade.
      - when: count(level) == 0 and not known(stated_N) and known(storey_height)
        title: The nearest whole number of storeys
        expr: Max(floor(height / storey_height + 0.5), 1)
      - when: otherwise
        expr: stated_N
        usual: true
    min: 1
    evidence: secondary
    examples:
      - {given: {hx: [4, 8, 12]}, expect: 3}
      - {given: {hx: [4, 8, 12], Wx: [1000, 1000, 99]}, expect: 2}
      - {given: {hx: [4, 8, 12], stated_N: 2}, expect: 2}
      - {given: {hx: [4, 8, 12], stated_height: 8}, expect: needs_input}
  height:
    clause: 4.1.8.9.(1)
    title: Height above grade
    unit: m
    cases:
      - when: known(stated_height)
        expr: stated_height
      - when: otherwise
        expr: h_top
        usual: true
        reading: The base is at grade, and the height runs to the top of any penthouse, unless the project states height_above_grade.
    above: 0
    evidence: adopted_text
    examples:
      - {given: {hn: 12, stated_height: 9}, expect: 9}
  h_grade:
    title: Height of grade above the base
    unit: m
    cases:
      - {when: base_at_grade, expr: 0, usual: true}
      - {when: not base_at_grade, expr: "Max(h_top - stated_height, 0)"}
    evidence: secondary
    examples:
      - {given: {hn: 15, stated_height: 12}, expect: 3}
      - {given: {hx: [3, 11, 15], Wx: [1000, 1000, 99], stated_height: 12}, expect: 3}
  hs:
    clause: 4.1.8.13.(3)
    title: Height of the storey below the level
    per: level
    unit: m
    expr: hx - below(hx, 0)
    above: 0
    evidence: adopted_text
    examples:
      - {given: {hx: [4.5, 8, 11]}, expect: [4.5, 3.5, 3]}
warnings:
  penthouse_left_out:
    title: A light top level is taken as a penthouse
    per: level
    when: above_main and not known(stated_penthouse)
    message: >-
      This level weighs under 10% of the one below, so it is taken as a penthouse and left out of hn and N. If it is
      part of the main structure, give it penthouse: false.
    evidence: secondary
    examples:
      - {given: {hx: [4, 8], Wx: [1000, 99]}, expect: [false, true]}
