"""Checking the work: replay, algebra and lint."""
