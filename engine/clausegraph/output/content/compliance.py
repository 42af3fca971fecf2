"""The compliance list in words, chosen once for every format."""

from collections import Counter
from collections.abc import Iterable, Iterator

from clausegraph.errors import listing
from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import Align, Block, Failure, Heading, Paragraph, Strong, Style, Table
from clausegraph.record.compliance import OPEN, Standing, Status
from clausegraph.record.record import Record
from clausegraph.rules.sentences import article_of


def word(standing: Standing) -> str:
    text = say.STATUSES[standing.status]
    return Failure(text) if standing.status == Status.FAIL else text


def detail(standing: Standing) -> str:
    parts = [standing.reason, *standing.duties]
    if standing.needs and standing.status in OPEN:
        keys = dict.fromkeys(path.rpartition(".")[2] for path in standing.needs)
        is_enough = standing.status == Status.NEEDS_INPUT
        parts.append(
            say.GIVE_KEYS.format(keys=listing(keys)) if is_enough else say.KEYS.format(keys=", ".join(keys))
        )
    if standing.confirmation:
        parts.append(say.ENGINEER_SAYS.format(confirmation=standing.confirmation))
    return " ".join(filter(None, parts))


def tally(record: Record) -> str:
    counts = Counter(standing.status for standing in record.compliance)
    parts = ", ".join(f"{counts[status]} {say.COUNTED[status]}" for status in Status if counts[status])
    return say.SENTENCE_TALLY.format(count=len(record.compliance), tally=parts) if counts else ""


def partial_note(record: Record) -> str:
    listed = record.rules.outline.sentences
    return listed.partial if listed else ""


def standings(record: Record) -> list[Standing]:
    """Each Sentence, and then each duty of another standard."""
    return [*record.compliance, *record.other_duties]


def rows(record: Record) -> list[list[str]]:
    return [[each.sentence, each.title, word(each), detail(each)] for each in standings(record)]


def _spans(numbers: list[str]) -> str:
    """(1)(2)(3)(5) as (1)–(3)(5)."""
    runs: list[list[str]] = []
    for number in numbers:
        digits = number.strip("()")
        if runs and digits.isdecimal() and runs[-1][-1] == f"({int(digits) - 1})":
            runs[-1].append(number)
        else:
            runs.append([number])
    return "".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else "".join(run) for run in runs)


def by_article(found: Iterable[Standing]) -> dict[str, str]:
    """The numbers of the Sentences in each Article."""
    numbers: dict[str, dict[str, None]] = {}
    for each in found:
        article = article_of(each.sentence)
        numbers.setdefault(article, {})[each.sentence.removeprefix(article).lstrip(".")] = None
    return {article: _spans(list(each)) for article, each in numbers.items()}


def _cited(found: Iterable[Standing]) -> str:
    return ", ".join(".".join(filter(None, each)) for each in by_article(found).items())


def _alike(found: Iterable[Standing]) -> dict[str, list[Standing]]:
    groups: dict[str, list[Standing]] = {}
    for each in found:
        groups.setdefault(detail(each), []).append(each)
    return groups


def _table(title: str, found: list[Standing]) -> Table:
    cells = [
        [_cited(alike), f"{alike[0].title}. {text}" if not alike[0].duties else text]
        for text, alike in _apart(found)
    ]
    return Table([say.SENTENCE, title], cells, [Align.LEFT, Align.WIDE])


def _apart(found: list[Standing]) -> list[tuple[str, list[Standing]]]:
    """Sentences of one Article share a row where they leave the same duty."""
    groups: dict[tuple[str, str, str], list[Standing]] = {}
    for each in found:
        groups.setdefault(
            (article_of(each.sentence), detail(each), "" if each.duties else each.title), []
        ).append(each)
    return [(text, alike) for (_, text, _), alike in groups.items()]


def compliance_blocks(record: Record) -> Iterator[Block]:
    """What is open is given in full, and what is settled by number."""
    if not (found := standings(record)):
        return
    yield Heading(1, say.COMPLIANCE)
    if note := partial_note(record):
        yield Paragraph(note, Style.CAUTION)
    if counted := tally(record):
        yield Paragraph(counted)
    for title, wanted in (
        (say.FAILING, [Status.FAIL]),
        (say.OPEN, OPEN),
        (say.CONFIRMED, [Status.CONFIRMED]),
    ):
        if listed := [each for each in found if each.status in wanted]:
            yield _table(title, listed)
    for status in (Status.PASS, Status.COMPUTED, Status.NOT_APPLICABLE):
        groups = _alike(each for each in found if each.status == status)
        parts = [
            f"{_cited(alike)}: {text}" if text else f"{_cited(alike)}." for text, alike in groups.items()
        ]
        if parts:
            yield Paragraph([Strong(f"{say.STATUSES[status].capitalize()}. "), " ".join(parts)], Style.SMALL)
