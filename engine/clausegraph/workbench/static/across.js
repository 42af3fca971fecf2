// A scope with few entries, such as directions, with a column for each.

import { button, capitalised, el, hint, row } from "./dom.js";
import { addEntry, entriesOf, noteNames, removeEntry } from "./entries.js";
import { slotIn, titleOf } from "./fields.js";
import { cell, crossedGrid, gridOf, nameInput } from "./grid.js";
import { isMapping, isReference, state } from "./state.js";
import { strayKeys } from "./strays.js";
import { fileButton, fileField } from "./uploads.js";

function columnHeading(entry, index, isListed) {
  const kind = capitalised(entry.scope.name);
  if (!isListed) return el("th", { scope: "col" }, `${kind} ${entry.name}`);
  return el("th", { scope: "col", "data-path": entry.where }, el("div", { class: "row tight" }, kind,
    nameInput(entry, index, `Name of ${entry.scope.name} ${index + 1}`),
    button("×", () => removeEntry(entry), { class: "remove", "aria-label": `Remove ${entry.scope.name} ${entry.name}` })));
}

function valueCell(spec, entry, index) {
  const slot = slotIn(entry, index, spec.key);
  if (isReference(slot.get())) return el("td", {}, fileField("", slot, state.form.options.input));
  if (isMapping(slot.get()) && spec.by) return el("td", { class: "from-table" }, `By ${spec.by}, below`);
  if (spec.by && !spec.uniform && slot.get() === undefined) return el("td", { class: "from-table" }, `By ${spec.by}, below`);
  return cell(spec, slot, `${titleOf(spec)}, ${entry.name}`);
}

function fromTableRow(entries, specs) {
  const options = specs.flatMap((spec) => entries.map((entry) => ({ spec, entry })));
  const picker = el("select", { "aria-label": "Which values to read from a table" }, options.map(({ spec, entry }) => el("option", {}, `${entry.name}: ${spec.title}`)));
  const assign = ([name]) => options[picker.selectedIndex].entry.write([options[picker.selectedIndex].spec.key], name);
  return row(el("span", { class: "hint" }, "Paste from Excel, with the names to match rows in any order. Or read from a table:"), picker, fileButton("Choose the table…", assign, false, { "data-focus": `table ${specs[0].key}` }));
}

export function acrossGrid(scope, specs, isListed) {
  noteNames(scope);
  const entries = entriesOf(scope);
  const add = isListed && row(button(`Add a ${scope.name}`, () => addEntry(scope)));
  if (!entries.length) return el("div", { "data-path": scope.key }, add || hint(`List the ${scope.key} first.`));
  const isSingle = (spec) => !spec.by || spec.uniform || entries.some((entry) => entry.read(spec.key) !== undefined && !isMapping(entry.read(spec.key)));
  const rows = specs.filter(isSingle).map((spec) => el("tr", {}, el("th", { scope: "row", title: spec.clause }, titleOf(spec)), entries.map((entry, index) => valueCell(spec, entry, index))));
  const varying = specs.filter((spec) => spec.by);
  const readable = specs.filter((spec) => (spec.by && spec.type === "number") || state.form.options.single.includes(spec.key));
  return el("div", { "data-path": isListed ? scope.key : null },
    (rows.length > 0 || isListed) && gridOf([[el("th"), entries.map((entry, index) => columnHeading(entry, index, isListed))]], rows, "across"),
    varying.length > 0 && crossedGrid(entries.map((entry, index) => [entry, index]), varying),
    readable.length > 0 && fromTableRow(entries, readable),
    isListed && entries.map((entry) => strayKeys(entry)), add);
}
