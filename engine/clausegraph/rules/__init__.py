"""From rule files to a checked rule set and its graph."""
