"""The compliance list in words, chosen once for every format."""

from collections import Counter

from clausegraph.errors import listing
from clausegraph.output.writers.plain import columns, pack, paragraphs, wrap
from clausegraph.record.compliance import OPEN, Standing, Status
from clausegraph.record.record import Record
from clausegraph.rules.sentences import article_of

WORDS = {
    Status.FAIL: "FAIL",
    Status.ENGINEER: "engineer",
    Status.NEEDS_INPUT: "needs input",
    Status.CONFIRMED: "confirmed",
    Status.PASS: "pass",
    Status.COMPUTED: "computed",
    Status.NOT_APPLICABLE: "not applicable",
}


def detail(standing: Standing) -> str:
    parts = [standing.reason, *standing.duties]
    if standing.needs and standing.status in OPEN:
        keys = dict.fromkeys(path.rpartition(".")[2] for path in standing.needs)
        parts.append(
            f"Give {listing(keys)}." if standing.status == Status.NEEDS_INPUT else f"Keys: {', '.join(keys)}."
        )
    if standing.confirmation:
        parts.append(f"The engineer: “{standing.confirmation}”")
    return " ".join(filter(None, parts))


def tally(record: Record) -> str:
    counts = Counter(standing.status for standing in record.compliance)
    return ", ".join(f"{counts[status]} {WORDS[status]}" for status in Status if counts[status])


def partial_note(record: Record) -> str:
    listed = record.rules.outline.sentences
    return listed.partial if listed else ""


def rows(record: Record) -> list[list[str]]:
    """Clause, title, status and detail, for each Sentence and then each duty of another standard."""
    found = [[each.sentence, each.title, WORDS[each.status], detail(each)] for each in record.compliance]
    for each in record.other_duties:
        found.append([each.sentence, each.title, WORDS[each.status], detail(each)])
    return found


def open_by_article(record: Record) -> list[str]:
    """Each Article that has an open duty, with the numbers of its Sentences."""
    numbers: dict[str, dict[str, None]] = {}
    for each in record.open_duties:
        article = article_of(each.sentence)
        numbers.setdefault(article, {})[each.sentence.removeprefix(article).lstrip(".")] = None
    titles = record.rules.outline.articles
    return [
        " ".join(filter(None, (article, titles.get(article, "").lower(), "".join(found))))
        for article, found in numbers.items()
    ]


def open_lines(record: Record) -> list[str]:
    if not record.open_duties:
        return wrap(partial_note(record))
    heading = f"Open duties: {len(record.open_duties)}. To read them, run: clausegraph compliance PROJECT"
    lines = [heading, *pack(open_by_article(record)), *wrap(partial_note(record), "  ")]
    # These say what the passes of a member leave out, so they are given in full.
    for duty in record.duties:
        if not duty.is_listed and duty.rule.per and not duty.confirmation:
            lines += wrap(duty.text, "  ")
    return lines


def compliance_text(record: Record, only_open: bool = False) -> str:
    shown = [row for row in rows(record) if not only_open or row[2] in (WORDS[each] for each in OPEN)]
    lines = []
    for row, lead in zip(shown, columns([(row[0], row[2], "|") for row in shown], "<", ""), strict=True):
        lines += wrap(f"{row[1]}. {row[3]}".strip(), lead[:-1], " " * (len(lead) - 1))
    example = next((each.sentence for each in record.open_duties), "")
    advice = f'To close a duty, say how in the project: confirmed: {{"{example}": "See sheet S-101"}}'
    return paragraphs(
        [
            [*filter(None, [record.project.title]), record.rules.title, *wrap(partial_note(record))],
            lines,
            wrap(f"{len(record.compliance)} Sentences: {tally(record)}.") if record.compliance else [],
            [advice] if example else [],
        ]
    )
