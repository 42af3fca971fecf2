"""The site designation that a project's hazard values must be for, such as XD or X450."""

import re

from clausegraph.errors import InputError, quoted
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.importers.hazard import designation_in
from clausegraph.project.localities import designation_cells
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.model import LocalityTable

# A key's ending names another probability or another designation, as in Sa_0_2_5pct and Sa_0_2_X450.
_KEY = re.compile(r"(.+?)(?:_([0-9]+)pct|_(X[0-9]+))?")


def site_designation(project: Project, table: LocalityTable) -> str | None:
    """Empty where the edition's values are the same for any ground, and None if the project does not settle it."""
    cells = designation_cells(project, table)
    wanted = None if cells is None else next(iter(cells.values()), "")
    if wanted and wanted in table.numbered:
        velocity = Evaluation(project.rules, project.frame()).result(table.numbered[wanted]).data.item()
        return f"X{velocity:g}"
    return wanted


def meaning_of(key: str, site: str, table: LocalityTable) -> tuple[str, str, float]:
    """The measure, designation and probability that a hazard key stands for, at a site of that designation."""
    match = _KEY.fullmatch(key)
    assert match is not None
    return match[1], match[3] or site, float(match[2] or table.probability)


def read_designation(written: Supplied) -> str:
    designation = designation_in(written.value)
    if not designation:
        fix = "Write a class, such as XD, or a Vs30 in m/s, such as X450."
        raise InputError(f"designation cannot be {quoted(written.value)}.", written.place, fix)
    # X450.0 is X450.
    return f"X{float(designation[1:]):g}" if designation[1].isdigit() else designation


def check_typed_values(project: Project, table: LocalityTable, written: Supplied) -> None:
    """Typed values outlive a change of Vs30 or site class, unless they say what they are for."""
    stated = read_designation(written)
    if not table.match:
        if stated != f"X{table.site_class}":
            raise InputError(
                f"The typed hazard values are for {stated}, but {table.edition} takes values {table.basis}.",
                written.place,
                "Type those, whatever the site's own class: the site coefficients are applied to them.",
            )
        return
    wanted = site_designation(project, table)
    if wanted is None:
        project.warnings.append(
            f"The typed hazard values are for {stated}, but the project does not settle the site's designation."
        )
    elif stated != wanted:
        raise InputError(
            f"The typed hazard values are for {stated}, but the site is {wanted}.",
            written.place,
            f"Type the values for {wanted}, and write designation: {wanted}. No other stands in.",
        )
