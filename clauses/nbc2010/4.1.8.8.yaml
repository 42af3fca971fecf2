article: "4.1.8.8"
clause: 4.1.8.8.(1)
title: Direction of loading
rules:
  combine_directions:
    title: The two directions must be combined
    serves: [4.1.8.8.(1)]
    expr: significant_hazard and type_8
    evidence: adopted_text
  share_across: {title: Share of the other direction's effects, expr: 0.3, evidence: unconfirmed}
reminders:
  orthogonal_loading:
    title: Loading in two directions
    when: count(direction) > 0 and combine_directions
    message: Combine 100% of the effects in either direction with 30% of those in the other.
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, irregularities: [8]}, expect: true}
      - {given: {significant_hazard: false, irregularities: [8]}, expect: false}
  second_axis:
    title: Loading along the other axis
    when: count(direction) == 1
    message: Only one direction is listed. Design for the other direction too.
    evidence: adopted_text
