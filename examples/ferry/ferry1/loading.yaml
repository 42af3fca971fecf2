article: "1"
title: Loading
inputs:
  passengers: {title: Passengers aboard, type: integer, min: 0}
  cargo: {title: Weight of cargo, unit: kN, min: 0}
  deck_area: {title: Area of the deck, unit: m^2, above: 0}
  water: {title: Water crossed, type: text, choices: [calm, rough]}
rules:
  person:
    clause: 1.(1)
    title: Weight of one passenger
    unit: kN
    expr: 0.8
    evidence: secondary
  payload:
    clause: 1.(1)
    title: Payload
    unit: kN
    expr: person * passengers + cargo
    evidence: secondary
    result: required
    examples:
      - {given: {passengers: 10, cargo: 2}, expect: 10}
  deck_rating:
    clause: 1.(2)
    title: Rating of the deck
    unit: kPa
    evidence: secondary
    cases:
      - {when: water == "calm", expr: 2}
      - {when: water == "rough", expr: 1.5}
  capacity:
    clause: 1.(3)
    title: Capacity
    unit: kN
    expr: deck_rating * deck_area
    evidence: secondary
    result: required
checks:
  loading:
    clause: 1.(4)
    title: Payload within capacity
    unit: kN
    demand: payload
    relation: "<="
    limit: capacity
    evidence: secondary
