"""Bounds on what is read, far above real use, so that a runaway file is refused quickly."""

FILE_BYTES = 20_000_000
YAML_BYTES = 2_000_000
NESTING = 30
YAML_VALUES = 200_000
ENTRIES_PER_SCOPE = 2_000
EXPRESSION_CHARACTERS = 2_000
EXPRESSION_DEPTH = 40
EXPONENT = 100
RULE_CHAIN = 100
