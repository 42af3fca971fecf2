// Grids with a row for each entry of a scope.

import { button, capitalised, el, fold, hint, notify, row, spaced, unfolded } from "./dom.js";
import { addEntry, entriesOf, noteNames, removeEntry, rename, scopeNamed, tablesIn, typedEntries } from "./entries.js";
import { choiceLabel, control, field, fields, slotAt, slotIn, textField, titleOf } from "./fields.js";
import { live } from "./focus.js";
import { onPaste, pasteCells, pasteEntries } from "./paste.js";
import { strayKeys } from "./strays.js";
import { changed, isMapping, isReference, state } from "./state.js";
import { fileButton, fileField } from "./uploads.js";

const NAME = { ...textField, key: "name", title: "Name" };
export const specsOf = (scope, keys) => keys.map((key) => scope.fields.find((spec) => spec.key === key));
const heading = (spec) => el("th", { scope: "col", title: spec.clause }, titleOf(spec));
const resultHeading = (result) => el("th", { scope: "col", class: "result", title: result.clause }, `Result: ${titleOf(result)}`);

function moveWithKeys(event) {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const cell = event.target.closest("td");
  if (!step || !cell || event.target.tagName !== "INPUT" || cell.colSpan > 1) return;
  event.preventDefault();
  const next = cell.closest("table").rows[cell.parentElement.rowIndex + step]?.cells[cell.cellIndex]?.querySelector("input");
  next?.focus();
  next?.select();
}

export function gridOf(headings, rows, style = "") {
  return el("div", { class: "scroll" }, el("table", { class: `grid ${style}`, onkeydown: moveWithKeys },
    el("thead", {}, headings.map((cells) => el("tr", {}, cells))), el("tbody", {}, rows)));
}

export function cell(spec, slot, label, take) {
  if (spec.type === "set") return el("td", {}, field(spec, slot));
  const input = control(spec, slot);
  input.setAttribute("aria-label", label);
  if (take) onPaste(input, take);
  return el("td", { "data-path": slot.where }, input);
}

function tableCell(spec, value, where) {
  const choice = spec.choices.find((each) => each.value === value);
  const text = typeof value === "number" && !choice ? String(Number(value.toPrecision(7))) : choice ? choiceLabel(spec, choice) : spaced(value);
  return el("td", { class: "from-table", title: "From the table", "data-path": where }, text);
}

export function nameInput(entry, index, label) {
  const input = el("input", { type: "text", value: entry.name, "aria-label": label, "data-focus": `${entry.scope.key},${index},name`, spellcheck: "false" });
  let isAccepted = true;
  input.addEventListener("input", () => (isAccepted = rename(entry, input.value.trim())));
  input.addEventListener("change", () => {
    if (!isAccepted) notify(`Each ${entry.scope.name} needs a name of its own.`);
    changed(true);
  });
  return input;
}

const resultCell = (entry, name) => live(() => state.view?.by_entry[entry.scope.key]?.[entry.name]?.[name], "td", { class: "number figure" });
const resultsFor = (scope, group) => group.results.map((name) => state.form.results[name]).filter((each) => each?.scope === scope.name);
const isVaried = (entry, spec) => spec.by && (isMapping(entry.read(spec.key)) || isReference(entry.read(spec.key)));
export const detailsKey = (entry) => `more ${entry.where}`;

// The cells of one entry. `slots` gains where each can be written.
function cellsOf(entry, top, specs, slots, paste) {
  slots.push([]);
  return specs.map((spec, left) => {
    const slot = slotIn(entry, top, spec.key);
    const isFixed = entry.fromTable?.[spec.key] !== undefined && slot.get() === undefined;
    slots[top].push(isFixed || isVaried(entry, spec) ? null : slot);
    if (isFixed) return tableCell(spec, entry.fromTable[spec.key], slot.where);
    if (isVaried(entry, spec)) return el("td", { class: "from-table" }, `by ${spec.by}`);
    return cell(spec, slot, `${titleOf(spec)}, ${entry.scope.name} ${top + 1}`, (cells) => paste(cells, top, left));
  });
}

const rowStyle = (entry) => (entry.scope.ordered && state.view && !state.view.entries[entry.scope.key].includes(entry.name) ? "left-out" : null);

// More columns for entries that are listed elsewhere.
export function valuesGrid(scope, specs, group) {
  const entries = entriesOf(scope);
  if (!entries.length) return hint(`List the ${scope.key} first.`);
  const slots = [];
  const results = resultsFor(scope, group);
  const rows = entries.map((entry, top) => el("tr", { class: rowStyle(entry) }, el("th", { scope: "row" }, entry.name),
    cellsOf(entry, top, specs, slots, (cells, down, across) => pasteCells(cells, slots, specs, down, across, entries.map((each) => each.name))),
    results.map(({ name }) => resultCell(entry, name))));
  const fillDown = button(`Copy the first ${scope.name}'s values to the blank cells`, () => {
    slots.forEach((line) => line.forEach((slot, left) => slot && slot.get() === undefined && slot.set(slots[0][left]?.get())));
    changed(true);
  }, { class: "link", "data-focus": `fill ${specs[0].key}` });
  return [gridOf([[el("th", {}, capitalised(scope.name)), specs.map(heading), results.map(resultHeading)]], rows), entries.length > 1 && fillDown];
}

// Values that vary by two scopes: a row for each entry of the inner, and a column for each spec and outer entry.
export function crossedGrid(outers, specs) {
  const inner = scopeNamed(specs[0].by);
  const columns = specs.flatMap((spec) => outers.map(([entry, index]) => ({ spec, entry, index })))
    .filter(({ spec, entry }) => entry.read(spec.key) === undefined || isMapping(entry.read(spec.key)));
  noteNames(inner);
  const listed = entriesOf(inner);
  // A value under a name that is not listed still acts, so it gets a row.
  const stray = [...new Set(columns.flatMap(({ spec, entry }) => Object.keys(entry.read(spec.key) ?? {})))].filter((name) => !listed.some((each) => each.name === name));
  const inners = [...listed, ...stray.map((name) => ({ name, fromTable: { name }, scope: inner }))];
  if (!inners.length) return hint(`List the ${inner.key} first, to give values for each.`);
  if (!columns.length) return false;
  const slots = inners.map((each, top) => columns.map(({ spec, entry, index }) => slotIn(entry, index, spec.key, each, top)));
  const rows = inners.map((each, top) => el("tr", { class: rowStyle(each) }, el("th", { scope: "row" }, each.name), columns.map(({ spec, entry }, left) =>
    cell(spec, slots[top][left], `${titleOf(spec)}, ${entry.name}, ${each.name}`, (cells) => pasteCells(cells, slots, columns.map((column) => column.spec), top, left, inners.map((inner) => inner.name))))));
  const shown = specs.map((spec) => [spec, columns.filter((column) => column.spec === spec).length]).filter(([, span]) => span);
  const headings = [[el("th", { rowspan: outers.length > 1 ? 2 : 1 }, capitalised(inner.name)), shown.map(([spec, colspan]) => el("th", { colspan, title: spec.clause }, titleOf(spec)))]];
  if (outers.length > 1) headings.push(columns.map(({ entry }) => el("th", { scope: "col" }, entry.name)));
  return gridOf(headings, rows);
}

function detailsRow(entry, top, group, gridSpecs, span) {
  const { scope } = entry;
  const count = (specs) => specs.filter((spec) => entry.read(spec.key) !== undefined || entry.fromTable?.[spec.key] !== undefined).length;
  const one = (spec) => {
    const slot = slotIn(entry, top, spec.key);
    if (isReference(slot.get())) return fileField(spec.title, slot, state.form.options.input);
    if (entry.fromTable?.[spec.key] !== undefined && slot.get() === undefined) return el("p", { class: "field" }, `${titleOf(spec)}: ${spaced(entry.fromTable[spec.key])}`);
    return isVaried(entry, spec) ? el("p", { class: "field" }, `${titleOf(spec)}: by ${spec.by}, below`) : field(spec, slot);
  };
  const folds = group.details.map(({ title, keys }) => {
    const specs = specsOf(scope, keys);
    return fold(count(specs) ? `${title} (${count(specs)} set)` : title, () => fields(specs.map(one)), `${detailsKey(entry)} ${title}`);
  });
  const varying = scope.fields.filter((spec) => spec.by && (gridSpecs.includes(spec) || group.details.some(({ keys }) => keys.includes(spec.key))));
  const byInner = () => [hint("Clear a single value to give it here instead."), crossedGrid([[entry, top]], varying),
    gridSpecs.filter((spec) => isReference(entry.read(spec.key))).map(one)];
  return el("tr", { class: "details" }, el("td", { colspan: span }, folds, varying.length > 0 && fold(`Values by ${varying[0].by}`, byInner, `${detailsKey(entry)} varying`)));
}

function tableFields(scope) {
  const written = state.project[scope.key];
  const options = state.form.options.entries.filter((option) => scope.ordered || option !== "order");
  if (isReference(written)) return fileField(capitalised(scope.key), slotAt([scope.key]), options);
  return Array.isArray(written) && written.map((item, index) => isReference(item) && fileField(capitalised(scope.key), {
    where: `${scope.key}.item ${index + 1}`, focus: `${scope.key},table,${index}`, get: () => state.project[scope.key][index],
    set: (value) => { state.project[scope.key].splice(index, 1, ...(value ? [value] : [])); changed(); },
  }, options));
}

function listButtons(scope) {
  const useTables = (names) => {
    const filled = typedEntries(scope).filter((entry) => Object.keys(entry.typed).some((key) => key !== "name"));
    state.project[scope.key] = [...tablesIn(scope).filter((each) => !names.includes(each)), ...names, ...filled.map((entry) => ({ name: entry.name, ...entry.typed }))];
  };
  const copyIn = () => {
    state.project[scope.key] = entriesOf(scope).map((entry) => ({ ...entry.fromTable, ...entry.typed }));
    changed(true);
  };
  return row(button(`Add ${/^[aeiou]/.test(scope.name) ? "an" : "a"} ${spaced(scope.name)}`, () => addEntry(scope)),
    fileButton("Use a table…", useTables, true, { "data-focus": `${scope.key},tables` }),
    entriesOf(scope).some((entry) => entry.fromTable) && button("Copy the table in, to edit it here", copyIn),
    el("span", { class: "hint" }, "Paste from Excel into any cell. With its headings, a paste replaces the grid. You can type a unit, as in 12 ft."));
}

// The grid in which a scope's entries are added, named and removed.
export function listGrid(scope, group) {
  noteNames(scope);
  const entries = entriesOf(scope);
  const specs = specsOf(scope, group.keys[scope.key] ?? []);
  const results = resultsFor(scope, group);
  const hasMore = group.details.length > 0 || specs.some((spec) => spec.by);
  const paste = (cells, top, left) => pasteEntries(scope, [NAME, ...specs], cells, top, left);
  const slots = [];
  const rows = entries.map((entry, top) => {
    const name = entry.fromTable ? entry.name : nameInput(entry, top, `Name, ${scope.name} ${top + 1}`);
    if (!entry.fromTable) onPaste(name, (cells) => paste(cells, top, 0));
    const isOpen = unfolded.has(detailsKey(entry));
    const toggle = () => { unfolded[isOpen ? "delete" : "add"](detailsKey(entry)); changed(true); };
    const more = group.details.flatMap(({ keys }) => keys).filter((key) => entry.read(key) !== undefined || entry.fromTable?.[key] !== undefined).length;
    return [el("tr", { "data-path": entry.where, class: rowStyle(entry) },
      el("td", { class: entry.fromTable && "from-table" }, name),
      cellsOf(entry, top, specs, slots, (cells, down, left) => paste(cells, down, left + 1)),
      results.map((result) => resultCell(entry, result.name)),
      el("td", { class: "actions" },
        hasMore && button(more ? `More (${more})` : "More", toggle, { class: "link", "aria-expanded": String(isOpen), "aria-label": `More, ${scope.name} ${top + 1}` }),
        !entry.fromTable && button("×", () => removeEntry(entry), { class: "remove", "aria-label": `Remove ${scope.name} ${top + 1}` }))),
    isOpen && hasMore && detailsRow(entry, top, group, specs, specs.length + results.length + 2)];
  });
  return el("div", { "data-path": scope.key }, tableFields(scope),
    entries.length > 0 && gridOf([[[NAME, ...specs].map(heading), results.map(resultHeading), el("th")]], rows),
    entries.map((entry) => strayKeys(entry)), listButtons(scope));
}
