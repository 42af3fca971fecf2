"""Messages as the page words them. The engine's own say what to write in a file or type as a command."""

import re
from functools import lru_cache

from clausegraph.rules.layer import bundled_manifests
from clausegraph.rules.ruleset import RuleSet

_SENTENCE_END = re.compile(r"(?<=[^.\s][.?]) (?=[A-Z])")
_QUOTED = re.compile(r"((?<!\w)'[^']*'(?!\w)|“[^”]*”|\S+\.(?:csv|tsv|txt|xls[xm]?|json)\b)")
# In order. Each says the same thing in terms of the page.
_REWRITES = [
    (re.compile(pattern), words)
    for pattern, words in (
        (r"On the command line, `[^`]*` lists them\.", ""),
        (r", from `clausegraph [^`]*`", ""),
        (r"borrow the (\w+) spectrum with --hazard-from .*\}\}\.", r"borrow the \1 spectrum."),
        (r"To list them: clausegraph .*", ""),
        (
            r"For the site's own, give latitude and longitude, run clausegraph hazard .*?\}\.",
            "For the site's own, give its coordinates and fetch them.",
        ),
        (r"Run clausegraph hazard .*?\}\.", "Fetch them."),
        (r"Fetch the values again: clausegraph hazard PROJECT -o FILE\.", "Fetch the values again."),
        (r" as hazard: \{.*?\}\}\.", " in their boxes."),
        (r", and write designation: \w+", ", and correct the designation beside them"),
        (r"say so: \{file: \.\.\., designation: (\w+)\}", r"give \1 as the file's designation"),
        (r", or add columns: \{[^}]*\}", ""),
        (r", or choose with columns: \{[^}]*\}", ""),
        (r"add ignore: \[([^\]]*)\]", r"list \1 among the file's columns to ignore"),
        (r"Add case: with the one to use", "Give the one to use as the file's load case"),
        (r"Set case: to one that it has", "Give one that it has as the file's load case"),
        (r"Check that case: names", "Check that the file's load case is"),
        (r"\b[a-z]+\.\*\.(?=\w)", ""),
        (r"\b[a-z]+\.([^.\s]+)\.(\w+) is ignored", r"\2 (\1) is ignored"),
        (r"Add sheet: with one of them", "Name one as the file's sheet"),
        (r"write given: \{[^}]*\}", "choose to replace a computed value"),
        (r"Add them in degrees, as in .*\d\.", "Give them in degrees."),
        (r"Write it in degrees, as in \w+: ", "Write it in degrees, as in "),
        (r"Write one, or remove the key\.", "Give one."),
        (r", or use --edition .*?\.(?= |$)", "."),
        (r"If the service has moved, give its address with --url\.", ""),
        (r" \(name it with --overlay\)", ""),
        (r"Name it with --overlay\.", ""),
        (r"[;.] --full (lists|sets) them( out)?\.", "."),
        (r"This is not valid YAML", "This cannot be read as a job"),
        (r"The YAML tag", "The tag"),
        (r"is commented out", "was left out"),
        (r"Unknown key", "Unknown input"),
    )
]
_MISSING = re.compile(r"^(\w+) is missing(?:, and \w+ needs it)?\.")
_ADVICE_ON_MISSING = re.compile(r"^Add \w+: .*?\.(?= [A-Z]|$)|^Give every \w+ its \w+\.")
_SETTING = re.compile(r"\b(?:([Aa])dd|([Ww])rite|([Ss])et|give it|([Ww])ith|says) (\w+): (?=\S)")
_IN_A_FILE = re.compile(
    r"clausegraph \w|(?<!\w)--[a-z]|yaml|command line|: [{\[]|Write \{|Write \w+: ", re.IGNORECASE
)


@lru_cache(maxsize=16)
def _titles(rules: RuleSet) -> dict[str, str]:
    """By key. A key that two scopes share is left as it is."""
    found: dict[str, set[str]] = {}
    for entry in rules.inputs.values():
        found.setdefault(entry.key, set()).add(entry.title)
    return {key: titles.pop() for key, titles in found.items() if len(titles) == 1}


def _short_title(word: str) -> str:
    """An edition's name as the page gives it. Any other word is left alone."""
    return str(bundled_manifests().get(word, {}).get("words", {}).get("short_title", word))


def reworded(text: str, rules: RuleSet | None) -> str:
    """Nothing is dropped but what the page has a control for, and what a user wrote is left alone."""
    for pattern, words in _REWRITES:
        text = pattern.sub(words, text)
    text = re.sub(r"(?<![\w'“./+])\w+(?![\w'”/+]|\.\w)", lambda match: _short_title(match[0]), text)
    titles = _titles(rules) if rules else {}

    def setting(match: re.Match[str]) -> str:
        is_capital = any(letter and letter.isupper() for letter in match.groups()[:4])
        verb = "sets" if match[0].startswith("says") else "Set" if is_capital else "set"
        return f"{verb} “{titles.get(match[5], match[5].replace('_', ' '))}” to "

    def title(match: re.Match[str]) -> str:
        return f"“{titles[match[0]]}”" if match[0] in titles else match[0]

    parts = _QUOTED.split(text)
    for index in range(0, len(parts), 2):
        parts[index] = re.sub(
            r"(?<![\w.“])[A-Za-z]+(?:_\w+)+(?![\w”])", title, _SETTING.sub(setting, parts[index])
        )
    text = re.sub(
        r"” to (true|false)\b", lambda match: f"” to {'yes' if match[1] == 'true' else 'no'}", "".join(parts)
    )
    return " ".join(text.split())


def problem_text(cause: str, fix: str, rules: RuleSet | None, title: str = "") -> str:
    """`title` is that of the field. Advice that only a file could follow gives way to the link to that field."""
    if title and _MISSING.match(cause):
        cause, fix = _MISSING.sub(lambda _: f"“{title}” is needed.", cause), _ADVICE_ON_MISSING.sub("", fix)
    advice = [
        each
        for each in _SENTENCE_END.split(reworded(fix, rules))
        if not _IN_A_FILE.search(_QUOTED.sub("", each))
    ]
    return " ".join([reworded(cause, rules), *advice]).strip()
