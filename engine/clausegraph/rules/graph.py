"""The dependency graph: an edge runs from each definition to those that use it."""

from collections.abc import Iterable, Mapping
from typing import TypeAlias

import networkx as nx

from clausegraph import limits
from clausegraph.errors import RuleError, suggest
from clausegraph.rules.model import Definition

Graph: TypeAlias = "nx.DiGraph[str]"


def build_graph(definitions: Mapping[str, Definition]) -> Graph:
    graph: Graph = nx.DiGraph()
    graph.add_nodes_from(definitions)
    for definition in definitions.values():
        for used in sorted(definition.uses()):
            if used not in definitions:
                raise RuleError(f"Unknown name {used}.", definition.place, suggest(used, definitions, most=8))
            graph.add_edge(used, definition.name)
    return graph


def evaluation_order(graph: Graph, definitions: Mapping[str, Definition]) -> list[str]:
    """Each definition after those it uses, and otherwise as written."""
    written = {name: index for index, name in enumerate(definitions)}
    try:
        order = list(nx.lexicographical_topological_sort(graph, key=written.__getitem__))
    except nx.NetworkXUnfeasible:
        cycle = [edge[0] for edge in reversed(nx.find_cycle(graph))]
        raise RuleError(
            f"The rules form a cycle: {' needs '.join([*cycle, cycle[0]])}.",
            definitions[cycle[0]].place,
            "A rule cannot depend on its own result. For the formula that it amends, write inherited.",
        ) from None
    chain: dict[str, int] = {}
    for name in order:
        chain[name] = 1 + max((chain[used] for used in graph.predecessors(name)), default=0)
        if chain[name] > limits.RULE_CHAIN:
            cause = f"{name} ends a chain of over {limits.RULE_CHAIN} rules."
            raise RuleError(cause, definitions[name].place, "Merge some of them.")
    return order


def reached_from(graph: Graph, names: Iterable[str]) -> frozenset[str]:
    """The names, and everything that a change to them can affect."""
    return frozenset(name for layer in nx.bfs_layers(graph, list(names)) for name in layer)


def needed_by(graph: Graph, names: Iterable[str]) -> frozenset[str]:
    """The names, and everything that they can rest on."""
    return reached_from(graph.reverse(copy=False), names)
