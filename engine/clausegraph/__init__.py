"""Design provisions as executable, auditable rules."""

from importlib import import_module
from typing import TYPE_CHECKING

from clausegraph.errors import ClausegraphError, EvaluationError, InputError, RuleError
from clausegraph.version import __version__

if TYPE_CHECKING:
    from clausegraph.api import (
        Edition,
        Record,
        calculate,
        compare,
        diff,
        editions,
        hazard,
        lint,
        load,
        start_overlay,
        study_row,
        sweep,
        verify,
        write_comparison,
        write_report,
        write_rule_book,
    )

__all__ = [
    "ClausegraphError",
    "Edition",
    "EvaluationError",
    "InputError",
    "Record",
    "RuleError",
    "__version__",
    "calculate",
    "compare",
    "diff",
    "editions",
    "hazard",
    "lint",
    "load",
    "start_overlay",
    "study_row",
    "sweep",
    "verify",
    "write_comparison",
    "write_report",
    "write_rule_book",
]


def __getattr__(name: str) -> object:
    # Deferred, so that the command line can tune the interpreter before numpy and networkx load.
    if name in __all__:
        return getattr(import_module("clausegraph.api"), name)
    raise AttributeError(f"module 'clausegraph' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
