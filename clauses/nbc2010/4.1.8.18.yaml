article: "4.1.8.18"
title: Components and equipment
per: component
inputs:
  category:
    title: Category in Table 4.1.8.18
    type: integer
    choices_from: component_factors.category
    hint: "On the command line, `clausegraph rules show component_factors` lists them. Category 4, diaphragms, falls under 4.1.8.15."
    basic: true
    aliases: [catégorie]
  stated_variant:
    {key: variant, title: Variant of the category, type: text, choices: [rigid, flexible, rails], basic: true,
     aliases: [variante], synonyms: {rigid: [rigide]}}
  hp:
    {key: elevation, title: Height of the component above the base, unit: m, min: 0, max: 1000, basic: true,
     aliases: [elev, hx], hint: Or name its level.}
  component_level:
    {key: level, title: Level that carries the component, type: reference, refers_to: level, column_unless: [elevation],
     hint: above_level is measured from it., if_absent: The component is placed by its elevation}
  above_level:
    {symbol: h_offset, title: "Height of the component above its level, negative if it hangs below", unit: m, min: -50, max: 100,
     if_absent: The component is at its level}
  Wp:
    {key: weight, title: Weight of the component, unit: kN, above: 0, basic: true,
     weighs: true, aliases: [Wp, mass, poids, masse]}
  Tp:
    {key: period, title: Period of the component with its connection, unit: s, above: 0, max: 30,
     aliases: [période]}
  floor_live_load: {title: Live load on an access floor, clause: 4.1.8.18.(5), unit: kN, min: 0, weighs: true}
  equipment_weight: {title: Permanent equipment on an access floor, clause: 4.1.8.18.(5), unit: kN, min: 0, weighs: true}
tables:
  component_factors:
    clause: Table 4.1.8.18
    title: Component factors
    file: components.csv
    keys: [category, variant]
    columns: {category: {}, variant: {type: text}, description: {type: text}, Cp: {}, Ar: {}, Rp: {}}
    evidence: unconfirmed
rules:
  height_by_level:
    clause: 4.1.8.18.(1)
    title: Height of the component, from its level
    symbol: hp
    unit: m
    applies_if: known(component_level) or known(above_level)
    cases:
      - {when: known(above_level), expr: "at(hx, component_level) + above_level", usual: true}
      - {when: otherwise, expr: "at(hx, component_level)", usual: true}
    evidence: adopted_text
    examples:
      - {given: {hx: [4, 8], component_level: 1}, expect: 8}
      - {given: {hx: [4, 8], component_level: 1, above_level: -0.6}, expect: 7.4}
      - {given: {hx: [4, 8], above_level: 1}, expect: needs_input}
  component_height:
    clause: 4.1.8.18.(1)
    title: Height of the component above the base
    symbol: hp
    unit: m
    cases:
      - {when: not applies(height_by_level), expr: hp, usual: true}
      - when: applies(height_by_level) and known(hp) and hp != height_by_level
        refuse: The component's elevation differs from that of its level. Remove elevation, and give any difference as above_level.
      - when: applies(height_by_level) and not known(hp) and height_by_level < 0
        refuse: above_level puts the component below the base. Correct it, or place the component at elevation 0.
      - {when: otherwise, expr: height_by_level, usual: true}
    evidence: adopted_text
    examples:
      - {given: {hp: 3}, expect: 3}
      - {given: {hx: [4, 8], component_level: 0}, expect: 4}
      - {given: {hx: [4, 8], component_level: 0, hp: 4}, expect: 4}
      - {given: {hx: [4, 8], component_level: 0, hp: 8}, expect: refused}
      - {given: {hx: [4, 8], component_level: 0, above_level: -4}, expect: 0}
      - {given: {hx: [4, 8], component_level: 0, above_level: -4.1}, expect: refused}
  variant_by_period:
    clause: 4.1.8.18.(4)
    title: Equipment is flexible unless its period shows otherwise
    cases:
      - {when: known(Tp) and Tp <= 0.06, expr: '"rigid"'}
      - {when: otherwise, expr: '"flexible"'}
    evidence: adopted_text
    examples:
      - {given: {Tp: 0.059}, expect: rigid}
      - {given: {Tp: 0.06}, expect: rigid}
      - {given: {Tp: 0.061}, expect: flexible}
      - {given: {}, expect: flexible}
  is_equipment:
    clause: 4.1.8.18.(4)
    title: The component is machinery or equipment
    expr: category in (11, 12) or category == 22 and not (known(stated_variant) and stated_variant == "rails")
    if_false: No component is machinery or equipment
    evidence: adopted_text
  variant:
    clause: 4.1.8.18.(4)
    title: Row of the category
    serves: {4.1.8.18.(4): is_equipment}
    cases:
      - when: category not in (11, 12, 22) and not known(stated_variant)
        expr: '"standard"'
        usual: true
      - when: category not in (11, 12, 22) and known(stated_variant)
        refuse: This category has no variants. Remove variant.
      - when: category in (11, 12) and known(stated_variant) and stated_variant == "rails"
        refuse: Equipment is rigid or flexible. Correct the variant.
      - when: category in (11, 12) and not known(stated_variant)
        expr: variant_by_period
      - when: category == 22 and not known(stated_variant) and known(Tp)
        expr: variant_by_period
      - when: category in (11, 12, 22) and known(stated_variant) and stated_variant == "rigid" and known(Tp)
        expr: variant_by_period
      - when: otherwise
        expr: stated_variant
        usual: true
    result: optional
    evidence: adopted_text
    examples:
      - {given: {category: 2}, expect: standard}
      - {given: {category: 2, stated_variant: rigid}, expect: refused}
      - {given: {category: 11}, expect: flexible}
      - {given: {category: 22, Tp: 0.03}, expect: rigid}
      - {given: {category: 11, stated_variant: rails}, expect: refused}
      - {given: {category: 11, stated_variant: rigid}, expect: rigid}
      - {given: {category: 11, stated_variant: rigid, Tp: 0.2}, expect: flexible}
  table_category:
    clause: Table 4.1.8.18
    title: Category in the table
    cases:
      - when: category in (13, 14) and component_height > h_grade
        refuse: >-
          Categories 13 and 14 are for tanks on a floor at or below grade. Use Category 11, or 12 for hazardous contents.
          If grade is above the base, state height_above_grade.
      - {when: otherwise, expr: category, usual: true}
    evidence: adopted_text
    examples:
      - {given: {category: 13, hp: 3, h_grade: 3}, expect: 13}
      - {given: {category: 14, hp: 3.1, h_grade: 3}, expect: refused}
  loaded_access_floor:
    clause: 4.1.8.18.(5)
    title: The component is an access floor with its loads stated
    cases:
      - when: category != 9 and (known(floor_live_load) or known(equipment_weight))
        refuse: floor_live_load and equipment_weight are for access floors, Category 9. Remove them.
      - {when: otherwise, expr: known(floor_live_load) or known(equipment_weight), usual: true}
    if_false: No access floor has its loads listed
    evidence: unconfirmed
    examples:
      - {given: {category: 11, floor_live_load: 40}, expect: refused}
  Wp_design:
    clause: 4.1.8.18.(1)
    title: Seismic weight of the component
    symbol: Wp
    unit: kN
    cases:
      - when: loaded_access_floor
        clause: 4.1.8.18.(5)
        title: An access floor
        expr: Wp + Max(equipment_weight, 0.25 * floor_live_load)
        evidence: unconfirmed
      - {when: not loaded_access_floor, expr: Wp, usual: true}
    above: 0
    evidence: adopted_text
    examples:
      - {given: {category: 9, Wp: 10, equipment_weight: 6, floor_live_load: 48}, expect: 22}
      - {given: {category: 9, Wp: 10, equipment_weight: 15, floor_live_load: 48}, expect: 25}
  Cp:
    clause: 4.1.8.18.(1)
    title: Component risk factor
    expr: component_factors.Cp(table_category, variant)
    result: optional
    above: 0
    evidence: adopted_text
  Ar:
    clause: 4.1.8.18.(1)
    title: Component amplification factor
    expr: component_factors.Ar(table_category, variant)
    result: optional
    above: 0
    evidence: adopted_text
  Rp:
    clause: 4.1.8.18.(1)
    title: Component response modification factor
    expr: component_factors.Rp(table_category, variant)
    result: optional
    above: 0
    evidence: adopted_text
  Ax:
    clause: 4.1.8.18.(1)
    title: Height factor
    expr: 1 + 2 * component_height / hn
    result: optional
    evidence: adopted_text
  Sp:
    clause: 4.1.8.18.(1)
    title: Component force factor
    expr: Min(4.0, Max(0.7, Cp * Ar * Ax / Rp))
    result: optional
    evidence: adopted_text
    examples:
      - {given: {category: 15, hp: 0, hn: 16}, expect: 0.7}
      - {given: {category: 21, hp: 16, hn: 16}, expect: 4.0}
      - {given: {category: 11, hp: 8, hn: 16}, expect: 2.0}
  Vp:
    clause: 4.1.8.18.(1)
    title: Lateral force on the component
    unit: kN
    expr: 0.3 * Fa * Sa_0_2 * IE * Sp * Wp_design
    result: required
    evidence: adopted_text
    examples:
      - {given: {Fa: 1.1, Sa_0_2: 0.9, IE: 1.3, Sp: 2, Wp: 10}, expect: 7.722}
  exemption_possible:
    clause: 4.1.8.18.(2)
    title: Most categories of component are exempt
    per: building
    expr: short_index < 0.35 and importance != "post_disaster"
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.349, importance: high}, expect: true}
      - {given: {short_index: 0.35, importance: high}, expect: false}
  Vp_required:
    clause: 4.1.8.18.(2)
    title: The component must be designed for Vp
    serves: {4.1.8.18.(2): exemption_possible}
    expr: provisions_apply and (category < 6 or not exemption_possible)
    result: optional
    if_false: The components are exempt at this hazard
    evidence: adopted_text
    examples:
      - {given: {provisions_apply: true, category: 6, short_index: 0.349, importance: high}, expect: false}
      - {given: {provisions_apply: true, category: 6, short_index: 0.35, importance: high}, expect: true}
      - {given: {provisions_apply: true, category: 5, short_index: 0.2, importance: low}, expect: true}
      - {given: {provisions_apply: true, category: 21, short_index: 0.2, importance: post_disaster}, expect: true}
      - {given: {provisions_apply: false, category: 2}, expect: false}
warnings:
  above_the_roof:
    clause: 4.1.8.18.(1)
    title: The component is above the top level
    when: component_height > hn
    message: Its elevation is above hn, which makes Ax over 3. Check that this is meant.
    evidence: adopted_text
    examples:
      - {given: {hp: 8, hn: 8}, expect: false}
      - {given: {hp: 8.1, hn: 8}, expect: true}
  not_rigid:
    clause: 4.1.8.18.(4)
    title: The component is not rigid
    when: stated_variant == "rigid" and variant == "flexible"
    message: It is stated to be rigid, but its period is over 0.06 s, so it is taken as flexible.
    evidence: adopted_text
    examples:
      - {given: {category: 11, stated_variant: rigid, Tp: 0.2}, expect: true}
