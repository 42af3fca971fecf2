"""Which buildings move most, change verdict or lose their value."""

from collections.abc import Iterator

import numpy as np

from clausegraph.evaluation.values import Array
from clausegraph.expression.numbers import format_number
from clausegraph.output.charts.scales import signed
from clausegraph.output.content.model import (
    Align,
    Block,
    Failure,
    Heading,
    Inline,
    Paragraph,
    Strong,
    Style,
    Table,
    Text,
)
from clausegraph.output.content.study.words import Words
from clausegraph.studies.digest import split_by
from clausegraph.studies.movement import Movement

_MOST_TIES = 8
_AMONG = (
    "“Which” gives the values found among the {subject}s, and omits a list that they span. "
    "Not every combination of those values need be among them."
)
_VERDICT_WORDS = {"needs_input": "not checked", "not_applicable": "not applicable", "": "no such check"}


def largest_changes(movement: Movement, words: Words) -> Iterator[Block]:
    once_per_site = len(words.study.sites) >= _MOST_TIES
    for heading, sign in (("Largest rises", 1), ("Largest falls", -1)):
        ties = movement.largest(sign, once_per_site)
        if not ties:
            continue
        rows: list[list[Text]] = []
        for percent, buildings in ties[:_MOST_TIES]:
            example = int(buildings[0])
            old, new = (format_number(movement.digest.measure[example, each], 3) for each in movement.columns)
            change = signed(percent) if percent else "under 0.05%"
            row = words.row(example, movement.columns[1])
            rows.append([change, f"{buildings.size:,}", words.buildings(buildings), row, f"{old} to {new}"])
        yield Heading(2, heading)
        header: list[Text] = ["Change", words.subjects, "Which", "First row", ["Its ", words.symbol]]
        yield Table(header, rows, [Align.RIGHT, Align.RIGHT, Align.WIDE, Align.RIGHT, Align.RIGHT])
        note = f"{words.subjects} that tie, to 0.1%, share a row."
        note += " Each locality stands once, at its largest change." if once_per_site else ""
        yield Paragraph(
            f"{note} {_AMONG.format(subject=words.subject)}"
            if sign > 0 or not (movement.change > 0).any()
            else note,
            Style.QUIET,
        )


def changed_verdicts(movement: Movement, words: Words) -> Iterator[Block]:
    sets = {
        "Newly barred": movement.newly_barred,
        "No longer barred": movement.no_longer_barred,
        f"With a value under {movement.old.name} only": movement.lose_value,
        f"With a value under {movement.new.name} only": movement.gain_value,
    }
    for heading, buildings in sets.items():
        if buildings.size:
            yield Heading(2, f"{heading}: {words.counted(buildings.size)}")
            rows = list(_rows(movement, words, buildings))
            yield Table([words.subjects, "Which", "First row"], rows, [Align.RIGHT, Align.WIDE, Align.RIGHT])
            if named := words.many_localities(buildings):
                yield Paragraph(f"The localities are: {named}.", Style.QUIET)
    if not movement.verdict_changes:
        return
    yield Heading(2, f"Changed verdicts: {words.counted(movement.count_changed())}")
    rows = []
    for check, before, after, buildings in movement.verdict_changes:
        was, now = (_VERDICT_WORDS.get(each, each) for each in (before, after))
        label: list[Text] = [words.title(check), [f"{was} to ", Failure(now) if after == "fail" else now]]
        same = [heading for heading, each in sets.items() if np.array_equal(each, buildings)]
        if same:
            rows.append(
                [
                    *label,
                    f"{buildings.size:,}",
                    f"Those {same[0].lower()}, above",
                    words.row(buildings[0], movement.columns[1]),
                ]
            )
            continue
        for index, cells in enumerate(_rows(movement, words, buildings)):
            rows.append([*(["", ""] if index else label), *cells])
    yield Table(
        ["Check", "Verdict", words.subjects, "Which", "First row"],
        rows,
        [Align.LEFT, Align.LEFT, Align.RIGHT, Align.WIDE, Align.RIGHT],
    )
    yield Paragraph(
        f"{_AMONG.format(subject=words.subject)} In the study's table, the column verdict_changes marks each one.",
        Style.QUIET,
    )


def _rows(movement: Movement, words: Words, buildings: Array) -> Iterator[list[Text]]:
    """One row for each value of the input that sets buildings most apart. Values that fare alike share a row."""
    key = words.study.settings.curves_for_each
    group = movement.digest.group(key)
    if group is None or words.is_tabulated(key):
        yield [
            f"{buildings.size:,}",
            words.buildings(buildings),
            words.row(buildings[0], movement.columns[1]),
        ]
        return
    alike: dict[str, dict[int, Array]] = {}
    for code, part in split_by(group.codes[buildings], buildings).items():
        alike.setdefault(words.buildings(part, without=key), {})[code] = part
    for text, parts in alike.items():
        together = np.concatenate(list(parts.values()))
        # The first label is the blank one.
        is_every = len(parts) == len(group.labels) - 1 > 1
        lead = (
            f"Every {words.heading(key)}"
            if is_every
            else "; ".join(words.choice(key, group.labels[code]) for code in parts)
        )
        which: list[Inline] = [Strong(lead), f" · {text}"]
        yield [f"{together.size:,}", which, words.row(together.min(), movement.columns[1])]
