article: "4.1.8.21"
title: Analysis with supplemental damping
applies_if: damped
inputs:
  damped_period: {title: Fundamental period with the dampers, clause: 4.1.8.21.(5), per: direction, unit: s, above: 0, max: 30}
reminders:
  damping_practice:
    clause: 4.1.8.21.(2)
    title: Design of a damped building
    when: true
    message: Design and build every part to these two Articles, the rest of the Subsection, and current practice.
    evidence: adopted_text
  dampers_across_isolators:
    clause: 4.1.8.21.(3)
    title: Dampers across the isolators
    when: isolated
    message: Find the motion of any damper that crosses the isolators under 4.1.8.20.
    evidence: adopted_text
  damping_model:
    clause: 4.1.8.21.(4)
    title: Model of a damped building
    serves: [4.1.8.12.(1)]
    when: true
    message: >-
      Analyse in three dimensions, with each damper non-linear over its lifetime range of properties, the system's
      hysteresis if Rd is over 1, and the rest elastic.
    evidence: adopted_text
  damping_records:
    clause: 4.1.8.21.(5)
    title: Records
    when: true
    message: Select and scale the records to S(T), from 0.2 to 1.5 times the period with the dampers.
    evidence: adopted_text
