"""Clause numbers: their order, and which lies under which."""

import re


def clause_order(clause: str) -> list[tuple[int, str]]:
    """A sort key that puts 4.1.8.9 before 4.1.8.10, and a table with its article."""
    parts = re.findall(r"\d{1,9}|[^\d.()]+", clause.removeprefix("Table "))
    return [(int(part), "") if part.isdecimal() else (10**9, part) for part in parts]


def covers(prefix: str, clause: str) -> bool:
    """Whether `clause` lies under `prefix`: 4.1.8.1 covers 4.1.8.1.(2) but not 4.1.8.11."""
    clause = clause if prefix.startswith("Table ") else clause.removeprefix("Table ")
    return clause.startswith(prefix) and not clause[len(prefix) :][:1].isdigit()
