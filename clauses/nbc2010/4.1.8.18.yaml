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
     aliases: [elev, hx]}
  Wp:
    {key: weight, title: Weight of the component, unit: kN, above: 0, basic: true,
     weighs: true, aliases: [Wp, mass, poids, masse]}
  Tp:
    {key: period, title: Period of the component with its connection, unit: s, above: 0, max: 30,
     aliases: [période]}
tables:
  component_factors:
    clause: Table 4.1.8.18
    title: Component factors
    file: components.csv
    keys: [category, variant]
    columns: {category: {}, variant: {type: text}, description: {type: text}, Cp: {}, Ar: {}, Rp: {}}
    evidence: unconfirmed
rules:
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
  variant:
    clause: 4.1.8.18.(4)
    title: Row of the category
    cases:
      - when: category not in (11, 12, 22) and not known(stated_variant)
        expr: '"standard"'
        usual: true
      - when: category not in (11, 12, 22) and known(stated_variant)
        refuse: This category has no variants. Remove variant.
      - when: category in (11, 12) and not known(stated_variant)
        expr: variant_by_period
      - when: >-
          category in (11, 12) and known(stated_variant) and (stated_variant == "rails"
          or stated_variant == "rigid" and known(Tp) and variant_by_period == "flexible")
        refuse: Equipment is rigid or flexible, and rigid only with a period of at most 0.06 s. Correct the variant.
      - when: otherwise
        expr: stated_variant
        reading: A stated variant is taken on trust where no period is given.
        usual: true
    result: optional
    evidence: adopted_text
    examples:
      - {given: {category: 2}, expect: standard}
      - {given: {category: 2, stated_variant: rigid}, expect: refused}
      - {given: {category: 11}, expect: flexible}
      - {given: {category: 11, stated_variant: rigid}, expect: rigid}
      - {given: {category: 11, stated_variant: rigid, Tp: 0.2}, expect: refused}
  Cp:
    clause: 4.1.8.18.(1)
    title: Component risk factor
    expr: component_factors.Cp(category, variant)
    result: optional
    above: 0
    evidence: adopted_text
  Ar:
    clause: 4.1.8.18.(1)
    title: Component amplification factor
    expr: component_factors.Ar(category, variant)
    result: optional
    above: 0
    evidence: adopted_text
  Rp:
    clause: 4.1.8.18.(1)
    title: Component response modification factor
    expr: component_factors.Rp(category, variant)
    result: optional
    above: 0
    evidence: adopted_text
  Ax:
    clause: 4.1.8.18.(1)
    title: Height factor
    expr: 1 + 2 * hp / hn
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
    expr: 0.3 * Fa * Sa_0_2 * IE * Sp * Wp
    result: required
    evidence: adopted_text
    examples:
      - {given: {Fa: 1.1, Sa_0_2: 0.9, IE: 1.3, Sp: 2, Wp: 10}, expect: 7.722}
  Vp_required:
    clause: 4.1.8.18.(2)
    title: The component must be designed for Vp
    expr: provisions_apply and (category < 6 or short_index >= 0.35 or importance == "post_disaster")
    result: optional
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
    when: hp > hn
    message: Its elevation is above hn, which makes Ax over 3. Check that this is meant.
    evidence: adopted_text
    examples:
      - {given: {hp: 8, hn: 8}, expect: false}
      - {given: {hp: 8.1, hn: 8}, expect: true}
