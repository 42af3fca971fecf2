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
