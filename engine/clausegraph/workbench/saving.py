"""A job as a project file. What was not edited stays as it was written, comments and order included."""

import io
import re
from collections.abc import Mapping
from difflib import SequenceMatcher
from typing import Any

import yaml

from clausegraph.errors import ClausegraphError
from clausegraph.extras import require
from clausegraph.importers.sheets.grids import NAME
from clausegraph.project import keys
from clausegraph.workbench.opening import opened

_COMMENT = re.compile(r"""(?:^|\s)(#.*)$""")


def saved(project: Mapping[str, Any], source: str = "") -> str:
    """`source` is the file that the job was opened from. Whatever is returned reads back as the job."""
    afresh = _written_afresh(project)
    before = _read(source)
    if before is None:
        return afresh
    if before == project:
        return source
    lines = source.replace("\r\n", "\n")
    edited = _edited(lines, before, project)
    wanted = _without_format(_read(afresh))
    for text in (_with_comments_of(lines, edited), _with_comments_of(lines, afresh, all_kinds=True)):
        if wanted and _without_format(_read(text)) == wanted:
            return text.replace("\n", "\r\n") if "\r\n" in source else text
    return afresh


def _read(text: str) -> dict[str, Any] | None:
    try:
        return opened(text.encode(), "") if text.strip() else None
    except (ClausegraphError, UnicodeError):
        return None


def _without_format(project: dict[str, Any] | None) -> dict[str, Any]:
    return {key: value for key, value in (project or {}).items() if key != "format"}


def _written_afresh(project: Mapping[str, Any]) -> str:
    parts = []
    for key, value in {"format": keys.PROJECT_FORMAT, **project}.items():
        style = None if isinstance(value, dict | list) else False
        parts.append(
            yaml.safe_dump(
                {key: value}, sort_keys=False, allow_unicode=True, width=120, default_flow_style=style
            )
        )
    return "".join(parts)


def _edited(source: str, before: Mapping[str, Any], after: Mapping[str, Any]) -> str:
    ruamel = require("ruamel.yaml", "Saving a job with its comments")
    editor = ruamel.YAML(typ="rt")
    editor.preserve_quotes, editor.width = True, 4096
    is_indented = re.search(r"^ +- ", source, re.MULTILINE) or not re.search(r"^- ", source, re.MULTILINE)
    editor.indent(mapping=2, sequence=4 if is_indented else 2, offset=2 if is_indented else 0)
    try:
        editor.dump(_Editor(ruamel).updated(editor.load(source), before, after), text := io.StringIO())
    except ruamel.YAMLError:
        return ""
    return _with_lines_of(source, text.getvalue())


class _Editor:
    """Carries the difference between two readings of a file into its tree, which knows the comments."""

    def __init__(self, ruamel: Any) -> None:
        self.ruamel = ruamel

    def updated(self, node: Any, before: Any, after: Any) -> Any:
        if before == after and type(before) is type(after):
            return node
        if isinstance(node, dict) and isinstance(before, list) and isinstance(after, list):
            # Levels written by name are read as a list.
            before, after = _by_name(before), _by_name(after) or after
        if (
            isinstance(node, dict)
            and isinstance(before, dict)
            and isinstance(after, dict)
            and len(node) == len(before)
        ):
            return self.mapping(node, before, after)
        if isinstance(node, list) and isinstance(before, list) and isinstance(after, list):
            return self.sequence(node, before, after)
        return self.new(after)

    def mapping(self, node: Any, before: dict[Any, Any], after: dict[Any, Any]) -> Any:
        # A reading keeps the file's order, but may spell its keys otherwise.
        spelt = dict(zip(before, node, strict=True))
        for key in before:
            if key not in after:
                del node[spelt[key]]
        place = 0
        for key, value in after.items():
            if key in before:
                node[spelt[key]] = self.updated(node[spelt[key]], before[key], value)
                place = list(node).index(spelt[key]) + 1
            else:
                node.insert(place, key, self.new(value))
                place += 1
        return node

    def sequence(self, node: Any, before: list[Any], after: list[Any]) -> Any:
        matcher = SequenceMatcher(
            None, list(map(_identity, before)), list(map(_identity, after)), autojunk=False
        )
        for _, start, end, first, last in reversed(matcher.get_opcodes()):
            shared = min(end - start, last - first)
            for index in reversed(range(start + shared, end)):
                del node[index]
            for index in range(shared):
                node[start + index] = self.updated(
                    node[start + index], before[start + index], after[first + index]
                )
            for index in range(shared, last - first):
                node.insert(start + index, self.new(after[first + index]))
        return node

    def new(self, value: Any) -> Any:
        """What holds only plain values goes on one line."""
        if not isinstance(value, dict | list):
            return value
        if isinstance(value, dict):
            node = self.ruamel.CommentedMap({key: self.new(each) for key, each in value.items()})
        else:
            node = self.ruamel.CommentedSeq(map(self.new, value))
        if not any(
            isinstance(each, dict | list) for each in (value.values() if isinstance(value, dict) else value)
        ):
            node.fa.set_flow_style()
        return node


def _identity(item: Any) -> str:
    return repr(item.get(NAME, item) if isinstance(item, dict) else item)


def _by_name(entries: list[Any]) -> dict[str, Any]:
    """Empty unless each entry has a name of its own."""
    named = {each.get(NAME): each for each in entries if isinstance(each, dict) and NAME in each}
    if len(named) < len(entries):
        return {}
    return {
        str(name): {key: value for key, value in each.items() if key != NAME} for name, each in named.items()
    }


def _with_lines_of(source: str, text: str) -> str:
    """A line that differs from the source's only in the spaces that align it is kept as it was."""

    def shape(line: str) -> tuple[int, str]:
        return len(line) - len(line.lstrip()), line if re.search(r"""["']""", line) else re.sub(
            r"(?<=[,:{\[]) +| +(?=[#}\]])", "", line
        )

    written = {shape(line): line for line in source.split("\n")}
    return "\n".join(written.get(shape(line), line) for line in text.split("\n"))


def _with_comments_of(source: str, text: str, all_kinds: bool = False) -> str:
    """Put back each line of comment that went with a removed entry, above the next line that is still there.

    With `all_kinds`, comments at the ends of lines are put back too, on lines of their own.
    """
    lines, lost = text.rstrip("\n").split("\n"), []
    place = 0
    for line in source.split("\n"):
        match = _COMMENT.search(line)
        if match and (all_kinds or line.lstrip().startswith("#")) and match[1] not in text:
            lost.append(line if line.lstrip().startswith("#") else match[1])
        heirs = [index for index in range(place, len(lines)) if _opening(lines[index]) == _opening(line)]
        if line.strip() and heirs:
            lines[heirs[0] : heirs[0]] = lost
            place, lost = heirs[0] + len(lost) + 1, []
    return "\n".join([*lines, *lost, ""])


def _opening(line: str) -> str:
    """Enough of a line to know it again after its values are edited."""
    return re.split(r",| #", line)[0] if line.lstrip().startswith(("-", "#")) else line.partition(":")[0]
