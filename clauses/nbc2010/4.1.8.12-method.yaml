article: "4.1.8.12"
title: How a dynamic analysis is made
inputs:
  dynamic_method:
    title: Method of the linear dynamic analysis
    clause: 4.1.8.12.(1)
    type: text
    choices: [modal, time_history]
    labels: {modal: Modal response spectrum, time_history: Linear time history}
rules:
  dynamic_lacking:
    clause: 4.1.8.12.(1)
    title: A dynamic analysis is required, and its result is not given
    per: direction
    expr: not known(Ve) and (not static_allowed or needs_dynamic_torsion)
    if_false: No linear dynamic analysis is required
    evidence: adopted_text
  linear_dynamic:
    clause: 4.1.8.12.(1)
    title: A linear dynamic analysis is used or required
    expr: Any(known(Ve) or dynamic_lacking, direction)
    if_false: No linear dynamic analysis is used or required
    evidence: adopted_text
  may_shift_masses:
    clause: 4.1.8.12.(4)(b)
    title: The masses may be shifted for accidental torsion
    expr: B < 1.7
    evidence: adopted_text
    examples:
      - {given: {B: 1.7}, expect: false}
      - {given: {B: 1.69}, expect: true}
  shift_share: {clause: 4.1.8.12.(4)(b), title: Shift of the masses over the plan dimension, expr: 0.05, evidence: adopted_text}
reminders:
  dynamic_model:
    clause: 4.1.8.12.(1)
    title: Method and model
    when: count(direction) > 0 and linear_dynamic
    message: Use a modal or linear time-history analysis on a realistic model, or a non-linear one with a special study.
    evidence: adopted_text
  modal_spectrum:
    clause: 4.1.8.12.(2)
    title: The spectrum of a modal analysis
    when: count(direction) > 0 and linear_dynamic and not modal and dynamic_method == "modal"
    message: Run a modal analysis on S(T) itself, with no Mv, IE, Rd or Ro.
    evidence: adopted_text
  ground_motions:
    clause: 4.1.8.12.(3)
    title: The records of a time-history analysis
    when: count(direction) > 0 and linear_dynamic and not modal and dynamic_method == "time_history"
    message: Match any time histories to S(T).
    evidence: adopted_text
  dynamic_torsion:
    clause: 4.1.8.12.(4)
    title: Accidental torsion
    when: count(direction) > 0 and linear_dynamic and not (modal and twists)
    message: Add the accidental torques to the dynamic effects; or, if B is under 1.7, shift the masses by ±0.05 Dnx.
    evidence: adopted_text
  dynamic_shear_lacking:
    clause: 4.1.8.12.(7)
    title: The result of the dynamic analysis
    per: direction
    serves:
      4.1.8.12.(5): true
      4.1.8.12.(6): cap_applies
      4.1.8.12.(8): true
      4.1.8.12.(9): irregular
      4.1.8.12.(10): true
      4.1.8.12.(11): true
    when: dynamic_lacking
    message: Scale the dynamic analysis to Vd.
    asks_for: [Ve]
    evidence: unconfirmed
