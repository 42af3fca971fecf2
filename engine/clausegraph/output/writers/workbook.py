"""A record's tables as an xlsx workbook, with numbers as numbers."""

import io
from collections.abc import Sequence
from typing import Any

from clausegraph.expression.units import display_unit
from clausegraph.files.workbooks import new_workbook
from clausegraph.output.content import compliance, overview, verdicts
from clausegraph.output.writers.live import write_live_sheet
from clausegraph.record.record import Record
from clausegraph.record.serialise import step_to_dict
from clausegraph.record.step import Step


def _cell(step: Step) -> Any:
    return (
        step.plain_value
        if isinstance(step.value, int | float) and not isinstance(step.value, bool)
        else step.shown
    )


def _where(step: Step) -> str:
    return ", ".join(step.where.values())


def _summary(record: Record) -> list[list[Any]]:
    project = record.project
    rows: list[list[Any]] = [
        ["Project", project.title],
        ["Edition", record.rules.title],
        ["Locality", project.locality],
    ]
    rows += [[key.replace("_", " ").capitalize(), value] for key, value in project.title_block.items()]
    notes = [
        *overview.cautions(record),
        *verdicts.omissions(record),
        overview.unconfirmed(record),
        record.hazard_note,
    ]
    notes.append(compliance.partial_note(record))
    return rows + [["Note", note] for note in (*notes, record.rules.words.disclaimer) if note]


def _by_scope(record: Record) -> dict[str, list[list[Any]]]:
    """A sheet for each kind of entry, with a row for each entry and a column for each result."""
    sheets: dict[tuple[str, ...], dict[tuple[str, ...], dict[str, Any]]] = {}
    for step in (step for step in record.result_steps if step.where):
        heading = f"{step.name} ({display_unit(step.unit)})" if step.unit else step.name
        sheets.setdefault(tuple(step.where), {}).setdefault(tuple(step.where.values()), {})[heading] = _cell(
            step
        )
    tables: dict[str, list[list[Any]]] = {}
    for scopes, entries in sheets.items():
        headings = list(dict.fromkeys(heading for cells in entries.values() for heading in cells))
        rows = [[*labels, *(cells.get(heading) for heading in headings)] for labels, cells in entries.items()]
        name = " by ".join(record.rules.scopes[scope].key for scope in reversed(scopes)).capitalize()[:31]
        tables[name] = [[*(scope.capitalize() for scope in scopes), *headings], *rows]
    return tables


def to_workbook(record: Record) -> bytes:
    figures = ("demand", "relation", "limit", "unit", "utilisation", "evidence", "reason")
    working = ("clause", "title", "formula", "substituted", "value", "unit", "governing", "evidence")
    tables: dict[str, Sequence[Sequence[Any]]] = {
        "Summary": _summary(record),
        record.rules.words.general_sheet: [["Name", "Result", "Value", "Unit", "Clause", "Evidence"]]
        + [
            [s.name, s.title, _cell(s), display_unit(s.unit), s.clause, s.evidence]
            for s in record.result_steps
            if not s.where
        ],
        **_by_scope(record),
        "Checks": [["Check", "For", "Clause", "Status", *map(str.capitalize, figures)]]
        + [
            [
                check.rule.title,
                ", ".join(check.where.values()),
                check.step.clause,
                verdicts.verdict_word(check),
                *map(check.to_dict().get, figures),
            ]
            for check in record.checks
        ],
        "Compliance": [["Sentence", "Subject", "Status", "Detail"], *compliance.rows(record)],
        "Inputs": [["Input", "For", "Value", "Unit", "Origin"]]
        + [
            [step.title, _where(step), _cell(step), display_unit(step.unit), step.origin]
            for step in record.inputs
        ],
        "Steps": [["Step", *map(str.capitalize, working)]]
        + [[step.id, *map(step_to_dict(step).get, working)] for step in record.steps],
    }
    with new_workbook(saved := io.BytesIO()) as workbook:
        bold = workbook.add_format({"bold": True})
        for name, rows in tables.items():
            sheet = workbook.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row, None if index else bold)
            for index, column in enumerate(zip(*rows, strict=True)):
                longest = max(len(cell) if isinstance(cell, str) else 9 for cell in column)
                sheet.set_column(index, index, min(longest + 2, 70))
            sheet.freeze_panes(1, 1)
        outline = record.rules.outline
        write_live_sheet(workbook, record, [outline.headline, *list(outline.presentation.diagrams)[:1]])
    return saved.getvalue()
