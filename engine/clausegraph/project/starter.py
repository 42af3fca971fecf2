"""The starter project, alone or with its tables in a workbook."""

import io
import json
import re
from typing import Any

from clausegraph.expression.units import display_unit
from clausegraph.files.bundled import bundled
from clausegraph.files.documents import parse_document
from clausegraph.files.text import read_text
from clausegraph.files.workbooks import new_workbook
from clausegraph.project import keys
from clausegraph.rules.assembly import load_rule_set
from clausegraph.rules.model import Input

_ROWS = 500


def schema_line() -> str:
    """As a project's first line, it gives completion in editors that know JSON Schema."""
    schema = (bundled("schemas") / "project.schema.json").resolve().as_uri()
    return f"# yaml-language-server: $schema={schema}\n"


def starter_text() -> str:
    return schema_line() + read_text(bundled("clauses") / "starter.yaml")


def starter_with_workbook(name: str) -> tuple[str, bytes]:
    """The project's text, pointing at a workbook of that name, and the workbook."""
    text = starter_text()
    document = parse_document(text)
    rules = load_rule_set(document["edition"])
    with new_workbook(saved := io.BytesIO()) as workbook:
        for scope in rules.scopes.values():
            rows = document.get(scope.key, [])
            # The starter shows the scopes that most projects have.
            if isinstance(rows, list) and re.search(rf"^(# )?{scope.key}:", text, re.MULTILINE):
                used = {key for row in rows for key in row}
                inputs = keys.inputs_at(rules, scope.name).values()
                _write_sheet(
                    workbook,
                    scope.key,
                    sorted(inputs, key=lambda each: not (each.basic or each.key in used)),
                    rows,
                )
                text = re.sub(rf"^(# )?{scope.key}:.*\n((# )?  .*\n)+\n?", "", text, flags=re.MULTILINE)
                text += f"{scope.key}: {{file: {json.dumps(name, ensure_ascii=False)}, sheet: {scope.key}}}\n"
    return text, saved.getvalue()


def _write_sheet(workbook: Any, name: str, inputs: list[Input], rows: list[dict[str, Any]]) -> None:
    sheet = workbook.add_worksheet(name)
    headings = [f"{each.key} ({display_unit(each.unit)})" if each.unit else each.key for each in inputs]
    sheet.write_row(0, 0, ["name", *headings], workbook.add_format({"bold": True, "bottom": 1}))
    sheet.set_column(0, 0, 16, workbook.add_format({"num_format": "@"}))
    sheet.set_column(1, len(inputs), 18)
    sheet.freeze_panes(1, 1)
    for column, entry in enumerate(inputs, start=1):
        choices = ["yes", "no"] if entry.type == "boolean" else list(entry.choices)
        # Excel holds a list of at most 255 characters.
        check = (
            {"validate": "list", "source": choices}
            if 0 < len(",".join(map(str, choices))) < 255
            else {"validate": "any"}
        )
        sheet.data_validation(1, column, _ROWS, column, check | {"input_message": entry.title[:255]})
    for index, row in enumerate(rows, start=1):
        sheet.write_row(index, 0, [row["name"], *(row.get(each.key) for each in inputs)])
