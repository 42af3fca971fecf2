"""The JSON API and its guards, through Flask's test client."""

import base64
import mimetypes
import re

import pytest

from browsing import FOR_PROGRAMMERS
from clausegraph.workbench.app import create_app
from support import EDITIONS, EXAMPLES, ROOT, building, write_rules


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def calculate(client, project, **more):
    return client.post("/api/calculate", json={"project": project, **more})


ROUTES = [
    (re.sub(r"<\w+>", "x", rule.rule), "POST" if "POST" in rule.methods else "GET")
    for rule in create_app().url_map.iter_rules()
]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example:8418"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:9999"},
        {"Origin": "null"},
    ],
)
def test_foreign_requests_are_refused_on_every_route(client, headers):
    assert client.get("/api/editions").status_code == 200
    assert {client.open(path, method=method, headers=headers).status_code for path, method in ROUTES} == {403}


@pytest.mark.parametrize("path", [path for path, method in ROUTES if method == "POST"])
def test_every_post_is_limited_in_size_and_survives_nonsense(client, path):
    assert client.post(path, data=b" " * 31_000_000, content_type="application/json").status_code == 413
    assert client.post(path, data="{}", content_type="text/plain").status_code == 415
    keys = [
        "name",
        "content",
        "edition",
        "editions",
        "against",
        "proposal",
        "study",
        "source",
        "format",
        "level",
    ]
    for value in (3, "x", {"x": [None]}):
        for changes in ({"project": value}, {"files": value}, dict.fromkeys(keys, value)):
            assert client.post(path, json={"project": building()} | changes).status_code in (200, 422), (
                changes
            )


def test_every_route_is_documented():
    page = (ROOT / "docs/workbench-api.md").read_text("utf-8")
    names = {path.split("/")[2] for path, _ in ROUTES if path.startswith("/api/")}
    assert [name for name in names if not re.search(rf"`(GET |POST )?{name}[`/]", page)] == []


def test_static_files_have_our_content_types_whatever_the_registry_says(client, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    found = [client.get(path).mimetype for path in ("/", "/static/main.js", "/static/form.css", "/maths.css")]
    assert found == ["text/html", "text/javascript", "text/css", "text/css"]
    assert client.get("/static/..%2Fapp.py").status_code == 404


def test_no_path_is_read_through_a_proposal_a_study_or_a_record(client, saved):
    table = str(saved("name\nSecret\n", "sites.csv"))
    job = {"project": building(), "proposal": {"changes": {"V_max": {"expr": "2 * inherited"}}}}
    assert client.post("/api/studies/size", json=job).json["rows"] == 2 * 679 * 5 * 4 * 15
    for study in ({"hazard": table}, {"buildings": table}, {"overlays": [table]}, {"localities": table}):
        reply = client.post("/api/studies/size", json=job | {"study": study})
        assert (reply.status_code, "Secret" in reply.text) == (422, False)
    change = {"changes": {"systems": {"file": table}}}
    assert "cannot be changed here" in client.post("/api/proposal", json=job | {"proposal": change}).text
    assert client.post("/api/tables", json={"project": building(levels=table)}).json["levels"] == []
    assert client.get("/api/examples/..%2Fpyproject").status_code in (404, 422)


@pytest.mark.parametrize("edition", [*EDITIONS, "asce7_22"])
def test_the_steps_give_every_input_one_place(client, edition):
    form = client.get(f"/api/form?edition={edition}").json
    placed = []
    for group in (group for step in form["steps"] for group in step["groups"]):
        assert not group["ask"].startswith("Give other inputs"), group["keys"]
        placed += [(scope, key) for scope, keys in group["keys"].items() for key in keys]
        placed += [(group["lists"], key) for each in group["details"] for key in each["keys"]]
    declared = [
        (scope.get("key", ""), field["key"]) for scope in (form, *form["scopes"]) for field in scope["fields"]
    ]
    assert sorted(placed) == sorted(declared)


def test_every_example_opens_and_calculates(client):
    names = [each["name"] for each in client.get("/api/examples").json]
    assert {path.stem for path in EXAMPLES} | {"two_codes"} <= set(names)
    for name in names:
        reply = client.post("/api/calculate", json=client.get(f"/api/examples/{name}").json)
        assert (
            reply.status_code,
            FOR_PROGRAMMERS.findall(str(reply.json["cautions"] + reply.json["compliance"])),
        ) == (200, [])


def test_a_request_must_be_sound_json(client):
    for body in (
        "[",
        "[]",
        "[" * 100_000,
        '{"project": 3}',
        '{"project": {"edition": "nbc2020"}, "files": {"a": "?"}}',
    ):
        assert client.post("/api/calculate", data=body, content_type="application/json").status_code in (
            400,
            422,
        )


def test_no_path_in_a_request_is_read(client, saved):
    table = saved("name,elevation,weight\nL1,4,3900\n", "levels.csv")
    proposal = str(ROOT / "examples/proposal")
    for changes, message in (
        ({"levels": str(table)}, "has not been uploaded"),
        ({"hazard": str(ROOT / "examples/etabs/nrc_hazard_2020.csv")}, "has not been uploaded"),
        ({"overlays": [proposal]}, "not on offer"),
        ({"Overlays": [proposal]}, "not on offer"),
        ({"edition": proposal}, "Unknown edition"),
        ({"edition": f"nbc2020+{proposal}"}, "not on offer"),
    ):
        assert message in calculate(client, building(**changes)).json["error"]["cause"]
    uploaded = calculate(
        client,
        building(levels=str(table)),
        files={"levels.csv": base64.b64encode(table.read_bytes()).decode()},
    )
    assert uploaded.json["blocks"][1]["headline"]["text"] == "884 kN"


@pytest.mark.parametrize(
    ("project", "field"),
    [
        (building(site_class=None), "site_class"),
        (building(locality="Vancouver"), "locality"),
        (building(locality=None), "locality"),
        (building(directions={"x": {}}), "directions.x.system"),
        (building({"period": -1}), "directions.x.period"),
        (building(levels=[{"name": "L1", "weight": 5}]), "levels.L1.elevation"),
        (building(edition="nbc2015", site_class="F"), "site_class"),
    ],
)
def test_an_error_names_its_field(client, project, field):
    response = calculate(client, project)
    assert (response.status_code, response.json["error"]["field"]) == (422, field)
    assert not FOR_PROGRAMMERS.search(response.json["error"]["plain"])


def test_an_overlays_input_appears_in_the_form(tmp_path):
    overlay = write_rules(tmp_path / "office", "inputs:\n  margin: {title: Office margin, basic: true}\n")
    form = create_app([str(overlay)]).test_client().get("/api/form?edition=nbc2020&overlay=office").json
    assert form["fields"][-1]["title"] == "Office margin"


def test_locality_search(client):
    assert client.get("/api/localities?edition=nbc2020&q=Montreal").json[0] == "Montréal (City Hall), QC"


@pytest.mark.parametrize(
    "kind", ["pdf", "docx", "html", "md", "xlsx", "txt", "json", "spectrum", "comparison"]
)
def test_every_report_downloads(client, kind):
    response = client.post("/api/report", json={"project": building(), "format": kind})
    assert (response.status_code, len(response.data) > 500) == (200, True)


def test_a_comparison_says_which_editions_it_had_to_leave_out(client):
    found = client.post("/api/compare", json={"project": building(locality="Abbotsford")}).json
    assert (len(found["problems"]), found["results"][0][1:]) == (2, ["nbc2020"])
