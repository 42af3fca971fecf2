"""A table's declaration and its CSV file, read and checked."""

import csv
import io
import math
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from clausegraph.errors import Place, RuleError, quoted, suggest
from clausegraph.files.names import portable
from clausegraph.rules.model import GRADES, Column, Definition, Table, TableChange


def inside(folder: Path, relative: str, place: Place) -> Path:
    """The file that a rule set names, which must lie in its own folder."""
    path = folder / portable(relative)
    if "\0" in relative or not path.resolve().is_relative_to(folder.resolve()):
        raise RuleError(f"{quoted(relative)} is outside the rule set's folder.", place, "Copy it inside.")
    return path


def read_words(entry: Mapping[str, Any]) -> dict[str, float]:
    return {
        word: math.inf if value == "oo" else float(value) for word, value in entry.get("words", {}).items()
    }


def read_columns(entry: Mapping[str, Any], place: Place) -> dict[str, Column]:
    columns = {
        name: Column(
            spec.get("type", "number"),
            spec.get("unit", ""),
            read_words(spec),
            spec.get("evidence_from", ""),
            tuple(spec.get("choices", ())),
        )
        for name, spec in entry["columns"].items()
    }
    along = entry.get("along")
    for name in (*entry.get("keys", ()), *([along] if along else [])):
        if name not in columns:
            raise RuleError(f"{name} is not among the table's columns.", place, suggest(name, columns))
    if along and (columns[along].type != "number" or "ends" not in entry):
        raise RuleError(
            "An interpolated table runs along a number column and says what happens past its ends.",
            place,
            "Add ends: hold or ends: error.",
        )
    return columns


def read_rows(
    text: str, path: Path, columns: Mapping[str, Column], keys: list[str], along: str
) -> list[dict[str, Any]]:
    graded = {column.evidence_from for column in columns.values()} - {""}
    try:
        lines = list(csv.reader(io.StringIO(text)))
    except csv.Error as error:
        raise RuleError(f"This is not valid CSV: {error}.", Place(str(path))) from None
    header = lines[0] if lines else []
    if sorted(header) != sorted({*columns, *graded}):
        fix = f"It must hold {', '.join([*columns, *sorted(graded)])}."
        raise RuleError("The header differs from the table's declared columns.", Place(str(path), 1), fix)
    rows: dict[tuple[Any, ...], dict[str, Any]] = {}
    for line, cells in enumerate(lines[1:], start=2):
        if not any(cells):
            continue
        place = Place(str(path), line)
        if len(cells) != len(header):
            raise RuleError(f"The row has {len(cells)} cells, not {len(header)}.", place, "Check its commas.")
        row = {
            name: _cell(cell.strip(), columns.get(name), place)
            for name, cell in zip(header, cells, strict=True)
        }
        identity = tuple(row[name] for name in (*keys, *([along] if along else [])))
        if None in identity or identity in rows:
            raise RuleError("The row's key is blank or repeats an earlier row's.", place, "Make it unique.")
        rows[identity] = row
    if not rows:
        raise RuleError("The table has no rows.", Place(str(path)), "Add them below the header.")
    if along:
        _require_one_grid(list(rows), path, along)
    return list(rows.values())


def _cell(text: str, column: Column | None, place: Place) -> Any:
    if column is None:
        if text not in GRADES:
            raise RuleError(f"{quoted(text)} is not an evidence grade.", place, suggest(text, GRADES))
        return text
    if not text or column.type == "text":
        return text or None
    if text in column.words:
        return column.words[text]
    try:
        if math.isfinite(float(text)):
            return float(text)
    except ValueError:
        pass
    raise RuleError(f"{quoted(text)} is not a number.", place, "Write a number, or declare it under words.")


def cell_written(table: Table, name: str, value: Any) -> Any:
    """A cell as a file holds it: the reverse of reading one."""
    words = table.columns[name].words if name in table.columns else {}
    return next((word for word, meaning in words.items() if meaning == value), "" if value is None else value)


def _require_one_grid(identities: list[tuple[Any, ...]], path: Path, along: str) -> None:
    grids: dict[tuple[Any, ...], list[float]] = {}
    for *key, x in identities:
        grids.setdefault(tuple(key), []).append(x)
    first = next(iter(grids.values()))
    if len(first) < 2 or any(grid != sorted(first) for grid in grids.values()):
        fix = "List the same two or more values, rising, for every key."
        raise RuleError(f"The rows do not share one series of {along}.", Place(str(path)), fix)


def with_change(table: Definition | None, change: TableChange, only_differing: bool = False) -> Table:
    """The table with some cells replaced. A row with new keys must fill every column.

    With `only_differing`, a cell that is restated as it was keeps its grade.
    """
    if not isinstance(table, Table):
        raise RuleError(
            f"There is no table {change.name} to change.",
            change.place,
            "Check that the overlay is meant for this edition.",
        )
    rows, changed = {table.identity(row): row for row in table.rows}, dict(table.changed)
    for written in change.rows:
        place = change.place._replace(
            line=min(getattr(written, "lines", {}).values(), default=change.place.line)
        )
        for name in written:
            if name not in table.columns:
                raise RuleError(f"{table.name} has no column {name}.", place, suggest(name, table.columns))
        cells = {name: _cell(str(value), table.columns[name], place) for name, value in written.items()}
        identity = tuple(cells.get(name) for name in table.arguments)
        if None in identity or (identity not in rows and len(cells) < len(table.columns)):
            fix = f"Name an existing row by its {', '.join(table.arguments)}, or give a new one every column."
            raise RuleError(f"{table.name} has no such row.", place, fix)
        altered = [name for name in cells if identity not in rows or name not in table.arguments]
        if only_differing and identity in rows:
            altered = [name for name in altered if cells[name] != rows[identity][name]]
        changed |= {(identity, name): change for name in altered}
        rows[identity] = {**rows.get(identity, {}), **cells}
    if table.along:
        rows = dict(sorted(rows.items()))
        _require_one_grid(list(rows), Path(change.place.file), table.along)
    return replace(table, rows=tuple(rows.values()), changed=changed)
