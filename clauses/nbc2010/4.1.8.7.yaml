article: "4.1.8.7"
title: Method of analysis
rules:
  static_as_regular:
    clause: 4.1.8.7.(1)(b)
    title: Regular, under 60 m and under 2 s
    expr: height < 60 and All(Ta < 2, direction) and not irregular
    evidence: unconfirmed
    examples:
      - {given: {height: 59.9, Ta: 1.99, irregular: false}, expect: true}
      - {given: {height: 60, Ta: 1.99, irregular: false}, expect: false}
      - {given: {height: 60.1, Ta: 1.99}, expect: false}
      - {given: {height: 59.9, Ta: 2, irregular: false}, expect: false}
      - {given: {height: 59.9, Ta: 2.01}, expect: false}
      - {given: {height: 10, Ta: 0.3}, expect: needs_input}
  needs_dynamic_type:
    clause: 4.1.8.7.(1)(c)
    title: An irregularity that the static procedure cannot cover
    expr: type_7
    evidence: unconfirmed
  static_as_irregular:
    clause: 4.1.8.7.(1)(c)
    title: Under 20 m and under 0.5 s, with tolerable irregularities only
    expr: height < 20 and All(Ta < 0.5, direction) and not needs_dynamic_type
    evidence: unconfirmed
    examples:
      - {given: {height: 19.9, Ta: 0.49, needs_dynamic_type: false}, expect: true}
      - {given: {height: 20, Ta: 0.49}, expect: false}
      - {given: {height: 20.1, Ta: 0.49}, expect: false}
      - {given: {height: 19.9, Ta: 0.5}, expect: false}
      - {given: {height: 19.9, Ta: 0.51}, expect: false}
      - {given: {height: 10, Ta: 0.3, irregularities: [7]}, expect: false}
  static_allowed:
    clause: 4.1.8.7.(1)
    title: The static procedure may be used
    expr: not significant_hazard or static_as_regular or static_as_irregular
    if_true: The static procedure is permitted
    if_false: The static procedure is not permitted
    evidence: unconfirmed
checks:
  static_procedure_permitted:
    clause: 4.1.8.7.(1)
    title: Method of analysis
    serves: {4.1.8.6.(3): significant_hazard and irregular}
    applies_if: count(direction) > 0
    holds: static_allowed
    waived_if: All(known(Ve), direction)
    message: The static procedure is not permitted. Run a dynamic analysis, and give its result as Ve in each direction.
    evidence: unconfirmed
    examples:
      - {given: {static_allowed: false}, expect: fail}
reminders:
  other_direction:
    clause: 4.1.8.7.(1)
    title: The other direction
    when: count(direction) == 1 and significant_hazard and static_allowed and not All(known(Ve), direction)
    message: Only one direction is listed. The method of analysis also turns on the period and irregularity in the other direction.
    qualifies: [static_procedure_permitted]
    evidence: unconfirmed
    examples:
      - {given: {significant_hazard: true, static_allowed: true}, expect: true}
