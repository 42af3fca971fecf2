"""Many buildings, sites and rule sets at once."""
