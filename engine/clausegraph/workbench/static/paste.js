// Cells pasted from a spreadsheet. A paste that does not fit is refused whole, and says why.

import { notify, spaced, tell } from "./dom.js";
import { addEntry, entriesOf, noteNames, tablesIn } from "./entries.js";
import { choiceLabel } from "./fields.js";
import { post } from "./server.js";
import { changed, state, typed } from "./state.js";

export function onPaste(input, take) {
  input.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain").replace(/\r/g, "").replace(/(\n\t*)+$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    take(text.split("\n").map((line) => line.split("\t")));
  });
}

const isNumeral = (text) => /^\s*(=|[-+−]?[\d.,])/.test(text);
const widthOf = (cells) => Math.max(...cells.map((line) => line.length));

// Words among numbers mean that the paste has a heading, which may hold a unit, or is out by a column.
function misfit(cells, specs) {
  const word = cells.flatMap((line) => line.filter((text, across) => specs[across]?.type === "number" && text.trim() && !isNumeral(text)))[0];
  return word && `The paste was not used: “${word.trim()}” would land where a number goes. Copy the numbers alone, in the grid's units and order.`;
}

function valueOf(spec, text) {
  const wanted = spaced(text).trim().toLowerCase();
  const choice = spec.choices.find((each) => [spaced(each.value), choiceLabel(spec, each)].some((words) => words.toLowerCase() === wanted));
  if (spec.type === "boolean") return { yes: true, true: true, no: false, false: false }[wanted] ?? typed(text);
  return choice?.value ?? (spec.type === "text" || spec.refers_to ? text.trim() || undefined : typed(text));
}

// Rows that start with their names, in any order, perhaps under headings that give units. Null if they do not.
function byName(cells, names) {
  const rowOf = (line) => names.findIndex((name) => name.toLowerCase() === line[0].trim().toLowerCase());
  const hasHeadings = rowOf(cells[0]) < 0 && !cells[0].slice(1).some(isNumeral);
  const lines = cells.slice(hasHeadings ? 1 : 0);
  // A bare number in the first column is more likely a value than a name.
  if (widthOf(cells) < 2 || !lines.some((line) => rowOf(line) >= 0 && (hasHeadings || typeof typed(line[0]) !== "number"))) return null;
  const units = cells[0].slice(1).map((text) => (hasHeadings && /[([]([^)\]]+)[)\]]\s*$/.exec(text)?.[1]) || "");
  const withUnits = (line) => line.slice(1).map((text, across) => (text.trim() ? `${text} ${units[across] ?? ""}`.trim() : ""));
  const stray = lines.find((line, index) => rowOf(line) < 0 || lines.findIndex((each) => rowOf(each) === rowOf(line)) !== index)?.[0];
  return { stray: stray === undefined ? null : stray.trim() || " ", rows: lines.map(rowOf), cells: lines.map(withUnits), hasHeadings };
}

function pasteByName({ rows, cells, hasHeadings }, slots, specs, left) {
  const isUsed = pasteCells(cells, rows.map((index) => slots[index]), specs, 0, left);
  if (isUsed) tell(`The rows were matched by name${hasHeadings ? ", and any units taken from the headings. The columns went in the order shown" : ""}.`);
}

// `slots[row][column]` is empty where a cell comes from a table. Gives true if the paste was used.
export function pasteCells(cells, slots, specs, top, left, names = []) {
  const named = byName(cells, names);
  if (named?.stray) return notify(`The paste was not used: “${named.stray}” is not a row here, or is pasted twice.`);
  if (named) return pasteByName(named, slots, specs, left);
  if (top + cells.length > slots.length || left + widthOf(cells) > specs.length) {
    return notify("The paste is larger than the grid, and was not used. Its rows must be in the order shown.");
  }
  const isOverTable = cells.some((line, down) => line.some((_, across) => !slots[top + down][left + across]));
  const problem = misfit(cells, specs.slice(left)) ?? (isOverTable ? "The paste was not used: it would land on values that come from a table." : "");
  notify(problem);
  if (problem) return;
  cells.forEach((line, down) => line.forEach((text, across) => slots[top + down][left + across].set(valueOf(specs[left + across], text))));
  changed(true);
  return true;
}

async function pasteWithHeadings(scope, cells) {
  if (tablesIn(scope).length) {
    return notify(`The paste was not used: with headings it replaces all the ${scope.key}. Remove the table first, or paste without headings.`);
  }
  const text = cells.map((line) => line.join("\t")).join("\n");
  try {
    const { rows, warnings } = await post("rows", { edition: state.project.edition, key: scope.key, text, base: state.project.base ?? "" });
    state.project[scope.key] = rows;
    tell([`The paste replaced all the ${scope.key}, and there are now ${rows.length}. Undo brings the others back.`, ...warnings].join(" "));
  } catch (problem) {
    return notify(`The paste was not used. ${problem.plain}`);
  }
  noteNames(scope, true);
  changed(true);
}

// Into the grid that lists a scope's entries, which grows to fit. The first column is the name.
export function pasteEntries(scope, specs, cells, top, left) {
  const numeric = specs.slice(left).map((spec) => ["number", "integer"].includes(spec.type));
  const hasHeadings = cells[0].length > 1 && cells.length > 1 && !cells[0].slice(1).some(isNumeral) && (scope.ordered || cells[1].some(isNumeral) || !numeric.includes(true));
  if (hasHeadings) return pasteWithHeadings(scope, cells);
  if (left + widthOf(cells) > specs.length) {
    return notify("The paste is wider than the grid, and was not used. Copy its headings too, or paste from the first column.");
  }
  const before = entriesOf(scope);
  const isOverTable = cells.some((line, down) => line.some((_, across) => before[top + down]?.fromTable?.[specs[left + across].key] !== undefined));
  const problem = misfit(cells, specs.slice(left)) ?? (isOverTable && "The paste was not used: it would land on values that come from a table.");
  if (problem) return notify(problem);
  const kept = before.slice(top + cells.length).map((entry) => entry.name);
  tell(kept.length ? `The paste ended above ${kept.join(", ")}, which stayed as before. Remove any that do not belong.` : "");
  if (left === 0 && !Array.isArray(state.project[scope.key]) && !tablesIn(scope).length) {
    state.project[scope.key] = before.map((entry) => Object.assign(entry.typed, { name: entry.name }));
  }
  cells.forEach((line, down) => {
    const entry = before[top + down] ?? addEntry(scope);
    line.forEach((text, across) => {
      const spec = specs[left + across];
      entry.write([spec.key], spec.key === "name" ? text.trim() : valueOf(spec, text));
    });
  });
  // Pasted rows may come in another order, so values by name stay with their names.
  noteNames(scope, true);
  changed(true);
}
