"""JSON Schema validation, with errors that carry a line number."""

import json
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from clausegraph.errors import ClausegraphError, Place, quoted, suggest
from clausegraph.files.bundled import bundled
from clausegraph.files.located import place_of


@cache
def _validator(name: str) -> Draft202012Validator:
    return Draft202012Validator(json.loads((bundled("schemas") / f"{name}.schema.json").read_bytes()))


def validate(document: Any, schema: str, file: str, kind: type[ClausegraphError]) -> None:
    errors = list(_validator(schema).iter_errors(document))
    if not errors:
        return
    # A misspelt key also shows as a missing one; the misspelling is the better message.
    error = min(errors, key=lambda found: found.validator != "additionalProperties")
    place, container = Place(file), document
    for key in error.absolute_path:
        place, container = place_of(container, key, place), container[key]
    raise kind(*_describe(error, place))


def _describe(error: ValidationError, place: Place) -> tuple[str, Place, str]:
    schema: Any = error.schema
    found: Any = error.instance
    expected: Any = error.validator_value
    if error.validator == "additionalProperties":
        key = next(key for key in found if key not in schema["properties"])
        return f"Unknown key {quoted(key)}.", place_of(found, key, place), suggest(key, schema["properties"])
    if error.validator == "required":
        key = next(key for key in expected if key not in found)
        return f"The key {key} is missing.", place, "Add it."
    if error.validator == "enum":
        return f"{quoted(found)} is not allowed here.", place, suggest(found, expected)
    if error.validator == "type":
        fix = "Put it in quotes." if expected == "string" and isinstance(found, int | float) else ""
        return f"Expected {expected}, found {quoted(found)}.", place, fix
    return f"{error.message[:200]}.", place, str(schema.get("description", ""))
