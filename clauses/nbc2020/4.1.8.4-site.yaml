article: "4.1.8.4"
title: Site class and designation
cause: site
rules:
  class_by_Vs30:
    clause: 4.1.8.4.(3)
    title: Site class from shear-wave velocity
    cases:
      - {when: Vs30 > 1500, expr: '"A"'}
      - {when: 760 < Vs30 <= 1500, expr: '"B"'}
      - {when: 360 < Vs30 <= 760, expr: '"C"'}
      - {when: 180 < Vs30 <= 360, expr: '"D"'}
      - {when: 140 < Vs30 <= 180, expr: '"E"'}
      - {when: Vs30 <= 140, expr: '"F"'}
    evidence: adopted_text
    examples:
      - {given: {Vs30: 1501}, expect: A}
      - {given: {Vs30: 1500}, expect: B}
      - {given: {Vs30: 761}, expect: B}
      - {given: {Vs30: 760}, expect: C}
      - {given: {Vs30: 361}, expect: C}
      - {given: {Vs30: 360}, expect: D}
      - {given: {Vs30: 181}, expect: D}
      - {given: {Vs30: 180}, expect: E}
      - {given: {Vs30: 141}, expect: E}
      - {given: {Vs30: 140}, expect: F}
      - {given: {Vs30: 139}, expect: F}
  class_by_N60:
    clause: 4.1.8.4.(3)
    title: Site class from penetration resistance
    cases:
      - {when: N60 > 50, expr: '"C"'}
      - {when: 15 < N60 <= 50, expr: '"D"'}
      - {when: 10 < N60 <= 15, expr: '"E"'}
      - {when: N60 <= 10, expr: '"F"'}
    evidence: adopted_text
    examples:
      - {given: {N60: 51}, expect: C}
      - {given: {N60: 50}, expect: D}
      - {given: {N60: 15.5}, expect: D}
      - {given: {N60: 15}, expect: E}
      - {given: {N60: 10.4}, expect: E}
      - {given: {N60: 10}, expect: F}
      - {given: {N60: 9}, expect: F}
  class_by_su:
    clause: 4.1.8.4.(3)
    title: Site class from undrained shear strength
    cases:
      - {when: su > 100, expr: '"C"'}
      - {when: 50 < su <= 100, expr: '"D"'}
      - {when: 40 < su <= 50, expr: '"E"'}
      - {when: su <= 40, expr: '"F"'}
    evidence: adopted_text
    examples:
      - {given: {su: 101}, expect: C}
      - {given: {su: 100}, expect: D}
      - {given: {su: 51}, expect: D}
      - {given: {su: 50}, expect: E}
      - {given: {su: 41}, expect: E}
      - {given: {su: 40}, expect: F}
      - {given: {su: 39}, expect: F}
  class_by_properties:
    clause: 4.1.8.4.(3)
    title: Site class from the mean properties
    applies_if: known(Vs30) or applies(class_by_tests)
    cases:
      - {when: known(Vs30) and not velocity_is_of_rock, expr: class_by_Vs30, usual: true}
      - {when: known(Vs30) and velocity_is_of_rock, title: "The class of X760, for material standards", expr: '"C"'}
      - {when: otherwise, expr: class_by_tests, usual: true}
    evidence: adopted_text
    examples:
      - {given: {Vs30: 900, soil_over_rock: 4, N60: 12}, expect: C}
  stated_rock_is_buried:
    clause: 4.1.8.4.(3)
    title: The site is stated to be rock, and lies under softer material
    expr: known(stated_site_class) and stated_site_class in ("A", "B") and buried_rock
    evidence: adopted_text
  stated_class_taken:
    clause: 4.1.8.4.(3)
    title: Stated site class, as far as it may be used
    cases:
      - {when: stated_rock_is_buried, title: "The class of X760, for material standards", expr: '"C"'}
      - {when: not stated_rock_is_buried, expr: stated_site_class, usual: true}
    evidence: adopted_text
  site_class:
    clause: 4.1.8.4.(3)
    title: Site class
    serves: {4.1.8.4.(3): not known(Vs30)}
    cases:
      - when: not known(stated_site_class) and applies(measured_site_class)
        expr: measured_site_class
        usual: true
      - when: >-
          known(stated_site_class) and applies(measured_site_class)
          and softer(stated_class_taken, measured_site_class) != stated_class_taken
        refuse: The stated site class is stiffer than the ground's properties allow. Correct one, or remove site_class.
      - when: otherwise
        title: As stated
        expr: stated_class_taken
        usual: true
    evidence: adopted_text
    examples:
      - {given: {Vs30: 300}, expect: D}
      - {given: {Vs30: 300, stated_site_class: E}, expect: E}
      - {given: {Vs30: 300, stated_site_class: C}, expect: refused}
      - {given: {}, expect: needs_input}
  designated_by_velocity:
    clause: 4.1.8.4.(2)
    title: The designation follows the measured velocity
    expr: known(Vs30) and not soft_clay and site_class != "F" and (site_class != "E" or class_by_Vs30 == "E")
    evidence: adopted_text
  site_designation:
    clause: 4.1.8.4.(2)
    title: Site designation
    serves: {4.1.8.4.(2): known(Vs30)}
    cases:
      - when: designated_by_velocity and velocity_is_of_rock or not known(Vs30) and stated_rock_is_buried and site_class == "C"
        title: Rock under softer material
        expr: '"X760"'
      - when: designated_by_velocity and not velocity_is_of_rock
        expr: '"XV"'
      - when: otherwise
        expr: designations.designation(site_class)
        usual: true
    result: optional
    evidence: adopted_text
    examples:
      - {given: {Vs30: 450}, expect: XV}
      - {given: {Vs30: 450, stated_site_class: C}, expect: XV}
      - {given: {Vs30: 900, soil_over_rock: 4}, expect: X760}
      - {given: {Vs30: 900, stated_site_class: B, soil_over_rock: 4}, expect: X760}
      - {given: {stated_site_class: B, soil_over_rock: 4}, expect: X760}
      - {given: {Vs30: 250, stated_site_class: E}, expect: XE}
      - {given: {Vs30: 175, soft_clay: true}, expect: XE}
      - {given: {N60: 30}, expect: XD}
tables:
  designations:
    clause: 4.1.8.4.(3)
    title: Designation of each site class
    file: designations.csv
    keys: [site_class]
    columns: {site_class: {type: text}, designation: {type: text}}
    evidence: adopted_text
reminders:
  soil_profile:
    clause: 4.1.8.4.(2), (3)
    title: Layers that override the mean properties
    serves: {4.1.8.4.(2): known(Vs30), 4.1.8.4.(3): not known(Vs30)}
    when: not known(stated_site_class) and applies(measured_site_class)
    message: >-
      The designation comes from mean properties. Rule out soft clay (XE); liquefiable, quick or collapsible soil, peat,
      and deep plastic or soft clay (XF); and over 3 m of soil on rock (X760).
    evidence: adopted_text
    examples:
      - {given: {N60: 20}, expect: true}
