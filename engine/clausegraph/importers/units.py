"""Units that a project states for a table which has none, as in {file: forces.csv, unit: kN}."""

from clausegraph.errors import InputError, quoted
from clausegraph.importers.cells import Sourced
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.numerals import Numeral
from clausegraph.importers.sheets.quantities import converted


def stated_units(reference: Reference) -> list[str]:
    texts = [*reference.texts("unit"), *reference.texts("units")]
    return [unit.strip() for text in texts for unit in text.split(",") if unit.strip()]


def with_stated_unit(cell: Sourced, reference: Reference, target: str) -> Sourced:
    """Of the units stated, the one of the same kind as `target` serves."""
    sizes = {unit: size for unit in stated_units(reference) if (size := _size(unit, target, reference))}
    if not isinstance(cell.value, Numeral) or not sizes:
        return cell
    if len(set(sizes.values())) > 1:
        raise InputError(f"The units {' and '.join(sizes)} are of one kind.", reference.place, "Keep one.")
    unit, size = next(iter(sizes.items()))
    if cell.value.unit and _size(cell.value.unit, target, reference) != size:
        cause = f"The table is in {quoted(cell.value.unit)}, but the project says {quoted(unit)}."
        raise InputError(cause, cell.place, "Remove unit from the project.")
    return cell._replace(value=cell.value._replace(unit=unit))


def _size(unit: str, target: str, reference: Reference) -> float | None:
    try:
        return converted(1, unit, target, False, "", reference.place)
    except InputError:
        return None
