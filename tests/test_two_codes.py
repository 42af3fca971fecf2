"""One project file under the NBC and ASCE 7-22."""

import io

import docx
import pypdf
import pytest

import clausegraph
from clausegraph import ClausegraphError
from support import ROOT, building, storeys

CODES = ["nbc2020", "asce7_22"]
TYPED = {"asce7_22": {"SDS": 0.9, "SD1": 0.5, "S1": 0.4, "TL": 8}}
EXAMPLE = ROOT / "examples/asce7/two_codes.yaml"


def shears(found):
    return [found["results"][code]["directions"]["x"]["V"] for code in CODES]


def test_the_change_is_split_by_cause_and_the_pairing_is_our_reading():
    found = clausegraph.compare(building(hazard=TYPED, importance="high"), CODES).to_dict()
    # 0.884 × 1.3 × 1000/3.9 is the NBC's cap, and 0.9 × 1.25 × 1000/6 is ASCE's plateau.
    assert shears(found) == pytest.approx([294.67, 187.5], rel=1e-4)
    after = {share["cause"]: share["value_after"] for share in found["attribution"]}
    # S(0.2) = 1.1 gives way to 0.9, IE to Ie, RdRo to R; and the NBC's cap is lifted last.
    hazard = 294.67 * 0.9 / 1.1
    expected = [hazard, hazard * 1.25 / 1.3, hazard * 1.25 / 1.3 * 3.9 / 6, 187.5]
    assert [after[cause] for cause in ("hazard", "importance", "system", "floor_and_cap")] == pytest.approx(
        expected, rel=1e-4
    )
    pairing = found["pairings"][-1]
    assert (pairing["written"], pairing["taken_as"]) == ({"system": "steel_cbf_md"}, "steel_scbf")
    assert "not equivalent" in pairing["readings"][0]


def test_the_causes_sum_to_the_change_in_either_order():
    for codes in (CODES, CODES[::-1]):
        found = clausegraph.compare(building(hazard=TYPED, levels=storeys(12)), codes).to_dict()
        start, end = (found["results"][code]["directions"]["x"]["V"] for code in codes)
        assert sum(share["change"] for share in found["attribution"]) == pytest.approx(end - start)


def test_the_nbc_spectrum_is_borrowed_only_on_request_and_is_labelled():
    with pytest.raises(ClausegraphError, match="--hazard-from"):
        clausegraph.compare(building(), CODES)
    found = clausegraph.compare(building(), CODES, hazard_from="nbc2020").to_dict()
    # SDS = 0.9 × 2/3 × 1.1, and V = 0.66 × 1000/6.
    assert shears(found)[1] == pytest.approx(110)
    assert any("PROCEDURES ONLY" in each for each in found["warnings"]["asce7_22"])
    assert found["hazard_notes"]["asce7_22"] == found["hazard_notes"]["nbc2020"] != ""


def test_each_code_lists_what_it_leaves_out_and_still_refuses_a_misspelling():
    project = building({"rho": 1.0, "Ve": 900}, hazard=TYPED)
    warnings = clausegraph.compare(project, CODES).to_dict()["warnings"]
    assert any("directions.*.rho" in each for each in warnings["nbc2020"])
    assert any("directions.*.Ve" in each and "irregularities" in each for each in warnings["asce7_22"])
    for code in CODES:
        with pytest.raises(ClausegraphError, match="irregularities"):
            clausegraph.calculate(project | {"irregularitys": []}, code)


def test_a_borrowed_spectrum_survives_in_the_record():
    record = clausegraph.calculate(EXAMPLE, "asce7_22").to_dict()
    assert clausegraph.verify(record).reproduced
    assert any("PROCEDURES ONLY" in each for each in clausegraph.calculate(record).warnings)


def test_every_format_carries_the_label_the_pairing_and_the_hazard_caveat(tmp_path):
    paths = [tmp_path / f"codes.{suffix}" for suffix in ("pdf", "docx", "html", "md", "txt")]
    clausegraph.write_comparison(clausegraph.compare(EXAMPLE, CODES), paths)
    pdf, word, *others = (path.read_bytes() for path in paths)
    texts = [
        " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages),
        " ".join(paragraph.text for paragraph in docx.Document(io.BytesIO(word)).paragraphs),
        *(each.decode() for each in others),
    ]
    for text in (" ".join(each.split()) for each in texts):
        assert all(words in text for words in ("PROCEDURES ONLY", "our reading", "Confirm")), text


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (building({"given": {"Ta": 0.3}}), "“Approximate period” under asce7_22"),
        (building(irregularities=[2]), "irregularities are not ASCE's"),
        (
            building(
                components=[{"name": "Fan", "category": 12, "variant": "rigid", "elevation": 4, "weight": 2}]
            ),
            "No force was found",
        ),
        (ROOT / "examples/tower_with_modes.yaml", "computed period does not carry over"),
    ],
)
def test_what_does_not_carry_over_is_warned_of(run, saved, project, words):
    path = saved(project) if isinstance(project, dict) else project
    assert words in " ".join(run("compare", path, *CODES, "--hazard-from", "nbc2020")[1].split())


@pytest.mark.parametrize("interpolation", ["linear", "log_log"])
def test_a_borrowed_sd1_does_not_depend_on_the_lines_between_periods(interpolation):
    record = clausegraph.calculate(building(interpolation=interpolation), "asce7_22", hazard_from="nbc2020")
    # 2/3 × 0.9 × 2 s × 0.312. S1 is only bounded, so it is no result.
    assert (record.results["SD1"], record.results.get("S1")) == (pytest.approx(0.3744), None)


def test_an_exported_spectrum_carries_the_label_and_codes_are_not_diffed(run, saved):
    _, _, errors = run("spectrum", saved(building()), "--edition", "asce7_22", "--hazard-from", "nbc2020")
    assert "PROCEDURES ONLY" in errors
    assert "different codes" in run("diff", *CODES)[2]
