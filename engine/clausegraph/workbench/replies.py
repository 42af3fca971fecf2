"""What every route shares: reading the request, and the shapes of a refusal and a download."""

from collections.abc import Mapping
from typing import Any

from flask import Response, request

from clausegraph.errors import ClausegraphError, InputError, Place
from clausegraph.files.documents import require_shallow
from clausegraph.files.located import require_mapping
from clausegraph.files.sources import last_name
from clausegraph.rules.ruleset import RuleSet
from clausegraph.workbench.lacking import input_at
from clausegraph.workbench.wording import problem_text


def request_body() -> Mapping[str, Any]:
    try:
        body = request.get_json()
    except RecursionError:
        raise InputError("The request is nested too deeply.") from None
    require_shallow(body)
    return require_mapping(body, Place(path="request"))


def problem_view(error: ClausegraphError, rules: RuleSet | None) -> dict[str, Any]:
    """`plain` is the whole of it in the page's words, and `where` says which entry or cell."""
    entry = input_at(rules, error.field) if rules else None
    place = error.place
    if place.file:
        where = str(place._replace(file=last_name(place.file)))
    else:
        parts = error.field.split(".")
        where = (
            ", ".join(part for part in parts[1:] if not entry or part != entry.key)
            if entry and entry.per
            else ""
        )
    return {
        "message": str(error),
        "cause": error.cause,
        "fix": error.fix,
        "file": place.file,
        "field": error.field,
        "plain": problem_text(error.cause, error.fix, rules, entry.title if entry else ""),
        "where": where,
        "title": entry.title if entry else "",
    }


def attachment(content: bytes | str) -> Response:
    return Response(
        content, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"}
    )
