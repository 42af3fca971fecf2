// An analysis program's workbook, dropped in: the job is pointed at its tables, and told what is left to choose.

import { button, chooseFiles, el, hint, onDrop, reporting, row, tell } from "./dom.js";
import { entriesOf, isAcross, scopeAt } from "./entries.js";
import { post } from "./server.js";
import { changed, keepContent, namedFiles, request, state } from "./state.js";
import { encoded } from "./storage.js";

const SEPARATE_TABLES = "For separate CSV files, choose “Use a table…” under the levels, and “Choose the table…” under each result.";
const taken = () => (state.job.export && namedFiles().includes(state.job.export.name) ? state.job.export : null);
export const exportValues = () => (taken() ? [null] : []);

// What the job already says of an entry, such as its system, is kept.
function mergeEntries(scope, named) {
  for (const [name, values] of Object.entries(named)) {
    const entry = entriesOf(scope).find((each) => each.name.toLowerCase() === name);
    const written = (state.project[scope.key] ??= {});
    if (entry) Object.assign(entry.typed, values);
    else if (Array.isArray(written)) written.push({ name, ...values });
    else written[name] = values;
  }
}

export async function takeExport(file) {
  if (!/\.xls[xm]?$/i.test(file.name)) throw new Error(`${file.name} is not an Excel workbook. ${SEPARATE_TABLES}`);
  tell(`Reading ${file.name}…`);
  const content = await encoded(file);
  const found = await post("export", request({ name: file.name, content }));
  await keepContent(file.name, content);
  for (const [key, value] of Object.entries(found.keys)) {
    if (isAcross(scopeAt(key))) mergeEntries(scopeAt(key), value);
    else state.project[key] = value;
  }
  state.job.export = { name: file.name, left: found.left, openCases: found.open_cases };
  tell(`The job now takes its ${Object.keys(found.keys).join(" and ")} from ${file.name}. Undo brings back what it had.`);
  changed(true);
}

function caseChooser({ scope: scopeKey, entry: name, key, cases }, file) {
  const scope = scopeAt(scopeKey);
  const entry = entriesOf(scope).find((each) => each.name.toLowerCase() === name);
  const title = `Load case for ${entry?.name}: ${scope.fields.find((spec) => spec.key === key)?.title}`;
  const choose = ({ target }) => {
    entry.write([key], target.value ? { file, case: target.value } : undefined);
    changed(true);
  };
  return entry && row(el("label", {}, `${title} `, el("select", { onchange: choose, "data-focus": title },
    ["", ...cases].map((each) => el("option", { selected: each === entry.read(key)?.case }, each)))));
}

export function exportPart() {
  const take = reporting(([file]) => file && takeExport(file));
  const zone = onDrop(el("div", { class: "drop" }, "Drop the workbook here, or ",
    button("choose it…", async () => take(await chooseFiles(".xlsx,.xlsm,.xls")), { class: "link" })), take);
  const { name, left = [], openCases = [] } = taken() ?? {};
  return [zone, !name && hint(SEPARATE_TABLES), name && hint(`The job reads ${name}. Each value shows its table and load case beside its field.`),
    openCases.map((each) => caseChooser(each, name)),
    left.length > 0 && el("div", { class: "caution" }, "Left for you to give or confirm:", el("ul", {}, left.map((text) => el("li", {}, text))))];
}
