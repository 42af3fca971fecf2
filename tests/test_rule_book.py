"""The flattened rule book."""

import html
import io
import re
from functools import cache

import pypdf
import pytest

import clausegraph
from clausegraph.output.content.rulebook import rule_book
from clausegraph.output.maths.layout import plain
from clausegraph.output.rulebook import book_html
from support import ROOT, write_rules


@cache
def book(edition):
    return rule_book(clausegraph.load(edition).rule_set)


def entries(edition):
    return {entry.definition.name: entry for chapter in book(edition).chapters for entry in chapter.entries}


def test_every_definition_stands_once_in_clause_order():
    listed = [entry.definition.name for chapter in book("nbc2020").chapters for entry in chapter.entries]
    assert sorted(listed) == sorted(clausegraph.load("nbc2020").rule_set.definitions)
    in_the_code = ["IE", "Rd", "V", "V_max", "Ta", "W", "Mv", "Fx", "Vd", "Vp"]
    assert [name for name in listed if name in in_the_code] == in_the_code


def test_each_entry_leads_to_its_line():
    for name, entry in entries("nbc2020").items():
        path, line = entry.written_at.split(", line ")
        assert (ROOT / path).read_text("utf-8").splitlines()[int(line) - 1].startswith(f"  {name}:")


def test_an_entry_says_what_changed_from_the_edition_before():
    cap = entries("nbc2015")["V_max"]
    assert cap.changes == ["Changed since nbc2010."]
    assert plain(cap.statements[1].math) == "Vmax = max(2/3 × S(0.2), S(0.5)) × IE × W/(RdRo)"
    assert plain(cap.formerly[1].math) == "Vmax = 2/3 × S(0.2) × IE × W/(RdRo)"
    assert entries("nbc2015")["J"].changes == ["Was 4.1.8.11.(5) in nbc2010."]
    assert entries("nbc2020")["seismic_category"].changes == ["New since nbc2015."]
    assert entries("nbc2020")["V_max"].changes == []
    assert "ratio_row" in [each.name for each in book("nbc2015").repealed]


def test_every_link_on_the_page_has_a_target():
    page = book_html(book("nbc2020"))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))


@pytest.mark.parametrize("suffix", ["html", "pdf", "docx", "md"])
def test_an_overlays_words_stay_text(suffix, tmp_path, run):
    title = "<b>#cap</b> *x*"
    folder = write_rules(tmp_path / "mine", f"rules:\n  V_max: {{title: '{title}'}}\n")
    path = tmp_path / f"book.{suffix}"
    assert run("rules", "book", "V_max", "systems", "--overlay", folder, "-o", path)[0] == 0
    content = path.read_bytes()
    assert b"<b>#" not in content
    if suffix == "html":
        assert html.escape(title) in content.decode()
    if suffix == "pdf":
        assert "<b>#cap</b>" in "".join(
            page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages
        )
