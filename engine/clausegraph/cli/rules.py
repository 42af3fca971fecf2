"""`clausegraph rules`."""

import argparse
from pathlib import Path

from clausegraph import api
from clausegraph.cli.options import Commands, add_overlays, say_written
from clausegraph.errors import InputError
from clausegraph.output.content import catalogue
from clausegraph.rules.assembly import editions, load_rule_set, names_rule_set
from clausegraph.rules.layer import bundled_names
from clausegraph.rules.ruleset import RuleSet


def register(commands: Commands) -> None:
    parser = commands.add_parser("rules", help="browse or check a rule set")
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    for name, run, summary in (
        ("list", list_rules, "list every definition, or those under a clause"),
        ("show", show, "show a rule, input or table by name, or all under a clause"),
        ("graph", graph, "print the dependency graph, or what one rule needs, as Graphviz DOT"),
        ("book", book, "write the rules, or those under a clause, typeset in clause order"),
        ("amend", amend, "start an overlay from a rule or table, or from all under a clause"),
    ):
        action = actions.add_parser(name, help=summary, description=summary)
        action.add_argument(
            "words", nargs="*", metavar="[EDITION] NAME", help="a name such as V, or a clause"
        )
        action.add_argument("--edition", metavar="E", help="default: the newest")
        if name == "amend":
            action.add_argument(
                "-o", "--output", type=Path, required=True, metavar="DIR", help="a new folder"
            )
            action.set_defaults(overlay=[])
        else:
            add_overlays(action)
        if name == "book":
            formats = "a searchable .html page, or .pdf, .docx or .md"
            action.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=formats)
        action.set_defaults(run=run)
    summary = "check a rule set or overlay: schema, units, use, citations, examples, gaps and overlaps"
    action = actions.add_parser("lint", help=summary, description=summary)
    action.add_argument(
        "targets", nargs="*", metavar="RULE_SET", help="an edition or overlay; default: all that are bundled"
    )
    action.add_argument("--edition", metavar="E", help="the edition that an overlay is stacked on")
    add_overlays(action)
    action.set_defaults(run=lint)


def _chosen(options: argparse.Namespace) -> tuple[RuleSet, list[str]]:
    """The rule set, which may be named among the words, and the other words."""
    named = [word for word in options.words[:1] + options.words[-1:] if names_rule_set(word)][:1]
    rules = load_rule_set(options.edition or next(iter(named), editions()[-1]), overlays=options.overlay)
    return rules, [word for word in options.words if word not in named]


def list_rules(options: argparse.Namespace) -> int:
    rules, queries = _chosen(options)
    found = [each for query in queries for each in catalogue.select(rules, query)]
    print(catalogue.listing_text(rules, found or rules.definitions.values()), end="")
    return 0


def show(options: argparse.Namespace) -> int:
    rules, queries = _chosen(options)
    if not queries:
        raise InputError(
            "Nothing was named.", fix="Name a rule or a clause; `clausegraph rules list` has them all."
        )
    print(
        catalogue.definition_text(rules, [d for query in queries for d in catalogue.select(rules, query)]),
        end="",
    )
    return 0


def graph(options: argparse.Namespace) -> int:
    rules, queries = _chosen(options)
    names = [each.name for query in queries for each in catalogue.select(rules, query)]
    print(catalogue.graph_dot(rules, names or rules.definitions), end="")
    return 0


def book(options: argparse.Namespace) -> int:
    rules, queries = _chosen(options)
    api.write_rule_book(api.Edition(rules), options.output, queries)
    say_written(options.output)
    return 0


def amend(options: argparse.Namespace) -> int:
    rules, queries = _chosen(options)
    for path in api.start_overlay(api.Edition(rules), queries, options.output):
        say_written(path)
    print(
        f"Edit them, then see the change with: clausegraph diff {rules.outline.sources[0]} {options.output}"
    )
    return 0


def lint(options: argparse.Namespace) -> int:
    if options.edition or (options.overlay and not options.targets):
        jobs = [(options.edition or editions()[-1], [*options.targets, *options.overlay])]
    else:
        jobs = [
            (target, options.overlay)
            for target in options.targets or [*bundled_names("edition"), *bundled_names("overlay")]
        ]
    reports = [api.lint(*job) for job in jobs]
    print("\n".join(map(str, reports)))
    return int(any(report.problems for report in reports))
