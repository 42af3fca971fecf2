"""A study of ten million rows to Parquet against one of a million. Targets: under 1 GB, at most 12 times as long."""

import json
import resource
import tempfile
from pathlib import Path

from timing import command, race, report


def study(heights):
    return {
        "editions": ["nbc2020"],
        "localities": "all",
        "site_classes": list("ABCDE"),
        "systems": ["steel_cbf_md", "steel_mf_d", "concrete_wall_d", "concrete_mf_md", "timber_wall_nailed"],
        "heights": {"from": 3, "to": 150, "count": heights},
        "importance": "normal",
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        rivals = {}
        for heights in (59, 590):
            path = Path(folder) / f"{heights}.json"
            path.write_text(json.dumps(study(heights)))
            rivals[f"{679 * 25 * heights:,} rows"] = command(
                "sweep", path, "-o", path.with_suffix(".parquet")
            )
        report(race(rivals, rounds=2), next(iter(rivals)))
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1000:.0f} MB")
