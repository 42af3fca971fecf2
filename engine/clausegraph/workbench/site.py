"""The hazard values that a job's place and ground call for under one edition, and fetching them."""

import base64
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from clausegraph import api
from clausegraph.errors import ClausegraphError
from clausegraph.expression.numbers import SUPPLIED_DIGITS, shown
from clausegraph.importers.references import is_reference
from clausegraph.nrcan import client
from clausegraph.nrcan.fetch import fetch, question_for
from clausegraph.project import keys
from clausegraph.project.designation import site_designation
from clausegraph.project.model import Project
from clausegraph.rules.ruleset import RuleSet
from clausegraph.workbench.form import fields_of
from clausegraph.workbench.requests import Library, document_in, files_in
from clausegraph.workbench.wording import problem_text, reworded


def _site_alone(edition: api.Edition, body: Mapping[str, Any], with_file: bool) -> Project:
    """The project with nothing but its place and ground, so that a fault elsewhere does not hide them."""
    rules, document = edition.rule_set, document_in(body)
    table = rules.outline.localities
    deciding = rules.needed_by([*table.match.values(), *table.numbered.values()]) if table else frozenset()
    wanted = [
        "locality",
        *keys.COORDINATES,
        *(key for key, each in keys.inputs_at(rules, "").items() if each.name in deciding),
    ]
    site = {key: document[key] for key in wanted if key in document}
    hazard = document.get(keys.HAZARD)
    if isinstance(hazard, Mapping) and not is_reference(hazard):
        hazard = hazard.get(hazard_key(edition))
    if with_file and is_reference(hazard):
        site[keys.HAZARD] = hazard
    return api.open_project(site, edition, files=files_in(body))


def hazard_key(edition: api.Edition) -> str:
    table = edition.rule_set.outline.localities
    return table.edition if table else edition.rule_set.outline.edition


def site_view(library: Library, body: Mapping[str, Any], name: str, url: str | None) -> dict[str, Any]:
    edition = library.edition_for(body, name)
    rules, table = edition.rule_set, edition.rule_set.outline.localities
    view: dict[str, Any] = {
        "edition": hazard_key(edition),
        "label": library.label(rules.outline.edition),
        "basis": table.basis if table else "",
        "fields": fields_of(rules, "", keys.HAZARD),
        "has_designation": bool(table and table.match),
        "is_served": bool(table and table.ranges),
        "designation": "",
        "values": {},
        "note": "",
        "problem": "",
        "lender": _lender(library, rules),
        "request": None,
        "why_no_request": "",
    }
    if table is None:
        return view
    try:
        project = _site_alone(edition, body, with_file=False)
        view["designation"] = site_designation(project, table) or ""
        view |= _request(project, url)
        if is_reference(hazard := document_in(body).get(keys.HAZARD)) or isinstance(hazard, Mapping):
            project = _site_alone(edition, body, with_file=True)
    except ClausegraphError as error:
        return view | {"problem": problem_text(error.cause, error.fix, rules)}
    for key, entry in keys.inputs_at(rules, "", keys.HAZARD).items():
        if entry.name in project.supplied:
            view["values"][key] = shown(project.supplied[entry.name][()].value, {}, SUPPLIED_DIGITS)
    if project.hazard_problem:
        view["problem"] = reworded(project.hazard_problem[0], rules)
    return view | {"note": project.hazard_note}


def _lender(library: Library, rules: RuleSet) -> dict[str, Any] | None:
    """The edition whose spectrum may stand in for these values, and the values that are then still typed."""
    counterpart = rules.outline.counterpart
    if counterpart is None or counterpart.borrowing is None:
        return None
    flag = rules.inputs[counterpart.borrowing.flag].key
    return {
        "edition": counterpart.of,
        "label": library.label(counterpart.of),
        "keeps": counterpart.borrowing.keeps,
        "flag": flag,
    }


def _request(project: Project, url: str | None) -> dict[str, Any]:
    """What a click would send, and where; or why nothing can be asked yet."""
    try:
        site, designation = question_for(project)
    except ClausegraphError as error:
        why = (
            "Give the site's coordinates first."
            if project.coordinates is None
            else problem_text(error.cause, "", project.rules)
        )
        return {"why_no_request": why}
    host = urlsplit(url or client.ADDRESS).hostname
    return {
        "request": {
            "host": host,
            "latitude": site.latitude,
            "longitude": site.longitude,
            "designation": designation,
        }
    }


def fetched_file(library: Library, body: Mapping[str, Any], name: str, url: str | None) -> dict[str, str]:
    """The service's address is the server's own setting, and never comes from a request."""
    project = _site_alone(library.edition_for(body, name), body, with_file=False)
    with tempfile.TemporaryDirectory() as folder:
        fetched = fetch(project, Path(folder, "reply.json"), url, None)
        content = base64.b64encode(fetched.path.read_bytes()).decode()
    return {
        "name": f"hazard_{fetched.edition}_{fetched.designation}.json",
        "content": content,
        "date": fetched.date,
    }
