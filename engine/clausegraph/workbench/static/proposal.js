// A change to the rules, edited in the rule book and tried on this job. The job's own results never use it.

import { showRule } from "./book.js";
import { button, download, el, fold, hint, paragraphs, reporting, row, table, unfolded } from "./dom.js";
import { labelled } from "./fields.js";
import { live } from "./focus.js";
import { postForFile } from "./server.js";
import { announce, changed, fileStem, request, state } from "./state.js";
import { studyPart, studySettings } from "./study.js";

const LABELS = {
  expr: "Formula", applies_if: "Applies if", when: "Condition", holds: "Passes if", demand: "Demand", limit: "Limit", relation: "Relation", waived_if: "Waived if",
};
const changes = () => state.job.proposal?.changes ?? {};
export const hasProposal = () => Object.keys(changes()).length > 0;
export const proposalRequest = (more = {}) => request({ proposal: state.job.proposal, ...more });
export const proposalStem = () => fileStem(state.job.proposal?.title || "Proposed change");

export function formulas(statements) {
  return statements.length > 0 && el("table", { class: "said" }, el("tbody", {}, statements.map((each) =>
    el("tr", {}, el("td", { html: each.html }), each.condition_html && el("td", { html: each.condition_html }), each.case && el("td", { class: "quiet" }, each.case)))));
}

// Only the keys that differ from the book's are kept.
function propose(name, keys) {
  const others = Object.fromEntries(Object.entries(changes()).filter(([each]) => each !== name));
  state.job.proposal = { ...state.job.proposal, changes: Object.keys(keys).length ? { ...changes(), [name]: keys } : others };
  changed();
}

function formulaEditor({ name, editable }) {
  const current = structuredClone({ ...editable, ...changes()[name] });
  const box = (label, holder, key) => {
    const area = el("textarea", { rows: Math.ceil(String(holder[key]).length / 80) || 1, spellcheck: "false", class: "formula", "data-focus": `${name} ${label}`, "aria-label": `${label} of ${name}` }, String(holder[key]));
    area.addEventListener("input", () => {
      holder[key] = area.value;
      propose(name, Object.fromEntries(Object.entries(structuredClone(current)).filter(([each, value]) => JSON.stringify(value) !== JSON.stringify(editable[each]))));
    });
    return labelled(label, area);
  };
  const boxes = Object.keys(editable).map((key) => {
    if (key === "with") return Object.keys(current.with).map((each) => box(each, current.with, each));
    if (key !== "cases") return box(LABELS[key], current, key);
    return current.cases.map((each, index) => [each.when !== "otherwise" && box(`Case ${index + 1}, condition`, each, "when"), "expr" in each && box(`Case ${index + 1}, formula`, each, "expr")]);
  });
  return [boxes, hint("Write * to multiply and ** for a power. Max, Min and sqrt work, and so does the name of any rule. The word inherited stands for the present formula.")];
}

function tableEditor({ name, table: { keys, columns, rows } }) {
  const identityOf = (cells) => Object.fromEntries(keys.map((key) => [key, cells[columns.indexOf(key)]]));
  const isAt = (identity) => (change) => keys.every((key) => change[key] === identity[key]);
  function edit(cells, column, text) {
    const identity = identityOf(cells);
    const all = changes()[name]?.rows ?? [];
    const own = { ...identity, ...all.find(isAt(identity)), [column]: text.trim() };
    if (own[column] === cells[columns.indexOf(column)]) delete own[column];
    const kept = [...all.filter((change) => !isAt(identity)(change)), ...(Object.keys(own).length > keys.length ? [own] : [])];
    propose(name, kept.length ? { rows: kept } : {});
  }
  const cellOf = (cells, column, index) => {
    if (keys.includes(column) || column === "description") return el("th", { scope: "row" }, cells[index]);
    const value = changes()[name]?.rows.find(isAt(identityOf(cells)))?.[column] ?? cells[index];
    const label = `${column}, ${Object.values(identityOf(cells)).join(", ")}`;
    const input = el("input", { type: "text", value, size: Math.max(cells[index].length, 3), class: value !== cells[index] && "edited", "aria-label": label, "data-focus": `${name} ${label}` });
    input.addEventListener("input", () => {
      input.classList.toggle("edited", input.value.trim() !== cells[index]);
      edit(cells, column, input.value);
    });
    return el("td", {}, input);
  };
  return el("div", { class: "scroll tall" }, el("table", { class: "cells" }, el("thead", {}, el("tr", {}, columns.map((column) => el("th", { scope: "col" }, column)))),
    el("tbody", {}, rows.map((cells) => el("tr", {}, columns.map((column, index) => cellOf(cells, column, index)))))));
}

export function editorOf(entry) {
  const key = `edit ${entry.name}`;
  if (entry.name in changes()) unfolded.add(key);
  if (entry.table) return fold("See the table, or try a change to a cell", () => tableEditor(entry), key, { class: "editor" });
  return Object.keys(entry.editable).length > 0 && fold("Try a change", () => formulaEditor(entry), key, { class: "editor" });
}

function changeLine(name, book) {
  const entry = book.chapters.flatMap((chapter) => chapter.entries).find((each) => each.name === name);
  const tried = state.trial?.changes?.find((each) => each.name === name);
  const fault = state.trial?.error?.field.split(".")[1] === name && state.trial.error;
  return el("div", { class: "proposed" },
    row(button(entry?.title ?? name, () => { showRule(name); announce("redraw"); }, { class: "link grow" }),
      button("×", () => { propose(name, {}); changed(true); }, { class: "remove", "aria-label": `Drop the change to ${name}` })),
    fault && el("p", { class: "problem" }, fault.plain), tried && [formulas(tried.statements), paragraphs(tried.cells), paragraphs(tried.notes, "caution")]);
}

function effectPart() {
  const { error, problem, effect, finding } = state.trial ?? {};
  if (error) return !(error.field.split(".")[1] in changes()) && el("p", { class: "problem" }, error.plain);
  if (problem) return hint(`This job cannot be calculated, so its effect here is not shown. ${problem.plain}`);
  return effect && el("div", { class: "figure" }, el("h3", {}, "On this job"), effect.rows.length > 1 && table(effect.rows),
    paragraphs([finding, ...effect.findings].filter(Boolean)), paragraphs(effect.verdicts, "caution"));
}

export function proposalPanel(book) {
  const title = el("input", { type: "text", value: state.job.proposal?.title, "data-focus": "proposal title" });
  title.addEventListener("input", () => {
    state.job.proposal = { changes: changes(), title: title.value };
    changed();
  });
  const saveOverlay = reporting(async () => download(await postForFile("overlay", proposalRequest({ study: state.form.study && studySettings() })), `${proposalStem()} overlay.zip`));
  const body = () => (hasProposal() ? [
    Object.keys(changes()).map((name) => changeLine(name, book)), effectPart(), row(button("Download the overlay", saveOverlay)), state.form.study && studyPart(),
  ] : hint("Choose “Try a change” under any formula or table. You will see what it does to this job, and can then run it as a study. The job's own results and reports stay under the code as it is."));
  return el("aside", { class: "card panel", "aria-label": "Proposed change" }, el("h2", {}, "Proposed change"), labelled("Its title", title), live(body));
}
