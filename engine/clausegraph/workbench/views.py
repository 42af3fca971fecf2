"""Records, steps and rules, as the page shows them. Keys that end in `html` or `svg` hold markup."""

from typing import Any

from clausegraph.comparison.differences import Difference
from clausegraph.output.charts.building import spectra, storey_diagram
from clausegraph.output.content import catalogue, compliance, difference, overview, verdicts
from clausegraph.output.content import phrases as say
from clausegraph.output.content.answer import Answer, what_governs
from clausegraph.output.content.folding import Folding
from clausegraph.output.content.front import raised_force
from clausegraph.output.content.lines import Lines
from clausegraph.output.content.model import as_plain, inlines
from clausegraph.output.content.naming import Names, value_text, with_unit
from clausegraph.output.content.tables import aligned
from clausegraph.output.maths.notation import symbol_of
from clausegraph.output.writers.html import EQUATION_WIDTH, text_html
from clausegraph.record.compliance import OPEN, Standing, Status
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step
from clausegraph.rules.describe import formula_lines, grades_of, kind_of
from clausegraph.rules.describe import heading_of as signature_of
from clausegraph.rules.model import Table
from clausegraph.rules.ruleset import RuleSet
from clausegraph.workbench.lacking import lacking_view, links
from clausegraph.workbench.layout import results_beside_rows
from clausegraph.workbench.wording import reworded

_MOST_SOURCES = 40
_TO_SEE_TO = (*OPEN, Status.CONFIRMED, Status.FAIL)


def _figure(record: Record, step: Step) -> dict[str, Any]:
    value = value_text(record.rules, step) if step.state == KNOWN else say.DOES_NOT_APPLY
    return {
        "id": step.id,
        "title": step.title,
        "symbol_html": text_html(
            symbol_of(record.rules, step.name) if isinstance(step.value, float) else step.title
        ),
        "text": value,
    }


def _grid(record: Record, grid: overview.Grid) -> dict[str, Any]:
    cells = [
        [step and {"id": step.id, "text": text} for step, text in zip(column, aligned(column), strict=True)]
        for column in grid.columns
    ]
    return {
        "scope": grid.scope.capitalize(),
        "headings": [
            {"title": step.title, "html": text_html(with_unit(symbol_of(record.rules, step.name), step))}
            for step in grid.headings()
        ],
        "rows": [{"label": label, "cells": row} for label, *row in zip(grid.labels, *cells, strict=True)],
    }


def _answer(record: Record, answer: Answer | None) -> dict[str, Any]:
    if answer is None:
        return {"headline": None, "governs": None, "beside": []}
    names = Names(record)
    beside = [f"{force.title}: {as_plain(raised_force(force, factor))}" for force, factor in answer.raised]
    for part in answer.parts:
        figures = ", ".join(as_plain(names.stated(step)) for step in part.figures)
        beside.append(f"{value_text(record.rules, part.system)}, {part.span}: {figures}")
    symbol = text_html(names.symbol(answer.force))
    return {
        "headline": _figure(record, answer.force) | {"symbol_html": symbol, "text": answer.value},
        "governs": as_plain(what_governs(record, answer.force))
        if answer.is_governed or answer.force.where
        else None,
        "beside": [*(reworded(each, record.rules) for each in answer.caveats), *beside],
        "is_provisional": bool(answer.caveats),
    }


def _by_entry(record: Record) -> dict[str, Any]:
    """The figures that a grid can show beside each of its rows."""
    found: dict[str, Any] = {}
    for name in filter(record.rules.rules.__contains__, results_beside_rows(record.rules)):
        scope = record.rules.scopes[record.rules.rules[name].per[0]]
        for index, label in enumerate(record.frame.entries[scope.name]):
            if step := record.known(name, {scope.name: index}):
                found.setdefault(scope.key, {}).setdefault(label, {})[name] = step.shown
    return found


def _duty(record: Record, standing: Standing) -> dict[str, Any]:
    return {
        "sentence": standing.sentence,
        "title": standing.title,
        "status": standing.status.value,
        "word": compliance.word(standing),
        "text": reworded(" ".join(filter(None, [standing.reason, *standing.duties])), record.rules),
        "links": links(record.rules, standing.needs) if standing.status in OPEN else [],
        "is_open": standing.status in OPEN,
        "can_confirm": standing.status != Status.FAIL and bool(standing.duties or standing.confirmation),
    }


def record_view(record: Record) -> dict[str, Any]:
    rules = record.rules
    return {
        "failed": record.failed(),
        "tally": verdicts.tally(record),
        "cautions": [reworded(each, rules) for each in overview.cautions(record)],
        "entries": {scope.key: record.frame.entries[name] for name, scope in rules.scopes.items()},
        "by_entry": _by_entry(record),
        "lacking": lacking_view(record),
        "duties": [_duty(record, each) for each in compliance.standings(record) if each.status in _TO_SEE_TO],
        "compliance_notes": list(filter(None, [compliance.partial_note(record), compliance.tally(record)])),
        "blocks": [
            {
                "title": f"{block.scope.capitalize()} {block.label}"
                if block.scope
                else record.rules.words.general,
                "label": block.label,
                **_answer(record, block.answer),
                "figures": [_figure(record, step) for step in block.figures],
                "grid": block.grid and _grid(record, block.grid),
            }
            for block in overview.blocks(record)
        ],
        "checks": [
            {
                "id": each.check.step.id,
                "status": "waived" if each.check.waived else each.check.status,
                "word": each.word,
                "unconfirmed": each.check.step.is_unconfirmed,
                "is_qualified": each.check.status == "pass" and each.word != say.PASS,
                "clause": each.check.step.clause,
                "subject": each.subject,
                "figures": each.figures,
                "message": reworded(each.remark, rules),
            }
            for each in verdicts.verdicts(record)
        ],
        "spectrum_svg": spectra([record]),
        "diagrams_svg": [
            svg
            for name in record.rules.outline.presentation.diagrams
            if (svg := storey_diagram(record, name))
        ],
        "omissions": verdicts.omissions(record),
        "reminders": [(each.sentence, compliance.detail(each)) for each in record.open_duties],
        "compliance": [[*cells, reworded(text, rules)] for *cells, text in compliance.rows(record)],
        "notes": list(filter(None, [compliance.partial_note(record), record.hazard_note])),
        "unconfirmed": overview.unconfirmed(record),
    }


def step_view(record: Record, identity: str) -> dict[str, Any]:
    step = record.step(identity)
    writer = Lines(Names(record, anchor=lambda used: used.id), Folding())
    line = writer.line(step)
    equation = [
        [text_html("" if index else each.left), text_html(row)]
        for each in line.equations
        for index, row in enumerate(each.rows(EQUATION_WIDTH))
    ]
    return {
        "id": step.id,
        "clause": step.clause,
        "title_html": text_html(
            [line.title, ": ", *inlines(line.statement)] if line.statement else line.title
        ),
        "equation_html": equation,
        "remarks_html": [text_html(remark) for remark in line.remarks],
        "readings": [reworded(each, record.rules) for each in writer.readings],
        "origin": step.origin,
        "evidence": step.evidence,
        "uses": [
            _figure(record, each) | {"where": ", ".join(each.where.values())}
            for each in list(dict.fromkeys(step.main_uses))[:_MOST_SOURCES]
        ],
    }


def rules_view(rules: RuleSet) -> list[dict[str, Any]]:
    return [
        {
            "name": signature_of(each),
            "clause": each.clause,
            "title": each.title,
            "kind": kind_of(each),
            "evidence": "/".join(grades_of(each)),
            "formula": formula_lines(each),
            "facts": catalogue.facts_of(rules, each),
            "table": catalogue.table_rows(each) if isinstance(each, Table) else None,
        }
        for each in catalogue.by_clause(rules.definitions.values())
    ]


def difference_view(found: Difference) -> list[dict[str, Any]]:
    return [
        change.to_dict()
        | {
            "heading": difference.HEADINGS[change.kind],
            "cells": list(map(difference.cell_text, change.cells)),
        }
        for change in found.changes
    ]
