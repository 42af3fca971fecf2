"""The compliance list, and its open duties, as text."""

from clausegraph.output.content import compliance
from clausegraph.output.content import phrases as say
from clausegraph.output.writers.plain import columns, pack, paragraphs, wrap
from clausegraph.record.compliance import OPEN
from clausegraph.record.record import Record


def open_lines(record: Record) -> list[str]:
    note = compliance.partial_note(record)
    if not record.open_duties:
        return wrap(note)
    titles = record.rules.outline.articles
    articles = [
        " ".join(filter(None, (article, titles.get(article, "").lower(), numbers)))
        for article, numbers in compliance.by_article(record.open_duties).items()
    ]
    heading = f"{say.OPEN_DUTIES.format(count=len(record.open_duties))} {say.HOW_TO_READ}"
    lines = [heading, *pack(articles), *wrap(note, "  ")]
    # These say what the passes of a member leave out, so they are given in full.
    for duty in record.duties:
        if not duty.is_listed and duty.rule.per and not duty.confirmation:
            lines += wrap(duty.text, "  ")
    return lines


def compliance_text(record: Record, only_open: bool = False) -> str:
    shown = [each for each in compliance.standings(record) if not only_open or each.status in OPEN]
    leads = columns([(each.sentence, compliance.word(each), "|") for each in shown], "<", "")
    lines = []
    for each, lead in zip(shown, leads, strict=True):
        lines += wrap(f"{each.title}. {compliance.detail(each)}".strip(), lead[:-1], " " * (len(lead) - 1))
    heading = [
        *filter(None, [record.project.title]),
        record.rules.title,
        *wrap(compliance.partial_note(record)),
    ]
    advice = [say.HOW_TO_CLOSE.format(sentence=each.sentence) for each in record.open_duties[:1]]
    return paragraphs([heading, lines, wrap(compliance.tally(record)), advice])
