"""The law, as data: one folder per rule set."""

ABOUT = "Earthquake loads under Canada's National Building Code, traceable to each clause."
