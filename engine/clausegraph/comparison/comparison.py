"""One building under several rule sets."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import Any

from clausegraph.comparison.attribution import Share, attribute
from clausegraph.record.record import Record


class Comparison:
    def __init__(self, records: Sequence[Record]) -> None:
        self.records = list(records)

    @cached_property
    def attribution(self) -> list[Share]:
        """For each pair of rule sets, the change in the headline result, cause by cause."""
        pairs = sorted(combinations(range(len(self.records)), 2), key=lambda pair: pair[1] - pair[0])
        return [share for old, new in pairs for share in attribute(self.records[old], self.records[new])]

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
            "attribution": [share.to_dict() for share in self.attribution],
        }
