"""A 60-storey, two-direction PDF against a cold `calc`. Target: at most 5 times as long."""

import json
import tempfile
from pathlib import Path

from timing import EXAMPLES, command, race, report, tower

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "tower.json"
        path.write_text(json.dumps(tower(60)))
        rivals = {"cold calc, two storeys": command("calc", EXAMPLES / "vancouver_short_period.yaml")}
        rivals |= {
            f"60 storeys to {suffix}": command("calc", path, "-o", path.with_suffix(suffix))
            for suffix in (".pdf", ".html", ".docx")
        }
        report(race(rivals, rounds=3), "cold calc, two storeys")
