article: "1"
rules:
  person:
    expr: 0.9
    evidence: secondary
