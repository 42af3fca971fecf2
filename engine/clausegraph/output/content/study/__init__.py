"""A study's report, which document.py puts together."""
