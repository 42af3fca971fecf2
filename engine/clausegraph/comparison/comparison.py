"""One building under several rule sets."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import Any

from clausegraph.comparison.across_codes import Pairing, counterpart_between, pairings
from clausegraph.comparison.attribution import Share, attribute
from clausegraph.comparison.movement import Movement, movement
from clausegraph.record.record import Record


class Comparison:
    def __init__(self, records: Sequence[Record]) -> None:
        self.records = list(records)

    @cached_property
    def attribution(self) -> list[Share]:
        """For each pair of rule sets, the change in the headline result, cause by cause."""
        return [share for old, new in self.pairs() for share in attribute(old, new)]

    @cached_property
    def movements(self) -> list[Movement]:
        """For each pair of rule sets, what differs. Two codes are left out, as their results have other names."""
        return [movement(old, new) for old, new in self.pairs() if not counterpart_between(old, new)]

    @cached_property
    def moves_headline(self) -> bool:
        """Between two codes it is taken to."""
        return len(self.movements) < len(self.pairs()) or any(each.headline_moves for each in self.movements)

    @cached_property
    def pairings(self) -> list[Pairing]:
        """How each code read the choices that were written for another."""
        if not any(counterpart_between(old, new) for old, new in self.pairs()):
            return []
        return [pairing for record in self.records for pairing in pairings(record)]

    def pairs(self) -> list[tuple[Record, Record]]:
        """Neighbours first."""
        pairs = sorted(combinations(range(len(self.records)), 2), key=lambda pair: pair[1] - pair[0])
        return [(self.records[old], self.records[new]) for old, new in pairs]

    def failed(self) -> bool:
        return any(record.failed() for record in self.records)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "title": self.records[0].project.title,
            "editions": [record.edition for record in self.records],
            "results": {record.edition: record.results for record in self.records},
            "checks": {
                record.edition: [check.to_dict() for check in record.checks] for record in self.records
            },
            "warnings": {record.edition: record.warnings for record in self.records},
            "unconfirmed": {record.edition: record.weak_links() for record in self.records},
            "hazard_notes": {record.edition: record.hazard_note for record in self.records},
            "moved": [each.to_dict() for each in self.movements],
            "pairings": [
                {
                    "edition": each.edition,
                    **each.paired.where,
                    "written": {step.key: step.value for step in each.written},
                    "taken_as": each.paired.value,
                    "readings": each.readings,
                }
                for each in self.pairings
            ],
            "attribution": [share.to_dict() for share in self.attribution],
        }
