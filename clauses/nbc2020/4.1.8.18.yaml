article: "4.1.8.18"
title: Components and equipment
per: component
inputs:
  Ssed: {title: Peak spectral acceleration of the floor in a damped building, clause: 4.1.8.18.(16), unit: g, above: 0, max: 50}
rules:
  Vp:
    clause: 4.1.8.18.(1)
    title: Lateral force on the component
    unit: kN
    cases:
      - {when: not damped, expr: 0.3 * S(0.2) * IE * Sp * Wp_design, usual: true}
      - {when: damped, clause: 4.1.8.18.(16), expr: Ssed * IE * (Cp * Ar / Rp) * Wp_design}
    result: required
    evidence: adopted_text
    examples:
      - {given: {S_0_2: 1.24, IE: 1.3, Sp: 3, Wp: 10}, expect: 14.508}
      - {given: {damped: true, Ssed: 2, IE: 1.3, category: 15, Wp: 3}, expect: 2.6}
  barred_in_tension:
    clause: 4.1.8.18.(7)(f)
    title: The anchor may not be used in tension
    expr: anchor == "power_actuated"
    evidence: adopted_text
    examples:
      - {given: {anchor: drop_in}, expect: false}
reminders:
  no_friction:
    clause: 4.1.8.18.(7)
    title: Connections
    per: building
    when: any_component
    message: >-
      Design each connection for gravity as well as its lateral force, with no credit for friction. Use post-installed
      anchors qualified by cyclic tests, and no power-actuated fastener in tension.
    evidence: adopted_text
  unlisted_solar:
    clause: 4.1.8.18.(17)
    title: Ballasted solar arrays that are not listed
    per: building
    serves: [4.1.8.18.(18)]
    when: others_possible
    message: Anchor any rooftop solar array, unless it meets all the conditions for relying on friction.
    evidence: adopted_text
