// Grids that take a paste from a spreadsheet: the levels, and a direction's values by level.

import { button, el, notify } from "./dom.js";
import { control, fileButton, textField, titleOf } from "./fields.js";
import { followRows, noteNames, removeEntry } from "./names.js";
import { post } from "./server.js";
import { changed, entriesOf, isReference, read, state, tablesIn, typed, write } from "./state.js";

let showsAllColumns = false;

function pastedCells(event) {
  const text = event.clipboardData.getData("text/plain").replace(/\r/g, "").replace(/(\n\t*)+$/, "");
  return /[\t\n]/.test(text) ? text.split("\n").map((line) => line.split("\t")) : null;
}

function moveWithKeys(event) {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const cell = event.target.closest("td");
  if (!step || !cell || event.target.tagName !== "INPUT") return;
  event.preventDefault();
  cell.closest("table").rows[cell.parentElement.rowIndex + step]?.cells[cell.cellIndex]?.querySelector("input")?.focus();
}

function gridOf(headings, rows) {
  return el("div", { class: "scroll" }, el("table", { class: "grid", onkeydown: moveWithKeys },
    el("thead", {}, el("tr", {}, headings.map((heading) => el("th", { scope: "col" }, heading)))), el("tbody", {}, rows)));
}

function cell(input, label, where, onpaste) {
  input.setAttribute("aria-label", label);
  input.addEventListener("paste", (event) => {
    const cells = pastedCells(event);
    if (!cells) return;
    event.preventDefault();
    onpaste(cells);
  });
  return el("td", { "data-path": where }, input);
}

const heading = (spec) => el("span", { title: spec.title }, spec.key.replaceAll("_", " "), spec.unit && ` (${spec.unit})`);

export function addRow(scope) {
  const names = entriesOf(scope).map((entry) => entry.name);
  const prefix = tablesIn(scope).length ? "Added " : scope.name[0].toUpperCase();
  let number = names.length + 1;
  while (names.includes(`${prefix}${number}`)) number++;
  (state.project[scope.key] ??= []).push({ name: `${prefix}${number}` });
}

const isNumeral = (text) => /^\s*(=|[-+]?[\d.,])/.test(text);

// Words among numbers mean that the paste has a heading, which may hold a unit, or is out by a column.
function misfit(cells, columns) {
  const word = cells.flatMap((row) => row.filter((text, across) => columns[across]?.type === "number" && text.trim() && !isNumeral(text)))[0];
  return word && `The paste was not used: “${word.trim()}” would land where a number goes. Copy the numbers alone, in the grid's units and order.`;
}

async function pasteLevels(scope, columns, cells, top, left) {
  const hasHeadings = cells[0].length > 1 && cells.length > 1 && !cells[0].slice(1).some(isNumeral);
  if (hasHeadings && tablesIn(scope).length) {
    return notify(`The paste was not used: with headings it replaces all the ${scope.key}. Remove the table first, or paste without headings.`);
  } else if (hasHeadings) {
    try {
      const text = cells.map((row) => row.join("\t")).join("\n");
      const { rows, warnings } = await post("rows", { edition: state.form.edition, key: scope.key, text, base: state.project.base ?? "" });
      state.project[scope.key] = rows;
      notify(warnings.join(" "));
    } catch (problem) {
      return notify(`The paste was not used. ${problem.message}`);
    }
  } else if (left + Math.max(...cells.map((row) => row.length)) > columns.length) {
    return notify("The paste is wider than the grid, and was not used. Copy its headings too, or paste from the first column.");
  } else if (misfit(cells, columns.slice(left))) {
    return notify(misfit(cells, columns.slice(left)));
  } else {
    const kept = entriesOf(scope).slice(top + cells.length).map((entry) => entry.name);
    notify(kept.length ? `The paste ended above ${kept.join(", ")}, which stayed as before. Remove any that do not belong.` : "");
    cells.forEach((row, down) => {
      if (top + down >= entriesOf(scope).length) addRow(scope);
      const entry = read(entriesOf(scope)[top + down].at);
      row.forEach((text, across) => {
        const { key } = columns[left + across];
        entry[key] = key === "name" ? text.trim() : typed(text);
      });
    });
  }
  // Pasted rows may come in another order, so values by level stay with their names.
  noteNames(scope, true);
  changed(true);
}

export function levelGrid(scope) {
  const written = state.project[scope.key];
  if (written && !Array.isArray(written) && !isReference(written)) {
    state.project[scope.key] = Object.entries(written).map(([name, entry]) => ({ name, ...entry }));
  }
  noteNames(scope);
  const entries = entriesOf(scope);
  const used = new Set(entries.flatMap((entry) => Object.keys(read(entry.at))));
  const others = [...used].filter((key) => !["name", "given"].includes(key) && !scope.fields.some((spec) => spec.key === key));
  const columns = [
    { ...textField, key: "name", title: "Name" },
    ...scope.fields.filter((spec) => spec.basic || showsAllColumns || used.has(spec.key)),
    ...others.map((key) => ({ type: "number", choices: [], key, title: key })),
  ];
  const rows = entries.map((entry, top) => el("tr", { "data-path": `${scope.key}.${entry.name}` },
    columns.map((spec, left) => {
      const input = control(spec, [...entry.at, spec.key]);
      if (spec.key === "name") {
        input.addEventListener("input", () => followRows(scope));
        input.addEventListener("change", () => changed(true));
      }
      const label = `${titleOf(spec)}, ${scope.name} ${top + 1}`;
      return cell(input, label, `${scope.key}.${entry.name}.${spec.key}`, (cells) => pasteLevels(scope, columns, cells, top, left));
    }),
    el("td", {}, button("×", () => { removeEntry(scope, entry.at); changed(true); },
      { class: "remove", "aria-label": `Remove ${scope.name} ${top + 1}` }))));
  return [
    entries.length > 0 && gridOf([...columns.map(heading), ""], rows),
    el("div", { class: "row" },
      button(`Add a ${scope.name}`, () => {
        if (isReference(state.project[scope.key])) state.project[scope.key] = [state.project[scope.key]];
        addRow(scope);
        changed(true);
      }),
      button(showsAllColumns ? "Fewer columns" : "More columns", () => { showsAllColumns = !showsAllColumns; changed(true); }, { "data-focus": "columns" }),
      fileButton("Use tables…", (names) => {
        const hasValues = entriesOf(scope).some(({ at }) => Object.keys(read(at)).length > 1);
        if (!hasValues || confirm(`Replace the typed ${scope.key} with the tables?`)) state.project[scope.key] = names;
      }, true)),
    el("p", { class: "hint" }, "Paste from Excel into any cell. With its headings, a paste replaces the grid. Units work: 12 ft, 850 kip."),
  ];
}

// Values by level within one entry, such as a direction's displacements.
export function byLevelGrid(specs, names, at, where) {
  function paste(cells, top, left) {
    if (top + cells.length > names.length || left + Math.max(...cells.map((row) => row.length)) > specs.length) {
      return notify("The paste is larger than the grid, and was not used. Its rows must be in the order shown.");
    }
    const problem = misfit(cells, specs.slice(left));
    notify(problem ?? "");
    if (problem) return;
    cells.forEach((row, down) => row.forEach((text, across) => write([...at, specs[left + across].key, names[top + down]], typed(text), 1)));
    changed(true);
  }
  const rows = names.map((name, top) => el("tr", {}, el("th", { scope: "row" }, name), specs.map((spec, left) =>
    cell(control(spec, [...at, spec.key, name], 1), `${titleOf(spec)}, ${at[1]}, ${name}`, `${where}.${spec.key}.${name}`, (cells) => paste(cells, top, left)))));
  const made = gridOf(["", ...specs.map(heading)], rows);
  specs.forEach((spec, index) => made.querySelectorAll("thead th")[index + 1].setAttribute("data-path", `${where}.${spec.key}`));
  return made;
}
