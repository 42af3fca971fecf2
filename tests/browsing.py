"""The workbench in real Chromium: its fixtures, and what an engineer does on the page."""

import io
import re
import shutil
import threading
from pathlib import Path

import pypdf
import pytest
from playwright.sync_api import expect, sync_playwright
from werkzeug.serving import WSGIRequestHandler, make_server

import stand_in
from clausegraph.workbench.app import create_app
from support import ROOT

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "msedge"))), None
)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
FOR_PROGRAMMERS = re.compile(
    r"yaml|command line|clausegraph (calc|hazard|rules|serve|verify)|\s--[a-z]|: \{|undefined|\[object",
    re.IGNORECASE,
)
expect.set_options(timeout=30_000)


class Unlogged(WSGIRequestHandler):
    def log(self, *arguments):
        """A failure's own message says enough."""


@pytest.fixture(scope="session")
def hazard_service():
    with stand_in.serving() as service:
        yield service


@pytest.fixture(scope="session")
def address(hazard_service):
    app = create_app(editions=[str(ROOT / "examples/ferry/ferry1"), "nbc2020"], hazard_url=hazard_service.url)
    server = make_server("127.0.0.1", 0, app, threaded=True, request_handler=Unlogged)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}/"
    server.shutdown()


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        pytest.skip("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def tab(browser, address):
    """A tab on the list of jobs. No script may fail, and no request may leave the server."""
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(30_000)
    faults = []
    context.on("weberror", lambda fault: faults.append(fault.error.stack))
    context.on(
        "request",
        lambda request: request.url.startswith((address, "blob:", "data:")) or faults.append(request.url),
    )
    context.on("response", lambda response: response.status < 500 or faults.append(response.url))
    yield Tab(context.new_page(), address)
    context.close()
    assert faults == []


class Tab:
    def __init__(self, page, address):
        self.page, self.address = page, address
        self.answer, self.notice, self.main = (
            page.locator("#answer"),
            page.get_by_role("alert"),
            page.locator("main"),
        )
        page.goto(address)

    def beside(self, address=None):
        return Tab(self.page.context.new_page(), address or self.address)

    def field(self, label):
        return self.page.get_by_label(label).first

    def at(self, path):
        return self.page.locator(f"[data-path='{path}'] :is(input, select)").first

    def put(self, label, value):
        field = self.field(label)
        if field.evaluate("each => each.tagName") == "SELECT":
            field.select_option(str(value))
        else:
            field.fill(str(value))

    def paste(self, label, text):
        self.field(label).evaluate(PASTE, text)

    def press(self, name, exact=False):
        self.page.get_by_role("button", name=name, exact=exact).first.click()

    def go(self, title):
        link = self.page.locator("#pages").get_by_role("link", name=title)
        link.click()
        expect(link).to_have_attribute("aria-current", "page")

    def yes(self, question):
        self.field(question).check()

    def settle(self):
        expect(self.page.locator("body")).to_have_attribute("aria-busy", "false")
        assert not FOR_PROGRAMMERS.search(self.page.inner_text("body"))

    def shows(self, text):
        expect(self.answer).to_contain_text(text)
        self.settle()

    def choose(self, name, *paths):
        with self.page.expect_file_chooser() as chooser:
            self.press(name)
        chooser.value.set_files(paths)

    def open(self, *paths):
        before = self.page.url
        self.choose("Open…", *paths)
        expect(self.page).not_to_have_url(before)
        expect(self.answer).to_be_visible()

    def download(self, name, exact=False):
        with self.page.expect_download() as download:
            self.press(name, exact)
        return download.value.suggested_filename, Path(download.value.path()).read_bytes()

    def first_page(self):
        """The name and page 1 of the calculation."""
        self.go("Sign-off")
        name, content = self.download("Calculation, PDF")
        return name, " ".join(pypdf.PdfReader(io.BytesIO(content)).pages[0].extract_text().split())

    def start(self, title, locality, importance="normal", site_class=None):
        self.press("New", exact=True)
        expect(self.field("Title of the job")).to_have_value("")
        self.put("Title of the job", title)
        self.put("Locality", locality)
        if site_class:
            self.put("Site class", site_class)
        self.go("Building")
        self.put("Importance category", importance)

    def two_storeys(self, title="Shed"):
        """Braced, on Class C in Vancouver: V = S(0.5)·W/(RdRo) = 0.884 × 1000/3.9."""
        self.start(title, "Vancouver (City Hall), BC", site_class="C")
        self.page.get_by_label("None", exact=True).check()
        self.paste("Name, level 1", "L2\t4\t500\r\nRoof\t8\t500\r\n")
        self.go("Systems")
        self.put("Seismic force resisting system, x", "steel_cbf_md")
        self.shows("226.7 kN")
