"""The law, as data: one folder per rule set."""
