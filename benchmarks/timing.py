"""Timing that survives a noisy machine: rivals take turns, and each keeps its best time."""

import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path

EXAMPLES = Path(__file__).parent.parent / "examples"


def race(rivals: Mapping[str, Callable[[], object]], rounds: int = 9) -> dict[str, float]:
    best = dict.fromkeys(rivals, float("inf"))
    for _ in range(rounds):
        for name, work in rivals.items():
            start = time.perf_counter()
            work()
            best[name] = min(best[name], time.perf_counter() - start)
    return best


def python(*arguments: object) -> Callable[[], object]:
    """A fresh interpreter. Exit status 1 only means that a check failed."""

    def run() -> None:
        done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True)
        if done.returncode > 1 or "Traceback" in done.stderr:
            raise SystemExit(done.stderr)

    return run


def command(*arguments: object) -> Callable[[], object]:
    return python("-m", "clausegraph", *arguments)


def report(times: Mapping[str, float], baseline: str) -> None:
    for name, seconds in times.items():
        print(f"{name:<44}{seconds * 1000:9.1f} ms{seconds / times[baseline]:8.2f} x")


def tower(storeys: int, height: float = 3.0) -> dict[str, object]:
    names = [f"L{number}" for number in range(1, storeys + 1)]
    displacements = {name: round(1.5 * number**1.1, 2) for number, name in enumerate(names, start=1)}
    return {
        "edition": "nbc2020",
        "locality": "Vancouver (City Hall), BC",
        "site_class": "C",
        "importance": "normal",
        "irregularities": [],
        "levels": [
            {"name": name, "elevation": height * n, "weight": 6000} for n, name in enumerate(names, start=1)
        ],
        "directions": {
            "x": {"system": "concrete_wall_d", "period": 3.5, "displacements": displacements},
            "y": {"system": "steel_mf_d", "period": 2.6, "displacements": displacements},
        },
    }
