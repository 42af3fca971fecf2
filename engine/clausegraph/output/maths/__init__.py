"""Typeset mathematics, independent of format."""
