article: "4.1.8.4"
clause: 4.1.8.4.(2)
title: Site class
cause: site
inputs:
  stated_site_class:
    key: site_class
    title: Site class
    type: text
    choices_from: site_classes.site_class
    hint: Or give Vs30, N60 or su.
    basic: true
    aliases: [catégorie d'emplacement]
    synonyms:
      A: [XA, Class A, Site Class A, Site A, Catégorie A]
      B: [XB, Class B, Site Class B, Site B, Catégorie B]
      C: [XC, Class C, Site Class C, Site C, Catégorie C]
      D: [XD, Class D, Site Class D, Site D, Catégorie D]
      E: [XE, Class E, Site Class E, Site E, Catégorie E]
      F: [XF, Class F, Site Class F, Site F, Catégorie F]
  Vs30: {title: "Mean shear-wave velocity of the top 30 m, measured in situ", unit: m/s, min: 20, max: 5000, if_true: The shear-wave velocity is measured, if_absent: No measured shear-wave velocity is used}
  N60: {title: Mean penetration resistance of the top 30 m, min: 0, max: 1000}
  su: {title: Mean undrained shear strength of the top 30 m, unit: kPa, above: 0, max: 10000}
  soil_over_rock: {title: Softer material between the rock and the footings, unit: m, min: 0}
  Vs_soil: {title: Mean shear-wave velocity of that softer material alone, unit: m/s, min: 20, max: 5000}
  soft_clay:
    title: The ground has over 3 m of soft, wet, plastic soil
    note: That is soil with PI over 20, moisture of 40% or more, and su under 25 kPa.
    type: boolean
    default: false
  liquefiable:
    {title: The soil is liquefiable, type: boolean, default: false, if_false: The exception for liquefiable soil is not claimed}
tables:
  site_classes:
    clause: Table 4.1.8.4.A
    title: Site classes, stiffest first
    file: site_classes.csv
    keys: [site_class]
    columns: {site_class: {type: text}, softness: {}}
    evidence: unconfirmed
scenarios:
  soil_alone:
    title: the soil over the rock
    with: {Vs30: Vs_soil}
    evidence: unconfirmed
rules:
  class_by_Vs30:
    clause: Table 4.1.8.4.A
    title: Site class from shear-wave velocity
    cases:
      - {when: Vs30 > 1500, expr: '"A"'}
      - {when: 760 < Vs30 <= 1500, expr: '"B"'}
      - {when: 360 < Vs30 <= 760, expr: '"C"'}
      - {when: 180 < Vs30 <= 360, expr: '"D"'}
      - {when: Vs30 <= 180, expr: '"E"'}
    reading: A value on a boundary that the table leaves open takes the softer class. For the other, give site_class under given.
    evidence: unconfirmed
    examples:
      - {given: {Vs30: 1501}, expect: A}
      - {given: {Vs30: 1500}, expect: B}
      - {given: {Vs30: 761}, expect: B}
      - {given: {Vs30: 760}, expect: C}
      - {given: {Vs30: 361}, expect: C}
      - {given: {Vs30: 360}, expect: D}
      - {given: {Vs30: 181}, expect: D}
      - {given: {Vs30: 180}, expect: E}
      - {given: {Vs30: 100}, expect: E}
  class_by_N60:
    clause: Table 4.1.8.4.A
    title: Site class from penetration resistance
    cases:
      - {when: N60 > 50, expr: '"C"'}
      - {when: 15 <= N60 <= 50, expr: '"D"'}
      - {when: N60 < 15, expr: '"E"'}
    evidence: unconfirmed
    examples:
      - {given: {N60: 51}, expect: C}
      - {given: {N60: 50}, expect: D}
      - {given: {N60: 15}, expect: D}
      - {given: {N60: 14.5}, expect: E}
  class_by_su:
    clause: Table 4.1.8.4.A
    title: Site class from undrained shear strength
    cases:
      - {when: su > 100, expr: '"C"'}
      - {when: 50 < su <= 100, expr: '"D"'}
      - {when: su <= 50, expr: '"E"'}
    reading: A value on a boundary that the table leaves open takes the softer class. For the other, give site_class under given.
    evidence: unconfirmed
    examples:
      - {given: {su: 101}, expect: C}
      - {given: {su: 100}, expect: D}
      - {given: {su: 51}, expect: D}
      - {given: {su: 50}, expect: E}
      - {given: {su: 49}, expect: E}
  buried_rock:
    title: Over 3 m of softer material lies between the rock and the footings
    expr: known(soil_over_rock) and soil_over_rock > 3
    evidence: adopted_text
    examples:
      - {given: {soil_over_rock: 2.9}, expect: false}
      - {given: {soil_over_rock: 3}, expect: false}
      - {given: {soil_over_rock: 3.1}, expect: true}
  velocity_is_of_rock:
    title: The measured velocity is that of rock under softer material
    expr: known(Vs30) and class_by_Vs30 in ("A", "B") and buried_rock
    if_false: The velocity is not that of rock under thick soil
    evidence: adopted_text
  class_by_tests:
    clause: 4.1.8.4.(3)
    title: Site class from penetration resistance or shear strength
    applies_if: known(N60) or known(su)
    cases:
      - {when: known(N60) and not known(su), expr: class_by_N60, usual: true}
      - {when: known(su) and not known(N60), expr: class_by_su, usual: true}
      - when: otherwise
        expr: softer(class_by_N60, class_by_su)
        reading: Where N60 and su give different classes, the softer holds. For the other, leave one out.
    evidence: adopted_text
    examples:
      - {given: {N60: 20}, expect: D}
      - {given: {su: 120}, expect: C}
      - {given: {N60: 20, su: 120}, expect: D}
      - {given: {N60: 20, su: 45}, expect: E}
  class_by_properties:
    title: Site class from the mean properties
    applies_if: known(Vs30) and not velocity_is_of_rock or buried_rock and known(Vs_soil) or applies(class_by_tests)
    cases:
      - {when: known(Vs30) and not velocity_is_of_rock and not (buried_rock and known(Vs_soil)), expr: class_by_Vs30, usual: true}
      - when: known(Vs30) and not velocity_is_of_rock and buried_rock and known(Vs_soil)
        title: The softer of the soil's class and that of Vs30
        expr: softer(under(soil_alone, class_by_Vs30), class_by_Vs30)
      - when: (not known(Vs30) or velocity_is_of_rock) and buried_rock and known(Vs_soil)
        title: The soil over the rock sets the class
        expr: softer(under(soil_alone, class_by_Vs30), "C")
      - {when: otherwise, expr: class_by_tests, usual: true}
    evidence: adopted_text
    examples:
      - {given: {Vs30: 900, soil_over_rock: 4, N60: 10}, expect: E}
      - {given: {Vs30: 900, soil_over_rock: 4, Vs_soil: 250}, expect: D}
      - {given: {Vs30: 900, soil_over_rock: 4}, expect: not_applicable}
      - {given: {Vs30: 500, soil_over_rock: 8, Vs_soil: 170}, expect: E}
  measured_site_class:
    title: Site class from the ground's properties
    applies_if: soft_clay or applies(class_by_properties)
    cases:
      - {when: not soft_clay, expr: class_by_properties, usual: true}
      - {when: soft_clay and not applies(class_by_properties), title: A layer of soft clay, expr: '"E"'}
      - {when: otherwise, title: A layer of soft clay, expr: 'softer(class_by_properties, "E")'}
    evidence: adopted_text
    examples:
      - {given: {Vs30: 400, N60: 12}, expect: C}
      - {given: {Vs30: 400, soft_clay: true}, expect: E}
      - {given: {soft_clay: true}, expect: E}
  softer:
    title: The softer of two site classes
    args: {first: text, second: text}
    cases:
      - {when: site_classes.softness(first) >= site_classes.softness(second), expr: first}
      - {when: otherwise, expr: second}
    evidence: adopted_text
  site_class:
    title: Site class
    serves: {4.1.8.4.(3): not known(Vs30) or velocity_is_of_rock}
    cases:
      - when: not known(stated_site_class) and applies(measured_site_class)
        expr: measured_site_class
        usual: true
      - when: >-
          known(stated_site_class) and applies(measured_site_class)
          and softer(stated_site_class, measured_site_class) != stated_site_class
        refuse: The stated site class is stiffer than the ground's properties allow. Correct one, or remove site_class.
      - when: >-
          known(stated_site_class) and not applies(measured_site_class)
          and stated_site_class in ("A", "B") and buried_rock
        refuse: Classes A and B are barred with this much soil over the rock. State the class of the soil.
      - when: not known(stated_site_class) and not applies(measured_site_class) and velocity_is_of_rock
        refuse: >-
          With over 3 m of softer material above the rock, that material sets the class. Give its Vs_soil, N60 or su, or
          state site_class.
      - when: otherwise
        title: As stated
        expr: stated_site_class
        usual: true
    result: optional
    evidence: adopted_text
    examples:
      - {given: {Vs30: 300}, expect: D}
      - {given: {Vs30: 300, stated_site_class: E}, expect: E}
      - {given: {Vs30: 300, stated_site_class: C}, expect: refused}
      - {given: {stated_site_class: B, soil_over_rock: 5}, expect: refused}
      - {given: {Vs30: 900, soil_over_rock: 5}, expect: refused}
      - {given: {}, expect: needs_input}
  T_on_liquefiable:
    clause: 4.1.8.4.(6)
    title: Period for the exception on liquefiable soil
    per: direction
    unit: s
    cases:
      - when: applies(T_computed)
        expr: Max(T_computed, Ta)
        reading: >-
          The exception for liquefiable soil tests the period as computed, before its limit. To test another, give
          T_on_liquefiable.
      - {when: otherwise, expr: Ta, usual: true}
    above: 0
    evidence: adopted_text
    examples:
      - {given: {period: 0.9, Ta: 0.4}, expect: 0.9}
checks:
  liquefiable_site:
    clause: 4.1.8.4.(6)
    title: Period short enough to class a liquefiable site as if it were not
    per: direction
    applies_if: liquefiable and site_class != "F"
    demand: T_on_liquefiable
    relation: "<="
    limit: 0.5
    unit: s
    message: The site is Class F, and needs site-specific values.
    evidence: adopted_text
    examples:
      - {given: {liquefiable: true, site_class: E, Ta: 0.49}, expect: pass}
      - {given: {liquefiable: true, site_class: E, Ta: 0.5}, expect: pass}
      - {given: {liquefiable: true, site_class: E, Ta: 0.51}, expect: fail}
reminders:
  soil_profile:
    title: Layers that override the mean properties
    when: not known(stated_site_class) and applies(measured_site_class)
    message: >-
      The class comes from mean properties. Rule out soft clay (Class E); liquefiable, quick or collapsible soil, peat,
      and deep plastic or soft clay (Class F); and over 3 m of soil on rock.
    evidence: unconfirmed
    examples:
      - {given: {N60: 20}, expect: true}
  site_study:
    clause: 4.1.8.4.(5)
    title: A study of the site
    when: site_class == "F"
    message: Take the ground motion from a geotechnical study of this site.
    evidence: adopted_text
    examples:
      - {given: {site_class: F}, expect: true}
warnings:
  liquefiable_unproven:
    clause: 4.1.8.4.(6)
    title: A liquefiable site may be Class F
    when: liquefiable and site_class != "F" and not (count(direction) > 0 and All(T_on_liquefiable <= 0.5, direction))
    message: The soil is liquefiable and the period is not shown to be at most 0.5 s. The site is then Class F, and these values do not hold.
    evidence: adopted_text
    examples:
      - {given: {liquefiable: true, site_class: D, Ta: 0.5}, expect: false}
      - {given: {liquefiable: true, site_class: D, Ta: 0.51}, expect: true}
