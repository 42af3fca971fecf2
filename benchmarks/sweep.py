"""A study of ten million rows to Parquet, against one of a million, and against merely writing its table.

Targets: under 1 GB, at most 12 times as long as the million, and at most 1.5 times as long as the writing.
"""

import json
import resource
import tempfile
from pathlib import Path

import pyarrow.parquet

import clausegraph
from clausegraph.studies.reader import read_study
from clausegraph.studies.results import Run
from clausegraph.studies.writers import arrow_table, parquet_options
from timing import command, race, report

SMALL, LARGE = 59, 590


def study(heights):
    return {
        "editions": ["nbc2020"],
        "localities": "all",
        "site_classes": list("ABCDE"),
        "systems": ["steel_cbf_md", "steel_mf_d", "concrete_wall_d", "concrete_mf_md", "timber_wall_nailed"],
        "heights": {"from": 3, "to": 150, "count": heights},
        "importance": "normal",
    }


def label(heights):
    return f"{679 * 25 * heights:,} rows"


def against_size(folder):
    rivals = {}
    for heights in (SMALL, LARGE):
        path = folder / f"{heights}.json"
        path.write_text(json.dumps(study(heights)))
        rivals[label(heights)] = command("sweep", path, "-o", path.with_suffix(".parquet"))
    report(race(rivals, rounds=2), label(SMALL))
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1000:.0f} MB")


def against_writing(folder, heights):
    """The rival starts with the finished table in memory, and writes the same file. Neither pays for imports."""
    tables = [arrow_table(chunk) for chunk in Run(read_study(study(heights), [])).chunks()]
    written, swept = folder / "written.parquet", folder / "swept.parquet"

    def write():
        schema = tables[0].schema
        with pyarrow.parquet.ParquetWriter(written, schema, **parquet_options(schema)) as writer:
            for table in tables:
                writer.write_table(table)

    rivals = {"writing the table": write, "the sweep": lambda: clausegraph.sweep(study(heights), swept)}
    print(f"\n{label(heights)}")
    report(race(rivals, rounds=9 if heights == SMALL else 3), "writing the table")
    assert written.read_bytes() == swept.read_bytes()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        against_size(Path(scratch))
        for size in (SMALL, LARGE):
            against_writing(Path(scratch), size)
