"""How rule sets differ, and what that does to one building."""
