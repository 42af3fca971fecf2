"""Readers for the files that engineers already have: their own tables, ETABS exports and hazard files."""
