"""The layouts that a project's tables may have, in the order in which they are tried."""

from collections.abc import Mapping

from clausegraph.errors import InputError
from clausegraph.importers import by_name, tables
from clausegraph.importers.etabs import levels, results
from clausegraph.importers.interface import Answer, Layout, Listing, Request
from clausegraph.importers.references import Reference
from clausegraph.rules.model import Input, Scope

LAYOUTS = (Layout(levels.read_levels, results.read_result), Layout(tables.read_entries, by_name.read_by_name))
ENTRY_OPTIONS = ("order", "columns", "ignore", "unit", "units", "tower")
INPUT_OPTIONS = ("case", "case_type", "direction", "column", "unit", "units", "tower", "diaphragm")
# The keys with one value for a direction that a file can give.
SINGLE_KEYS = results.SINGLE_KEYS


def read_entries(reference: Reference, scope: Scope, inputs: Mapping[str, Input]) -> list[Listing]:
    for layout in LAYOUTS:
        if listings := layout.read_entries(reference, scope, inputs):
            return listings
    return []


def read_input(reference: Reference, request: Request) -> Answer:
    for layout in LAYOUTS:
        if answer := layout.read_input(reference, request):
            return answer
    raise InputError(
        f"{request.entry.key} cannot be read from this file.", reference.place, "Type its value."
    )
