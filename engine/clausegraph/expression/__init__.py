"""The expression language: one tree, and what is derived from it."""
