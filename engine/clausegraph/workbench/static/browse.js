// The rules of an edition, and the differences between two.

import { el, fill, fold, paragraphs, table } from "./dom.js";
import { labelled } from "./fields.js";
import { get } from "./server.js";
import { ruleSetQuery, state } from "./state.js";

const formula = (lines) => lines.length > 0 && el("pre", {}, lines.join("\n"));
const summary = (clause, name, title, tag) => [
  el("span", { class: "clause" }, clause), el("code", {}, name), el("span", {}, title), el("span", { class: "tag" }, tag),
];

function searchable(items, wordsOf, draw) {
  const list = el("div", { class: "catalogue" });
  const count = el("p", { class: "quiet", role: "status" });
  const input = el("input", { type: "search", oninput: show });
  function show() {
    const wanted = input.value.toLowerCase().split(/\s+/);
    const found = items.filter((item) => wanted.every((word) => wordsOf(item).toLowerCase().includes(word)));
    fill(count, `${found.length} of ${items.length}`);
    fill(list, found.map(draw));
  }
  show();
  return [labelled("Search by clause, name or words", input, null, "", true), count, list];
}

export async function rulesView() {
  const draw = (rule) => fold(summary(rule.clause, rule.name, rule.title, rule.evidence.replaceAll("_", " ") || rule.kind), () => [
    formula(rule.formula), rule.table && table(rule.table, 2), paragraphs(rule.facts.map((fact) => fact.join(": ")), "quiet"),
  ]);
  const rules = await get("rules", ruleSetQuery());
  return el("section", { class: "card" }, el("h2", {}, state.form.title), searchable(rules, (rule) => `${rule.clause} ${rule.name} ${rule.title}`, draw));
}

function drawChange(change, names) {
  const side = (version, name) => version && el("div", {}, el("h3", {}, `${name}: ${version.clause}`), formula(version.formula),
    el("p", { class: "quiet" }, version.evidence.join(", ").replaceAll("_", " ")));
  return fold(summary((change.new ?? change.old).clause, change.name, change.title, change.heading), () => [
    el("div", { class: "sides" }, side(change.old, names[0]), side(change.new, names[1])),
    formula(change.cells), change.reaches.length > 0 && el("p", { class: "quiet" }, `Reaches: ${change.reaches.join(", ")}`),
  ]);
}

export async function changesView() {
  const [editions, { overlays }] = [state.form.family, state.offer];
  const names = [...editions, ...overlays.flatMap((overlay) => editions.map((edition) => `${edition}+${overlay}`))];
  const newer = Math.max(editions.indexOf(state.form.edition), 1);
  const pickers = [newer - 1, newer].map((index) =>
    el("select", { onchange: show }, names.map((name, at) => el("option", { selected: at === index }, name))));
  const list = el("div");
  async function show() {
    const chosen = pickers.map((picker) => picker.value);
    const content = await get("diff", { old: chosen[0], new: chosen[1] }).then(
      (changes) => searchable(changes, (each) => `${(each.new ?? each.old).clause} ${each.name} ${each.title} ${each.heading}`, (each) => drawChange(each, chosen)),
      (problem) => el("p", { class: "problem" }, problem.message));
    if (pickers.every((picker, index) => picker.value === chosen[index])) fill(list, content);
  }
  await show();
  return el("section", { class: "card" }, el("div", { class: "fields" }, labelled("From", pickers[0]), labelled("To", pickers[1])), list);
}
