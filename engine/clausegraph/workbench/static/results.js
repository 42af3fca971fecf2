// The results of the job, and the line at the foot of every page that sums them up.

import { showStep } from "./derivation.js";
import { button, card, chart, el, fold, paragraphs, separated } from "./dom.js";
import { needsReview } from "./duties.js";
import { goTo, homeOf, linkTo, pathOf } from "./finding.js";
import { live } from "./focus.js";
import { addressOf } from "./routes.js";
import { state } from "./state.js";

const traced = (item, label) => button(item.text, () => showStep(item.id, true), { class: "traced", "aria-label": `${label}: ${item.text}. Show how.` });

function figures(block) {
  return el("dl", { class: "figures" }, block.figures.map((figure) =>
    el("div", { title: figure.title }, el("dt", { html: figure.symbol_html }), el("dd", {}, traced(figure, figure.title)))));
}

function byEntry({ scope, headings, rows }) {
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
    el("td", {}, button(check.word, () => showStep(check.id, true), { class: `verdict ${check.status} ${check.is_qualified ? "qualified" : ""}` })),
    el("td", {}, check.subject, check.message && el("div", { class: "quiet" }, check.message)),
    el("td", {}, check.figures), el("td", { class: "clause" }, check.clause));
}

function lackingTable(rows) {
  return el("table", { class: "lacking" }, el("tbody", {}, rows.map(({ subjects, places, links, why }) => el("tr", {},
    el("td", {}, subjects.join("; "), places && el("span", { class: "quiet" }, ` (${places})`)),
    el("td", {}, why, links.map((link) => el("div", {}, linkTo(link))))))));
}

function lackingCard({ checks, results, unused }) {
  return (checks.length > 0 || results.length > 0 || unused.length > 0) && card("Not checked, for want of input",
    checks.length > 0 ? lackingTable(checks) : el("p", { class: "quiet" }, "Every check that applies was made."),
    results.length > 0 && fold("Further results that more input would give", () => lackingTable(results), "further"),
    unused.length > 0 && el("p", {}, "Given, but not used: ", separated(unused.map(linkTo), "; ")));
}

export function whyNoResults() {
  const { problem } = state;
  if (!problem) return "Calculating…";
  const path = pathOf(problem);
  return [problem.message, " ", path && button(`Go to ${problem.title ? "the field" : "it"}`, () => goTo(path), { class: "link" })];
}

function resultsOf(view) {
  const open = view.duties.filter((duty) => duty.is_open).length;
  const others = view.blocks.filter((block) => !block.headline && block.figures.length);
  const grids = view.blocks.filter((block) => block.grid);
  return [
    paragraphs(view.cautions, "caution"),
    view.failed && el("p", { class: "caution failed" }, "A check fails."),
    el("div", { class: "leads" }, view.blocks.filter((block) => block.headline).map(headlineCard)),
    el("div", { class: "columns" },
      el("div", {},
        view.checks.length > 0 && card("Checks", el("div", { class: "scroll" }, el("table", { class: "checks" }, el("tbody", {}, view.checks.map(checkRow)))),
          view.unconfirmed && el("p", { class: "caution" }, view.unconfirmed)),
        lackingCard(view.lacking),
        open > 0 && card("Duties", el("p", {}, `${open} left for you to see to. `, button("Confirm them", () => goTo("confirmed"), { class: "link" })))),
      el("div", {}, others.map((block, index) => card(block.title, figures(block), index === 0 && chart(view.spectrum_svg))))),
    (grids.length > 0 || view.diagrams_svg.length > 0) && card(state.form.words.by_level,
      el("div", { class: "diagrams" }, view.diagrams_svg.map(chart)), grids.map((block) => [el("h3", {}, block.title), byEntry(block.grid)])),
    paragraphs([...view.notes, state.form.words.disclaimer], "quiet"),
  ];
}

export const resultsPage = () => live(() => (state.view ? el("div", { class: "figure" }, resultsOf(state.view))
  : el("section", { class: "card waiting" }, el("h2", {}, "No results yet"), el("p", {}, whyNoResults()))));

const MOST_LEADS = 4;

export function answerLine() {
  const { view } = state;
  if (!view) return el("span", { class: "why" }, el("strong", {}, "No results yet. "), whyNoResults());
  const leads = view.blocks.filter((block) => block.headline);
  const count = view.cautions.length;
  const open = view.duties.filter((duty) => duty.is_open).length;
  return [
    leads.slice(0, MOST_LEADS).map((block) => el("span", { class: "figure lead" }, block.label && `${block.label}: `,
      el("span", { html: block.headline.symbol_html }), " = ", traced(block.headline, block.title), block.is_provisional && " (not yet the design value)")),
    leads.length > MOST_LEADS && `and ${leads.length - MOST_LEADS} more`,
    el("span", { class: "spacer" }),
    count > 0 && el("a", { class: "figure warned", href: addressOf("results") }, count === 1 ? "1 warning" : `${count} warnings`),
    needsReview() && button("Review your confirmations", () => goTo("confirmed"), { class: "link warned" }),
    open > 0 && el("a", { class: "figure", href: addressOf(homeOf("confirmed").step.id), onclick: () => goTo("confirmed") }, open === 1 ? "1 duty open" : `${open} duties open`),
    el("a", { class: view.failed ? "figure failed" : "figure", href: addressOf("results") }, view.tally),
  ];
}
