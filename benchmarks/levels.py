"""Time and memory from 50 to 500 levels, read from a table, through to the whole record. Linear growth is 10 times."""

import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

import clausegraph
from timing import race, report, tower


def record_of(project):
    return clausegraph.calculate(project).to_json()


def peak(work):
    tracemalloc.start()
    work()
    size = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return size


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        rivals = {}
        for count in (50, 100, 250, 500):
            project, table = tower(count, height=1.9), Path(folder) / f"{count}.csv"
            rows = (
                f"{level['name']},{level['elevation']:.1f},{level['weight']}\n" for level in project["levels"]
            )
            table.write_text("name,elevation,weight\n" + "".join(rows))
            rivals[f"{count} levels"] = partial(record_of, project | {"levels": str(table)})
        report(race(rivals, rounds=3), "50 levels")
        peaks = {name: peak(work) for name, work in rivals.items()}
        for name, size in peaks.items():
            print(f"{name:<44}{size / 1e6:9.1f} MB{size / peaks['50 levels']:8.2f} x")
