"""A cold `calc` against merely importing the libraries. Target: at most 1.2 times as long."""

from timing import EXAMPLES, command, python, race, report

if __name__ == "__main__":
    rivals = {"import the five libraries": python("-c", "import yaml, sympy, networkx, jsonschema, numpy")}
    rivals |= {f"calc {path.name}": command("calc", path) for path in sorted(EXAMPLES.glob("*.yaml"))}
    report(race(rivals), "import the five libraries")
