article: "4.1.8.12"
title: How a dynamic analysis is made
rules:
  dynamic_lacking:
    clause: 4.1.8.12.(1)
    title: A linear dynamic analysis is required, and its result is not given
    per: direction
    expr: not nonlinear_required and not known(Ve) and (not static_allowed or needs_dynamic_torsion)
    if_false: No linear dynamic analysis is required
    evidence: adopted_text
reminders:
  wood_dynamic_shear_lacking:
    clause: 4.1.8.12.(12)
    title: The dynamic shear of tall wood
    per: direction
    when: mid_rise_wood and dynamic_lacking
    message: Scale the dynamic analysis to at least V.
    asks_for: [Ve]
    evidence: adopted_text
