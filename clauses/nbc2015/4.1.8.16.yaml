article: "4.1.8.16"
clause: "4.1.8.16"
title: Foundations
inputs:
  tie_column_load: {title: The larger factored load of two columns joined by a tie, clause: 4.1.8.16.(9), unit: kN, above: 0}
rules:
  severe_hazard:
    title: The hazard is severe
    expr: short_index > 0.75
    evidence: adopted_text
    examples:
      - {given: {short_index: 0.75}, expect: false}
      - {given: {short_index: 0.751}, expect: true}
  tie_force:
    clause: 4.1.8.16.(9)
    title: Force in a tie between pile caps or footings
    unit: kN
    applies_if: count(direction) > 0 and significant_hazard
    expr: 0.10 * short_index * tie_column_load
    result: optional
    evidence: adopted_text
    examples:
      - {given: {significant_hazard: true, short_index: 0.8, tie_column_load: 2000}, expect: 160}
reminders:
  pile_caps_and_basements:
    title: Pile caps and basement walls
    when: count(direction) > 0 and significant_hazard
    message: Tie any pile caps together, and design any basement walls for seismic earth pressure.
    evidence: adopted_text
  footing_ties:
    title: Ties between footings
    when: count(direction) > 0 and severe_hazard and site_class in ("E", "F")
    message: Tie the spread footings together.
    evidence: adopted_text
    examples:
      - {given: {severe_hazard: true, site_class: E}, expect: true}
      - {given: {severe_hazard: true, site_class: D}, expect: false}
