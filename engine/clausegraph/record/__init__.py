"""From an evaluation to the calculation record."""
