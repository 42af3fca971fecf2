article: "4.1.8.2"
clause: "4.1.8.2"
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
    hint: Or give dead, with any snow, storage and tanks.
    basic: true
    weighs: true
    aliases: [W, Wx, seismic weight, storey weight, story weight, mass, poids, poids sismique, masse]
  dead:
    title: Dead load of the level
    per: level
    unit: kN
    above: 0
    note: The allowance for partitions need not be over 0.5 kPa.
    weighs: true
    aliases: [dead load, DL, charge permanente, charge morte, permanente]
  snow:
    {title: Full design snow load, per: level, unit: kN, min: 0, default: 0,
     weighs: true, aliases: [snow load, SL, neige, charge de neige]}
  storage:
    title: Full storage load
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
      - when: not known(level_weight) and known(dead)
        expr: dead + 0.25 * snow + 0.60 * storage + tanks
        usual: true
      - when: known(level_weight) and (known(dead) or snow + storage + tanks > 0)
        refuse: A level has both a weight and its parts. Give weight alone, or dead with any snow, storage and tanks.
      - when: otherwise
        title: Stated as one figure
        clause: 4.1.8.11.(4)
        expr: level_weight
        usual: true
        evidence: secondary
    result: optional
    above: 0
    evidence: unconfirmed
    examples:
      - {given: {dead: 2400, snow: 1620, storage: 100, tanks: 50}, expect: 2915}
      - {given: {level_weight: 900}, expect: 900}
      - {given: {level_weight: 900, snow: 10}, expect: refused}
      - {given: {snow: 10}, expect: needs_input}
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
  hn:
    title: Height of the top level above the base
    unit: m
    cases:
      - when: count(level) > 0 and (not known(stated_hn) or stated_hn == Largest(hx, level))
        expr: Largest(hx, level)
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
  N:
    title: Storeys above grade
    cases:
      - when: count(level) > 0 and not known(stated_N) and (not known(stated_height) or stated_height == hn)
        expr: count(level)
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
        expr: hn
        usual: true
        reading: The base is at grade, unless the project states N or height_above_grade.
    above: 0
    evidence: adopted_text
    examples:
      - {given: {hn: 12, stated_height: 9}, expect: 9}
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
