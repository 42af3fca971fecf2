article: "4.1.8.7"
title: Method of analysis
rules:
  needs_dynamic_type:
    clause: 4.1.8.7.(1)(c)
    title: An irregularity that the static procedure cannot cover
    expr: type_7 or type_9
    evidence: adopted_text
    examples:
      - {given: {irregularities: [9]}, expect: true}
      - {given: {irregularities: [1, 2, 3, 4, 5, 6, 8]}, expect: false}
checks:
  static_procedure_permitted:
    clause: 4.1.8.7.(1)
    title: Method of analysis
    applies_if: not nonlinear_required and count(direction) > 0
    holds: static_allowed
    waived_if: All(known(Ve), direction)
    message: The static procedure is not permitted. Run a dynamic analysis, and give its result as Ve in each direction.
    evidence: adopted_text
    examples:
      - {given: {static_allowed: false}, expect: fail}
