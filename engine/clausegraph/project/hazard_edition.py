"""Signs that a hazard file is for another edition, where its cells do not name one."""

import re

from clausegraph.errors import InputError, Place, listing
from clausegraph.files.sources import last_name
from clausegraph.importers.hazard import Reading
from clausegraph.rules.model import LocalityTable

# An edition's year is a multiple of five. One joined to more digits is a date or a job number.
_YEAR = r"(?<![0-9])(?<![0-9][-_. ])(20[0-9][05])(?![0-9]|[-_. ][0-9])"
_PROVINCE = "AB|BC|MB|NB|NL|NS|NT|NU|ON|PE|QC|SK|YT"
# As the National Research Council's archive names its files: 2020_BC_Vancouver.csv.
_ARCHIVE_NAME = re.compile(rf"{_YEAR}[-_ ]+(?:{_PROVINCE})[-_ ]", re.IGNORECASE)
_FOLDER_NAME = re.compile(r"(?:nbcc?|cnbc?)[ _-]?(20[0-9]{2})", re.IGNORECASE)


def check_file_name(file: str, table: LocalityTable, place: Place, warnings: list[str]) -> None:
    """The archives of two editions share one layout, so only the name tells them apart."""
    name = last_name(file)
    archived = _ARCHIVE_NAME.search(name)
    if archived and archived[1] not in table.edition:
        raise InputError(
            f"By its name, the file is for NBC{archived[1]}, not {table.edition}.",
            place,
            f"Use values for {table.edition}. If these are, rename the file.",
        )
    # Any other year may be the job's own, so it is only pointed out.
    years = re.findall(_YEAR, name) or _FOLDER_NAME.findall(file)
    if years and not any(year in table.edition for year in years):
        warnings.append(f"{file} has {years[0]} in its name. Check that its values are for {table.edition}.")


def require_same_kind(readings: list[Reading], table: LocalityTable, inputs: set[str], place: Place) -> None:
    """An edition shows in a file's shape too: in its designations, and in periods longer than this edition's."""
    fix = f"Use values for {table.edition}, which are {table.basis}."
    if not table.match and (named := sorted({each.designation for each in readings} - {""})):
        raise InputError(
            f"The file is for site designations ({listing(named[:6])}), so for another edition than {table.edition}.",
            place,
            fix,
        )
    longest = max(map(_period, inputs))
    if longer := [each.key for each in readings if _period(each.key) > longest]:
        raise InputError(
            f"The file has {longer[0]}, so it is for a later edition than {table.edition}.", place, fix
        )


def _period(key: str) -> float:
    match = re.fullmatch("Sa_([0-9]+_[0-9]+)", key)
    return float(match[1].replace("_", ".")) if match else 0
