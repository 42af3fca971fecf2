article: "4.1.8.22"
title: Design with supplemental damping
applies_if: damped
rules:
  Rd_damped:
    clause: 4.1.8.22.(6)
    title: Rd for detailing a damped building
    per: direction
    cases:
      - {when: Rd == 1.0, expr: 1.5}
      - {when: otherwise, expr: Rd}
    result: optional
    min: 1
    evidence: adopted_text
    examples:
      - {given: {damped: true, Rd: 1}, expect: 1.5}
      - {given: {damped: true, Rd: 3}, expect: 3}
reminders:
  damped_design_values:
    clause: 4.1.8.22.(1)
    title: Design values
    when: true
    message: Take every design force and deflection as the worse of mean + IE × deviation and √IE × mean.
    evidence: adopted_text
  damper_prototypes:
    clause: 4.1.8.22.(3)
    title: Prototype tests
    when: true
    message: Test two or more full-size dampers of each type.
    evidence: adopted_text
  damper_samples:
    clause: 4.1.8.22.(4)
    title: Production tests
    when: true
    message: Test a sample of the dampers before they are installed.
    evidence: adopted_text
  damper_parts:
    clause: 4.1.8.22.(5)
    title: Parts that stay elastic
    when: true
    message: Keep all of the damping system elastic, apart from what dissipates energy.
    evidence: adopted_text
  damped_framing:
    clause: 4.1.8.22.(6)
    title: Framing of a damped building
    when: true
    message: Design all framing for the analyses' forces, unreduced, and detail the system for its Rd.
    evidence: adopted_text
  damper_durability:
    clause: 4.1.8.22.(7)
    title: Durability of the dampers
    when: true
    message: Allow for fatigue, wind, gravity, sticking, the environment, changing properties and movement on all three axes.
    evidence: adopted_text
  damper_access:
    clause: 4.1.8.22.(8)
    title: Access to the dampers
    when: true
    message: Give access to inspect and replace every damper.
    evidence: adopted_text
