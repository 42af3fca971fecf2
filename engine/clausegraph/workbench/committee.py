"""The routes for committee work: the rule book, a proposed change, and its study."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from flask import Flask, Response, request

from clausegraph import api, limits
from clausegraph.comparison.comparison import Comparison
from clausegraph.errors import ClausegraphError, InputError, Place, listing
from clausegraph.expression.numbers import shown
from clausegraph.files.located import require_mapping
from clausegraph.output.content import difference
from clausegraph.output.content.rulebook import Entry, rule_book
from clausegraph.output.maths.written import OTHERWISE, Statement, statements
from clausegraph.output.rulebook import CAVEAT, about, book_bytes
from clausegraph.output.writers.html import text_html
from clausegraph.record.record import Record
from clausegraph.rules.draft import editable_keys
from clausegraph.rules.model import Table
from clausegraph.rules.ruleset import RuleSet
from clausegraph.rules.tables import cell_written
from clausegraph.workbench import comparing, runs
from clausegraph.workbench.archives import zipped
from clausegraph.workbench.proposal import NAME, Proposal, proposal_in
from clausegraph.workbench.replies import attachment, problem_view, request_body
from clausegraph.workbench.requests import Library
from clausegraph.workbench.wording import reworded


def _statements(found: Iterable[Statement]) -> list[dict[str, Any]]:
    return [
        {
            "html": text_html([each.lead, " ", each.math]),
            "condition_html": each.condition
            and text_html(["" if each.condition is OTHERWISE else "if ", each.condition]),
            "case": f"{each.case.clause} {each.case.title}".strip() if each.case else "",
        }
        for each in found
    ]


def _table(table: Table) -> dict[str, Any]:
    def cell(name: str, value: Any) -> Any:
        written = cell_written(table, name, value)
        return shown(written, {}, 12) if isinstance(written, float) else written

    return {
        "keys": list(table.arguments),
        "columns": list(table.columns),
        "rows": [[cell(name, row[name]) for name in table.columns] for row in table.rows],
    }


def _entry(rules: RuleSet, entry: Entry) -> dict[str, Any]:
    definition = entry.definition
    return {
        "name": definition.name,
        "heading": entry.heading,
        "title": definition.title,
        "clause": definition.clause,
        "about": about(entry),
        "grades": entry.grades,
        "written_at": entry.written_at,
        "statements": _statements(entry.statements),
        "table": _table(definition) if isinstance(definition, Table) else None,
        "facts": [(label, reworded(text, rules)) for label, text in entry.facts if label != "Project key"],
        "used_by": entry.used_by,
        "changes": entry.changes,
        "formerly": _statements(entry.formerly),
        "is_changed": entry.is_changed,
        "editable": editable_keys(rules, definition),
    }


@lru_cache(maxsize=4)
def _book(rules: RuleSet) -> dict[str, Any]:
    book = rule_book(rules)
    return {
        "title": book.title,
        "predecessor": book.predecessor,
        "caveat": CAVEAT,
        "chapters": [
            {
                "number": each.number,
                "title": each.title,
                "entries": [_entry(rules, entry) for entry in each.entries],
            }
            for each in book.chapters
        ],
    }


def _trial(library: Library, body: Any, proposal: Proposal) -> dict[str, Any]:
    """The change typeset, and its effect on the job. A job that cannot be calculated does not hide the change."""
    amended = proposal.edition()
    found = api.diff(api.Edition(proposal.base), amended)
    view: dict[str, Any] = {
        "finding": difference.finding(found),
        "changes": [
            {
                "name": change.definition.name,
                "statements": _statements(statements(found.new, change.definition)),
                "cells": list(map(difference.cell_text, change.cells)),
                "notes": change.notes,
            }
            for change in found.changes
            if change.kind in ("changed", "equivalent")
        ],
    }
    try:
        records = [Record(library.project(body, each)) for each in (api.Edition(proposal.base), amended)]
    except ClausegraphError as error:
        return view | {"effect": None, "problem": problem_view(error, proposal.base)}
    return view | {"effect": comparing.effect_view(Comparison(records)), "problem": None}


def _progress(run: runs.Run) -> dict[str, Any]:
    result = run.result
    return {
        "state": run.state,
        "share": run.share,
        "rows": run.study.rows,
        "findings": list(result.findings) if result else [],
        "notes": [result.tally, *result.notes] if result else [],
        "problem": run.error and problem_view(run.error, None),
    }


def add_committee_routes(app: Flask, library: Library) -> None:
    started = runs.Runs()

    def proposal_of(body: Any) -> Proposal:
        return proposal_in(body, library.edition_for(body).rule_set)

    def prepared() -> runs.Run:
        body = request_body()
        proposal = proposal_of(body)
        proposal.edition()
        return runs.prepared(proposal, require_mapping(body.get("study", {}), Place(path="study")))

    @app.get("/api/book")
    def book() -> Any:
        rules = library.edition(request.args.get("edition", ""), request.args.getlist("overlay")).rule_set
        if kind := request.args.get("format"):
            return attachment(book_bytes(rule_book(rules), f"book.{kind}"))
        return _book(rules)

    @app.post("/api/proposal")
    def trial() -> Any:
        body = request_body()
        return _trial(library, body, proposal_of(body))

    @app.post("/api/overlay")
    def overlay() -> Response:
        body = request_body()
        proposal = proposal_of(body)
        proposal.edition()
        edition = proposal.base.outline.edition
        files = {f"{NAME}/{name}": text for name, text in proposal.files(edition).items()}
        if isinstance(body.get("study"), dict):
            files[runs.STUDY_FILE] = runs.study_text(proposal, body["study"], edition)
        return attachment(zipped(files))

    @app.post("/api/studies/size")
    def size() -> Any:
        run = prepared()
        run.folder.cleanup()
        return {
            "rows": run.study.rows,
            "buildings": run.study.buildings,
            "most_rows": limits.WORKBENCH_STUDY_ROWS,
        }

    @app.post("/api/studies")
    def start() -> Any:
        return {"id": started.start(prepared())}

    @app.get("/api/studies/<identity>")
    def progress(identity: str) -> Any:
        return _progress(started.find(identity))

    @app.post("/api/studies/<identity>/cancel")
    def cancel(identity: str) -> Any:
        request_body()
        started.find(identity).cancelled.set()
        return {}

    @app.get("/api/studies/<identity>/<kind>")
    def result(identity: str, kind: str) -> Response:
        run = started.find(identity)
        if run.state != "done" or kind not in runs.FORMATS:
            raise InputError(
                "The study has no such result.",
                fix=f"Once it is done, ask for {listing(runs.FORMATS, 'or')}.",
            )
        return attachment(run.output(kind).read_bytes())
