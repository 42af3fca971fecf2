"""Which term of a formula's Max or Min sets its value, element by element."""

import numpy as np

from clausegraph.evaluation.arithmetic import compare
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.values import Array, anywhere
from clausegraph.expression import tree
from clausegraph.expression.tree import Node


def governing_terms(evaluation: Evaluation, formula: Node) -> list[tuple[Node, Array]]:
    """Each term that governs anywhere, with the mask of where. Of two equal terms, the first governs."""
    if formula not in evaluation.governing:
        evaluation.governing[formula] = _find(evaluation, formula)
    return evaluation.governing[formula]


def _find(evaluation: Evaluation, node: Node) -> list[tuple[Node, Array]]:
    if node.op in tree.ARITHMETIC:
        inner = [terms for operand in node.args if (terms := _find(evaluation, operand))]
        return inner[0] if len(inner) == 1 else []
    if node.op not in tree.EXTREMES or (whole := evaluation.result(node)).is_void:
        return []
    found = []
    unclaimed: Array = np.True_
    for term in node.args:
        wins = unclaimed & compare("==", evaluation.result(term).data, whole.data)
        if anywhere(wins):
            found += [(part, wins & mask) for part, mask in _find(evaluation, term)] or [(term, wins)]
            unclaimed = unclaimed & ~wins
    return found
