// The results of one edition, and of all side by side.

import { showStep } from "./derivation.js";
import { button, el, paragraphs, table } from "./dom.js";
import { state } from "./state.js";

const chart = (svg) => svg && el("figure", { html: svg });
const traced = (item, label) => button(item.text, () => showStep(item.id, true), { class: "traced", "aria-label": `${label}: ${item.text}. Show how.` });

function figures(block) {
  return el("dl", { class: "figures" }, block.figures.map((figure) =>
    el("div", { title: figure.title }, el("dt", { html: figure.symbol_html }), el("dd", {}, traced(figure, figure.title)))));
}

function levelTable({ scope, headings, rows }) {
  return el("div", { class: "scroll" }, el("table", {},
    el("thead", {}, el("tr", {}, el("th", { scope: "col" }, scope),
      headings.map(({ title, html }) => el("th", { scope: "col", class: "number", title, html })))),
    el("tbody", {}, rows.map(({ label, cells }) => el("tr", {}, el("th", { scope: "row" }, label),
      cells.map((cell, index) => el("td", { class: "number" }, cell && traced(cell, `${headings[index].title}, ${label}`))))))));
}

function headlineCard(block) {
  return el("section", { class: "card lead", "aria-label": block.title }, el("h2", {}, block.title),
    el("p", { class: "headline" }, el("span", { html: block.headline.symbol_html }), " = ", traced(block.headline, block.headline.title)),
    block.governs && el("p", { class: "quiet" }, `Governed by: ${block.governs}`),
    block.beside.map((text) => el("p", {}, text)), figures(block));
}

function checkRow(check) {
  return el("tr", {},
    el("td", {}, button(check.word, () => showStep(check.id, true), { class: `verdict ${check.status} ${check.unconfirmed ? "unconfirmed" : ""}` })),
    el("td", {}, check.subject, check.message && el("div", { class: "quiet" }, check.message)),
    el("td", {}, check.figures), el("td", { class: "clause" }, check.clause));
}

export function resultsView(view) {
  const card = (title, ...children) => el("section", { class: "card" }, el("h2", {}, title), children);
  return [
    paragraphs(view.cautions, "caution"),
    view.failed && el("p", { class: "caution failed" }, "A check fails."),
    el("div", { class: "leads" }, view.blocks.filter((block) => block.headline).map(headlineCard)),
    Boolean(view.checks.length || view.omissions.length || view.unconfirmed) && card("Checks",
      el("div", { class: "scroll" }, el("table", { class: "checks" }, el("tbody", {}, view.checks.map(checkRow)))),
      paragraphs(view.omissions, "quiet"), view.unconfirmed && el("p", { class: "caution" }, view.unconfirmed)),
    view.blocks.filter((block) => !block.headline && block.figures.length).map((block, index) =>
      card(block.title, figures(block), index === 0 && chart(view.spectrum_svg))),
    (view.diagrams_svg.length > 0 || view.blocks.some((block) => block.grid)) && card(state.form.words.by_level, el("div", { class: "diagrams" }, view.diagrams_svg.map(chart)),
      view.blocks.filter((block) => block.grid).map((block) => [el("h3", {}, block.title), levelTable(block.grid)])),
    view.reminders.length > 0 && card("Open duties", table([["Clause", "Requirement"], ...view.reminders], 2)),
    view.compliance.length > 0 && card("Compliance", el("details", {}, el("summary", {}, "Every Sentence"),
      table([["Sentence", "Subject", "Status", ""], ...view.compliance], 4))),
    paragraphs(view.notes, "quiet"),
  ];
}

export function comparisonView(view) {
  const card = (title, ...children) => el("section", { class: "card" }, el("h2", {}, title), children);
  return [
    paragraphs([...view.problems, ...view.cautions], "caution"),
    view.splits.map((split) => card(split.heading, chart(split.svg), table(split.rows, 2), paragraphs(split.notes, "quiet"))),
    view.spectra_svg && card("Spectra", chart(view.spectra_svg)),
    card("Side by side", table(view.results), table(view.checks)),
    paragraphs(view.notes, "quiet"),
  ];
}
