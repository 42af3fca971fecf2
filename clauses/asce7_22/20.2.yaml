article: "20.2"
clause: "20.2"
title: Site class
note: The hazard values already hold the site's effect, so the class only decides some limits and duties.
cause: site
inputs:
  stated_site_class:
    key: site_class
    title: Site class
    type: text
    choices: &classes [A, B, BC, C, CD, D, DE, E, F]
    aliases: [catégorie d'emplacement]
    synonyms:
      A: [XA, Class A, Site Class A, Site A, Catégorie A]
      B: [XB, Class B, Site Class B, Site B, Catégorie B]
      C: [XC, Class C, Site Class C, Site C, Catégorie C]
      D: [XD, Class D, Site Class D, Site D, Catégorie D]
      E: [XE, Class E, Site Class E, Site E, Catégorie E]
      F: [XF, Class F, Site Class F, Site F, Catégorie F]
  own_site_class:
    {key: asce_site_class, title: "ASCE site class, if the other is the NBC's", type: text, choices: *classes}
  Vs30: {title: Mean shear-wave velocity of the top 30 m, unit: m/s, min: 20, max: 5000}
  Vs30_estimated: {title: The velocity is estimated and not measured, type: boolean, default: false, if_false: No velocity is estimated}
  soft_clay:
    title: The ground has over 3 m of soft, wet, plastic clay
    note: That is clay with PI over 20, moisture of 40% or more, and su under 25 kPa.
    type: boolean
    default: false
  liquefiable: {title: The soil is liquefiable, type: boolean, default: false}
  special_soil:
    title: Another soil that makes the site Class F
    type: text
    choices: [quick_or_collapsible, peat, very_plastic_clay, deep_soft_clay]
    labels:
      quick_or_collapsible: Quick or collapsible soil
      peat: Over 3 m of peat
      very_plastic_clay: Over 7.6 m of clay with PI over 75
      deep_soft_clay: Over 37 m of soft to medium clay
    if_absent: No such soil is declared
rules:
  class_at:
    title: Site class for a velocity
    note: The bounds are 5000, 3000, 2100, 1450, 1000, 700 and 500 ft/s.
    args: {v: m/s}
    cases:
      - {when: v > 1524, expr: '"A"'}
      - {when: 914.4 < v <= 1524, expr: '"B"'}
      - {when: 640.08 < v <= 914.4, expr: '"BC"'}
      - {when: 441.96 < v <= 640.08, expr: '"C"'}
      - {when: 304.8 < v <= 441.96, expr: '"CD"'}
      - {when: 213.36 < v <= 304.8, expr: '"D"'}
      - {when: 152.4 < v <= 213.36, expr: '"DE"'}
      - {when: v <= 152.4, expr: '"E"'}
    evidence: secondary
    examples:
      - {given: {v: 1525}, expect: A}
      - {given: {v: 1524}, expect: B}
      - {given: {v: 915}, expect: B}
      - {given: {v: 914.4}, expect: BC}
      - {given: {v: 641}, expect: BC}
      - {given: {v: 640.08}, expect: C}
      - {given: {v: 442}, expect: C}
      - {given: {v: 441.96}, expect: CD}
      - {given: {v: 305}, expect: CD}
      - {given: {v: 304.8}, expect: D}
      - {given: {v: 214}, expect: D}
      - {given: {v: 213.36}, expect: DE}
      - {given: {v: 153}, expect: DE}
      - {given: {v: 152.4}, expect: E}
  class_F:
    title: The ground is Class F
    expr: >-
      liquefiable or known(special_soil) or known(own_site_class) and own_site_class == "F"
      or not known(own_site_class) and known(stated_site_class) and stated_site_class == "F"
    if_false: Nothing marks the ground as Class F
    evidence: secondary
    examples:
      - {given: {special_soil: peat}, expect: true}
      - {given: {stated_site_class: F, own_site_class: E}, expect: false}
  site_class:
    title: Site class
    cases:
      - {when: class_F, expr: '"F"'}
      - {when: not class_F and soft_clay, expr: '"E"'}
      - {when: not class_F and not soft_clay and known(own_site_class), expr: own_site_class, usual: true}
      - {when: not class_F and not soft_clay and not known(own_site_class) and known(Vs30), expr: class_at(Vs30), usual: true}
      - when: otherwise
        expr: stated_site_class
        usual: true
        reading: The letter is taken as written, though the NBC's letters cover other velocities. Vs30 or asce_site_class overrides it.
    result: optional
    evidence: secondary
    examples:
      - {given: {liquefiable: true, Vs30: 300}, expect: F}
      - {given: {soft_clay: true, Vs30: 300}, expect: E}
      - {given: {own_site_class: CD, stated_site_class: C}, expect: CD}
      - {given: {Vs30: 400, stated_site_class: C}, expect: CD}
      - {given: {stated_site_class: D}, expect: D}
  site_class_softer:
    title: Softest class for an estimated velocity
    applies_if: Vs30_estimated
    expr: class_at(Vs30 / 1.3)
    result: optional
    evidence: secondary
    examples:
      - {given: {Vs30: 390, Vs30_estimated: true}, expect: D}
  site_class_stiffer:
    title: Stiffest class for an estimated velocity
    applies_if: Vs30_estimated
    expr: class_at(1.3 * Vs30)
    result: optional
    evidence: secondary
    examples:
      - {given: {Vs30: 390, Vs30_estimated: true}, expect: C}
  short_period_building:
    title: No period is over 0.5 s
    expr: count(direction) > 0 and All(T <= 0.5, direction)
    evidence: secondary
    examples:
      - {given: {T: 0.5}, expect: true}
      - {given: {T: 0.51}, expect: false}
  site_analysis_waived:
    title: The Class F ground needs no site response analysis
    expr: >-
      (liquefiable or known(special_soil))
      and (not liquefiable or known(short_period_building) and short_period_building)
      and (not known(special_soil) or special_soil in ("very_plastic_clay", "deep_soft_clay") and design_category in ("A", "B"))
    evidence: secondary
    examples:
      - {given: {liquefiable: true, T: 0.4}, expect: true}
      - {given: {liquefiable: true, T: 0.6}, expect: false}
      - {given: {special_soil: deep_soft_clay, design_category: B}, expect: true}
      - {given: {special_soil: deep_soft_clay, design_category: C}, expect: false}
      - {given: {special_soil: peat, design_category: B}, expect: false}
reminders:
  site_response:
    title: Site response analysis
    when: class_F and not site_analysis_waived
    message: Take the hazard values from a site response analysis.
    evidence: secondary
    examples:
      - {given: {stated_site_class: F}, expect: true}
  unknown_ground:
    title: Ground that is not known
    when: not known(site_class)
    message: With no soil data, the hazard values must be the worst of those for Classes C, CD and D.
    evidence: secondary
    examples:
      - {given: {Vs30: 300}, expect: false}
      - {given: {SDS: 1}, expect: true}
  estimated_ground:
    title: An estimated velocity
    when: Vs30_estimated
    message: The hazard values must be the worst of those for every class from the softest to the stiffest.
    evidence: secondary
    examples:
      - {given: {Vs30_estimated: true}, expect: true}
warnings:
  borrowed_for_another_class:
    title: The borrowed spectrum does not follow asce_site_class
    when: hazard_borrowed and known(own_site_class)
    message: The borrowed spectrum is for the NBC's site designation. asce_site_class does not change it.
    evidence: secondary
    examples:
      - {given: {hazard_borrowed: true, own_site_class: E}, expect: true}
