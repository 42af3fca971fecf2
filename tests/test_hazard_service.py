"""`clausegraph hazard`, against a stand-in on this machine. The real service is never called."""

import datetime
import json
import os
import socket
import subprocess
import sys

import pytest
from pytest import approx

import clausegraph
from clausegraph.nrcan import client
from clausegraph.output.formats import report_bytes
from stand_in import serving
from support import EXAMPLES, ROOT, building

SURREY = {"locality": None, "latitude": 49.191, "longitude": -122.849, "site_class": None, "Vs30": 310}


def site(**changes):
    return building(**SURREY | {"hazard": {"nbc2020": "site.json"}} | changes)


@pytest.fixture(autouse=True)
def _this_machine_only(monkeypatch):
    """No name but this machine's can be looked up, and no proxy is inherited."""
    look_up = socket.getaddrinfo

    def guarded(host, *arguments, **options):
        assert host == "127.0.0.1"
        return look_up(host, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    # With any such variable set, the settings of Windows and macOS are not read.
    monkeypatch.setenv("no_proxy", "nothing.invalid")


@pytest.fixture
def service():
    with serving() as server:
        yield server


@pytest.fixture
def fetch(run, saved, service, tmp_path):
    def invoke(*options, url=None, **changes):
        project = saved(site(**changes))
        return run("hazard", project, "-o", tmp_path / "site.json", "--url", url or service.url, *options)

    return invoke


def files_in(folder):
    return sorted(path.name for path in folder.iterdir())


def test_a_site_known_by_coordinates_and_vs30(fetch, service, tmp_path):
    """S(0.2) is 1.2 and S(0.5) 0.96, so the cap is 0.96 x 1.5 x 1000/3.9. At 5% and elastic, 0.672 x 1000/1.3."""
    code, out, err = fetch(importance="post_disaster")
    assert (code, len(service.requests)) == (0, 1)
    assert "X310 at 49.191, -122.849" in out
    assert ["PGV", "0.6", "m/s"] in [line.split() for line in out.splitlines()]
    assert "hazard: {nbc2020: site.json}" in err
    record = clausegraph.calculate(tmp_path / "project.yaml")
    assert record.step("V").value == approx(369.23, abs=0.01)
    assert record.step("V_frequent").value == approx(516.92, abs=0.01)
    assert (record.results["Fa"], record.step("Sa_10_0_10pct").value) == approx((1.2, 0.018))
    assert record.warnings == []
    assert "for X310 at 49.191, -122.849, fetched from 127.0.0.1" in report_bytes(record, "a.md").decode()
    assert clausegraph.verify(record.to_dict()).matches


def test_the_request_has_its_arguments_inline(fetch, service):
    fetch(site_class="D", Vs30=None, latitude="49°11'27.7\"N", longitude="122.84912 W")
    (request,) = service.requests
    assert request["headers"]["Content-Type"] == "application/json"
    assert "NBC2020(latitude: 49.191, longitude: -122.849)" in request["query"]
    assert "siteDesignationsXs(siteClass: D, poe50: [2.0, 5.0, 10.0])" in request["query"]
    assert "siteDesignationsXv(vs30: 450, poe50: [2.0])" in request["query"]


def test_the_file_says_where_and_when_it_is_from(fetch, service, tmp_path):
    before = datetime.date.today()
    fetch(url=f"{service.url}?key=private")
    content = json.loads((tmp_path / "site.json").read_text())
    stated = [content[key] for key in ("format", "latitude", "longitude", "designation", "source")]
    assert stated == [1, 49.191, -122.849, "X310", service.url]
    assert before <= datetime.date.fromisoformat(content["date"]) <= datetime.date.today()


@pytest.mark.parametrize(
    ("ground", "designation", "short_period"),
    [
        ({"Vs30": 450}, "X450", 1),
        ({"Vs30": 412.5}, "X412.5", 1.2),
        ({"Vs30": "1000 ft/s"}, "X304.8", 1.2),
        ({"Vs30": 3000}, "X3000", 1),
        ({"Vs30": 900, "soil_over_rock": 5}, "X760", 1),
        ({"Vs30": 250, "soft_clay": True}, "XE", 1.2),
        ({"Vs30": None, "N60": 30}, "XD", 1.2),
        ({"Vs30": None, "site_class": "A"}, "XA", 1),
    ],
)
def test_the_rules_choose_the_designation(saved, service, tmp_path, ground, designation, short_period):
    project = saved(site(**ground))
    fetched = clausegraph.hazard(project, tmp_path / "site.json", service.url)
    assert (fetched.designation, fetched.values["Sa_0_2"], len(fetched.values)) == (
        designation,
        short_period,
        24,
    )
    assert clausegraph.calculate(project).results["S_0_2"] == short_period


def test_a_site_needs_no_building_and_the_usual_address_is_the_default(monkeypatch, service, tmp_path):
    monkeypatch.setattr(client, "ADDRESS", service.url)
    project = {"edition": "nbc2020", "latitude": 45.5, "longitude": -73.6, "Vs30": 500, "hazard": "none.json"}
    assert clausegraph.hazard(project, tmp_path / "a.json").values["Sa_1_0_5pct"] == 0.35
    assert project["hazard"] == "none.json"


def test_a_test_that_names_no_address_goes_nowhere(saved, tmp_path):
    assert client.ADDRESS.startswith("http://127.0.0.1:")
    with pytest.raises(clausegraph.InputError, match="cannot be reached"):
        clausegraph.hazard(saved(site()), tmp_path / "site.json")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"latitude": 49.291}, r"is for 49.191, -122.849, but the site is 11.1 km away, at 49.291"),
        ({"longitude": -122.85}, "but the site is 0.1 km away"),
        ({"Vs30": 311}, "is for X310, but the site is X311"),
        ({"Vs30": 450}, "is for X310, but the site is X450"),
        ({"Vs30": None, "site_class": "D"}, "is for X310, but the site is XD"),
        ({"hazard": {"file": "site.json", "designation": "X450"}, "Vs30": 450}, "is for X310"),
        ({"edition": "nbc2015", "hazard": "site.json"}, "for NBC2020, not nbc2015"),
    ],
)
def test_a_reply_for_another_site_is_refused(fetch, saved, changes, message):
    fetch()
    with pytest.raises(clausegraph.InputError, match=message):
        clausegraph.calculate(saved(site(**changes)))


def test_a_reply_saved_in_format_1_still_opens():
    """The file is never rewritten. It came from the stand-in, so its values are made up."""
    record = clausegraph.calculate(site(hazard=str(ROOT / "tests/replies/made_up_format_1.json")))
    assert (record.results["S_0_2"], record.step("Sa_1_0_5pct").value, record.warnings) == (1.2, 0.42, [])


def test_a_stale_reply_can_be_fetched_again(fetch, tmp_path):
    fetch()
    assert fetch(Vs30=500)[0] == 0
    assert clausegraph.calculate(tmp_path / "project.yaml").results["S_0_2"] == 1


def test_a_project_without_coordinates_is_told_where_the_reply_is_from(fetch, saved):
    fetch()
    (warning,) = clausegraph.calculate(saved(site(latitude=None, longitude=None))).warnings
    assert warning.startswith("site.json is for 49.191, -122.849. Give latitude and longitude")


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ({"format": 2}, "reads format 1"),
        ({"designation": None}, "no longer says"),
        ({"latitude": "x"}, "cannot be"),
    ],
)
def test_a_damaged_or_newer_file_is_refused(fetch, tmp_path, edit, message):
    fetch()
    path = tmp_path / "site.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | edit))
    with pytest.raises(clausegraph.InputError, match=message):
        clausegraph.calculate(tmp_path / "project.yaml")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"longitude": 122.849}, "write longitude: -122.849"),
        ({"latitude": None, "longitude": None}, "latitude and longitude are missing"),
        ({"latitude": 34.05}, "outside Canada"),
        ({"longitude": -12.2849}, "outside Canada"),
        ({"Vs30": None}, "site_class is missing"),
        ({"Vs30": 130}, "The site is XF"),
        ({"Vs30": 3200}, "Vs30 of 140 to 3000 m/s"),
        ({"site_class": "B"}, "stiffer than the ground's properties allow"),
        (
            {"edition": "nbc2015"},
            "no values for nbc2015. Type them, for Site Class C, or use --edition nbc2020",
        ),
    ],
)
def test_a_bad_site_is_refused_before_any_request(fetch, service, tmp_path, changes, message):
    code, _, err = fetch(**changes)
    assert (code, service.requests, files_in(tmp_path)) == (2, [], ["project.yaml"])
    assert message in err


def test_bad_options_are_refused_before_any_request(fetch, run, saved, service, tmp_path):
    assert "ends in .json" in fetch("-o", tmp_path / "site.csv")[2]
    assert "timeout cannot be" in fetch("--timeout", "nan")[2]
    with_password = service.url.replace("//", "//me:secret@")
    for url in ("", service.url.removeprefix("http://"), with_password, (tmp_path / "a").as_uri()):
        err = fetch("--url", url)[2]
        assert "address cannot be used" in err
        assert "secret" not in err
    project = saved(json.dumps(site()), "p.json")
    assert "would replace an input" in run("hazard", project, "-o", project, "--url", service.url)[2]
    assert service.requests == []


def changed(alias, **fields):
    """A response whose last entry for one designation has those fields."""

    def respond(handler, reply):
        reply["data"]["NBC2020"][alias][-1].update(fields)
        handler.send(reply)

    return respond


def with_point(change):
    return lambda handler, reply: handler.send({"data": {"NBC2020": change(reply["data"]["NBC2020"])}})


def silent(handler, reply):
    handler.server.ended.wait()


def dripping(handler, reply):
    handler.send(b"", **{"Content-Length": 10**6})
    while not handler.server.ended.wait(0.01):
        handler.wfile.write(b" ")


FAULTS = {
    "errors": (
        lambda h, reply: h.send(reply | {"errors": [{"message": "Off\x1b grid"}]}),
        "error: Off grid.",
    ),
    "errors with 400": (lambda h, reply: h.send({"errors": ["Bad field"]}, 400), "error: Bad field."),
    "busy": (lambda h, reply: h.send(b"<html>", 503), "status 503 (Service Unavailable). Try again"),
    "good values with 500": (lambda h, reply: h.send(reply, 500), "status 500"),
    "redirect": (lambda h, reply: h.send(b"", 302, Location=h.server.url), "status 302"),
    "sign-in page": (lambda h, reply: h.send(b"<html>\xffSign in"), "not the service's JSON"),
    "a list": (lambda h, reply: h.send([]), "not the service's JSON"),
    "cut short": (lambda h, reply: h.send(b'{"data"', **{"Content-Length": 900}), "cut short"),
    "hung up": (lambda h, reply: None, "cut short"),
    "endless": (lambda h, reply: h.send(b" " * 3_000_000), "far too long"),
    "no data": (lambda h, reply: h.send({"data": None}), "no NBC2020 values for X310 at 49.191"),
    "another edition": (
        lambda h, reply: h.send({"data": {"NBC2025": reply["data"]["NBC2020"]}}),
        "no NBC2020",
    ),
    "null point": (with_point(lambda point: None), "no NBC2020 values"),
    "null list": (with_point(lambda point: point | {"X450": None}), "null or no value for Sa_0_5_X450"),
    "null entry": (with_point(lambda point: point | {"X310": [*point["X310"][:2], None]}), "Sa_0_2_10pct"),
    "another ground": (with_point(lambda point: {"X310": point["X450"]}), "for X450, but the site is X310"),
    "null value": (changed("X310", sa5p0=None), "null or no value for Sa_5_0_10pct."),
    "not a number": (changed("X310", sa5p0=float("nan")), "null or no value for Sa_5_0_10pct."),
    "negative": (changed("X310", sa5p0=-999), "Sa_5_0_10pct cannot be -999"),
    "text": (changed("X450", sa0p2="n/a"), "Sa_0_2_X450 cannot be 'n/a'"),
    "another probability": (changed("X310", poe50=40), "null or no value for Sa_0_2_10pct"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_a_bad_reply_is_explained_and_leaves_no_file(fetch, service, tmp_path, name):
    service.respond, message = FAULTS[name]
    code, out, err = fetch()
    assert (code, out, len(service.requests), files_in(tmp_path)) == (2, "", 1, ["project.yaml"])
    assert message in err
    assert "Nothing was saved. The nearest bundled localities are" in err


@pytest.mark.parametrize("respond", [silent, dripping])
def test_a_reply_that_never_ends_times_out(fetch, service, tmp_path, respond):
    service.respond = respond
    code, _, err = fetch("--timeout", 0.2)
    assert (code, files_in(tmp_path)) == (2, ["project.yaml"])
    assert "did not answer within 0.2 s" in err


def test_a_failure_keeps_the_last_good_file(fetch, closed_address, tmp_path):
    fetch()
    before = (tmp_path / "site.json").read_bytes()
    code, _, err = fetch(url=closed_address, Vs30=500)
    assert (code, (tmp_path / "site.json").read_bytes()) == (2, before)
    assert "cannot be reached" in err
    assert "They have no values for X500" in err


def test_the_systems_proxy_is_used(fetch, service, closed_address, monkeypatch):
    monkeypatch.setenv("http_proxy", service.origin.replace("//", "//me:secret@"))
    assert fetch(url=closed_address)[0] == 0
    (request,) = service.requests
    assert (request["path"], request["headers"]["Proxy-Authorization"]) == (
        closed_address,
        "Basic bWU6c2VjcmV0",
    )


def test_a_secure_request_asks_the_proxy_for_a_tunnel(fetch, service, closed_address, monkeypatch):
    monkeypatch.setenv("https_proxy", service.origin)
    code, _, err = fetch(url=closed_address.replace("http", "https"))
    assert (code, service.requests) == (2, [{"path": closed_address.split("/")[2]}])
    assert "through the system's proxy" in err
    assert "407" in err


def test_a_dead_proxy_is_named_as_the_route_unless_it_is_bypassed(fetch, closed_address, monkeypatch):
    monkeypatch.setenv("http_proxy", closed_address.replace("//", "//me:secret@"))
    err = fetch()[2]
    assert "cannot be reached through the system's proxy" in err
    assert "secret" not in err
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    assert fetch()[0] == 0


def test_calc_loads_no_network_code():
    script = "import sys; from clausegraph.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"
    command = [sys.executable, "-c", script, "calc", str(EXAMPLES[0])]
    loaded = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.split()
    assert "clausegraph.cli.hazard" in loaded
    assert not {"clausegraph.nrcan", "urllib.request", "http.client", "ssl"} & set(loaded)
