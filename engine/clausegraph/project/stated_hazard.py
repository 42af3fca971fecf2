"""What a project writes under hazard: typed values, a file, or another code to borrow from."""

from collections.abc import Callable, Mapping
from typing import Any

from clausegraph.errors import InputError, Place, listing, quoted, suggest
from clausegraph.files.located import place_of, require_mapping, text_at, with_known_keys
from clausegraph.files.sources import Sources
from clausegraph.importers.headings import key_finder
from clausegraph.importers.references import Reference, is_reference, read_reference
from clausegraph.project import keys
from clausegraph.project.borrowed_hazard import borrowing_of
from clausegraph.project.model import Labels, Project, Supplied
from clausegraph.project.other_code import SetAside
from clausegraph.rules.assembly import edition_named, editions
from clausegraph.rules.model import Input

Supply = Callable[[Input, Any, Any, Place, Labels], None]


class StatedHazard:
    """Typed values go to `supply`. A file is only returned, since the site decides what to take from it."""

    def __init__(
        self, project: Project, sources: Sources, supply: Supply, set_aside: SetAside, hazard_from: str
    ) -> None:
        self.project, self.rules, self.sources = project, project.rules, sources
        self.supply, self.set_aside = supply, set_aside
        # The edition whose spectrum is to be borrowed, and where that was asked for.
        self.lender = (hazard_from, project.place) if hazard_from and borrowing_of(self.rules) else None

    def read(self, document: Mapping[Any, Any]) -> Reference | None:
        written, place = document.get(keys.HAZARD), place_of(document, keys.HAZARD, self.project.place)
        if is_reference(written) and self.rules.outline.counterpart and not self.rules.outline.localities:
            # A file that names no edition holds the main code's values.
            if not self.lender:
                self.set_aside.add("", keys.HAZARD)
            return None
        if written is None or is_reference(written):
            return None if written is None else self.read_edition(written, place)
        outline = self.rules.outline
        own = outline.localities.edition if outline.localities else outline.edition
        by_edition = with_known_keys(require_mapping(written, place), edition_named, place)
        for edition in by_edition:
            if edition != own and not edition_named(str(edition)):
                fix = f"Hazard values go under their edition, as in hazard: {{{own}: {{...}}}}."
                raise InputError(
                    f"Unknown edition {quoted(edition)}.", place_of(by_edition, edition, place), fix
                )
        if own in by_edition:
            return self.read_edition(by_edition[own], place_of(by_edition, own, place))
        # Two codes never share hazard values, so there is no mistake to point out.
        main = editions()
        unused = [edition for edition in by_edition if (edition in main) != bool(outline.counterpart)]
        if unused:
            self.project.warnings.append(f"The hazard values for {listing(unused)} are not used under {own}.")
        return None

    def read_edition(self, written: Any, place: Place) -> Reference | None:
        """Typed values, a file, or a file with some typed values beside it."""
        inputs = keys.inputs_at(self.rules, "", keys.HAZARD)
        can_borrow = borrowing_of(self.rules) is not None
        if can_borrow and is_reference(written) and not self.rules.outline.localities:
            fix = f"Type them, as in {{{', '.join(f'{key}: ...' for key, each in inputs.items() if each.basic)}}}."
            raise InputError(f"The {self.rules.name} hazard values cannot be read from a file.", place, fix)
        if not isinstance(written, str) or not is_reference(written):
            written = with_known_keys(require_mapping(written, place), key_finder(inputs, {}), place)
            for key in written:
                if key in inputs:
                    self.supply(inputs[key], written, key, place, ())
                elif key == keys.FROM and can_borrow:
                    self.lender = self.lender or (text_at(written, key, place), place_of(written, key, place))
                elif key == keys.DESIGNATION and not can_borrow:
                    stated = text_at(written, key, place)
                    self.project.typed_for = Supplied(stated, "project", place_of(written, key, place))
                elif key == keys.LOCALITY and not can_borrow and not is_reference(written):
                    stated = text_at(written, key, place)
                    self.project.typed_at = Supplied(stated, "project", place_of(written, key, place))
                elif not is_reference(written):
                    fix = suggest(key, [*inputs, keys.FROM if can_borrow else keys.DESIGNATION])
                    raise InputError(f"Unknown key {quoted(key)}.", place_of(written, key, place), fix)
        return (
            read_reference(written, place, self.sources, ("designation", *inputs))
            if is_reference(written)
            else None
        )
