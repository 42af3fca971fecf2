"""Canada's earthquake design provisions as executable, auditable rules."""

from clausegraph.api import Edition, calculate, load
from clausegraph.errors import ClausegraphError, EvaluationError, InputError, RuleError
from clausegraph.record.record import Record
from clausegraph.rules.assembly import editions
from clausegraph.version import __version__

__all__ = [
    "ClausegraphError",
    "Edition",
    "EvaluationError",
    "InputError",
    "Record",
    "RuleError",
    "__version__",
    "calculate",
    "editions",
    "load",
]
