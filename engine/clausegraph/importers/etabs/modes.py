"""A direction's period, from Modal Participating Mass Ratios."""

from clausegraph.errors import InputError
from clausegraph.importers.etabs.cases import keep_cases
from clausegraph.importers.etabs.catalogue import CASE
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.interface import Answer, Request


def read_period(export: Export, request: Request, axis: str) -> Answer:
    """That of the mode which moves the most mass. Shares are only compared, so percentages serve too."""
    if export.has(CASE):
        keep_cases(export)
    column = f"u{axis}"
    ranked = sorted(export.rows, key=lambda row: -export.size(row, column))
    if not ranked:
        raise InputError("The table has no modes.", export.grid.sheet.place(), "Export it again.")
    best = ranked[0]
    mode, share = export.text(best, "mode"), export.size(best, column)
    others = [export.size(best, key) for key in ("ux", "uy") if key != column]
    if share == 0 or share < max(others) / 2:
        fix = "Run more modes, or type the period."
        raise InputError(
            f"No mode in the table moves mainly in direction {axis}.", export.reference.place, fix
        )
    if len(ranked) > 1 and export.size(ranked[1], column) > share / 2:
        export.warn(
            f"modes {mode} and {export.text(ranked[1], 'mode')} both move much of the mass in {axis}, and the period of "
            f"mode {mode} is taken. For a coupled building, type the period with the floors held to move along {axis}."
        )
    period = export.number(best, "period")
    export.keep(lambda row: row is best, f"moving less mass in {axis} than mode {mode}")
    return Answer(period._replace(place=period.place._replace(path=f"{period.place.path}, mode {mode}")))
