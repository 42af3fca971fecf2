"""A PDF of 500 members and 500 components. Target: under 1 GB at its peak."""

import json
import resource
import tempfile
from pathlib import Path

import pypdf
import yaml

from timing import EXAMPLES, command, race, report

COUNT = 500


def project() -> dict[str, object]:
    steel = yaml.safe_load((EXAMPLES / "steel_braced_frame.yaml").read_text(encoding="utf-8"))
    kinds, top = steel["members"], steel["levels"][-1]["elevation"]
    members = [
        kinds[index % len(kinds)] | {"name": f"M{index}", "dead": 50 + index, "L": 4000 + index}
        for index in range(COUNT)
    ]
    components = [
        {
            "name": f"C{index}",
            "category": 11,
            "elevation": top,
            "weight": 1 + index / 100,
            "connection": "ductile",
        }
        for index in range(COUNT)
    ]
    return steel | {"members": members, "components": components}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        path, pdf = Path(folder, "many.json"), Path(folder, "many.pdf")
        path.write_text(json.dumps(project(), default=str))
        report(
            race({"calc": command("calc", path), "calc to PDF": command("calc", path, "-o", pdf)}, 1), "calc"
        )
        peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        print(f"{len(pypdf.PdfReader(pdf).pages)} pages, with a peak of {peak:.0f} MB")
