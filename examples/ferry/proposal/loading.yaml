article: "1"
rules:
  payload:
    expr: person * (passengers + 2) + cargo
