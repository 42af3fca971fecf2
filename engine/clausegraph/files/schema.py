"""JSON Schema validation, with errors that carry a line number."""

import json
from functools import cache
from typing import TYPE_CHECKING, Any

import jsonschema_rs

from clausegraph.errors import ClausegraphError, Place, listing, quoted, suggest
from clausegraph.files.bundled import bundled
from clausegraph.files.located import place_of

if TYPE_CHECKING:
    from jsonschema import ValidationError


@cache
def _schema(name: str) -> Any:
    return json.loads((bundled("schemas") / f"{name}.schema.json").read_bytes())


@cache
def _quick_validator(name: str) -> Any:
    return jsonschema_rs.Draft202012Validator(_schema(name))


def validate(document: Any, schema: str, file: str, kind: type[ClausegraphError]) -> None:
    if _quick_validator(schema).is_valid(document):
        return
    # jsonschema is thirty times slower to import and run, but its errors carry the failing subschema.
    from jsonschema import Draft202012Validator

    errors = list(Draft202012Validator(_schema(schema)).iter_errors(document))
    if not errors:
        raise kind("The file holds a number that is not finite.", Place(file), "Correct it.")
    # A misspelt key also shows as a missing one; the misspelling is the better message.
    error = min(errors, key=lambda found: found.validator != "additionalProperties")
    place, container = Place(file), document
    for key in error.absolute_path:
        place, container = place_of(container, key, place), container[key]
    raise kind(*_describe(error, place))


def _describe(error: "ValidationError", place: Place) -> tuple[str, Place, str]:
    schema: Any = error.schema
    found: Any = error.instance
    expected: Any = error.validator_value
    if error.validator == "additionalProperties":
        key = next(key for key in found if key not in schema["properties"])
        return f"Unknown key {quoted(key)}.", place_of(found, key, place), suggest(key, schema["properties"])
    if error.validator == "required":
        missing = [key for key in expected if key not in found]
        return f"The key {missing[0]} is missing.", place, f"Add {listing(missing)}."
    if error.validator == "enum":
        return f"{quoted(found)} is not allowed here.", place, suggest(found, expected)
    if error.validator == "type":
        fix = "Put it in quotes." if expected == "string" and isinstance(found, int | float) else ""
        return f"Expected {expected}, found {quoted(found)}.", place, fix
    return f"{error.message[:200]}.", place, str(schema.get("description", ""))
