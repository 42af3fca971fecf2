"""The words of a calculation that do not come from its rules. Nothing tests them, so they can be translated."""

from clausegraph.record.compliance import Status

PARTICULARS = {
    "job_number": "Job number",
    "engineer": "Engineer",
    "checker": "Checker",
    "date": "Date",
    "revision": "Revision",
}
LOCALITY, CODE, SEAL = "Locality", "Code", "Seal"
REVISION = "Rev. {revision}"
RECORD, ENCLOSED = "Record {digest}.", "The calculation record, for clausegraph verify"
PAGE, OF = "Page", "of"
CHARTS_LEFT_OUT = (
    "Charts are left out here: Word needs typst for them, which is not installed. The HTML report has them."
)
MISSING_GLYPHS = (
    "The PDF's fonts lack these characters, which show as boxes: {characters}. Word and HTML show them."
)

# Page 1
CHECKS = "Checks"
PROVISIONAL = "Not final"
GOVERNED_BY = "Governed by"
THROUGH = "{governs}, through "
NOT_FOUND = "not known: {remedy}"
FACTOR = "factor {factor}"
SYSTEMS = "Each system, {place}"
SPAN = "{lowest} to {highest}"
AT_FOOT = "Shears are at the foot of each system."
FROM_HEADLINE = "They follow from {headline}, and are not scaled to {force}."
WARNING = "WARNING: {warning}"
GIVEN = "GIVEN BY THE ENGINEER, not computed"
GIVEN_SHORT = "given by the engineer"
TALLY = "Checks: {passed} pass{partial}, {failed} fail{waived}, {unchecked} not made for lack of input."
TALLY_PARTIAL = ", {partial} pass in part"
MET_OTHERWISE = "Met another way: {reason}"
TALLY_WAIVED = ", {waived} waived"
OPEN_DUTIES = "Open duties: {count}."
OPEN_DUTIES_WHERE = "They are listed under Compliance, and this calculation does not cover them."
SOME_UNCONFIRMED = "Some results rest on unconfirmed rules; see Weak evidence."
MORE_VERDICTS = "{count} more verdicts are under All checks."
MORE_ENTRIES = "All {count} {key} are tabulated in the working."
CLAUSE, VERDICT, CHECK, FIGURES = "Clause", "Verdict", "Check", "Figures (utilisation)"

# Verdicts
PASS, FAIL, WAIVED = "pass", "FAIL", "waived"
UNCONFIRMED = "{verdict} (unconfirmed)"
NOT_MET = "{verdict}; the usual way is closed"
IN_PART = "{verdict} in part"
NOT_CHECKED, DOES_NOT_APPLY = "not checked", "does not apply"
WORST_OF = "{subject} (worst of {count})"
AT_MOST, AT_LEAST = "{demand}, limit {limit}", "{demand}, minimum {limit}"
OMITTED = "Not checked: {checks}."
GIVE = "give {keys}"
WITH_REMEDY = "{subjects} ({remedy})"
FOR = "{subject} for {places}"
FURTHER_RESULTS = "Further results need: {keys}."
FURTHER_BARRED = "Some further results are not known: {reasons}."
UNUSED = "Stated but not used: {keys}."
UNCONFIRMED_RULES = "UNCONFIRMED, so check against the code: {clauses}."

# Inputs and working
INPUTS, ASSUMPTIONS, WORKING, EVERY_STEP = "Inputs", "The engineer's assumptions", "Working", "Every step"
INPUT, VALUE = "Input", "Value"
DEFAULTS = "Taken by default, where nothing is stated: "
SOURCE = "Source: {origin}. "
ORIGINS = "{first}; and so on to {last}"
PASSED_OVER, MORE_IN_RECORD = "Passed over. ", "The record lists {count} more."
FILE_READ, DIGEST = "File read", "SHA-256"
LEGEND = (
    "Each figure is worked once. A box marks the term that governs. Where a rule repeats, one case is worked and a "
    "table gives the rest. Figures are printed to four digits and carried in full."
)
TALL = " The tables leave out intermediate figures, which the full report has."
SAME_DIRECTIONS = " A line that names no {scope} holds for each."
SCENARIO_MARK = "A symbol with {mark} is a value for {scenario}."
AT = "{title}, at {label}"
AT_EVERY = "{title}, at {label} and every {scope}"
LIKEWISE = "The same, {label}"
WORKED_FOR = "{title}, {label}"
ALSO = "Likewise for {labels}."
AND_MORE = "{count} more"
MORE_FACTS = "and {count} more like these"
SINCE, CASE_SINCE, BECAUSE = "Since ", "{case}, since ", ", since "
GOVERNS = "Governs: {title}."
READING = "Reading {number}."
OVERLAY = "From the overlay {name}."
IS = "{title} is {value}"
ANSWERED = "{title}: {value}"
KNOWN, NOT_KNOWN = "{title} is known", "{title} is not known"
APPLIES, IDLE = "{title} applies", "{title} does not apply"
CANNOT_BE_FOUND = "cannot be found"
NOTHING_TO_BEAR_ON = "the project has nothing that it bears on"
BASE = "Base"
TERMS_IN_TABLE = "The terms are in the tables by {scope}."
BASIS, FOUND = "Closest comparison, or basis", "Found"
DECLARED = "Declared by the engineer"
NOT_DECLARED = "Not declared, and no data to test it"
ALSO_DECLARED = "; but declared by the engineer"
UNKNOWN, NOT_ALL_KNOWN, NONE = "not known", "not all are declared", "none"
WAY_TO = "The way to {symbol}. Each box links to its step."
VARIES = "varies"
NO_VALUE, WEAKEST, FROM = "{name} has no value", "Weakest evidence: {grade}", ", from {sources}"
UNDER, HAS_NONE = "{clause} under {code}", "the project has no {key}"
FOLLOWS = "it follows {own}. {other} does not apply"
BY = "by {scope}, below"
CENTRE_OF_MASS, CENTRE_OF_RIGIDITY, HEIGHT = "CM", "CR", "Height"
MODE = "Mode {number}, {period}"
SOLVED = "solved"
FIRST_OF = (
    "These are the first {shown} of {count} {key}. All are used, and the record and workbook hold them."
)
EVERY = "At every {scope}: "
OTHERS_IN_REPORT = "(a report has every {scope})"
UNFOLD = "All steps"
BRIEF_NOTE = "The full calculation gives every table cell, reading and duty."

# Closing sections
ALL_CHECKS, COMPLIANCE, READINGS = "All checks", "Compliance", "Our readings, where the text is silent"
WEAK_EVIDENCE = "Weak evidence"
SENTENCE, FAILING, CONFIRMED = "Sentence", "Failing", "Confirmed by the engineer"
OPEN = "Open duties, which this calculation does not cover"
KEYS_NEEDED = "Not computed, for lack of these keys"
NO_WEAK_EVIDENCE = "None: every rule used was read in an adopted text."
GRADES = {
    "adopted_text": "Adopted text",
    "unconfirmed": "Unconfirmed (recalled, approximate or assumed; check against the code)",
    "secondary": "Secondary (from a paper, a program or a second-hand copy)",
}
STATUSES = {
    Status.FAIL: "FAIL",
    Status.ENGINEER: "engineer",
    Status.NEEDS_INPUT: "needs input",
    Status.CONFIRMED: "confirmed",
    Status.PASS: "pass",
    Status.COMPUTED: "computed",
    Status.NOT_APPLICABLE: "not applicable",
}
COUNTED = {
    **STATUSES,
    Status.FAIL: "failing",
    Status.ENGINEER: "for the engineer",
    Status.NEEDS_INPUT: "lacking input",
    Status.PASS: "passing",
}
GIVE_KEYS, KEYS = "Give {keys}.", "Keys: {keys}."
ENGINEER_SAYS = "The engineer: “{confirmation}”"
SENTENCE_TALLY = "{count} Sentences: {tally}."
NO_SENTENCES = (
    "These rules list no Sentences, so nothing says what they leave out. "
    "Their author can list them with the manifest key sentences: {file: sentences.csv, under: CLAUSE}."
)
HOW_TO_READ = "To read them, run: clausegraph compliance PROJECT"
HOW_TO_CLOSE = 'To close a duty, say how in the project: confirmed: {{"{sentence}": "See sheet S-101"}}'
NOTES_NOT_READY = "Not ready for the drawings: a check fails, or the design force is not final."
