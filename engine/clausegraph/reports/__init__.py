"""Presentations of a record or a rule set."""
