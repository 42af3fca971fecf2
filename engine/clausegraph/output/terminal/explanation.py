"""A result's derivation as a hand calculation: symbol = formula = numbers = result."""

from collections.abc import Iterable

from clausegraph.evaluation.values import NOT_APPLICABLE
from clausegraph.expression.printer import to_text, with_signs
from clausegraph.output.writers.plain import WIDTH, columns, pack, paragraphs, wrap
from clausegraph.record.record import Record
from clausegraph.record.step import (
    KNOWN,
    Step,
    in_numbers,
    in_rule_order,
    in_symbols,
    outer_labels,
    resting_on,
)

_INDENT = "    "


def repeated(steps: Iterable[Step], ordered_scope: str) -> list[list[Step]]:
    """Steps gathered so that a rule repeated at each level makes one group."""
    groups: dict[object, list[Step]] = {}
    for step in steps:
        outer = outer_labels(step.where, ordered_scope)
        groups.setdefault((step.label, step.scenarios, outer), []).append(step)
    return list(groups.values())


def origin_of(group: list[Step]) -> str:
    """Where a group of inputs came from. The record has the cell of each."""
    origins = list(dict.fromkeys(step.origin for step in group))
    return "; ".join(origins) if len(origins) < 3 else f"{origins[0]}; and so on to {origins[-1]}"


def _weight(step: Step) -> float:
    """A number's size, or how hard a check is pressed."""
    if step.kind == "check" and step.worked and step.worked.args and step.worked.args[0].op == "term":
        demand = step.worked.args[0].value.value
        return (demand if "<" in step.worked.op else -demand) if isinstance(demand, float) else 0
    return abs(step.value) if isinstance(step.value, float) else 0


def samples(group: list[Step]) -> list[Step]:
    """One step to work for each distinct case in a group: the largest, or for a check the most critical."""
    chosen: dict[object, Step] = {}
    for step in sorted(group, key=_weight, reverse=True):
        chosen.setdefault(
            (step.kind, step.formula, None if isinstance(step.value, float) else str(step.value)), step
        )
    known = [step for step in chosen.values() if step.state == KNOWN]
    return known or group[:1]


def remarks(step: Step, full: bool = False) -> list[tuple[str, str]]:
    """What a reviewer needs beside the arithmetic, as headings with their text."""
    why = with_signs(" and ".join(map(str, step.conditions)))
    found = []
    if step.state == KNOWN and (why or step.case) and (full or step.operands is None):
        found.append(("Case" if step.case else "Since", ", since ".join(filter(None, (step.case, why)))))
    if step.governing:
        found.append(("Governs", with_signs(to_text(step.governing))))
    for table in dict.fromkeys(cell.table for cell in step.cells):
        found.append((table.clause, "; ".join(str(cell) for cell in step.cells if cell.table is table)))
    found += [("Overlay", name) for name in step.overlays]
    return found + [("Our reading", reading) for reading in step.readings]


def explanation_text(record: Record, path: str, full: bool = False) -> str:
    target = record.step(path)
    steps = in_rule_order(resting_on([target], full), record.rules.order)
    ordered = record.rules.ordered_scope
    inputs = repeated((step for step in steps if step.kind == "input" and step.state == KNOWN), ordered)
    worked = repeated((step for step in steps if step.kind != "input" and step is not target), ordered)
    conclusion = [
        f"{target.id} = {target.outcome()}" if target.state == KNOWN else f"{target.id} has no value"
    ]
    if target.evidence:
        weak = dict.fromkeys(
            step.name for step in resting_on([target]) if step.own_evidence == target.evidence
        )
        named = f", from {', '.join(weak)}" if target.evidence != "adopted_text" else ""
        conclusion += wrap(f"Weakest evidence: {target.evidence}{named}")
    return paragraphs(
        [
            [f"{target.id}: {target.title}", record.rules.title],
            _inputs(inputs, ordered),
            *(_group(group, ordered, full) for group in worked),
            _step(target, full) if target.kind != "input" or target.state != KNOWN else [],
            conclusion,
        ]
    )


def _inputs(groups: list[list[Step]], ordered: str) -> list[str]:
    lines = []
    by_origin: dict[str, list[list[Step]]] = {}
    for group in groups:
        by_origin.setdefault(origin_of(group), []).append(group)
    for origin, members in by_origin.items():
        lines += wrap(f"Inputs ({origin})")
        single = [group[0] for group in members if len(group) == 1]
        lines += (
            columns([(f"{step.id} = {step.quantity}", step.title) for step in single], "<", _INDENT)
            if single
            else []
        )
        for group in (group for group in members if len(group) > 1):
            lines += [f"{_INDENT}{group[0].label}: {group[0].title}", *_by_entry(group, ordered, _INDENT * 2)]
    return lines


def _by_entry(group: list[Step], ordered: str, indent: str) -> list[str]:
    shown = [(step.where[ordered], step.quantity if step.state == KNOWN else "none") for step in group]
    if len({value for _, value in shown}) == 1:
        return [f"{indent}{shown[0][1]} at all {len(group)}"]
    return pack([f"{label}: {value}" for label, value in shown], indent)


def _group(group: list[Step], ordered: str, full: bool) -> list[str]:
    """Each distinct case is worked once, and the other levels are listed."""
    worked = samples(group)
    lines = [line for step in worked for line in _step(step, full)]
    if len(group) > len(worked):
        lines += [f"{_INDENT}Likewise by {ordered}:", *_by_entry(group, ordered, _INDENT * 2)]
    return lines


def _step(step: Step, full: bool) -> list[str]:
    grade = f"  [{step.weak_grade}]" if step.weak_grade else ""
    lines = wrap(f"{step.clause}  {step.title}{grade}")
    if step.state != KNOWN:
        verb = "does not apply, since" if step.state == NOT_APPLICABLE else "cannot be found, since"
        return lines + wrap(f"{step.id} {verb} {with_signs(step.reason)}.", _INDENT)
    if step.formula is None or step.worked is None:
        return [*lines, f"{_INDENT}{step.id} = {step.quantity}   GIVEN BY THE ENGINEER, not computed"]
    formula = in_symbols(step.worked) if step.interpolates else to_text(step.formula)
    figures = in_numbers(step.worked)
    result = step.outcome()
    is_arithmetic = bool(step.worked.args)
    parts = [formula] if step.formula.args or step.formula.op not in ("number", "text", "boolean") else []
    parts = [*map(with_signs, parts + [figures] * (is_arithmetic and figures != formula)), result]
    sign = " → " if isinstance(step.value, bool) else " = "
    lead = f"{_INDENT}{step.id}{':' if isinstance(step.value, bool) else ' ='} "
    if len(lead + sign.join(parts)) <= WIDTH:
        lines.append(lead + sign.join(parts))
    else:
        margin = " " * min(len(lead) - 3, 32)
        lines += wrap(parts[0], lead, margin + "     ")
        lines += [line for part in parts[1:] for line in wrap(part, margin + sign, margin + "     ")]
    return lines + [
        line for heading, text in remarks(step, full) for line in wrap(f"{heading}: {text}", _INDENT)
    ]
