article: "4.1.8.8"
clause: "4.1.8.8"
title: Direction of loading
rules:
  combine_directions:
    title: The two directions must be combined
    expr: significant_hazard and type_8
    evidence: unconfirmed
reminders:
  orthogonal_loading:
    title: Loading in two directions
    when: combine_directions
    message: Combine 100% of the effects in either direction with 30% of those in the other.
    evidence: unconfirmed
    examples:
      - {given: {significant_hazard: true, irregularities: [8]}, expect: true}
      - {given: {significant_hazard: false, irregularities: [8]}, expect: false}
