"""Structural mechanics, which knows matrices and no code of law."""
