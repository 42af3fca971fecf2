"""A saved job reads back as it was edited, and keeps the file's comments and order."""

import copy
import re

import pytest

from clausegraph.workbench.opening import opened
from clausegraph.workbench.saving import saved
from support import EXAMPLES

SOURCE = """# Issued for tender
edition: nbc2020      # per the permit
levels:
  # from the architect
  - {name: L2, elevation: 4,   weight: 900}   # with the library
  # a light roof
  - {name: Roof, elevation: 8, weight: 500}
title: 'Annex'
"""


def edited(source, edit):
    project = copy.deepcopy(opened(source.encode(), ""))
    edit(project)
    text = saved(project, source)
    assert opened(text.encode(), "") == project
    return text


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_only_the_edited_line_changes(ending):
    source = SOURCE.replace("\n", ending)
    assert edited(source, lambda job: job["levels"][1].update(weight=650)) == source.replace("500", "650")


EDITS = {
    "remove a level": lambda job: job["levels"].pop(0),
    "add a level": lambda job: job["levels"].append({"name": "1.10", "elevation": 99}),
    "remove every level": lambda job: job.pop("levels"),
    "awkward text": lambda job: job.update(title="No: #1 'yes'", engineer="NO", revision="01"),
}


@pytest.mark.parametrize("edit", EDITS.values(), ids=EDITS)
def test_lines_of_comment_outlive_any_edit(edit):
    for source in (SOURCE, *(path.read_text("utf-8") for path in EXAMPLES)):
        if isinstance(opened(source.encode(), "").get("levels"), list):
            text = edited(source, edit)
            assert [line for line in re.findall(r"(?m)^ *(#.*)$", source) if line not in text] == []
